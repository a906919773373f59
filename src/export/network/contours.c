/* The contours of the surface that a network was built from, and their table. */
#include "figures/contours.h"
#include "base/memory.h"
#include "export/csv.h"
#include "export/network/writers.h"

hd_status hd_network_contours(const hd_network_export *to, hd_contours *contours)
{
    if (!to->network->origin)
        return hd_fail(to->job, HD_EUNSUPPORTED,
                       "a saved network has no heights to trace contours on; start from the map");
    const hd_surface *surface = &to->network->origin->surface;
    hd_contour_heights heights = {0};
    hd_status status = hd_contour_heights_of(to->job, &to->network->contours, surface, &heights);
    if (status == HD_OK)
        status = hd_contours_find(to->job, surface->segmentation, surface->map, heights, contours);
    free(heights.z);
    return status;
}

hd_status hd_write_contour_table(const hd_network_export *to)
{
    hd_contours contours = {0};
    hd_status status = hd_network_contours(to, &contours);
    if (status == HD_OK) {
        hd_csv csv = hd_csv_start(to->out, hd_wants_semicolons(to->network->settings));
        hd_csv_put(&csv, "contour,closed,x [m],y [m],z [m]\n");
        for (size_t k = 0; k < contours.count; k++) {
            hd_contour contour = contours.items[k];
            for (size_t i = contour.first; i < contour.first + contour.count; i++)
                hd_csv_format(&csv, "%zu,%d,%.15g,%.15g,%.15g\n", k, contour.is_closed,
                              contours.vertices[i].x, contours.vertices[i].y, contour.z);
        }
    }
    hd_contours_clear(&contours);
    return status;
}

#include "texture/surface.h"

#include <stdlib.h>

#include "filter/laplace.h"

void hd_surface_start(const hd_job *job, const hd_map *map, const hd_network_options *network,
                      hd_surface *surface)
{
    *surface = (hd_surface){.map = hd_map_share(map),
                            .range = hd_map_range(job, map),
                            .network = *network,
                            .sections = 5};
}

void hd_surface_clear(hd_surface *surface)
{
    for (int side = 0; side < 2; side++) {
        hd_motifs_clear(&surface->motifs[side]);
        free(surface->features[side]);
    }
    hd_surface *owned[] = {surface->primary, surface->waviness};
    for (int i = 0; i < 2; i++) {
        if (owned[i])
            hd_surface_clear(owned[i]);
        free(owned[i]);
    }
    hd_feature_cache_free(surface->feature_cache);
    free(surface->material.heights);
    free(surface->autocorrelation.values);
    free(surface->spectrum.amplitudes.values);
    free(surface->angular.values);
    hd_segmentation_free(surface->segmentation);
    hd_map_free(surface->filled);
    hd_map_free(surface->map);
    *surface = (hd_surface){0};
}

hd_status hd_surface_sort(hd_job *job, hd_surface *surface)
{
    return surface->material.heights
               ? HD_OK
               : hd_material_curve_find(job, surface->map, surface->range, &surface->material);
}

hd_status hd_surface_fill(hd_job *job, hd_surface *surface)
{
    if (surface->filled)
        return HD_OK;
    double start = hd_seconds();
    hd_status status = HD_OK;
    if (surface->lender && surface->lender->filled) {
        surface->filled = hd_map_share(surface->lender->filled);
        surface->holes = surface->lender->holes;
    } else if (surface->range.measured == hd_map_points(surface->map)) {
        surface->filled = hd_map_share(surface->map);
    } else {
        status = hd_fill_holes(job, surface->map, &surface->filled, &surface->holes);
    }
    surface->fill_seconds = hd_seconds() - start;
    if (status != HD_OK)
        return status;
    if (surface->holes.iterations == HD_LAPLACE_ITERATIONS)
        hd_warn(job, "The filling of holes did not settle; features inside them may be false.");
    size_t filled = surface->holes.filled, field = filled + surface->range.measured;
    if (filled + surface->holes.outside > 0)
        hd_record(job,
                  "Missing points: %zu in holes filled by Laplace interpolation for features and "
                  "spectra; %zu at the edge left outside the field",
                  filled, surface->holes.outside);
    if (10 * filled > field && !hd_surface_is_profile(surface))
        hd_warn(job,
                "Filled holes and masks are %.1f %% of the field. They hold no peak or pit but "
                "count as area, so densities may read low, and areas of motifs high.",
                100 * (double)filled / (double)field);
    return HD_OK;
}

const char *hd_surface_lacks_waves(const hd_surface *surface)
{
    const hd_map *map = surface->map;
    if (hd_surface_is_flat(surface))
        return "the surface is flat, so it has no autocorrelation or spectrum";
    if (map->nx < 4 || (map->ny > 1 && map->ny < 4) || surface->range.measured < 16)
        return "autocorrelation and spectra need 16 measured points, and 4 a side";
    return NULL;
}

hd_status hd_surface_correlate(hd_job *job, hd_surface *surface)
{
    if (surface->autocorrelation.values)
        return HD_OK;
    hd_record(job, "Autocorrelation: mean over the measured pairs of each lag, up to half a side");
    return hd_autocorrelation_find(job, surface->map, surface->range, &surface->autocorrelation);
}

hd_status hd_surface_transform(hd_job *job, hd_surface *surface)
{
    if (surface->spectrum.amplitudes.values)
        return HD_OK;
    hd_status status = hd_surface_fill(job, surface);
    if (status != HD_OK)
        return status;
    hd_record(job, "Spectrum: Hann window");
    return hd_spectrum_find(job, surface->filled, hd_surface_sz(surface), &surface->spectrum);
}

hd_status hd_surface_find_directions(hd_job *job, hd_surface *surface)
{
    hd_status status = hd_surface_transform(job, surface);
    if (status != HD_OK || surface->angular.values)
        return status;
    return hd_angular_spectrum_find(job, &surface->spectrum, &surface->angular);
}

static void record_border(hd_job *job, const hd_surface *surface)
{
    size_t counted[2] = {0, 0};
    for (int side = 0; side < 2; side++)
        for (uint32_t motif = 0; motif < surface->motifs[side].count; motif++)
            counted[side] += surface->features[side][motif].significant;
    static const char *const rules[] = {
        [HD_BORDER_DROP] = "motifs that touch it are left out",
        [HD_BORDER_KEEP] = "motifs that touch it are kept",
        [HD_BORDER_VIRTUAL_PIT] = "joined to a virtual pit",
    };
    hd_record(job, "Border: %s; %s and %s count", rules[surface->network.border],
              hd_counted(counted[HD_HILLS], "hill").text,
              hd_counted(counted[HD_DALES], "dale").text);
}

static hd_status find_segmentation(hd_job *job, hd_surface *surface)
{
    hd_mesh_kind mesh = surface->network.mesh;
    bool virtual_pit = surface->network.border == HD_BORDER_VIRTUAL_PIT;
    hd_segmentation *lent = surface->lender ? surface->lender->segmentation : NULL;
    if (lent && lent->mesh.kind == mesh && lent->basins[HD_DALES].virtual_pit == virtual_pit) {
        surface->segmentation = hd_segmentation_share(lent);
        return HD_OK;
    }
    hd_status status = hd_begin_stage(job, "segment", 0.35);
    return status == HD_OK
               ? hd_segment(job, surface->filled, mesh, virtual_pit, &surface->segmentation)
               : status;
}

hd_status hd_surface_segment(hd_job *job, hd_surface *surface)
{
    if (surface->segmentation)
        return HD_OK;
    hd_status status = hd_surface_fill(job, surface);
    if (status != HD_OK)
        return status;
    const hd_network_options *options = &surface->network;
    double start = hd_seconds();
    status = find_segmentation(job, surface);
    if (status == HD_OK)
        status = hd_begin_stage(job, "prune", 0.7);
    if (status != HD_OK)
        return status;
    const hd_segmentation *segmentation = surface->segmentation;
    hd_record(job, "Segmentation: %s; %s and %s", hd_mesh_description(options->mesh),
              hd_counted(segmentation->basins[HD_HILLS].count, "peak").text,
              hd_counted(segmentation->basins[HD_DALES].count, "pit").text);
    status = hd_prune_as_set(job, segmentation, options, hd_surface_sz(surface), surface->motifs);
    if (status == HD_OK)
        status = hd_checkpoint(job);
    /* This looks up the label of every point, so it counts as segmentation. */
    if (status == HD_OK)
        status = hd_features_measure(job, segmentation, surface->motifs, options->border,
                                     surface->features);
    surface->segment_seconds = hd_seconds() - start;
    if (status == HD_OK)
        status = hd_begin_stage(job, "parameters", 0.9);
    if (status != HD_OK)
        return status;
    surface->field_area = hd_mesh_area(job, &segmentation->mesh);
    if (hd_surface_is_flat(surface))
        for (int side = 0; side < 2; side++)
            for (uint32_t motif = 0; motif < surface->motifs[side].count; motif++)
                surface->features[side][motif].significant = false;
    record_border(job, surface);
    return HD_OK;
}

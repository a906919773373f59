#include "calibration/artefacts/groove.h"

#include <math.h>

#include "base/memory.h"

enum { COARSE_ANGLES = 60, HALVINGS = 9 };

static double find_direction(const hd_map *map, hd_projection *p)
{
    if (map->ny == 1 || map->nx == 1)
        return map->ny == 1 ? 0 : M_PI / 2;
    double step = M_PI / COARSE_ANGLES, best = 0, most = -1;
    for (int k = 0; k < COARSE_ANGLES; k++) {
        double explained = hd_project(map, k * step, p);
        if (explained > most) {
            most = explained;
            best = k * step;
        }
    }
    return hd_refine_direction(map, best, step, HALVINGS, p);
}

/* Fits a line and a band to the projection, trying every pair of edges. The map is levelled, so
   its heights have no part along the line; the band's part is taken out. A bin's u becomes its
   number less the mean of all, summed over its points. */
static void find_edges(hd_projection *p, hd_groove *groove)
{
    double points = 0, mean = 0, squares = 0, most = 0;
    for (size_t k = 0; k < p->count; k++) {
        points += p->bins[k].points;
        mean += p->bins[k].points * (double)k;
    }
    for (size_t k = 0; k < p->count; k++) {
        double u = (double)k - mean / points;
        p->bins[k].u = p->bins[k].points * u;
        squares += p->bins[k].u * u;
    }
    for (size_t from = 0; from < p->count; from++) {
        hd_projection_bin band = {0};
        for (size_t to = from; to < p->count; to++) {
            const hd_projection_bin *b = &p->bins[to];
            band = (hd_projection_bin){band.points + b->points, band.z + b->z, band.u + b->u};
            double own = band.points * (1 - band.points / points) - band.u * band.u / squares;
            if (own > 0.25 && band.z * band.z > most * own) {
                most = band.z * band.z / own;
                groove->middle = (double)(from + to) / 2 * p->width;
                groove->width = (double)(to - from + 1) * p->width;
            }
        }
    }
}

hd_status hd_find_groove(hd_job *job, const hd_map *map, hd_groove *groove)
{
    hd_projection *p = hd_alloc(1, sizeof *p);
    if (!p)
        return hd_no_memory(job);
    *groove = (hd_groove){.radians = find_direction(map, p)};
    (void)hd_project(map, groove->radians, p);
    find_edges(p, groove);
    free(p);
    return HD_OK;
}

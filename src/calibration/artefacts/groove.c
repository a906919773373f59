#include "calibration/artefacts/groove.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"

enum { MAX_BINS = 4096, COARSE_ANGLES = 60, HALVINGS = 9 };

typedef struct {
    double points, z, u; /* sums; u is the bin's number less the mean of all */
} bin;

typedef struct {
    bin bins[MAX_BINS + 2];
    size_t count;
    double width;
} projection;

hd_direction hd_direction_in(const hd_map *map, double radians)
{
    double cosine = cos(radians), sine = sin(radians);
    double x = (double)(map->nx - 1) * map->dx * cosine, y = hd_map_y(map, 0) * sine;
    return (hd_direction){cosine, sine, fmin(x, 0) + fmin(y, 0), fabs(x) + fabs(y),
                          fmax(fabs(cosine) * map->dx, fabs(sine) * map->dy)};
}

/* Sums the heights along the lines that cross a direction. Returns the sum of squares that their
   means explain, which is greatest when the lines follow the groove. */
static double project(const hd_map *map, double radians, projection *p)
{
    hd_direction across = hd_direction_in(map, radians);
    p->width = fmax(across.spacing, across.length / (MAX_BINS - 1));
    p->count = (size_t)(across.length / p->width + 0.5) + 1;
    memset(p->bins, 0, sizeof p->bins);
    double step = map->dx * across.cosine / p->width, explained = 0;
    for (size_t row = 0; row < map->ny; row++) {
        const double *z = map->z + row * map->nx;
        double first = hd_along(&across, map, row * map->nx) / p->width + 0.5;
        for (size_t column = 0; column < map->nx; column++) {
            if (isnan(z[column]))
                continue;
            bin *b = &p->bins[(size_t)(first + (double)column * step)];
            b->points++;
            b->z += z[column];
        }
    }
    for (size_t k = 0; k < p->count; k++)
        explained += p->bins[k].points > 0 ? p->bins[k].z * p->bins[k].z / p->bins[k].points : 0;
    return explained;
}

static double find_direction(const hd_map *map, projection *p)
{
    if (map->ny == 1 || map->nx == 1)
        return map->ny == 1 ? 0 : M_PI / 2;
    double step = M_PI / COARSE_ANGLES, best = 0, most = -1;
    for (int round = 0; round <= HALVINGS; round++) {
        double centre = best;
        for (int k = round ? -1 : 0; k < (round ? 2 : COARSE_ANGLES); k += round ? 2 : 1) {
            double explained = project(map, centre + k * step, p);
            if (explained > most) {
                most = explained;
                best = centre + k * step;
            }
        }
        step /= 2;
    }
    return best;
}

/* Fits a line and a band to the projection, trying every pair of edges. The map is levelled, so
   its heights have no part along the line; the band's part is taken out. */
static void find_edges(projection *p, hd_groove *groove)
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
        bin band = {0};
        for (size_t to = from; to < p->count; to++) {
            const bin *b = &p->bins[to];
            band = (bin){band.points + b->points, band.z + b->z, band.u + b->u};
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
    projection *p = hd_alloc(1, sizeof *p);
    if (!p)
        return hd_no_memory(job);
    *groove = (hd_groove){.radians = find_direction(map, p)};
    (void)project(map, groove->radians, p);
    find_edges(p, groove);
    free(p);
    return HD_OK;
}

#include "geometry/steps/projection.h"

#include <math.h>
#include <string.h>

hd_direction hd_direction_in(const hd_map *map, double radians)
{
    double cosine = cos(radians), sine = sin(radians);
    double x = (double)(map->nx - 1) * map->dx * cosine, y = hd_map_y(map, 0) * sine;
    return (hd_direction){cosine, sine, fmin(x, 0) + fmin(y, 0), fabs(x) + fabs(y),
                          fmax(fabs(cosine) * map->dx, fabs(sine) * map->dy)};
}

double hd_project(const hd_map *map, double radians, hd_projection *p)
{
    hd_direction across = hd_direction_in(map, radians);
    p->width = fmax(across.spacing, across.length / (HD_PROJECTION_BINS - 1));
    p->count = (size_t)(across.length / p->width + 0.5) + 1;
    memset(p->bins, 0, sizeof p->bins);
    double step = map->dx * across.cosine / p->width, explained = 0;
    for (size_t row = 0; row < map->ny; row++) {
        const double *z = map->z + row * map->nx;
        double first = hd_along(&across, map, row * map->nx) / p->width + 0.5;
        for (size_t column = 0; column < map->nx; column++) {
            if (isnan(z[column]))
                continue;
            double place = first + (double)column * step;
            hd_projection_bin *b = &p->bins[(size_t)place];
            b->points++;
            b->z += z[column];
            b->u += place - 0.5;
        }
    }
    for (size_t k = 0; k < p->count; k++)
        explained += p->bins[k].points > 0 ? p->bins[k].z * p->bins[k].z / p->bins[k].points : 0;
    return explained;
}

double hd_refine_direction(const hd_map *map, double radians, double reach, int halvings,
                           hd_projection *p)
{
    double most = hd_project(map, radians, p);
    for (int round = 1; round <= halvings; round++) {
        double centre = radians, step = ldexp(reach, -round);
        for (int k = -1; k <= 1; k += 2) {
            double explained = hd_project(map, centre + k * step, p);
            if (explained > most) {
                most = explained;
                radians = centre + k * step;
            }
        }
    }
    return radians;
}

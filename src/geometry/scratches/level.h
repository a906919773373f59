/* A map at one scale: the curvatures of the quadratics in windows of 5 × 5 cells. A cell is the
   mean of a block of points, and nearly square. Places are in cells, with y downward as the rows
   run. */
#ifndef HD_GEOMETRY_SCRATCHES_LEVEL_H
#define HD_GEOMETRY_SCRATCHES_LEVEL_H

#include <math.h>
#include <stdint.h>

#include "map/map.h"

/* Second derivatives by cells, in units of the texture's σ. All are 0 where there is no fit. */
typedef struct {
    float xx, xy, yy;
} hd_bending;

typedef struct {
    size_t nx, ny;
    size_t block_x, block_y; /* the points of a cell */
    hd_bending *cells;
    float typical[4]; /* the robust σ of hd_bend() at 0°, 45°, 90° and 135° */
} hd_scratch_level;

/* A place on a line, and the line's unit direction there. */
typedef struct {
    double x, y, along_x, along_y;
} hd_station;

typedef struct {
    hd_station *items;
    size_t count, capacity;
} hd_course;

/* The caller frees `cells`, also after a failure. */
hd_status hd_scratch_level_make(hd_job *job, const hd_map *map, double sigma, size_t block_x,
                                size_t block_y, hd_scratch_level *level);

/* Interpolates; false outside the map and where there is no fit. */
bool hd_bending_at(const hd_scratch_level *level, double x, double y, hd_bending *bending);

/* The second derivative in a unit direction: positive across a channel. */
static inline double hd_bend(hd_bending b, double x, double y)
{
    return b.xx * x * x + 2 * b.xy * x * y + b.yy * y * y;
}

/* The same across a line; NaN where there is none. */
double hd_bend_across(const hd_scratch_level *level, hd_station at);

/* The texture's σ of hd_bend(). */
double hd_typical_bend(const hd_scratch_level *level, double x, double y);

static inline hd_station hd_moved(hd_station at, double ahead, double aside)
{
    at.x += ahead * at.along_x - aside * at.along_y;
    at.y += ahead * at.along_y + aside * at.along_x;
    return at;
}

/* The same place in metres from the map's top left point. */
static inline hd_station hd_on_map(const hd_map *map, const hd_scratch_level *level, hd_station at)
{
    at.x = ((at.x + 0.5) * (double)level->block_x - 0.5) * map->dx;
    at.y = ((at.y + 0.5) * (double)level->block_y - 0.5) * map->dy;
    return at;
}

/* Points each station from the one before it to the one after it. There are at least two. */
void hd_course_aim(hd_course *course);

/* The value that this share of them does not exceed; 0 if there is none. Reorders them. */
double hd_quantile_of(double *values, size_t count, double share);

static inline double hd_within(double value, double low, double high)
{
    return value < low ? low : value > high ? high : value;
}

/* The σ of Gaussian values for each unit of the median of their magnitudes. */
#define HD_SIGMA_PER_MEDIAN 1.4826

/* Less curvature than this, in σ, is no texture but rounding. */
#define HD_LEAST_BEND 1e-3

#endif

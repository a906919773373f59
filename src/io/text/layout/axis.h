/* Finds the evenly spaced positions on which coordinates lie. */
#ifndef HD_IO_TEXT_LAYOUT_AXIS_H
#define HD_IO_TEXT_LAYOUT_AXIS_H

#include <stdbool.h>
#include <stddef.h>

#include "base/assert.h"

/* A row or a column of a table. */
typedef struct {
    const double *first;
    size_t count, stride;
} hd_series;

static inline double hd_series_at(hd_series series, size_t i)
{
    HD_ASSERT(i < series.count);
    return series.first[i * series.stride];
}

/* How far a coordinate may lie from its position, in steps, beyond the rounding of its digits. */
#define HD_AXIS_TOLERANCE 0.02

typedef struct {
    bool regular;
    double origin, step; /* the step is positive, or 0 for a single position */
    double per_step;     /* 1 / step, or 0 */
    size_t count;        /* positions from the least to the greatest */
    double slack;        /* how far the coordinates may lie from them */
    double offender;     /* if it is not regular, the coordinate that lies worst */
} hd_coordinates;

/* The coordinates come in any order, any number of times; gaps are passed over. Up to a tenth of
   the positions may be unused. False for lack of memory. */
bool hd_fit_axis(hd_series coordinates, hd_coordinates *axis);

/* Of the nearest position. */
static inline size_t hd_axis_index(const hd_coordinates *axis, double coordinate)
{
    HD_ASSERT(axis->regular && axis->count > 0);
    double place = (coordinate - axis->origin) * axis->per_step + 0.5;
    if (place <= 0)
        return 0;
    /* The conversion to a signed type is the quicker one. */
    return place >= (double)axis->count ? axis->count - 1 : (size_t)(long long)place;
}

/* Whether it has no gap, and only rises or only falls. */
bool hd_is_monotonic(hd_series series);

#endif

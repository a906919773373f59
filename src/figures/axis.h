/* An axis: a range of values, its unit, and its round ticks. */
#ifndef HD_FIGURES_AXIS_H
#define HD_FIGURES_AXIS_H

#include <math.h>

#include "base/job.h"
#include "base/units.h"

typedef struct {
    double min, max;  /* in SI units; min < max, and above 0 if logarithmic */
    const char *name; /* "x" */
    const char *unit; /* as shown, "µm"; empty for a pure number */
    double factor;    /* shown value = SI value × factor */
    bool logarithmic;
    bool whole; /* it counts, so ticks are whole numbers */
    /* For the setting "units". A length is a height unless it has a lateral size, by which it
       chooses its unit. The unit of an axis of HD_UNIT_ONE is never changed. */
    hd_unit quantity;
    double lateral_size;
} hd_axis;

/* A linear axis in nm, µm or mm, whichever suits the range: along the surface, or of heights.
   An empty range is widened. */
HD_SHARED hd_axis hd_length_axis(const char *name, double min, double max);
HD_SHARED hd_axis hd_height_axis(const char *name, double min, double max);

/* A linear axis in the unit that tables show. An empty range is widened. */
HD_SHARED hd_axis hd_unit_axis(const char *name, hd_unit unit, double min, double max);

/* 0 at the axis's minimum, 1 at its maximum. */
static inline double hd_axis_share(const hd_axis *axis, double value)
{
    return axis->logarithmic ? log(value / axis->min) / log(axis->max / axis->min)
                             : (value - axis->min) / (axis->max - axis->min);
}

/* "x (µm)" */
typedef struct {
    char text[160];
} hd_axis_title;
HD_SHARED hd_axis_title hd_title_of(const hd_axis *axis);

/* "−1.25 µm": a value in the axis's unit, to four digits beyond those that its ends share. */
HD_SHARED hd_short_text hd_axis_value(const hd_axis *axis, double value);

enum { HD_MAX_TICKS = 16 };

typedef struct {
    size_t count;
    double value[HD_MAX_TICKS]; /* in SI units */
    hd_short_text shown[HD_MAX_TICKS];
} hd_ticks;

/* The least of 1, 2 or 5 × 10ⁿ that is no less than `least`. */
double hd_round_step(double least);

/* The multiples of 1, 2 or 5 × 10ⁿ whose step is the least that parts the range into at most
   `intervals`. A logarithmic axis has powers of ten, and their 2- and 5-folds if there is room. */
HD_SHARED hd_ticks hd_ticks_of(const hd_axis *axis, double intervals);

#endif

/* A lot's values against its limits, by the rules of a single verdict. */
#include <string.h>

#include "base/assert.h"
#include "base/memory.h"
#include "quality/lot/lot.h"
#include "verdict/verdict.h"

static const double RADIANS_PER_DEGREE = M_PI / 180;

static bool applies_to(const hd_limit *limit, const hd_lot_column *column)
{
    return strcmp(limit->key, column->key) == 0;
}

static void mark_outside(hd_lot *lot, size_t column, const hd_limit *limit)
{
    hd_judgement judgement = {.limit = *limit};
    for (size_t i = 0; i < lot->part_count; i++) {
        hd_lot_part *part = &lot->parts[i];
        judgement.value = hd_lot_value(part, column);
        if (isnan(judgement.value))
            continue;
        hd_judge_value(&judgement);
        HD_ASSERT(judgement.verdict != HD_VERDICT_UNDECIDED); /* there is no guard band */
        part->outside[column] |= judgement.verdict == HD_VERDICT_FAIL;
    }
}

/* Directions repeat every 180°, so their doubled angles lie on a circle. The mean is from 0° to
   180°, except that a lot which lies across the ends of that range is given about 0°. */
static double mean_direction(const hd_lot *lot, size_t column)
{
    double sines = 0, cosines = 0, least = INFINITY;
    for (size_t i = 0; i < lot->part_count; i++) {
        double value = hd_lot_value(&lot->parts[i], column);
        if (isnan(value))
            continue;
        sines += sin(2 * value * RADIANS_PER_DEGREE);
        cosines += cos(2 * value * RADIANS_PER_DEGREE);
        least = fmin(least, value);
    }
    double about_zero = atan2(sines, cosines) / 2 / RADIANS_PER_DEGREE;
    bool lies_across_zero = about_zero > -45 && least < about_zero + 90;
    return about_zero >= 0 || lies_across_zero ? about_zero : about_zero + 180;
}

/* The middle of the first limit with two bounds, as in a verdict; else that of the values. */
static double aim_of(const hd_lot *lot, size_t column)
{
    for (size_t k = 0; k < lot->limit_count; k++) {
        double middle = hd_limit_middle(&lot->limits[k]);
        if (applies_to(&lot->limits[k], &lot->columns[column]) && isfinite(middle))
            return middle;
    }
    return mean_direction(lot, column);
}

/* Returns whether any value changed. */
static bool turn_values(hd_lot *lot, size_t column, double aim)
{
    bool changed = false;
    for (size_t i = 0; i < lot->part_count; i++) {
        double value = hd_lot_value(&lot->parts[i], column);
        if (isnan(value))
            continue;
        lot->parts[i].values[column] = hd_turned_towards(value, aim);
        changed |= lot->parts[i].values[column] != value;
    }
    return changed;
}

/* `turn` is added to both bounds. fmax() and fmin() pass over a side that has none yet. */
static void narrow(hd_lot_column *column, const hd_limit *limit, double turn)
{
    double lower = limit->bounds[HD_LOWER], upper = limit->bounds[HD_UPPER];
    if (turn != 0) {
        lower += turn;
        upper += turn;
    }
    if (isfinite(lower))
        column->lower = fmax(column->lower, lower);
    if (isfinite(upper))
        column->upper = fmin(column->upper, upper);
}

static void judge_column(hd_lot *lot, size_t c)
{
    hd_lot_column *column = &lot->columns[c];
    double aim = column->is_direction ? aim_of(lot, c) : 0;
    bool has_one_sided_limit = false;
    for (size_t k = 0; k < lot->limit_count; k++) {
        const hd_limit *limit = &lot->limits[k];
        if (!applies_to(limit, column))
            continue;
        mark_outside(lot, c, limit);
        double middle = hd_limit_middle(limit), turn = 0;
        if (!isfinite(middle))
            has_one_sided_limit = true;
        else if (column->is_direction)
            turn = hd_turned_towards(middle, aim) - middle;
        narrow(column, limit, turn);
    }
    /* Last, since each limit judges the value as it was measured. */
    if (column->is_direction && turn_values(lot, c, aim) && has_one_sided_limit)
        hd_doubts_add(&lot->doubts, HD_DOUBT_UNLIKE_MEASUREMENTS,
                      "Some values of %s are turned by 180° here, but a limit with one bound "
                      "judges them unturned. Give both bounds in one limit.",
                      column->key);
}

hd_status hd_lot_judge(hd_job *job, hd_lot *lot)
{
    for (size_t i = 0; i < lot->part_count; i++) {
        hd_lot_part *part = &lot->parts[i];
        if (!(part->outside = hd_alloc_zero(part->value_count, sizeof *part->outside)))
            return hd_no_memory(job);
    }
    for (size_t c = 0; c < lot->column_count; c++)
        judge_column(lot, c);
    return lot->doubts.sentences.failed ? hd_no_memory(job) : HD_OK;
}

/* A lot's values against its limits, by the rules of a single verdict. */
#include <string.h>

#include "base/assert.h"
#include "base/memory.h"
#include "quality/lot/lot.h"
#include "verdict/direction.h"

static const double RADIANS_PER_DEGREE = M_PI / 180;

static bool applies_to(const hd_limit *limit, const hd_lot_column *column)
{
    return strcmp(limit->key, column->key) == 0;
}

static bool accepts_lone_bounds(const hd_lot *lot)
{
    for (size_t i = 0; i < lot->settings.count; i++)
        if (strcmp(lot->settings.items[i].name, "accept") == 0)
            return strstr(lot->settings.items[i].value,
                          hd_doubt_kinds[HD_DOUBT_ONE_SIDED_DIRECTION].name) != NULL;
    return false;
}

/* Gives a part that was read before the last column was known a place in each. */
static bool widen(hd_lot_part *part, size_t columns)
{
    size_t capacity = part->value_count;
    if (columns > capacity && !hd_reserve(&part->values, &capacity, columns, sizeof *part->values))
        return false;
    while (part->value_count < columns)
        part->values[part->value_count++] = NAN;
    return true;
}

/* Returns the number of parts whose verdict the limit leaves open. Those are not marked. */
static size_t mark_outside(hd_lot *lot, size_t column, const hd_limit *limit)
{
    hd_judgement judgement = {.limit = *limit};
    bool may_be_open = hd_is_lone_bound(limit) && !accepts_lone_bounds(lot);
    size_t open = 0;
    for (size_t i = 0; i < lot->part_count; i++) {
        hd_lot_part *part = &lot->parts[i];
        judgement.value = hd_lot_value(part, column);
        if (isnan(judgement.value))
            continue;
        hd_judge_value(&judgement);
        HD_ASSERT(judgement.verdict != HD_VERDICT_UNDECIDED); /* there is no guard band */
        if (may_be_open && hd_is_left_open(&judgement))
            open++;
        else
            part->outside[column] |= judgement.verdict == HD_VERDICT_FAIL;
    }
    return open;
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

/* The middle of the first limit that has one, as in a verdict; else that of the values. */
static double aim_of(const hd_lot *lot, size_t column)
{
    for (size_t k = 0; k < lot->limit_count; k++) {
        double middle = hd_limit_middle(&lot->limits[k]);
        if (applies_to(&lot->limits[k], &lot->columns[column]) && isfinite(middle))
            return middle;
    }
    return mean_direction(lot, column);
}

/* Whether each lone bound on the column gives the two values the same verdict. */
static bool are_judged_alike(const hd_lot *lot, size_t column, double a, double b)
{
    for (size_t k = 0; k < lot->limit_count; k++) {
        const hd_limit *limit = &lot->limits[k];
        if (!applies_to(limit, &lot->columns[column]) || !hd_is_lone_bound(limit))
            continue;
        hd_judgement first = {.limit = *limit, .value = a}, second = {.limit = *limit, .value = b};
        hd_judge_value(&first);
        hd_judge_value(&second);
        if (first.verdict != second.verdict)
            return false;
    }
    return true;
}

/* Whoever compares a value with the column's limits must come to the part's verdict, so no value
   is turned across a lone bound. */
static void turn_values(hd_lot *lot, size_t column, double aim)
{
    bool has_limits = !isnan(lot->columns[column].lower) || !isnan(lot->columns[column].upper);
    for (size_t i = 0; i < lot->part_count; i++) {
        double value = hd_lot_value(&lot->parts[i], column), turned = hd_turned_towards(value, aim);
        if (!isnan(value) && (!has_limits || are_judged_alike(lot, column, value, turned)))
            lot->parts[i].values[column] = turned;
    }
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

/* A column of deciding values has the one bound that they were held against. A part that is a
   single profile decides by its own value. */
static void judge_deciding(hd_lot *lot, size_t means, size_t limit, int side)
{
    size_t column = lot->deciding[limit][side] - 1;
    hd_limit bound = lot->limits[limit];
    bound.bounds[side == HD_LOWER ? HD_UPPER : HD_LOWER] = side == HD_LOWER ? INFINITY : -INFINITY;
    for (hd_lot_part *part = lot->parts; part < lot->parts + lot->part_count; part++)
        if (!part->has_profiles)
            part->values[column] = part->values[means];
    mark_outside(lot, column, &bound);
    narrow(&lot->columns[column], &bound, 0);
}

static void doubt_open_parts(hd_lot *lot, const hd_limit *limit, size_t open)
{
    char consequence[128];
    hd_format(consequence, sizeof consequence,
              "it cannot judge %zu of %zu parts, so the statistics and Q-DAS leave it out", open,
              lot->part_count);
    hd_doubt_lone_bound(&lot->doubts, limit, consequence);
}

static void judge_column(hd_lot *lot, size_t c)
{
    hd_lot_column *column = &lot->columns[c];
    double aim = column->is_direction ? aim_of(lot, c) : 0;
    for (size_t k = 0; k < lot->limit_count; k++) {
        const hd_limit *limit = &lot->limits[k];
        if (!applies_to(limit, column))
            continue;
        for (int side = HD_LOWER; side <= HD_UPPER; side++)
            if (lot->deciding[k][side] > 0)
                judge_deciding(lot, c, k, side);
        if (hd_lot_has_deciding(lot, k))
            continue;
        size_t open = mark_outside(lot, c, limit);
        double middle = hd_limit_middle(limit);
        bool is_turned = column->is_direction && isfinite(middle);
        if (open > 0)
            doubt_open_parts(lot, limit, open);
        else
            narrow(column, limit, is_turned ? hd_turned_towards(middle, aim) - middle : 0);
    }
    /* Last, since each limit judges the value as it was measured. */
    if (column->is_direction)
        turn_values(lot, c, aim);
}

hd_status hd_lot_judge(hd_job *job, hd_lot *lot)
{
    for (size_t i = 0; i < lot->part_count; i++) {
        hd_lot_part *part = &lot->parts[i];
        if (!widen(part, lot->column_count) ||
            !(part->outside = hd_alloc_zero(part->value_count, sizeof *part->outside)))
            return hd_no_memory(job);
    }
    for (size_t i = 0; i < lot->limit_count; i++)
        for (size_t k = 0; k < lot->limit_count; k++)
            hd_pair_direction(&lot->limits[i], &lot->limits[k]);
    for (size_t c = 0; c < lot->column_count; c++)
        judge_column(lot, c);
    return lot->doubts.sentences.failed ? hd_no_memory(job) : HD_OK;
}

#include "verdict/direction.h"

#include <math.h>
#include <string.h>

#include "base/tolerance.h"

/* How far from an end of the scale a bound or a value still counts as lying at it. */
static const double NEAR_END = 45;

static int side_of(const hd_limit *limit)
{
    return isfinite(limit->bounds[HD_UPPER]) ? HD_UPPER : HD_LOWER;
}

static bool has_both_bounds(const hd_limit *limit)
{
    return isfinite(limit->bounds[HD_LOWER]) && isfinite(limit->bounds[HD_UPPER]);
}

void hd_pair_direction(hd_limit *limit, const hd_limit *other)
{
    int side = side_of(limit), opposite = side == HD_UPPER ? HD_LOWER : HD_UPPER;
    if (!limit->is_direction || has_both_bounds(limit) || strcmp(limit->key, other->key) != 0 ||
        !isfinite(other->bounds[opposite]))
        return;
    double bound = limit->bounds[side], inward = side == HD_UPPER ? -1 : 1, middle;
    if (has_both_bounds(other)) {
        middle = hd_turned_towards(hd_limit_middle(other), bound);
    } else {
        /* From 175° to 5° is the tolerance across 0°. */
        double width = inward * (other->bounds[opposite] - bound);
        middle = bound + inward * (width < 0 ? width - 180 * floor(width / 180) : width) / 2;
    }
    if (!limit->is_paired || fabs(middle - bound) < fabs(limit->pair_middle - bound))
        limit->pair_middle = middle;
    limit->is_paired = true;
}

bool hd_is_lone_bound(const hd_limit *limit)
{
    return limit->is_direction && !isfinite(hd_limit_middle(limit));
}

double hd_other_reading(const hd_limit *limit, double value)
{
    double bound = limit->bounds[side_of(limit)];
    bool is_off_scale = bound < 0 || bound > 180;
    bool are_at_ends = fmin(bound, value) <= NEAR_END && fmax(bound, value) >= 180 - NEAR_END;
    return hd_is_lone_bound(limit) && (is_off_scale || are_at_ends)
               ? hd_turned_towards(value, bound)
               : value;
}

bool hd_is_left_open(const hd_judgement *judgement)
{
    if (!judgement->is_judged)
        return false;
    hd_judgement other = *judgement;
    other.value = hd_other_reading(&other.limit, other.value);
    hd_judge_value(&other);
    return other.verdict != judgement->verdict;
}

/* The bound and its mirror image in the nearest axis that lies on its good side. */
static void suggest_both_bounds(const hd_limit *limit, char *remedy, size_t size)
{
    bool is_upper = side_of(limit) == HD_UPPER;
    double bound = limit->bounds[side_of(limit)];
    double axis = 90 * (is_upper ? ceil(bound / 90) - 1 : floor(bound / 90) + 1);
    double mirrored = 2 * axis - bound;
    hd_format(remedy, size, "give both bounds, such as --limit '%.10gdeg<=%.40s<=%.10gdeg'",
              fmin(bound, mirrored), limit->key, fmax(bound, mirrored));
}

hd_raised_doubt *hd_doubt_lone_bound(hd_doubts *doubts, const hd_limit *limit,
                                     const char *consequence)
{
    hd_raised_doubt *doubt =
        hd_doubts_add(doubts, HD_DOUBT_ONE_SIDED_DIRECTION,
                      "A direction is the same every 180°, so %.40s %s has no clear meaning: %s.",
                      limit->key, hd_limit_shown(limit).text, consequence);
    char remedy[160];
    suggest_both_bounds(limit, remedy, sizeof remedy);
    hd_doubt_set_remedy(doubts, doubt, remedy);
    hd_doubt_bears_on(doubts, doubt, limit->key);
    return doubt;
}

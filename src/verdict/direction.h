/* Limits with one bound on a direction. A direction is the same every 180°, so such a bound needs
   another to say where the tolerance ends. */
#ifndef HD_VERDICT_DIRECTION_H
#define HD_VERDICT_DIRECTION_H

#include "base/doubts.h"
#include "verdict/verdict.h"

/* Gives `limit` the middle that it has together with `other`, if that supplies the bound that it
   lacks. Call it for every pair; the nearest such bound holds. */
void hd_pair_direction(hd_limit *limit, const hd_limit *other);

/* Whether it is on a direction, and neither it nor its pair has a second bound. */
bool hd_is_lone_bound(const hd_limit *limit);

/* A lone bound judges a value as it was measured, from 0° to 180°. Where that scale ends between
   the two, this is the value on the bound's side of the end; else the value itself. */
double hd_other_reading(const hd_limit *limit, double value);

/* Whether the other reading changes the verdict of a judgement that has been made. */
bool hd_is_left_open(const hd_judgement *judgement);

/* Adds the doubt about a lone bound, whose text goes on with `consequence`. NULL without memory. */
hd_raised_doubt *hd_doubt_lone_bound(hd_doubts *doubts, const hd_limit *limit,
                                     const char *consequence);

#endif

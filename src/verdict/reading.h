/* Judging parallel profiles, whose mean decides nothing.

   A rule allows some values beyond a bound. So a limit is met just if the outermost of the other
   values meets it, with guard bands too, and that deciding value stands for them all. */
#ifndef HD_VERDICT_READING_H
#define HD_VERDICT_READING_H

#include "texture/parameters.h"
#include "verdict/verdict.h"

/* All that limits ask of a value. */
typedef struct {
    double value;                       /* NaN if there is none */
    hd_profile_tally by_rule[HD_RULES]; /* without `beyond`, which depends on the limit */
} hd_value_reading;

hd_value_reading hd_reading_of(const hd_value *value);

/* The reading if every height were so many times as great. */
hd_value_reading hd_reading_times(hd_value_reading reading, double factor);

/* hd_judge_value() for a value with a spread. */
void hd_judge_profiles(hd_judgement *judgement, const hd_value *value);

/* The side whose deciding value is nearer to its bound, or further beyond it. */
HD_SHARED int hd_deciding_side(const hd_judgement *judgement);

/* The worst verdict that the limits on `key` would give; HD_VERDICT_NONE without any. `deciding`
   may be NULL; otherwise it gets the value that decides that verdict. */
hd_verdict hd_verdict_at(const hd_judgements *judgements, const char *key, hd_value_reading reading,
                         double *deciding);

#endif

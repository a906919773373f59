/* The state of weighing a result's doubts, which weigh.c and border.c share.

   A suspicion turns a parameter if the alternative's value gets another verdict from that
   parameter's limits. Its doubt then blocks, unless the user has made the choice or accepts it. */
#ifndef HD_PIPELINE_WEIGHING_H
#define HD_PIPELINE_WEIGHING_H

#include "pipeline/alternative.h"

/* What an alternative gave. Both arrays have an item for each of the result's parameters. */
typedef struct {
    hd_value_reading *values; /* NaN where there is none */
    bool *turns;
    char options[400]; /* what was tried, for people; empty for factors */
} hd_outcome;

typedef struct {
    hd_job *job;
    hd_result *result;
    size_t count;  /* of the result's parameters */
    bool *limited; /* by parameter: whether it has a limit */
    bool *wanted;  /* by parameter: free for any use */
    hd_suspicions suspicions;
    hd_suspicions remaining;                    /* those of the last alternative */
    hd_outcome outcomes[HD_MAX_SUSPICIONS + 1]; /* by suspicion, and then for all together */
} hd_weighing;

/* Whether `other` differs from the value by more than `share` of the greater one. An undefined
   value differs from any that is defined. */
bool hd_differs(const hd_measurand *item, double other, double share);

/* The share by which a value must differ for a doubt without a limit. */
#define HD_MUCH 0.2

/* A value for people, with its unit. */
hd_short_text hd_value_shown(double value, hd_unit unit);

enum { HD_BORDER_SUSPICIONS = 3 }; /* at most */

/* Adds the suspicions about the border rule, each with its outcome's values. */
hd_status hd_seek_border(hd_weighing *w);

/* Adds up to five suspicions about imperfections. Those without an alternative come with their
   outcome's values, which are infinite where nothing bounds them. `limited` has the topics of the
   parameters with a limit. */
void hd_seek_imperfection_doubts(hd_weighing *w, unsigned limited);

#endif

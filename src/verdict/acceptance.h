/* One limit over several measurements of a part: the maximum, 16 % and median rules. */
#ifndef HD_VERDICT_ACCEPTANCE_H
#define HD_VERDICT_ACCEPTANCE_H

#include "verdict/verdict.h"

/* Starts as {0}. */
typedef struct {
    size_t count, undecided, unjudged; /* each includes the next */
    size_t beyond[2], doubtful[2]; /* by HD_LOWER and HD_UPPER; doubtful is within a guard band */
} hd_tally;

void hd_tally_add(hd_tally *tally, const hd_judgement *judgement);

/* How many of `count` values may lie beyond each bound. */
HD_SHARED size_t hd_allowed_beyond(hd_acceptance_rule rule, size_t count);

/* It passes only if it would with every doubtful value beyond its bound, and if every value could
   be judged. It fails only if it would with all of those within. */
HD_SHARED hd_verdict hd_tally_verdict(const hd_tally *tally, hd_acceptance_rule rule);

#endif

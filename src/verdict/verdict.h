/* Judging a value against a limit. */
#ifndef HD_VERDICT_VERDICT_H
#define HD_VERDICT_VERDICT_H

#include "settings/limit.h"

enum { HD_MAX_REASON = 400 };

/* How the values of parallel profiles meet a limit. Arrays are by HD_LOWER and HD_UPPER. */
typedef struct {
    size_t count;              /* 0 if the value is not theirs, or was not judged */
    size_t undefined;          /* with any such, the limit cannot pass */
    size_t allowed, beyond[2]; /* by the acceptance rule, and in fact; guard bands aside */
    double deciding[2];        /* the outermost value once those allowed are set aside */
} hd_profile_tally;

/* One limit, judged. */
typedef struct {
    const char *text; /* as it was set; borrowed from the result */
    hd_limit limit;   /* its rule is never HD_RULE_AS_SET */
    /* NaN if undefined. A direction is turned by 180° where that brings it nearer the limits. */
    double value;
    double guard_band;   /* 0 under simple acceptance; NaN if it lacks an uncertainty */
    hd_verdict sides[2]; /* against each bound; both HD_VERDICT_UNDECIDED if it cannot be judged */
    bool is_judged;      /* false without a value, an uncertainty, or enough points */
    hd_verdict verdict;
    char reason[HD_MAX_REASON]; /* why it is undecided; else empty */
    hd_profile_tally profiles;  /* if they count, they are judged, and not their mean */
} hd_judgement;

typedef struct {
    hd_judgement *items; /* in the order of the setting "limit", and then of the callouts */
    size_t count;
    hd_verdict_options options;
    hd_verdict verdict; /* HD_VERDICT_NONE without limits */
} hd_judgements;

/* The same direction, turned by a multiple of 180° to lie within 90° of `aim`. */
double hd_turned_towards(double direction, double aim);

/* What a direction is turned towards before it is judged. Not finite unless it has both bounds,
   or is paired. */
double hd_limit_middle(const hd_limit *limit);

/* The value against the limit, with `guard_band` on either side of each bound. Neither is NaN. */
void hd_judge_value(hd_judgement *judgement);

/* Makes the limits on `key` undecided. One that was already keeps its reason. */
void hd_block_limits(hd_judgements *judgements, const char *key, const char *reason);

/* A failure outweighs "undecided", and that a pass. */
hd_verdict hd_worse_verdict(hd_verdict a, hd_verdict b);

/* "pass", "fail" or "undecided"; NULL for HD_VERDICT_NONE. */
const char *hd_verdict_name(hd_verdict verdict);

/* For people: "simple acceptance", or the guard bands and their width. */
hd_limit_phrase hd_decision_rule_shown(const hd_verdict_options *options);

/* A defined value of the parameter `key` as hd_shown_in() gives it, with more digits where it would
   round onto or across one of its limits or guard bands. */
HD_SHARED hd_short_text hd_shown_judged(const hd_judgements *judgements, const char *key,
                                        double value, hd_shown_unit unit);

#endif

/* A tolerance as users write it: "Sa<=0.8um", "0.2um<=Sk<=0.6um, U=0.04um, rule=16%". */
#ifndef HD_SETTINGS_LIMIT_H
#define HD_SETTINGS_LIMIT_H

#include "base/job.h"
#include "base/tolerance.h"

/* How the values of several measurements of one part meet a limit. */
typedef enum {
    HD_RULE_AS_SET,
    HD_RULE_MAXIMUM,
    HD_RULE_16_PERCENT,
    HD_RULE_MEDIAN,
    HD_RULES
} hd_acceptance_rule;

typedef struct {
    double coverage; /* guard band ÷ standard uncertainty; 0 for simple acceptance */
    hd_acceptance_rule rule;
    double max_missing;            /* percent */
    bool accepted[HD_DOUBT_CODES]; /* doubts that are not to block */
} hd_verdict_options;

enum { HD_LOWER, HD_UPPER, HD_MAX_LIMIT_KEY = 256 };

/* The unit in which a limit was typed. */
typedef struct {
    char symbol[24]; /* as it is printed, "µin"; empty for the usual one */
    double factor;
} hd_typed_unit;

typedef struct {
    char key[HD_MAX_LIMIT_KEY]; /* of the parameter or feature string in a result */
    bool is_direction;          /* the same every 180° */
    hd_unit unit;
    hd_typed_unit typed;
    double bounds[2];   /* by HD_LOWER and HD_UPPER, in SI units; infinite if there is none */
    bool strict[2];     /* the bound itself is out of tolerance */
    double uncertainty; /* standard, as stated with the limit; or NaN */
    hd_acceptance_rule rule;
    bool is_paired; /* another limit has the bound that it lacks; see verdict/direction.h */
    double pair_middle;
} hd_limit;

hd_status hd_limit_parse(hd_job *job, const char *text, hd_limit *limit);

/* The parts of a limit's text, unchecked. All but the subject are NULL where it has none. */
typedef struct {
    const char *subject, *bounds[2], *uncertainty, *rule;
    bool strict[2], is_expanded;
} hd_limit_words;

/* Cuts up `text`, which the words then point into. */
hd_status hd_limit_split(hd_job *job, char *text, hd_limit_words *words);
void hd_limit_join(const hd_limit_words *words, hd_text *text);

/* "max", "16%" or "median". */
bool hd_parse_acceptance_rule(const char *text, hd_acceptance_rule *rule);
const char *hd_acceptance_rule_name(hd_acceptance_rule rule);

/* For people, before the word "rule". */
const char *hd_acceptance_rule_shown(hd_acceptance_rule rule);

typedef struct {
    char text[128];
} hd_limit_phrase;

/* Keeps the unit of a bound that hd_parse_quantity() has read, unless it has none. */
void hd_limit_keep_unit(hd_limit *limit, const char *bound);

/* The unit of the limit, and of any value beside it. Its symbol lasts as long as the limit. */
HD_SHARED hd_shown_unit hd_limit_unit(const hd_limit *limit);

/* For people, in that unit: "≤ 32 µin", "0.2 to 0.6 µm". */
HD_SHARED hd_limit_phrase hd_limit_shown(const hd_limit *limit);

#endif

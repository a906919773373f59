/* A lot: the results of many parts as one table, with statistics. It never changes once read. */
#ifndef HD_QUALITY_LOT_LOT_H
#define HD_QUALITY_LOT_LOT_H

#include <math.h>

#include "settings/limit.h"

typedef enum {
    HD_LOT_PASS,
    HD_LOT_FAIL,
    HD_LOT_UNDECIDED,
    HD_LOT_UNJUDGED, /* analysed without limits */
    HD_LOT_ERROR,    /* could not be analysed */
    HD_LOT_OUTCOMES
} hd_lot_outcome;

/* "pass", "fail", "undecided", "" or "error". */
static inline const char *hd_lot_outcome_name(hd_lot_outcome outcome)
{
    static const char *const names[] = {"pass", "fail", "undecided", "", "error"};
    return names[outcome];
}

/* Each text is clean and owned; all but `file` may be NULL. */
typedef struct {
    char *file, *sha256;
    char *date; /* of the measurement, ISO 8601 */
    char *error;
    char *warnings;   /* its sentences, joined by spaces */
    char *doubts;     /* their codes, such as "border (blocks), spike" */
    char *blocked_by; /* those alone that block, such as "border" */
    hd_lot_outcome outcome;
    bool has_profiles; /* parallel ones were judged, and its values are their means */
    double *values;    /* by column, SI; read them with hd_lot_value() */
    bool *outside;     /* by column; read them with hd_lot_is_outside() */
    size_t value_count;
    size_t line; /* in the file of results */
} hd_lot_part;

/* Over the parts that have a value. NaN where undefined. */
typedef struct {
    size_t count;
    size_t outside; /* values for which hd_lot_is_outside() holds */
    double mean, min, max;
    double deviation; /* HD_LOT_DEVIATION */
    double cp, cpk;   /* Cp needs both limits, Cpk one */
} hd_lot_statistics;

#define HD_LOT_DEVIATION "overall sample standard deviation (n - 1)"

/* A parameter with a single number as its value; Q-DAS calls it a characteristic. */
typedef struct {
    char *key;
    hd_unit unit;
    double lower, upper; /* the tightest limits, SI; NaN where there is none */
    hd_lot_statistics statistics;
    bool is_direction; /* its values are turned by 180° where that brings them together */
} hd_lot_column;

typedef struct {
    char *name, *value;
} hd_lot_fact;

typedef struct {
    hd_lot_fact *items;
    size_t count, capacity;
} hd_lot_facts;

/* The code of a doubt that parts have. It may be one of a later release. */
typedef struct {
    char *name;
    size_t parts;
    size_t undecided; /* the undecided parts in which it blocks */
} hd_lot_code;

struct hd_lot {
    hd_lot_part *parts; /* by file name, with numbers in their natural order */
    size_t part_count, part_capacity;
    hd_lot_column *columns;
    size_t column_count, column_capacity;
    hd_limit *limits; /* the same for every part */
    size_t limit_count;
    /* By limit and side: 0, or 1 + the column of the values that decide for parallel profiles.
       That column then has the bound, and the column of their means has none. */
    size_t (*deciding)[2];
    size_t outcomes[HD_LOT_OUTCOMES]; /* the number of parts with each */
    char *software;                   /* NULL if no part was analysed */
    char *standards;                  /* the titles of those that define the parameters; likewise */
    /* Of the first part that was analysed; a warning names each that differs in another part.
       The values of a repeated setting are joined by "; ". */
    hd_lot_facts settings, meta;
    hd_doubts doubts;   /* about the lot as a whole */
    hd_lot_code *codes; /* those that leave most parts undecided first */
    size_t code_count, code_capacity;
};

/* NaN where the part has no value. */
static inline double hd_lot_value(const hd_lot_part *part, size_t column)
{
    return column < part->value_count ? part->values[column] : (double)NAN;
}

/* Whether the part's value fails a limit, guard bands aside. */
static inline bool hd_lot_is_outside(const hd_lot_part *part, size_t column)
{
    return column < part->value_count && part->outside[column];
}

/* Whether parallel profiles were judged against the limit of that index. */
static inline bool hd_lot_has_deciding(const struct hd_lot *lot, size_t limit)
{
    return lot->deciding[limit][HD_LOWER] > 0 || lot->deciding[limit][HD_UPPER] > 0;
}

/* Marks the values that are outside, turns directions, and gives each column its limits. */
hd_status hd_lot_judge(hd_job *job, struct hd_lot *lot);

/* After that: counts the outcomes and fills in the statistics of each column. */
hd_status hd_lot_summarise(hd_job *job, struct hd_lot *lot);

/* The work of hd_lot_read(). */
hd_status hd_lot_load(hd_job *job, const char *path, hd_lot **out);

#endif

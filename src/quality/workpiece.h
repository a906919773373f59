/* Several measurements of one part. Their records are kept, and none of their maps. */
#ifndef HD_QUALITY_WORKPIECE_H
#define HD_QUALITY_WORKPIECE_H

#include <jansson.h>

#include "pipeline/result.h"
#include "verdict/acceptance.h"

typedef struct {
    hd_limit limit;
    hd_tally tally;
} hd_workpiece_limit;

struct hd_workpiece {
    json_t *records;        /* each measurement's result, to be written out again and never read */
    char (*sha256)[65];     /* of each measurement's file; empty if it has none */
    size_t count, capacity; /* of measurements */
    hd_settings *settings;  /* of the first measurement */
    hd_workpiece_limit *limits; /* in the order of the setting "limit" */
    size_t limit_count;
    hd_verdict_options options;
    hd_doubts doubts;
};

/* The work of hd_workpiece_add(). The part becomes one more owner of `record`. */
hd_status hd_workpiece_take(hd_job *job, hd_workpiece *part, const hd_result *result,
                            json_t *record);

static inline hd_verdict hd_workpiece_limit_verdict(const hd_workpiece_limit *entry)
{
    return hd_tally_verdict(&entry->tally, entry->limit.rule);
}

/* The worst over the limits. */
hd_verdict hd_workpiece_judge(const hd_workpiece *part);

#endif

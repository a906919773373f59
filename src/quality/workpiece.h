/* Several measurements of one part. Their records are kept, and none of their maps. */
#ifndef HD_QUALITY_WORKPIECE_H
#define HD_QUALITY_WORKPIECE_H

#include <jansson.h>

#include "pipeline/result.h"
#include "verdict/acceptance.h"

typedef struct {
    hd_limit limit;
    hd_tally tally;
    size_t first_undecided;     /* the number of that measurement, from 1; 0 if there is none */
    char reason[HD_MAX_REASON]; /* why that one is undecided */
} hd_workpiece_limit;

struct hd_workpiece {
    json_t *records;        /* each measurement's result, to be written out again and never read */
    char (*sha256)[65];     /* of each measurement's file; empty if it has none */
    size_t count, capacity; /* of measurements */
    hd_settings *settings;  /* of the first measurement */
    hd_workpiece_limit *limits; /* in the order of the setting "limit" */
    size_t limit_count;
    hd_verdict_options options;
    size_t parameter_count; /* of the first measurement */
    hd_doubts doubts;       /* about the measurements as a set */
    hd_doubts blocks;       /* the first of each code that blocked a limit of a measurement */
    struct {
        size_t count, first; /* the measurements in which it did, and the number of the first */
    } blocked[HD_DOUBT_CODES];
};

/* The work of hd_workpiece_add(). The part becomes one more owner of `record`. */
hd_status hd_workpiece_take(hd_job *job, hd_workpiece *part, const hd_result *result,
                            json_t *record);

static inline hd_verdict hd_workpiece_limit_verdict(const hd_workpiece_limit *entry)
{
    return hd_tally_verdict(&entry->tally, entry->limit.rule);
}

/* Its own doubts, and one for each code that blocked a limit of a measurement. Such a doubt blocks
   here only where the part's limit is undecided too. The caller checks and clears the list. */
hd_doubts hd_workpiece_doubts(const hd_workpiece *part);

/* The worst over the limits. */
hd_verdict hd_workpiece_judge(const hd_workpiece *part);

#endif

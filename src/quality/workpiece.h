/* Several measurements of one part. Their records are kept, and of their maps only small
   pictures. */
#ifndef HD_QUALITY_WORKPIECE_H
#define HD_QUALITY_WORKPIECE_H

#include <jansson.h>

#include "quality/measurement.h"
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
    hd_workpiece_limit *limits; /* in the order of a result's */
    size_t limit_count;
    hd_verdict_options options;
    size_t parameter_count; /* of the first measurement */
    hd_doubts doubts;       /* about the measurements as a set */
    hd_doubts blocks;       /* the first of each code that blocked a limit of a measurement */
    struct {
        size_t count, first; /* the measurements in which it did, and the number of the first */
    } blocked[HD_DOUBT_CODES];

    /* For the report. */
    hd_measurement *measurements;
    size_t measurement_capacity;
    hd_notes steps;               /* of the first measurement */
    hd_callout_readings callouts; /* likewise */
    unsigned propagated;          /* likewise */
    hd_doubts raised; /* the first of each code in any measurement, with the keys of all */
};

/* The work of hd_workpiece_add(). The part becomes one more owner of `record`, and of `picture`,
   which may be NULL. */
hd_status hd_workpiece_take(hd_job *job, hd_workpiece *part, const hd_result *result,
                            json_t *record, const hd_map *picture);

static inline hd_verdict hd_workpiece_limit_verdict(const hd_workpiece_limit *entry)
{
    return hd_tally_verdict(&entry->tally, entry->limit.rule);
}

/* Its own doubts, and one for each code that blocked a limit of a measurement. Such a doubt blocks
   here only where the part's limit is undecided too. The caller checks and clears the list. */
HD_SHARED hd_doubts hd_workpiece_doubts(const hd_workpiece *part);

/* The worst over the limits. */
hd_verdict hd_workpiece_judge(const hd_workpiece *part);

#endif

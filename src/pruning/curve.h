/* The number of hills or dales against the threshold, from one segmentation. */
#ifndef HD_PRUNING_CURVE_H
#define HD_PRUNING_CURVE_H

#include "pruning/pruning.h"

/* Thresholds over which the count hardly changes. */
typedef struct {
    bool found;
    double low, high; /* metres */
    double percent;   /* a round percentage of Sz in their middle */
    size_t count;     /* there, under the border rule */
} hd_plateau;

typedef struct {
    size_t count;    /* of the pits that end at a pass */
    hd_keyed *ends;  /* from shallow to deep: `key` the Wolf depth, `a` the basin, and
                        `b` how many motifs the border rule counts once that pit has gone */
    size_t unpruned; /* how many it counts before any has gone */
    hd_plateau plateau;
} hd_pruning_curve;

hd_status hd_pruning_curve_find(hd_job *job, const hd_segmentation *segmentation, hd_side side,
                                hd_border border, double sz, hd_pruning_curve *curve);

/* The count that an analysis with this threshold gives. */
size_t hd_pruning_curve_at(const hd_pruning_curve *curve, double height);

/* The thresholds of tables and plots, in percent of Sz: 0, then every number of two digits from
   0.010 to 100. */
enum { HD_CURVE_STEPS = 362 };
double hd_curve_percent(size_t step);

#endif

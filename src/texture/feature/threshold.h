/* The pruning that a string asks for, as it applies to one surface. */
#ifndef HD_TEXTURE_FEATURE_THRESHOLD_H
#define HD_TEXTURE_FEATURE_THRESHOLD_H

#include "pruning/pruning.h"
#include "texture/feature/language.h"

typedef struct {
    hd_fc_attribute criterion;
    hd_threshold threshold; /* its `height` is the least size, in SI units */
    bool as_set;            /* it is the pruning that the settings ask for */
} hd_fc_pruning;

/* Percentages are of `height` for a Wolf height, and otherwise of `extent`. */
hd_fc_pruning hd_fc_pruning_of(const hd_fc *fc, const hd_network_options *options, double height,
                               double extent);

static inline bool hd_fc_same_pruning(hd_fc_pruning a, hd_fc_pruning b)
{
    return a.as_set == b.as_set && a.criterion == b.criterion &&
           a.threshold.height == b.threshold.height && a.threshold.count == b.threshold.count;
}

/* Adds a line such as "Features: pruning at an area of 20 µm² leaves 81 hills" to the chain. */
void hd_fc_record(hd_job *job, hd_fc_pruning pruning, hd_fc_domain domain, const char *format, ...)
    HD_PRINTF(4, 5);

#endif

/* The dales of a profile (ISO 21920-2): each is a pit between two peaks. For hills, negate it. */
#ifndef HD_TEXTURE_FEATURE_PROFILE_MOTIFS_H
#define HD_TEXTURE_FEATURE_PROFILE_MOTIFS_H

#include "segment/motifs.h"
#include "texture/feature/language.h"

/* A profile without gaps. */
typedef struct {
    double *z;
    size_t n;
    double dx;
} hd_trace;

/* Positions are in spacings. A level extremum lies at its middle, which may be between points. */
typedef struct {
    double pit, peaks[2]; /* left and right */
} hd_profile_dale;

/* While the smallest dale by `criterion` is below the threshold's height, or there are more than
   its count, that dale joins the one beyond its lower peak, or spills off the end.
   The dale that takes it in keeps its own pit, which after pruning by size need not be the lower.
   The caller frees *dales. */
hd_status hd_profile_dales(hd_job *job, const hd_trace *trace, hd_fc_attribute criterion,
                           hd_threshold threshold, hd_profile_dale **dales, size_t *count);

/* The height of the lower peak, to which the dale is filled. */
double hd_profile_dale_level(const hd_trace *trace, const hd_profile_dale *dale);

/* Any attribute but the curvature. The height is the pit's depth below the mean line. */
double hd_profile_dale_size(const hd_trace *trace, const hd_profile_dale *dale,
                            hd_fc_attribute attribute);

#endif

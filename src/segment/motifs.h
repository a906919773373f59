/* Wolf pruning: from basins to significant hills or dales. */
#ifndef HD_SEGMENT_MOTIFS_H
#define HD_SEGMENT_MOTIFS_H

#include "segment/segmentation.h"

/* A pit stays if its Wolf depth is above zero and at least `height`, and if it is among the
   `count` deepest; of equally deep ones the lower stay. The lowest pit of each connected part of
   the field always stays. A negative height keeps pits of zero depth too. */
typedef struct {
    double height;
    size_t count;
} hd_threshold;

#define HD_ANY_COUNT SIZE_MAX

static inline bool hd_is_deep_enough(double wolf, double height)
{
    return (wolf >= height) & ((wolf > 0) | (height < 0)); /* without a branch */
}

/* Pits by their number; sign × height is a pit's height, negated for hills. */
typedef struct {
    hd_side side;
    uint32_t count;
    const double *wolf, *height;
    double sign;
} hd_ranking;

/* The pits that the threshold removes, in the order in which they go: `key` is the Wolf depth and
   `a` the pit. Warns if a tie decides the count. The caller frees *order. */
hd_status hd_rank_insignificant(hd_job *job, const hd_ranking *pits, hd_threshold threshold,
                                hd_keyed **order, size_t *count);

/* Motifs are numbered as their pits are met in the map, and a point's label is the number of its
   motif. What drains to the virtual pit has the label `count`, and is no motif. */
typedef struct {
    hd_side side;
    uint32_t count;
    uint32_t *basin;    /* the basin of each motif's pit */
    double *overflow;   /* the height of its lowest pass to another motif; NaN if it has none */
    uint32_t *of_basin; /* labels */
    const uint32_t *basin_at; /* by point; the segmentation's */
} hd_motifs;

/* A point's label; HD_NONE outside the field. */
static inline uint32_t hd_motif_at(const hd_motifs *motifs, size_t point)
{
    return motifs->basin_at[point] == HD_NONE ? HD_NONE : motifs->of_basin[motifs->basin_at[point]];
}

hd_status hd_prune(hd_job *job, const hd_segmentation *segmentation, hd_side side,
                   hd_threshold threshold, hd_motifs *motifs);

/* Motifs from any grouping of the basins: parent[b] leads to the basin that names the motif,
   which is its own parent. Takes over the array, which has an item for the virtual pit too. */
hd_status hd_motifs_group(hd_job *job, const hd_segmentation *segmentation, hd_side side,
                          uint32_t *parent, hd_motifs *motifs);

void hd_motifs_clear(hd_motifs *motifs);

/* The number of motifs that pruning at `height` leaves, without labelling them. */
size_t hd_count_motifs(const hd_segmentation *segmentation, hd_side side, double height);

/* The topic of a doubt about one side, as the setting "prune" leaves it. */
static inline unsigned hd_pruned_topic(hd_side side)
{
    return side == HD_DALES ? HD_ON_PRUNED_DALES : HD_ON_PRUNED_HILLS;
}

#endif

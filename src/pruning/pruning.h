/* The user's choices for segmentation, and the significant hills and dales that follow. */
#ifndef HD_PRUNING_PRUNING_H
#define HD_PRUNING_PRUNING_H

#include "network/contraction.h"

typedef enum { HD_BORDER_DROP, HD_BORDER_KEEP, HD_BORDER_VIRTUAL_PIT, HD_BORDER_INNER } hd_border;

/* Only the virtual pit changes the motifs; the other rules choose among the same ones. */
static inline bool hd_borders_share_motifs(hd_border a, hd_border b)
{
    return (a == HD_BORDER_VIRTUAL_PIT) == (b == HD_BORDER_VIRTUAL_PIT);
}

/* As values of the setting "border", by hd_border; NULL ends them. */
extern const char *const hd_border_names[];

typedef struct {
    enum { HD_PRUNE_PERCENT, HD_PRUNE_HEIGHT, HD_PRUNE_COUNT, HD_PRUNE_NONE } kind;
    double value; /* percent of Sz, metres, or motifs */
} hd_pruning;

/* The nearest peak or pit to a place, of those that pruning left. */
typedef struct {
    double x, y;
    bool may_be[2]; /* by hd_side */
} hd_removal;

enum { HD_MAX_REMOVALS = 64 };

typedef struct {
    hd_mesh_kind mesh;
    hd_pruning prune;
    hd_border border;
    hd_importance importance; /* any but the least weight needs the virtual pit */
    hd_removal removals[HD_MAX_REMOVALS];
    size_t removal_count;
} hd_network_options;

hd_threshold hd_threshold_of(hd_pruning pruning, double sz);

/* Prunes hills and dales as the options say, removals included, and records how. */
hd_status hd_prune_as_set(hd_job *job, const hd_segmentation *segmentation,
                          const hd_network_options *options, double sz, hd_motifs motifs[2]);

typedef struct {
    const hd_network_options *options;
    double sz;
    const double *detail; /* NULL, or the box in which `detail_prune` holds instead */
    hd_pruning detail_prune;
    bool records_counts; /* says what remains, and warns where that is not what was asked for */
} hd_graph_pruning;

/* The one way from the settings to a pruned graph: contracts a full one, restores any detail, and
   makes the removals. `made` gets what undoes all that, and may be NULL. */
hd_status hd_graph_prune(hd_job *job, hd_graph *graph, hd_graph_pruning how, hd_refinements *made);

/* The motifs of a graph that was extracted from `segmentation` and then contracted. */
hd_status hd_motifs_of_graph(hd_job *job, const hd_segmentation *segmentation,
                             const hd_graph *graph, hd_motifs motifs[2]);

#endif

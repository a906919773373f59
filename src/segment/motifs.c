#include "segment/motifs.h"

#include <float.h>
#include <math.h>

#include "base/memory.h"

size_t hd_count_motifs(const hd_segmentation *segmentation, hd_side side, double height)
{
    const hd_basins *basins = &segmentation->basins[side];
    const hd_merges *merges = &segmentation->merges[side];
    /* hd_is_deep_enough(), as one comparison on a type that vectorises. */
    double least = height == 0 ? DBL_TRUE_MIN : height, count = 0;
#pragma omp simd reduction(+ : count)
    for (size_t basin = 0; basin < basins->count; basin++)
        count += merges->level[basin] - basins->bottom[basin] >= least ? 1 : 0;
    return (size_t)count;
}

hd_status hd_rank_insignificant(hd_job *job, const hd_ranking *pits, hd_threshold threshold,
                                hd_keyed **order, size_t *count)
{
    hd_keyed *items = hd_alloc(pits->count, sizeof *items);
    if (!items)
        return hd_no_memory(job);
    size_t listed = 0, shallow = 0;
    for (uint32_t i = 0; i < pits->count; i++) {
        uint32_t pit = pits->side == HD_DALES ? pits->count - 1 - i : i;
        bool deep = hd_is_deep_enough(pits->wolf[pit], threshold.height);
        if (isinf(pits->wolf[pit]) || (deep && pits->count <= threshold.count))
            continue;
        items[listed++] = (hd_keyed){-pits->sign * pits->height[pit], pit, 0};
        shallow += deep ? 0 : 1;
    }
    /* Two stable sorts order them by depth, then from the highest pit to the lowest. */
    hd_status status = hd_sort_keyed(job, &items, listed);
    for (size_t i = 0; i < listed; i++)
        items[i].key = pits->wolf[items[i].a];
    if (status == HD_OK)
        status = hd_sort_keyed(job, &items, listed);
    if (status != HD_OK) {
        free(items);
        return status;
    }
    size_t surplus = pits->count > threshold.count ? pits->count - threshold.count : 0;
    *count = surplus < shallow ? shallow : surplus < listed ? surplus : listed;
    if (*count > shallow && *count < listed && items[*count - 1].key == items[*count].key)
        hd_warn_on(job, HD_DOUBT_TIES, hd_pruned_topic(pits->side),
                   "Several %s share the Wolf height at which the count is reached; their order in "
                   "the map decided which remain.",
                   pits->side == HD_DALES ? "dales" : "hills");
    *order = items;
    return HD_OK;
}

static hd_status prune_to_count(hd_job *job, const hd_basins *basins, const hd_merges *merges,
                                hd_threshold threshold, uint32_t *parent)
{
    double *wolf = hd_alloc(basins->count, sizeof *wolf);
    if (!wolf)
        return hd_no_memory(job);
    for (uint32_t basin = 0; basin < basins->count; basin++)
        wolf[basin] = hd_wolf_depth(basins, merges, basin);
    hd_ranking pits = {basins->side, basins->count, wolf, basins->bottom, 1};
    hd_keyed *order = NULL;
    size_t count = 0;
    hd_status status = hd_rank_insignificant(job, &pits, threshold, &order, &count);
    for (size_t i = 0; i < count; i++)
        parent[order[i].a] = merges->into[order[i].a];
    free(order);
    free(wolf);
    return status;
}

/* A shallow pit joins the basin beyond its pass. Every other pit of its lake is shallower still,
   so these links lead to the lowest pit of the motif. */
hd_status hd_prune(hd_job *job, const hd_segmentation *segmentation, hd_side side,
                   hd_threshold threshold, hd_motifs *motifs)
{
    const hd_basins *basins = &segmentation->basins[side];
    const hd_merges *merges = &segmentation->merges[side];
    uint32_t *parent = hd_alloc(basins->count + 1, sizeof *parent);
    if (!parent)
        return hd_no_memory(job);
    size_t left = 0;
    for (uint32_t basin = 0; basin < basins->count; basin++) {
        bool stays = hd_is_deep_enough(hd_wolf_depth(basins, merges, basin), threshold.height);
        parent[basin] = hd_either(stays, basin, merges->into[basin]);
        left += stays ? 1 : 0;
    }
    parent[basins->count] = basins->count;
    hd_status status = HD_OK;
    if (left > threshold.count)
        status = prune_to_count(job, basins, merges, threshold, parent);
    if (status != HD_OK) {
        free(parent);
        return status;
    }
    return hd_motifs_group(job, segmentation, side, parent, motifs);
}

/* Turns of_basin from parents into labels, by way of `label`, which gets those of the roots. To
 * avoid a branch, every basin is written as the next motif, but only a root is counted. */
static void label_basins(uint32_t basins, uint32_t *label, hd_motifs *motifs)
{
    uint32_t *parent = motifs->of_basin, count = 0;
    for (uint32_t basin = 0; basin <= basins; basin++) {
        motifs->basin[count] = basin;
        label[basin] = count;
        count += parent[basin] == basin ? 1 : 0;
        hd_near_root_of(parent, basin);
    }
    HD_ASSERT(count == motifs->count + 1 && parent[basins] == basins);
    for (uint32_t basin = 0; basin <= basins; basin++)
        parent[basin] = label[parent[basin]];
}

/* The lowest pass out of any set of basins is one at which lakes meet. */
static void find_overflows(uint32_t basins, const hd_merges *merges, hd_motifs *motifs)
{
    double *lowest = motifs->overflow;
    for (uint32_t motif = 0; motif <= motifs->count; motif++)
        lowest[motif] = INFINITY;
    for (uint32_t basin = 0; basin < basins; basin++) {
        uint32_t from = motifs->of_basin[merges->from[basin]];
        uint32_t into = motifs->of_basin[merges->into[basin]];
        /* A pass within one motif is no way out. A table avoids a branch that cannot be predicted.
         */
        const double levels[] = {[false] = merges->level[basin], [true] = INFINITY};
        double level = levels[from == into];
        lowest[from] = level < lowest[from] ? level : lowest[from];
        lowest[into] = level < lowest[into] ? level : lowest[into];
    }
    for (uint32_t motif = 0; motif < motifs->count; motif++)
        lowest[motif] = isinf(lowest[motif]) ? NAN : hd_side_sign(motifs->side) * lowest[motif];
}

hd_status hd_motifs_group(hd_job *job, const hd_segmentation *segmentation, hd_side side,
                          uint32_t *parent, hd_motifs *motifs)
{
    const hd_basins *basins = &segmentation->basins[side];
    *motifs = (hd_motifs){.side = side, .of_basin = parent, .basin_at = basins->of_point};
    for (uint32_t basin = 0; basin < basins->count; basin++)
        motifs->count += parent[basin] == basin ? 1 : 0;
    motifs->basin = hd_alloc(motifs->count + 1, sizeof *motifs->basin);
    motifs->overflow = hd_alloc(motifs->count + 1, sizeof *motifs->overflow);
    uint32_t *root_labels = hd_alloc(basins->count + 1, sizeof *root_labels);
    bool ready = motifs->basin && motifs->overflow && root_labels;
    if (ready) {
        label_basins(basins->count, root_labels, motifs);
        find_overflows(basins->count, &segmentation->merges[side], motifs);
    } else {
        hd_motifs_clear(motifs);
    }
    free(root_labels);
    return ready ? HD_OK : hd_no_memory(job);
}

void hd_motifs_clear(hd_motifs *motifs)
{
    free(motifs->basin);
    free(motifs->overflow);
    free(motifs->of_basin);
    *motifs = (hd_motifs){0};
}

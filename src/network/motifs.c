#include "network/motifs.h"

#include <math.h>

#include "base/memory.h"

size_t hd_count_motifs(const hd_segmentation *segmentation, hd_side side, double height)
{
    const hd_merges *merges = &segmentation->merges[side];
    size_t count = segmentation->basins[side].count - merges->count;
    for (uint32_t k = 0; k < merges->count; k++)
        count += hd_is_deep_enough(merges->wolf[k], height);
    return count;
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
        shallow += !deep;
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
        hd_warn(job,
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
    hd_wolf_by_basin(merges, basins->count, wolf);
    hd_ranking pits = {basins->side, basins->count, wolf, basins->bottom, 1};
    hd_keyed *order = NULL;
    size_t count = 0;
    hd_status status = hd_rank_insignificant(job, &pits, threshold, &order, &count);
    for (size_t i = 0; i < count; i++)
        parent[order[i].a] = HD_NONE;
    for (uint32_t k = 0; k < merges->count; k++)
        if (parent[merges->young[k]] == HD_NONE)
            parent[merges->young[k]] = merges->into[k];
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
    for (uint32_t basin = 0; basin <= basins->count; basin++)
        parent[basin] = basin;
    size_t left = basins->count;
#pragma omp parallel for num_threads(hd_threads_for(job, merges->count)) reduction(- : left)
    for (uint32_t k = 0; k < merges->count; k++) {
        if (!hd_is_deep_enough(merges->wolf[k], threshold.height)) {
            parent[merges->young[k]] = merges->into[k];
            left--;
        }
    }
    hd_status status = HD_OK;
    if (left > threshold.count)
        status = prune_to_count(job, basins, merges, threshold, parent);
    if (status != HD_OK) {
        free(parent);
        return status;
    }
    return hd_motifs_group(job, segmentation, side, parent, motifs);
}

/* Turns of_basin from parents into labels. A finished label is marked by its top bit. */
static void label_basins(uint32_t basins, hd_motifs *motifs)
{
    const uint32_t done = 1u << 31;
    uint32_t *label = motifs->of_basin, count = 0;
    for (uint32_t basin = 0; basin <= basins; basin++) {
        if (label[basin] == basin) {
            motifs->basin[count] = basin;
            label[basin] = done | count++;
        }
    }
    for (uint32_t basin = 0; basin < basins; basin++) {
        uint32_t motif = label[basin];
        while (!(motif & done))
            motif = label[motif];
        for (uint32_t at = basin, next; !((next = label[at]) & done); at = next)
            label[at] = motif;
    }
    for (uint32_t basin = 0; basin <= basins; basin++)
        label[basin] &= ~done;
}

/* The lowest pass out of any set of basins is one at which lakes meet. */
static void find_overflows(const hd_merges *merges, hd_motifs *motifs)
{
    for (uint32_t motif = 0; motif <= motifs->count; motif++)
        motifs->overflow[motif] = NAN;
    for (uint32_t k = merges->count; k-- > 0;) {
        uint32_t from = motifs->of_basin[merges->from[k]], into = motifs->of_basin[merges->into[k]];
        /* Writing to the spare item avoids a branch that cannot be predicted. */
        uint32_t spare = motifs->count;
        double z = hd_side_sign(motifs->side) * merges->level[k];
        motifs->overflow[from == into ? spare : from] = z;
        motifs->overflow[from == into ? spare : into] = z;
    }
}

hd_status hd_motifs_group(hd_job *job, const hd_segmentation *segmentation, hd_side side,
                          uint32_t *parent, hd_motifs *motifs)
{
    const hd_basins *basins = &segmentation->basins[side];
    size_t n = hd_map_points(segmentation->mesh.map);
    *motifs = (hd_motifs){.side = side, .of_basin = parent};
    for (uint32_t basin = 0; basin < basins->count; basin++)
        motifs->count += parent[basin] == basin;
    motifs->basin = hd_alloc(motifs->count + 1, sizeof *motifs->basin);
    motifs->overflow = hd_alloc(motifs->count + 1, sizeof *motifs->overflow);
    motifs->of_point = hd_alloc(n, sizeof *motifs->of_point);
    if (!motifs->basin || !motifs->overflow || !motifs->of_point) {
        hd_motifs_clear(motifs);
        return hd_no_memory(job);
    }
    label_basins(basins->count, motifs);
#pragma omp parallel num_threads(hd_threads_for(job, n))
    {
#pragma omp single nowait
        find_overflows(&segmentation->merges[side], motifs);
#pragma omp for schedule(dynamic, 1 << 18)
        for (size_t i = 0; i < n; i++) {
            uint32_t basin = basins->of_point[i];
            motifs->of_point[i] = basin == HD_NONE ? HD_NONE : motifs->of_basin[basin];
        }
    }
    return HD_OK;
}

void hd_motifs_clear(hd_motifs *motifs)
{
    free(motifs->basin);
    free(motifs->overflow);
    free(motifs->of_basin);
    free(motifs->of_point);
    *motifs = (hd_motifs){0};
}

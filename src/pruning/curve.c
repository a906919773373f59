#include "pruning/curve.h"

#include <math.h>

#include "base/memory.h"

double hd_curve_percent(size_t step)
{
    static const double per_unit[] = {1000, 100, 10, 1, 0.1};
    return step == 0 ? 0 : (double)(10 + (step - 1) % 90) / per_unit[(step - 1) / 90];
}

/* How many of the pits that end are removed at `height`. */
static size_t count_removed(const hd_pruning_curve *curve, double height)
{
    size_t low = 0, high = curve->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (hd_is_deep_enough(curve->ends[middle].key, height))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

size_t hd_pruning_curve_at(const hd_pruning_curve *curve, double height)
{
    size_t removed = count_removed(curve, height);
    return removed == 0 ? curve->unpruned : curve->ends[removed - 1].b;
}

/* Joins the basins pass by pass. A motif is left out once any of its basins is, or under the rule
   "inner" if the basin of its pit is. */
static void count_motifs(const hd_segmentation *all, hd_side side, hd_border border,
                         uint32_t *parent, bool *left_out, hd_pruning_curve *curve)
{
    const hd_basins *basins = &all->basins[side];
    size_t n = border == HD_BORDER_DROP ? hd_map_points(all->mesh.map) : 0;
    for (size_t i = 0; (i = hd_mesh_next_border(&all->mesh, i)) < n; i++)
        left_out[basins->of_point[i]] = true;
    for (uint32_t basin = 0; border == HD_BORDER_INNER && basin < basins->count; basin++)
        left_out[basin] = hd_star_on_border(all->mesh.stars[basins->pit[basin]]);
    left_out[basins->count] = true;
    uint32_t counted = 0;
    for (uint32_t basin = 0; basin <= basins->count; basin++) {
        parent[basin] = basin;
        counted += !left_out[basin];
    }
    curve->unpruned = counted;
    for (hd_keyed *end = curve->ends; end < curve->ends + curve->count; end++) {
        uint32_t from = hd_root_of(parent, all->merges[side].from[end->a]);
        uint32_t into = hd_root_of(parent, all->merges[side].into[end->a]);
        HD_ASSERT(from != into);
        /* The pit of `from` is the one that ends here. */
        if (border == HD_BORDER_INNER) {
            counted -= !left_out[from];
        } else {
            counted -= !left_out[from] || !left_out[into];
            left_out[into] |= left_out[from];
        }
        parent[from] = into;
        end->b = counted;
    }
}

/* A plateau is clear if the count stays within 2 % while the threshold at least doubles, and if the
   border rule leaves three motifs. It must also be wider than chance makes the gaps between Wolf
   heights: 3 % of Sz, and more for few motifs. Of several, the greatest ratio wins. */
static void find_plateau(hd_pruning_curve *curve, size_t never_ending, double sz)
{
    hd_plateau *best = &curve->plateau;
    double best_ratio = 2;
    for (size_t removed = count_removed(curve, 0); removed <= curve->count; removed++) {
        size_t left = curve->count - removed + never_ending, last = removed + left / 50;
        last = last < curve->count ? last : curve->count;
        double low = removed > 0 ? curve->ends[removed - 1].key : 0;
        double high = last < curve->count ? curve->ends[last].key : sz;
        double ratio = high / fmax(low, 0.005 * sz);
        size_t counted = last == 0 ? curve->unpruned : curve->ends[last - 1].b;
        if (counted >= 3 && high - low >= fmax(0.03, 1.5 / (double)left) * sz &&
            ratio >= best_ratio) {
            best_ratio = ratio;
            *best = (hd_plateau){true, low, high, 0, 0};
        }
    }
    if (!best->found)
        return;
    double middle = 100 * best->high / sqrt(best_ratio) / sz;
    for (size_t step = 1; step < HD_CURVE_STEPS && hd_curve_percent(step) <= middle; step++)
        best->percent = hd_curve_percent(step);
    best->count = hd_pruning_curve_at(curve, best->percent / 100 * sz);
}

hd_status hd_pruning_curve_find(hd_job *job, const hd_segmentation *segmentation, hd_side side,
                                hd_border border, double sz, hd_pruning_curve *curve)
{
    const hd_merges *merges = &segmentation->merges[side];
    uint32_t basins = segmentation->basins[side].count;
    /* A flat surface has no features. */
    *curve = (hd_pruning_curve){.count = sz > 0 ? merges->count : 0};
    uint32_t *parent = hd_alloc(basins + 1, sizeof *parent);
    bool *left_out = hd_alloc_zero(basins + 1, sizeof *left_out);
    hd_status status = parent && left_out ? hd_merges_in_order(job, &segmentation->basins[side],
                                                               merges, &curve->ends)
                                          : hd_no_memory(job);
    if (status == HD_OK) {
        for (uint32_t k = 0; k < curve->count; k++)
            curve->ends[k].key -= segmentation->basins[side].bottom[curve->ends[k].a];
        status = hd_sort_keyed(job, &curve->ends, curve->count);
    }
    if (status == HD_OK && sz > 0) {
        count_motifs(segmentation, side, border, parent, left_out, curve);
        find_plateau(curve, basins - merges->count, sz);
    }
    free(parent);
    free(left_out);
    if (status != HD_OK) {
        free(curve->ends);
        curve->ends = NULL;
    }
    return status;
}

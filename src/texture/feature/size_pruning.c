#include "texture/feature/size_pruning.h"

#include <math.h>

#include "base/assert.h"
#include "base/heap.h"
#include "base/memory.h"
#include "texture/feature/outline.h"
#include "texture/feature/pairing_heap.h"

/* A group of the first motifs. Heights are negated for hills. */
typedef struct {
    double size;
    uint32_t points;
    uint32_t passes; /* a heap of the ends of merges that lie in it */
    union {
        struct {
            uint32_t wet, dry; /* heaps of its points below its lowest pass, and of the others */
            uint32_t wet_count;
            double wet_sum;
        };
        struct {
            uint32_t first;   /* a list with all its points from which a step leads out */
            double crossings; /* the weight of those steps */
        };
    };
} group;

typedef struct {
    const hd_map *map;
    const hd_basins *basins;
    const hd_merges *merges;
    hd_keyed *order; /* of the merges */
    hd_fc_attribute criterion;
    double threshold, sign;
    hd_motifs first;
    uint32_t *parent; /* by first motif, with the virtual pit last, as `groups` */
    group *groups;
    hd_pairing_heaps passes, wet, dry;
    uint32_t *next; /* the lists of points */
    hd_crofton crofton;
    hd_heap queue;
} pruner;

/* Merge k has two ends: 2k in the basin `from`, and 2k + 1 in the basin `into`. As the merges are
   in order, a lower number means a lower pass. */
static const hd_keyed *merge_of(const pruner *p, uint32_t end)
{
    return &p->order[end / 2];
}

static uint32_t other_end(uint32_t end)
{
    return end ^ 1;
}

static uint32_t first_motif_at(const pruner *p, uint32_t end)
{
    const uint32_t *basins = end % 2 == 0 ? p->merges->from : p->merges->into;
    return p->first.of_basin[basins[merge_of(p, end)->a]];
}

/* The group beyond the lowest pass, which is then the top of `passes`; HD_NONE without one. */
static uint32_t neighbour_of(pruner *p, uint32_t motif)
{
    uint32_t *top = &p->groups[motif].passes;
    for (; *top != HD_NONE; *top = hd_pairing_pop(&p->passes, *top)) {
        uint32_t beyond = hd_root_of(p->parent, first_motif_at(p, other_end(*top)));
        if (beyond != motif)
            return beyond;
    }
    return HD_NONE;
}

static void move_top(const hd_pairing_heaps *from, uint32_t *source, const hd_pairing_heaps *to,
                     uint32_t *target)
{
    uint32_t point = *source;
    *source = hd_pairing_pop(from, point);
    *target = hd_pairing_push(to, *target, point);
}

/* Fills or drains a group to `level`, and returns the sum of its depths. */
static double fill_to(pruner *p, group *g, double level)
{
    const double *z = p->map->z;
    for (; g->wet != HD_NONE && p->sign * z[g->wet] >= level; g->wet_count--) {
        g->wet_sum -= p->sign * z[g->wet];
        move_top(&p->wet, &g->wet, &p->dry, &g->dry);
    }
    for (; g->dry != HD_NONE && p->sign * z[g->dry] < level; g->wet_count++) {
        g->wet_sum += p->sign * z[g->dry];
        move_top(&p->dry, &g->dry, &p->wet, &g->wet);
    }
    return g->wet_count * level - g->wet_sum;
}

/* Sets the size, and queues a group that is too small. False for lack of memory. */
static bool measure(pruner *p, uint32_t motif)
{
    group *g = &p->groups[motif];
    double cell = p->map->dx * p->map->dy;
    if (motif == p->first.count || neighbour_of(p, motif) == HD_NONE)
        g->size = INFINITY;
    else if (p->criterion == HD_FC_AREA)
        g->size = g->points * cell;
    else if (p->criterion == HD_FC_CIRCUMFERENCE)
        g->size = hd_crofton_perimeter(&p->crofton, g->crossings, g->points * cell);
    else if (g->size < p->threshold) /* a dale that takes in another never holds less */
        g->size = fill_to(p, g, merge_of(p, g->passes)->key) * cell;
    return g->size >= p->threshold ||
           hd_heap_push(&p->queue, (hd_heap_item){.key = g->size, .id = motif});
}

/* Adds the outline of `small` to that of `large`, less the steps between the two. */
static void join_outlines(pruner *p, uint32_t small, uint32_t large)
{
    group *from = &p->groups[small], *to = &p->groups[large];
    to->crossings += from->crossings;
    for (uint32_t point = from->first, next; point != HD_NONE; point = next) {
        next = p->next[point];
        size_t x = point % p->map->nx, y = point / p->map->nx;
        bool outer = false;
        for (int k = 0; k < HD_CROFTON_STEPS; k++) {
            uint32_t label = hd_crofton_label(&p->crofton, p->map, &p->first, x, y, k);
            uint32_t beyond = label == HD_NONE ? HD_NONE : hd_root_of(p->parent, label);
            to->crossings -= beyond == large ? 2 * p->crofton.steps[k].weight : 0;
            if (beyond != large && beyond != small)
                outer = true;
        }
        if (outer) {
            p->next[point] = to->first;
            to->first = point;
        }
    }
}

/* Returns the motif that names the union. */
static uint32_t join(pruner *p, uint32_t small, uint32_t large)
{
    group *from = &p->groups[small], *to = &p->groups[large];
    HD_ASSERT(small != large && p->parent[small] == small && p->parent[large] == large);
    to->points += from->points;
    to->passes = hd_pairing_meld(&p->passes, to->passes, from->passes);
    if (p->criterion == HD_FC_CIRCUMFERENCE)
        join_outlines(p, small, large);
    if (p->criterion == HD_FC_VOLUME) {
        to->wet = hd_pairing_meld(&p->wet, to->wet, from->wet);
        to->dry = hd_pairing_meld(&p->dry, to->dry, from->dry);
        to->wet_count += from->wet_count;
        to->wet_sum += from->wet_sum;
    }
    uint32_t a = p->first.basin[small], b = p->first.basin[large];
    if (hd_pit_is_lower(p->first.side, p->basins->bottom[a], a, p->basins->bottom[b], b)) {
        *from = *to;
        p->parent[large] = small;
        return small;
    }
    p->parent[small] = large;
    return large;
}

static void add_point(pruner *p, uint32_t point, uint32_t motif)
{
    group *g = &p->groups[motif];
    g->points++;
    if (p->criterion == HD_FC_CIRCUMFERENCE) {
        p->next[point] = g->first;
        g->first = point;
    } else if (p->criterion == HD_FC_VOLUME) {
        double z = p->sign * p->map->z[point];
        if (z < p->sign * p->first.overflow[motif]) {
            g->wet = hd_pairing_push(&p->wet, g->wet, point);
            g->wet_count++;
            g->wet_sum += z;
        } else {
            g->dry = hd_pairing_push(&p->dry, g->dry, point);
        }
    }
}

static void start_groups(pruner *p, const double *crossings)
{
    for (uint32_t motif = 0; motif <= p->first.count; motif++) {
        p->parent[motif] = motif;
        p->groups[motif] =
            crossings ? (group){.passes = HD_NONE, .first = HD_NONE, .crossings = crossings[motif]}
                      : (group){.passes = HD_NONE, .wet = HD_NONE, .dry = HD_NONE};
    }
    for (uint32_t end = 2 * p->merges->count; end-- > 0;) {
        group *g = &p->groups[first_motif_at(p, end)];
        g->passes = hd_pairing_push(&p->passes, g->passes, end);
    }
    for (uint32_t i = 0, n = (uint32_t)hd_map_points(p->map); i < n; i++)
        if (hd_motif_at(&p->first, i) < p->first.count)
            add_point(p, i, hd_motif_at(&p->first, i));
}

static bool start(const hd_job *job, pruner *p)
{
    size_t n = hd_map_points(p->map), count = p->first.count + 1;
    bool by_outline = p->criterion == HD_FC_CIRCUMFERENCE;
    p->parent = hd_alloc(count, sizeof *p->parent);
    p->groups = hd_alloc(count, sizeof *p->groups);
    p->passes.links = hd_alloc(2 * (size_t)p->merges->count, sizeof(hd_pairing_links));
    hd_pairing_links *links = hd_alloc(p->criterion == HD_FC_VOLUME ? n : 0, sizeof *links);
    p->wet = (hd_pairing_heaps){links, p->map->z, -p->sign};
    p->dry = (hd_pairing_heaps){links, p->map->z, p->sign};
    p->next = hd_alloc(by_outline ? n : 0, sizeof *p->next);
    double *crossings = hd_alloc_zero(by_outline ? count : 0, sizeof *crossings);
    bool ready = p->parent && p->groups && p->passes.links && links && p->next && crossings;
    if (ready && by_outline)
        hd_crofton_sum(job, &p->crofton, p->map, &p->first, crossings);
    if (ready)
        start_groups(p, by_outline ? crossings : NULL);
    free(crossings);
    return ready;
}

static bool merge_small_groups(const hd_job *job, pruner *p)
{
    bool ready = true;
    for (uint32_t motif = 0; motif <= p->first.count && ready; motif++)
        ready = !hd_is_cancelled_at(job, motif) && measure(p, motif);
    for (size_t step = 0; ready && p->queue.count > 0; step++) {
        if (hd_is_cancelled_at(job, step))
            return false;
        hd_heap_item small = hd_heap_pop(&p->queue);
        if (p->parent[small.id] == small.id && p->groups[small.id].size == small.key)
            ready = measure(p, join(p, small.id, neighbour_of(p, small.id)));
    }
    return ready;
}

hd_status hd_prune_by_size(hd_job *job, const hd_segmentation *segmentation, hd_side side,
                           hd_fc_attribute criterion, double threshold, hd_motifs *motifs)
{
    pruner p = {.map = segmentation->mesh.map,
                .basins = &segmentation->basins[side],
                .merges = &segmentation->merges[side],
                .criterion = criterion,
                .threshold = threshold,
                .sign = hd_side_sign(side),
                .crofton = hd_crofton_for(segmentation->mesh.map)};
    hd_status status = hd_prune(job, segmentation, side, (hd_threshold){0, HD_ANY_COUNT}, &p.first);
    if (status == HD_OK)
        status = hd_merges_in_order(job, p.basins, p.merges, &p.order);
    uint32_t *parent = NULL;
    if (status == HD_OK && start(job, &p) && merge_small_groups(job, &p)) {
        parent = p.first.of_basin;
        p.first.of_basin = NULL;
        for (uint32_t basin = 0; basin <= p.basins->count; basin++)
            parent[basin] = p.first.basin[hd_root_of(p.parent, parent[basin])];
    }
    hd_motifs_clear(&p.first);
    free(p.order);
    free(p.parent);
    free(p.groups);
    free(p.passes.links);
    free(p.wet.links);
    free(p.next);
    hd_heap_clear(&p.queue);
    if (!parent && hd_is_cancelled(job))
        return hd_checkpoint(job);
    return parent ? hd_motifs_group(job, segmentation, side, parent, motifs) : hd_no_memory(job);
}

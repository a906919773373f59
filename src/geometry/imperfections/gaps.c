#include "geometry/imperfections/gaps.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "geometry/imperfections/regions.h"

/* Fewer points are a drop-out, which the points round it bridge: within an imperfection, and
   where no least size says what may count. */
enum { PATCH_WITHIN = 4, PATCH_ALONE = 9 };

/* A patch on a wall is filled at about half the height. One that is filled beyond this share of it
   lies at the bottom. */
static const double AT_THE_BOTTOM = 0.65;

static const uint32_t SEEN = UINT32_MAX;

typedef struct {
    hd_imperfections *found;
    uint32_t *id; /* by point: that of its imperfection, 0, or SEEN */
    uint32_t *points;
    size_t count, capacity;
    /* Of the patch's points within imperfections: their number, the id of the greatest, and the
       sum of the filled heights as shares of their imperfection's. */
    size_t within;
    uint32_t owner;
    double shares;
} patch;

static bool is_unseen_gap(const patch *p, size_t point)
{
    const hd_residual *r = &p->found->residual;
    return r->gaps[point] == HD_GAP_UNMEASURED && p->id[point] != SEEN && !isnan(r->map->z[point]);
}

static bool take(patch *p, uint32_t point)
{
    if (!hd_reserve(&p->points, &p->capacity, p->count + 1, sizeof point))
        return false;
    p->points[p->count++] = point;
    uint32_t id = p->id[point];
    if (id) {
        p->within++;
        p->owner = id < p->owner ? id : p->owner;
        p->shares += fabs(p->found->residual.map->z[point]) / p->found->list.items[id - 1].height;
    }
    p->id[point] = SEEN;
    return true;
}

static bool gather(patch *p, uint32_t start)
{
    uint32_t around[HD_AROUND];
    p->count = p->within = 0;
    p->owner = SEEN;
    p->shares = 0;
    bool has_memory = take(p, start);
    for (size_t k = 0; k < p->count && has_memory; k++)
        for (size_t n = hd_points_around(p->found->residual.map, p->points[k], false, around);
             n-- > 0 && has_memory;)
            has_memory = !is_unseen_gap(p, around[n]) || take(p, around[n]);
    return has_memory;
}

static void charge_owner(const patch *p)
{
    hd_imperfection *item = &p->found->list.items[p->owner - 1];
    if (p->within < PATCH_WITHIN && 10 * p->within < item->count)
        return;
    item->missing += p->within;
    item->hides_extreme |=
        p->shares >= AT_THE_BOTTOM * (double)p->within || 2 * item->missing > item->count;
}

static hd_status list_if_large(hd_job *job, const patch *p)
{
    hd_imperfections *found = p->found;
    double least = found->options.least_size;
    if (p->count < (least > 0 ? PATCH_WITHIN : PATCH_ALONE))
        return HD_OK;
    hd_imperfection gap = {.points = p->points, .count = p->count, .missing = p->count};
    hd_imperfection_measure(&found->residual, &gap);
    gap.height = 0;
    /* A line of the scan that dropped out is no pore. */
    const hd_map *map = found->residual.map;
    if (gap.length < least || gap.width < 1.5 * fmin(map->dx, map->dy))
        return HD_OK;
    if (!(gap.points = hd_alloc(p->count, sizeof *gap.points)))
        return hd_no_memory(job);
    memcpy(gap.points, p->points, p->count * sizeof *gap.points);
    return hd_imperfection_add(job, &found->gaps, gap);
}

hd_status hd_weigh_gaps(hd_job *job, hd_imperfections *found)
{
    if (!found->residual.gaps)
        return HD_OK;
    size_t points = hd_map_points(found->residual.map);
    patch p = {.found = found, .id = hd_alloc_zero(points, sizeof *p.id)};
    if (!p.id)
        return hd_no_memory(job);
    for (size_t k = found->list.count; k-- > 0;)
        for (size_t i = 0; i < found->list.items[k].count; i++)
            p.id[found->list.items[k].points[i]] = (uint32_t)k + 1;
    hd_status status = HD_OK;
    for (size_t i = 0; i < points && status == HD_OK; i++) {
        if (!is_unseen_gap(&p, i))
            continue;
        status = gather(&p, (uint32_t)i) ? HD_OK : hd_no_memory(job);
        if (status == HD_OK && p.within > 0)
            charge_owner(&p);
        if (status == HD_OK && 2 * p.within < p.count)
            status = list_if_large(job, &p);
    }
    free(p.id);
    free(p.points);
    hd_imperfection_list_sort(&found->gaps);
    return status;
}

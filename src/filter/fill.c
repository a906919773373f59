#include "filter/fill.h"

#include <math.h>
#include <string.h>

#include "base/assert.h"
#include "base/memory.h"
#include "filter/laplace.h"
#include "map/outside.h"

/* What `node_of` holds for a point that is no unknown of the equations. */
static const uint32_t MEASURED = UINT32_MAX, OUTSIDE = UINT32_MAX - 1, IN_HOLE = UINT32_MAX - 2;

typedef struct {
    double low, high;
    uint32_t parent;
} rim_range;

typedef struct {
    size_t count;
    hd_laplace_node *nodes;
    double *b, *u;
    rim_range *rims; /* a union-find of the holes; a root has the range of its hole's rim */
} equations;

static rim_range *rim_of(rim_range *rims, uint32_t i)
{
    while (rims[i].parent != i) {
        rims[i].parent = rims[rims[i].parent].parent;
        i = rims[i].parent;
    }
    return &rims[i];
}

static void widen(rim_range *rim, double low, double high)
{
    rim->low = low < rim->low ? low : rim->low;
    rim->high = high > rim->high ? high : rim->high;
}

/* Nothing flows across the edge of the map or the rim of the outside. */
static void set_equation(const hd_map *map, const uint32_t *node_of, uint32_t i, equations *all)
{
    double aspect = map->dy / map->dx;
    hd_laplace_node *node = &all->nodes[i];
    size_t point = node->y * map->nx + node->x;
    size_t around[4] = {point - 1, point + 1, point - map->nx, point + map->nx};
    bool on_map[4] = {node->x > 0, node->x + 1 < map->nx, node->y > 0, node->y + 1 < map->ny};
    all->b[i] = 0;
    all->rims[i] = (rim_range){INFINITY, -INFINITY, i};
    for (int d = 0; d < 4; d++) {
        uint32_t other = on_map[d] ? node_of[around[d]] : OUTSIDE;
        HD_ASSERT(other == MEASURED || other == OUTSIDE || other < all->count);
        node->neighbour[d] = other < all->count ? other : (uint32_t)all->count;
        if (other == OUTSIDE)
            continue;
        rim_range *rim = rim_of(all->rims, i);
        node->weight[d] = d < 2 ? aspect : 1 / aspect;
        node->diagonal += node->weight[d];
        if (other == MEASURED) {
            all->b[i] += node->weight[d] * map->z[around[d]];
            widen(rim, map->z[around[d]], map->z[around[d]]);
        } else if (other < i) {
            rim_range *joined = rim_of(all->rims, other);
            widen(joined, rim->low, rim->high);
            rim->parent = joined->parent;
        }
    }
}

static hd_status solve(hd_job *job, equations *all, hd_map *map, int *iterations)
{
    double scale = 0;
    for (uint32_t i = 0; i < all->count; i++) {
        const rim_range *rim = rim_of(all->rims, i);
        all->u[i] = (rim->low + rim->high) / 2;
        scale = fmax(scale, fmax(fabs(rim->low), fabs(rim->high)));
    }
    all->u[all->count] = 0;
    hd_status status =
        hd_laplace_solve(job, all->nodes, all->count, all->b, 1e-11 * scale, all->u, iterations);
    /* The solution lies within its rim's range; holding it there keeps a level hole level. */
    for (uint32_t i = 0; i < all->count; i++) {
        const rim_range *rim = rim_of(all->rims, i);
        map->z[all->nodes[i].y * map->nx + all->nodes[i].x] =
            fmin(fmax(all->u[i], rim->low), rim->high);
    }
    return status;
}

static hd_status interpolate(hd_job *job, hd_map *map, uint32_t *node_of, hd_fill_report *report)
{
    size_t n = hd_map_points(map), count = report->filled;
    equations all = {count, hd_alloc(count, sizeof *all.nodes), hd_alloc(count, sizeof *all.b),
                     hd_alloc(count + 1, sizeof *all.u), hd_alloc(count, sizeof *all.rims)};
    hd_status status = all.nodes && all.b && all.u && all.rims ? HD_OK : hd_no_memory(job);
    if (status == HD_OK) {
        uint32_t next = 0;
        for (size_t i = 0; i < n; i++) {
            if (node_of[i] == IN_HOLE) {
                all.nodes[next] =
                    (hd_laplace_node){.x = (uint32_t)(i % map->nx), .y = (uint32_t)(i / map->nx)};
                node_of[i] = next++;
            }
        }
        HD_ASSERT(next == count);
        for (uint32_t i = 0; i < next; i++)
            set_equation(map, node_of, i, &all);
        status = solve(job, &all, map, &report->iterations);
    }
    free(all.nodes);
    free(all.b);
    free(all.u);
    free(all.rims);
    return status;
}

hd_status hd_fill_holes(hd_job *job, const hd_map *map, hd_map **out, hd_fill_report *report)
{
    size_t n = hd_map_points(map), missing = n - hd_map_range(job, map).measured;
    *report = (hd_fill_report){0};
    if (missing == 0) {
        *out = hd_map_share(map);
        return HD_OK;
    }
    uint32_t *node_of = hd_alloc(n, sizeof *node_of);
    hd_status status = node_of ? HD_OK : hd_no_memory(job);
    if (status == HD_OK) {
        for (size_t i = 0; i < n; i++)
            node_of[i] = isnan(map->z[i]) ? IN_HOLE : MEASURED;
        status = hd_mark_outside(job, map, node_of, OUTSIDE, &report->outside);
        report->filled = missing - report->outside;
    }

    hd_map *filled = NULL;
    if (status == HD_OK && report->filled == 0) {
        filled = hd_map_share(map);
    } else if (status == HD_OK) {
        status = hd_map_copy(job, map, &filled);
        if (status == HD_OK)
            status = interpolate(job, filled, node_of, report);
    }
    free(node_of);
    if (status == HD_OK)
        *out = filled;
    else
        hd_map_free(filled);
    return status;
}

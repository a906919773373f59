#include "geometry/imperfections/parting.h"

#include <math.h>

#include "base/memory.h"
#include "segment/segmentation.h"

/* The least Wolf depth of a part, as a share of its own depth and of its core's. */
static const double OF_OWN_DEPTH = 0.4, OF_CORE_DEPTH = 0.1;

/* The least share of a part that lies beyond the depth of its pass. */
static const double LEAST_LAKE = 0.3;

/* The cores as dales, within the box round them all. All else lies outside the field. */
typedef struct {
    hd_map *map;
    size_t left, top;
} excerpt;

static size_t in_excerpt(const excerpt *e, const hd_map *residual, uint32_t point)
{
    return (point / residual->nx - e->top) * e->map->nx + point % residual->nx - e->left;
}

static uint32_t in_residual(const excerpt *e, const hd_map *residual, uint32_t point)
{
    return (uint32_t)((point / e->map->nx + e->top) * residual->nx + point % e->map->nx + e->left);
}

static bool is_of(const hd_region_set *cores, uint32_t point, hd_imperfection_kind kind)
{
    return cores->items[cores->label[point] - 1].kind == kind;
}

/* Leaves the map NULL if there is no core of that kind. */
static hd_status take_excerpt(hd_job *job, const hd_map *residual, hd_imperfection_kind kind,
                              const hd_region_set *cores, excerpt *e)
{
    size_t right = 0, bottom = 0;
    *e = (excerpt){.left = residual->nx, .top = residual->ny};
    for (size_t k = 0; k < cores->point_count; k++) {
        size_t column = cores->points[k] % residual->nx, row = cores->points[k] / residual->nx;
        if (!is_of(cores, cores->points[k], kind))
            continue;
        e->left = column < e->left ? column : e->left;
        e->top = row < e->top ? row : e->top;
        right = column > right ? column : right;
        bottom = row > bottom ? row : bottom;
    }
    if (e->left > right)
        return HD_OK;
    hd_status status = hd_map_new(job, right - e->left + 2, bottom - e->top + 2, residual->dx,
                                  residual->dy, &e->map);
    if (status != HD_OK)
        return status;
    for (size_t i = 0; i < hd_map_points(e->map); i++)
        e->map->z[i] = NAN;
    for (size_t k = 0; k < cores->point_count; k++) {
        uint32_t point = cores->points[k];
        if (is_of(cores, point, kind))
            e->map->z[in_excerpt(e, residual, point)] = -fabs(residual->z[point]);
    }
    return HD_OK;
}

typedef struct {
    const hd_map *residual;
    excerpt excerpt;
    double least_height, least_wolf;
    const hd_basins *basins;
    const hd_merges *merges;
} parting;

/* Gives a basin that heads a part a new label, and any other 0. */
static bool label_part(const parting *p, uint32_t basin, hd_region_set *cores, uint32_t *label)
{
    uint32_t pit = in_residual(&p->excerpt, p->residual, p->basins->pit[basin]);
    hd_region core = cores->items[cores->label[pit] - 1];
    double depth = -p->basins->bottom[basin], wolf = hd_wolf_depth(p->basins, p->merges, basin);
    double needed = fmax(p->least_wolf, fmax(OF_OWN_DEPTH * depth, OF_CORE_DEPTH * core.height));
    /* The lowest pit keeps the core's label. So does what hangs on to it by a corner only. */
    *label = isinf(wolf) ? cores->label[pit] : 0;
    if (isinf(wolf) || wolf < needed || depth < p->least_height || pit == core.extreme)
        return true;
    if (!hd_reserve(&cores->items, &cores->capacity, cores->count + 1, sizeof core))
        return false;
    cores->items[cores->count++] = (hd_region){core.kind, pit, depth, 0};
    *label = (uint32_t)cores->count;
    return true;
}

static hd_status relabel(hd_job *job, const parting *p, hd_imperfection_kind kind,
                         hd_region_set *cores)
{
    uint32_t count = p->basins->count;
    uint32_t *parent = hd_alloc(count, 2 * sizeof *parent);
    if (!parent)
        return hd_no_memory(job);
    uint32_t *label = parent + count;
    bool has_memory = true;
    for (uint32_t basin = 0; basin < count && has_memory; basin++) {
        parent[basin] = basin;
        has_memory = label_part(p, basin, cores, &label[basin]);
    }
    /* The passes form a tree. Without those at which parts end, each piece has one labelled pit. */
    for (uint32_t basin = 0; basin < count && has_memory; basin++)
        if (!label[basin]) {
            uint32_t a = hd_root_of(parent, p->merges->from[basin]);
            uint32_t b = hd_root_of(parent, p->merges->into[basin]);
            parent[label[a] ? b : a] = label[a] ? a : b;
        }
    for (size_t k = 0; k < cores->point_count && has_memory; k++) {
        uint32_t point = cores->points[k];
        if (!is_of(cores, point, kind))
            continue;
        uint32_t basin = p->basins->of_point[in_excerpt(&p->excerpt, p->residual, point)];
        uint32_t part = basin == HD_NONE ? 0 : label[hd_root_of(parent, basin)];
        if (!part)
            continue;
        cores->items[cores->label[point] - 1].count--;
        cores->items[part - 1].count++;
        cores->label[point] = part;
    }
    free(parent);
    return has_memory ? HD_OK : hd_no_memory(job);
}

/* How a part lies among the others. */
typedef struct {
    size_t free, shared; /* the sides of its points that face out of it */
    uint32_t host;       /* the label of the deepest part beside it, if that is deeper */
    double pass;         /* its greatest depth on a shared side */
    size_t in_lake;      /* its points beyond that depth */
} frontier;

static void add_sides(const hd_map *map, const hd_region_set *cores, uint32_t point, frontier *f)
{
    uint32_t label = cores->label[point], around[HD_AROUND];
    for (size_t n = hd_points_around(map, point, false, around); n-- > 0;) {
        uint32_t other = cores->label[around[n]];
        if (!other || cores->items[other - 1].kind != cores->items[label - 1].kind) {
            f->free++;
        } else if (other != label) {
            f->shared++;
            f->pass = fmax(f->pass, fabs(map->z[point]));
            if (cores->items[other - 1].height >
                cores->items[(f->host ? f->host : label) - 1].height)
                f->host = other;
        }
    }
}

/* However deep it is, a part lies within a crater if others mostly enclose it, or if most of it is
   the crater's floor and not its own lake. The parts are the regions from `first` on. */
static hd_status rejoin_enclosed(hd_job *job, const hd_map *map, size_t first, hd_region_set *cores)
{
    frontier *all = hd_alloc_zero(cores->count, sizeof *all);
    if (!all)
        return hd_no_memory(job);
    for (size_t k = 0; k < cores->point_count; k++)
        if (cores->label[cores->points[k]] > first)
            add_sides(map, cores, cores->points[k], &all[cores->label[cores->points[k]] - 1]);
    for (size_t k = 0; k < cores->point_count; k++) {
        frontier *f = &all[cores->label[cores->points[k]] - 1];
        f->in_lake += fabs(map->z[cores->points[k]]) > f->pass;
    }
    for (size_t k = first; k < cores->count; k++)
        if (all[k].shared <= all[k].free &&
            (double)all[k].in_lake >= LEAST_LAKE * (double)cores->items[k].count)
            all[k].host = 0;
    for (size_t k = 0; k < cores->point_count; k++) {
        uint32_t *label = &cores->label[cores->points[k]];
        cores->items[*label - 1].count--;
        while (all[*label - 1].host)
            *label = all[*label - 1].host;
        cores->items[*label - 1].count++;
    }
    free(all);
    return HD_OK;
}

hd_status hd_part_cores(hd_job *job, const hd_map *residual, hd_imperfection_kind kind,
                        double least_height, double least_wolf, hd_region_set *cores)
{
    parting p = {.residual = residual, .least_height = least_height, .least_wolf = least_wolf};
    hd_segmentation *segmentation = NULL;
    hd_status status = take_excerpt(job, residual, kind, cores, &p.excerpt);
    if (status == HD_OK && p.excerpt.map)
        status = hd_segment(job, p.excerpt.map, HD_MESH_STEEPEST, false, &segmentation);
    if (segmentation) {
        p.basins = &segmentation->basins[HD_DALES];
        p.merges = &segmentation->merges[HD_DALES];
        size_t first = cores->count;
        status = relabel(job, &p, kind, cores);
        if (status == HD_OK)
            status = rejoin_enclosed(job, residual, first, cores);
    }
    hd_segmentation_free(segmentation);
    hd_map_free(p.excerpt.map);
    return status;
}

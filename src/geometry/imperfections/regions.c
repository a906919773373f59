#include "geometry/imperfections/regions.h"

#include <math.h>

#include "base/memory.h"

/* A ring is back at the reference within this share of the texture's σ, or of the region's height.
 */
static const double BACK_IN_SIGMAS = 0.15, BACK_IN_HEIGHTS = 0.002;

/* Rings that stay within this many σ, or this share of the height, and fall by less than e over the
 * radius of the core, follow the texture. The tails of a bell fall much faster. */
static const double TEXTURE_IN_SIGMAS = 1.5, TEXTURE_IN_HEIGHTS = 0.2;

/* Of outliers: where a core ends in σ and in its own height, and the most that they may cover. */
static const double CORE_IN_SIGMAS = 2.5, CORE_IN_HEIGHTS = 1.0 / 3, MOST_COVERED = 0.7;

/* What the rings of one round's outliers leave may stand out by itself. */
enum { OUTLIER_ROUNDS = 3 };

static bool claim(hd_region_set *regions, uint32_t point, uint32_t label)
{
    if (!hd_reserve(&regions->points, &regions->point_capacity, regions->point_count + 1,
                    sizeof point))
        return false;
    regions->points[regions->point_count++] = point;
    regions->label[point] = label;
    return true;
}

static bool add_core(const hd_map *map, uint32_t start, double core, hd_region_set *regions)
{
    hd_region region = {.kind = map->z[start] < 0 ? HD_RECESSION : HD_RAISING};
    double sign = hd_kind_sign(region.kind);
    size_t first = regions->point_count;
    uint32_t label = (uint32_t)regions->count + 1, around[HD_AROUND];
    if (!hd_reserve(&regions->items, &regions->capacity, label, sizeof region) ||
        !claim(regions, start, label))
        return false;
    for (size_t k = first; k < regions->point_count; k++) {
        uint32_t point = regions->points[k];
        if (sign * map->z[point] > region.height) {
            region.height = sign * map->z[point];
            region.extreme = point;
        }
        for (size_t n = hd_points_around(map, point, true, around); n-- > 0;)
            if (!regions->label[around[n]] && sign * map->z[around[n]] >= core &&
                !claim(regions, around[n], label))
                return false;
    }
    region.count = regions->point_count - first;
    regions->items[regions->count++] = region;
    return true;
}

static void forget(hd_region_set *regions)
{
    for (size_t k = 0; k < regions->point_count; k++)
        regions->label[regions->points[k]] = 0;
    regions->count = regions->point_count = 0;
}

static hd_status start(hd_job *job, const hd_map *map, hd_region_set *regions)
{
    if (!regions->label &&
        !(regions->label = hd_alloc_zero(hd_map_points(map), sizeof *regions->label)))
        return hd_no_memory(job);
    forget(regions);
    return HD_OK;
}

static hd_status add_cores(hd_job *job, const hd_map *map, double seed, double core,
                           hd_region_set *regions)
{
    HD_ASSERT(core > 0 && seed >= core);
    for (size_t i = 0, points = hd_map_points(map); i < points; i++)
        if (fabs(map->z[i]) >= seed && !regions->label[i] &&
            !add_core(map, (uint32_t)i, core, regions))
            return hd_no_memory(job);
    return hd_checkpoint(job);
}

hd_status hd_find_cores(hd_job *job, const hd_map *residual, double seed, double core,
                        hd_region_set *regions)
{
    hd_status status = start(job, residual, regions);
    return status == HD_OK ? add_cores(job, residual, seed, core, regions) : status;
}

typedef struct {
    double sum, count;   /* of the newest ring */
    double before[2];    /* the means of the two rings before it */
    double slowest_fall; /* the factor over two rings */
    size_t rings_left;
    bool keeps_ring;
} spreading;

static void judge_ring(const hd_region *region, double sigma, spreading *s)
{
    double mean = s->count > 0 ? s->sum / s->count : 0;
    bool is_back = mean <= fmax(BACK_IN_SIGMAS * sigma, BACK_IN_HEIGHTS * region->height);
    bool follows_texture =
        mean < fmax(TEXTURE_IN_SIGMAS * sigma, TEXTURE_IN_HEIGHTS * region->height) &&
        mean >= s->before[1] * s->slowest_fall;
    *s = (spreading){.before = {mean, s->before[0]},
                     .slowest_fall = s->slowest_fall,
                     .rings_left = is_back || follows_texture ? 0 : s->rings_left - 1,
                     .keeps_ring = mean > 0 && !follows_texture};
}

/* Claims the free neighbours of the points from `first` on. */
static bool add_rings(const hd_map *map, size_t first, bool diagonals, spreading *all,
                      hd_region_set *regions)
{
    uint32_t around[HD_AROUND];
    for (size_t k = first, end = regions->point_count; k < end; k++) {
        uint32_t point = regions->points[k], label = regions->label[point];
        spreading *s = &all[label - 1];
        double sign = hd_kind_sign(regions->items[label - 1].kind);
        for (size_t n = s->rings_left ? hd_points_around(map, point, diagonals, around) : 0;
             n-- > 0;) {
            if (regions->label[around[n]] || isnan(map->z[around[n]]))
                continue;
            if (!claim(regions, around[n], label))
                return false;
            s->sum += sign * map->z[around[n]];
            s->count++;
        }
    }
    return true;
}

static void drop_refused_rings(size_t first, const spreading *all, hd_region_set *regions)
{
    size_t kept = first;
    for (size_t k = first; k < regions->point_count; k++) {
        uint32_t point = regions->points[k], index = regions->label[point] - 1;
        if (all[index].keeps_ring) {
            regions->points[kept++] = point;
            regions->items[index].count++;
        } else {
            regions->label[point] = 0;
        }
    }
    regions->point_count = kept;
}

/* The regions whose points start at `first`. */
static hd_status spread_from(hd_job *job, const hd_map *residual, double sigma, size_t first,
                             hd_region_set *regions)
{
    spreading *all = hd_alloc(regions->count, sizeof *all);
    if (!all)
        return hd_no_memory(job);
    /* A bell that is cut at half its height ends within two such radii more. */
    for (size_t r = 0; r < regions->count; r++) {
        double radius = sqrt((double)regions->items[r].count / M_PI);
        all[r] = (spreading){.before = {INFINITY, INFINITY},
                             .slowest_fall = exp(-2 / (radius + 1)),
                             .rings_left = 3 + (size_t)(2 * radius)};
    }
    bool has_memory = true;
    /* Diagonal steps in every other ring keep the rings nearly round. */
    for (size_t ring = 0; first < regions->point_count && has_memory; ring++) {
        size_t end = regions->point_count;
        has_memory = add_rings(residual, first, ring % 2, all, regions);
        for (size_t r = 0; r < regions->count; r++)
            if (all[r].rings_left > 0)
                judge_ring(&regions->items[r], sigma, &all[r]);
        drop_refused_rings(end, all, regions);
        first = end;
    }
    free(all);
    return has_memory ? hd_checkpoint(job) : hd_no_memory(job);
}

hd_status hd_spread_to_rims(hd_job *job, const hd_map *residual, double sigma,
                            hd_region_set *regions)
{
    return spread_from(job, residual, sigma, 0, regions);
}

/* Of the cores whose points start at `first`, keeps the upper parts and what reaches `always`. One
   whose count was set to 0 keeps nothing. */
static void trim_from(const hd_map *map, double always, size_t first, hd_region_set *regions)
{
    size_t kept = first;
    for (size_t k = first; k < regions->point_count; k++) {
        uint32_t point = regions->points[k];
        hd_region *region = &regions->items[regions->label[point] - 1];
        if (region->count > 0 &&
            fabs(map->z[point]) >= fmin(CORE_IN_HEIGHTS * region->height, always)) {
            regions->points[kept++] = point;
        } else {
            regions->label[point] = 0;
            region->count -= region->count > 0;
        }
    }
    regions->point_count = kept;
}

void hd_trim_cores(const hd_map *residual, double always, hd_region_set *regions)
{
    trim_from(residual, always, 0, regions);
}

static void refuse_low_at_edges(const hd_map *map, double border_seed, size_t first,
                                hd_region_set *regions)
{
    for (size_t k = first; k < regions->point_count; k++) {
        hd_region *region = &regions->items[regions->label[regions->points[k]] - 1];
        if (region->height < border_seed && hd_is_at_edge(map, regions->points[k]))
            region->count = 0;
    }
}

hd_status hd_find_outliers(hd_job *job, const hd_map *residual, double seed, double border_seed,
                           double sigma, hd_region_set *regions)
{
    hd_status status = start(job, residual, regions);
    for (int round = 0; round < OUTLIER_ROUNDS && status == HD_OK; round++) {
        size_t first = regions->point_count;
        status = add_cores(job, residual, seed, CORE_IN_SIGMAS * sigma, regions);
        if (status != HD_OK || regions->point_count == first)
            break;
        refuse_low_at_edges(residual, border_seed, first, regions);
        trim_from(residual, INFINITY, first, regions);
        status = spread_from(job, residual, sigma, first, regions);
    }
    if (status == HD_OK && regions->point_count > 0 &&
        (double)regions->point_count > MOST_COVERED * (double)hd_map_range(job, residual).measured)
        forget(regions);
    return status;
}

void hd_drop_regions(hd_region_set *regions, const bool *drops)
{
    size_t kept = 0;
    for (size_t k = 0; k < regions->point_count; k++) {
        uint32_t point = regions->points[k], index = regions->label[point] - 1;
        if (drops[index]) {
            regions->label[point] = 0;
            regions->items[index].count--;
        } else {
            regions->points[kept++] = point;
        }
    }
    regions->point_count = kept;
}

void hd_regions_clear(hd_region_set *regions)
{
    free(regions->items);
    free(regions->label);
    free(regions->points);
    *regions = (hd_region_set){0};
}

bool hd_is_at_edge(const hd_map *map, uint32_t point)
{
    uint32_t around[HD_AROUND];
    if (hd_points_around(map, point, false, around) < 4)
        return true;
    return isnan(map->z[around[0]] + map->z[around[1]] + map->z[around[2]] + map->z[around[3]]);
}

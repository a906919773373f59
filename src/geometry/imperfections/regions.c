#include "geometry/imperfections/regions.h"

#include <math.h>

#include "base/memory.h"

/* A ring is back at the reference within this share of the texture's σ, or of the region's height.
 */
static const double BACK_IN_SIGMAS = 0.15, BACK_IN_HEIGHTS = 0.002;

/* Rings that stay within this many σ and no longer approach the reference follow the texture. */
static const double TEXTURE_IN_SIGMAS = 1.5;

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

hd_status hd_find_cores(hd_job *job, const hd_map *residual, double seed, double core,
                        hd_region_set *regions)
{
    HD_ASSERT(core > 0 && seed >= core);
    size_t points = hd_map_points(residual);
    if (!regions->label && !(regions->label = hd_alloc_zero(points, sizeof *regions->label)))
        return hd_no_memory(job);
    for (size_t k = 0; k < regions->point_count; k++)
        regions->label[regions->points[k]] = 0;
    regions->count = regions->point_count = 0;
    for (size_t i = 0; i < points; i++)
        if (fabs(residual->z[i]) >= seed && !regions->label[i] &&
            !add_core(residual, (uint32_t)i, core, regions))
            return hd_no_memory(job);
    return hd_checkpoint(job);
}

typedef struct {
    double sum, count; /* of the newest ring */
    double before[2];  /* the means of the two rings before it */
    size_t rings_left;
    bool keeps_ring;
} spreading;

static void judge_ring(const hd_region *region, double sigma, spreading *s)
{
    double mean = s->count > 0 ? s->sum / s->count : 0;
    bool is_back = mean <= fmax(BACK_IN_SIGMAS * sigma, BACK_IN_HEIGHTS * region->height);
    bool follows_texture = mean < TEXTURE_IN_SIGMAS * sigma && mean >= s->before[1];
    *s = (spreading){.before = {mean, s->before[0]},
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

hd_status hd_spread_to_rims(hd_job *job, const hd_map *residual, double sigma,
                            hd_region_set *regions)
{
    spreading *all = hd_alloc(regions->count, sizeof *all);
    if (!all)
        return hd_no_memory(job);
    /* A bell that is cut at half its height ends within two such radii more. */
    for (size_t r = 0; r < regions->count; r++)
        all[r] = (spreading){.before = {INFINITY, INFINITY},
                             .rings_left =
                                 3 + (size_t)(2 * sqrt((double)regions->items[r].count / M_PI))};
    bool has_memory = true;
    /* Diagonal steps in every other ring keep the rings nearly round. */
    for (size_t first = 0, ring = 0; first < regions->point_count && has_memory; ring++) {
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

void hd_regions_clear(hd_region_set *regions)
{
    free(regions->items);
    free(regions->label);
    free(regions->points);
    *regions = (hd_region_set){0};
}

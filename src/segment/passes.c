#include "segment/passes.h"

#include <string.h>

#include "base/memory.h"

enum { CHUNK = 1024 };

/* Which stars are passes, in a form that compilers vectorise. */
typedef struct {
    uint32_t shift, needed;
} pass_rule;

/* A border point that drains to the virtual pit has a pass to each of its runs. */
static inline uint32_t passes_at(hd_star star, pass_rule rule)
{
    uint32_t runs = star >> rule.shift & 0xF;
    uint32_t drains = (~(star | star >> 16) & rule.needed) == 0 ? 1 : 0;
    return runs - (runs != 0 ? drains : 0);
}

/* Lists the passes among up to CHUNK points, and returns their number. */
static size_t find_points(const hd_star *stars, size_t points, pass_rule rule, uint16_t *found)
{
    uint8_t is_pass[CHUNK] = {0};
#pragma omp simd
    for (size_t i = 0; i < points; i++)
        is_pass[i] = passes_at(stars[i], rule) != 0 ? 1 : 0;
    size_t count = 0;
    for (size_t first = 0; first < points; first += 16) {
        uint64_t any[2];
        memcpy(any, is_pass + first, sizeof any);
        if (!(any[0] | any[1]))
            continue;
#pragma GCC unroll 16
        for (size_t i = 0; i < 16; i++) {
            found[count] = (uint16_t)(first + i);
            count += is_pass[first + i];
        }
    }
    return count;
}

/* hd_mesh_lowest() as a point, for the up to three members that most runs have, without a branch.
   Any further one, or a tie, takes the plain way. */
static inline size_t lowest_of_run(const hd_mesh *mesh, hd_side side, size_t point, unsigned run)
{
    unsigned second = run & (run - 1), third = second & (second - 1);
    size_t a = point + mesh->step[__builtin_ctz(run)];
    size_t b = point + mesh->step[__builtin_ctz(second ? second : run)];
    size_t c = point + mesh->step[__builtin_ctz(third ? third : run)];
    double sign = hd_side_sign(side);
    double za = sign * mesh->map->z[a], zb = sign * mesh->map->z[b], zc = sign * mesh->map->z[c];
    if ((third & (third - 1)) | ((za == zb) & (second != 0)) |
        (((za == zc) | (zb == zc)) & (third != 0)))
        return point + mesh->step[hd_mesh_lowest(mesh, side, point, run)];
    a ^= (a ^ b) & -(size_t)(zb < za);
    return a ^ ((a ^ c) & -(size_t)(zc < (zb < za ? zb : za)));
}

/* Writes a point's passes, for hills backwards, and returns their number. */
static inline unsigned passes_of(const hd_mesh *mesh, const hd_basins *basins, size_t point,
                                 hd_keyed *to)
{
    hd_side side = basins->side;
    const uint32_t *basin = basins->of_point;
    hd_star star = mesh->stars[point];
    bool drains_outside = basins->virtual_pit && hd_star_on_border(star);
    unsigned lower = hd_star_lower(star, side), drain = hd_star_drain(star, side);
    unsigned ring = hd_ring(lower, hd_mesh_bridges(mesh, star)), directions[4];
    hd_keyed pass = {hd_side_sign(side) * mesh->map->z[point], basin[point], 0};
    if (hd_star_runs(star, side) == 2 && !drains_outside) {
        pass.b = basin[lowest_of_run(mesh, side, point, lower & ~hd_run_around(ring, drain))];
        *to = pass;
        return 1;
    }
    unsigned count = hd_other_runs(mesh, side, point, ring, lower,
                                   drains_outside ? HD_STAYS : drain, directions);
    for (unsigned j = 0; j < count; j++) {
        pass.b = basin[point + mesh->step[directions[j]]];
        to[side == HD_DALES ? j : count - 1 - j] = pass;
    }
    return count;
}

/* Passes are too sparse for the processor to foresee the row that it has not read yet. */
static inline void prefetch_below(const hd_mesh *mesh, const hd_basins *basins, size_t point)
{
    size_t ahead = point + mesh->map->nx + 160;
    if (ahead + 8 < hd_map_points(mesh->map)) {
        __builtin_prefetch(mesh->map->z + ahead);
        __builtin_prefetch(mesh->map->z + ahead + 8);
        __builtin_prefetch(basins->of_point + ahead);
    }
}

bool hd_passes_find(const hd_mesh *mesh, const hd_basins *basins, size_t first, size_t end,
                    hd_pass_list *list)
{
    pass_rule rule = {16 * basins->side + 12, basins->virtual_pit ? HD_AXES : 0};
    size_t count = 0;
    for (; first < end; first += CHUNK) {
        uint16_t points[CHUNK + 1];
        size_t found = find_points(mesh->stars + first, end - first < CHUNK ? end - first : CHUNK,
                                   rule, points);
        if (!hd_reserve(&list->items, &list->capacity, count + 4 * found, sizeof *list->items))
            return false;
        for (size_t k = 0; k < found; k++) {
            prefetch_below(mesh, basins, first + points[k]);
            count += passes_of(mesh, basins, first + points[k], list->items + count);
        }
    }
    if (!hd_reserve(&list->spare, &list->spare_capacity, count, sizeof *list->spare))
        return false;
    /* The sort is stable, and for hills the later of two equal points is the lower. */
    for (size_t k = 0; basins->side == HD_HILLS && k < count / 2; k++) {
        hd_keyed early = list->items[k];
        list->items[k] = list->items[count - 1 - k];
        list->items[count - 1 - k] = early;
    }
    hd_sort_within(list->items, list->spare, list->count = count);
    return true;
}

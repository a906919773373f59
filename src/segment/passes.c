/* Most points are no pass, and which ones are cannot be predicted. So a chunk of stars is first
   turned into flags, by a loop that compilers vectorise, and the flags into a list of points. */
#include "segment/passes.h"

#include <string.h>

#include "base/memory.h"
#include "segment/bilinear.h"

enum { CHUNK = 1024, FLAGS_AT_ONCE = 16 };

/* A point has a pass to each run but the one that it drains through. One that lacks an edge of
   `needed` drains to the virtual pit instead, and so has a pass to every run. */
static inline uint32_t passes_at(hd_star star, hd_side side, unsigned needed)
{
    uint32_t runs = hd_star_runs(star, side);
    uint32_t own_runs = hd_star_lacks(star, needed) == 0 ? 1 : 0;
    return runs - (runs != 0 ? own_runs : 0);
}

static inline bool any_is_set(const uint8_t flags[FLAGS_AT_ONCE])
{
    uint64_t halves[2];
    _Static_assert(sizeof halves == FLAGS_AT_ONCE, "two words cover the flags");
    memcpy(halves, flags, sizeof halves);
    return (halves[0] | halves[1]) != 0;
}

/* Lists the passes among up to CHUNK points, and returns their number. Each point is written to
   the list but only a pass is counted, so `found` needs one item more. */
static size_t find_points(const hd_star *stars, size_t points, hd_side side, unsigned needed,
                          uint16_t *found)
{
    HD_ASSERT(points <= CHUNK);
    uint8_t is_pass[CHUNK] = {0};
#pragma omp simd
    for (size_t i = 0; i < points; i++)
        is_pass[i] = passes_at(stars[i], side, needed) != 0 ? 1 : 0;
    size_t count = 0;
    for (size_t first = 0; first < points; first += FLAGS_AT_ONCE) {
        if (!any_is_set(is_pass + first))
            continue;
#pragma GCC unroll 16
        for (size_t i = 0; i < FLAGS_AT_ONCE; i++) {
            found[count] = (uint16_t)(first + i);
            count += is_pass[first + i];
        }
    }
    return count;
}

/* hd_mesh_lowest() as a point, for the up to three members that most runs have, without a branch.
   The first member stands in for those that are missing. A fourth, or a tie, takes the plain way.
 */
static inline size_t lowest_of_run(const hd_mesh *mesh, hd_side side, size_t point, unsigned run)
{
    unsigned from_second = hd_without_first(run), from_third = hd_without_first(from_second);
    bool has_second = from_second != 0, has_third = from_third != 0;
    size_t a = point + mesh->step[hd_first_in(run)];
    size_t b = point + mesh->step[hd_first_in(has_second ? from_second : run)];
    size_t c = point + mesh->step[hd_first_in(has_third ? from_third : run)];
    double sign = hd_side_sign(side);
    double za = sign * mesh->map->z[a], zb = sign * mesh->map->z[b], zc = sign * mesh->map->z[c];
    bool second_ties = (za == zb) & has_second, third_ties = ((za == zc) | (zb == zc)) & has_third;
    if (hd_without_first(from_third) | second_ties | third_ties)
        return point + mesh->step[hd_mesh_lowest(mesh, side, point, run)];
    uint32_t lower_of_two = hd_either(zb < za, (uint32_t)b, (uint32_t)a);
    return hd_either(zc < (zb < za ? zb : za), (uint32_t)c, lower_of_two);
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
    unsigned ring = hd_ring(lower, hd_mesh_bridges(mesh, star)), directions[HD_MOST_RUNS];
    hd_keyed pass = {hd_side_sign(side) * mesh->map->z[point], basin[point], 0};
    if (hd_star_runs(star, side) == 2 && !drains_outside) {
        pass.b = basin[lowest_of_run(mesh, side, point, lower & ~hd_run_around(ring, drain))];
        *to = pass;
        return 1;
    }
    unsigned count = hd_other_runs(mesh, side, point, ring, lower,
                                   drains_outside ? HD_STAYS : drain, directions);
    HD_ASSERT(count == passes_at(star, side, hd_needed_edges(basins)));
    for (unsigned j = 0; j < count; j++) {
        pass.b = basin[point + mesh->step[directions[j]]];
        to[side == HD_DALES ? j : count - 1 - j] = pass;
    }
    return count;
}

/* Passes are too sparse for the processor to foresee the row that it has not read yet. */
static inline void prefetch_below(const hd_mesh *mesh, const hd_basins *basins, size_t point)
{
    enum { POINTS_AHEAD = 160, HEIGHTS_PER_LINE = 8 /* of the cache */ };
    size_t ahead = point + mesh->map->nx + POINTS_AHEAD;
    if (ahead + HEIGHTS_PER_LINE < hd_map_points(mesh->map)) {
        __builtin_prefetch(mesh->map->z + ahead);
        __builtin_prefetch(mesh->map->z + ahead + HEIGHTS_PER_LINE);
        __builtin_prefetch(basins->of_point + ahead);
    }
}

/* Both of these list the passes in the order of their points. */
static bool list_on_points(const hd_mesh *mesh, const hd_basins *basins, size_t first, size_t end,
                           hd_pass_list *list)
{
    hd_side side = basins->side;
    unsigned needed = hd_needed_edges(basins);
    size_t count = 0;
    for (; first < end; first += CHUNK) {
        uint16_t points[CHUNK + 1];
        size_t found = find_points(mesh->stars + first, end - first < CHUNK ? end - first : CHUNK,
                                   side, needed, points);
        if (!hd_reserve(&list->items, &list->capacity, count + HD_MOST_RUNS * found,
                        sizeof *list->items))
            return false;
        for (size_t k = 0; k < found; k++) {
            prefetch_below(mesh, basins, first + points[k]);
            count += passes_of(mesh, basins, first + points[k], list->items + count);
        }
    }
    list->count = count;
    return true;
}

/* A pass in a cell joins the basins of the low corners, or for hills of the high ones. */
static hd_keyed pass_in_cell(const hd_mesh *mesh, const hd_basins *basins, size_t point,
                             unsigned direction)
{
    size_t a = point, b = point + mesh->step[direction];
    if (basins->side == HD_HILLS) {
        a = point + mesh->step[hd_direction_turned(direction, -1)];
        b = point + mesh->step[hd_direction_turned(direction, 1)];
    }
    return (hd_keyed){hd_side_sign(basins->side) * hd_cell_pass_at(mesh, point, direction).z,
                      basins->of_point[a], basins->of_point[b]};
}

static bool list_with_cells(const hd_mesh *mesh, const hd_basins *basins, size_t first, size_t end,
                            hd_pass_list *list)
{
    list->count = 0;
    for (size_t point = first; point < end; point++) {
        unsigned cells = hd_cell_passes_of(mesh, point);
        bool is_pass = passes_at(mesh->stars[point], basins->side, hd_needed_edges(basins)) > 0;
        if (!cells && !is_pass)
            continue;
        size_t most = list->count + HD_MOST_RUNS;
        if (!hd_reserve(&list->items, &list->capacity, most, sizeof *list->items))
            return false;
        if (is_pass)
            list->count += passes_of(mesh, basins, point, list->items + list->count);
        for (; cells; cells = hd_without_first(cells))
            list->items[list->count++] = pass_in_cell(mesh, basins, point, hd_first_in(cells));
        HD_ASSERT(list->count <= most);
    }
    return true;
}

bool hd_passes_find(const hd_mesh *mesh, const hd_basins *basins, size_t first, size_t end,
                    hd_pass_list *list)
{
    hd_side side = basins->side;
    if (mesh->kind == HD_MESH_BILINEAR ? !list_with_cells(mesh, basins, first, end, list)
                                       : !list_on_points(mesh, basins, first, end, list))
        return false;
    size_t count = list->count;
    if (!hd_reserve(&list->spare, &list->spare_capacity, count, sizeof *list->spare))
        return false;
    /* The sort is stable, and for hills the later of two equal points is the lower. */
    for (size_t k = 0; side == HD_HILLS && k < count / 2; k++) {
        hd_keyed early = list->items[k];
        list->items[k] = list->items[count - 1 - k];
        list->items[count - 1 - k] = early;
    }
    hd_sort_within(list->items, list->spare, count);
    return true;
}

/* Paths are compressed within bands of rows that fit the cache, by one sweep each way.
   A path that leaves its band gets its exit as its goal (see links.h), and exits are resolved
   afterwards. Goals are numbered in one sequence: the basins, the virtual pit, the exits. */
#include "segment/basins.h"

#include <math.h>
#include <omp.h>

#include "base/memory.h"
#include "segment/links.h"

enum { BAND_POINTS = 1 << 16, LEAST_BAND_ROWS = 32 };

/* The kernels write up to a vector beyond the last end that they list. */
enum { SLACK = 16 };

typedef struct {
    const hd_mesh *mesh;
    hd_basins *basins;
    const hd_link_kernels *kernels;
    size_t band_points, bands;
    uint32_t *first_pit; /* of each band */
    /* For the top and the bottom row of each band, the point that each column drains to if that
       lies in another band. The goal of exit e is first_exit + e. */
    uint32_t *exits, first_exit;
} drainage;

static size_t band_end(const drainage *all, size_t band)
{
    size_t end = (band + 1) * all->band_points, n = hd_map_points(all->mesh->map);
    return end < n ? end : n;
}

static uint32_t count_pits(const drainage *all, size_t band)
{
    hd_side side = all->basins->side;
    unsigned needed = hd_needed_edges(all->basins);
    const hd_star *stars = all->mesh->stars;
    uint32_t count = 0;
    size_t end = band_end(all, band);
#pragma omp simd reduction(+ : count)
    for (size_t i = band * all->band_points; i < end; i++)
        count += hd_star_is_pit(stars[i], side, needed) ? 1 : 0;
    return count;
}

/* The exit by which point i of a band of `count` points leaves it, in the direction `drain`. */
static size_t exit_of(size_t nx, size_t band, size_t count, size_t i, unsigned drain)
{
    bool at_bottom = drain > HD_W;
    size_t row = 2 * band + (at_bottom ? 1 : 0), column = at_bottom ? i + nx - count : i;
    HD_ASSERT(drain != HD_E && drain != HD_W && column < nx);
    return row * nx + column;
}

static const hd_link_kernels *kernels_for(hd_isa isa)
{
#if defined(__x86_64__)
    if (isa == HD_ISA_AVX512)
        return &hd_links_avx512;
#endif
    (void)isa;
    return &hd_links_portable;
}

/* `ends` has an item for each of the band's points, and SLACK more. */
static void drain_band(const drainage *all, size_t band, uint32_t *ends)
{
    const hd_mesh *mesh = all->mesh;
    hd_basins *basins = all->basins;
    size_t first = band * all->band_points, count = band_end(all, band) - first;
    size_t nx = mesh->map->nx;
    uint32_t *goal = basins->of_point + first;
    hd_links links = {.stars = mesh->stars + first,
                      .count = (uint32_t)count,
                      .side = basins->side,
                      .needed = hd_needed_edges(basins),
                      .goal = goal,
                      .ends = ends};
    for (int d = 0; d < HD_DIRECTIONS; d++)
        links.step[d] = (uint32_t)mesh->step[d];
    uint32_t whole = all->kernels->link(&links, 0, links.count);
    hd_links_portable.link(&links, whole, links.count);

    uint32_t pit = all->first_pit[band];
    for (size_t k = 0; k < links.found; k++) {
        size_t i = links.ends[k], point = first + i;
        unsigned drain = hd_star_drain(mesh->stars[point], basins->side);
        if (drain == HD_OUTSIDE) {
            goal[i] = HD_NONE;
        } else if (basins->virtual_pit && hd_star_on_border(mesh->stars[point])) {
            goal[i] = basins->count;
        } else if (drain == HD_STAYS) {
            basins->pit[pit] = (uint32_t)point;
            basins->bottom[pit] = hd_side_sign(basins->side) * mesh->map->z[point];
            goal[i] = pit++;
        } else {
            size_t exit = exit_of(nx, band, count, i, drain);
            all->exits[exit] = (uint32_t)(point + mesh->step[drain]);
            goal[i] = all->first_exit + (uint32_t)exit;
        }
    }
    HD_ASSERT(pit == (band + 1 < all->bands ? all->first_pit[band + 1] : basins->count));
    hd_links_portable.follow(goal, whole, links.count);
    all->kernels->follow(goal, 0, whole);
}

/* Replaces each exit's point by the basin in which its path ends. */
static void resolve_exits(const drainage *all, size_t count)
{
    uint32_t *exits = all->exits, first = all->first_exit;
    for (size_t e = 0; e < count; e++)
        if (exits[e] != HD_NONE)
            exits[e] = all->basins->of_point[exits[e]];
    for (size_t e = 0; e < count; e++) {
        uint32_t basin = exits[e];
        if (basin == HD_NONE)
            continue;
        while (basin >= first)
            basin = exits[basin - first];
        /* Every exit on the way gets the answer too. */
        for (uint32_t at = first + (uint32_t)e, next; at >= first; at = next) {
            next = exits[at - first];
            exits[at - first] = basin;
        }
    }
}

static hd_status drain_points(hd_job *job, drainage *all)
{
    hd_basins *basins = all->basins;
    size_t n = hd_map_points(all->mesh->map), exits = 2 * all->bands * all->mesh->map->nx;
    int threads = hd_team_for(job, all->bands);
#pragma omp parallel for num_threads(threads)
    for (size_t band = 0; band < all->bands; band++)
        all->first_pit[band] = count_pits(all, band);
    for (size_t band = 0; band < all->bands; band++) {
        uint32_t pits = all->first_pit[band];
        all->first_pit[band] = basins->count;
        basins->count += pits;
    }
    all->first_exit = basins->count + 1;
    HD_ASSERT(all->first_exit + exits <= HD_LINK);
    all->exits = hd_alloc(exits, sizeof *all->exits);
    basins->of_point = hd_alloc(n, sizeof *basins->of_point);
    basins->pit = hd_alloc(basins->count + 1, sizeof *basins->pit);
    basins->bottom = hd_alloc(basins->count + 1, sizeof *basins->bottom);
    size_t each = all->band_points + SLACK;
    uint32_t *ends = hd_alloc((size_t)threads, each * sizeof *ends);
    if (!all->exits || !basins->of_point || !basins->pit || !basins->bottom || !ends) {
        free(ends);
        return hd_no_memory(job);
    }
    basins->pit[basins->count] = HD_NONE;
    basins->bottom[basins->count] = -INFINITY;
    for (size_t e = 0; e < exits; e++)
        all->exits[e] = HD_NONE;
#pragma omp parallel for num_threads(threads) schedule(guided)
    for (size_t band = 0; band < all->bands; band++)
        if (!hd_is_cancelled(job))
            drain_band(all, band, ends + (size_t)omp_get_thread_num() * each);
    free(ends);
    if (hd_is_cancelled(job))
        return hd_checkpoint(job);

    resolve_exits(all, exits);
#pragma omp parallel for num_threads(threads)
    for (size_t band = 0; band < all->bands; band++) {
        uint32_t *goal = basins->of_point + band * all->band_points, least = all->first_exit;
        size_t points = band_end(all, band) - band * all->band_points;
        size_t done = all->kernels->resolve(goal, points, least, (uint32_t)exits, all->exits);
        hd_links_portable.resolve(goal + done, points - done, least, (uint32_t)exits, all->exits);
    }
    return HD_OK;
}

size_t hd_band_rows(const hd_map *map)
{
    size_t rows = BAND_POINTS / map->nx > LEAST_BAND_ROWS ? BAND_POINTS / map->nx : LEAST_BAND_ROWS;
    return rows < map->ny ? rows : map->ny;
}

hd_status hd_basins_find(hd_job *job, const hd_mesh *mesh, hd_side side, bool virtual_pit,
                         hd_basins *basins)
{
    size_t nx = mesh->map->nx, ny = mesh->map->ny;
    size_t rows = hd_band_rows(mesh->map);
    *basins = (hd_basins){.side = side, .virtual_pit = virtual_pit};
    drainage all = {mesh, basins, kernels_for(job->isa), rows * nx, (ny + rows - 1) / rows, NULL,
                    NULL, 0};
    all.first_pit = hd_alloc(all.bands, sizeof *all.first_pit);
    hd_status status = all.first_pit ? drain_points(job, &all) : hd_no_memory(job);
    free(all.first_pit);
    free(all.exits);
    if (status != HD_OK)
        hd_basins_clear(basins);
    return status;
}

void hd_basins_clear(hd_basins *basins)
{
    free(basins->of_point);
    free(basins->pit);
    free(basins->bottom);
    *basins = (hd_basins){0};
}

/* Paths are compressed within bands of rows that fit the cache, by sweeps without a branch.
   A path that leaves its band gets the label of its exit, and exits are resolved afterwards. */
#include "network/basins.h"

#include <math.h>
#include <omp.h>

#include "base/memory.h"

enum { BAND_POINTS = 1 << 16, LEAST_BAND_ROWS = 16 };

typedef struct {
    const hd_mesh *mesh;
    hd_basins *basins;
    size_t band_points, bands;
    uint32_t *first_pit; /* of each band */
    /* For the top and the bottom row of each band, the point that each column drains to if that
       lies in another band. The label of exit e is first_exit + e. */
    uint32_t *exits, first_exit;
} labelling;

static size_t band_end(const labelling *all, size_t band)
{
    size_t end = (band + 1) * all->band_points, n = hd_map_points(all->mesh->map);
    return end < n ? end : n;
}

static uint32_t count_pits(const labelling *all, size_t band)
{
    hd_side side = all->basins->side;
    unsigned needed = all->basins->virtual_pit ? HD_AXES : 0;
    const hd_star *stars = all->mesh->stars;
    uint32_t count = 0;
    size_t end = band_end(all, band);
#pragma omp simd reduction(+ : count)
    for (size_t i = band * all->band_points; i < end; i++)
        count += (uint32_t)(hd_star_drain(stars[i], side) == HD_STAYS) &
                 (uint32_t)((hd_star_edges(stars[i]) & needed) == needed);
    return count;
}

/* Points each point of the band at the next on its path, and lists those where a path ends. */
static size_t link_band(const labelling *all, size_t first, size_t count, uint32_t *next,
                        uint32_t *ends)
{
    hd_side side = all->basins->side;
    unsigned needed = all->basins->virtual_pit ? HD_AXES : 0;
    const hd_star *stars = all->mesh->stars + first;
    uint32_t step[16] = {0};
    for (int d = 0; d < 8; d++)
        step[d] = (uint32_t)all->mesh->step[d];
    size_t found = 0;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t to = i + step[hd_star_drain(stars[i], side)];
        to = to < count && (hd_star_edges(stars[i]) & needed) == needed ? to : i;
        next[i] = to;
        ends[found] = i;
        found += to == i;
    }
    return found;
}

/* Each sweep at least halves every path, and finishes the stretches that run against it. */
static void compress(uint32_t *next, size_t count)
{
    for (uint32_t changed = 1; changed;) {
        for (size_t i = 0; i < count; i++)
            next[i] = next[next[i]];
        changed = 0;
        for (size_t i = count; i-- > 0;) {
            uint32_t near = next[next[i]], far = next[near];
            next[i] = far;
            changed |= near ^ far;
        }
    }
}

static void label_band(const labelling *all, size_t band, uint32_t *room)
{
    const hd_mesh *mesh = all->mesh;
    hd_basins *basins = all->basins;
    size_t first = band * all->band_points, count = band_end(all, band) - first;
    size_t nx = mesh->map->nx;
    uint32_t *next = room, *ends = room + all->band_points, *label = basins->of_point + first;
    size_t found = link_band(all, first, count, next, ends);
    compress(next, count);

    uint32_t pit = all->first_pit[band];
    for (size_t k = 0; k < found; k++) {
        size_t i = ends[k], point = first + i;
        unsigned drain = hd_star_drain(mesh->stars[point], basins->side);
        if (drain == HD_OUTSIDE) {
            label[i] = HD_NONE;
        } else if (basins->virtual_pit && hd_star_on_border(mesh->stars[point])) {
            label[i] = basins->count;
        } else if (drain == HD_STAYS) {
            basins->pit[pit] = (uint32_t)point;
            basins->bottom[pit] = hd_side_sign(basins->side) * mesh->map->z[point];
            label[i] = pit++;
        } else {
            size_t exit = (2 * band + (drain > HD_W)) * nx + i % nx;
            all->exits[exit] = (uint32_t)(point + mesh->step[drain]);
            label[i] = all->first_exit + (uint32_t)exit;
        }
    }
    for (size_t i = 0; i < count; i++)
        label[i] = label[next[i]];
}

/* Replaces each exit's point by the basin in which its path ends. */
static void resolve_exits(const labelling *all, size_t count)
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
        for (uint32_t at = first + (uint32_t)e, next; at >= first; at = next) {
            next = exits[at - first];
            exits[at - first] = basin;
        }
    }
}

static hd_status label_points(hd_job *job, labelling *all)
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
    all->exits = hd_alloc(exits, sizeof *all->exits);
    basins->of_point = hd_alloc(n, sizeof *basins->of_point);
    basins->pit = hd_alloc(basins->count + 1, sizeof *basins->pit);
    basins->bottom = hd_alloc(basins->count + 1, sizeof *basins->bottom);
    uint32_t *room = hd_alloc((size_t)threads * 2, all->band_points * sizeof *room);
    if (!all->exits || !basins->of_point || !basins->pit || !basins->bottom || !room) {
        free(room);
        return hd_no_memory(job);
    }
    basins->pit[basins->count] = HD_NONE;
    basins->bottom[basins->count] = -INFINITY;
    for (size_t e = 0; e < exits; e++)
        all->exits[e] = HD_NONE;
#pragma omp parallel for num_threads(threads) schedule(dynamic, 8)
    for (size_t band = 0; band < all->bands; band++)
        label_band(all, band, room + (size_t)omp_get_thread_num() * 2 * all->band_points);
    free(room);

    resolve_exits(all, exits);
    uint32_t *label = basins->of_point, first_exit = all->first_exit;
#pragma omp parallel for num_threads(threads)
    for (size_t i = 0; i < n; i++)
        if (label[i] >= first_exit && label[i] != HD_NONE)
            label[i] = all->exits[label[i] - first_exit];
    return HD_OK;
}

hd_status hd_basins_find(hd_job *job, const hd_mesh *mesh, hd_side side, bool virtual_pit,
                         hd_basins *basins)
{
    size_t nx = mesh->map->nx, ny = mesh->map->ny;
    size_t rows = BAND_POINTS / nx > LEAST_BAND_ROWS ? BAND_POINTS / nx : LEAST_BAND_ROWS;
    rows = rows < ny ? rows : ny;
    *basins = (hd_basins){.side = side, .virtual_pit = virtual_pit};
    labelling all = {mesh, basins, rows * nx, (ny + rows - 1) / rows, NULL, NULL, 0};
    all.first_pit = hd_alloc(all.bands, sizeof *all.first_pit);
    hd_status status = all.first_pit ? label_points(job, &all) : hd_no_memory(job);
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

/* Points that are passes among all eight neighbours pin the diagonals on which their lines start.
   Other cells are first split through their lowest corner, which suits courses; those that no
   course uses then flip to their highest corner, which suits ridges. */
#include "segment/guilbert.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "segment/passes.h"

typedef struct {
    hd_mesh *mesh;
    uint8_t *cells;
    uint8_t *starts; /* by point: the directions in which a pass's lines start; later, `traced` */
} triangulation;

/* The cell that a diagonal direction crosses. */
static size_t cell_towards(const hd_mesh *mesh, size_t point, unsigned d)
{
    HD_ASSERT(hd_in_set(HD_DIAGONALS, d));
    bool westward = d == HD_NW || d == HD_SW, northward = d == HD_NE || d == HD_NW;
    return point - (westward ? 1 : 0) - (northward ? mesh->map->nx : 0);
}

static void pin(const triangulation *all, size_t point, unsigned directions)
{
    for (unsigned d = HD_NE; d < HD_DIRECTIONS; d += 2)
        if (hd_in_set(directions, d))
            all->cells[cell_towards(all->mesh, point, d)] =
                HD_PINNED | (d == HD_NW || d == HD_SE ? HD_FALLING : 0);
}

/* The steepest direction of each run of higher and of lower neighbours; none unless the point is
   a pass. The directions of `dropped` are no neighbours. The stars are those of `eight`. */
static unsigned line_starts(const hd_mesh *mesh, size_t point, unsigned dropped)
{
    hd_star star = mesh->stars[point];
    unsigned starts = 0;
    if (hd_star_edges(star) != HD_ALL_DIRECTIONS)
        return 0;
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        unsigned left = hd_star_lower(star, side) & ~dropped, ring = hd_ring(left, dropped);
        if (hd_run_starts(ring) < 2)
            return 0;
        while (left) {
            unsigned run = hd_run_around(ring, hd_first_in(left));
            starts |= hd_set_of(hd_mesh_steepest(mesh, side, point, run & left));
            left &= ~run;
        }
    }
    return starts;
}

/* Whether a line starts on the other diagonal of the cell in the direction d. Its ends are the
   neighbours to the right and to the left of d, and each looks at the other across d. */
static inline bool starts_across(const triangulation *all, size_t point, unsigned d)
{
    size_t right = point + all->mesh->step[hd_direction_turned(d, -1)];
    size_t left = point + all->mesh->step[hd_direction_turned(d, 1)];
    return hd_in_set(all->starts[right], hd_direction_turned(d, 2)) ||
           hd_in_set(all->starts[left], hd_direction_turned(d, -2));
}

/* The diagonal starts of a pass that a neighbour's starts cross. */
static unsigned crossed_starts(const triangulation *all, size_t point)
{
    unsigned crossed = 0;
    for (unsigned d = HD_NE; d < HD_DIRECTIONS; d += 2)
        if (hd_in_set(all->starts[point], d) && starts_across(all, point, d))
            crossed |= hd_set_of(d);
    return crossed;
}

/* Where starts cross, the lower pass keeps its own; the higher gives way, and may then be no pass.
 */
static hd_status resolve_crossings(hd_job *job, const triangulation *all)
{
    size_t n = hd_map_points(all->mesh->map), count = 0, capacity = 0;
    hd_keyed *passes = NULL;
    hd_status status = HD_OK;
    for (size_t point = 0; point < n && status == HD_OK; point++) {
        if (!(all->starts[point] & HD_DIAGONALS) || !crossed_starts(all, point))
            continue;
        if (hd_reserve(&passes, &capacity, count + 1, sizeof *passes))
            passes[count++] = (hd_keyed){all->mesh->map->z[point], (uint32_t)point, 0};
        else
            status = hd_no_memory(job);
    }
    if (status == HD_OK && count > 0)
        status = hd_sort_keyed(job, &passes, count);
    for (size_t k = 0; k < count && status == HD_OK && !hd_is_cancelled_at(job, k); k++) {
        size_t point = passes[count - 1 - k].a;
        unsigned dropped = 0, crossed = crossed_starts(all, point);
        while (crossed) {
            HD_ASSERT(!(dropped & crossed));
            dropped |= crossed;
            all->starts[point] = (uint8_t)line_starts(all->mesh, point, dropped);
            crossed = crossed_starts(all, point);
        }
    }
    free(passes);
    return status;
}

static inline size_t lower_of(const double *z, hd_side side, size_t a, size_t b)
{
    return hd_is_lower(z, side, a, b) ? a : b;
}

/* Splits each cell that is not pinned through the corner that `side` sees as its lowest. */
static void split_cells(const hd_job *job, const triangulation *all, hd_side side)
{
    const hd_map *map = all->mesh->map;
    const double *z = map->z;
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(map)))
    for (size_t y = 1; y < map->ny; y++) {
        for (size_t a = (y - 1) * map->nx; a + 1 < y * map->nx; a++) {
            size_t b = a + 1, c = a + map->nx, d = c + 1;
            bool falling = isnan(z[b] + z[c]) ||
                           (!isnan(z[a] + z[d]) &&
                            hd_is_lower(z, side, lower_of(z, side, a, d), lower_of(z, side, b, c)));
            if (!(all->cells[a] & HD_PINNED))
                all->cells[a] = falling ? HD_FALLING : 0;
        }
    }
}

/* Corrects the lines of every pass, and with `pinning` pins the diagonals that they start on. */
static void trace_lines(const hd_job *job, const triangulation *all, hd_side side, bool pinning)
{
    const hd_mesh *mesh = all->mesh;
    for (size_t point = 0; point < hd_map_points(mesh->map) && !hd_is_cancelled_at(job, point);
         point++) {
        hd_star star = mesh->stars[point];
        if (hd_star_runs(star, side) < 2)
            continue;
        unsigned lower = hd_star_lower(star, side), directions[HD_MOST_RUNS];
        unsigned count =
            hd_other_runs(mesh, side, point, hd_ring(lower, hd_mesh_bridges(mesh, star)), lower,
                          hd_star_drain(star, side), directions);
        hd_correct_drift(mesh, side, point, all->starts);
        for (unsigned k = 0; k < count; k++) {
            hd_correct_drift(mesh, side, point + mesh->step[directions[k]], all->starts);
            pin(all, point, pinning ? hd_set_of(directions[k]) : 0);
        }
    }
}

/* Pins the diagonals of the courses, and those of saddle cells: flipping one of these would move
   a pass, and could remove a peak or add a pit. */
static void pin_drainage(const triangulation *all)
{
    const hd_mesh *mesh = all->mesh;
    const unsigned east_and_south = hd_set_of(HD_E) | hd_set_of(HD_S),
                   west_and_north = hd_set_of(HD_W) | hd_set_of(HD_N);
    for (size_t point = 0; point < hd_map_points(mesh->map); point++) {
        hd_star star = mesh->stars[point];
        if (all->starts[point])
            pin(all, point, hd_set_of(hd_star_drain(star, HD_DALES)));
        for (hd_side side = HD_DALES; side <= HD_HILLS; side++)
            if ((hd_star_lower(star, side) & east_and_south) == east_and_south &&
                (hd_star_lower(mesh->stars[point + mesh->step[HD_SE]], side) & west_and_north) ==
                    west_and_north)
                all->cells[point] |= HD_PINNED;
    }
}

static hd_status triangulate(hd_job *job, const triangulation *all)
{
    hd_mesh *mesh = all->mesh, eight = *mesh;
    size_t n = hd_map_points(mesh->map);
    eight.kind = HD_MESH_EIGHT;
    hd_status status = hd_mesh_classify(job, &eight, NULL);
    if (status != HD_OK)
        return status;
#pragma omp parallel for num_threads(hd_threads_for(job, n)) schedule(dynamic)
    for (size_t k = 0; k < HD_PARTS; k++)
        for (size_t i = hd_part(n, k), end = hd_is_cancelled(job) ? 0 : hd_part(n, k + 1); i < end;
             i++)
            all->starts[i] = (uint8_t)line_starts(mesh, i, 0);
    status = hd_checkpoint(job);
    if (status == HD_OK)
        status = resolve_crossings(job, all);
    if (status != HD_OK)
        return status;
    for (size_t point = 0; point < n; point++)
        pin(all, point, all->starts[point]);

    split_cells(job, all, HD_DALES);
    status = hd_mesh_classify(job, mesh, all->cells);
    if (status != HD_OK)
        return status;
    memset(all->starts, 0, n);
    trace_lines(job, all, HD_DALES, true);
    pin_drainage(all);

    split_cells(job, all, HD_HILLS);
    status = hd_mesh_classify(job, mesh, all->cells);
    if (status != HD_OK)
        return status;
    memset(all->starts, 0, n);
    trace_lines(job, all, HD_DALES, false);
    trace_lines(job, all, HD_HILLS, false);
    return hd_checkpoint(job);
}

hd_status hd_guilbert_mesh(hd_job *job, hd_mesh *mesh)
{
    size_t n = hd_map_points(mesh->map);
    triangulation all = {mesh, hd_alloc_zero(n, 1), hd_alloc(n, 1)};
    hd_status status = all.cells && all.starts ? triangulate(job, &all) : hd_no_memory(job);
    free(all.cells);
    free(all.starts);
    return status;
}

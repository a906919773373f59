/* From the segmentation to the graph.
 *
 * A multiple pass is split like a fan: each of its simple passes joins the run that the point
 * drains through to one other run. So every course that reaches the point can go on as it drains,
 * and the network's dales are the segmentation's.
 */
#include <limits.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "network/graph.h"
#include "segment/passes.h"

typedef struct {
    const hd_segmentation *segmentation;
    const hd_mesh *mesh;
    hd_graph *graph;
    uint32_t real_passes;
    uint32_t *first_pass; /* by point; set only at passes */
    uint32_t *coast;      /* for each island, the point where its walk round the rim starts */
    uint32_t islands;
} extraction;

static const hd_shift NO_SHIFT = {NAN, NAN};

/* The second course of each simple pass at a point. On the border, the virtual pit is a lower
   neighbour in every direction that leaves the field. */
static unsigned split_pass(const hd_mesh *mesh, size_t point, unsigned directions[HD_MOST_RUNS])
{
    hd_star star = mesh->stars[point];
    unsigned lower = hd_star_lower(star, HD_DALES), outside = hd_star_lacks(star, HD_AXES);
    unsigned ring = hd_ring(lower | outside, hd_mesh_bridges(mesh, star)), count = 0;
    unsigned drain = hd_heading(hd_closed_drain(star));
    outside &= ~hd_run_around(ring, drain);
    while (outside) {
        unsigned direction = hd_first_in(outside), run = hd_run_around(ring, direction);
        directions[count++] = direction | HD_LEAVES;
        outside &= ~run;
        lower &= ~run;
    }
    return count + hd_other_runs(mesh, HD_DALES, point, ring, lower, drain, directions + count);
}

/* Runs of higher and of lower neighbours alternate, and the higher ones are already counted. */
static unsigned multiplicity(hd_star star)
{
    unsigned runs = hd_star_runs(star, HD_HILLS);
    return runs - (runs > 0 ? 1 : 0);
}

static void set_pass(const extraction *all, uint32_t pass, size_t point, unsigned direction,
                     hd_cell_pass place)
{
    const hd_basins *dales = &all->segmentation->basins[HD_DALES];
    hd_graph *graph = all->graph;
    graph->passes.point[pass] = (uint32_t)point;
    graph->passes.z[pass] = place.z;
    graph->passes.direction[pass] = (uint8_t)direction;
    if (graph->passes.may_be_in_cells)
        graph->passes.shift[pass] = place.shift;
    uint32_t *origin = graph->origin + hd_edge_of(pass, HD_FIRST_COURSE);
    origin[HD_FIRST_COURSE] = dales->of_point[point];
    origin[HD_SECOND_COURSE] =
        direction & HD_LEAVES ? dales->count : dales->of_point[point + all->mesh->step[direction]];
    origin[HD_FIRST_RIDGE] = origin[HD_SECOND_RIDGE] = HD_NONE;
}

static void list_passes(const extraction *all, size_t first, size_t end, uint32_t pass)
{
    const hd_mesh *mesh = all->mesh;
    bool is_bilinear = mesh->kind == HD_MESH_BILINEAR;
    for (size_t point = first; point < end; point++) {
        unsigned cells = is_bilinear ? hd_cell_passes_of(mesh, point) : 0;
        if (multiplicity(mesh->stars[point]) == 0 && !cells)
            continue;
        unsigned directions[HD_MOST_RUNS];
        unsigned count = multiplicity(mesh->stars[point]) ? split_pass(mesh, point, directions) : 0;
        HD_ASSERT(count == multiplicity(mesh->stars[point]));
        all->first_pass[point] = pass;
        for (unsigned k = 0; k < count; k++)
            set_pass(all, pass++, point, directions[k],
                     (hd_cell_pass){mesh->map->z[point], NO_SHIFT});
        for (; cells; cells = hd_without_first(cells))
            set_pass(all, pass++, point, hd_first_in(cells),
                     hd_cell_pass_at(mesh, point, hd_first_in(cells)));
    }
}

static uint32_t count_passes(const hd_mesh *mesh, size_t first, size_t end)
{
    uint32_t count = 0;
#pragma omp simd reduction(+ : count)
    for (size_t i = first; i < end; i++)
        count += multiplicity(mesh->stars[i]);
    for (size_t i = first; mesh->kind == HD_MESH_BILINEAR && i < end; i++)
        count += (uint32_t)__builtin_popcount(hd_cell_passes_of(mesh, i));
    return count;
}

static void copy_extrema(const hd_basins *basins, const hd_merges *merges, hd_extrema *extrema)
{
    for (uint32_t i = 0; i < extrema->count; i++) {
        extrema->point[i] = basins->pit[i];
        extrema->z[i] = hd_side_sign(basins->side) * basins->bottom[i];
        extrema->wolf[i] = hd_wolf_depth(basins, merges, i);
    }
}

/* The courses round one pit, linked as they are found. */
typedef struct {
    uint32_t *next, first, last;
} ring;

static void ring_add(ring *courses, uint32_t edge)
{
    HD_ASSERT(hd_edge_side(edge) == HD_DALES);
    if (courses->first == HD_NONE)
        courses->first = edge;
    else
        courses->next[courses->last] = edge;
    courses->last = edge;
}

static void ring_close(const ring *courses)
{
    if (courses->first != HD_NONE)
        courses->next[courses->last] = courses->first;
}

/* A course of that pass at `point` whose second course leaves in `direction`. */
static uint32_t course_at(const extraction *all, size_t point, unsigned direction, unsigned slot)
{
    uint32_t pass = all->first_pass[point];
    while (hd_heading(all->graph->passes.direction[pass]) != direction)
        pass++;
    HD_ASSERT(pass < all->real_passes && all->graph->passes.point[pass] == point);
    return hd_edge_of(pass, slot);
}

/* Walks round the tree of courses that drain to `root`, from the direction after `last` to `last`,
 * and adds each course where it starts.
 *
 * A mesh edge with a course on it belongs to the tree if its upper end drains along it, and the
 * walk then goes over to its other end. Otherwise it is the first step of a pass's second course:
 * at its lower end that course joins the tree, and at its upper end the pass's first course does.
 * The same holds for the way over a pass in a cell, from one low corner to the other.
 */
static void walk_round_tree(const extraction *all, size_t root, unsigned last, ring *courses)
{
    const hd_line_mark *marks = all->graph->marks;
    size_t point = root;
    unsigned direction = last;
    do {
        direction = hd_direction_after(marks[point].courses, direction);
        if (hd_mark_drains_to(&marks[point], direction | HD_LEAVES))
            return;
        size_t other = point + all->mesh->step[direction];
        unsigned back = hd_direction_opposite(direction);
        hd_star star = all->mesh->stars[point];
        bool other_is_higher = hd_in_set(hd_star_lacks(star, HD_DIAGONALS), direction)
                                   ? hd_is_lower(all->mesh->map->z, HD_DALES, point, other)
                                   : hd_in_set(hd_star_lower(star, HD_HILLS), direction);
        bool in_tree = other_is_higher ? hd_mark_drains_to(&marks[other], back)
                                       : hd_mark_drains_to(&marks[point], direction);
        if (in_tree) {
            point = other;
            direction = back;
        } else if (other_is_higher) {
            ring_add(courses, course_at(all, other, back, HD_SECOND_COURSE));
        } else {
            ring_add(courses, course_at(all, point, direction, HD_FIRST_COURSE));
        }
    } while (point != root || direction != last);
}

/* `walked` has a bit for each point. */
static void set_walked(uint8_t *walked, size_t point)
{
    walked[point / CHAR_BIT] |= 1u << point % CHAR_BIT;
}

static bool is_walked(const uint8_t *walked, size_t point)
{
    return walked[point / CHAR_BIT] >> point % CHAR_BIT & 1;
}

/* Anticlockwise round the virtual pit is clockwise round an island. The walk goes from each
   direction that leaves the field to the next. `walked` notes those to the north. */
static void walk_round_island(const extraction *all, size_t start, uint8_t *walked, ring *courses)
{
    size_t point = start;
    unsigned out = HD_N;
    do {
        if (out == HD_N)
            set_walked(walked, point);
        const hd_line_mark *mark = &all->graph->marks[point];
        if (hd_mark_drains_to(mark, out | HD_LEAVES))
            walk_round_tree(all, point, out, courses);
        else if (hd_in_set(mark->courses, out))
            ring_add(courses, course_at(all, point, out, HD_SECOND_COURSE));
        unsigned edges = hd_star_edges(all->mesh->stars[point]);
        HD_ASSERT(hd_in_set(HD_AXES & ~edges, out));
        unsigned aslant = hd_direction_turned(out, -1), along = hd_direction_turned(out, -2);
        if (hd_in_set(edges, aslant)) { /* the coast turns left */
            point += all->mesh->step[aslant];
            out = hd_direction_turned(out, 2);
        } else if (hd_in_set(edges, along)) { /* it goes straight on */
            point += all->mesh->step[along];
        } else { /* it turns right, round this point */
            out = along;
        }
    } while (point != start || out != HD_N);
}

/* The virtual pass that joins an island to the first one. */
static uint32_t joining_pass(const extraction *all, uint32_t island)
{
    HD_ASSERT(island > 0 && island < all->islands);
    return all->real_passes + island - 1;
}

static void order_round_virtual_pit(const extraction *all, uint8_t *walked)
{
    ring courses = {all->graph->next, HD_NONE, HD_NONE};
    for (uint32_t island = 0, point = 0; island < all->islands; point++) {
        HD_ASSERT(point < hd_map_points(all->mesh->map));
        hd_star star = all->mesh->stars[point];
        if (hd_star_outside(star) || hd_in_set(hd_star_edges(star), HD_N) ||
            is_walked(walked, point))
            continue;
        if (island > 0)
            ring_add(&courses, hd_edge_of(joining_pass(all, island), HD_FIRST_COURSE));
        walk_round_island(all, point, walked, &courses);
        if (island > 0)
            ring_add(&courses, hd_edge_of(joining_pass(all, island), HD_SECOND_COURSE));
        all->coast[island++] = point;
    }
    ring_close(&courses);
}

static void order_round_pits(const extraction *all, uint32_t first, uint32_t end)
{
    const hd_graph *graph = all->graph;
    for (uint32_t pit = first; pit < end; pit++) {
        uint32_t point = graph->extrema[HD_DALES].point[pit];
        ring courses = {graph->next, HD_NONE, HD_NONE};
        walk_round_tree(all, point, hd_first_in(graph->marks[point].courses), &courses);
        ring_close(&courses);
    }
}

static uint32_t peak_above_coast(const extraction *all, uint32_t island)
{
    uint32_t point = all->coast[island];
    hd_place from = {point, hd_direction_before(all->graph->marks[point].courses, HD_NW)};
    return all->segmentation->basins[HD_HILLS]
        .of_point[hd_climb(all->mesh, all->graph->marks, from)];
}

static void join_islands(const extraction *all)
{
    hd_graph *graph = all->graph;
    uint32_t mainland = peak_above_coast(all, 0);
    for (uint32_t island = 1; island < all->islands; island++) {
        uint32_t pass = joining_pass(all, island);
        uint32_t *origin = graph->origin + hd_edge_of(pass, HD_FIRST_COURSE);
        graph->passes.point[pass] = HD_NONE;
        graph->passes.z[pass] = -INFINITY;
        graph->passes.direction[pass] = 0;
        if (graph->passes.may_be_in_cells)
            graph->passes.shift[pass] = NO_SHIFT;
        origin[HD_FIRST_COURSE] = origin[HD_SECOND_COURSE] = hd_virtual_pit(graph);
        origin[HD_FIRST_RIDGE] = mainland;
        origin[HD_SECOND_RIDGE] = peak_above_coast(all, island);
    }
}

/* The courses enclose one peak in each of their faces, so one ridge names it for all. */
static void find_peaks(const hd_job *job, const extraction *all)
{
    hd_graph *graph = all->graph;
    for (uint32_t first = HD_FIRST_RIDGE;
         first < HD_PASS_EDGES * all->real_passes && !hd_is_cancelled_at(job, first / 2);
         first += 2) {
        if (graph->origin[first] != HD_NONE)
            continue;
        hd_place at = hd_edge_start(graph, first);
        while (hd_line_advance(graph->marks, graph->step, HD_HILLS, &at))
            ;
        uint32_t peak = all->segmentation->basins[HD_HILLS].of_point[at.point];
        for (uint32_t ridge = first; ridge != HD_NONE; ridge = hd_edge_onward(graph, ridge, first))
            graph->origin[ridge] = peak;
    }
}

static void find_courses(const hd_job *job, const extraction *all, const uint32_t *starts)
{
    hd_graph *graph = all->graph;
    size_t n = hd_map_points(all->mesh->map);
#pragma omp parallel num_threads(hd_threads_for(job, n))
    {
#pragma omp for schedule(dynamic, 8)
        for (size_t k = 0; k < HD_PARTS; k++)
            if (!hd_is_cancelled(job))
                list_passes(all, hd_part(n, k), hd_part(n, k + 1), starts[k]);
#pragma omp master
        for (uint32_t pass = 0; pass < all->real_passes && !hd_is_cancelled_at(job, pass); pass++)
            hd_trace_courses(all->mesh, graph->marks, graph->passes.point[pass],
                             graph->passes.direction[pass]);
#pragma omp for schedule(dynamic)
        for (int side = 0; side < 2; side++)
            copy_extrema(&all->segmentation->basins[side], &all->segmentation->merges[side],
                         &graph->extrema[side]);
    }
}

/* Ridges write to other bytes of the marks than the walks read. */
static void find_ridges(const hd_job *job, const extraction *all, uint8_t *walked)
{
    hd_graph *graph = all->graph;
    size_t pits = hd_virtual_pit(graph);
#pragma omp parallel num_threads(hd_threads_for(job, hd_map_points(all->mesh->map)))
    {
#pragma omp master
        for (uint32_t k = 0; k < 2 * all->real_passes && !hd_is_cancelled_at(job, k); k++)
            hd_trace_ridge(all->mesh, graph->marks, hd_edge_start(graph, 2 * k + HD_FIRST_RIDGE));
#pragma omp single nowait
        order_round_virtual_pit(all, walked);
#pragma omp for schedule(dynamic)
        for (size_t k = HD_PARTS; k > 0; k--)
            if (!hd_is_cancelled(job))
                order_round_pits(all, (uint32_t)hd_part(pits, k - 1), (uint32_t)hd_part(pits, k));
    }
}

static hd_status extract(hd_job *job, const extraction *all, const uint32_t *starts,
                         uint8_t *walked)
{
    find_courses(job, all, starts);
    if (!hd_is_cancelled(job))
        find_ridges(job, all, walked);
    if (!hd_is_cancelled(job)) {
        hd_graph_link_ridges(all->graph);
        join_islands(all);
        find_peaks(job, all);
    }
    if (!hd_is_cancelled(job))
        hd_graph_link_ends(all->graph);
    return hd_checkpoint(job);
}

hd_status hd_graph_extract(hd_job *job, const hd_segmentation *segmentation, hd_graph **out)
{
    const hd_mesh *mesh = &segmentation->mesh;
    if (mesh->kind == HD_MESH_EIGHT)
        return hd_fail(job, HD_EINVAL,
                       "the mesh 'eight' is no single surface and has no network; use --mesh "
                       "steepest, guilbert or bilinear");
    size_t n = hd_map_points(mesh->map);
    uint32_t starts[HD_PARTS + 1] = {0};
#pragma omp parallel for num_threads(hd_threads_for(job, n))
    for (size_t k = 0; k < HD_PARTS; k++)
        starts[k + 1] = count_passes(mesh, hd_part(n, k), hd_part(n, k + 1));
    for (size_t k = 0; k < HD_PARTS; k++)
        starts[k + 1] += starts[k];

    uint32_t peaks = segmentation->basins[HD_HILLS].count;
    uint32_t islands = peaks - segmentation->merges[HD_HILLS].count;
    /* Euler's formula: on each island, pits + peaks = passes + 1 without the virtual pit. */
    HD_ASSERT(segmentation->basins[HD_DALES].count + peaks == starts[HD_PARTS] + islands);
    extraction all = {segmentation,
                      mesh,
                      NULL,
                      starts[HD_PARTS],
                      hd_alloc(n, sizeof(uint32_t)),
                      hd_alloc_zero(islands, sizeof(uint32_t)),
                      islands};
    uint8_t *walked = hd_alloc_zero(n / CHAR_BIT + 1, 1);
    hd_status status = all.first_pass && all.coast && walked ? HD_OK : hd_no_memory(job);
    if (status == HD_OK)
        status =
            hd_graph_new(job, mesh->map, segmentation->basins[HD_DALES].count + 1, peaks,
                         all.real_passes + islands - 1, mesh->kind == HD_MESH_BILINEAR, &all.graph);
    if (status == HD_OK)
        status = extract(job, &all, starts, walked);
    if (status == HD_OK)
        *out = all.graph;
    else
        hd_graph_free(all.graph);
    free(all.first_pass);
    free(all.coast);
    free(walked);
    return status;
}

/* From the segmentation to the graph.
 *
 * A multiple pass is split like a fan: each of its simple passes joins the run that the point
 * drains through to one other run. So every course that reaches the point can go on as it drains,
 * and the network's dales are the segmentation's.
 */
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

/* The second course of each simple pass at a point. On the border, the virtual pit is a lower
   neighbour in every direction that leaves the field. */
static unsigned split_pass(const hd_mesh *mesh, size_t point, unsigned directions[4])
{
    hd_star star = mesh->stars[point];
    unsigned lower = hd_star_lower(star, HD_DALES), outside = HD_AXES & ~hd_star_edges(star);
    unsigned ring = hd_ring(lower | outside, hd_mesh_bridges(mesh, star)), count = 0;
    unsigned drain = hd_closed_drain(star) & 7;
    for (outside &= ~hd_run_around(ring, drain); outside;) {
        unsigned direction = (unsigned)__builtin_ctz(outside), run = hd_run_around(ring, direction);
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
    return runs - (runs > 0);
}

static void list_passes(const extraction *all, size_t first, size_t end, uint32_t pass)
{
    const hd_mesh *mesh = all->mesh;
    const hd_basins *dales = &all->segmentation->basins[HD_DALES];
    hd_graph *graph = all->graph;
    for (size_t point = first; point < end; point++) {
        if (multiplicity(mesh->stars[point]) == 0)
            continue;
        unsigned directions[4], count = split_pass(mesh, point, directions);
        all->first_pass[point] = pass;
        for (unsigned k = 0; k < count; k++, pass++) {
            graph->passes.point[pass] = (uint32_t)point;
            graph->passes.z[pass] = mesh->map->z[point];
            graph->passes.direction[pass] = (uint8_t)directions[k];
            uint32_t *origin = graph->origin + 4 * (size_t)pass;
            origin[0] = dales->of_point[point];
            origin[2] = directions[k] & HD_LEAVES
                            ? dales->count
                            : dales->of_point[point + mesh->step[directions[k]]];
            origin[1] = origin[3] = HD_NONE;
        }
    }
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
    *(courses->first == HD_NONE ? &courses->first : &courses->next[courses->last]) = edge;
    courses->last = edge;
}

static void ring_close(const ring *courses)
{
    if (courses->first != HD_NONE)
        courses->next[courses->last] = courses->first;
}

static uint32_t pass_leaving(const extraction *all, size_t point, unsigned direction)
{
    uint32_t pass = all->first_pass[point];
    while ((all->graph->passes.direction[pass] & 7) != direction)
        pass++;
    return pass;
}

/* Walks round the tree of courses that drain to `root`, from the direction after `last` to `last`,
   and adds each course where it starts. */
static void walk_round_tree(const extraction *all, size_t root, unsigned last, ring *courses)
{
    const hd_line_mark *marks = all->graph->marks;
    size_t point = root;
    unsigned direction = last;
    do {
        direction = hd_direction_after(marks[point].courses, direction);
        unsigned drain = marks[point].drain;
        if (drain == 1 + (direction | HD_LEAVES))
            return;
        size_t other = point + all->mesh->step[direction];
        bool higher = hd_star_lower(all->mesh->stars[point], HD_HILLS) >> direction & 1;
        if (higher ? marks[other].drain == 1 + (direction ^ 4) : drain == 1 + direction) {
            point = other;
            direction ^= 4;
        } else if (higher) {
            ring_add(courses, 4 * pass_leaving(all, other, direction ^ 4) + 2);
        } else {
            ring_add(courses, 4 * pass_leaving(all, point, direction));
        }
    } while (point != root || direction != last);
}

/* Anticlockwise round the virtual pit is clockwise round an island. The walk goes from each
   direction that leaves the field to the next. `walked` notes those to the north. */
static void walk_round_island(const extraction *all, size_t start, uint8_t *walked, ring *courses)
{
    size_t point = start;
    unsigned out = HD_N;
    do {
        walked[point / 8] |= (out == HD_N) << point % 8;
        const hd_line_mark *mark = &all->graph->marks[point];
        if (mark->drain == 1 + (out | HD_LEAVES))
            walk_round_tree(all, point, out, courses);
        else if (mark->courses >> out & 1)
            ring_add(courses, 4 * pass_leaving(all, point, out) + 2);
        unsigned edges = hd_star_edges(all->mesh->stars[point]);
        unsigned aslant = (out + 7) & 7, along = (out + 6) & 7;
        if (edges >> aslant & 1) {
            point += all->mesh->step[aslant];
            out = (out + 2) & 7;
        } else if (edges >> along & 1) {
            point += all->mesh->step[along];
        } else {
            out = along;
        }
    } while (point != start || out != HD_N);
}

static void order_round_virtual_pit(const extraction *all, uint8_t *walked)
{
    ring courses = {all->graph->next, HD_NONE, HD_NONE};
    for (uint32_t island = 0, point = 0; island < all->islands; point++) {
        hd_star star = all->mesh->stars[point];
        if (hd_star_outside(star) || hd_star_edges(star) >> HD_N & 1 ||
            walked[point / 8] >> point % 8 & 1)
            continue;
        uint32_t joining = 4 * (all->real_passes + island - 1);
        if (island > 0)
            ring_add(&courses, joining);
        walk_round_island(all, point, walked, &courses);
        if (island > 0)
            ring_add(&courses, joining + 2);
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
        walk_round_tree(all, point, (unsigned)__builtin_ctz(graph->marks[point].courses), &courses);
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
        uint32_t pass = all->real_passes + island - 1, *origin = graph->origin + 4 * (size_t)pass;
        graph->passes.point[pass] = HD_NONE;
        graph->passes.z[pass] = -INFINITY;
        graph->passes.direction[pass] = 0;
        origin[0] = origin[2] = hd_virtual_pit(graph);
        origin[1] = mainland;
        origin[3] = peak_above_coast(all, island);
    }
}

/* The courses enclose one peak in each of their faces, so one ridge names it for all. */
static void find_peaks(const hd_job *job, const extraction *all)
{
    hd_graph *graph = all->graph;
    for (uint32_t first = 1; first < 4 * all->real_passes && !hd_is_cancelled_at(job, first / 2);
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
            hd_trace_ridge(all->mesh, graph->marks, hd_edge_start(graph, 2 * k + 1));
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
                       "steepest or guilbert");
    size_t n = hd_map_points(mesh->map);
    uint32_t starts[HD_PARTS + 1] = {0};
#pragma omp parallel for num_threads(hd_threads_for(job, n))
    for (size_t k = 0; k < HD_PARTS; k++) {
        uint32_t count = 0;
        size_t end = hd_part(n, k + 1);
#pragma omp simd reduction(+ : count)
        for (size_t i = hd_part(n, k); i < end; i++)
            count += multiplicity(mesh->stars[i]);
        starts[k + 1] = count;
    }
    for (size_t k = 0; k < HD_PARTS; k++)
        starts[k + 1] += starts[k];

    uint32_t peaks = segmentation->basins[HD_HILLS].count;
    uint32_t islands = peaks - segmentation->merges[HD_HILLS].count;
    extraction all = {segmentation,
                      mesh,
                      NULL,
                      starts[HD_PARTS],
                      hd_alloc(n, sizeof(uint32_t)),
                      hd_alloc_zero(islands, sizeof(uint32_t)),
                      islands};
    uint8_t *walked = hd_alloc_zero(n / 8 + 1, 1);
    hd_status status = all.first_pass && all.coast && walked ? HD_OK : hd_no_memory(job);
    if (status == HD_OK)
        status = hd_graph_new(job, mesh->map, segmentation->basins[HD_DALES].count + 1, peaks,
                              all.real_passes + islands - 1, &all.graph);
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

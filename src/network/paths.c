#include "network/paths.h"

#include "base/memory.h"

/* The removed passes form a tree on the extrema of each motif. Leaves are peeled off until only
   the surviving extremum is left; a leaf's one edge is the exclusive-or of all that it had. */
static void root_trees(const hd_graph *graph, hd_side side, uint32_t *way, uint32_t *degree)
{
    const hd_extrema *extrema = &graph->extrema[side];
    for (uint32_t edge = side; edge < hd_all_edges(graph); edge += 2) {
        if (graph->passes.removed[hd_edge_pass(edge)] == hd_removed_with(side)) {
            way[graph->origin[edge]] ^= edge;
            degree[graph->origin[edge]]++;
        }
    }
    for (uint32_t i = 0; i < extrema->count; i++) {
        for (uint32_t leaf = i; degree[leaf] == 1 && extrema->absorber[leaf] != HD_NONE;) {
            uint32_t beyond = hd_edge_opposite(way[leaf]);
            degree[leaf] = 0;
            leaf = graph->origin[beyond];
            way[leaf] ^= beyond;
            degree[leaf]--;
        }
    }
}

hd_status hd_paths_start(hd_job *job, const hd_graph *graph, hd_paths *paths)
{
    *paths = (hd_paths){.graph = graph};
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        uint32_t *degree = hd_alloc_zero(graph->extrema[side].count, sizeof *degree);
        paths->way[side] = hd_alloc_zero(graph->extrema[side].count, sizeof(uint32_t));
        paths->seen[side] = hd_alloc_zero(graph->nx, graph->ny);
        bool ready = degree && paths->way[side] && paths->seen[side];
        if (ready)
            root_trees(graph, side, paths->way[side], degree);
        free(degree);
        if (!ready) {
            hd_paths_clear(paths);
            return hd_no_memory(job);
        }
    }
    return HD_OK;
}

void hd_paths_clear(hd_paths *paths)
{
    for (int side = 0; side < 2; side++) {
        free(paths->way[side]);
        free(paths->seen[side]);
    }
    free(paths->path.places);
    free(paths->spare.places);
    *paths = (hd_paths){0};
}

static bool push(hd_path *path, hd_place place)
{
    if (!hd_reserve(&path->places, &path->capacity, path->count + 1, sizeof place))
        return false;
    path->places[path->count++] = place;
    return true;
}

static bool is_seen(const uint8_t *seen, hd_place place)
{
    return !hd_is_in_cell(place) && hd_in_set(seen[place.point], place.wedge);
}

/* Appends the line that an edge had before any contraction, up to a place in `seen`, if given. */
static bool append_original(const hd_graph *graph, uint32_t edge, const uint8_t *seen,
                            hd_path *path)
{
    hd_place at = hd_edge_start(graph, edge);
    uint32_t pass = hd_edge_pass(edge);
    bool in_cell = hd_pass_is_in_cell(graph, pass);
    if (!push(path, in_cell ? hd_place_in_cell(graph->passes.point[pass], pass) : at))
        return false;
    if (in_cell && hd_edge_slot(edge) != HD_SECOND_COURSE && !push(path, at))
        return false;
    if (hd_edge_slot(edge) == HD_SECOND_COURSE) {
        unsigned direction = graph->passes.direction[pass];
        if (direction & HD_LEAVES)
            return true;
        at.point += (uint32_t)graph->step[direction];
        if (!push(path, at))
            return false;
    }
    while (!(seen && is_seen(seen, at)) &&
           hd_line_advance(graph->marks, graph->step, hd_edge_side(edge), &at))
        if (!push(path, at))
            return false;
    return true;
}

/* Goes back from the path's end along `back`, without walking their common end twice. */
static bool turn_back(hd_path *path, hd_path *back)
{
    hd_place fork = path->places[path->count - 1];
    while (path->count > 0 && back->count > 0) {
        hd_place a = path->places[path->count - 1], b = back->places[back->count - 1];
        if (a.point != b.point || a.wedge != b.wedge)
            break;
        fork = a;
        path->count--;
        back->count--;
    }
    bool done = push(path, fork);
    while (done && back->count > 0)
        done = push(path, back->places[--back->count]);
    return done;
}

/* Whether the path's last place on the grid, other than its start, has been seen. */
static bool ends_where_seen(const hd_path *path, const uint8_t *seen)
{
    size_t last = path->count - 1;
    if (last > 0 && hd_is_in_cell(path->places[last]))
        last--;
    return last > 0 && is_seen(seen, path->places[last]);
}

static hd_status trace(hd_job *job, hd_paths *paths, uint32_t edge, const uint8_t *seen)
{
    const hd_graph *graph = paths->graph;
    hd_side side = hd_edge_side(edge);
    hd_path *path = &paths->path;
    path->count = 0;
    if (graph->passes.point[hd_edge_pass(edge)] == HD_NONE)
        return HD_OK;
    uint32_t extremum = graph->origin[edge];
    const uint32_t *absorber = graph->extrema[side].absorber;
    bool done = append_original(graph, edge, absorber[extremum] == HD_NONE ? seen : NULL, path);
    while (done && absorber[extremum] != HD_NONE) {
        uint32_t way = paths->way[side][extremum];
        HD_ASSERT(hd_edge_side(way) == side && graph->origin[way] == extremum);
        paths->spare.count = 0;
        done = append_original(graph, way, NULL, &paths->spare) && turn_back(path, &paths->spare);
        if (!done || (seen && ends_where_seen(path, seen)))
            break;
        /* The pass ends one line and starts the next. The first place keeps its own wedge. */
        hd_place start = path->places[0];
        path->count--;
        done = append_original(graph, hd_edge_opposite(way), NULL, path);
        path->places[0] = start;
        extremum = graph->origin[hd_edge_opposite(way)];
    }
    return done ? HD_OK : hd_no_memory(job);
}

hd_status hd_paths_line(hd_job *job, hd_paths *paths, uint32_t edge)
{
    return trace(job, paths, edge, NULL);
}

hd_status hd_paths_stretch(hd_job *job, hd_paths *paths, uint32_t edge, bool *merges)
{
    hd_side side = hd_edge_side(edge);
    uint8_t *seen = paths->seen[side];
    hd_path *path = &paths->path;
    hd_status status = trace(job, paths, edge, seen);
    *merges = false;
    /* A pass's second course shares its first point with the other, and no more. */
    size_t first = hd_edge_slot(edge) == HD_SECOND_COURSE ? 1 : 0;
    for (size_t i = first; status == HD_OK && i < path->count; i++) {
        hd_place at = path->places[i];
        if (hd_is_in_cell(at))
            continue;
        if (is_seen(seen, at)) {
            path->count = i + 1;
            *merges = at.point != paths->graph->extrema[side].point[paths->graph->end[edge]];
        }
        seen[at.point] |= hd_set_of(at.wedge);
    }
    return status;
}

#include "geometry/contours/seeds.h"

#include "base/memory.h"
#include "network/change_tree.h"

typedef struct {
    const hd_faces *faces;
    hd_contour_heights heights;
    hd_seeds *seeds;
    bool failed;
} sowing;

/* The heights from `first` to before `end`. */
typedef struct {
    size_t first, end;
} span;

static size_t first_above(hd_contour_heights heights, double z)
{
    size_t low = 0, high = heights.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (heights.z[middle] <= z)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static span span_between(hd_contour_heights heights, double low, double high)
{
    return (span){first_above(heights, low), first_above(heights, high)};
}

static void sow(sowing *all, hd_crossing edge, size_t level)
{
    hd_seeds *seeds = all->seeds;
    if (hd_reserve(&seeds->items, &seeds->capacity, seeds->count + 1, sizeof *seeds->items))
        seeds->items[seeds->count++] =
            (hd_keyed){all->heights.z[level], edge.point, edge.direction};
    else
        all->failed = true;
}

static bool is_amid_measured(const hd_faces *faces, size_t point)
{
    if (hd_star_lacks(faces->mesh->stars[point], HD_AXES))
        return false;
    double sum = 0;
    for (unsigned d = 0; d < HD_DIRECTIONS; d++)
        sum += faces->measured[point + faces->mesh->step[d]];
    return !isnan(sum);
}

static void sow_on_rim(const hd_job *job, sowing *all)
{
    const hd_faces *faces = all->faces;
    const hd_mesh *mesh = faces->mesh;
    const double *z = mesh->map->z;
    size_t points = hd_map_points(mesh->map);
    for (uint32_t point = 0; point < points && !hd_is_cancelled_at(job, point); point++) {
        if (is_amid_measured(faces, point))
            continue;
        for (unsigned lower = hd_star_lower(mesh->stars[point], HD_DALES); lower;
             lower = hd_without_first(lower)) {
            hd_crossing edge = {point, hd_first_in(lower)};
            if (!hd_has_face_on_left(faces, edge) || hd_has_face_on_right(faces, edge))
                continue;
            span levels = span_between(all->heights, z[hd_far_end(mesh, edge)], z[point]);
            for (size_t level = levels.first; level < levels.end; level++)
                sow(all, edge, level);
        }
    }
}

/* Follows the drainage from an edge on. If that ends early, it has reached the border, and the
   contours that remain are open. */
static void sow_downhill(sowing *all, hd_crossing edge, span levels)
{
    const hd_mesh *mesh = all->faces->mesh;
    while (levels.end > levels.first && edge.direction < HD_DIRECTIONS) {
        uint32_t next = hd_far_end(mesh, edge);
        while (levels.end > levels.first && mesh->map->z[next] < all->heights.z[levels.end - 1])
            sow(all, edge, --levels.end);
        edge = (hd_crossing){next, hd_star_drain(mesh->stars[next], HD_DALES)};
    }
}

/* From a pass, both courses are followed, since one of them leads along the arc. */
static void sow_below(sowing *all, const hd_graph *graph, hd_node top, span levels)
{
    const hd_mesh *mesh = all->faces->mesh;
    unsigned second = top.kind == HD_PASS ? graph->passes.direction[top.index] : HD_STAYS;
    if (top.kind == HD_PASS && hd_pass_is_in_cell(graph, top.index)) {
        uint32_t high_corner = top.point + (uint32_t)mesh->step[hd_direction_turned(second, -1)];
        sow_downhill(all, (hd_crossing){high_corner, hd_direction_turned(second, 3)}, levels);
        sow_downhill(all, (hd_crossing){high_corner, hd_direction_turned(second, 1)}, levels);
        return;
    }
    unsigned first = hd_star_drain(mesh->stars[top.point], HD_DALES);
    sow_downhill(all, (hd_crossing){top.point, first}, levels);
    sow_downhill(all, (hd_crossing){top.point, second}, levels);
}

static hd_status sow_along_tree(hd_job *job, const hd_segmentation *segmentation, sowing *all)
{
    hd_graph *graph = NULL;
    hd_nodes nodes = {0};
    hd_arc *arcs = NULL;
    hd_status status = hd_graph_extract(job, segmentation, &graph);
    if (status == HD_OK)
        status = hd_nodes_number(job, graph, &nodes);
    if (status == HD_OK)
        status = hd_change_tree(job, &nodes, &arcs);
    for (uint32_t k = 0; status == HD_OK && k + 1 < nodes.count && !hd_is_cancelled_at(job, k);
         k++) {
        hd_node top = hd_node_at(&nodes, arcs[k].high);
        span levels = span_between(all->heights, hd_node_at(&nodes, arcs[k].low).z, top.z);
        if (levels.end > levels.first)
            sow_below(all, graph, top, levels);
    }
    free(arcs);
    hd_nodes_clear(&nodes);
    hd_graph_free(graph);
    return status == HD_OK ? hd_checkpoint(job) : status;
}

hd_status hd_seeds_find(hd_job *job, const hd_segmentation *segmentation, const hd_faces *faces,
                        hd_contour_heights heights, hd_seeds *seeds)
{
    sowing all = {faces, heights, seeds, false};
    sow_on_rim(job, &all);
    hd_status status = sow_along_tree(job, segmentation, &all);
    if (status == HD_OK && all.failed)
        status = hd_no_memory(job);
    return status == HD_OK && seeds->count > 0 ? hd_sort_keyed(job, &seeds->items, seeds->count)
                                               : status;
}

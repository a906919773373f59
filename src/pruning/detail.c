#include "pruning/detail.h"

#include "base/memory.h"
#include "base/units.h"
#include "network/hierarchy.h"

static bool lies_in(const hd_graph *graph, uint32_t point, const double box[4])
{
    double x = hd_graph_x(graph, point), y = hd_graph_y(graph, point);
    return x >= box[0] && y >= box[1] && x <= box[2] && y <= box[3];
}

hd_status hd_restore_detail(hd_job *job, hd_graph *graph, const double box[4], double least,
                            hd_refinements *made)
{
    if (box[2] < 0 || box[3] < 0 || box[0] > (double)graph->nx * graph->dx ||
        box[1] > (double)graph->ny * graph->dy)
        return hd_fail(job, HD_EINVAL, "the rectangle of --detail lies outside the map");
    HD_ASSERT(box[0] <= box[2] && box[1] <= box[3]);
    hd_dependencies dependencies = {0};
    bool *wanted = hd_alloc(made->count, sizeof *wanted);
    hd_status status =
        wanted ? hd_dependencies_find(job, graph, made, &dependencies) : hd_no_memory(job);
    if (status == HD_OK) {
        size_t before = made->count, inside = 0;
        for (size_t step = 0; step < made->count; step++) {
            uint32_t edge = made->items[step].edge;
            wanted[step] =
                hd_is_deep_enough(made->items[step].level, least) &&
                lies_in(graph, graph->extrema[hd_edge_side(edge)].point[graph->end[edge]], box);
            inside += wanted[step];
        }
        hd_refine_selectively(graph, made, &dependencies, wanted);
        hd_record(job,
                  "Detail (not ISO): %zu peaks and pits restored from x = %s, y = %s to x = %s, "
                  "y = %s, and %zu more that they depend on",
                  inside, hd_length_shown(box[0]).text, hd_length_shown(box[1]).text,
                  hd_length_shown(box[2]).text, hd_length_shown(box[3]).text,
                  before - made->count - inside);
    }
    free(wanted);
    free(dependencies.items);
    return status;
}

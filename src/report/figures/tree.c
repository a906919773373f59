/* The change tree. */
#include <math.h>

#include "base/memory.h"
#include "figures/tree.h"
#include "report/figures/figures.h"

/* Narrower columns, and the many forks between them, run together on paper. */
enum { NOTES_HEIGHT = 44, POINTS_A_COLUMN = 12 };

double hd_change_tree_figure(hd_canvas *canvas, hd_rect box, const void *network_subject)
{
    const hd_network_subject *subject = network_subject;
    hd_rect area = hd_plot_area(box, 10, NOTES_HEIGHT);
    hd_tree_layout tree;
    if (hd_tree_lay_out(canvas->job, subject->graph, (size_t)(area.width / POINTS_A_COLUMN),
                        &tree) != HD_OK) {
        canvas->failed = true;
        return 0;
    }
    hd_axis columns = {0, fmax(tree.shown, 1), hd_say(canvas, BRANCH), "", 1, .whole = true};
    hd_plot plot = {canvas, area, columns, tree.z, 0};
    for (size_t i = 0; i < tree.branch_count; i++)
        hd_plot_line(&plot, tree.branches[i].x, tree.branches[i].z, 3,
                     (hd_pen){HD_MUTED, 0.5, false});
    free(tree.branches);
    hd_plot_nodes(&plot, tree.nodes, fmin(6, 1 + area.width / columns.max));
    hd_plot_axes(&plot);
    const char *caption = hd_say(canvas, CHANGE_TREE_NOTE);
    hd_caption_graph(canvas, subject, &caption);
    if (tree.shown < tree.all)
        hd_tell(canvas, &caption, TREE_THINNED, hd_count(canvas, tree.all),
                hd_count(canvas, tree.shown), hd_length_on(canvas, tree.least));
    hd_key keys[] = {{hd_say(canvas, PEAK), .marker = hd_node_marker(HD_PEAK, 6)},
                     {hd_say(canvas, PIT), .marker = hd_node_marker(HD_PIT, 6)},
                     {hd_say(canvas, SADDLE), .marker = hd_node_marker(HD_PASS, 6)}};
    return hd_plot_annotate(&plot, box, hd_say(canvas, CHANGE_TREE), keys, HD_COUNT(keys), caption);
}

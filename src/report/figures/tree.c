/* The change tree. It hangs from the virtual pit; at each fork the branch with the more significant
   feature goes straight on, and the other moves to a column of its own. */
#include <math.h>

#include "base/memory.h"
#include "base/units.h"
#include "network/change_tree.h"
#include "report/figures/figures.h"

enum { ROOM_NOTES = 44, POINTS_A_COLUMN = 4 };

typedef struct {
    uint32_t parent, degree;
    uint32_t child[2]; /* straight on, and aside */
    double wolf;       /* the greatest Wolf height beyond */
    uint32_t columns;  /* how many its part of the tree takes; 0 if it is left out */
    uint32_t first;    /* the first of them */
    double x;
} branch;

typedef struct {
    hd_nodes nodes;
    branch *at;
    uint32_t *order; /* children before their parents; the virtual pit last */
} layout;

static void adopt(branch *at, uint32_t id)
{
    branch *parent = &at[at[id].parent];
    bool leads = parent->child[0] == HD_NONE || at[id].wolf > parent->wolf;
    parent->child[1] = leads ? parent->child[0] : id;
    parent->child[0] = leads ? id : parent->child[0];
    parent->wolf = fmax(parent->wolf, at[id].wolf);
}

/* Peels off leaves; a leaf's parent is the exclusive-or of all the neighbours that it had. */
static void hang(layout *tree, const hd_arc *arcs)
{
    const hd_nodes *nodes = &tree->nodes;
    branch *at = tree->at;
    uint32_t root = nodes->first_pass - 1, done = 0;
    for (uint32_t id = 0; id < nodes->count; id++) {
        hd_node node = hd_node_at(nodes, id);
        at[id].child[0] = at[id].child[1] = HD_NONE;
        at[id].wolf = node.kind == HD_PASS ? 0 : nodes->graph->extrema[node.kind].wolf[node.index];
    }
    for (const hd_arc *arc = arcs; arc < arcs + nodes->count - 1; arc++) {
        at[arc->low].parent ^= arc->high;
        at[arc->high].parent ^= arc->low;
        at[arc->low].degree++;
        at[arc->high].degree++;
    }
    for (uint32_t id = 0; id < nodes->count; id++) {
        for (uint32_t leaf = id; leaf != root && at[leaf].degree == 1; leaf = at[leaf].parent) {
            at[leaf].degree = 0;
            at[at[leaf].parent].parent ^= leaf;
            at[at[leaf].parent].degree--;
            adopt(at, leaf);
            tree->order[done++] = leaf;
        }
    }
    tree->order[done] = root;
}

/* Counts the columns for features above `least`, and returns them. */
static uint32_t count_columns(const layout *tree, double least)
{
    branch *node = tree->at;
    for (uint32_t k = 0; k < tree->nodes.count; k++) {
        node = &tree->at[tree->order[k]];
        node->columns = node->child[0] == HD_NONE && node->wolf > least;
        for (int c = 0; c < 2; c++)
            node->columns += node->child[c] == HD_NONE ? 0 : tree->at[node->child[c]].columns;
    }
    return node->columns;
}

/* Side branches go left and right in turn. */
static void place(const layout *tree)
{
    branch *at = tree->at;
    bool left = false;
    for (uint32_t k = tree->nodes.count; k-- > 0;) {
        branch *node = &at[tree->order[k]];
        uint32_t aside = node->child[1] == HD_NONE ? 0 : at[node->child[1]].columns;
        left ^= aside > 0;
        if (node->child[0] != HD_NONE)
            at[node->child[0]].first = node->first + (left ? aside : 0);
        if (aside > 0)
            at[node->child[1]].first = node->first + (left ? 0 : node->columns - aside);
    }
    for (uint32_t k = 0; k < tree->nodes.count; k++) {
        branch *node = &at[tree->order[k]];
        node->x = node->child[0] == HD_NONE ? node->first + 0.5 : at[node->child[0]].x;
    }
}

static void draw_tree(const hd_plot *plot, const layout *tree)
{
    double size = fmin(6, 1 + plot->area.width / plot->x.max);
    for (int markers = 0; markers < 2; markers++) {
        for (uint32_t k = 0; k + 1 < tree->nodes.count; k++) {
            const branch *node = &tree->at[tree->order[k]];
            hd_node own = hd_node_at(&tree->nodes, tree->order[k]);
            double from = fmax(plot->y.min, hd_node_at(&tree->nodes, node->parent).z);
            double x[] = {tree->at[node->parent].x, node->x, node->x};
            double z[] = {from, from, fmax(plot->y.min, own.z)};
            bool forks = node->child[1] != HD_NONE && tree->at[node->child[1]].columns > 0;
            if (node->columns > 0 && !markers && (x[0] != x[1] || z[1] != z[2]))
                hd_plot_line(plot, x, z, 3, (hd_pen){HD_MUTED, 0.5, false});
            if (node->columns > 0 && markers && own.point != HD_NONE &&
                (own.kind != HD_PASS || forks))
                hd_plot_marker(plot, node->x, own.z, hd_node_marker(own.kind, size));
        }
    }
}

static double draw(hd_canvas *canvas, hd_rect box, const hd_network_subject *subject,
                   const layout *tree)
{
    hd_rect area = hd_plot_area(box, 10, ROOM_NOTES);
    double low = INFINITY, high = -INFINITY, least = -1;
    for (uint32_t id = 0; id < tree->nodes.count; id++) {
        hd_node node = hd_node_at(&tree->nodes, id);
        low = node.point == HD_NONE ? low : fmin(low, node.z);
        high = fmax(high, node.z);
    }
    uint32_t all = count_columns(tree, least), shown = all;
    if (all * POINTS_A_COLUMN > area.width) {
        int dense = 0, sparse = 100; /* percent of the range of heights */
        while (sparse - dense > 1) {
            int middle = (dense + sparse) / 2;
            if (count_columns(tree, (high - low) * middle / 100) * POINTS_A_COLUMN > area.width)
                dense = middle;
            else
                sparse = middle;
        }
        least = (high - low) * sparse / 100;
        shown = count_columns(tree, least);
    }
    place(tree);

    double margin = (high - low) / 20;
    hd_plot plot = {canvas,
                    area,
                    {0, fmax(shown, 1), hd_say(canvas, BRANCH), "", 1, false, true},
                    hd_length_axis("z", low - margin, high + margin),
                    0};
    if (!canvas->measuring)
        draw_tree(&plot, tree);
    hd_plot_axes(&plot);
    const char *caption = hd_say(canvas, CHANGE_TREE_NOTE);
    hd_caption_graph(canvas, subject, &caption);
    if (shown < all)
        hd_tell(canvas, &caption, TREE_THINNED, hd_count(canvas, all), hd_count(canvas, shown),
                hd_length_shown(least).text);
    hd_key keys[] = {{hd_say(canvas, PEAK), .marker = hd_node_marker(HD_PEAK, 6)},
                     {hd_say(canvas, PIT), .marker = hd_node_marker(HD_PIT, 6)},
                     {hd_say(canvas, SADDLE), .marker = hd_node_marker(HD_PASS, 6)}};
    return hd_plot_annotate(&plot, box, hd_say(canvas, CHANGE_TREE), keys, HD_COUNT(keys), caption);
}

double hd_change_tree_figure(hd_canvas *canvas, hd_rect box, const void *network_subject)
{
    const hd_network_subject *subject = network_subject;
    layout tree = {0};
    hd_arc *arcs = NULL;
    double height = 0;
    if (hd_nodes_number(canvas->job, subject->graph, &tree.nodes) == HD_OK &&
        hd_change_tree(canvas->job, &tree.nodes, &arcs) == HD_OK &&
        (tree.at = hd_alloc_zero(tree.nodes.count, sizeof *tree.at)) &&
        (tree.order = hd_alloc_zero(tree.nodes.count, sizeof *tree.order))) {
        hang(&tree, arcs);
        height = draw(canvas, box, subject, &tree);
    } else {
        canvas->failed = true;
    }
    hd_nodes_clear(&tree.nodes);
    free(arcs);
    free(tree.at);
    free(tree.order);
    return height;
}

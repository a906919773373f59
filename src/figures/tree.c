#include "figures/tree.h"

#include <math.h>

#include "base/assert.h"
#include "base/memory.h"
#include "network/change_tree.h"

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
    HD_ASSERT(parent->child[1] == HD_NONE);
    bool leads = parent->child[0] == HD_NONE || at[id].wolf > parent->wolf;
    parent->child[1] = leads ? parent->child[0] : id;
    parent->child[0] = leads ? id : parent->child[0];
    parent->wolf = fmax(parent->wolf, at[id].wolf);
}

/* Finds each node's parent by peeling off leaves. Until then `parent` is the exclusive-or of the
   neighbours that a node still has, so for a leaf it is the only one. */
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
    HD_ASSERT(done == nodes->count - 1);
    tree->order[done] = root;
}

/* The columns of a child, which may be HD_NONE. */
static uint32_t columns_of(const layout *tree, uint32_t child)
{
    return child == HD_NONE ? 0 : tree->at[child].columns;
}

/* Counts the columns for features above `least`, and returns them. */
static uint32_t count_columns(const layout *tree, double least)
{
    branch *node = tree->at;
    for (uint32_t k = 0; k < tree->nodes.count; k++) {
        node = &tree->at[tree->order[k]];
        if (node->child[0] == HD_NONE)
            node->columns = node->wolf > least;
        else
            node->columns = columns_of(tree, node->child[0]) + columns_of(tree, node->child[1]);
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
        uint32_t aside = columns_of(tree, node->child[1]);
        if (aside > 0)
            left = !left;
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

/* The least whole percentage of `span` that, as a threshold, leaves at most `most_columns`. */
static double threshold_for(const layout *tree, double span, size_t most_columns)
{
    int dense = 0, sparse = 100;
    while (sparse - dense > 1) {
        int middle = (dense + sparse) / 2;
        if (count_columns(tree, span * middle / 100) > most_columns)
            dense = middle;
        else
            sparse = middle;
    }
    return span * sparse / 100;
}

/* Sets the axis, and which peaks and pits are shown. */
static void choose(const layout *tree, size_t most_columns, hd_tree_layout *out)
{
    double low = INFINITY, high = -INFINITY;
    for (uint32_t id = 0; id < tree->nodes.count; id++) {
        hd_node node = hd_node_at(&tree->nodes, id);
        low = node.point == HD_NONE ? low : fmin(low, node.z);
        high = fmax(high, node.z);
    }
    double margin = (high - low) / 20;
    out->z = hd_height_axis("z", low - margin, high + margin);
    out->least = -1;
    out->all = out->shown = count_columns(tree, out->least);
    if (out->all > most_columns) {
        out->least = threshold_for(tree, high - low, most_columns);
        out->shown = count_columns(tree, out->least);
    }
}

/* Returns false for lack of memory. */
static bool list_shown(const layout *tree, hd_tree_layout *out)
{
    size_t capacity = 0;
    for (uint32_t k = 0; k + 1 < tree->nodes.count; k++) {
        const branch *node = &tree->at[tree->order[k]];
        if (node->columns == 0)
            continue;
        hd_node own = hd_node_at(&tree->nodes, tree->order[k]);
        bool forks = columns_of(tree, node->child[1]) > 0;
        if (own.point != HD_NONE && (own.kind != HD_PASS || forks))
            hd_critical_points_add(&out->nodes, node->x, own.z, own.kind);

        double from_x = tree->at[node->parent].x;
        double from_z = fmax(out->z.min, hd_node_at(&tree->nodes, node->parent).z);
        double to_z = fmax(out->z.min, own.z);
        if (from_x == node->x && from_z == to_z)
            continue;
        if (!hd_reserve(&out->branches, &capacity, out->branch_count + 1, sizeof *out->branches))
            return false;
        out->branches[out->branch_count++] =
            (hd_tree_branch){{from_x, node->x, node->x}, {from_z, from_z, to_z}};
    }
    return !out->nodes.failed;
}

static hd_status lay_out(hd_job *job, layout *tree, const hd_arc *arcs, size_t most_columns,
                         hd_tree_layout *out)
{
    tree->at = hd_alloc_zero(tree->nodes.count, sizeof *tree->at);
    tree->order = hd_alloc_zero(tree->nodes.count, sizeof *tree->order);
    if (!tree->at || !tree->order)
        return hd_no_memory(job);
    hang(tree, arcs);
    choose(tree, most_columns, out);
    place(tree);
    return list_shown(tree, out) ? HD_OK : hd_no_memory(job);
}

hd_status hd_tree_lay_out(hd_job *job, const hd_graph *graph, size_t most_columns,
                          hd_tree_layout *out)
{
    *out = (hd_tree_layout){0};
    layout tree = {0};
    hd_arc *arcs = NULL;
    hd_status status = hd_nodes_number(job, graph, &tree.nodes);
    if (status == HD_OK)
        status = hd_change_tree(job, &tree.nodes, &arcs);
    if (status == HD_OK)
        status = lay_out(job, &tree, arcs, most_columns, out);
    hd_nodes_clear(&tree.nodes);
    free(arcs);
    free(tree.at);
    free(tree.order);
    if (status != HD_OK) {
        free(out->branches);
        free(out->nodes.items);
        *out = (hd_tree_layout){0};
    }
    return status;
}

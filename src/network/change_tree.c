/* One sweep from below finds how lakes join, and one from above how land does. The two trees are
   merged by taking off leaves (Carr, Snoeyink and Axen). */
#include "network/change_tree.h"

#include "base/memory.h"
#include "base/sort.h"

/* A node's place in the tree of one sweep. `mixed` is the exclusive-or of its children's ids: the
 * same step adds or removes one, and once a single child is left it is that child. */
typedef struct {
    uint32_t parent, children, mixed;
} link;

/* Ids from low to high. Virtual nodes come first, in the order of their ids. */
static hd_status sort_nodes(hd_job *job, const hd_nodes *nodes, uint32_t *order)
{
    hd_keyed *real = hd_alloc(nodes->count, sizeof *real);
    if (!real)
        return hd_no_memory(job);
    size_t count = 0;
    for (uint32_t id = 0; id < nodes->count; id++) {
        uint32_t point = hd_node_at(nodes, id).point;
        if (point == HD_NONE)
            *order++ = id;
        else
            real[count++] = (hd_keyed){point, id, 0};
    }
    hd_status status = hd_sort_keyed(job, &real, count);
    for (size_t i = 0; i < count; i++)
        real[i].key = hd_node_at(nodes, real[i].a).z;
    if (status == HD_OK)
        status = hd_sort_keyed(job, &real, count);
    for (size_t i = 0; i < count; i++)
        order[i] = real[i].a;
    free(real);
    return status;
}

/* `latest` is a union-find whose roots are the last nodes that the sweep has met. */
static void attach(link *tree, uint32_t *latest, uint32_t earlier, uint32_t id)
{
    earlier = hd_root_of(latest, earlier);
    if (earlier == id)
        return;
    latest[earlier] = id;
    tree[earlier].parent = id;
    tree[id].children++;
    tree[id].mixed ^= earlier;
}

static void sweep(const hd_nodes *nodes, const uint32_t *order, hd_side side, link *tree,
                  uint32_t *latest)
{
    for (uint32_t k = 0; k < nodes->count; k++) {
        uint32_t id = order[side == HD_DALES ? k : nodes->count - 1 - k];
        hd_node node = hd_node_at(nodes, id);
        tree[id] = (link){HD_NONE, 0, 0};
        latest[id] = id;
        if (node.kind == HD_PASS) {
            uint32_t edge = hd_edge_of(node.index, side);
            attach(tree, latest, hd_node_at_end(nodes, edge), id);
            attach(tree, latest, hd_node_at_end(nodes, hd_edge_opposite(edge)), id);
        } else if ((hd_side)node.kind != side) {
            /* A peak drowns in the lake that has covered its passes. Without a pass, the graph has
             * only the nodes 0 and 1. */
            uint32_t edge = nodes->graph->extrema[node.kind].edge[node.index];
            HD_ASSERT(edge != HD_NONE || nodes->count == 2);
            attach(tree, latest, edge == HD_NONE ? 1 - id : nodes->id[HD_PASS][hd_edge_pass(edge)],
                   id);
        }
    }
}

/* Takes off `id` if it is a leaf of the change tree, and returns its neighbour there. */
static uint32_t take_leaf(link *const trees[2], uint32_t id, hd_arc *arc)
{
    hd_side side = trees[HD_DALES][id].children == 0 ? HD_DALES : HD_HILLS;
    link *own = trees[side], *other = trees[!side];
    uint32_t neighbour = own[id].parent;
    if (own[id].children != 0 || other[id].children != 1)
        return HD_NONE;
    own[neighbour].children--;
    own[neighbour].mixed ^= id;
    uint32_t child = other[id].mixed, parent = other[id].parent;
    other[child].parent = parent;
    if (parent != HD_NONE)
        other[parent].mixed ^= id ^ child; /* the child takes its place */
    other[id].children = 0;
    *arc = side == HD_DALES ? (hd_arc){id, neighbour} : (hd_arc){neighbour, id};
    return neighbour;
}

hd_status hd_change_tree(hd_job *job, const hd_nodes *nodes, hd_arc **arcs)
{
    size_t count = nodes->count;
    uint32_t *order = hd_alloc_zero(2 * count, sizeof *order);
    link *links = hd_alloc_zero(2 * count, sizeof *links);
    hd_arc *found = hd_alloc_zero(count, sizeof *found);
    hd_status status = order && links && found ? sort_nodes(job, nodes, order) : hd_no_memory(job);
    if (status == HD_OK) {
        link *const trees[2] = {links, links + count};
        for (hd_side side = HD_DALES; side <= HD_HILLS; side++)
            sweep(nodes, order, side, trees[side], order + count);
        size_t made = 0;
        for (uint32_t id = 0; id < count; id++) {
            /* Taking off a leaf may make a leaf of its neighbour. */
            uint32_t neighbour = take_leaf(trees, id, &found[made]);
            while (neighbour != HD_NONE) {
                made++;
                neighbour = take_leaf(trees, neighbour, &found[made]);
            }
        }
        HD_ASSERT(made == count - 1);
        *arcs = found;
        found = NULL;
    }
    free(order);
    free(links);
    free(found);
    return status;
}

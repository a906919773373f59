/* Conjugate gradients, preconditioned by one multigrid V-cycle. Each coarser level joins 2 × 2
   points, so it has the same five-point form whatever the shape of the holes. */
#include "filter/laplace.h"

#include <math.h>
#include <string.h>

#include "base/assert.h"
#include "base/memory.h"
#include "base/progress.h"

enum { MAX_LEVELS = 32 };

/* Joining points makes a level about twice too stiff; its correction is scaled up to match. */
static const double OVERCORRECTION = 1.8;

typedef struct {
    size_t count;
    const hd_laplace_node *nodes;
    hd_laplace_node *own_nodes;
    uint32_t *coarse; /* each node's index on the next level */
    double *b, *u;    /* u has the extra 0 that known neighbours refer to */
} level;

static double pull(const hd_laplace_node *node, const double *u)
{
    return node->weight[3] * u[node->neighbour[3]] + node->weight[2] * u[node->neighbour[2]] +
           node->weight[1] * u[node->neighbour[1]] + node->weight[0] * u[node->neighbour[0]];
}

static double apply(const hd_laplace_node *nodes, size_t i, const double *u)
{
    return nodes[i].diagonal * u[i] - pull(&nodes[i], u);
}

/* Numbers the blocks of 2 × 2 in raster order, by merging each pair of rows. */
static size_t number_blocks(const level *fine)
{
    const hd_laplace_node *nodes = fine->nodes;
    size_t blocks = 0;
    for (size_t first = 0, end; first < fine->count; first = end) {
        size_t middle = first;
        while (middle < fine->count && nodes[middle].y == nodes[first].y)
            middle++;
        for (end = middle; end < fine->count && nodes[end].y / 2 == nodes[first].y / 2;)
            end++;
        uint32_t column = UINT32_MAX;
        for (size_t a = first, b = middle; a < middle || b < end;) {
            bool upper_is_next = b == end || (a < middle && nodes[a].x <= nodes[b].x);
            size_t i = upper_is_next ? a++ : b++;
            blocks += nodes[i].x / 2 != column ? 1 : 0;
            column = nodes[i].x / 2;
            fine->coarse[i] = (uint32_t)(blocks - 1);
        }
    }
    return blocks;
}

/* A block's equation is the sum of its points' equations. */
static bool coarsen(level *fine, level *coarse)
{
    fine->coarse = hd_alloc(fine->count, sizeof *fine->coarse);
    if (!fine->coarse)
        return false;
    size_t count = number_blocks(fine);
    coarse->count = count;
    coarse->own_nodes = hd_alloc_zero(count, sizeof *coarse->nodes);
    coarse->nodes = coarse->own_nodes;
    coarse->b = hd_alloc(count, sizeof(double));
    coarse->u = hd_alloc(count + 1, sizeof(double));
    if (!coarse->nodes || !coarse->b || !coarse->u)
        return false;
    for (size_t i = 0; i < count; i++)
        for (int d = 0; d < 4; d++)
            coarse->own_nodes[i].neighbour[d] = (uint32_t)count;
    for (size_t i = 0; i < fine->count; i++) {
        const hd_laplace_node *node = &fine->nodes[i];
        hd_laplace_node *block = &coarse->own_nodes[fine->coarse[i]];
        block->x = node->x / 2;
        block->y = node->y / 2;
        block->diagonal += node->diagonal;
        for (int d = 0; d < 4; d++) {
            if (node->neighbour[d] == fine->count)
                continue;
            uint32_t other = fine->coarse[node->neighbour[d]];
            if (other == fine->coarse[i]) {
                block->diagonal -= node->weight[d];
            } else {
                block->neighbour[d] = other;
                block->weight[d] += node->weight[d];
            }
        }
    }
    return true;
}

/* Gauss-Seidel runs forwards going down and backwards coming up, which keeps the cycle symmetric,
   as conjugate gradients need. */
static void v_cycle(const level *levels, size_t depth)
{
    for (size_t k = 0; k < depth; k++) {
        const level *at = &levels[k];
        memset(at->u, 0, (at->count + 1) * sizeof *at->u);
        for (size_t i = 0; i < at->count; i++)
            at->u[i] = (at->b[i] + pull(&at->nodes[i], at->u)) * (1 / at->nodes[i].diagonal);
        if (k + 1 == depth)
            break;
        memset(at[1].b, 0, at[1].count * sizeof(double));
        for (size_t i = 0; i < at->count; i++)
            at[1].b[at->coarse[i]] += at->b[i] - apply(at->nodes, i, at->u);
    }
    for (size_t k = depth - 1; k-- > 0;) {
        const level *at = &levels[k];
        for (size_t i = 0; i < at->count; i++)
            at->u[i] += OVERCORRECTION * at[1].u[at->coarse[i]];
        for (size_t i = at->count; i-- > 0;)
            at->u[i] = (at->b[i] + pull(&at->nodes[i], at->u)) * (1 / at->nodes[i].diagonal);
    }
}

/* Returns the number of iterations. levels[0].b is the residual, and levels[0].u its estimate of
   the error. */
static int conjugate_gradients(const hd_job *job, const level *levels, size_t depth,
                               double tolerance, double *u, double *direction)
{
    size_t count = levels->count;
    double *residual = levels->b, *error = levels->u, previous = INFINITY;
    for (size_t i = 0; i < count; i++)
        residual[i] -= apply(levels->nodes, i, u);
    int iteration = 0;
    for (; iteration < HD_LAPLACE_ITERATIONS && !hd_is_cancelled(job); iteration++) {
        v_cycle(levels, depth);
        double product = 0, largest = 0, curvature = 0;
        for (size_t i = 0; i < count; i++) {
            product += residual[i] * error[i];
            largest = fabs(error[i]) > largest ? fabs(error[i]) : largest;
        }
        if (largest <= tolerance || product == 0)
            break;
        double kept = product / previous;
        for (size_t i = 0; i < count; i++)
            direction[i] = error[i] + kept * direction[i];
        double *image = error; /* free until the next cycle */
        for (size_t i = 0; i < count; i++) {
            image[i] = apply(levels->nodes, i, direction);
            curvature += direction[i] * image[i];
        }
        double step = product / curvature;
        for (size_t i = 0; i < count; i++) {
            u[i] += step * direction[i];
            residual[i] -= step * image[i];
        }
        previous = product;
    }
    return iteration;
}

hd_status hd_laplace_solve(hd_job *job, const hd_laplace_node *nodes, size_t count, double *b,
                           double tolerance, double *u, int *iterations)
{
    level levels[MAX_LEVELS] = {{count, nodes, NULL, NULL, b, hd_alloc(count + 1, sizeof *u)}};
    double *direction = hd_alloc_zero(count + 1, sizeof *direction);
    bool ready = direction && levels->u;
    size_t depth = 1;
    for (; ready && levels[depth - 1].count > 1; depth++) {
        HD_ASSERT(depth < MAX_LEVELS);
        ready = coarsen(&levels[depth - 1], &levels[depth]);
    }
    if (ready)
        *iterations = conjugate_gradients(job, levels, depth, tolerance, u, direction);
    for (size_t k = 0; k < depth; k++) {
        free(levels[k].own_nodes);
        free(levels[k].coarse);
        free(levels[k].u);
        if (k > 0)
            free(levels[k].b);
    }
    free(direction);
    return ready ? hd_checkpoint(job) : hd_no_memory(job);
}

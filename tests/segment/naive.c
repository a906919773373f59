#include "segment/naive.h"

#include "support/support.h"

typedef struct {
    const hd_map *map;
    hd_mesh_kind kind;
    double sign;
    size_t n; /* also the virtual pit */
} terrain;

static double height(const terrain *t, size_t point)
{
    return point == t->n ? -INFINITY : t->sign * t->map->z[point];
}

static bool below(const terrain *t, size_t a, size_t b)
{
    return height(t, a) != height(t, b) ? height(t, a) < height(t, b) : t->sign > 0 ? a < b : a > b;
}

static double z_at(const hd_map *map, long x, long y)
{
    return x < 0 || y < 0 || x >= (long)map->nx || y >= (long)map->ny ? NAN
                                                                      : map->z[y * map->nx + x];
}

static bool joined(const terrain *t, long x, long y, long u, long v)
{
    double a = z_at(t->map, x, y), d = z_at(t->map, x + u, y + v);
    double b = z_at(t->map, x + u, y), c = z_at(t->map, x, y + v);
    if (isnan(a) || isnan(d) || (u == 0 && v == 0))
        return false;
    if (u == 0 || v == 0 || t->kind == HD_MESH_EIGHT || isnan(b) || isnan(c))
        return true;
    if (fabs(a - d) != fabs(b - c))
        return fabs(a - d) > fabs(b - c);
    return a + d != b + c ? a + d < b + c : u == v;
}

/* The point's lower neighbours; `steepest` gets the one that it drains to, or the point. */
static size_t lower_neighbours(const terrain *t, size_t point, size_t *lower, size_t *steepest)
{
    long nx = (long)t->map->nx, x = (long)point % nx, y = (long)point / nx;
    size_t count = 0;
    double best = -1;
    *steepest = point;
    for (long v = -1; v <= 1; v++) {
        for (long u = -1; u <= 1; u++) {
            size_t other = point + (size_t)(v * nx + u);
            if (!joined(t, x, y, u, v) || !below(t, other, point))
                continue;
            double slope = (height(t, point) - height(t, other)) /
                           hypot((double)u * t->map->dx, (double)v * t->map->dy);
            if (slope > best || (slope == best && below(t, other, *steepest))) {
                best = slope;
                *steepest = other;
            }
            lower[count++] = other;
        }
    }
    return count;
}

static bool on_border(const terrain *t, size_t point)
{
    long x = (long)(point % t->map->nx), y = (long)(point / t->map->nx);
    return isnan(z_at(t->map, x - 1, y) + z_at(t->map, x + 1, y) + z_at(t->map, x, y - 1) +
                 z_at(t->map, x, y + 1));
}

static uint32_t drain(const terrain *t, size_t point, bool virtual_pit)
{
    for (size_t lower[8], next; !isnan(t->map->z[point]); point = next) {
        if (virtual_pit && on_border(t, point))
            return (uint32_t)t->n;
        if (lower_neighbours(t, point, lower, &next) == 0)
            return (uint32_t)point;
    }
    return HD_NONE;
}

typedef struct {
    size_t high, low;
} edge;

/* For each motif, by its pit: the lowest edge that leaves it; `high` is n if none does. */
static void find_lowest_edges(const terrain *t, const edge *edges, size_t count,
                              const uint32_t *pit, edge *lowest)
{
    for (size_t i = 0; i <= t->n; i++)
        lowest[i].high = t->n;
    for (const edge *e = edges; e < edges + count; e++) {
        for (int end = 0; end < 2 && pit[e->high] != pit[e->low]; end++) {
            edge *best = &lowest[pit[end ? e->high : e->low]];
            if (best->high == t->n || (e->high == best->high ? below(t, e->low, best->low)
                                                             : below(t, e->high, best->high)))
                *best = *e;
        }
    }
}

void prune_naively(const hd_map *map, hd_mesh_kind kind, hd_side side, bool virtual_pit,
                   hd_threshold threshold, uint32_t *pit, double *overflow)
{
    size_t n = hd_map_points(map), count = 0;
    terrain t = {map, kind, side == HD_DALES ? 1 : -1, n};
    edge *edges = hd_alloc(8 * n, sizeof *edges), *lowest = hd_alloc_zero(n + 1, sizeof *lowest);
    require(edges && lowest);
    for (size_t i = 0; i < n; i++) {
        size_t lower[8], steepest;
        pit[i] = drain(&t, i, virtual_pit);
        for (size_t k = lower_neighbours(&t, i, lower, &steepest); k-- > 0;)
            edges[count++] = (edge){i, lower[k]};
    }
    for (;;) {
        find_lowest_edges(&t, edges, count, pit, lowest);
        size_t shallowest = n, motifs = 0;
        double least = INFINITY;
        for (size_t i = 0; i < n; i++) {
            motifs += pit[i] == i;
            if (pit[i] != i || lowest[i].high == n)
                continue;
            double depth = height(&t, lowest[i].high) - height(&t, i);
            if (depth < least || (depth == least && below(&t, shallowest, i))) {
                least = depth;
                shallowest = i;
            }
        }
        if (shallowest == n ||
            (least >= threshold.height && least > 0 && motifs <= threshold.count))
            break;
        edge pass = lowest[shallowest];
        uint32_t other = pit[pass.high] == shallowest ? pit[pass.low] : pit[pass.high];
        require(below(&t, other, shallowest));
        for (size_t i = 0; i < n; i++)
            pit[i] = pit[i] == shallowest ? other : pit[i];
    }
    for (size_t i = 0; i < n; i++)
        overflow[i] = pit[i] < n && lowest[pit[i]].high < n ? map->z[lowest[pit[i]].high] : NAN;
    free(edges);
    free(lowest);
}

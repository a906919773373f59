/* A line can only follow edges, while the gradient mostly runs between two of them. As when a
   straight line is drawn in pixels, each step takes one of the two and carries the error forward.
 */
#include <math.h>

#include "segment/guilbert.h"

static const double EAST[HD_DIRECTIONS] = {1, 1, 0, -1, -1, -1, 0, 1},
                    NORTH[HD_DIRECTIONS] = {0, 1, 1, 1, 0, -1, -1, -1};

/* The descent across the triangle between the edges `a` and `b`, as its slope. *share is where it
   meets the far side, from a (0) to b (1). Returns 0 if the gradient points out of the triangle. */
static double slope_across(const hd_mesh *mesh, hd_side side, size_t point, unsigned a, unsigned b,
                           double *share)
{
    const hd_map *map = mesh->map;
    const double *z = map->z + point;
    double drop_a = hd_side_sign(side) * (*z - z[mesh->step[a]]);
    double drop_b = hd_side_sign(side) * (*z - z[mesh->step[b]]);
    double ax = EAST[a] * map->dx, ay = NORTH[a] * map->dy;
    double bx = EAST[b] * map->dx, by = NORTH[b] * map->dy;
    /* The descent is u a + v b, where u and v follow from its products with a and b. */
    double aa = ax * ax + ay * ay, bb = bx * bx + by * by, ab = ax * bx + ay * by;
    double u = drop_a * bb - drop_b * ab, v = drop_b * aa - drop_a * ab;
    if (!(u > 0 && v > 0))
        return 0;
    *share = v / (u + v);
    return sqrt((u * drop_a + v * drop_b) / (aa * bb - ab * ab));
}

/* `error` is how far the true line lies from the traced one, in spacings. */
static unsigned choose_step(const hd_mesh *mesh, hd_side side, size_t point, double error[2])
{
    hd_star star = mesh->stars[point];
    unsigned edges = hd_star_edges(star), steepest = hd_star_drain(star, side), partner = steepest;
    unsigned beside[2] = {hd_direction_after(edges, steepest),
                          hd_direction_before(edges, steepest)};
    double best = 0, share = 0;
    for (int k = 0; k < 2; k++) {
        unsigned apart = (k == 0 ? beside[k] - steepest : steepest - beside[k]) % HD_DIRECTIONS;
        bool is_triangle = apart == 1 || (apart == 2 && hd_in_set(HD_AXES, steepest));
        if (!is_triangle || !hd_in_set(hd_star_lower(star, side), beside[k]))
            continue;
        double at = 0, slope = slope_across(mesh, side, point, steepest, beside[k], &at);
        if (slope > best) {
            best = slope;
            share = at;
            partner = beside[k];
        }
    }
    if (partner == steepest)
        return steepest;
    double x = EAST[partner] - EAST[steepest], y = NORTH[partner] - NORTH[steepest];
    double sideways = share + (error[0] * x + error[1] * y) / (x * x + y * y);
    bool to_partner = share > 0.5 ? sideways > 0 : sideways >= 1;
    double missed = share - (to_partner ? 1 : 0);
    error[0] += missed * x;
    error[1] += missed * y;
    return to_partner ? partner : steepest;
}

void hd_correct_drift(const hd_mesh *mesh, hd_side side, size_t point, uint8_t *traced)
{
    double error[2] = {0, 0};
    const uint8_t traced_on_side = (uint8_t)(1u << side);
    while (!(traced[point] & traced_on_side) &&
           hd_star_drain(mesh->stars[point], side) < HD_STAYS) {
        unsigned step = choose_step(mesh, side, point, error);
        traced[point] |= traced_on_side;
        mesh->stars[point] = hd_star_with_drain(mesh->stars[point], side, step);
        point += mesh->step[step];
    }
}

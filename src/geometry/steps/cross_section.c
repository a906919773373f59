#include "geometry/steps/cross_section.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "filter/level/normal_equations.h"
#include "geometry/steps/levels.h"

enum { MOST_TRIED = 32, ROUNDS = 3, FEWEST_LAND_POINTS = 4 };

static const double LEAST_CONTRAST = 10; /* a depth, in standard deviations of the lands */

typedef struct {
    const double *x, *z;
    size_t count;
    double *smooth; /* without spikes, for finding things; fits take the heights themselves */
    double *water;  /* how deep it would stand over each point */
    double *scratch;
} profile;

typedef struct {
    size_t from, to; /* the first point, and the one after the last */
} range;

static void take_medians(profile *p)
{
    for (size_t i = 0; i < p->count; i++) {
        double window[5];
        size_t reach = i < 2 ? i : 2;
        reach = p->count - 1 - i < reach ? p->count - 1 - i : reach;
        memcpy(window, p->z + i - reach, (2 * reach + 1) * sizeof *window);
        p->smooth[i] = gsl_stats_median(window, 1, 2 * reach + 1);
    }
}

static void flood(profile *p)
{
    double rim = -INFINITY;
    for (size_t i = 0; i < p->count; i++)
        p->water[i] = rim = fmax(rim, p->smooth[i]);
    rim = -INFINITY;
    for (size_t i = p->count; i-- > 0;) {
        rim = fmax(rim, p->smooth[i]);
        p->water[i] = fmin(p->water[i], rim) - p->smooth[i];
    }
}

/* Roughness makes a wall pass a level several times, of which the first is too near the pit. This
   is the length that lies below the level after point `first`, until the wall is well clear. */
static double relapses(const profile *p, const hd_groove_section *g, size_t first, int side,
                       double share)
{
    double length = 0;
    for (size_t i = first; i > 0 && i + 1 < p->count; i = side ? i + 1 : i - 1) {
        double above = p->smooth[i] - hd_land_at(g, p->x[i]) + share * g->depth;
        if (fabs(above) > 0.15 * g->depth)
            break;
        length += above < 0 ? (p->x[i + 1] - p->x[i - 1]) / 2 : 0;
    }
    return side ? length : -length;
}

/* Where the wall on one `side` of point `pit` rises to `share` of the depth under the lands; NaN if
   it never does. */
static double crossing(const profile *p, const hd_groove_section *g, size_t pit, int side,
                       double share)
{
    double before = 0;
    for (size_t i = pit; i < p->count; i = side ? i + 1 : i - 1) {
        double above = p->smooth[i] - hd_land_at(g, p->x[i]) + share * g->depth;
        if (above >= 0 && i == pit)
            break;
        if (above >= 0)
            return p->x[i] + (p->x[side ? i - 1 : i + 1] - p->x[i]) * above / (above - before) +
                   relapses(p, g, i, side, share);
        before = above;
    }
    return NAN;
}

static range points_between(const profile *p, double a, double b)
{
    range r = {0, 0};
    while (r.from < p->count && p->x[r.from] < fmin(a, b))
        r.from++;
    for (r.to = r.from; r.to < p->count && p->x[r.to] <= fmax(a, b);)
        r.to++;
    return r;
}

/* A land starts clear of the wall's rounding, and of any burr or overshoot. Where the field ends
   sooner, the outer half of what lies beyond the wall must do. */
static range land_beside(const profile *p, const hd_groove_section *g, size_t pit, int side)
{
    double way = side ? 1 : -1, wall = g->walls[side], width = hd_groove_width(g);
    double run = fabs(crossing(p, g, pit, side, 0.25) - wall);
    double room = fabs(p->x[side ? p->count - 1 : 0] - wall), length = p->x[p->count - 1] - p->x[0];
    if (!(room - 2 * run > width / 10))
        return (range){0, 0};
    double spacing = length / (double)(p->count - 1);
    double start = fmin(fmax(5 * run, fmax(width / 3, 3 * spacing)), run + room / 2);
    range r =
        points_between(p, wall + way * start, wall + way * (start + fmax(3 * width, length / 6)));
    return r.to - r.from < FEWEST_LAND_POINTS ? (range){0, 0} : r;
}

typedef struct {
    double n, x, z, xx, xz; /* sums, and then means and central sums */
} line_sums;

/* Of the points from `low` to `high` above the lands' line, about the groove's bottom. */
static line_sums sum_land(const profile *p, const hd_groove_section *g, range r, double low,
                          double high)
{
    line_sums s = {0};
    for (size_t i = r.from; i < r.to; i++) {
        double x = p->x[i] - g->bottom, z = p->z[i] - hd_land_at(g, p->x[i]);
        if (z >= low && z <= high)
            s = (line_sums){s.n + 1, s.x + x, s.z + z, s.xx + x * x, s.xz + x * z};
    }
    return s.n == 0 ? s
                    : (line_sums){s.n, s.x / s.n, s.z / s.n, s.xx - s.x * s.x / s.n,
                                  s.xz - s.x * s.z / s.n};
}

/* Moves the line onto those points. False if they are too few. */
static bool fit_line(const profile *p, hd_groove_section *g, const range lands[2], double low,
                     double high)
{
    line_sums a = sum_land(p, g, lands[0], low, high), b = sum_land(p, g, lands[1], low, high);
    double n = a.n + b.n;
    if (n < FEWEST_LAND_POINTS)
        return false;
    double apart = b.x - a.x, rise = b.z - a.z, weight = a.n * b.n / n;
    double slope = (a.xz + b.xz + weight * apart * rise) / (a.xx + b.xx + weight * apart * apart);
    double lift = (a.n * (a.z - slope * a.x) + b.n * (b.z - slope * b.x)) / n;
    g->mismatch = weight > 0 ? fabs(rise - apart * (a.xz + b.xz) / (a.xx + b.xx)) : 0;
    g->level += lift - slope * g->bottom;
    g->slope += slope;
    g->depth += lift;
    return true;
}

/* The heights above the line, of the lands' points that lie higher than `low`. */
static size_t list_land(const profile *p, const hd_groove_section *g, const range lands[2],
                        double low)
{
    size_t count = 0;
    for (int side = 0; side < 2; side++)
        for (size_t i = lands[side].from; i < lands[side].to; i++)
            if (p->z[i] - hd_land_at(g, p->x[i]) > low)
                p->scratch[count++] = p->z[i] - hd_land_at(g, p->x[i]);
    return count;
}

/* Other grooves, and dust, are no part of the lands. */
static bool fit_lands(const profile *p, hd_groove_section *g, const range lands[2])
{
    for (int round = 0; round < ROUNDS; round++) {
        hd_robust_spread spread =
            hd_robust_spread_of(p->scratch, list_land(p, g, lands, -g->depth / 2));
        double reach = fmax(3.5 * spread.deviation, 2e-3 * g->depth);
        if (!fit_line(p, g, lands, fmax(spread.median - reach, -g->depth / 2),
                      spread.median + reach))
            return false;
    }
    return g->depth > 0;
}

/* The crests of a wave or of a turned profile are no lands, nor is texture about a deep valley. */
static bool are_flat(const profile *p, const hd_groove_section *g, const range lands[2])
{
    size_t with_walls = list_land(p, g, lands, -0.8 * g->depth);
    size_t without = list_land(p, g, lands, -0.2 * g->depth);
    size_t raised = list_land(p, g, lands, 0.2 * g->depth);
    size_t upper = list_land(p, g, lands, -g->depth / 2);
    range floor = points_between(p, g->walls[0], g->walls[1]);
    /* A short piece of any smooth surface looks flat. */
    double shortness = fmin(fmax(2 * (double)(floor.to - floor.from) / (double)upper, 1), 4);
    return 3 * without > 2 * with_walls && 10 * raised < upper &&
           g->depth > LEAST_CONTRAST * shortness * hd_robust_spread_of(p->scratch, upper).deviation;
}

/* Beyond a wall lies a land, or else the end of the field. The hollow behind a burr or a speck of
   dust on a falling surface is no groove. */
static bool stays_up(const profile *p, const hd_groove_section *g, range land, int side)
{
    if (land.to > 0) {
        range floor = points_between(p, g->walls[0], g->walls[1]);
        double level = sum_land(p, g, land, -g->depth / 4, INFINITY).n;
        return 5 * level >= fmin((double)(land.to - land.from), (double)(floor.to - floor.from));
    }
    range rest = points_between(p, g->walls[side], p->x[side ? p->count - 1 : 0]);
    for (size_t i = rest.from; i < rest.to; i++)
        if (p->smooth[i] < hd_land_at(g, p->x[i]) - 0.7 * g->depth)
            return false;
    return true;
}

typedef struct {
    double squares, depth, at;
} floor_fit;

/* A level, a parabola, or two lines that meet at `apex`. */
static floor_fit fit_floor(const profile *p, const hd_groove_section *g, range r,
                           hd_floor_shape shape, double apex)
{
    hd_normal_equations system = {0};
    double width = hd_groove_width(g), squares = 0;
    for (size_t i = r.from; i < r.to; i++) {
        double u = (p->x[i] - apex) / width, z = hd_land_at(g, p->x[i]) - p->z[i] - g->depth;
        double terms[HD_UNKNOWNS] = {1};
        if (shape != HD_FLOOR_FLAT) {
            terms[1] = u;
            terms[2] = shape == HD_FLOOR_ROUND ? u * u : fabs(u);
        }
        hd_add_observation(&system, terms, z);
        squares += z * z;
    }
    const hd_normal_equations given = system;
    hd_solve_normal_equations(&system, 1e-14);
    const double *c = system.b;
    for (int k = 0; k < 3; k++)
        squares -= c[k] * given.b[k];
    floor_fit fit = {fmax(squares, 0), g->depth + c[0], apex};
    if (shape == HD_FLOOR_ROUND) {
        double u = -c[1] / (2 * c[2]);
        fit = (floor_fit){fit.squares, fit.depth + c[1] * u / 2, apex + u * width};
    }
    bool has_bottom = c[2] < (shape == HD_FLOOR_ROUND ? 0 : -fabs(c[1])) &&
                      fit.at >= p->x[r.from] && fit.at <= p->x[r.to - 1];
    if (shape != HD_FLOOR_FLAT && !has_bottom)
        fit.squares = INFINITY;
    return fit;
}

static floor_fit fit_pointed_floor(const profile *p, const hd_groove_section *g, range r)
{
    enum { PLACES = 8, NARROWINGS = 4 };
    floor_fit best = {INFINITY, 0, g->bottom};
    double step = hd_groove_width(g) / 6 / PLACES;
    for (int round = 0; round < NARROWINGS; round++) {
        double centre = best.at;
        for (int k = -PLACES; k <= PLACES; k++) {
            floor_fit fit = fit_floor(p, g, r, HD_FLOOR_POINTED, centre + k * step);
            best = fit.squares < best.squares ? fit : best;
        }
        step /= PLACES;
    }
    return best;
}

/* The floor is a third of the width, as in ISO 5436-1. It counts as flat unless another shape
   halves what is left unexplained, or the walls show that it cannot be. */
static bool measure_floor(const profile *p, hd_groove_section *g, size_t pit)
{
    enum { FEWEST_FOR_SHAPE = 5 };
    double width = hd_groove_width(g);
    double left = crossing(p, g, pit, 0, 0.8), right = crossing(p, g, pit, 1, 0.8);
    if (isnan(left + right))
        return false;
    bool tapers = right - left < 0.68 * width;
    g->bottom = tapers ? (left + right) / 2 : (g->walls[0] + g->walls[1]) / 2;
    range r = points_between(p, g->bottom - width / 6, g->bottom + width / 6);
    while (tapers && r.to - r.from < FEWEST_FOR_SHAPE && r.from > 0 && r.to < p->count &&
           p->x[r.from - 1] >= g->walls[0] && p->x[r.to] <= g->walls[1])
        r = (range){r.from - 1, r.to + 1};
    if (r.to == r.from)
        r = (range){pit, pit + 1};
    floor_fit best = fit_floor(p, g, r, HD_FLOOR_FLAT, g->bottom);
    g->shape = HD_FLOOR_FLAT;
    if (r.to - r.from >= FEWEST_FOR_SHAPE) {
        floor_fit round = fit_floor(p, g, r, HD_FLOOR_ROUND, g->bottom);
        floor_fit pointed = fit_pointed_floor(p, g, r);
        /* At 80 % of the depth, a V has 0.4 of its width and a parabola 0.63. */
        bool is_pointed = right - left < 0.48 * width && pointed.squares < 1.2 * round.squares;
        floor_fit curved = is_pointed ? pointed : round;
        if (curved.squares < best.squares * (tapers ? 0.95 : 0.5) &&
            curved.depth - best.depth > 1e-4 * g->depth) {
            best = curved;
            g->shape = is_pointed ? HD_FLOOR_POINTED : HD_FLOOR_ROUND;
        }
    }
    g->depth = best.depth;
    g->bottom = best.at;
    return g->depth > 0;
}

static bool find_walls(const profile *p, hd_groove_section *g, size_t pit)
{
    for (int side = 0; side < 2; side++)
        g->walls[side] = crossing(p, g, pit, side, 0.5);
    return hd_groove_width(g) > 0;
}

/* Starts from the level at which the pit would overflow. */
static bool measure(const profile *p, size_t pit, hd_groove_section *g)
{
    range lands[2];
    *g = (hd_groove_section){
        .depth = p->water[pit], .bottom = p->x[pit], .level = p->smooth[pit] + p->water[pit]};
    for (int round = 0; round < ROUNDS; round++) {
        if (!find_walls(p, g, pit))
            return false;
        for (int side = 0; side < 2; side++)
            lands[side] = land_beside(p, g, pit, side);
        if (!fit_lands(p, g, lands) || !find_walls(p, g, pit) || !measure_floor(p, g, pit))
            return false;
    }
    for (int side = 0; side < 2; side++) {
        bool has_land = lands[side].to > 0;
        g->lands[side][0] = has_land ? p->x[lands[side].from] : NAN;
        g->lands[side][1] = has_land ? p->x[lands[side].to - 1] : NAN;
    }
    return find_walls(p, g, pit) && are_flat(p, g, lands) && stays_up(p, g, lands[0], 0) &&
           stays_up(p, g, lands[1], 1);
}

/* Burrs hold water too, so the pit with the most need not be the deepest groove. */
static void try_pits(profile *p, double rounding, hd_groove_section *deepest)
{
    double least = rounding;
    for (int tried = 0; tried < MOST_TRIED; tried++) {
        size_t pit = gsl_stats_max_index(p->water, 1, p->count);
        double water = p->water[pit];
        if (!(water > least))
            return;
        least = fmax(least, water / 2);
        hd_groove_section groove;
        if (measure(p, pit, &groove) && groove.depth > fmax(deepest->depth, least / 2))
            *deepest = groove;
        for (size_t i = pit + 1; i < p->count && p->water[i] > water / 3; i++)
            p->water[i] = 0;
        for (size_t i = pit; i < p->count && p->water[i] > water / 3; i--)
            p->water[i] = 0;
    }
}

hd_status hd_find_deepest_groove(hd_job *job, const hd_cross_section *section, double rounding,
                                 hd_groove_section *groove)
{
    size_t count = section->count;
    *groove = (hd_groove_section){0};
    if (count <= FEWEST_LAND_POINTS)
        return HD_OK;
    double *memory = hd_alloc(count, 3 * sizeof *memory);
    if (!memory)
        return hd_no_memory(job);
    profile p = {section->x, section->z, count, memory, memory + count, memory + 2 * count};
    take_medians(&p);
    flood(&p);
    try_pits(&p, rounding, groove);
    free(memory);
    return HD_OK;
}

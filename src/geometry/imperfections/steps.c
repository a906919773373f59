#include "geometry/imperfections/steps.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

#include "base/memory.h"
#include "filter/median.h"
#include "geometry/imperfections/cells.h"
#include "geometry/imperfections/regions.h"

/* In cells: how far either way the local slope is taken, and how near two walls are those of
   one groove. */
enum { SLOPE_REACH = 7, ONE_GROOVE = 10 };

/* A jump is abrupt beyond so many medians of all jumps. */
static const double ABRUPT = 10;

/* Shares of the field: the least terrace from edge to edge, and the least that touches one edge. */
static const double STRIP_SHARE = 0.04, CORNER_SHARE = 0.25;

enum { MOST_TERRACES = 25, ON_A_STEP = 255, NO_TERRACE = 254 };

/* A stretch of a row or a column over which the level changes. */
typedef struct {
    uint32_t from, to, stride; /* cells */
    double jump;
} crossing;

typedef struct {
    const hd_map *cells;
    size_t count;
    double *jump;     /* by cell: from the measured cell before it on the line, less the slope */
    double *scratch;  /* as many */
    uint32_t *queue;  /* as many */
    uint8_t *terrace; /* by cell: from 1, or 0 until it is known */
    crossing *crossings;
    size_t crossing_count, crossing_capacity, terraces;
} stepping;

/* Lists the measured cells of a line in `queue`, and returns their number. */
static size_t take_line(const stepping *s, size_t line, bool is_row)
{
    size_t nx = s->cells->nx, n = 0;
    for (size_t k = 0; k < (is_row ? nx : s->cells->ny); k++) {
        size_t cell = is_row ? line * nx + k : k * nx + line;
        if (!isnan(s->cells->z[cell]))
            s->queue[n++] = (uint32_t)cell;
    }
    return n;
}

static void find_jumps(const stepping *s, size_t n, double stride)
{
    const double *z = s->cells->z;
    const uint32_t *at = s->queue;
    for (size_t k = 1; k < n; k++)
        s->scratch[k] = (z[at[k]] - z[at[k - 1]]) * stride / (at[k] - at[k - 1]);
    for (size_t k = 1; k < n; k++) {
        double slopes[2 * SLOPE_REACH + 1];
        size_t first = k > SLOPE_REACH ? k - SLOPE_REACH : 1, count = 0;
        for (size_t j = first; j <= k + SLOPE_REACH && j < n; j++)
            slopes[count++] = s->scratch[j];
        s->jump[at[k]] =
            (s->scratch[k] - gsl_stats_median(slopes, 1, count)) * (at[k] - at[k - 1]) / stride;
    }
}

/* Whether the level changes over the places from `first` to `last` on a line. If so, sets those
   of the steepest wall in that direction, so that a pit nearby stays out of the band. */
static bool find_wall(const stepping *s, size_t first, size_t last, double abrupt, size_t *from,
                      size_t *to)
{
    const uint32_t *at = s->queue;
    double sum = 0, farthest = 0;
    for (size_t k = first; k <= last; k++) {
        sum += s->jump[at[k]];
        farthest = fmax(farthest, fabs(sum));
    }
    if (fabs(sum) < farthest / 2)
        return false;
    double sign = copysign(1, sum);
    *from = first;
    for (size_t k = first; k <= last; k++)
        *from = sign * s->jump[at[k]] > sign * s->jump[at[*from]] ? k : *from;
    *to = *from;
    while (*from > first && sign * s->jump[at[*from - 1]] >= abrupt)
        --*from;
    while (*to < last && sign * s->jump[at[*to + 1]] >= abrupt)
        ++*to;
    return true;
}

/* Abrupt jumps that lie close together are one crossing, unless they cancel. */
static bool add_crossings(stepping *s, size_t n, uint32_t stride, double abrupt)
{
    const uint32_t *at = s->queue;
    for (size_t first = 1; first < n; first++) {
        if (fabs(s->jump[at[first]]) < abrupt)
            continue;
        size_t last = first;
        for (size_t k = first; k < n && k <= last + ONE_GROOVE; k++)
            last = fabs(s->jump[at[k]]) < abrupt ? last : k;
        size_t from = 0, to = 0;
        bool is_step = find_wall(s, first, last, abrupt, &from, &to);
        first = last;
        if (!is_step)
            continue;
        from -= from > 1;
        to += to + 1 < n;
        double sum = 0;
        for (size_t k = from; k <= to; k++)
            sum += s->jump[at[k]];
        if (!hd_reserve(&s->crossings, &s->crossing_capacity, s->crossing_count + 1,
                        sizeof *s->crossings))
            return false;
        s->crossings[s->crossing_count++] = (crossing){at[from - 1], at[to], stride, sum};
    }
    return true;
}

static bool find_crossings(stepping *s, bool in_rows, double rounding)
{
    size_t lines = in_rows ? s->cells->ny : s->cells->nx;
    uint32_t stride = in_rows ? 1 : (uint32_t)s->cells->nx;
    for (size_t i = 0; i < s->count; i++)
        s->jump[i] = NAN;
    for (size_t line = 0; line < lines; line++)
        find_jumps(s, take_line(s, line, in_rows), stride);
    double abrupt = ABRUPT * fmax(hd_median_magnitude(s->jump, s->count, s->scratch), rounding);
    for (size_t line = 0; line < lines; line++)
        if (!add_crossings(s, take_line(s, line, in_rows), stride, abrupt))
            return false;
    return true;
}

/* Spreads the terraces of the first `count` cells in `queue` over cells without one. */
static size_t spread(const stepping *s, size_t count)
{
    uint32_t around[HD_AROUND];
    for (size_t k = 0; k < count; k++)
        for (size_t n = hd_points_around(s->cells, s->queue[k], false, around); n-- > 0;)
            if (!s->terrace[around[n]]) {
                s->terrace[around[n]] = s->terrace[s->queue[k]];
                s->queue[count++] = around[n];
            }
    return count;
}

static bool is_terrace(const stepping *s, size_t count)
{
    bool left = false, right = false, top = false, bottom = false;
    for (size_t k = 0; k < count; k++) {
        size_t column = s->queue[k] % s->cells->nx, row = s->queue[k] / s->cells->nx;
        left |= column == 0;
        right |= column + 1 == s->cells->nx;
        top |= row == 0;
        bottom |= row + 1 == s->cells->ny;
    }
    double share = (double)count / (double)s->count;
    return (left && right) || (top && bottom)
               ? share >= STRIP_SHARE
               : (left || right || top || bottom) && share >= CORNER_SHARE;
}

/* In the end, each cell has the nearest terrace. */
static void find_terraces(stepping *s)
{
    for (const crossing *c = s->crossings; c < s->crossings + s->crossing_count; c++)
        for (uint32_t cell = c->from + c->stride; cell < c->to; cell += c->stride)
            s->terrace[cell] = ON_A_STEP;
    for (size_t i = 0; i < s->count; i++) {
        if (s->terrace[i])
            continue;
        s->terrace[i] = NO_TERRACE;
        s->queue[0] = (uint32_t)i;
        size_t count = spread(s, 1);
        if (!is_terrace(s, count))
            continue;
        s->terraces++;
        for (size_t k = 0; k < count; k++)
            s->terrace[s->queue[k]] = (uint8_t)s->terraces;
    }
    size_t count = 0;
    for (size_t i = 0; i < s->count; i++)
        if (s->terrace[i] > MOST_TERRACES)
            s->terrace[i] = 0;
        else
            s->queue[count++] = (uint32_t)i;
    spread(s, count);
}

/* From the terraces whose level is known; NaN if it borders on none of them. */
static double level_of(const stepping *s, size_t terrace, const double *levels)
{
    size_t count = 0;
    for (const crossing *c = s->crossings; c < s->crossings + s->crossing_count; c++) {
        size_t from = s->terrace[c->from], to = s->terrace[c->to];
        double level = to == terrace     ? levels[from] + c->jump
                       : from == terrace ? levels[to] - c->jump
                                         : NAN;
        if (!isnan(level) && count < s->count)
            s->scratch[count++] = level;
    }
    return count > 0 ? gsl_stats_median(s->scratch, 1, count) : NAN;
}

/* Sets `jump` to the level of each cell's terrace, or to NaN in the bands. */
static void find_levels(const stepping *s)
{
    double levels[MOST_TERRACES + 1];
    for (size_t t = 0; t <= MOST_TERRACES; t++)
        levels[t] = t == 1 ? 0 : NAN;
    for (size_t round = 1; round < s->terraces; round++)
        for (size_t t = 2; t <= s->terraces; t++)
            levels[t] = isnan(levels[t]) ? level_of(s, t, levels) : levels[t];
    uint32_t around[HD_AROUND];
    for (size_t i = 0; i < s->count; i++) {
        s->jump[i] = isnan(levels[s->terrace[i]]) ? 0 : levels[s->terrace[i]];
        for (size_t n = hd_points_around(s->cells, (uint32_t)i, true, around); n-- > 0;)
            if (s->terrace[around[n]] != s->terrace[i])
                s->jump[i] = NAN;
    }
    for (const crossing *c = s->crossings; c < s->crossings + s->crossing_count; c++)
        if (s->terrace[c->from] != s->terrace[c->to])
            for (uint32_t cell = c->from; cell <= c->to; cell += c->stride)
                s->jump[cell] = NAN;
}

static hd_status subtract_levels(hd_job *job, const stepping *s, hd_residual *r)
{
    hd_map *map = r->unfiltered;
    if (!r->gaps && !(r->gaps = hd_alloc_zero(hd_map_points(map), 1)))
        return hd_no_memory(job);
    for (size_t i = 0; i < hd_map_points(map); i++) {
        double level = s->jump[hd_cell_of(map, s->cells, i)];
        map->z[i] -= level;
        r->gaps[i] = isnan(level) ? HD_GAP_MASKED : r->gaps[i];
    }
    r->terraces = s->terraces;
    return HD_OK;
}

hd_status hd_take_out_steps(hd_job *job, hd_map *cells, double rounding, hd_residual *residual)
{
    size_t count = hd_map_points(cells);
    hd_cells_average(job, residual->unfiltered, NULL, cells);
    stepping s = {.cells = cells,
                  .count = count,
                  .jump = hd_alloc(count, sizeof *s.jump),
                  .scratch = hd_alloc(count, sizeof *s.scratch),
                  .queue = hd_alloc(count, sizeof *s.queue),
                  .terrace = hd_alloc_zero(count, sizeof *s.terrace)};
    bool has_memory = s.jump && s.scratch && s.queue && s.terrace &&
                      find_crossings(&s, true, rounding) && find_crossings(&s, false, rounding);
    hd_status status = has_memory ? HD_OK : hd_no_memory(job);
    if (status == HD_OK && s.crossing_count > 0)
        find_terraces(&s);
    if (s.terraces > 1) {
        find_levels(&s);
        status = subtract_levels(job, &s, residual);
    }
    free(s.jump);
    free(s.scratch);
    free(s.queue);
    free(s.terrace);
    free(s.crossings);
    return status;
}

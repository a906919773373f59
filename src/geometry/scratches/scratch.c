#include "geometry/scratches/scratch.h"

#include <string.h>

#include "base/memory.h"

/* A section has two samples a cell. Stations lie about a cell apart. */
enum { MIDDLE = 40, SAMPLES = 2 * MIDDLE + 1, MOST_SECTIONS = 400 };

/* In stations: how far a course is drawn out to seek its ends, and the stretch of one depth. */
enum { OVERRUN = 14, END_ZONE = OVERRUN + 32, STRETCH = 25 };

/* In cells: the widths at half depth that a level measures. The finest takes narrower ones too. */
static const double NARROWEST = 2, WIDEST = 14;

/* In widths at half depth. */
static const double SHORTEST = 6, LONGEST_FOOT = 1.5;

/* As shares of the depth: the rim of a deep scratch, and the end of its foot. */
static const double RIM = 0.01, FOOT = 0.02;

/* A tapering end is lost at the greater of these depths. */
static const double LOST_IN_DEPTHS = 0.1, LOST_IN_SIGMAS = 2.5;

/* The least share of its depth by which each wall rises. */
static const double LEAST_WALL = 0.7;

typedef struct {
    const hd_map *map;
    double sigma, cell;
    hd_scratch *scratch;
    double section[SAMPLES]; /* less the base */
    int bottom;
} measuring;

double hd_depth_at(const hd_map *map, double sign, hd_station at)
{
    double x = at.x / map->dx, y = at.y / map->dy;
    if (!(x >= 0 && y >= 0 && x < (double)(map->nx - 1) && y < (double)(map->ny - 1)))
        return NAN;
    size_t column = (size_t)x, row = (size_t)y;
    const double *a = map->z + row * map->nx + column, *b = a + map->nx;
    double u = x - (double)column, v = y - (double)row;
    return -sign * ((1 - v) * (a[0] + u * (a[1] - a[0])) + v * (b[0] + u * (b[1] - b[0])));
}

static double depth_beside(const measuring *m, size_t station, double aside)
{
    return hd_depth_at(m->map, m->scratch->sign,
                       hd_moved(m->scratch->course.items[station], 0, aside));
}

/* The quadratic B-spline of the steps, which smooths their corners, drawn out at both ends. */
static void lay_stations(const hd_map *map, const hd_scratch_level *level, const hd_course *steps,
                         hd_course *course)
{
    double last = (double)(steps->count - 1);
    for (size_t k = 0; k < course->count; k++) {
        double place = ((double)k - OVERRUN) / HD_TRACE_STEP;
        double nearest = hd_within(round(place), 0, last), t = place - nearest;
        const hd_station *b = &steps->items[(size_t)nearest];
        hd_station at = hd_moved(*b, t * HD_TRACE_STEP, 0);
        if (nearest > 0 && nearest < last) {
            double before = (0.5 - t) * (0.5 - t) / 2, after = (0.5 + t) * (0.5 + t) / 2;
            at.x = b->x + before * (b[-1].x - b->x) + after * (b[1].x - b->x);
            at.y = b->y + before * (b[-1].y - b->y) + after * (b[1].y - b->y);
        }
        course->items[k] = hd_on_map(map, level, at);
    }
    hd_course_aim(course);
}

/* Breaks are left out, unless the texture hides them. */
static bool is_in_groove(const measuring *m, size_t station)
{
    const hd_scratch *s = m->scratch;
    return !(depth_beside(m, station, 0) - s->base < fmin(s->depth / 4, s->depth - 4 * m->sigma));
}

static void take_section(measuring *m)
{
    hd_scratch *s = m->scratch;
    double values[MOST_SECTIONS], known[SAMPLES];
    size_t stations[MOST_SECTIONS], count = 0, known_count = 0;
    for (size_t k = OVERRUN; k + OVERRUN < s->course.count;
         k += s->course.count / MOST_SECTIONS + 1)
        if (s->depth == 0 || is_in_groove(m, k))
            stations[count++] = k;
    for (int j = 0; j < SAMPLES; j++) {
        size_t n = 0;
        for (size_t k = 0; k < count; k++) {
            values[n] = depth_beside(m, stations[k], (j - MIDDLE) * m->cell / 2);
            n += !isnan(values[n]);
        }
        m->section[j] = 3 * n > 2 * count ? hd_quantile_of(values, n, 0.5) : NAN;
        known[known_count] = m->section[j];
        known_count += !isnan(m->section[j]);
    }
    s->base = hd_quantile_of(known, known_count, 0.5);
    m->bottom = MIDDLE;
    s->bank = 0;
    for (int j = 0; j < SAMPLES; j++) {
        m->section[j] -= s->base;
        s->bank = fmax(s->bank, -m->section[j]);
    }
    for (int j = MIDDLE - 2; j <= MIDDLE + 2; j++)
        m->bottom = m->section[j] > m->section[m->bottom] ? j : m->bottom;
    s->depth = m->section[m->bottom];
}

/* How far from the bottom one wall has risen to that depth; `most` if it does not by then. */
static double wall_at(const measuring *m, int side, double depth, double most)
{
    for (int k = 1, j = m->bottom + side; j >= 0 && j < SAMPLES; k++, j += side)
        if (m->section[j] <= depth) {
            double beyond = (depth - m->section[j]) / (m->section[j - side] - m->section[j]);
            return isnan(beyond) ? most : fmin((k - beyond) * m->cell / 2, most);
        }
    return most;
}

static bool measure_walls(const measuring *m, bool is_finest)
{
    hd_scratch *s = m->scratch;
    if (!(s->depth > 0))
        return false;
    double left = wall_at(m, -1, s->depth / 2, INFINITY),
           right = wall_at(m, 1, s->depth / 2, INFINITY);
    s->half_width = left + right;
    if (s->half_width > WIDEST * m->cell || (!is_finest && s->half_width < NARROWEST * m->cell))
        return false;
    double most = LONGEST_FOOT * s->half_width, top = (1 - LEAST_WALL) * s->depth;
    double rim = fmin(fmax(m->sigma, RIM * s->depth), s->depth / 2);
    double off_centre = abs(m->bottom - MIDDLE) * m->cell / 2;
    s->width = wall_at(m, -1, rim, most) + wall_at(m, 1, rim, most);
    s->foot = fmax(wall_at(m, -1, FOOT * s->depth, most), wall_at(m, 1, FOOT * s->depth, most)) +
              off_centre + m->cell / 2;
    int beside = (int)fmin(2 * s->foot / m->cell + 4, MIDDLE);
    s->is_flanked = !isnan(m->section[MIDDLE - beside] + m->section[MIDDLE + beside]);
    s->flank = s->base + fmax(m->section[MIDDLE - beside], m->section[MIDDLE + beside]);
    return wall_at(m, -1, top, most) < most && wall_at(m, 1, top, most) < most;
}

/* Below the texture on either side, so that neither waviness nor a pit draws out an end. */
static double relief_at(const measuring *m, size_t station)
{
    double left = depth_beside(m, station, -m->scratch->foot);
    double right = depth_beside(m, station, m->scratch->foot);
    return depth_beside(m, station, 0) -
           (isnan(left + right) ? m->scratch->base : (left + right) / 2);
}

/* The number of reliefs, from the outside inward, before they come to exceed `level`. */
static size_t count_below(const double *reliefs, size_t count, double level, double sigma)
{
    double sum = 0, best = -INFINITY;
    size_t end = count;
    for (size_t k = count; k-- > 0;) {
        sum += (isnan(reliefs[k]) ? 0 : hd_within(reliefs[k], -sigma, 2 * level + sigma)) - level;
        if (sum > best) {
            best = sum;
            end = k;
        }
    }
    return end;
}

/* The stations beyond one end. A blunt end lies where the depth halves. One that tapers over more
   than a width lies where it is lost. */
static size_t overrun_of(const measuring *m, bool at_start, bool *is_cut)
{
    size_t count = m->scratch->course.count, zone = count / 2 < END_ZONE ? count / 2 : END_ZONE;
    double reliefs[END_ZONE], known[END_ZONE];
    size_t known_count = 0;
    for (size_t k = 0; k < zone; k++) {
        reliefs[k] = relief_at(m, at_start ? k : count - 1 - k);
        if (k >= OVERRUN && !isnan(reliefs[k]))
            known[known_count++] = reliefs[k];
    }
    double depth = hd_quantile_of(known, known_count, 0.6);
    depth = fmax(depth, fmin(m->scratch->depth, 2 * m->sigma) / 2);
    double lost = fmin(fmax(LOST_IN_DEPTHS * depth, LOST_IN_SIGMAS * m->sigma), depth / 2);
    size_t end = count_below(reliefs, zone, depth / 2, m->sigma);
    size_t tip = count_below(reliefs, zone, lost, m->sigma);
    if ((double)tip + m->scratch->half_width / m->cell < (double)end)
        end = tip;
    for (size_t k = end > 3 ? end - 3 : 0; k < end; k++)
        *is_cut |= isnan(reliefs[k]);
    return end;
}

static void trim(const measuring *m)
{
    hd_scratch *s = m->scratch;
    size_t first = overrun_of(m, true, &s->touches_border);
    s->course.count -= first + overrun_of(m, false, &s->touches_border);
    memmove(s->course.items, s->course.items + first, s->course.count * sizeof(hd_station));
    const hd_station *at = s->course.items, *last = at + s->course.count - 1;
    s->length = m->cell;
    for (; at < last; at++)
        s->length += hypot(at[1].x - at->x, at[1].y - at->y);
    at = s->course.items;
    s->angle = fmod(atan2(at->y - last->y, last->x - at->x) * 180 / M_PI + 360, 180);
}

/* The median over the stations within `reach` of one. */
static double depth_around(const measuring *m, size_t station, size_t reach, double aside)
{
    double values[STRETCH];
    size_t n = 0;
    for (size_t k = station > reach ? station - reach : 0;
         k <= station + reach && k < m->scratch->course.count; k++) {
        values[n] = depth_beside(m, k, aside) - m->scratch->base;
        n += !isnan(values[n]);
    }
    return hd_quantile_of(values, n, 0.5);
}

/* The deepest stretch owes part of its depth to the texture: as much as the stretches beside the
   scratch reach. */
static void measure_depths(const measuring *m)
{
    hd_scratch *s = m->scratch;
    double deepest = 0, left = 0, right = 0;
    for (size_t k = 0; k < s->course.count; k++)
        s->depths[k] = depth_around(m, k, 2, 0);
    for (size_t k = STRETCH / 2; k + STRETCH / 2 < s->course.count; k += HD_TRACE_STEP) {
        deepest = fmax(deepest, depth_around(m, k, STRETCH / 2, 0));
        left = fmax(left, fabs(depth_around(m, k, STRETCH / 2, -2 * s->foot)));
        right = fmax(right, fabs(depth_around(m, k, STRETCH / 2, 2 * s->foot)));
    }
    s->greatest_depth = fmax(s->depth, deepest - fmin(left, right));
}

hd_status hd_scratch_measure(hd_job *job, const hd_map *map, double sigma,
                             const hd_tracing *tracing, const hd_course *course,
                             hd_scratch *scratch)
{
    const hd_scratch_level *level = tracing->level;
    size_t count = (course->count - 1) * HD_TRACE_STEP + 1 + 2 * (size_t)OVERRUN;
    *scratch = (hd_scratch){.sign = tracing->sign,
                            .course = {hd_alloc(count, sizeof(hd_station)), count, count},
                            .depths = hd_alloc(count, sizeof(double))};
    if (!scratch->course.items || !scratch->depths)
        return hd_no_memory(job);
    measuring m = {.map = map, .sigma = sigma, .scratch = scratch};
    m.cell = sqrt((double)level->block_x * map->dx * (double)level->block_y * map->dy);
    lay_stations(map, level, course, &scratch->course);
    /* The first section tells where the breaks are. */
    take_section(&m);
    if (scratch->depth > 4 * sigma)
        take_section(&m);
    if (!measure_walls(&m, level->block_x == 1 || level->block_y == 1))
        return HD_OK;
    trim(&m);
    measure_depths(&m);
    if (scratch->length < SHORTEST * scratch->half_width)
        scratch->length = 0;
    return HD_OK;
}

void hd_scratch_clear(hd_scratch *scratch)
{
    free(scratch->course.items);
    free(scratch->depths);
    *scratch = (hd_scratch){0};
}

void hd_visit_band(const hd_map *map, const hd_scratch *scratch, double reach,
                   hd_band_visitor *visit, void *context)
{
    size_t count = scratch->course.count;
    /* Stations are not evenly spaced, and fan out on the outside of a curve. */
    double slice = 1.25 * scratch->length / (double)count;
    for (size_t k = 0; k < count; k++) {
        hd_station at = scratch->course.items[k];
        double back = k == 0 ? reach : slice, on = k + 1 == count ? reach : slice;
        double in_x = fmax(back, on) * fabs(at.along_x) + reach * fabs(at.along_y);
        double in_y = fmax(back, on) * fabs(at.along_y) + reach * fabs(at.along_x);
        size_t left = (size_t)fmax(ceil((at.x - in_x) / map->dx), 0);
        size_t top = (size_t)fmax(ceil((at.y - in_y) / map->dy), 0);
        for (size_t row = top; row < map->ny && (double)row * map->dy <= at.y + in_y; row++)
            for (size_t i = left; i < map->nx && (double)i * map->dx <= at.x + in_x; i++) {
                double x = (double)i * map->dx - at.x, y = (double)row * map->dy - at.y;
                double ahead = x * at.along_x + y * at.along_y,
                       aside = y * at.along_x - x * at.along_y;
                if (ahead >= -back && ahead <= on && fabs(aside) <= reach &&
                    !isnan(map->z[row * map->nx + i]))
                    visit(context, row * map->nx + i, k, ahead, aside);
            }
    }
}

#include "texture/feature/outline.h"

#include <math.h>

#include "base/assert.h"
#include "base/memory.h"

/* Weights count in this fraction of the greater spacing. */
enum { UNITS_PER_SPACING = 1 << 22 };

hd_crofton hd_crofton_for(const hd_map *map)
{
    enum { HALF = HD_CROFTON_STEPS / 2, MOST_STRETCH = 16 };
    /* Oblique steps stretch along the finer axis, to keep their directions evenly spread. */
    int x = (int)fmin(fmax(round(map->dy / map->dx), 1), MOST_STRETCH);
    int y = (int)fmin(fmax(round(map->dx / map->dy), 1), MOST_STRETCH);
    const int steps[HALF][2] = {{1, 0}, {2 * x, y},  {x, y},  {x, 2 * y},
                                {0, 1}, {-x, 2 * y}, {-x, y}, {-2 * x, y}};
    double angle[HALF + 2];
    for (int k = 0; k < HALF; k++)
        angle[k + 1] = atan2(steps[k][1] * map->dy, steps[k][0] * map->dx);
    angle[0] = angle[HALF] - M_PI;
    angle[HALF + 1] = M_PI;

    hd_crofton crofton = {.unit = fmax(map->dx, map->dy) / UNITS_PER_SPACING};
    for (int k = 0; k < HD_CROFTON_STEPS; k++) {
        const int *step = steps[k % HALF];
        double sector = (angle[k % HALF + 2] - angle[k % HALF]) / 2;
        double between_lines = map->dx * map->dy / hypot(step[0] * map->dx, step[1] * map->dy);
        crofton.steps[k].x = k < HALF ? step[0] : -step[0];
        crofton.steps[k].y = k < HALF ? step[1] : -step[1];
        crofton.steps[k].weight = round(sector / 2 * between_lines / crofton.unit);
    }
    return crofton;
}

/* `row` is the first point of a row. */
static size_t end_of_run(const hd_motifs *motifs, size_t row, size_t x, size_t nx)
{
    uint32_t label = hd_motif_at(motifs, row + x);
    while (x < nx && hd_motif_at(motifs, row + x) == label)
        x++;
    return x;
}

/* The weight of the steps that lead out of a run of equal labels. As many steps leave a whole
   motif in one direction as in the opposite one, so half of the directions count twice. */
static double leaving_run(const hd_crofton *crofton, const hd_map *map, const hd_motifs *motifs,
                          size_t y, size_t first, size_t end)
{
    uint32_t label = hd_motif_at(motifs, y * map->nx + first);
    double sum = 0;
    for (int k = 0; k < HD_CROFTON_STEPS / 2; k++) {
        size_t row = y + (size_t)crofton->steps[k].y, leaving = end - first;
        ptrdiff_t from = (ptrdiff_t)first + crofton->steps[k].x;
        ptrdiff_t to = (ptrdiff_t)end + crofton->steps[k].x;
        to = row >= map->ny ? 0 : to > (ptrdiff_t)map->nx ? (ptrdiff_t)map->nx : to;
        for (ptrdiff_t x = from < 0 ? 0 : from; x < to; x++)
            leaving -= hd_motif_at(motifs, row * map->nx + (size_t)x) == label ? 1 : 0;
        sum += 2 * crofton->steps[k].weight * (double)leaving;
    }
    return sum;
}

void hd_crofton_sum(const hd_job *job, const hd_crofton *crofton, const hd_map *map,
                    const hd_motifs *motifs, double *sums)
{
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(map))) schedule(dynamic, 32)
    for (size_t y = 0; y < map->ny; y++) {
        size_t row = y * map->nx;
        for (size_t x = hd_is_cancelled(job) ? map->nx : 0, end; x < map->nx; x = end) {
            end = end_of_run(motifs, row, x, map->nx);
            uint32_t motif = hd_motif_at(motifs, row + x);
            if (motif >= motifs->count)
                continue;
            double sum = leaving_run(crofton, map, motifs, y, x, end);
#pragma omp atomic
            sums[motif] += sum;
        }
    }
}

double hd_crofton_perimeter(const hd_crofton *crofton, double sum, double area)
{
    return fmax(sum * crofton->unit, sqrt(4 * M_PI * area));
}

/* The columns or rows from `first` to before `end`; {0} is empty. */
typedef struct {
    uint32_t first, end;
} span;

static void widen(span *range, size_t first, size_t end)
{
    range->first = range->end ? range->first : (uint32_t)first;
    range->end = (uint32_t)end;
}

/* In half spacings. */
typedef struct {
    int64_t x, y;
} corner;

/* Adds a corner to the convex chain that begins at hull[base]. Returns the new count. */
static size_t extend_chain(corner *hull, size_t base, size_t count, corner next)
{
    for (; count >= base + 2; count--) {
        corner a = hull[count - 2], b = hull[count - 1];
        if ((b.x - a.x) * (next.y - a.y) > (b.y - a.y) * (next.x - a.x))
            break;
    }
    hull[count] = next;
    return count + 1;
}

/* The convex hull, along the right ends of the rows and back along the left ones. A motif is
   connected, so no row is empty. `hull` holds up to 4 × rows + 2 corners. */
static size_t wrap(const span *columns, size_t rows, corner *hull)
{
    size_t count = 0;
    for (int way = 1; way >= -1; way -= 2) {
        size_t base = count;
        int64_t before = INT64_MIN;
        /* The way back is the way there, turned by half a turn. */
        for (size_t i = 0; i <= rows; i++) {
            int64_t row = way > 0 ? (int64_t)i : (int64_t)rows - 1 - (int64_t)i;
            int64_t out = i == rows ? INT64_MIN
                          : way > 0 ? 2 * ((int64_t)columns[row].end - 1)
                                    : -2 * (int64_t)columns[row].first;
            corner between = {way * (out > before ? out : before), 2 * row - way};
            count = extend_chain(hull, base, count, between);
            if (i < rows)
                count = extend_chain(hull, base, count, (corner){way * (out + 1), 2 * row});
            before = out;
        }
    }
    return count;
}

/* A hull on the grid has so few corners that all their pairs cost less than its points. */
static hd_callipers callipers_of(const corner *hull, size_t count, double dx, double dy)
{
    double longest = 0, least = INFINITY;
    for (size_t i = 0; i < count; i++) {
        corner a = hull[i], b = hull[(i + 1) % count];
        int64_t farthest = 0;
        for (size_t j = 0; j < count; j++) {
            int64_t x = hull[j].x - a.x, y = hull[j].y - a.y;
            int64_t across = (b.x - a.x) * y - (b.y - a.y) * x;
            double square = (double)(x * x) * dx * dx + (double)(y * y) * dy * dy;
            farthest = across > farthest ? across : farthest;
            longest = square > longest ? square : longest;
        }
        double side = hypot((double)(b.x - a.x) * dx, (double)(b.y - a.y) * dy);
        if (side > 0)
            least = fmin(least, (double)farthest * dx * dy / side);
    }
    return (hd_callipers){sqrt(longest) / 2, least / 2};
}

/* Without `columns`, finds each motif's rows; with it, its columns in each of those rows. */
static void find_spans(const hd_map *map, const hd_motifs *motifs, span *rows, const size_t *starts,
                       span *columns)
{
    for (size_t y = 0; y < map->ny; y++) {
        size_t row = y * map->nx;
        for (size_t x = 0, end; x < map->nx; x = end) {
            end = end_of_run(motifs, row, x, map->nx);
            uint32_t motif = hd_motif_at(motifs, row + x);
            if (motif < motifs->count && columns)
                widen(&columns[starts[motif] + y - rows[motif].first], x, end);
            else if (motif < motifs->count)
                widen(&rows[motif], y, y + 1);
        }
    }
}

hd_status hd_callipers_measure(hd_job *job, const hd_map *map, const hd_motifs *motifs,
                               hd_callipers **out)
{
    span *rows = hd_alloc_zero(motifs->count, sizeof *rows), *columns = NULL;
    size_t *starts = hd_alloc_zero(motifs->count + 1, sizeof *starts);
    corner *hull = hd_alloc(4 * map->ny + 2, sizeof *hull);
    if (rows && starts && hull) {
        find_spans(map, motifs, rows, NULL, NULL);
        for (uint32_t motif = 0; motif < motifs->count; motif++)
            starts[motif + 1] = starts[motif] + rows[motif].end - rows[motif].first;
        columns = hd_alloc_zero(starts[motifs->count], sizeof *columns);
    }
    hd_callipers *callipers = columns ? hd_alloc(motifs->count, sizeof *callipers) : NULL;
    *out = callipers;
    if (callipers) {
        find_spans(map, motifs, rows, starts, columns);
        for (uint32_t motif = 0; motif < motifs->count && !hd_is_cancelled_at(job, motif);
             motif++) {
            size_t count = wrap(columns + starts[motif], starts[motif + 1] - starts[motif], hull);
            HD_ASSERT(count <= 4 * map->ny + 2);
            callipers[motif] = callipers_of(hull, count, map->dx, map->dy);
        }
    }
    free(rows);
    free(columns);
    free(starts);
    free(hull);
    return callipers ? hd_checkpoint(job) : hd_no_memory(job);
}

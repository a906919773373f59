/* Three steps, each linear in the points: find where the probe fits, flood those places from the
   edge, and mark what it covers there. A place is that of the probe's bottom right corner, so
   the places reach beyond the map's right and bottom edges. */
#include "map/outside.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"

enum { BLOCKED, FREE, REACHED };

typedef struct {
    size_t width, height; /* of the probe, in points */
    size_t nx, ny;        /* of its places */
    uint8_t *places;      /* in a blocked frame, which ends the flood */
    uint8_t *line;        /* a flag for each column, with `width` to spare on either side */
    uint8_t *rows_left;   /* for each column, how many more rows its last flag holds for */
} probe;

static size_t probe_side(size_t points)
{
    return 1 + (points / 10 < HD_THIN_GAP ? points / 10 : HD_THIN_GAP);
}

/* Its size follows the box round the measured points, so that a missing frame changes nothing. */
static probe probe_for(const hd_map *map)
{
    size_t left = map->nx, right = 0, top = map->ny, bottom = 0;
    for (size_t y = 0; y < map->ny; y++) {
        const double *z = map->z + y * map->nx;
        size_t first = 0, end = map->nx;
        while (first < end && isnan(z[first]))
            first++;
        if (first == end)
            continue;
        while (end > right && isnan(z[end - 1]))
            end--;
        left = first < left ? first : left;
        right = end;
        top = y < top ? y : top;
        bottom = y + 1;
    }
    if (right <= left + 1 || bottom <= top + 1)
        return (probe){.width = 1, .height = 1};
    return (probe){.width = probe_side(right - left), .height = probe_side(bottom - top)};
}

static size_t stride(const probe *p)
{
    return p->nx + 2;
}

static uint8_t *row_of(const probe *p, size_t y)
{
    return p->places + (y + 1) * stride(p) + 1;
}

/* Takes in the next row of flags, each 0 or `height`. Afterwards rows_left[x] is nonzero if one of
   `width` flags from x on was set in one of the last `height` rows. */
static void spread(const probe *p)
{
    uint8_t *left = p->rows_left;
    size_t nx = p->nx;
#pragma omp simd
    for (size_t x = 0; x < nx; x++)
        left[x] = (uint8_t)(left[x] - (left[x] > 0));
    for (size_t k = 0; k < p->width; k++) {
        const uint8_t *flags = p->line + k;
#pragma omp simd
        for (size_t x = 0; x < nx; x++) {
            uint8_t flag = flags[x], old = left[x];
            left[x] = flag > old ? flag : old;
        }
    }
}

/* Returns the number of runs of free places along the rows. */
static size_t find_free_places(const hd_map *map, const probe *p)
{
    uint8_t *measured = p->line + p->width - 1, flag = (uint8_t)p->height;
    const uint8_t *left = p->rows_left;
    size_t count = 0, nx = map->nx, places = p->nx;
    for (size_t y = 0; y < p->ny; y++) {
        if (y < map->ny) {
            const double *z = map->z + y * nx;
#pragma omp simd
            for (size_t x = 0; x < nx; x++)
                measured[x] = isnan(z[x]) ? 0 : flag;
        } else {
            memset(measured, 0, nx);
        }
        spread(p);
        uint8_t *row = row_of(p, y);
#pragma omp simd
        for (size_t x = 0; x < places; x++)
            row[x] = left[x] ? BLOCKED : FREE;
        uint32_t runs = 0;
        const uint8_t *before = row - 1;
#pragma omp simd reduction(+ : runs)
        for (size_t x = 0; x < places; x++)
            runs += row[x] > before[x];
        count += runs;
    }
    return count;
}

typedef struct {
    uint8_t *first;
    size_t length;
} run;

/* Reaches each run of free places along a row that meets `near`, and pushes it. */
static void reach(run near, run *stack, size_t *count)
{
    uint8_t *end = near.first + near.length, *place = near.first;
    while (place < end && (place = memchr(place, FREE, (size_t)(end - place)))) {
        uint8_t *first = place;
        while (first[-1] == FREE)
            first--;
        while (*place == FREE)
            place++;
        run found = {first, (size_t)(place - first)};
        memset(found.first, REACHED, found.length);
        stack[(*count)++] = found;
    }
}

/* `stack` has an item for each run of free places. */
static void flood(const probe *p, run *stack)
{
    size_t count = 0;
    reach((run){row_of(p, 0), p->nx}, stack, &count);
    reach((run){row_of(p, p->ny - 1), p->nx}, stack, &count);
    for (size_t y = 0; y < p->ny; y++) {
        reach((run){row_of(p, y), 1}, stack, &count);
        reach((run){row_of(p, y) + p->nx - 1, 1}, stack, &count);
    }
    while (count > 0) {
        run here = stack[--count];
        reach((run){here.first - stride(p), here.length}, stack, &count);
        reach((run){here.first + stride(p), here.length}, stack, &count);
    }
}

static size_t mark_covered(const hd_map *map, const probe *p, uint32_t *marks, uint32_t mark)
{
    size_t count = 0, nx = map->nx, places = p->nx;
    uint8_t *reached = p->line, flag = (uint8_t)p->height;
    const uint8_t *left = p->rows_left;
    memset(p->rows_left, 0, places);
    for (size_t y = p->ny; y-- > 0;) {
        const uint8_t *row = row_of(p, y);
#pragma omp simd
        for (size_t x = 0; x < places; x++)
            reached[x] = row[x] == REACHED ? flag : 0;
        spread(p);
        if (y >= map->ny)
            continue;
        uint32_t *line = marks + y * nx, covered = 0;
#pragma omp simd reduction(+ : covered)
        for (size_t x = 0; x < nx; x++) {
            uint32_t old = line[x];
            line[x] = left[x] ? mark : old;
            covered += left[x] != 0;
        }
        count += covered;
    }
    return count;
}

hd_status hd_mark_outside(hd_job *job, const hd_map *map, uint32_t *marks, uint32_t mark,
                          size_t *count)
{
    probe p = probe_for(map);
    p.nx = map->nx + p.width - 1;
    p.ny = map->ny + p.height - 1;
    p.places = hd_alloc_zero(p.ny + 2, stride(&p));
    p.line = hd_alloc_zero(map->nx + 2 * p.width, 1);
    p.rows_left = hd_alloc_zero(p.nx, 1);
    size_t runs = p.places && p.line && p.rows_left ? find_free_places(map, &p) : SIZE_MAX;
    run *stack = runs < SIZE_MAX ? hd_alloc(runs + 1, sizeof *stack) : NULL;
    hd_status status = stack ? HD_OK : hd_no_memory(job);
    if (stack) {
        flood(&p, stack);
        *count = runs > 0 ? mark_covered(map, &p, marks, mark) : 0;
    }
    free(stack);
    free(p.places);
    free(p.line);
    free(p.rows_left);
    return status;
}

#include "geometry/quadratics.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"

/* Sums are taken of the heights times powers up to 2, and of the measured points up to 4. */
enum { HEIGHT_POWERS = 3, POINT_POWERS = 5, TERMS = 6, LEAST_TILE = 48 };

/* The share of a term that the earlier terms must leave unexplained. */
static const double LEAST_PIVOT = 1e-9;

static const int x_power[TERMS] = {0, 1, 0, 2, 1, 0}, y_power[TERMS] = {0, 0, 1, 0, 1, 2};

typedef struct {
    double of[POINT_POWERS];
} moments;

/* The indices from `first` to before `end`. */
typedef struct {
    ptrdiff_t first, end;
} span;

typedef struct {
    const hd_map *map;
    ptrdiff_t half_x, half_y;
    hd_quadratic_sink *take;
    void *context;
} fitting;

static size_t half_of(double size, double spacing, size_t points)
{
    return (size_t)fmax(fmin(round(size / spacing / 2), (double)points - 1), 1);
}

hd_half_window hd_half_window_of(const hd_map *map, double size)
{
    return (hd_half_window){half_of(size, map->dx, map->nx), half_of(size, map->dy, map->ny)};
}

static ptrdiff_t least(ptrdiff_t a, ptrdiff_t b)
{
    return a < b ? a : b;
}

static span widened(span s, ptrdiff_t by, size_t points)
{
    return (span){s.first - least(s.first, by), least(s.end + by, (ptrdiff_t)points)};
}

static inline void add_powers(moments *sum, double value, double at, int powers)
{
    sum->of[0] += value;
    sum->of[1] += value * at;
    sum->of[2] += value * at * at;
    if (powers > HEIGHT_POWERS) {
        sum->of[3] += value * at * at * at;
        sum->of[4] += value * at * at * at * at;
    }
}

/* From sums of powers of x to those of x - by. */
static inline void move_origin(moments *sum, double by, int powers)
{
    for (int k = 1; k < powers; k++)
        for (int power = powers - 1; power >= k; power--)
            sum->of[power] -= by * sum->of[power - 1];
}

/* Sets sums[i - wanted.first] to the moments about i of the values within `half` of it.
   values[0] is that of known.first, and those outside `known` are 0. */
static inline void slide(const double *values, span known, span wanted, ptrdiff_t half, int powers,
                         moments *sums)
{
    for (ptrdiff_t first = wanted.first; first < wanted.end; first += 2 * half + 1) {
        ptrdiff_t pivot = first + half, end = least(first + 2 * half + 1, wanted.end);
        moments left = {0}, right = {0};
        for (ptrdiff_t i = pivot; i >= first - half; i--) {
            if (i >= known.first && i < known.end)
                add_powers(&left, values[i - known.first], (double)(i - pivot), powers);
            if (i + half < end)
                sums[i + half - wanted.first] = left;
        }
        for (ptrdiff_t i = first; i < end; i++) {
            moments *sum = &sums[i - wanted.first];
            if (i > first && i + half < known.end)
                add_powers(&right, values[i + half - known.first], (double)(i - first), powers);
            for (int power = 0; power < powers; power++)
                sum->of[power] += right.of[power];
            move_origin(sum, (double)(i - pivot), powers);
        }
    }
}

/* In a whole window, 1, x, y, xy, and the squares less their means are orthogonal. */
static void solve_whole(const fitting *f, const double sums[TERMS], double terms[TERMS])
{
    double nx = 2 * (double)f->half_x + 1, ny = 2 * (double)f->half_y + 1, n = nx * ny;
    double xx = (nx * nx - 1) / 12, yy = (ny * ny - 1) / 12;
    terms[1] = sums[1] / (n * xx);
    terms[2] = sums[2] / (n * yy);
    terms[3] = 15 * (sums[3] - xx * sums[0]) / (n * xx * (nx * nx - 4));
    terms[4] = sums[4] / (n * xx * yy);
    terms[5] = 15 * (sums[5] - yy * sums[0]) / (n * yy * (ny * ny - 4));
    terms[0] = sums[0] / n - xx * terms[3] - yy * terms[5];
}

/* Eliminates in the normal equations, which are symmetric. False if they are singular. */
static bool solve_part(const moments points[POINT_POWERS], double sums[TERMS], double terms[TERMS])
{
    double a[TERMS][TERMS];
    for (int i = 0; i < TERMS; i++)
        for (int j = i; j < TERMS; j++)
            a[i][j] = points[x_power[i] + x_power[j]].of[y_power[i] + y_power[j]];
    for (int k = 0; k < TERMS; k++) {
        double whole = points[x_power[k] + x_power[k]].of[y_power[k] + y_power[k]];
        if (a[k][k] <= LEAST_PIVOT * fmax(whole, 1))
            return false;
        for (int i = k + 1; i < TERMS; i++) {
            double factor = a[k][i] / a[k][k];
            for (int j = i; j < TERMS; j++)
                a[i][j] -= factor * a[k][j];
            sums[i] -= factor * sums[k];
        }
    }
    for (int k = TERMS - 1; k >= 0; k--) {
        for (int j = k + 1; j < TERMS; j++)
            sums[k] -= a[k][j] * terms[j];
        terms[k] = sums[k] / a[k][k];
    }
    return true;
}

/* The heights' series come first. */
enum { SERIES = HEIGHT_POWERS + POINT_POWERS };

typedef struct {
    span columns, rows, known_columns, known_rows;
    bool is_whole;    /* every window of it is */
    double *row;      /* one row of values */
    double *along_x;  /* by column, series and known row */
    moments *along_y; /* by series and row, for one column; first the moments of one row */
} tile;

static bool is_whole(const fitting *f, const tile *t)
{
    span x = t->known_columns, y = t->known_rows;
    if (x.end - x.first < t->columns.end - t->columns.first + 2 * f->half_x ||
        y.end - y.first < t->rows.end - t->rows.first + 2 * f->half_y)
        return false;
    for (ptrdiff_t row = y.first; row < y.end; row++)
        for (ptrdiff_t column = x.first; column < x.end; column++)
            if (isnan(f->map->z[row * (ptrdiff_t)f->map->nx + column]))
                return false;
    return true;
}

static inline void sum_row(const fitting *f, tile *t, ptrdiff_t row, bool of_heights)
{
    const double *z = f->map->z + row * (ptrdiff_t)f->map->nx + t->known_columns.first;
    ptrdiff_t height = t->known_rows.end - t->known_rows.first;
    int powers = of_heights ? HEIGHT_POWERS : POINT_POWERS, series = of_heights ? 0 : HEIGHT_POWERS;
    for (ptrdiff_t i = 0; i < t->known_columns.end - t->known_columns.first; i++)
        t->row[i] = isnan(z[i]) ? 0 : of_heights ? z[i] : 1;
    slide(t->row, t->known_columns, t->columns, f->half_x, powers, t->along_y);
    for (ptrdiff_t i = 0; i < t->columns.end - t->columns.first; i++)
        for (int power = 0; power < powers; power++)
            t->along_x[(i * SERIES + series + power) * height + row - t->known_rows.first] =
                t->along_y[i].of[power];
}

/* `series` points to the first series' moments of the point, which lie `stride` apart. */
static void fit_point(const fitting *f, const tile *t, size_t point, const moments *series,
                      ptrdiff_t stride)
{
    double sums[TERMS], terms[TERMS], dx = f->map->dx, dy = f->map->dy;
    for (int k = 0; k < TERMS; k++)
        sums[k] = series[x_power[k] * stride].of[y_power[k]];
    if (t->is_whole || series[HEIGHT_POWERS * stride].of[0] ==
                           (double)((2 * f->half_x + 1) * (2 * f->half_y + 1))) {
        solve_whole(f, sums, terms);
    } else {
        moments points[POINT_POWERS];
        for (int power = 0; power < POINT_POWERS; power++)
            points[power] = series[(HEIGHT_POWERS + power) * stride];
        if (!solve_part(points, sums, terms))
            return;
    }
    /* Rows run downward. */
    f->take(f->context, point,
            &(hd_quadratic){terms[0], terms[1] / dx, -terms[2] / dy, 2 * terms[3] / (dx * dx),
                            -terms[4] / (dx * dy), 2 * terms[5] / (dy * dy)});
}

static void fit_column(const fitting *f, const tile *t, ptrdiff_t column)
{
    ptrdiff_t height = t->known_rows.end - t->known_rows.first, rows = t->rows.end - t->rows.first;
    const double *values = t->along_x + (column - t->columns.first) * SERIES * height;
    for (int s = 0; s < HEIGHT_POWERS; s++)
        slide(values + s * height, t->known_rows, t->rows, f->half_y, HEIGHT_POWERS,
              t->along_y + s * rows);
    for (int s = HEIGHT_POWERS; s < SERIES && !t->is_whole; s++)
        slide(values + s * height, t->known_rows, t->rows, f->half_y, POINT_POWERS,
              t->along_y + s * rows);
    for (ptrdiff_t i = 0; i < rows; i++) {
        size_t point = (size_t)(t->rows.first + i) * f->map->nx + (size_t)column;
        if (!isnan(f->map->z[point]))
            fit_point(f, t, point, t->along_y + i, rows);
    }
}

static void fit_tile(const fitting *f, tile *t)
{
    t->known_columns = widened(t->columns, f->half_x, f->map->nx);
    t->known_rows = widened(t->rows, f->half_y, f->map->ny);
    t->is_whole = is_whole(f, t);
    for (ptrdiff_t row = t->known_rows.first; row < t->known_rows.end; row++) {
        sum_row(f, t, row, true);
        if (!t->is_whole)
            sum_row(f, t, row, false);
    }
    for (ptrdiff_t column = t->columns.first; column < t->columns.end; column++)
        fit_column(f, t, column);
}

/* A whole number of blocks. */
static ptrdiff_t tile_side(ptrdiff_t half, size_t points)
{
    ptrdiff_t block = 2 * half + 1;
    return least((LEAST_TILE / block + 1) * block, (ptrdiff_t)points);
}

hd_status hd_fit_quadratics(hd_job *job, const hd_map *map, hd_half_window half,
                            hd_quadratic_sink *take, void *context)
{
    const fitting f = {map, (ptrdiff_t)half.x, (ptrdiff_t)half.y, take, context};
    ptrdiff_t nx = (ptrdiff_t)map->nx, ny = (ptrdiff_t)map->ny;
    ptrdiff_t width = tile_side(f.half_x, map->nx), height = tile_side(f.half_y, map->ny);
    ptrdiff_t bands = (ny + height - 1) / height;
    int threads = (int)least(hd_threads_for(job, hd_map_points(map)), bands);
    size_t per_x = (size_t)(width * SERIES * least(height + 2 * f.half_y, ny));
    size_t per_y = (size_t)(SERIES * height + width);
    double *rows = hd_alloc((size_t)threads * map->nx, sizeof *rows);
    double *along_x = hd_alloc((size_t)threads * per_x, sizeof *along_x);
    moments *along_y = hd_alloc((size_t)threads * per_y, sizeof *along_y);
    bool has_memory = rows && along_x && along_y;
    size_t shares = has_memory ? (size_t)threads : 0;
#pragma omp parallel for num_threads(threads)
    for (size_t k = 0; k < shares; k++) {
        tile t = {.row = rows + k * map->nx,
                  .along_x = along_x + k * per_x,
                  .along_y = along_y + k * per_y};
        for (ptrdiff_t band = (ptrdiff_t)k; band < bands && !hd_is_cancelled(job); band += threads)
            for (ptrdiff_t left = 0; left < nx; left += width) {
                t.columns = (span){left, least(left + width, nx)};
                t.rows = (span){band * height, least((band + 1) * height, ny)};
                fit_tile(&f, &t);
            }
    }
    free(rows);
    free(along_x);
    free(along_y);
    return has_memory ? hd_checkpoint(job) : hd_no_memory(job);
}

hd_point_class hd_class_of(const hd_quadratic *fit, double radius, double least_curvature)
{
    static const hd_point_class by_count[3][3] = {{HD_CLASS_PLANE, HD_CLASS_CHANNEL, HD_CLASS_PIT},
                                                  {HD_CLASS_RIDGE, HD_CLASS_PASS},
                                                  {HD_CLASS_PEAK}};
    double mean = (fit->zxx + fit->zyy) / 2, half = (fit->zxx - fit->zyy) / 2;
    double spread = hypot(half, fit->zxy), angle = atan2(fit->zxy, half) / 2;
    double curvatures[2] = {mean + spread, mean - spread};
    double slopes[2] = {fit->zx * cos(angle) + fit->zy * sin(angle),
                        fit->zy * cos(angle) - fit->zx * sin(angle)};
    int convex = 0, concave = 0;
    for (int k = 0; k < 2; k++)
        if (fabs(curvatures[k]) > least_curvature &&
            fabs(slopes[k]) <= radius * fabs(curvatures[k])) {
            convex += curvatures[k] < 0;
            concave += curvatures[k] > 0;
        }
    return by_count[convex][concave];
}

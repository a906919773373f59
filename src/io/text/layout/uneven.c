/* Profiles whose x lies on no grid: read on their mean step if they nearly do, else resampled. */
#include <gsl/gsl_sort_double.h>

#include "base/memory.h"
#include "base/units.h"
#include "io/text/layout/layout.h"

bool hd_take_mean_step(hd_text_file *file, hd_point_list *list)
{
    enum { POINTS_FOR_ONE_STRAY = 100 };
    const double farthest = 1 / 3.; /* steps */
    hd_series x = hd_table_column(&file->table, list->x);
    if (x.count < POINTS_FOR_ONE_STRAY || !hd_is_monotonic(x))
        return false;
    double first = hd_series_at(x, 0), last = hd_series_at(x, x.count - 1);
    double step = (last - first) / (double)(x.count - 1), worst = 0;
    size_t strays = 0;
    for (size_t i = 0; i < x.count; i++) {
        double off = fabs((hd_series_at(x, i) - first) / step - (double)i);
        strays += off > HD_AXIS_TOLERANCE ? 1 : 0;
        worst = fmax(worst, off);
    }
    if (!isnormal(step) || !isnormal(1 / step) || worst > farthest ||
        strays > x.count / POINTS_FOR_ONE_STRAY)
        return false;
    list->x_axis = (hd_coordinates){.regular = true,
                                    .origin = fmin(first, last),
                                    .step = fabs(step),
                                    .per_step = 1 / fabs(step),
                                    .count = x.count};
    hd_warn(file->reading->job, HD_DOUBT_SCALE_ASSUMED,
            "At %zu of %zu points, x lies up to %.2g steps off the mean step. The heights were "
            "read as they are stored; --grid auto interpolates them instead.",
            strays, x.count, worst);
    return true;
}

/* The points in the order of rising x. */
typedef struct {
    size_t count;
    double *x, *z;
    double usual_step;
} profile;

/* Of `count` steps from point `first` on. `steps` has room for them. */
static double median_step(const profile *points, size_t first, size_t count, double *steps)
{
    for (size_t i = 0; i < count; i++)
        steps[i] = points->x[first + i + 1] - points->x[first + i];
    gsl_sort(steps, 1, count);
    return steps[(count - 1) / 2];
}

/* Whether the way from point i to the next is far longer than the steps of the profile, and than
   those nearby: the instrument lost points there. */
static bool is_gap(const profile *points, size_t i)
{
    enum { REACH = 4 };
    const double longest = 2.5; /* steps */
    double way = points->x[i + 1] - points->x[i], steps[2 * REACH + 1];
    if (way <= longest * points->usual_step)
        return false;
    size_t first = i > REACH ? i - REACH : 0;
    size_t end = i + REACH + 1 < points->count ? i + REACH + 1 : points->count - 1;
    return way > longest * median_step(points, first, end - first, steps);
}

/* Straight lines between neighbours. A position on a point has that point's height. */
static void interpolate(const profile *points, double step, hd_map *map)
{
    const double on_point = 1e-6; /* of the way to the next */
    size_t i = 0;
    for (size_t k = 0; k < map->nx; k++) {
        double x = points->x[0] + (double)k * step;
        while (i + 2 < points->count && points->x[i + 1] <= x)
            i++;
        double t = (x - points->x[i]) / (points->x[i + 1] - points->x[i]);
        if (t < on_point || t > 1 - on_point)
            map->z[k] = points->z[t < on_point ? i : i + 1];
        else
            map->z[k] = is_gap(points, i) ? NAN : (1 - t) * points->z[i] + t * points->z[i + 1];
    }
}

static double fitting_step(const profile *points)
{
    hd_short_text digits;
    hd_format(digits.text, sizeof digits.text, "%.3g", points->usual_step);
    return hd_strtod(digits.text, NULL);
}

static hd_status ask_for_grid(hd_text_file *file, const hd_point_list *list, const profile *points,
                              double unit)
{
    const hd_coordinates *axis = &list->x_axis;
    char cure[96];
    if (unit > 0)
        hd_format(cure, sizeof cure, "--grid auto, or --grid %.6gum",
                  fitting_step(points) * unit * 1e6);
    else
        hd_format(cure, sizeof cure, "--xy-unit and --grid auto, which takes steps of %.3g",
                  points->usual_step);
    return hd_unsupported(
        file->reading,
        "the points are not evenly spaced: x = %.9g lies %.2g steps off a regular "
        "grid with a step of %.6g; to resample them, give %s",
        axis->offender, axis->slack / axis->step, axis->step, cure);
}

static hd_status resample(hd_text_file *file, const hd_point_list *list, const profile *points)
{
    enum {
        MOST_FOR_POINT = 100,
        COARSEST = 5
    }; /* a coarser grid would turn fine waves into long ones */
    hd_reading *reading = file->reading;
    double unit = hd_unit_of_x(file, list->x);
    if (!reading->options->resample)
        return ask_for_grid(file, list, points, unit);
    if (unit == 0 || reading->options->dx > 0)
        return hd_fail(reading->job, HD_EINVAL, "--grid needs the unit of x%s",
                       reading->options->dx > 0
                           ? "; leave out --spacing, and give --xy-unit if the file states none"
                           : "; give --xy-unit, such as --xy-unit um");
    double spacing =
        reading->options->grid > 0 ? reading->options->grid : fitting_step(points) * unit;
    double step = spacing / unit, length = points->x[points->count - 1] - points->x[0];
    double steps = floor(length / step * (1 + 1e-12));
    if (!(steps >= 1 && steps <= MOST_FOR_POINT * (double)points->count &&
          step <= COARSEST * points->usual_step))
        return hd_fail(reading->job, HD_EINVAL,
                       "a grid of %s does not suit %zu points over %s, which mostly step by %s",
                       hd_length_shown(spacing).text, points->count,
                       hd_length_shown(length * unit).text,
                       hd_length_shown(points->usual_step * unit).text);
    if (points->count < file->header.points)
        return hd_fail(reading->job, HD_ETRUNCATED,
                       "the file is truncated: it has %zu of the %zu points that its header states",
                       points->count, file->header.points);
    reading->used_grid = true;
    char layout[96];
    hd_format(layout, sizeof layout, "profile with positions in column %zu and heights in %zu",
              list->x + 1, list->z + 1);
    hd_coordinates axis = {.regular = true, .step = step, .count = (size_t)steps + 1};
    file->header.dx = 0; /* that of the stored points */
    double z_unit;
    hd_status status = hd_start_text_map(
        file, layout, (hd_table_direction){axis.count, &axis, {.metres = unit}, false},
        (hd_table_direction){.count = 1}, hd_column_unit(file, list->z), &z_unit);
    if (status != HD_OK)
        return status;
    hd_mark_gaps(file, points->z, points->count, z_unit);
    double missing = hd_missing_height(reading->options->missing, z_unit);
    for (size_t i = 0; i < points->count; i++)
        points->z[i] = hd_is_height(points->z[i] * z_unit, missing) ? NAN : points->z[i] * z_unit;
    interpolate(points, step, reading->map);
    hd_record(reading->job,
              "Grid: %zu points resampled at %s by linear interpolation, not across gaps",
              points->count, hd_length_shown(spacing).text);
    hd_warn(reading->job, HD_DOUBT_RESAMPLED,
            "The profile was resampled at %s; its own points mostly step by %s. Interpolation "
            "smooths, so peaks and slopes come out lower.",
            hd_length_shown(spacing).text, hd_length_shown(points->usual_step * unit).text);
    return HD_OK;
}

hd_status hd_read_uneven(hd_text_file *file, const hd_point_list *list)
{
    const hd_table *table = &file->table;
    hd_series x = hd_table_column(table, list->x);
    if (!hd_is_monotonic(x) && !file->reading->options->resample)
        return hd_refuse_irregular(file, "x", &list->x_axis);
    if (!hd_is_monotonic(x))
        return hd_unsupported(file->reading, "--grid needs a profile whose x only rises or only "
                                             "falls; sort the rows, and keep one for each x");
    size_t n = x.count;
    double *memory = hd_alloc(n, 3 * sizeof *memory);
    if (!memory)
        return hd_no_memory(file->reading->job);
    profile points = {n, memory, memory + n, 0};
    bool rises = hd_series_at(x, 1) > hd_series_at(x, 0);
    for (size_t i = 0; i < n; i++) {
        const double *row = hd_table_row(table, rises ? i : n - 1 - i);
        points.x[i] = row[list->x];
        points.z[i] = list->valid != HD_NO_COLUMN && row[list->valid] == 0 ? NAN : row[list->z];
    }
    points.usual_step = median_step(&points, 0, n - 1, memory + 2 * n);
    hd_status status = resample(file, list, &points);
    free(memory);
    return status;
}

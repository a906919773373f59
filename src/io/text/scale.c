/* From a table's numbers to metres. */
#include "base/memory.h"
#include "base/units.h"
#include "io/text/dialect.h"
#include "io/text/layout.h"

/* Spacings, or their ratios, that differ by more than this share get a warning. */
static const double NOTABLE_DIFFERENCE = 0.01;

/* What the header says of one direction. */
typedef struct {
    double spacing, extent, unit;
} statement;

/* Coordinates with few digits leave the step vague. A value from the header that lies within that
   vagueness is the better one. */
static double refined(const hd_table_direction *direction, double unit, statement stated,
                      double length)
{
    double n = (double)direction->count, step = direction->axis->step * unit;
    HD_ASSERT(direction->count > 1);
    double rounding = 1e-11 * step; /* hd_fit_axis() keeps 12 digits */
    double vagueness = 2 * direction->axis->slack * unit / (n - 1) + rounding;
    if (fabs(stated.spacing - step) < vagueness)
        return stated.spacing;
    /* A length may count the points, or the steps between them. */
    double candidates[] = {length / n, length / (n - 1)}, best = step;
    for (size_t i = 0; i < HD_COUNT(candidates); i++) {
        if (fabs(candidates[i] - step) < vagueness) {
            best = candidates[i];
            vagueness = fabs(best - step);
        }
    }
    return best;
}

static double spacing_of(hd_text_file *file, const hd_table_direction *direction, statement stated)
{
    const hd_header *header = &file->header;
    const hd_coordinates *axis = direction->axis;
    if (!axis || axis->count < 2) {
        if (stated.spacing > 0)
            return stated.spacing;
        return hd_states_field(header) ? stated.extent / (double)direction->count : 0;
    }
    double unit = *direction->unit.symbol ? direction->unit.metres : stated.unit;
    /* A bare "Unit" may be that of the heights alone, beside coordinates that count pixels. */
    if (unit == 0 && !*direction->unit.symbol && stated.spacing == 0 && axis->step != 1)
        unit = header->any_unit;
    if (unit == 0)
        return stated.spacing;
    double spacing = refined(direction, unit, stated, header->length);
    if (stated.spacing > 0 && fabs(stated.spacing - spacing) > NOTABLE_DIFFERENCE * spacing)
        hd_warn(
            file->reading->job, HD_DOUBT_SCALE_ASSUMED,
            "The header states a spacing of %s, but the coordinates step by %s, which was used.",
            hd_length_shown(stated.spacing).text, hd_length_shown(spacing).text);
    return spacing;
}

static hd_status ask_for_spacing(hd_text_file *file, const hd_grid *grid, double dx, double dy)
{
    char steps[64], example[64];
    bool both = dy > 0 && dy != dx;
    hd_format(steps, sizeof steps, both ? "%.9g and %.9g" : "%.9g", dx, dy);
    const double least_step_in_micrometres = 1e-4;
    const char *unit = dx < least_step_in_micrometres ? "m" : "um";
    if (both)
        hd_format(example, sizeof example, "%.9g%s,%.9g%s", dx, unit, dy, unit);
    else
        hd_format(example, sizeof example, "%.9g%s", dx, unit);
    bool z_open = grid->z_unit == 0 && file->reading->options->z_unit == 0;
    return hd_fail(file->reading->job, HD_EINVAL,
                   "the coordinates step by %s, but the file states no unit for them%s; give "
                   "--spacing%s, such as --spacing %s%s%s if that is their unit",
                   steps, z_open ? " or the heights" : "", z_open ? " and --z-unit" : "", example,
                   z_open ? " --z-unit " : "", z_open ? unit : "");
}

/* Coordinates without a unit still give the ratio of the spacings, unless they count pixels. */
static void compare_ratio(hd_text_file *file, const hd_grid *grid, double dx, double dy)
{
    if (dx > 0 && dy > 0 && dx != dy &&
        fabs(grid->dx / grid->dy * dy / dx - 1) > NOTABLE_DIFFERENCE)
        hd_warn(file->reading->job, HD_DOUBT_SCALE_ASSUMED,
                "The coordinates step by %g and %g, which is not the ratio of the spacings used, "
                "%s and %s.",
                dx, dy, hd_length_shown(grid->dx).text, hd_length_shown(grid->dy).text);
}

static void record(hd_text_file *file, const char *layout, const hd_grid *grid, bool coordinates)
{
    const hd_read_options *given = file->reading->options;
    const char *program = file->header.program;
    unsigned marks = file->table.marks;
    hd_record(file->reading->job,
              "Text: %s%s%s from line %zu, separated by %s, %s; spacing from %s; heights in units "
              "of %s from %s",
              program ? program : "", program ? ", " : "", layout,
              hd_line_at(file, file->table.text.at), hd_separator_name(file->separator),
              marks == HD_MARK_COMMA   ? "decimal comma"
              : marks == HD_MARK_POINT ? "decimal point"
                                       : "no decimal mark",
              given->dx > 0 ? "--spacing"
              : coordinates ? "the coordinates"
                            : "the header",
              hd_length_shown(grid->z_unit).text, given->z_unit > 0 ? "--z-unit" : "the header");
}

hd_status hd_start_text_map(hd_text_file *file, const char *layout, hd_table_direction x,
                            hd_table_direction y, hd_stated_unit z, double *z_unit)
{
    const hd_header *header = &file->header;
    bool header_gives_factor = header->z_unit.metres > 0 && !*header->z_unit.symbol;
    if (!*z.symbol || (z.metres == 0 && header_gives_factor))
        z = header->z_unit;
    hd_clean_in_place(z.symbol);
    hd_grid grid = {x.count, y.count, .z_unit = z.metres, .z_symbol = z.symbol};
    grid.dx = spacing_of(file, &x, (statement){header->dx, header->width, header->x_unit});
    grid.dy = spacing_of(file, &y, (statement){header->dy, header->height, header->y_unit});
    double x_step = x.axis ? x.axis->step : 0, y_step = y.axis ? y.axis->step : 0;
    bool open = grid.dx == 0 || (grid.dy == 0 && grid.ny > 1);
    if (open && file->reading->options->dx == 0 && x_step > 0 && (z.metres > 0 || !*z.symbol))
        return ask_for_spacing(file, &grid, x_step, y_step);

    hd_status status = hd_start_map(file->reading, &grid);
    if (status != HD_OK)
        return status;
    if (open)
        compare_ratio(file, &grid, x_step, y_step);
    record(file, layout, &grid, x_step > 0 && header->dx != grid.dx);
    *z_unit = grid.z_unit;
    return HD_OK;
}

static bool is_end_of_integer_range(double size)
{
    return size == INT16_MAX || size == -(double)INT16_MIN || size == UINT16_MAX ||
           size == INT32_MAX || size == -(double)INT32_MIN;
}

/* Three nines or more, and at least two before the point: such a number falls short of a power of
   ten by a much smaller power of ten. */
static bool is_all_nines(double size)
{
    const double least = 99, least_ratio = 900, binary_noise = 1e-4;
    double shortfall = pow(10, ceil(log10(size))) - size;
    return size >= least && shortfall > 0 && shortfall < size / least_ratio &&
           fabs(log10(shortfall) - round(log10(shortfall))) < binary_noise;
}

/* Programs that cannot write NaN write -9999, -99.9999 or the end of an integer's range. */
static bool is_usual_marker(double value)
{
    return is_end_of_integer_range(fabs(value)) || is_all_nines(fabs(value));
}

/* The least or the greatest value, if it is such a marker and far from all others; or NaN. */
static double find_marker(const double *z, size_t n, double least, double most)
{
    if (least >= most || (!is_usual_marker(least) && !is_usual_marker(most)))
        return NAN;
    double marker = is_usual_marker(least) ? least : most, low = INFINITY, high = -INFINITY;
    for (size_t i = 0; i < n; i++) {
        low = z[i] != marker && z[i] < low ? z[i] : low;
        high = z[i] != marker && z[i] > high ? z[i] : high;
    }
    double distance = fmin(fabs(marker - low), fabs(marker - high));
    enum { FAR = 5 }; /* times the range of the others */
    return high > low && distance > FAR * (high - low) ? marker : NAN;
}

void hd_finish_text_map(hd_text_file *file, double z_unit)
{
    hd_map *map = file->reading->map;
    double *z = map->z, gap = file->header.has_gap ? file->header.gap : NAN;
    double least = INFINITY, most = -INFINITY;
    size_t n = hd_map_points(map), huge = 0, marked = 0;
    const double beyond_any_height = 1e30;
    for (size_t i = 0; i < n; i++) {
        if (fabs(z[i]) >= beyond_any_height || z[i] == gap) {
            if (z[i] != HD_EMPTY && z[i] != gap)
                huge++;
            z[i] = NAN;
        }
        least = z[i] < least ? z[i] : least;
        most = z[i] > most ? z[i] : most;
    }
    double marker = find_marker(z, n, least, most);
    if (hd_is_height(marker * z_unit, hd_missing_height(file->reading->options->missing, z_unit)))
        marker = NAN; /* it is no guess, and is dropped like that of any format */
    for (size_t i = 0; i < n; i++) {
        if (z[i] == marker) {
            z[i] = NAN;
            marked++;
        } else {
            z[i] *= z_unit;
        }
    }
    if (huge > 0)
        hd_warn(file->reading->job, HD_DOUBT_GAPS_ASSUMED,
                "Values of 1e30 or more were taken as not measured: %zu.", huge);
    if (marked > 0)
        hd_warn(file->reading->job, HD_DOUBT_GAPS_ASSUMED,
                "The value %.10g, far from all others, was taken as not measured at %zu point%s.",
                marker, marked, marked == 1 ? "" : "s");
}

hd_status hd_refuse_irregular(hd_text_file *file, const char *name, const hd_coordinates *axis)
{
    if (axis->count == 0)
        return hd_malformed(file->reading, "the column of %s has no numbers", name);
    return hd_unsupported(file->reading,
                          "the points are not evenly spaced: %s = %.9g lies %.2g steps off a "
                          "regular grid with a step of %.6g; resample them on a regular grid",
                          name, axis->offender, axis->slack / axis->step, axis->step);
}

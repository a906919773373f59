/* From a table's numbers to metres. */
#include "base/memory.h"
#include "base/units.h"
#include "io/text/dialect.h"
#include "io/text/layout/edges.h"
#include "io/text/layout/layout.h"

/* Spacings, or their ratios, that differ by more than this share get a warning. */
static const double NOTABLE_DIFFERENCE = 0.01;

/* What the header says of one direction. */
typedef struct {
    double spacing, extent;
    double unit, spacing_unit; /* of the coordinates, and of the two lengths */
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

bool hd_is_length(double number, double metres)
{
    static const double units[] = {1, 1e-3, 1e-6, 1e-9};
    for (size_t i = 0; i < HD_COUNT(units); i++)
        if (metres > 0 && fabs(number * units[i] - metres) <= 1e-5 * metres)
            return true;
    return false;
}

hd_stated_unit hd_column_unit(const hd_text_file *file, size_t column)
{
    return column < file->names.count ? file->names.columns[column].unit : (hd_stated_unit){0};
}

static bool is_stated(hd_stated_unit unit)
{
    return *unit.symbol || unit.metres > 0;
}

double hd_unit_of_x(hd_text_file *file, size_t column)
{
    const hd_header *header = &file->header;
    hd_stated_unit own = hd_column_unit(file, column);
    double of_header = header->x_unit > 0 ? header->x_unit : header->any_unit;
    return hd_lateral_unit(file->reading, is_stated(own) ? own.metres : of_header);
}

static double spacing_from_header(hd_text_file *file, size_t count, statement stated)
{
    double spacing = stated.spacing;
    if (spacing == 0 && hd_states_field(&file->header))
        spacing = stated.extent / (double)count;
    if (spacing == 0 || stated.spacing_unit == 0)
        return spacing;
    return spacing * (hd_lateral_unit(file->reading, stated.spacing_unit) / stated.spacing_unit);
}

/* Whether the coordinates number the points, rather than measure where they lie. */
static bool counts_points(const hd_table_direction *direction, statement stated)
{
    bool may_count = direction->axis->step == 1 && !is_stated(direction->unit);
    return may_count && (direction->numbered || stated.spacing > 0);
}

static double spacing_of(hd_text_file *file, const hd_table_direction *direction, statement stated)
{
    const hd_header *header = &file->header;
    const hd_coordinates *axis = direction->axis;
    if (!axis || axis->count < 2 || counts_points(direction, stated))
        return spacing_from_header(file, direction->count, stated);
    double unit = is_stated(direction->unit) ? direction->unit.metres : stated.unit;
    /* A bare "Unit" may be that of the heights alone, beside coordinates that count pixels. */
    if (unit == 0 && !is_stated(direction->unit) && stated.spacing == 0 && axis->step != 1)
        unit = header->any_unit;
    unit = hd_lateral_unit(file->reading, unit);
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

/* `dx` and `dy` are steps without a unit; dy may be 0. */
static hd_status ask_for_unit(hd_text_file *file, const hd_grid *grid, const char *what, double dx,
                              double dy)
{
    char steps[64];
    bool both = dy > 0 && dy != dx;
    hd_format(steps, sizeof steps, both ? "%.9g and %.9g" : "%.9g", dx, dy);
    const double least_in_millimetres = 5e-5, least_in_micrometres = 0.05;
    const char *unit = dx < least_in_millimetres ? "m" : dx < least_in_micrometres ? "mm" : "um";
    bool z_open = grid->z_unit == 0 && file->reading->options->z_unit == 0;
    const char *also = z_open ? " and --z-unit" : "";
    return hd_fail(file->reading->job, HD_EINVAL,
                   "%s %s, but the file states no unit for %s; give --xy-unit%s, such as --xy-unit "
                   "%s%s%s if that is their unit, or give --spacing%s",
                   what, steps, z_open ? "x or the heights" : "x", also, unit,
                   z_open ? " --z-unit " : "", z_open ? unit : "", also);
}

/* Says which option is the simplest cure for an open spacing; hd_start_map() asks for --spacing. */
static hd_status ask_for_spacing(hd_text_file *file, hd_grid *grid, hd_table_direction x,
                                 hd_table_direction y)
{
    bool x_measures = x.axis && x.axis->step > 0 && !x.numbered;
    if (file->header.bare_step > 0)
        return ask_for_unit(file, grid, "the header gives a step of", file->header.bare_step, 0);
    if (x_measures && (y.axis || grid->ny == 1))
        return ask_for_unit(file, grid, "the coordinates step by", x.axis->step,
                            y.axis ? y.axis->step : 0);
    return grid->ny == 1 ? hd_spacing_from_lead(file, grid->nx, &grid->dx) : HD_OK;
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
    hd_record(
        file->reading->job,
        "Text: %s%s%s from line %zu, separated by %s, %s; spacing from %s%s; heights in units "
        "of %s from %s",
        program ? program : "", program ? ", " : "", layout, hd_line_at(file, file->table.text.at),
        hd_separator_name(file->separator),
        marks == HD_MARK_COMMA   ? "decimal comma"
        : marks == HD_MARK_POINT ? "decimal point"
                                 : "no decimal mark",
        given->dx > 0 ? "--spacing"
        : coordinates ? "the coordinates"
                      : "the header",
        file->reading->used_xy_unit ? " and --xy-unit" : "", hd_length_shown(grid->z_unit).text,
        given->z_unit > 0 ? "--z-unit" : "the header");
}

hd_status hd_start_text_map(hd_text_file *file, const char *layout, hd_table_direction x,
                            hd_table_direction y, hd_stated_unit z, double *z_unit)
{
    const hd_header *header = &file->header;
    bool header_gives_factor = header->z_unit.metres > 0 && !*header->z_unit.symbol;
    if (!is_stated(z) || (z.metres == 0 && header_gives_factor))
        z = header->z_unit;
    hd_clean_in_place(z.symbol);
    hd_grid grid = {x.count, y.count, .z_unit = z.metres, .z_symbol = z.symbol};
    grid.dx = spacing_of(file, &x,
                         (statement){header->dx, header->width, header->x_unit, header->dx_unit});
    grid.dy = spacing_of(file, &y,
                         (statement){header->dy, header->height, header->y_unit, header->dy_unit});
    double x_step = x.axis ? x.axis->step : 0, y_step = y.axis ? y.axis->step : 0;
    bool open = grid.dx == 0 || (grid.dy == 0 && grid.ny > 1);
    hd_status status = hd_check_lead(file, grid.nx, grid.ny);
    if (status == HD_OK)
        status = hd_check_extent(file, &grid, x.axis != NULL);
    if (status == HD_OK && open && file->reading->options->dx == 0 && (z.metres > 0 || !*z.symbol))
        status = ask_for_spacing(file, &grid, x, y);
    if (status == HD_OK)
        status = hd_start_map(file->reading, &grid);
    if (status != HD_OK)
        return status;
    if (open)
        compare_ratio(file, &grid, x_step, y_step);
    record(file, layout, &grid, x_step > 0 && header->dx != grid.dx);
    *z_unit = grid.z_unit;
    return HD_OK;
}

void hd_finish_text_map(hd_text_file *file, double z_unit)
{
    hd_map *map = file->reading->map;
    size_t n = hd_map_points(map);
    hd_mark_gaps(file, map->z, n, z_unit);
    for (size_t i = 0; i < n; i++)
        map->z[i] *= z_unit;
    if (!file->header.program) /* its layout leaves no doubt what is a height */
        hd_doubt_odd_edges(file->reading->job, map,
                           hd_missing_height(file->reading->options->missing, z_unit));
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

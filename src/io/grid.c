/* Reconciles the scales that a file states with those that the user gives. */
#include <math.h>

#include "base/units.h"
#include "io/format.h"

/* Instruments store spacings in single precision. */
static bool contradicts(double given, double stated)
{
    const double single_precision = 1e-6;
    return given > 0 && stated != 0 && !(fabs(given - stated) <= single_precision * given);
}

static hd_short_text length(double metres)
{
    hd_short_text shown;
    hd_format(shown.text, sizeof shown.text, "%.7g µm", metres * 1e6);
    return shown;
}

double hd_lateral_unit(hd_reading *reading, double stated)
{
    double given = reading->options->xy_unit;
    if (given == 0 || reading->options->dx > 0)
        return stated;
    reading->used_xy_unit = true;
    if (contradicts(given, stated))
        hd_warn(reading->job, HD_DOUBT_SCALE_OVERRIDDEN,
                "The file states x and y in units of %s; --xy-unit made that %s.",
                hd_length_shown(stated).text, hd_length_shown(given).text);
    return given;
}

static void warn_of_idle_options(hd_reading *reading)
{
    const hd_read_options *given = reading->options;
    if (given->xy_unit > 0 && !reading->used_xy_unit)
        hd_warn(reading->job, HD_DOUBT_NO_EFFECT, "--xy-unit has no effect, since %s.",
                given->dx > 0 ? "--spacing is given" : "the file's format fixes that unit");
    if (given->grid > 0 && !reading->used_grid)
        hd_warn(reading->job, HD_DOUBT_NO_EFFECT,
                "--grid has no effect, since the file is no table of a profile's x and z.");
}

static void apply_options(hd_reading *reading, hd_grid *grid)
{
    const hd_read_options *given = reading->options;
    double dx = given->dx > 0 ? given->dx : grid->dx;
    double dy = given->dy > 0 ? given->dy : grid->dy;
    if (grid->ny == 1) { /* a profile has one spacing */
        dy = dx;
        grid->dy = grid->dx;
    }
    if (contradicts(dx, grid->dx) || contradicts(dy, grid->dy))
        hd_warn(reading->job, HD_DOUBT_SCALE_OVERRIDDEN,
                "The file states a spacing of %s × %s; --spacing made it %s × %s.",
                length(grid->dx).text, length(grid->dy).text, length(dx).text, length(dy).text);
    grid->dx = dx;
    grid->dy = dy;

    if (contradicts(given->z_unit, grid->z_unit))
        hd_warn(reading->job, HD_DOUBT_SCALE_OVERRIDDEN,
                "The file states heights in units of %s; --z-unit made that %s.",
                hd_length_shown(grid->z_unit).text, hd_length_shown(given->z_unit).text);
    else if (given->z_unit > 0 && grid->z_unit == 0 && grid->z_symbol && *grid->z_symbol)
        hd_warn(reading->job, HD_DOUBT_SCALE_OVERRIDDEN,
                "The file states values in \"%s\"; --z-unit made that %s.", grid->z_symbol,
                hd_length_shown(given->z_unit).text);
    if (given->z_unit > 0)
        grid->z_unit = given->z_unit;
}

hd_status hd_settle_grid(hd_reading *reading, hd_grid *grid)
{
    if (grid->nx == 0 || grid->ny == 0)
        return hd_malformed(reading, "the number of points is missing, zero or unreadable");
    reading->mirror_x |= grid->dx < 0;
    reading->mirror_y |= grid->dy < 0;
    grid->dx = fabs(grid->dx);
    grid->dy = fabs(grid->dy);
    apply_options(reading, grid);
    reading->source.z_unit = grid->z_unit;
    bool spaced = grid->dx != 0 && grid->dy != 0;
    if (grid->z_unit == 0 && grid->z_symbol && *grid->z_symbol)
        return hd_unsupported(reading,
                              "not a height map: its values are in \"%s\", which is no unit of "
                              "length; if they are heights, give --z-unit%s",
                              grid->z_symbol, spaced ? "" : " and --spacing");
    if (grid->z_unit == 0)
        return hd_fail(reading->job, HD_EINVAL, "the file states no unit of height%s",
                       spaced ? "; give --z-unit, such as --z-unit um"
                              : " and no spacing; give --z-unit and --spacing, such as "
                                "--z-unit um --spacing 0.5um");
    if (!spaced)
        return hd_fail(reading->job, HD_EINVAL,
                       "the file states no spacing; give --spacing, such as --spacing 0.5um");
    warn_of_idle_options(reading);
    return HD_OK;
}

hd_status hd_start_map(hd_reading *reading, hd_grid *grid)
{
    hd_status status = hd_settle_grid(reading, grid);
    if (status != HD_OK)
        return status;
    HD_ASSERT(!reading->map);
    /* Packing within packing could multiply the ratios. */
    if (reading->wrappers > 0 && grid->nx > hd_unpacking_limit(reading->stored_size) / grid->ny)
        return hd_unsupported(reading, "%zu × %zu points are beyond the limit on unpacked size",
                              grid->nx, grid->ny);
    return hd_map_new(reading->job, grid->nx, grid->ny, grid->dx, grid->dy, &reading->map);
}

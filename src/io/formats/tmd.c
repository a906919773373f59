/* TrueMap and GelSight TMD: a comment, the sizes, and floats from the top row. It states no unit,
   and programs disagree on whether it is millimetres or micrometres. */
#include <math.h>
#include <string.h>

#include "base/units.h"
#include "io/raster.h"

/* 0 for any other file. */
static int version_of(hd_bytes file)
{
    static const char rest[] = "ap Data File";
    size_t at = strlen("Binary TrueM"), end = at + strlen(rest);
    if ((!hd_has(file, 0, "Binary TrueM") && !hd_has(file, 0, "Binary Truem")) ||
        !hd_has(file, at, rest))
        return 0;
    return hd_has(file, end, " v2.0") ? 2 : hd_has(file, end, "\r\n") ? 1 : 0;
}

static hd_score score_tmd(hd_bytes file)
{
    return version_of(file) ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

static hd_status read_tmd(hd_reading *reading)
{
    enum { OLD_SIGNATURE_SIZE = 27, SIGNATURE_SIZE = 32 };
    hd_bytes file = reading->file;
    bool old = version_of(file) == 1;
    hd_bytes comment = hd_take_until(hd_seek(&file, old ? OLD_SIGNATURE_SIZE : SIGNATURE_SIZE), 0);
    hd_set_text(reading, &reading->source.comment, hd_string_of(comment).text);
    hd_grid grid = {.nx = hd_u32(&file)};
    grid.ny = hd_u32(&file);
    double width = hd_f32(&file), height = hd_f32(&file), unit = reading->options->z_unit;
    double lateral_unit = hd_lateral_unit(reading, 0);
    if (lateral_unit > 0) {
        grid.dx = width * lateral_unit / (double)grid.nx;
        grid.dy = height * lateral_unit / (double)grid.ny;
    } else if (reading->options->dx == 0) {
        grid.dx = width * (unit > 0 ? unit : 1) / (double)grid.nx;
        grid.dy = height * (unit > 0 ? unit : 1) / (double)grid.ny;
        hd_warn(reading->job, HD_DOUBT_SCALE_ASSUMED,
                "The file states no unit, so its width was read in the unit of its heights, as "
                "%s; --xy-unit or --spacing overrides that.",
                hd_length_shown(width * unit).text);
    }
    /* No height is this low in any unit. */
    hd_raster raster = {.type = HD_F32, .scale = 1, .gaps = HD_GAPS(-INFINITY, -1e9)};
    size_t origin_size = old ? 0 : 2 * sizeof(float);
    return hd_read_raster(reading, grid, raster, hd_skip(&file, origin_size));
}

const hd_file_format hd_tmd_format = {
    .name = "tmd",
    .title = "TrueMap and GelSight",
    .extensions = ".tmd",
    .score = score_tmd,
    .read = read_tmd,
};

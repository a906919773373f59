/* TrueMap and GelSight TMD: a comment, the sizes, and floats from the top row. It states no unit,
   and programs disagree on whether it is millimetres or micrometres. */
#include <math.h>

#include "base/units.h"
#include "io/raster.h"

enum { SIGNATURE_SIZE = 32 };

static hd_score score_tmd(hd_bytes file)
{
    return hd_has(file, 0, "Binary TrueMap Data File v2.0") ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

static hd_status read_tmd(hd_reading *reading)
{
    hd_bytes file = reading->file, comment = hd_take_until(hd_seek(&file, SIGNATURE_SIZE), 0);
    hd_set_text(reading, &reading->source.comment, hd_string_of(comment).text);
    hd_grid grid = {.nx = hd_u32(&file)};
    grid.ny = hd_u32(&file);
    double width = hd_f32(&file), height = hd_f32(&file), unit = reading->options->z_unit;
    if (reading->options->dx == 0) {
        grid.dx = width * (unit > 0 ? unit : 1) / (double)grid.nx;
        grid.dy = height * (unit > 0 ? unit : 1) / (double)grid.ny;
        hd_warn(reading->job, HD_DOUBT_SCALE_ASSUMED,
                "The file states no unit, so its width was read in the unit of its heights, as "
                "%s; --spacing overrides that.",
                hd_length_shown(width * unit).text);
    }
    /* No height is this low in any unit. */
    hd_raster raster = {.type = HD_F32, .scale = 1, .gaps = HD_GAPS(-INFINITY, -1e9)};
    return hd_read_raster(reading, grid, raster, hd_skip(&file, 2 * sizeof(float)));
}

const hd_file_format hd_tmd_format = {
    .name = "tmd",
    .title = "TrueMap and GelSight",
    .extensions = ".tmd",
    .score = score_tmd,
    .read = read_tmd,
};

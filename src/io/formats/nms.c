/* NanoFocus NMS: a header, then 16-bit counts from the top row, which span the range between two
   stated heights in µm, and then the intensities. */
#include "io/raster.h"

/* Offsets in the header. */
enum { RANGE = 16, SIGNATURE = 32, TITLE = 52, DATE = 1076, SIZES = 1368, HEADER_SIZE = 3468 };

static hd_score score_nms(hd_bytes file)
{
    return hd_has(file, SIGNATURE, "OM_MS_") ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

static hd_status read_nms(hd_reading *reading)
{
    hd_bytes file = reading->file, header = hd_take(&file, HEADER_SIZE);
    hd_source *source = &reading->source;
    hd_set_text(reading, &source->instrument, "NanoFocus");
    hd_set_text(reading, &source->channel, hd_take_string(hd_seek(&header, TITLE), 256).text);
    hd_set_iso_date(reading, hd_take_string(hd_seek(&header, DATE), 20).text);

    hd_raster raster = {.type = HD_U16, .offset = hd_f64(hd_seek(&header, RANGE))};
    raster.scale = (hd_f64(&header) - raster.offset) / UINT16_MAX;
    hd_grid grid = {.nx = hd_u32(hd_seek(&header, SIZES)), .z_unit = 1e-6};
    grid.ny = hd_u32(&header);
    grid.dx = hd_f64(&header) * 1e-9;
    grid.dy = hd_f64(&header) * 1e-9;
    hd_status status = hd_read_raster(reading, grid, raster, &file);
    if (status == HD_OK) {
        double unit = reading->options->z_unit > 0 ? reading->options->z_unit : grid.z_unit;
        hd_warn_of_floor(reading, hd_height(0, &raster, unit));
    }
    return status;
}

const hd_file_format hd_nms_format = {
    .name = "nms",
    .title = "NanoFocus",
    .extensions = ".nms",
    .score = score_nms,
    .read = read_nms,
};

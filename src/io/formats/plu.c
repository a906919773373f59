/* Sensofar PLU: a 500-byte header that starts with the date, then layers of floats in µm from the
   top row, each followed by its colour pictures. */
#include "io/raster.h"

/* Offsets in the header. */
enum { TIME = 128, SPACINGS = 404, CONTENT = 428, LAYERS = 489, PICTURES = 492 };
enum { HEADER_SIZE = 500, NOT_MEASURED = 1000001 };
enum { IMAGE, PROFILE, PROFILES, TOPOGRAPHY, COORDINATES, THICKNESS, CUSTOM };

/* There is no signature, but the date has the form "Fri Mar 10 16:35:59 2023". */
static hd_score score_plu(hd_bytes file)
{
    bool dated = hd_has(file, 3, " ") && hd_has(file, 7, " ") && hd_has(file, 13, ":") &&
                 hd_has(file, 16, ":") && hd_has(file, 19, " ");
    hd_bytes date = hd_take(&file, TIME);
    bool binary = !hd_take_until(&date, 0).overrun;
    return dated && binary && hd_u32(hd_seek(&file, CONTENT)) <= CUSTOM ? HD_SCORE_PLAUSIBLE
                                                                        : HD_SCORE_NO;
}

static hd_status choose_layer(hd_reading *reading, hd_bytes header, hd_bytes *chosen)
{
    uint32_t content = hd_u32(hd_seek(&header, CONTENT));
    if (content != IMAGE && content != PROFILE && content != TOPOGRAPHY)
        return hd_unsupported(reading, "not a height map: it holds %s",
                              content == THICKNESS ? "thicknesses" : "separate traces or points");
    size_t layers = hd_u8(hd_seek(&header, LAYERS)), pictures = hd_u8(hd_seek(&header, PICTURES));
    hd_bytes file = reading->file;
    hd_seek(&file, HEADER_SIZE);
    for (size_t i = 0; i == 0 || i < layers; i++) {
        hd_bytes layer = file;
        uint64_t points = hd_u32(&file);
        points *= hd_u32(&file);
        if (hd_offer_channel(reading, hd_numbered("Layer", i + 1).text,
                             content == IMAGE ? HD_CHANNEL_IMAGE : HD_CHANNEL_HEIGHT))
            *chosen = layer;
        hd_skip(&file, points > UINT32_MAX ? UINT64_MAX : points * (4 + 3 * pictures) + 8);
    }
    return hd_settle_channel(reading);
}

static hd_status read_plu(hd_reading *reading)
{
    hd_bytes file = reading->file, header = hd_take(&file, HEADER_SIZE), layer = {0};
    if (header.overrun)
        return hd_truncated(reading, "the header");
    hd_status status = choose_layer(reading, header, &layer);
    if (status != HD_OK)
        return status;
    hd_set_text(reading, &reading->source.instrument, "Sensofar");
    hd_set_unix_date(reading, hd_u32(hd_seek(&header, TIME)));
    hd_set_text(reading, &reading->source.comment, hd_take_string(&header, 256).text);

    hd_grid grid = {.ny = hd_u32(&layer), .z_unit = 1e-6};
    grid.nx = hd_u32(&layer);
    grid.dx = hd_f32(hd_seek(&header, SPACINGS)) * 1e-6;
    grid.dy = hd_f32(&header) * 1e-6;
    hd_raster raster = {.type = HD_F32, .scale = 1, .gaps = HD_GAPS(NOT_MEASURED, NOT_MEASURED)};
    return hd_read_raster(reading, grid, raster, &layer);
}

const hd_file_format hd_plu_format = {
    .name = "plu",
    .title = "Sensofar PLU",
    .extensions = ".plu",
    .score = score_plu,
    .read = read_plu,
};

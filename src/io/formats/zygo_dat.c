/* Zygo MetroPro: a big-endian header, the camera's frames, then phase counts from the top row. */
#include "base/memory.h"
#include "io/raster.h"

/* Offsets in the header, the same in its three versions. */
enum {
    HEADER_SIZE = 6,
    INTENSITY_BYTES = 60,
    PHASE_SIZE = 68,
    TIME = 76,
    SCALE_FACTOR = 164,
    OBLIQUITY = 176,
    SPACING = 184,
    RESOLUTION = 218,
    SIGN = 232,
    SHORTEST_HEADER = 834
};

static hd_score score_dat(hd_bytes file)
{
    file.big_endian = true;
    const uint32_t of_version_1 = 0x881B036F, of_version_3 = 0x881B0371;
    uint32_t magic = hd_u32(&file);
    return magic >= of_version_1 && magic <= of_version_3 ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

static hd_status read_dat(hd_reading *reading)
{
    static const double counts_per_fringe[] = {4096, 32768, 131072};
    hd_bytes file = reading->file;
    file.big_endian = true;
    hd_bytes header = hd_take(&file, SHORTEST_HEADER);
    uint64_t start = hd_u32(hd_seek(&header, HEADER_SIZE));
    if (header.overrun)
        return hd_truncated(reading, "the header");
    if (start < SHORTEST_HEADER)
        return hd_malformed(reading, "the header states an impossible size");
    start += hd_u32(hd_seek(&header, INTENSITY_BYTES));

    hd_grid grid = {.nx = hd_u16(hd_seek(&header, PHASE_SIZE)), .z_unit = 1};
    grid.ny = hd_u16(&header);
    if (hd_u32(&header) == 0)
        return hd_unsupported(reading, "not a height map: it holds intensity, but no phase data");
    grid.dx = grid.dy = hd_f32(hd_seek(&header, SPACING));
    unsigned resolution = hd_u16(hd_seek(&header, RESOLUTION));
    if (resolution >= HD_COUNT(counts_per_fringe))
        return hd_unsupported(reading, "the phase resolution %u is unknown", resolution);

    hd_raster raster = {.type = HD_I32, .gaps = HD_GAPS(2147483640, INT32_MAX)};
    raster.scale = hd_f32(hd_seek(&header, SCALE_FACTOR)) / counts_per_fringe[resolution];
    raster.scale *= hd_f32(&header); /* the wavelength */
    raster.scale *= hd_f32(hd_seek(&header, OBLIQUITY));
    if (hd_u16(hd_seek(&header, SIGN)) != 0)
        hd_warn_of_inversion(reading);

    hd_set_text(reading, &reading->source.instrument, "Zygo MetroPro");
    hd_set_unix_date(reading, hd_u32(hd_seek(&header, TIME)));
    hd_set_text(reading, &reading->source.comment, hd_take_string(&header, 82).text);
    if (hd_seek(&file, start)->overrun)
        return hd_truncated(reading, "the camera's frames");
    return hd_read_raster(reading, grid, raster, &file);
}

const hd_file_format hd_zygo_dat_format = {
    .name = "zygo-dat",
    .title = "Zygo MetroPro",
    .extensions = ".dat",
    .score = score_dat,
    .read = read_dat,
};

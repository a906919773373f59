/* FRT MicroProf: numbered blocks. Counts run from the bottom row, a count of 1 is not measured,
   and sizes span whole cells. */
#include "io/raster.h"

enum { BLOCK_COUNT = 16 };
enum {
    MAIN_IMAGE = 0x0B,
    SIZES = 0x66,
    EXTENTS = 0x67,
    HEIGHT_SCALE = 0x6C,
    TIME = 0x72,
    CHANNELS = 0x7D,
    SERIAL = 0x8E
};
enum { INTENSITY = 2, TOPOGRAPHY = 4, KIND_BITS = 0xFFFF };

typedef struct {
    uint32_t nx, ny, bits;
    hd_bytes counts;
} frt_image;

static hd_score score_frt(hd_bytes file)
{
    return hd_has(file, 0, "FRTM_GLIDERV") ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

/* Empty if there is no such block, and overrun if the file ends before its last block does. */
static hd_bytes find(hd_bytes file, unsigned number)
{
    bool short_lengths = hd_has(file, 12, "1.00");
    hd_bytes found = {0};
    for (unsigned left = hd_u16(hd_seek(&file, BLOCK_COUNT)); left > 0 && !file.overrun; left--) {
        bool wanted = hd_u16(&file) == number;
        hd_bytes block = hd_take(&file, short_lengths ? hd_u32(&file) : hd_u64(&file));
        if (wanted)
            found = block;
    }
    found.overrun = file.overrun;
    return found;
}

static frt_image take_sizes(hd_bytes *from)
{
    frt_image image = {.nx = hd_u32(from)};
    image.ny = hd_u32(from);
    image.bits = hd_u32(from);
    return image;
}

static hd_status choose_image(hd_reading *reading, frt_image *chosen)
{
    hd_bytes channels = find(reading->file, CHANNELS), sizes = find(reading->file, SIZES);
    if (channels.overrun)
        return hd_truncated(reading, "its blocks");
    if (hd_left(hd_skip(&channels, 8)) == 0) {
        *chosen = take_sizes(&sizes);
        chosen->counts = find(reading->file, MAIN_IMAGE);
        return HD_OK;
    }
    while (hd_left(&channels) >= 4 * sizeof(uint32_t)) {
        uint32_t kind = hd_u32(&channels) & KIND_BITS;
        frt_image image = take_sizes(&channels);
        uint64_t points = (uint64_t)image.nx * image.ny;
        image.counts =
            hd_take(&channels, points > UINT32_MAX ? UINT64_MAX : points * image.bits / 8);
        const char *name = kind == TOPOGRAPHY  ? "Topography"
                           : kind == INTENSITY ? "Intensity"
                                               : "Other";
        if (hd_offer_channel(reading, name,
                             kind == TOPOGRAPHY ? HD_CHANNEL_HEIGHT : HD_CHANNEL_IMAGE))
            *chosen = image;
    }
    return hd_settle_channel(reading);
}

static hd_status read_frt(hd_reading *reading)
{
    frt_image image = {0};
    hd_status status = choose_image(reading, &image);
    if (status != HD_OK)
        return status;
    if (image.bits != 16 && image.bits != 32)
        return hd_malformed(reading, "%u bits for a point are neither 16 nor 32", image.bits);

    hd_bytes file = reading->file, time = find(file, TIME), serial = find(file, SERIAL);
    hd_set_unix_date(reading, hd_u32(&time));
    hd_set_text(reading, &reading->source.instrument, "FRT");
    hd_add_text(reading, &reading->source.instrument, ", serial ",
                hd_take_string(&serial, hd_u32(&serial)).text);

    hd_bytes extents = find(file, EXTENTS), scale = find(file, HEIGHT_SCALE);
    hd_grid grid = {.nx = image.nx, .ny = image.ny, .z_unit = 1};
    grid.dx = hd_f64(&extents) / image.nx;
    grid.dy = hd_f64(&extents) / image.ny;
    hd_raster raster = {.type = image.bits == 16 ? HD_U16 : HD_I32,
                        .scale = hd_f64(hd_skip(&scale, 4)),
                        .gaps = HD_GAPS(1, 1),
                        .bottom_up = true};
    return hd_read_raster(reading, grid, raster, &image.counts);
}

const hd_file_format hd_frt_format = {
    .name = "frt",
    .title = "FRT MicroProf",
    .extensions = ".frt",
    .score = score_frt,
    .read = read_frt,
};

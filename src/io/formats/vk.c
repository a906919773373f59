/* Keyence VK4: a table of offsets to settings and layers, whose unsigned counts run from the top
   row. Lengths are picometres. VK6 is a preview picture and a ZIP archive with a VK4 inside. */
#include "io/containers/archive.h"

/* Offsets in the file, the settings and a layer. */
enum { SETTINGS = 12, INTENSITY_LAYERS = 24, HEIGHT_LAYERS = 36, TEXTS = 76, LAYERS_OF_A_KIND = 3 };
enum { DATE = 4, SPACINGS = 168 };
enum { COUNTS = 796 };

static bool is_plain(hd_bytes file)
{
    return hd_has(file, 0, "VK4_") || hd_has(file, 0, "VK3_");
}

static hd_score score_vk(hd_bytes file)
{
    bool wrapped = (hd_has(file, 0, "VK6") || hd_has(file, 0, "VK7")) && hd_has(file, 7, "BM");
    return wrapped || is_plain(file) ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

/* From the offset stored at `entry` to the end; empty if that is 0. */
static hd_bytes part_at(hd_bytes file, size_t entry)
{
    uint32_t offset = hd_u32(hd_seek(&file, entry));
    return hd_take(&file, offset ? hd_left(hd_seek(&file, offset)) : 0);
}

static void offer_layers(hd_reading *reading, hd_bytes file, hd_channel_kind kind, hd_bytes *chosen)
{
    bool heights = kind == HD_CHANNEL_HEIGHT;
    const char *name = heights ? "Height" : "Intensity";
    for (size_t i = 0; i < LAYERS_OF_A_KIND; i++) {
        hd_bytes layer = part_at(file, (heights ? HEIGHT_LAYERS : INTENSITY_LAYERS) + 4 * i);
        if ((layer.size > 0 || layer.overrun) &&
            hd_offer_channel(reading, i ? hd_numbered(name, i + 1).text : name, kind))
            *chosen = layer;
    }
}

static void read_metadata(hd_reading *reading, hd_bytes file, hd_bytes settings)
{
    int field[6];
    hd_seek(&settings, DATE);
    for (int i = 0; i < 6; i++)
        field[i] = hd_i32(&settings);
    hd_set_date(reading, (hd_date){field[0], field[1], field[2], field[3], field[4], field[5]});
    hd_set_text(reading, &reading->source.instrument, "Keyence VK");
    hd_bytes texts = hd_has(file, 0, "VK4") ? part_at(file, TEXTS) : (hd_bytes){0};
    hd_set_text(reading, &reading->source.comment, hd_take_utf16(&texts, hd_u32(&texts)).text);
}

static hd_status read_plain(hd_reading *reading, hd_bytes file)
{
    hd_bytes settings = part_at(file, SETTINGS), layer = {0};
    hd_grid grid = {.dx = hd_u32(hd_seek(&settings, SPACINGS)) * 1e-12, .z_unit = 1e-12};
    grid.dy = hd_u32(&settings) * 1e-12;
    hd_raster raster = {.scale = hd_u32(&settings)};
    if (settings.overrun)
        return hd_truncated(reading, "the settings");
    offer_layers(reading, file, HD_CHANNEL_HEIGHT, &layer);
    offer_layers(reading, file, HD_CHANNEL_IMAGE, &layer);
    hd_status status = hd_settle_channel(reading);
    if (status != HD_OK)
        return status;
    read_metadata(reading, file, settings);

    grid.nx = hd_u32(&layer);
    grid.ny = hd_u32(&layer);
    uint32_t bits = hd_u32(&layer);
    if (hd_seek(&layer, COUNTS)->overrun)
        return hd_truncated(reading, "its layers");
    if (bits != 8 && bits != 16 && bits != 32)
        return hd_malformed(reading, "%u bits for a point are not 8, 16 or 32", bits);
    raster.type = bits == 8 ? HD_U8 : bits == 16 ? HD_U16 : HD_U32;
    status = hd_read_raster(reading, grid, raster, &layer);
    if (status == HD_OK)
        hd_warn_of_floor(reading, 0);
    return status;
}

static hd_status read_vk(hd_reading *reading)
{
    hd_bytes file = reading->file;
    if (is_plain(file))
        return read_plain(reading, file);
    hd_skip(&file, hd_u32(hd_seek(&file, 3)));
    if (hd_left(&file) == 0)
        return hd_truncated(reading, "the preview");
    hd_archive archive;
    hd_status status =
        hd_archive_open(reading, hd_take(&file, hd_left(&file)), "Vk4File", &archive);
    if (status != HD_OK)
        return status;
    hd_bytes plain = {0};
    status = hd_archive_load(&archive, "Vk4File", "", &plain);
    hd_archive_close(&archive);
    if (status == HD_OK)
        status = is_plain(plain) ? read_plain(reading, plain)
                                 : hd_malformed(reading, "the member Vk4File is no VK4 file");
    hd_archive_free(plain);
    return status;
}

const hd_file_format hd_vk_format = {
    .name = "vk",
    .title = "Keyence VK4 and VK6",
    .extensions = ".vk4 .vk6",
    .score = score_vk,
    .read = read_vk,
};

/* Alicona AL3D: tags of a key and a decimal value, a comment, and floats in metres from the top
   row. */
#include <float.h>
#include <math.h>
#include <string.h>

#include "io/raster.h"

enum { SIGNATURE_SIZE = 17, KEY_SIZE = 20, VALUE_SIZE = 30, TAG_SIZE = 52, COMMENT_SIZE = 256 };

static hd_score score_al3d(hd_bytes file)
{
    return hd_has(file, 0, "AliconaImaging") ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

static hd_string tag(hd_bytes tags, const char *key)
{
    while (hd_left(&tags) >= TAG_SIZE) {
        hd_bytes entry = hd_take(&tags, TAG_SIZE);
        if (strcmp(hd_take_string(&entry, KEY_SIZE).text, key) == 0)
            return hd_take_string(&entry, VALUE_SIZE);
    }
    return (hd_string){""};
}

/* Rows are padded to 8 bytes, except by writers whose heights end exactly where they would
   without that. A padded file that was cut just there still has the zeros after its first row. */
static size_t row_bytes(hd_bytes file, hd_bytes tags, const hd_grid *grid, size_t start)
{
    size_t plain = grid->nx * sizeof(float), end = start + plain * grid->ny;
    size_t texture = hd_count_or_zero(tag(tags, "TextureImageOffset").text);
    bool unpadded =
        texture > start
            ? end == texture
            : end == file.size && (hd_u32(hd_seek(&file, start + plain)) != 0 || grid->ny == 1);
    return unpadded ? plain : (plain + 7) / 8 * 8;
}

static hd_status read_al3d(hd_reading *reading)
{
    hd_bytes file = reading->file;
    hd_bytes first_tags = hd_take(hd_seek(&file, SIGNATURE_SIZE), 2 * (size_t)TAG_SIZE);
    size_t count = hd_count_or_zero(tag(first_tags, "TagCount").text);
    hd_bytes tags = hd_take(&file, count > UINT32_MAX ? UINT64_MAX : (uint64_t)count * TAG_SIZE);
    if (tags.overrun)
        return hd_truncated(reading, "the tags");
    size_t start = hd_count_or_zero(tag(tags, "DepthImageOffset").text);
    if (start == 0)
        return hd_unsupported(reading, "not a height map: it holds no depth image");
    if (start >= file.at + COMMENT_SIZE)
        hd_set_text(reading, &reading->source.comment, hd_take_string(&file, COMMENT_SIZE).text);
    hd_set_text(reading, &reading->source.instrument, "Alicona");
    hd_add_text(reading, &reading->source.instrument, " ", tag(tags, "CreatingApplication").text);

    hd_grid grid = {.nx = hd_count_or_zero(tag(tags, "Cols").text),
                    .ny = hd_count_or_zero(tag(tags, "Rows").text),
                    .dx = hd_number_or(tag(tags, "PixelSizeXMeter").text, 0),
                    .dy = hd_number_or(tag(tags, "PixelSizeYMeter").text, 0),
                    .z_unit = 1};
    hd_raster raster = {
        .type = HD_F32, .scale = 1, .row_bytes = row_bytes(file, tags, &grid, start)};
    /* The marker is a float, printed with too few digits to compare exactly. */
    double gap = hd_number_or(tag(tags, "InvalidPixelValue").text, NAN);
    double margin = fabs(gap) * (fabs(gap) > 1 ? 1e-5 : FLT_EPSILON / 2);
    raster.gaps = HD_GAPS(gap - margin, gap + margin);
    return hd_read_raster(reading, grid, raster, hd_seek(&file, start));
}

const hd_file_format hd_al3d_format = {
    .name = "al3d",
    .title = "Alicona",
    .extensions = ".al3d",
    .score = score_al3d,
    .read = read_al3d,
};

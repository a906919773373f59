/* 16-bit grey PNG, through libpng. It states no scale. Transparent points are not measured. */
#include <math.h>
#include <png.h>
#include <string.h>

#include "base/memory.h"
#include "io/raster.h"

/* Lives outside the function that calls setjmp(), so that it keeps its values after a jump. */
typedef struct {
    hd_reading *reading;
    hd_bytes file;
    png_structp png;
    png_infop info;
    unsigned char *rows;
    bool out_of_memory;
    hd_status status;
} png_reading;

static hd_score score_png(hd_bytes file)
{
    return hd_has(file, 0, "\x89PNG\r\n\x1A\n") ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

static void on_error(png_structp png, png_const_charp message)
{
    png_reading *r = png_get_error_ptr(png);
    if (r->file.overrun)
        r->status = hd_truncated(r->reading, "the image");
    else if (r->out_of_memory)
        r->status = hd_no_memory(r->reading->job);
    else
        r->status = hd_malformed(r->reading, "damaged PNG: %s", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message)
{
    png_reading *r = png_get_error_ptr(png);
    if (strstr(message, "CRC") || strstr(message, "data check"))
        hd_warn(r->reading->job, HD_DOUBT_DAMAGED_FILE,
                "A checksum is wrong (%s): the file is damaged.", message);
}

static png_voidp on_allocate(png_structp png, png_alloc_size_t size)
{
    png_reading *r = png_get_mem_ptr(png);
    void *block = hd_alloc(size, 1);
    r->out_of_memory |= !block;
    return block;
}

static void on_read(png_structp png, png_bytep to, size_t size)
{
    png_reading *r = png_get_io_ptr(png);
    hd_bytes part = hd_take(&r->file, size);
    if (part.overrun)
        png_error(png, "truncated");
    memcpy(to, part.data, size);
}

/* A pixel is a sample of grey, and perhaps one of opacity. */
enum { SAMPLE_BYTES = 2 };

static int sample_at(const unsigned char *bytes)
{
    return (bytes[0] << 8) | bytes[1]; /* big-endian */
}

static void convert(const png_reading *r, size_t pixel_size, double z_unit)
{
    png_color_16p transparent = NULL;
    png_get_tRNS(r->png, r->info, NULL, NULL, &transparent);
    hd_map *map = r->reading->map;
    for (size_t i = 0, n = hd_map_points(map); i < n; i++) {
        const unsigned char *pixel = r->rows + i * pixel_size;
        int grey = sample_at(pixel);
        bool has_opacity = pixel_size > SAMPLE_BYTES;
        bool gap = has_opacity ? sample_at(pixel + SAMPLE_BYTES) == 0
                               : transparent && grey == transparent->gray;
        map->z[i] = gap ? NAN : grey * z_unit;
    }
    hd_warn_of_floor(r->reading, 0);
}

static hd_status decode(png_reading *r)
{
    png_set_read_fn(r->png, r, on_read);
    png_set_crc_action(r->png, PNG_CRC_WARN_USE, PNG_CRC_WARN_USE);
    png_set_user_limits(r->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_read_info(r->png, r->info);
    bool coloured = (png_get_color_type(r->png, r->info) & PNG_COLOR_MASK_COLOR) != 0;
    if (coloured || png_get_bit_depth(r->png, r->info) != 16)
        return hd_unsupported(r->reading, "not a height map: it is a picture, not 16-bit grey");

    hd_grid grid = {.nx = png_get_image_width(r->png, r->info),
                    .ny = png_get_image_height(r->png, r->info)};
    size_t row_size = png_get_rowbytes(r->png, r->info);
    if ((double)row_size * (double)grid.ny / HD_MAX_PACKING > (double)r->file.size)
        return hd_truncated(r->reading, "the image");
    hd_status status = hd_start_map(r->reading, &grid);
    if (status != HD_OK)
        return status;
    r->rows = hd_alloc(grid.ny, row_size);
    if (!r->rows)
        return hd_no_memory(r->reading->job);
    for (int passes = png_set_interlace_handling(r->png); passes > 0; passes--)
        for (size_t y = 0; y < grid.ny && !hd_is_cancelled(r->reading->job); y++)
            png_read_row(r->png, r->rows + y * row_size, NULL);
    status = hd_checkpoint(r->reading->job);
    if (status != HD_OK)
        return status;
    png_read_end(r->png, NULL);
    convert(r, row_size / grid.nx, grid.z_unit);
    return HD_OK;
}

static hd_status decode_or_jump(png_reading *r)
{
    if (setjmp(png_jmpbuf(r->png)))
        return r->status;
    return decode(r);
}

static hd_status read_png(hd_reading *reading)
{
    png_reading r = {.reading = reading, .file = reading->file};
    r.png = png_create_read_struct_2(PNG_LIBPNG_VER_STRING, &r, on_error, on_warning, &r,
                                     on_allocate, NULL);
    r.info = r.png ? png_create_info_struct(r.png) : NULL;
    hd_status status = r.info ? decode_or_jump(&r) : hd_no_memory(reading->job);
    png_destroy_read_struct(&r.png, &r.info, NULL);
    free(r.rows);
    return status;
}

const hd_file_format hd_png_format = {
    .name = "png",
    .title = "PNG, 16-bit grey",
    .extensions = ".png",
    .score = score_png,
    .read = read_png,
};

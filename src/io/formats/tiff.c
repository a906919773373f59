/* TIFF with one integer or float for each point, in strips or tiles, through libtiff. Each
   full-size page is a channel. */
#include <errno.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "io/foreign.h"
#include "io/formats/tiff_file.h"
#include "io/formats/tiff_tags.h"

enum { MAX_PAGES = 4096 };

typedef struct {
    hd_reading *reading;
    hd_tiff_file file;
} tiff_reading;

static hd_score score_tiff(hd_bytes file)
{
    file.big_endian = hd_has(file, 0, "MM");
    bool marked = file.big_endian || hd_has(file, 0, "II");
    unsigned version = hd_u16(hd_seek(&file, 2));
    return marked && (version == 42 || version == 43) ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

static hd_status failure(const tiff_reading *r)
{
    if (r->file.truncated)
        return hd_truncated(r->reading, "its tags or its image");
    if (r->file.out_of_memory || hd_failed_for_memory())
        return hd_no_memory(r->reading->job);
    return hd_malformed(r->reading, "damaged TIFF: %s",
                        *r->file.complaint ? r->file.complaint : "the image is incomplete");
}

static unsigned short_tag(TIFF *tiff, uint32_t tag)
{
    uint16_t value = 0;
    TIFFGetFieldDefaulted(tiff, tag, &value);
    return value;
}

static uint32_t long_tag(TIFF *tiff, uint32_t tag)
{
    uint32_t value = 0;
    TIFFGetFieldDefaulted(tiff, tag, &value);
    return value;
}

static const char *text_tag(TIFF *tiff, uint32_t tag)
{
    const char *text = NULL;
    return TIFFGetField(tiff, tag, &text) && text ? text : "";
}

static void read_metadata(hd_reading *reading, TIFF *tiff)
{
    hd_source *source = &reading->source;
    hd_add_text(reading, &source->instrument, "", text_tag(tiff, TIFFTAG_MAKE));
    hd_add_text(reading, &source->instrument, " ", text_tag(tiff, TIFFTAG_MODEL));
    if (!source->instrument && hd_is_park_tiff(tiff))
        hd_set_text(reading, &source->instrument, text_tag(tiff, TIFFTAG_SOFTWARE));
    hd_set_text(reading, &source->operator_name, text_tag(tiff, TIFFTAG_ARTIST));
    hd_set_iso_date(reading, text_tag(tiff, TIFFTAG_DATETIME));
}

static hd_status choose_page(tiff_reading *r)
{
    tdir_t page = 0, chosen = 0;
    do {
        bool grey = short_tag(r->file.tiff, TIFFTAG_SAMPLESPERPIXEL) == 1 &&
                    short_tag(r->file.tiff, TIFFTAG_PHOTOMETRIC) <= PHOTOMETRIC_MINISBLACK;
        bool extra =
            long_tag(r->file.tiff, TIFFTAG_SUBFILETYPE) & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK);
        if (!extra && hd_offer_channel(r->reading, hd_numbered("Page", page + 1).text,
                                       grey ? HD_CHANNEL_HEIGHT : HD_CHANNEL_IMAGE))
            chosen = page;
    } while (++page < MAX_PAGES && hd_tiff_next_page(&r->file));
    if (!hd_tiff_go_to_page(&r->file, chosen) || r->file.truncated || r->file.out_of_memory)
        return failure(r);
    return hd_settle_channel(r->reading);
}

static hd_status find_type(const tiff_reading *r, hd_number_type *type)
{
    static const struct {
        unsigned format, bits;
    } known[] = {[HD_U8] = {SAMPLEFORMAT_UINT, 8},     [HD_I8] = {SAMPLEFORMAT_INT, 8},
                 [HD_U16] = {SAMPLEFORMAT_UINT, 16},   [HD_I16] = {SAMPLEFORMAT_INT, 16},
                 [HD_U32] = {SAMPLEFORMAT_UINT, 32},   [HD_I32] = {SAMPLEFORMAT_INT, 32},
                 [HD_F32] = {SAMPLEFORMAT_IEEEFP, 32}, [HD_F64] = {SAMPLEFORMAT_IEEEFP, 64}};
    unsigned format = short_tag(r->file.tiff, TIFFTAG_SAMPLEFORMAT);
    unsigned bits = short_tag(r->file.tiff, TIFFTAG_BITSPERSAMPLE);
    for (*type = HD_U8; *type <= HD_F64; ++*type)
        if (known[*type].format == format && known[*type].bits == bits)
            return HD_OK;
    return hd_unsupported(r->reading,
                          "its %u-bit samples are neither integers of 8, 16 or 32 bits nor floats "
                          "of 32 or 64",
                          bits);
}

/* The codecs for pictures and faxes hold no heights, and some of them abort or print. */
static hd_status check_compression(const tiff_reading *r)
{
    enum { LERC = 34887, LZMA = 34925, ZSTD = 50000 };
    static const unsigned known[] = {COMPRESSION_NONE,
                                     COMPRESSION_LZW,
                                     COMPRESSION_ADOBE_DEFLATE,
                                     COMPRESSION_DEFLATE,
                                     COMPRESSION_PACKBITS,
                                     LERC,
                                     LZMA,
                                     ZSTD};
    unsigned code = short_tag(r->file.tiff, TIFFTAG_COMPRESSION);
    for (size_t i = 0; i < HD_COUNT(known); i++)
        if (code == known[i])
            return HD_OK;
    return hd_unsupported(r->reading,
                          "its compression, number %u, is not read; save it uncompressed, or with "
                          "LZW or Deflate",
                          code);
}

static hd_status orient(const tiff_reading *r)
{
    unsigned origin = short_tag(r->file.tiff, TIFFTAG_ORIENTATION);
    if (origin > ORIENTATION_BOTLEFT)
        return hd_unsupported(r->reading, "a TIFF stored column by column is not supported");
    r->reading->mirror_x = origin == ORIENTATION_TOPRIGHT || origin == ORIENTATION_BOTRIGHT;
    r->reading->mirror_y = origin == ORIENTATION_BOTLEFT || origin == ORIENTATION_BOTRIGHT;
    return HD_OK;
}

/* A tile, or a strip, which is a tile as wide as the image. */
typedef struct {
    size_t width, height;
    unsigned char *samples;
} tiff_block;

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static hd_status read_blocks(tiff_reading *r, tiff_block block, const hd_raster *raster,
                             double z_unit)
{
    hd_map *map = r->reading->map;
    size_t row_size = block.width * hd_sample_size(raster->type);
    uint32_t index = 0;
    for (size_t top = 0; top < map->ny; top += block.height)
        for (size_t left = 0; left < map->nx; left += block.width, index++) {
            size_t rows = least(block.height, map->ny - top);
            tmsize_t size = (tmsize_t)(rows * row_size);
            errno = 0;
            tmsize_t got = TIFFIsTiled(r->file.tiff)
                               ? TIFFReadEncodedTile(r->file.tiff, index, block.samples,
                                                     (tmsize_t)(block.height * row_size))
                               : TIFFReadEncodedStrip(r->file.tiff, index, block.samples, size);
            if (got < size || r->file.truncated)
                return failure(r);
            if (hd_is_cancelled(r->reading->job))
                return hd_checkpoint(r->reading->job);
            hd_bytes samples = hd_bytes_of(block.samples, (size_t)size);
            samples.big_endian = HD_HOST_BIG_ENDIAN;
            for (size_t y = top; y < top + rows; y++)
                hd_decode(hd_take(&samples, row_size), least(block.width, map->nx - left), raster,
                          z_unit, map->z + y * map->nx + left);
        }
    return HD_OK;
}

static hd_status check_size(tiff_reading *r, const hd_grid *grid, tiff_block block, size_t sample)
{
    if (block.width == 0 || block.height == 0)
        return failure(r);
    bool packed = short_tag(r->file.tiff, TIFFTAG_COMPRESSION) != COMPRESSION_NONE;
    double points =
        fmax((double)grid->nx * (double)grid->ny, (double)block.width * (double)block.height);
    r->file.truncated |=
        points * (double)sample / (packed ? HD_MAX_PACKING : 1) > (double)r->file.bytes.size;
    return r->file.truncated ? failure(r) : HD_OK;
}

static hd_status read_image(tiff_reading *r)
{
    hd_raster raster = {0};
    hd_status status = choose_page(r);
    if (status == HD_OK)
        status = find_type(r, &raster.type);
    if (status == HD_OK)
        status = check_compression(r);
    if (status == HD_OK)
        status = orient(r);
    if (status != HD_OK)
        return status;
    hd_grid grid = {.nx = long_tag(r->file.tiff, TIFFTAG_IMAGEWIDTH),
                    .ny = long_tag(r->file.tiff, TIFFTAG_IMAGELENGTH)};
    hd_apply_geotiff(r->reading, r->file.tiff, &grid, &raster);
    tiff_block block = {.width = grid.nx};
    if (TIFFIsTiled(r->file.tiff)) {
        block.width = long_tag(r->file.tiff, TIFFTAG_TILEWIDTH);
        block.height = long_tag(r->file.tiff, TIFFTAG_TILELENGTH);
    } else {
        block.height = least(long_tag(r->file.tiff, TIFFTAG_ROWSPERSTRIP), grid.ny);
    }
    status = check_size(r, &grid, block, hd_sample_size(raster.type));
    if (status == HD_OK)
        status = hd_start_raster(r->reading, &grid, &raster);
    if (status != HD_OK)
        return status;
    block.samples = hd_alloc(block.width * block.height, hd_sample_size(raster.type));
    status =
        block.samples ? read_blocks(r, block, &raster, grid.z_unit) : hd_no_memory(r->reading->job);
    free(block.samples);
    return status;
}

static hd_status read_tiff(hd_reading *reading)
{
    const hd_foreign_format *foreign = hd_foreign_tiff_of(reading->file);
    if (foreign)
        return hd_refuse_foreign(reading, foreign);
    tiff_reading r = {.reading = reading};
    hd_tiff_open(reading->file, &r.file);
    TIFF *tiff = r.file.tiff;
    hd_status status = !tiff || r.file.truncated || r.file.out_of_memory ? failure(&r) : HD_OK;
    if (status == HD_OK) {
        read_metadata(reading, tiff);
        status = hd_is_park_tiff(tiff) ? hd_read_park_tiff(reading, tiff) : read_image(&r);
    }
    hd_tiff_close(&r.file);
    return status;
}

const hd_file_format hd_tiff_format = {
    .name = "tiff",
    .title = "TIFF, GeoTIFF and Park Systems",
    .extensions = ".tif .tiff",
    .score = score_tiff,
    .read = read_tiff,
};

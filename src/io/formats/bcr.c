/* Image Metrology BCR and BCRF: a header of "key = value" lines with a fixed number of characters,
   of one byte or of two, then counts or floats from the top row. Sizes span whole cells. */
#include <math.h>
#include <string.h>

#include "base/units.h"
#include "io/raster.h"

enum { USUAL_HEADER = 2048, LONGEST_READ = 16384 };

static size_t character_size(hd_bytes file)
{
    return hd_u8(hd_seek(&file, 3)) == 0 ? 2 : 1;
}

/* The start of the file with one byte for each character. */
static hd_bytes narrow(hd_bytes file, unsigned char *to, size_t capacity)
{
    enum { MU = 0x3BC, MICRO = 0xB5, BYTE_ORDER_MARK = 0xFEFF };
    size_t width = character_size(file), size = 0;
    while (size < capacity && hd_left(&file) >= width) {
        unsigned c = width == 2 ? hd_u16(&file) : hd_u8(&file);
        if (c == MU)
            c = MICRO;
        else if (c == BYTE_ORDER_MARK)
            c = ' ';
        to[size++] = c <= UINT8_MAX ? (uint8_t)c : '?';
    }
    return hd_bytes_of(to, size);
}

static hd_score score_bcr(hd_bytes file)
{
    unsigned char start[64];
    hd_string kind = hd_header_text(narrow(file, start, sizeof start), "fileformat");
    return strncmp(kind.text, "bcr", 3) == 0 ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

static double number(hd_bytes header, const char *key, double absent)
{
    return hd_number_or(hd_header_text(header, key).text, absent);
}

/* The format defines nanometres where no unit is named. */
static double metres_per(const char *symbol)
{
    return *symbol ? hd_length_unit(symbol) : 1e-9;
}

static hd_status read_bcr(hd_reading *reading)
{
    unsigned char text[LONGEST_READ];
    hd_bytes file = reading->file, header = narrow(file, text, sizeof text);
    size_t size = hd_count_or_zero(hd_header_text(header, "headersize").text);
    size = size ? size : USUAL_HEADER;
    header.size = size < header.size ? size : header.size;
    hd_skip(&file, (uint64_t)size * character_size(file));
    file.big_endian = number(header, "intelmode", 1) == 0;
    if (number(header, "forcecurve", 0) != 0)
        return hd_unsupported(reading, "not a height map: it holds force curves");

    hd_string symbol = hd_header_text(header, "zunit");
    hd_grid grid = {.nx = hd_count_or_zero(hd_header_text(header, "xpixels").text),
                    .ny = hd_count_or_zero(hd_header_text(header, "ypixels").text),
                    .z_unit = metres_per(symbol.text),
                    .z_symbol = symbol.text};
    grid.dx = number(header, "xlength", 0) * metres_per(hd_header_text(header, "xunit").text) /
              (double)grid.nx;
    grid.dy = number(header, "ylength", 0) * metres_per(hd_header_text(header, "yunit").text) /
              (double)grid.ny;
    hd_raster raster = {.type = HD_F32, .scale = 1, .gaps = HD_GAPS(1e38, INFINITY)};
    if (strncmp(hd_header_text(header, "fileformat").text, "bcrf", 4) != 0) {
        raster = (hd_raster){.type = HD_I16,
                             .scale = number(header, "bit2nm", 1),
                             .gaps = HD_GAPS(INT16_MAX, INT16_MAX)};
        if (!*hd_header_text(header, "bit2nm").text)
            grid = (hd_grid){.nx = grid.nx, .ny = grid.ny, .dx = grid.dx, .dy = grid.dy};
    }
    return hd_read_raster(reading, grid, raster, &file);
}

const hd_file_format hd_bcr_format = {
    .name = "bcr",
    .title = "Image Metrology (SPIP)",
    .extensions = ".bcr .bcrf",
    .score = score_bcr,
    .read = read_bcr,
};

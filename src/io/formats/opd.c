/* Wyko (Veeco, Bruker) OPD: a directory of named blocks, which follow one another in its order.
   Heights are in wavelengths, column by column and each from the bottom. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "io/raster.h"

enum { START = 2, ENTRY_SIZE = 24, NAME_SIZE = 16 };
enum { ARRAY = 3, TEXT = 5, SHORT = 6, FLOAT = 7, DOUBLE = 8, LONG = 12 };

typedef struct {
    hd_bytes directory, blocks;
} opd_cursor;

typedef struct {
    hd_string name;
    unsigned type;
    hd_bytes value;
} opd_block;

static hd_score score_opd(hd_bytes file)
{
    return hd_has(file, START, "Directory") && hd_u16(&file) == 1 ? HD_SCORE_SIGNATURE
                                                                  : HD_SCORE_NO;
}

/* The directory is the first block, and lists itself. */
static opd_cursor first_block(hd_bytes file)
{
    uint32_t size = hd_u32(hd_seek(&file, START + NAME_SIZE + 2));
    opd_cursor cursor = {.blocks = *hd_seek(&file, START)};
    cursor.directory = hd_take(&file, size);
    return cursor;
}

static bool next_block(opd_cursor *cursor, opd_block *block)
{
    if (hd_left(&cursor->directory) < ENTRY_SIZE)
        return false;
    hd_bytes entry = hd_take(&cursor->directory, ENTRY_SIZE);
    block->name = hd_take_string(&entry, NAME_SIZE);
    block->type = hd_u16(&entry);
    block->value = hd_take(&cursor->blocks, hd_u32(&entry));
    return !block->value.overrun;
}

static opd_block find(hd_bytes file, const char *name)
{
    opd_cursor cursor = first_block(file);
    for (opd_block block; next_block(&cursor, &block);)
        if (block.type != 0 && strcmp(block.name.text, name) == 0)
            return block;
    return (opd_block){0};
}

static double number(hd_bytes file, const char *name, double absent)
{
    opd_block block = find(file, name);
    switch (block.type) {
    case SHORT:
        return (int16_t)hd_u16(&block.value);
    case LONG:
        return hd_i32(&block.value);
    case FLOAT:
        return hd_f32(&block.value);
    case DOUBLE:
        return hd_f64(&block.value);
    default:
        return absent;
    }
}

static hd_string text(hd_bytes file, const char *name)
{
    opd_block block = find(file, name);
    return block.type == TEXT ? hd_string_of(block.value) : (hd_string){""};
}

static hd_channel_kind kind_of(const char *name)
{
    static const char *const heights[] = {"Raw", "RAW_DATA", "RAW DATA", "OPD", "SAMPLE_DATA"};
    for (size_t i = 0; i < HD_COUNT(heights); i++)
        if (hd_same_word(name, heights[i]))
            return HD_CHANNEL_HEIGHT;
    return HD_CHANNEL_IMAGE;
}

static hd_status choose_array(hd_reading *reading, hd_bytes *chosen)
{
    opd_cursor cursor = first_block(reading->file);
    for (opd_block block; next_block(&cursor, &block);)
        if (block.type == ARRAY &&
            hd_offer_channel(reading, block.name.text, kind_of(block.name.text)))
            *chosen = block.value;
    if (cursor.directory.overrun || cursor.blocks.overrun)
        return hd_truncated(reading, "the blocks that its directory lists");
    return hd_settle_channel(reading);
}

static void read_metadata(hd_reading *reading)
{
    hd_bytes file = reading->file;
    hd_source *source = &reading->source;
    hd_add_text(reading, &source->instrument, "", text(file, "MachineID").text);
    hd_add_text(reading, &source->instrument, ", serial ", text(file, "SerialNum").text);
    hd_add_text(reading, &source->comment, "", text(file, "Title").text);
    hd_add_text(reading, &source->comment, "; ", text(file, "Note").text);

    hd_string date = text(file, "Date");
    hd_bytes fields = hd_bytes_of(date.text, strlen(date.text));
    size_t month = hd_count_or_zero(hd_string_of(hd_take_until(&fields, '/')).text);
    size_t day = hd_count_or_zero(hd_string_of(hd_take_until(&fields, '/')).text);
    size_t year = hd_count_or_zero(hd_string_of(fields).text);
    hd_format(date.text, sizeof date.text, "%zu-%zu-%zu", year, month, day);
    hd_set_date_and_time(reading, date.text, text(file, "Time").text);
}

static hd_status read_opd(hd_reading *reading)
{
    hd_bytes file = reading->file, array = {0};
    hd_status status = choose_array(reading, &array);
    if (status != HD_OK)
        return status;
    read_metadata(reading);

    hd_grid grid = {.nx = hd_u16(&array), .dx = number(file, "Pixel_size", 0) * 1e-3};
    grid.ny = hd_u16(&array);
    grid.dy = grid.dx * number(file, "Aspect", 1);
    double wavelength_nm = number(file, "Wavelength", 0);
    grid.z_unit = wavelength_nm != 0 ? 1e-9 : 0;
    hd_raster raster = {.scale = (wavelength_nm != 0 ? wavelength_nm : 1) / number(file, "Mult", 1),
                        .bottom_up = true,
                        .by_column = true};
    unsigned size = hd_u16(&array);
    if (size != 1 && size != 2 && size != 4)
        return hd_malformed(reading, "%u bytes for a point are not 1, 2 or 4", size);
    raster.type = size == 1 ? HD_U8 : size == 2 ? HD_I16 : HD_F32;
    raster.gaps = HD_GAPS(size == 4 ? 0.99e38 : INT16_MAX, INFINITY);
    return hd_read_raster(reading, grid, raster, &array);
}

const hd_file_format hd_opd_format = {
    .name = "opd",
    .title = "Bruker (Wyko, Veeco) Vision",
    .extensions = ".opd",
    .score = score_opd,
    .read = read_opd,
};

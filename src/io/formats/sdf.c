/* The surface data file of ISO 25178-71 and its BCR ancestor, as text or binary: a header, the
   heights and a trailer. ISO files start with the lowest row and mark gaps with the least value
   of their type; BCR files start at the top and use the greatest. */
#include <float.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "io/raster.h"
#include "io/text/encoding.h"

typedef struct {
    hd_grid grid;
    double z_scale;
    double type, compression, check; /* codes; NaN if unreadable */
    bool bcr;
} sdf_header;

/* In the order of their codes. Text rounds the limits of floats. */
static const struct {
    const char *name;
    hd_number_type sample;
    double least, most;
} types[] = {
    {"unsigned char", HD_U8, NAN, UINT8_MAX},      {"unsigned integer", HD_U16, NAN, UINT16_MAX},
    {"unsigned long", HD_U32, NAN, UINT32_MAX},    {"float", HD_F32, -3.4e38, 3.4e38},
    {"signed char", HD_I8, INT8_MIN, INT8_MAX},    {"signed integer", HD_I16, INT16_MIN, INT16_MAX},
    {"signed long", HD_I32, INT32_MIN, INT32_MAX}, {"double", HD_F64, -3.4e38, 3.4e38},
};
enum { DOUBLE_CODE = 7 };

static hd_bytes without_preamble(hd_span text)
{
    while (text.at < text.end && (unsigned char)*text.at <= ' ')
        text.at++;
    return hd_bytes_of(text.at, hd_span_size(text));
}

static hd_score score_sdf(hd_bytes file)
{
    char start[64];
    file = without_preamble(hd_decode_text(file, start, sizeof start));
    bool named = hd_has(file, 1, "ISO-") || hd_has(file, 1, "BCR-") || hd_has(file, 1, "NIST-");
    return named && strchr("aAbB", file.data[0]) ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

/* DDMMYYYYhhmm */
static void read_date(hd_reading *reading, const char *text)
{
    if (strspn(text, "0123456789") != 12)
        return;
    int pair[6];
    for (size_t i = 0; i < HD_COUNT(pair); i++)
        pair[i] = (text[2 * i] - '0') * 10 + text[2 * i + 1] - '0';
    hd_set_date(reading, (hd_date){pair[2] * 100 + pair[3], pair[1], pair[0], pair[4], pair[5], 0});
}

static void read_trailer(hd_reading *reading, hd_bytes trailer)
{
    hd_read_descriptions(reading, trailer);
    /* The standard's own example has "< OperatorName > Tom Jones < / OperatorName >". */
    while (hd_left(&trailer) > 0) {
        hd_take_until(&trailer, '<');
        if (hd_same_word(hd_string_of(hd_take_until(&trailer, '>')).text, "OperatorName")) {
            hd_set_text(reading, &reading->source.operator_name,
                        hd_string_of(hd_take_until(&trailer, '<')).text);
            break;
        }
    }
}

static hd_status make_raster(hd_reading *reading, const sdf_header *header, hd_raster *raster)
{
    if (header->compression != 0)
        return hd_unsupported(reading, "compressed SDF is not supported; save it uncompressed");
    if (header->check != 0)
        return hd_unsupported(reading, "SDF with checksums among the heights is not supported");
    if (!(header->type >= 0 && header->type <= DOUBLE_CODE))
        return hd_malformed(reading, "the DataType is none of 0 to 7");
    size_t code = (size_t)header->type;
    *raster = (hd_raster){
        .type = types[code].sample, .scale = header->z_scale, .bottom_up = !header->bcr};
    bool real = raster->type >= HD_F32;
    if (header->bcr || isnan(types[code].least))
        raster->gaps = HD_GAPS(types[code].most, real ? INFINITY : types[code].most);
    else
        raster->gaps = HD_GAPS(real ? -INFINITY : types[code].least, types[code].least);
    return HD_OK;
}

static hd_status read_binary(hd_reading *reading, hd_bytes file, sdf_header *header)
{
    bool wide = hd_has(file, 1, "ISO-2");
    hd_set_text(reading, &reading->source.instrument, hd_take_string(hd_seek(&file, 8), 10).text);
    read_date(reading, hd_take_string(&file, 12).text);
    hd_skip(&file, 12);
    header->grid.nx = wide ? hd_u32(&file) : hd_u16(&file);
    header->grid.ny = wide ? hd_u32(&file) : hd_u16(&file);
    header->grid.dx = hd_f64(&file);
    header->grid.dy = hd_f64(&file);
    header->z_scale = hd_f64(&file);
    header->compression = hd_u8(hd_skip(&file, 8));
    header->type = hd_u8(&file);
    header->check = hd_u8(&file);
    hd_raster raster;
    hd_status status = make_raster(reading, header, &raster);
    if (status == HD_OK)
        status = hd_read_raster(reading, header->grid, raster, &file);
    if (status == HD_OK)
        read_trailer(reading, file);
    return status;
}

/* The lines before the next one that starts with a star, which is consumed. */
static hd_bytes take_record(hd_bytes *file)
{
    hd_bytes record = *file;
    while (hd_left(file) > 0) {
        record.size = file->at;
        if (hd_has(hd_trimmed(hd_take_line(file)), 0, "*"))
            return record;
    }
    hd_skip(file, 1);
    return record;
}

/* In BCR files a semicolon starts a comment. */
static hd_string field(hd_bytes header, const char *key)
{
    hd_string value = hd_header_text(header, key);
    return hd_string_of(hd_bytes_of(value.text, strcspn(value.text, ";")));
}

static double code_of(hd_bytes header, const char *key, double absent)
{
    hd_string value = field(header, key);
    if (hd_same_word(value.text, "none") || hd_same_word(value.text, "null"))
        return 0;
    for (size_t i = 0; i < HD_COUNT(types); i++) {
        const char *name = types[i].name, *bare = name + (strncmp(name, "signed ", 7) ? 0 : 7);
        if (hd_same_word(value.text, name) || hd_same_word(value.text, bare))
            return (double)i;
    }
    return hd_number_or(value.text, absent);
}

/* Empty at the star that ends the heights, and at the end of the file. */
static hd_bytes take_word(hd_bytes *file)
{
    while (hd_left(file) > 0 && (file->data[file->at] <= ' ' || file->data[file->at] == ';')) {
        if (file->data[file->at] == ';')
            hd_take_line(file);
        else
            file->at++;
    }
    size_t end = file->at;
    while (end < file->size && file->data[end] > ' ' && file->data[end] != '*' &&
           file->data[end] != ';')
        end++;
    return hd_take(file, end - file->at);
}

static hd_status read_words(hd_reading *reading, hd_bytes *file, const hd_raster *raster,
                            double z_unit)
{
    hd_map *map = reading->map;
    size_t points = hd_map_points(map);
    for (size_t i = 0; i < points; i++) {
        hd_bytes word = take_word(file);
        double value = NAN;
        /* A number at the very end may have lost digits. */
        if (word.size == 0 || hd_left(file) == 0)
            return hd_fail(reading->job, HD_ETRUNCATED,
                           "the file is truncated: it has %zu whole heights of %zu", i, points);
        if (!hd_word_number(word, &value) && !hd_same_word(hd_string_of(word).text, "BAD"))
            return hd_malformed(reading, "height %zu, \"%.40s\", is no number", i + 1,
                                hd_string_of(word).text);
        map->z[i] = hd_height(value, raster, z_unit);
        if (i % 16384 == 0 && hd_is_cancelled(reading->job))
            return hd_checkpoint(reading->job);
    }
    double surplus;
    if (hd_word_number(take_word(file), &surplus))
        return hd_malformed(reading, "there are more heights than NumPoints × NumProfiles = %zu",
                            points);
    if (raster->bottom_up)
        hd_map_flip_rows(map);
    return HD_OK;
}

static hd_status read_text(hd_reading *reading, hd_bytes file, sdf_header *header)
{
    hd_bytes lines = take_record(&file);
    if (file.overrun)
        return hd_truncated(reading, "the header, which a line with a star must close");
    hd_set_text(reading, &reading->source.instrument, field(lines, "ManufacID").text);
    read_date(reading, field(lines, "CreateDate").text);
    hd_grid *grid = &header->grid;
    grid->nx = hd_count_or_zero(field(lines, "NumPoints").text);
    grid->ny = hd_count_or_zero(field(lines, "NumProfiles").text);
    grid->dx = hd_number_or(field(lines, "Xscale").text, 0);
    grid->dy = hd_number_or(field(lines, "Yscale").text, 0);
    header->z_scale = hd_number_or(field(lines, "Zscale").text, 1);
    grid->z_unit = *field(lines, "Zscale").text != '\0';
    header->compression = code_of(lines, "Compression", 0);
    header->type = code_of(lines, "DataType", DOUBLE_CODE);
    header->check = code_of(lines, "CheckType", 0);
    if (grid->ny > 0 && grid->nx > hd_left(&file) / 2 / grid->ny)
        return hd_truncated(reading, "the heights");

    hd_raster raster;
    hd_status status = make_raster(reading, header, &raster);
    if (status == HD_OK)
        status = hd_start_raster(reading, grid, &raster);
    if (status == HD_OK)
        status = read_words(reading, &file, &raster, grid->z_unit);
    if (status == HD_OK)
        read_trailer(reading, file);
    return status;
}

static hd_status read_sdf(hd_reading *reading)
{
    size_t capacity = hd_decoding_capacity(reading->file);
    char *buffer = hd_alloc(capacity, 1);
    if (!buffer)
        return hd_no_memory(reading->job);
    hd_bytes file = without_preamble(hd_decode_text(reading->file, buffer, capacity));
    sdf_header header = {.grid.z_unit = 1, .bcr = hd_has(file, 1, "BCR")};
    bool binary = hd_has(file, 0, "b") || hd_has(file, 0, "B");
    hd_status status =
        binary ? read_binary(reading, file, &header) : read_text(reading, file, &header);
    free(buffer);
    return status;
}

/* Version 1.0 unless a side has too many points for it. Gaps are NaN, since readers that do not
   know the standard's marker would take it for a height of −1.8e308 m. */
static hd_status write_sdf(hd_job *job, const hd_map *map, hd_output *out)
{
    size_t width = map->nx > UINT16_MAX || map->ny > UINT16_MAX ? 4 : 2;
    hd_date date = hd_parse_date(map->source.date);
    hd_output_format(out, "bISO-%d.0%-10s", width == 4 ? 2 : 1, "Hilldale");
    for (int copies = 0; copies < 2; copies++)
        hd_output_format(out, "%02d%02d%04d%02d%02d", date.day, date.month, date.year, date.hour,
                         date.minute);
    unsigned char numbers[43] = {0}, *at = numbers + 2 * width;
    hd_put_uint(numbers, map->nx, width);
    hd_put_uint(numbers + width, map->ny, width);
    const double scales[] = {map->dx, map->dy, 1, -1};
    for (size_t i = 0; i < HD_COUNT(scales); i++, at += sizeof(double))
        hd_put_f64(at, scales[i]);
    at[1] = DOUBLE_CODE;
    hd_output_write(out, numbers, (size_t)(at + 3 - numbers));
    hd_write_raster(out, map, &(hd_raster){.type = HD_F64, .scale = 1, .bottom_up = true});

    hd_text trailer = {0};
    hd_write_descriptions(&trailer, map, "\r\n");
    hd_output_write(out, trailer.data, trailer.size);
    free(trailer.data);
    return trailer.failed ? hd_no_memory(job) : HD_OK;
}

const hd_file_format hd_sdf_format = {
    .name = "sdf",
    .title = "Surface data file (ISO 25178-71, BCR)",
    .extensions = ".sdf",
    .score = score_sdf,
    .read = read_sdf,
    .written_extension = "sdf",
    .write = write_sdf,
};

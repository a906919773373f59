/* Digital Surf (MountainsMap) SUR and PRO: one or more objects, each a 512-byte header, a comment,
   a private block and signed counts, plain or as zlib streams. */
#include <float.h>
#include <math.h>
#include <string.h>
#include <zlib.h>

#include "base/memory.h"
#include "base/units.h"
#include "io/raster.h"

/* Offsets in the header. Fields for x, y and z follow one another. */
enum {
    PLATFORM = 12,
    ITEMS = 14,
    VERSION = 16,
    TYPE = 18,
    NAME = 20,
    OPERATOR = 50,
    CHANNELS = 80,
    HAS_GAPS = 86,
    IS_ABSOLUTE = 88,
    BITS = 98,
    LEAST_COUNT = 100,
    MOST_COUNT = 104,
    SIZES = 108,
    STEPS = 120,
    AXIS_NAMES = 132,
    STEP_UNITS = 180,
    SHOWN_UNITS = 228,
    UNIT_RATIOS = 276,
    INVERSION = 290,
    DATE = 306,
    COMMENT_SIZE = 334,
    Z_OFFSET = 474,
    HEADER_SIZE = 512,
    NAME_SIZE = 30,
    AXIS_TEXT_SIZE = 16
};
enum { X, Y, Z };

/* Types of object. */
enum {
    PROFILE = 1,
    SURFACE = 2,
    BINARY_IMAGE = 3,
    INTENSITY_IMAGE = 10,
    SURFACE_AND_INTENSITY = 11,
    COLOUR_IMAGE = 12,
    SURFACE_AND_COLOUR = 13,
    SURFACE_COLOUR_AND_INTENSITY = 16,
    COLOUR_SERIES = 18,
    SPECTRUM = 20,
    SPECTRAL_MAP = 21
};

/* Starts our comments, whose lines carry the descriptions that the header has no field for. */
static const char written_by[] = "Written by Hilldale\r\n";

typedef struct {
    hd_bytes header, comment;
    hd_bytes streams; /* the plain and packed size of each; empty unless compressed */
    hd_bytes values;
    uint64_t size; /* of the counts when unpacked */
} sur_object;

static bool starts_object(hd_bytes file)
{
    return hd_has(file, file.at, "DIGITAL SURF") || hd_has(file, file.at, "DSCOMPRESSED");
}

static hd_score score_sur(hd_bytes file)
{
    return starts_object(file) ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

static unsigned word_at(hd_bytes header, size_t offset)
{
    return hd_u16(hd_seek(&header, offset));
}

static hd_string axis_text(hd_bytes header, size_t offset, size_t axis)
{
    return hd_take_string(hd_seek(&header, offset + axis * AXIS_TEXT_SIZE), AXIS_TEXT_SIZE);
}

static hd_status take_object(hd_reading *reading, hd_bytes *file, sur_object *object)
{
    hd_bytes header = hd_take(file, HEADER_SIZE);
    *object = (sur_object){.header = header};
    object->comment = hd_take(file, word_at(header, COMMENT_SIZE));
    if (hd_skip(file, word_at(header, COMMENT_SIZE + 2))->overrun)
        return hd_truncated(reading, "a header");
    unsigned type = word_at(header, TYPE), bits = word_at(header, BITS);
    if (word_at(header, PLATFORM) != 0)
        return hd_unsupported(reading, "only SUR files in the byte order of a PC are supported");
    if (type == SPECTRUM || type == SPECTRAL_MAP)
        return hd_unsupported(reading, "not a height map: it holds spectra");
    if (bits != 16 && bits != 32)
        return hd_malformed(reading, "%u bits for a point are neither 16 nor 32", bits);
    uint64_t points = hd_u32(hd_seek(&header, SIZES));
    points *= hd_u32(&header);
    object->size = points > UINT32_MAX ? UINT64_MAX : points * (bits / 8);

    uint64_t stored = object->size;
    if (hd_has(header, 0, "DSCOMPRESSED")) {
        hd_bytes table = object->streams = hd_take(file, 8 * (uint64_t)hd_u32(file));
        for (stored = 0; hd_left(&table) > 0;)
            stored += hd_u32(hd_skip(&table, 4));
    }
    object->values = hd_take(file, stored);
    return file->overrun ? hd_truncated(reading, "the heights") : HD_OK;
}

static hd_channel_kind kind_of(hd_bytes header, unsigned file_type, bool first_of_item)
{
    unsigned type = word_at(header, TYPE);
    bool with_images = file_type == SURFACE_AND_INTENSITY || file_type == SURFACE_AND_COLOUR ||
                       file_type == SURFACE_COLOUR_AND_INTENSITY;
    if (type == BINARY_IMAGE || type == INTENSITY_IMAGE || type == COLOUR_IMAGE ||
        type == COLOUR_SERIES || (with_images && !first_of_item))
        return HD_CHANNEL_IMAGE;
    return hd_channel_kind_of(axis_text(header, STEP_UNITS, Z).text);
}

/* Objects are found by their signatures, since older writers use the fields that count them for
   other things. */
static hd_status choose_object(hd_reading *reading, sur_object *chosen)
{
    hd_bytes file = reading->file;
    size_t channels = word_at(file, CHANNELS);
    channels = channels > 1 ? channels : SIZE_MAX;
    for (size_t i = 0; starts_object(file); i++) {
        sur_object object;
        hd_status status = take_object(reading, &file, &object);
        if (status != HD_OK)
            return status;
        hd_string name = axis_text(object.header, AXIS_NAMES, Z);
        hd_channel_kind kind =
            kind_of(object.header, word_at(reading->file, TYPE), i % channels == 0);
        if (hd_offer_channel(reading, name.text, kind))
            *chosen = object;
    }
    return hd_settle_channel(reading);
}

static void read_metadata(hd_reading *reading, const sur_object *object)
{
    hd_bytes header = object->header;
    hd_source *source = &reading->source;
    hd_set_text(reading, &source->operator_name,
                hd_take_string(hd_seek(&header, OPERATOR), NAME_SIZE).text);
    int field[6];
    for (size_t i = 0; i < HD_COUNT(field); i++)
        field[i] = (int)word_at(header, DATE + 2 * i);
    hd_set_date(reading, (hd_date){field[5], field[4], field[3], field[2], field[1], field[0]});
    if (hd_has(object->comment, 0, written_by))
        hd_read_descriptions(reading, object->comment);
    else if (!hd_has(object->comment, 0, "@@")) /* MountainsMap's own settings */
        hd_set_text(reading, &source->comment, hd_string_of(object->comment).text);
    if (word_at(header, INVERSION) != 0)
        hd_warn_of_inversion(reading);
}

static hd_status inflate_streams(hd_reading *reading, sur_object object, unsigned char *to)
{
    uint64_t done = 0;
    while (hd_left(&object.streams) > 0) {
        uLongf size = hd_u32(&object.streams), got = size;
        hd_bytes packed = hd_take(&object.values, hd_u32(&object.streams));
        int result = size > object.size - done
                         ? Z_DATA_ERROR
                         : uncompress(to + done, &got, packed.data, packed.size);
        if (result == Z_MEM_ERROR)
            return hd_no_memory(reading->job);
        if (result != Z_OK || got != size)
            return hd_malformed(reading, "the compressed heights are damaged");
        done += size;
        if (hd_is_cancelled(reading->job))
            return hd_checkpoint(reading->job);
    }
    return done == object.size ? HD_OK : hd_truncated(reading, "the compressed heights");
}

static hd_status read_counts(hd_reading *reading, sur_object object, hd_grid grid, hd_raster raster)
{
    if (!hd_has(object.header, 0, "DSCOMPRESSED"))
        return hd_read_raster(reading, grid, raster, &object.values);
    if (object.size / HD_MAX_PACKING > object.values.size)
        return hd_truncated(reading, "the compressed heights");
    unsigned char *plain = hd_alloc(object.size, 1);
    hd_status status = plain ? inflate_streams(reading, object, plain) : hd_no_memory(reading->job);
    hd_bytes counts = hd_bytes_of(plain, object.size);
    if (status == HD_OK)
        status = hd_read_raster(reading, grid, raster, &counts);
    free(plain);
    return status;
}

static hd_status read_sur(hd_reading *reading)
{
    sur_object object = {0};
    hd_status status = choose_object(reading, &object);
    if (status != HD_OK)
        return status;
    read_metadata(reading, &object);

    hd_bytes header = object.header;
    hd_string symbol = axis_text(header, STEP_UNITS, Z);
    hd_grid grid = {.z_unit = hd_length_unit(symbol.text), .z_symbol = symbol.text};
    grid.nx = hd_u32(hd_seek(&header, SIZES));
    grid.ny = hd_u32(&header);
    grid.dx =
        hd_f32(hd_seek(&header, STEPS)) * hd_length_unit(axis_text(header, STEP_UNITS, X).text);
    grid.dy = hd_f32(&header) * hd_length_unit(axis_text(header, STEP_UNITS, Y).text);
    hd_raster raster = {.type = word_at(header, BITS) == 16 ? HD_I16 : HD_I32};
    raster.scale = hd_f32(&header);
    raster.offset = hd_f32(hd_seek(&header, Z_OFFSET));
    double gap = hd_i32(hd_seek(&header, LEAST_COUNT)) - 2.0;
    if (word_at(header, HAS_GAPS) != 0)
        raster.gaps = HD_GAPS(gap, gap);
    return read_counts(reading, object, grid, raster);
}

/* Counts start from 0 and lengths are in µm: readers disagree on the offset otherwise. */
static hd_status choose_counts(hd_job *job, hd_range range, unsigned char *header,
                               hd_raster *raster)
{
    if (!(fmax(-range.min, range.max) < 1e30))
        return hd_fail(job, HD_EUNSUPPORTED, "SUR cannot hold heights from %g m to %g m", range.min,
                       range.max);
    float offset = (float)(range.min * 1e6);
    if (offset > range.min * 1e6)
        offset = nextafterf(offset, -FLT_MAX);
    float step = (float)fmax((range.max * 1e6 - offset) / 2e9, 1e-20);
    *raster = (hd_raster){
        .type = HD_I32, .scale = step * 1e-6, .offset = offset * 1e-6, .gaps = HD_GAPS(-2, -2)};
    hd_put_f32(header + STEPS + 4 * Z, step);
    hd_put_f32(header + Z_OFFSET, offset);
    hd_encode(&range.max, 1, raster, header + MOST_COUNT);
    return HD_OK;
}

static void describe(const hd_map *map, unsigned char *header)
{
    hd_date date = hd_parse_date(map->source.date);
    const int words[][2] = {{ITEMS, 1},
                            {VERSION, 1},
                            {TYPE, map->ny == 1 ? PROFILE : SURFACE},
                            {IS_ABSOLUTE, 1},
                            {BITS, 32},
                            {DATE, date.second},
                            {DATE + 2, date.minute},
                            {DATE + 4, date.hour},
                            {DATE + 6, date.day},
                            {DATE + 8, date.month},
                            {DATE + 10, date.year}};
    for (size_t i = 0; i < HD_COUNT(words); i++)
        hd_put_uint(header + words[i][0], (uint64_t)words[i][1], 2);
    hd_put_text(header, PLATFORM, "DIGITAL SURF", ' ');
    hd_put_text(header + NAME, NAME_SIZE, map->source.channel, ' ');
    hd_put_text(header + OPERATOR, NAME_SIZE, map->source.operator_name, ' ');
    hd_put_f32(header + STEPS + 4 * X, map->dx * 1e6);
    hd_put_f32(header + STEPS + 4 * Y, map->dy * 1e6);
    const size_t sizes[] = {map->nx, map->ny, hd_map_points(map)};
    static const char *const names[] = {"X", "Y", "Z"};
    for (size_t axis = X; axis <= Z; axis++) {
        hd_put_uint(header + SIZES + 4 * axis, sizes[axis], 4);
        hd_put_text(header + AXIS_NAMES + AXIS_TEXT_SIZE * axis, AXIS_TEXT_SIZE, names[axis], ' ');
        hd_put_text(header + STEP_UNITS + AXIS_TEXT_SIZE * axis, AXIS_TEXT_SIZE, "\xB5m", ' ');
        hd_put_text(header + SHOWN_UNITS + AXIS_TEXT_SIZE * axis, AXIS_TEXT_SIZE, "\xB5m", ' ');
        hd_put_f32(header + UNIT_RATIOS + 4 * axis, 1);
    }
}

static hd_status write_sur(hd_job *job, const hd_map *map, hd_output *out)
{
    unsigned char header[HEADER_SIZE] = {0};
    hd_range range = hd_map_range(job, map);
    hd_raster raster;
    hd_status status = choose_counts(job, range, header, &raster);
    if (status != HD_OK)
        return status;
    describe(map, header);
    hd_put_uint(header + HAS_GAPS, range.measured < hd_map_points(map), 2);

    hd_text comment = {0};
    hd_text_format(&comment, "%s", written_by);
    hd_write_descriptions(&comment, map, "\r\n");
    size_t size = comment.size < INT16_MAX ? comment.size : INT16_MAX;
    hd_put_uint(header + COMMENT_SIZE, size, 2);
    hd_output_write(out, header, sizeof header);
    hd_output_write(out, comment.data, size);
    free(comment.data);
    hd_write_raster(out, map, &raster);
    return comment.failed ? hd_no_memory(job) : HD_OK;
}

const hd_file_format hd_sur_format = {
    .name = "sur",
    .title = "Digital Surf (MountainsMap)",
    .extensions = ".sur .pro",
    .score = score_sur,
    .read = read_sur,
    .written_extension = "sur",
    .write = write_sur,
};

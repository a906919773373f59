/* Keyence ZON: a preview picture, then a ZIP archive whose members have fixed UUIDs as names and
   may each be a Zstandard stream. Arrays of counts and of flags run from the top row. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "io/containers/unpack.h"
#include "io/containers/xml.h"

#define HEIGHTS "4cdb0c75-5706-48cc-a9a1-adf395d609ae"
#define FLAGS "9e7ca6dd-0e6a-4d7b-8986-f0a7b773c916"
#define CALIBRATION "686613b8-27b5-4a29-8ffc-438c2780873e"
#define DEVICE "cbc1d39b-215f-4d56-a20e-cf8e5f570755"
#define SCAN "1d35862b-3b48-4df2-9235-833ef590b043"

static hd_score score_zon(hd_bytes file)
{
    return hd_has(file, 0, "KPK0") || hd_has(file, 0, "KPK1") ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

/* Free `out` with hd_archive_free(), after a failure too. */
static hd_status load(hd_archive *archive, const char *name, hd_bytes *out)
{
    *out = (hd_bytes){0};
    hd_status status = hd_archive_load(archive, name, "", out);
    if (status != HD_OK || !hd_is_zstandard(*out))
        return status;
    hd_text plain = {0};
    status = hd_unpack_zstandard(archive->reading, *out, &plain);
    hd_archive_free(*out);
    *out = hd_bytes_of(plain.data, plain.size);
    return status;
}

/* Free `xml` after a failure too. */
static hd_status load_xml(hd_archive *archive, const char *name, hd_xml *xml)
{
    *xml = (hd_xml){0};
    hd_bytes text;
    hd_status status = load(archive, name, &text);
    if (status == HD_OK)
        status = hd_xml_parse(archive->reading->job, text, NULL, xml);
    hd_archive_free(text);
    return status;
}

/* "12/18/2025 12:47:39 -06:00" */
static void set_date(hd_reading *reading, const char *text)
{
    hd_bytes rest = hd_bytes_of(text, strlen(text));
    hd_string month = hd_string_of(hd_take_until(&rest, '/'));
    hd_string day = hd_string_of(hd_take_until(&rest, '/'));
    hd_string year = hd_string_of(hd_take_until(&rest, ' '));
    hd_string time = hd_string_of(hd_take_until(&rest, ' '));
    hd_short_text iso;
    hd_format(iso.text, sizeof iso.text, "%s-%s-%sT%s%s", year.text, month.text, day.text,
              time.text, hd_string_of(rest).text);
    hd_set_iso_date(reading, iso.text);
}

static hd_status read_metadata(hd_reading *reading, hd_archive *archive)
{
    static const char *const members[] = {DEVICE, SCAN};
    char **instrument = &reading->source.instrument;
    hd_set_text(reading, instrument, "Keyence");
    for (size_t i = 0; i < HD_COUNT(members); i++) {
        if (!hd_archive_has(archive, members[i]))
            continue;
        hd_xml xml;
        hd_status status = load_xml(archive, members[i], &xml);
        if (status == HD_OK) {
            hd_add_text(reading, instrument, " ", hd_xml_text(&xml, "DeviceModelName").text);
            hd_add_text(reading, instrument, ", serial ", hd_xml_text(&xml, "DeviceSerialId").text);
            set_date(reading, hd_xml_text(&xml, "ScanDateTime").text);
        }
        hd_xml_free(&xml);
        if (status == HD_ENOMEM || status == HD_ECANCELLED)
            return status;
    }
    return HD_OK;
}

typedef struct {
    size_t nx, ny, point_bytes, row_bytes;
} array_header;

static array_header take_header(hd_bytes *array)
{
    array_header header = {.nx = hd_u32(array)};
    header.ny = hd_u32(array);
    header.point_bytes = hd_u32(array);
    header.row_bytes = hd_u32(array);
    return header;
}

static hd_status read_counts(hd_reading *reading, hd_bytes array, hd_grid grid)
{
    array_header header = take_header(&array);
    if (!array.overrun &&
        (header.point_bytes != sizeof(int32_t) || header.row_bytes / sizeof(int32_t) < header.nx))
        return hd_malformed(reading, "the heights are no rows of 32-bit counts");
    grid.nx = header.nx;
    grid.ny = header.ny;
    hd_raster raster = {.type = HD_I32, .scale = 1, .row_bytes = header.row_bytes};
    return hd_read_raster(reading, grid, raster, &array);
}

static hd_status apply_flags(hd_reading *reading, hd_bytes array)
{
    enum { NOT_MEASURED = 1 | 2 }; /* higher bits mark usable points of lower quality */
    hd_map *map = reading->map;
    array_header header = take_header(&array);
    if (header.nx != map->nx || header.ny != map->ny || header.point_bytes != 1 ||
        header.row_bytes < map->nx || hd_left(&array) / header.row_bytes < map->ny)
        return hd_malformed(reading, "the flags for missing points do not fit the heights");
    for (size_t y = 0; y < map->ny; y++) {
        hd_bytes row = hd_take(&array, header.row_bytes);
        for (size_t x = 0; x < map->nx; x++)
            if (row.data[x] & NOT_MEASURED)
                map->z[y * map->nx + x] = NAN;
    }
    return HD_OK;
}

static hd_status read_members(hd_reading *reading, hd_archive *archive)
{
    hd_xml xml;
    hd_status status = load_xml(archive, CALIBRATION, &xml);
    double spacing = hd_number_or(hd_xml_text(&xml, "XYCalibration/MeterPerPixel").text, 0);
    double z_unit = hd_number_or(hd_xml_text(&xml, "ZCalibration/MeterPerUnit").text, 0);
    hd_xml_free(&xml);
    if (status == HD_OK && !(z_unit >= 0))
        status = hd_malformed(reading, "the height of one count is no positive number");

    hd_bytes array = {0};
    if (status == HD_OK)
        status = load(archive, HEIGHTS, &array);
    if (status == HD_OK)
        status =
            read_counts(reading, array, (hd_grid){.dx = spacing, .dy = spacing, .z_unit = z_unit});
    hd_archive_free(array);
    if (status == HD_OK && hd_archive_has(archive, FLAGS)) {
        status = load(archive, FLAGS, &array);
        if (status == HD_OK)
            status = apply_flags(reading, array);
        hd_archive_free(array);
    }
    return status == HD_OK ? read_metadata(reading, archive) : status;
}

static hd_status read_zon(hd_reading *reading)
{
    hd_bytes file = reading->file;
    hd_skip(&file, hd_u32(hd_seek(&file, 4)));
    /* A few fields of unknown meaning come between the preview and the archive. */
    const unsigned char *start =
        file.overrun ? NULL : memmem(file.data + file.at, hd_left(&file), "PK\3\4", 4);
    if (!start)
        return hd_truncated(reading, "the preview");
    hd_seek(&file, (uint64_t)(start - file.data));
    hd_archive archive;
    hd_status status = hd_archive_open(reading, hd_take(&file, hd_left(&file)), HEIGHTS, &archive);
    if (status != HD_OK)
        return status;
    status = read_members(reading, &archive);
    hd_archive_close(&archive);
    return status;
}

const hd_file_format hd_zon_format = {
    .name = "zon",
    .title = "Keyence VR",
    .extensions = ".zon",
    .score = score_zon,
    .read = read_zon,
};

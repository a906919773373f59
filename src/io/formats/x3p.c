/* X3P (ISO 25178-72): a ZIP archive in which main.xml describes the heights, or lists them.
   Lengths are metres, and the first row has the smallest y. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "io/containers/xml.h"
#include "io/formats/x3p.h"

typedef struct {
    hd_reading *reading;
    hd_archive archive;
    hd_xml xml;
    hd_grid grid;
    hd_raster raster;
    size_t layer, layers;
} x3p;

enum { MAX_LAYERS = 1 << 16 };

/* The list of valid points has a bit for each, from the lowest bit of a byte to the highest. */
enum { BYTE_BITS = 8 };

static size_t bytes_for_bits(size_t count)
{
    return (count + BYTE_BITS - 1) / BYTE_BITS;
}

static bool is_bit_set(hd_bytes bits, size_t index)
{
    HD_ASSERT(index / BYTE_BITS < bits.size);
    unsigned mask = 1u << (index % BYTE_BITS);
    return (bits.data[index / BYTE_BITS] & mask) != 0;
}

static hd_score score_x3p(hd_bytes file)
{
    return hd_archive_mentions(file, "main.xml") || hd_archive_mentions(file, "bindata") ||
                   hd_archive_mentions(file, "md5checksum.hex")
               ? HD_SCORE_PLAUSIBLE
               : HD_SCORE_NO;
}

static hd_status load_description(x3p *file)
{
    hd_bytes checksum = {0};
    if (hd_archive_has(&file->archive, "md5checksum.hex")) {
        hd_status status = hd_archive_load(&file->archive, "md5checksum.hex", "", &checksum);
        if (status != HD_OK)
            return status;
    }
    hd_string md5 = hd_string_of(checksum);
    md5.text[strcspn(md5.text, " \t\r\n*")] = '\0';
    hd_archive_free(checksum);
    return hd_xml_load(&file->archive, "main.xml", md5.text, "Record3/DataList/Datum", &file->xml);
}

static void read_metadata(x3p *file)
{
    hd_reading *reading = file->reading;
    hd_source *source = &reading->source;
    const hd_xml *xml = &file->xml;
    hd_set_iso_date(reading, hd_xml_text(xml, "Record2/Date").text);
    hd_set_text(reading, &source->operator_name, hd_xml_text(xml, "Record2/Creator").text);
    hd_set_text(reading, &source->comment, hd_xml_text(xml, "Record2/Comment").text);
    hd_add_text(reading, &source->instrument, " ",
                hd_xml_text(xml, "Record2/Instrument/Manufacturer").text);
    hd_add_text(reading, &source->instrument, " ",
                hd_xml_text(xml, "Record2/Instrument/Model").text);
    hd_add_text(reading, &source->instrument, ", serial ",
                hd_xml_text(xml, "Record2/Instrument/Serial").text);
    static const char *const elements[HD_ORIGIN_FIELDS] = {
        [HD_ORIGIN_MANUFACTURER] = "Instrument/Manufacturer",
        [HD_ORIGIN_MODEL] = "Instrument/Model",
        [HD_ORIGIN_SERIAL] = "Instrument/Serial",
        [HD_ORIGIN_VERSION] = "Instrument/Version",
        [HD_ORIGIN_CALIBRATION_DATE] = "CalibrationDate",
        [HD_ORIGIN_PROBE_TYPE] = "ProbingSystem/Type",
        [HD_ORIGIN_PROBE] = "ProbingSystem/Identification"};
    for (size_t i = 0; i < HD_ORIGIN_FIELDS; i++) {
        hd_string text = hd_xml_text(xml, "Record2/%s", elements[i]);
        if (i == HD_ORIGIN_CALIBRATION_DATE)
            hd_set_iso_date_in(reading, &source->origin[i], text.text);
        else
            hd_set_text(reading, &source->origin[i], text.text);
    }
}

static double axis_number(const x3p *file, const char *path, double absent)
{
    return hd_number_or(hd_xml_text(&file->xml, "Record1/Axes/%s", path).text, absent);
}

static void doubt_rotation(const x3p *file)
{
    for (int i = 0; i < 9; i++) {
        hd_string text =
            hd_xml_text(&file->xml, "Record1/Axes/Rotation/r%d%d", i / 3 + 1, i % 3 + 1);
        double identity = i % 4 == 0;
        if (fabs(hd_number_or(text.text, identity) - identity) > 1e-9)
            hd_warn(file->reading->job, HD_DOUBT_ORIENTATION,
                    "The file's rotation matrix was not applied: the heights "
                    "are in the instrument's own axes.");
    }
}

static hd_status read_grid(x3p *file)
{
    const hd_xml *xml = &file->xml;
    hd_string type = hd_xml_text(xml, "Record1/FeatureType");
    size_t listed = hd_count_or_zero(hd_xml_text(xml, "Record3/ListDimension").text);
    bool listed_profile = listed > 0 && hd_same_word(type.text, "PRF");
    if (hd_same_word(type.text, "PCL") || (listed > 0 && !listed_profile))
        return hd_unsupported(file->reading, "a point cloud is not a grid of heights; resample it "
                                             "to a grid first");
    for (const char *axis = "XY"; *axis; axis++)
        if (hd_same_word(hd_xml_text(xml, "Record1/Axes/C%c/AxisType", *axis).text, "A"))
            return hd_unsupported(file->reading,
                                  "its %c axis is absolute, so the points are not a regular grid; "
                                  "export it with incremental axes",
                                  *axis - 'X' + 'x');
    size_t size[3] = {listed, 1, 1};
    for (int i = 0; i < 3 && !listed_profile; i++)
        size[i] =
            hd_count_or_zero(hd_xml_text(xml, "Record3/MatrixDimension/Size%c", 'X' + i).text);
    file->grid = (hd_grid){.nx = size[0],
                           .ny = size[1],
                           .dx = axis_number(file, "CX/Increment", 0),
                           .dy = axis_number(file, "CY/Increment", 0),
                           .z_unit = 1};
    file->layers = size[2] ? size[2] : 1;
    file->raster = (hd_raster){.scale = axis_number(file, "CZ/Increment", 1),
                               .offset = axis_number(file, "CZ/Offset", 0),
                               .bottom_up = true};
    doubt_rotation(file);
    return HD_OK;
}

static hd_status choose_layer(x3p *file)
{
    if (file->layers == 1)
        return HD_OK;
    if (file->layers > MAX_LAYERS)
        return hd_unsupported(file->reading, "%zu layers are more than the limit", file->layers);
    for (size_t i = 0; i < file->layers; i++)
        if (hd_offer_channel(file->reading, hd_numbered("Layer", i + 1).text, HD_CHANNEL_HEIGHT))
            file->layer = i;
    return hd_settle_channel(file->reading);
}

static double *stored_point(hd_map *map, size_t index)
{
    return map->z + (map->ny - 1 - index / map->nx) * map->nx + index % map->nx;
}

static hd_status read_list(x3p *file)
{
    hd_reading *reading = file->reading;
    hd_grid *grid = &file->grid;
    size_t count = file->xml.list_count;
    double needed = (double)grid->nx * (double)grid->ny * (double)file->layers;
    if (needed > 0 && (double)count != needed)
        return hd_malformed(reading, "main.xml lists %zu heights, but describes %.0f points", count,
                            needed);
    hd_status status = hd_start_raster(reading, grid, &file->raster);
    if (status != HD_OK)
        return status;
    hd_bytes list = hd_bytes_of(file->xml.list.data, file->xml.list.size);
    size_t points = hd_map_points(reading->map), first = file->layer * points;
    for (size_t i = 0; i < first + points; i++) {
        hd_bytes datum = hd_take_line(&list);
        double value = NAN;
        if (datum.size > 0 && !hd_word_number(datum, &value))
            return hd_malformed(reading, "Datum %zu, \"%.40s\", is no number", i + 1,
                                hd_string_of(datum).text);
        if (i >= first)
            *stored_point(reading->map, i - first) = hd_height(value, &file->raster, grid->z_unit);
        if (i % 16384 == 0 && hd_is_cancelled(reading->job))
            return hd_checkpoint(reading->job);
    }
    return HD_OK;
}

/* One bit for each point, from the least significant; 0 is not measured. */
static hd_status apply_validity(x3p *file)
{
    hd_string name = hd_xml_text(&file->xml, "Record3/DataLink/ValidPointsLink");
    hd_string md5 = hd_xml_text(&file->xml, "Record3/DataLink/MD5ChecksumValidPoints");
    if (!*name.text)
        return HD_OK;
    hd_bytes bits;
    hd_status status = hd_archive_load(&file->archive, name.text, md5.text, &bits);
    if (status != HD_OK)
        return status;
    hd_map *map = file->reading->map;
    size_t points = hd_map_points(map), first = file->layer * points;
    if (bytes_for_bits(first + points) > bits.size)
        status = hd_truncated(file->reading, "the list of valid points");
    for (size_t k = first; status == HD_OK && k < first + points; k++)
        if (!is_bit_set(bits, k))
            *stored_point(map, k - first) = NAN;
    hd_archive_free(bits);
    return status;
}

static hd_status read_binary(x3p *file, const char *name)
{
    static const char letters[] = "ILFD";
    static const hd_number_type types[] = {HD_I16, HD_I32, HD_F32, HD_F64};
    hd_string type = hd_xml_text(&file->xml, "Record1/Axes/CZ/DataType");
    const char *letter = strlen(type.text) == 1 ? strchr(letters, type.text[0]) : NULL;
    if (!letter)
        return hd_malformed(file->reading, "the data type of z, \"%.20s\", is not I, L, F or D",
                            type.text);
    file->raster.type = types[letter - letters];
    if (file->raster.scale == 0 && file->raster.type >= HD_F32) {
        file->raster.scale = 1;
        hd_warn(file->reading->job, HD_DOUBT_SCALE_ASSUMED,
                "The Increment of z is 0; the heights were read as metres.");
    }
    const char *instrument = file->reading->source.instrument;
    if (instrument && strstr(instrument, "Alicona")) /* whose usual marker this is */
        file->raster.gaps = HD_GAPS(INFINITY, INFINITY);
    hd_string md5 = hd_xml_text(&file->xml, "Record3/DataLink/MD5ChecksumPointData");
    hd_status status = hd_archive_raster(&file->archive, name, md5.text, file->grid, &file->raster,
                                         file->layer, file->layers);
    return status == HD_OK ? apply_validity(file) : status;
}

static hd_status read_x3p(hd_reading *reading)
{
    x3p file = {.reading = reading};
    hd_status status = hd_archive_open(reading, reading->file, "main.xml", &file.archive);
    if (status != HD_OK)
        return status;
    status = load_description(&file);
    if (status == HD_OK)
        status = read_grid(&file);
    if (status == HD_OK)
        status = choose_layer(&file);
    if (status == HD_OK) {
        read_metadata(&file);
        hd_string link = hd_xml_text(&file.xml, "Record3/DataLink/PointDataLink");
        status = *link.text ? read_binary(&file, link.text) : read_list(&file);
    }
    hd_xml_free(&file.xml);
    hd_archive_close(&file.archive);
    return status;
}

const hd_file_format hd_x3p_format = {
    .name = "x3p",
    .title = "X3P (ISO 25178-72)",
    .extensions = ".x3p",
    .score = score_x3p,
    .read = read_x3p,
    .written_extension = "x3p",
    .write = hd_write_x3p,
};

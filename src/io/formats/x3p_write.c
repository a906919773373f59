#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "base/memory.h"
#include "io/containers/xml.h"
#include "io/formats/x3p.h"

#define NAMESPACE "http://www.opengps.eu/2008/ISO5436_2"

static void describe_axis(hd_text *xml, char axis, char type, double increment)
{
    hd_text_format(xml,
                   "      <C%c>\n"
                   "        <AxisType>%c</AxisType>\n"
                   "        <DataType>D</DataType>\n"
                   "        <Increment>%s</Increment>\n"
                   "        <Offset>0</Offset>\n"
                   "      </C%c>\n",
                   axis, type, hd_exact(increment).text, axis);
}

/* The schema demands dates and an instrument. The stand-ins read back as unknown. */
static const char no_date[] = "1970-01-01T00:00:00", unknown[] = "not available";

/* Minutes east of Greenwich, of a date as hd_source holds it; 0 if it has no offset. */
static int offset_of(const char *date)
{
    if (strlen(date) != strlen(no_date) + strlen("+hh:mm"))
        return 0;
    const char *zone = date + strlen(no_date);
    int minutes = (int)(60 * strtol(zone + 1, NULL, 10) + strtol(zone + 4, NULL, 10));
    return *zone == '-' ? -minutes : minutes;
}

/* XML Schema allows offsets up to 14 hours. With a greater one, the instant is written in UTC. */
static void describe_date(hd_text *xml, const char *name, const char *date)
{
    if (!date || abs(offset_of(date)) <= 14 * 60) {
        hd_xml_append(xml, "    ", name, date ? date : no_date);
        return;
    }
    hd_date local = hd_parse_date(date);
    struct tm t = {.tm_year = local.year - 1900,
                   .tm_mon = local.month - 1,
                   .tm_mday = local.day,
                   .tm_hour = local.hour,
                   .tm_min = local.minute - offset_of(date),
                   .tm_sec = local.second};
    (void)timegm(&t); /* brings the fields into their ranges */
    hd_text_format(xml, "    <%s>%04d-%02d-%02dT%02d:%02d:%02dZ</%s>\n", name, t.tm_year + 1900,
                   t.tm_mon + 1, t.tm_mday, t.tm_hour, t.tm_min, t.tm_sec, name);
}

static void describe_field(hd_text *xml, const char *name, const char *text)
{
    hd_xml_append(xml, "      ", name, text ? text : unknown);
}

static void describe_instrument(hd_text *xml, const hd_source *source)
{
    char *const *origin = source->origin;
    bool in_fields =
        origin[HD_ORIGIN_MANUFACTURER] || origin[HD_ORIGIN_MODEL] || origin[HD_ORIGIN_SERIAL];
    hd_text_format(xml, "    <Instrument>\n");
    describe_field(xml, "Manufacturer", origin[HD_ORIGIN_MANUFACTURER]);
    describe_field(xml, "Model", in_fields ? origin[HD_ORIGIN_MODEL] : source->instrument);
    describe_field(xml, "Serial", origin[HD_ORIGIN_SERIAL]);
    describe_field(xml, "Version", origin[HD_ORIGIN_VERSION]);
    hd_text_format(xml, "    </Instrument>\n");
}

/* The schema knows three types. */
static void describe_probe(hd_text *xml, const hd_source *source)
{
    static const char *const types[] = {"Contacting", "NonContacting", "Software"};
    const char *stated = source->origin[HD_ORIGIN_PROBE_TYPE], *type = NULL;
    const char *probe = source->origin[HD_ORIGIN_PROBE];
    for (size_t i = 0; stated && i < HD_COUNT(types); i++)
        if (hd_same_word(stated, types[i]))
            type = types[i];
    hd_text_format(xml, "    <ProbingSystem>\n");
    describe_field(xml, "Type", type ? type : "Software");
    describe_field(xml, "Identification", type || probe ? probe : "Hilldale");
    hd_text_format(xml, "    </ProbingSystem>\n");
}

static void describe_origin(hd_text *xml, const hd_map *map)
{
    const hd_source *source = &map->source;
    hd_text_format(xml, "  <Record2>\n");
    describe_date(xml, "Date", source->date);
    if (source->operator_name)
        hd_xml_append(xml, "    ", "Creator", source->operator_name);
    describe_instrument(xml, source);
    describe_date(xml, "CalibrationDate", source->origin[HD_ORIGIN_CALIBRATION_DATE]);
    describe_probe(xml, source);
    hd_string comment = hd_written_comment(map);
    if (*comment.text)
        hd_xml_append(xml, "    ", "Comment", comment.text);
    hd_text_format(xml, "  </Record2>\n");
}

static void describe(hd_text *xml, const hd_map *map, const char *md5)
{
    hd_text_format(xml,
                   "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                   "<p:ISO5436_2 xmlns:p=\"" NAMESPACE "\""
                   " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\""
                   " xsi:schemaLocation=\"" NAMESPACE " " NAMESPACE "/ISO5436_2.xsd\">\n"
                   "  <Record1>\n"
                   "    <Revision>ISO5436 - 2000</Revision>\n"
                   "    <FeatureType>%s</FeatureType>\n"
                   "    <Axes>\n",
                   map->ny == 1 ? "PRF" : "SUR");
    describe_axis(xml, 'X', 'I', map->dx);
    describe_axis(xml, 'Y', 'I', map->dy);
    describe_axis(xml, 'Z', 'A', 1);
    hd_text_format(xml, "    </Axes>\n  </Record1>\n");
    describe_origin(xml, map);
    hd_text_format(xml,
                   "  <Record3>\n"
                   "    <MatrixDimension>\n"
                   "      <SizeX>%zu</SizeX>\n"
                   "      <SizeY>%zu</SizeY>\n"
                   "      <SizeZ>1</SizeZ>\n"
                   "    </MatrixDimension>\n"
                   "    <DataLink>\n"
                   "      <PointDataLink>bindata/data.bin</PointDataLink>\n"
                   "      <MD5ChecksumPointData>%s</MD5ChecksumPointData>\n"
                   "    </DataLink>\n"
                   "  </Record3>\n"
                   "  <Record4>\n"
                   "    <ChecksumFile>md5checksum.hex</ChecksumFile>\n"
                   "  </Record4>\n"
                   "</p:ISO5436_2>\n",
                   map->nx, map->ny, md5);
}

hd_status hd_write_x3p(hd_job *job, const hd_map *map, hd_output *out)
{
    static const hd_raster doubles = {.type = HD_F64, .scale = 1};
    size_t row_size = map->nx * sizeof(double), size = map->ny * row_size;
    unsigned char *data = hd_alloc(size, 1);
    if (!data)
        return hd_no_memory(job);
    for (size_t row = 0; row < map->ny; row++)
        hd_encode(map->z + (map->ny - 1 - row) * map->nx, map->nx, &doubles, data + row * row_size);

    hd_text xml = {0};
    describe(&xml, map, hd_md5_text(data, size).text);
    hd_status status = xml.failed ? hd_no_memory(job) : HD_OK;
    if (status == HD_OK) {
        char checksum[64];
        hd_format(checksum, sizeof checksum, "%s *main.xml\n",
                  hd_md5_text(xml.data, xml.size).text);
        const hd_archive_entry entries[] = {{"main.xml", xml.data, xml.size},
                                            {"bindata/data.bin", data, size},
                                            {"md5checksum.hex", checksum, strlen(checksum)}};
        status = hd_archive_write(job, entries, HD_COUNT(entries), out);
    }
    free(xml.data);
    free(data);
    return status;
}

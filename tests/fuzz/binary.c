/* Targets for instrument files and saved networks. Where a checksum would stop a fuzzer, the input
   is the content, and the target packs it. */
#include <math.h>
#include <string.h>
#include <zlib.h>

#include "base/memory.h"
#include "fuzz/targets.h"
#include "io/containers/unpack.h"
#include "io/containers/xml.h"
#include "io/write.h"

/* The mode of an instrument file. Its upper bits pick the format in which the map is written. */
enum { WITH_SPACING = 1, WITH_Z_UNIT = 2, SECOND_CHANNEL = 4, NAMED_CHANNEL = 8, WRITER_SHIFT = 4 };

static void check_map(const hd_map *map)
{
    promise(map->dx > 0 && map->dy > 0 && isfinite(map->dx * map->dy));
    size_t measured = 0;
    for (size_t i = 0; i < hd_map_points(map); i++) {
        promise(!isinf(map->z[i]));
        measured += !isnan(map->z[i]);
    }
    promise(measured > 0);
}

static void write_map(const fuzz_input *input, const hd_map *map)
{
    const hd_file_format *format;
    size_t wanted = input->mode >> WRITER_SHIFT;
    for (size_t i = 0; (format = hd_file_format_at(i)); i++)
        if (format->write && --wanted == 0)
            hd_write_file(input->job, map, format->name, "/dev/null");
    if (wanted == 1)
        promise(hd_map_describe(map, "json", "/dev/null", input->job->error) == HD_OK);
}

static hd_status read_map(const fuzz_input *input, hd_bytes file)
{
    hd_read_options options = {.z_unit = input->mode & WITH_Z_UNIT ? 1e-6 : 0};
    if (input->mode & WITH_SPACING) {
        options.dx = 0.5e-6;
        options.dy = 2e-6;
    }
    if (input->mode & (SECOND_CHANNEL | NAMED_CHANNEL))
        strcpy(options.channel, input->mode & SECOND_CHANNEL ? "2" : "Z"); /* NOLINT */
    hd_map *map = NULL;
    hd_status status = hd_read_memory(input->job, "input", file.data, file.size, &options, &map);
    if (status == HD_OK)
        check_map(map);
    if (status == HD_OK && hd_map_points(map) <= 256)
        write_map(input, map);
    hd_map_free(map);
    return status;
}

/* Zips the input, whose members are parted by a marker and named in turn, and puts `head` before
   the archive. The caller frees it. */
static hd_bytes zipped(const fuzz_input *input, hd_bytes head, const char *const *names)
{
    static const char marker[] = "<<>>";
    hd_archive_entry entries[6];
    size_t count = 0;
    for (hd_bytes rest = input->bytes; names[count] && !rest.overrun; count++) {
        const unsigned char *at = rest.data + rest.at;
        const unsigned char *end = memmem(at, hd_left(&rest), marker, strlen(marker));
        size_t size = end ? (size_t)(end - at) : hd_left(&rest);
        entries[count] = (hd_archive_entry){names[count], at, size};
        hd_skip(&rest, size + strlen(marker));
    }
    char *data = NULL;
    size_t size = 0;
    hd_output out = {.stream = open_memstream(&data, &size)};
    promise(out.stream);
    if (head.size > 0)
        hd_output_write(&out, head.data, head.size);
    promise(hd_archive_write(input->job, entries, count, &out) == HD_OK);
    fclose(out.stream);
    return hd_bytes_of(data, size);
}

static hd_status read_zipped(const fuzz_input *input, hd_bytes head, const char *const *names)
{
    hd_bytes file = zipped(input, head, names);
    hd_status status = read_map(input, file);
    hd_archive_free(file);
    return status;
}

static hd_status read_gzipped(const fuzz_input *input)
{
    enum { GZIP_WRAPPER = 16, MEMORY_LEVEL = 1 };
    z_stream stream = {.next_in = (Bytef *)input->bytes.data, .avail_in = (uInt)input->bytes.size};
    promise(deflateInit2(&stream, Z_NO_COMPRESSION, Z_DEFLATED, MAX_WBITS + GZIP_WRAPPER,
                         MEMORY_LEVEL, Z_DEFAULT_STRATEGY) == Z_OK);
    stream.avail_out = (uInt)deflateBound(&stream, stream.avail_in);
    unsigned char *file = stream.next_out = malloc(stream.avail_out);
    promise(file && deflate(&stream, Z_FINISH) == Z_STREAM_END);
    hd_status status = read_map(input, hd_bytes_of(file, stream.total_out));
    deflateEnd(&stream);
    free(file);
    return status;
}

hd_status fuzz_format(fuzz_input *input)
{
    static const char *const x3p[] = {"main.xml", "bindata/data.bin", "bindata/valid.bin",
                                      "md5checksum.hex", NULL};
    static const char *const plux[] = {"index.xml", "LAYER_0.raw", "LAYER_1.raw", NULL};
    static const char *const xlsx[] = {"xl/workbook.xml",
                                       "xl/_rels/workbook.xml.rels",
                                       "xl/styles.xml",
                                       "xl/sharedStrings.xml",
                                       "xl/worksheets/sheet1.xml",
                                       "xl/worksheets/sheet2.xml",
                                       NULL};
    static const char *const zon[] = {
        "686613b8-27b5-4a29-8ffc-438c2780873e", "4cdb0c75-5706-48cc-a9a1-adf395d609ae",
        "9e7ca6dd-0e6a-4d7b-8986-f0a7b773c916", "cbc1d39b-215f-4d56-a20e-cf8e5f570755",
        "1d35862b-3b48-4df2-9235-833ef590b043", NULL};
    if (strcmp(input->target, "x3p") == 0)
        return read_zipped(input, (hd_bytes){0}, x3p);
    if (strcmp(input->target, "plux") == 0)
        return read_zipped(input, (hd_bytes){0}, plux);
    if (strcmp(input->target, "xlsx") == 0)
        return read_zipped(input, (hd_bytes){0}, xlsx);
    if (strcmp(input->target, "zon") == 0)
        return read_zipped(input, hd_bytes_of("KPK1\0\0\0\0", 8), zon);
    if (strcmp(input->target, "gzip") == 0 && !hd_is_gzip(input->bytes))
        return read_gzipped(input);
    const hd_file_format *format;
    for (size_t i = 0; (format = hd_file_format_at(i)); i++)
        if (strcmp(format->name, input->target) == 0 && format->score(input->bytes) != HD_SCORE_NO)
            return read_map(input, input->bytes);
    return hd_fail(input->job, HD_EFORMAT, "another format");
}

hd_status fuzz_archive(fuzz_input *input)
{
    return hd_has(input->bytes, 0, "PK") || hd_has(input->bytes, 0, "VK6") ||
                   hd_has(input->bytes, 0, "KPK")
               ? read_map(input, input->bytes)
               : hd_fail(input->job, HD_EFORMAT, "no archive");
}

hd_status fuzz_xml(fuzz_input *input)
{
    hd_bytes file = zipped(input, (hd_bytes){0}, (const char *[]){"main.xml", NULL});
    hd_reading reading = {.job = input->job, .file = file};
    hd_archive archive;
    promise(hd_archive_open(&reading, file, "main.xml", &archive) == HD_OK);
    hd_xml xml;
    hd_status status = hd_xml_load(&archive, "main.xml", "", "Record3/DataList/Datum", &xml);
    if (status == HD_OK) {
        size_t lines = 0;
        for (size_t i = 0; i < xml.list.size; i++)
            lines += xml.list.data[i] == '\n';
        promise(lines == xml.list_count);
        hd_xml_text(&xml, "Record2/Comment");
    }
    hd_xml_free(&xml);
    hd_archive_close(&archive);
    hd_archive_free(file);
    return status;
}

/* A network file is a header, and then that header and the rest as one zlib stream. */
static hd_short_text packed_network(hd_bytes plain)
{
    size_t header = plain.size < 68 ? plain.size : 68;
    uLongf size = compressBound(plain.size);
    unsigned char *file = malloc(header + size);
    promise(file && compress2(file + header, &size, plain.data, plain.size, 0) == Z_OK);
    memcpy(file, plain.data, header);
    hd_short_text path = fuzz_file(0, file, header + size);
    free(file);
    return path;
}

hd_status fuzz_network(fuzz_input *input)
{
    static const char *const formats[] = {"text", "summary",     "json", "graphml",
                                          "tree", "refinements", "save", "csv"};
    static const char *const choices[][2] = {
        {"prune", "none"},        {"prune", "5%"},
        {"prune", "count:2"},     {"importance", "greatest"},
        {"importance", "length"}, {"importance", "degree"},
        {"remove", "3um,2um"},    {"detail", "0um,0um,4um,3um"}};
    if (!hd_has(input->bytes, 0, "Hilldale network"))
        return hd_fail(input->job, HD_EFORMAT, "no network");
    hd_short_text path = input->mode & 0x80 ? fuzz_file(0, input->bytes.data, input->bytes.size)
                                            : packed_network(input->bytes);
    hd_error *error = input->job->error;
    const char *const *choice = choices[input->mode & 7];
    hd_settings *settings = NULL;
    promise(hd_settings_new(&settings, error) == HD_OK &&
            hd_settings_set(settings, "threads", "1", error) == HD_OK &&
            hd_settings_set(settings, choice[0], choice[1], error) == HD_OK);
    hd_network *network = NULL;
    hd_status status = hd_network_read(path.text, settings, &network, error);
    if (status == HD_OK)
        status = hd_network_write(network, formats[input->mode >> 3 & 7], "/dev/null", error);
    hd_network_free(network);
    hd_settings_free(settings);
    return status;
}

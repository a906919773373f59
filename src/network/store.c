#include "network/store.h"

#include <math.h>
#include <string.h>

#define ZLIB_CONST
#include <zlib.h>

#include "base/memory.h"
#include "io/containers/json.h"
#include "io/format.h"
#include "network/check.h"

static const char MAGIC[] = "Hilldale network";

/* The second version adds the places of passes in cells, and only bilinear networks have it. */
enum { VERSION = 1, VERSION_WITH_CELLS = 2 };
enum { SECTIONS = 14, CHUNK = 1 << 16, PACKING_LEVEL = 2 };

/* The header: the magic text, seven counts and three lengths. */
enum {
    COUNT_SIZE = 4,
    LENGTH_SIZE = 8,
    COUNTS_AT = sizeof MAGIC - 1,
    LENGTHS_AT = COUNTS_AT + 7 * COUNT_SIZE,
    HEADER_SIZE = LENGTHS_AT + 3 * LENGTH_SIZE
};

/* What each adds to the sections, in bytes. */
enum { POINT_SIZE = 4, EXTREMUM_SIZE = 20, PASS_SIZE = 45 };
_Static_assert(sizeof(hd_line_mark) == POINT_SIZE, "marks are stored as they are");
_Static_assert(sizeof(hd_shift) == 2 * LENGTH_SIZE, "and so are shifts");

/* Up to this, the square of a length is finite. */
static const double GREATEST_LENGTH = 1e150;

typedef struct {
    void *data;
    size_t size;
} section;

static void list_sections(const hd_stored_network *network, size_t record_size,
                          section all[SECTIONS])
{
    const hd_graph *graph = network->graph;
    size_t passes = graph->passes.count, n = 0;
    all[n++] = (section){network->record, record_size};
    for (const hd_extrema *of = graph->extrema; of < graph->extrema + 2; of++) {
        all[n++] = (section){of->point, of->count * sizeof *of->point};
        all[n++] = (section){of->z, of->count * sizeof *of->z};
        all[n++] = (section){of->wolf, of->count * sizeof *of->wolf};
    }
    all[n++] = (section){graph->passes.point, passes * sizeof(uint32_t)};
    all[n++] = (section){graph->passes.z, passes * sizeof(double)};
    all[n++] = (section){graph->passes.direction, passes};
    all[n++] = (section){graph->passes.shift,
                         graph->passes.may_be_in_cells ? passes * sizeof(hd_shift) : 0};
    all[n++] = (section){graph->origin, HD_PASS_EDGES * passes * sizeof(uint32_t)};
    all[n++] = (section){graph->next, HD_PASS_EDGES * passes * sizeof(uint32_t)};
    all[n++] = (section){graph->marks, graph->nx * graph->ny * sizeof(hd_line_mark)};
    HD_ASSERT(n == SECTIONS);
}

static hd_status need_little_endian(hd_job *job)
{
    return HD_HOST_BIG_ENDIAN
               ? hd_fail(job, HD_EUNSUPPORTED, "network files need a little-endian processor")
               : HD_OK;
}

bool hd_is_stored_network(hd_bytes file)
{
    return hd_has(file, 0, MAGIC);
}

static void pack(z_stream *stream, hd_output *out, section from, int ending)
{
    unsigned char packed[CHUNK];
    stream->next_in = from.data;
    do {
        stream->avail_in = from.size < CHUNK ? (uInt)from.size : CHUNK;
        from.size -= stream->avail_in;
        do {
            stream->next_out = packed;
            stream->avail_out = CHUNK;
            deflate(stream, ending);
            hd_output_write(out, packed, CHUNK - stream->avail_out);
        } while (stream->avail_out == 0);
    } while (from.size > 0);
}

hd_status hd_store_write(hd_job *job, hd_output *out, const hd_stored_network *network)
{
    const hd_graph *graph = network->graph;
    size_t record_size = strlen(network->record);
    size_t counts[] = {graph->passes.may_be_in_cells ? VERSION_WITH_CELLS : VERSION,
                       graph->nx,
                       graph->ny,
                       graph->extrema[HD_DALES].count,
                       graph->extrema[HD_HILLS].count,
                       graph->passes.count,
                       record_size};
    double lengths[] = {graph->dx, graph->dy, network->sz};
    unsigned char header[HEADER_SIZE];
    hd_put_text(header, COUNTS_AT, MAGIC, ' ');
    for (size_t i = 0; i < HD_COUNT(counts); i++)
        hd_put_uint(header + COUNTS_AT + COUNT_SIZE * i, counts[i], COUNT_SIZE);
    for (size_t i = 0; i < HD_COUNT(lengths); i++)
        hd_put_f64(header + LENGTHS_AT + LENGTH_SIZE * i, lengths[i]);
    hd_status status = need_little_endian(job);
    z_stream stream = {0};
    if (status != HD_OK || deflateInit(&stream, PACKING_LEVEL) != Z_OK)
        return status != HD_OK ? status : hd_no_memory(job);
    hd_output_write(out, header, sizeof header);
    /* The header is packed again, so that the stream's checksum covers it. */
    pack(&stream, out, (section){header, sizeof header}, Z_NO_FLUSH);
    section sections[SECTIONS];
    list_sections(network, record_size, sections);
    for (int k = 0; k < SECTIONS; k++)
        pack(&stream, out, sections[k], Z_NO_FLUSH);
    pack(&stream, out, (section){header, 0}, Z_FINISH);
    deflateEnd(&stream);
    return HD_OK;
}

/* Fills `to`, and returns zlib's last word. */
static int unpack(z_stream *stream, hd_bytes *file, section *to)
{
    int state = Z_OK;
    stream->next_out = to->data;
    while (to->size > 0 && state == Z_OK) {
        if (stream->avail_in == 0) {
            hd_bytes piece = hd_take(file, hd_left(file) < CHUNK ? hd_left(file) : CHUNK);
            stream->next_in = piece.data;
            stream->avail_in = (uInt)piece.size;
        }
        uInt wanted = to->size < CHUNK ? (uInt)to->size : CHUNK;
        stream->avail_out = wanted;
        state = inflate(stream, Z_NO_FLUSH);
        to->size -= wanted - stream->avail_out;
    }
    return state;
}

static hd_status unpack_all(hd_job *job, hd_bytes *file, hd_stored_network *network,
                            size_t record_size)
{
    /* The header comes first. Last is one byte too many, which a sound stream leaves unfilled. */
    unsigned char header[HEADER_SIZE] = {0}, beyond;
    section sections[SECTIONS + 2] = {{header, sizeof header}, [SECTIONS + 1] = {&beyond, 1}};
    list_sections(network, record_size, sections + 1);
    z_stream stream = {0};
    int state = inflateInit(&stream);
    for (int k = 0; k < SECTIONS + 2 && state == Z_OK; k++)
        state = unpack(&stream, file, &sections[k]);
    inflateEnd(&stream);
    if (state == Z_MEM_ERROR)
        return hd_no_memory(job);
    if (state == Z_BUF_ERROR)
        return hd_fail(job, HD_ETRUNCATED, "the network file is truncated");
    if (state != Z_STREAM_END || sections[SECTIONS].size > 0 || sections[SECTIONS + 1].size == 0 ||
        memcmp(header, file->data, sizeof header) != 0)
        return hd_fail(job, HD_EFORMAT, "the network file is damaged");
    return HD_OK;
}

static bool is_place(const hd_graph *graph, uint32_t point, double z)
{
    return point == HD_NONE ? z == -INFINITY
                            : point < graph->nx * graph->ny && fabs(z) < GREATEST_LENGTH;
}

static bool is_within_its_cell(const hd_passes *passes, uint32_t pass)
{
    unsigned direction = passes->direction[pass];
    if (passes->point[pass] == HD_NONE || direction >= HD_DIRECTIONS ||
        !hd_in_set(HD_DIAGONALS, direction))
        return false;
    double u = passes->shift[pass].east * (hd_in_set(HD_EASTWARD, direction) ? 1 : -1);
    double v = passes->shift[pass].north * (hd_in_set(HD_NORTHWARD, direction) ? 1 : -1);
    return u >= 0 && u <= 1 && v >= 0 && v <= 1;
}

static bool is_in_range(const hd_graph *graph)
{
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        const hd_extrema *of = &graph->extrema[side];
        for (uint32_t i = 0; i < of->count; i++)
            if (!is_place(graph, of->point[i], of->z[i]) || !(of->wolf[i] >= 0) ||
                (of->point[i] == HD_NONE) != (side == HD_DALES && i + 1 == of->count))
                return false;
    }
    const hd_passes *passes = &graph->passes;
    for (uint32_t pass = 0; pass < passes->count; pass++)
        if (hd_pass_is_in_cell(graph, pass) && !is_within_its_cell(passes, pass))
            return false;
    for (uint32_t edge = 0; edge < hd_all_edges(graph); edge++)
        if (graph->origin[edge] >= graph->extrema[hd_edge_side(edge)].count ||
            graph->next[edge] >= hd_all_edges(graph) ||
            !is_place(graph, passes->point[hd_edge_pass(edge)], passes->z[hd_edge_pass(edge)]) ||
            (passes->direction[hd_edge_pass(edge)] & ~HD_LEAVES) >= HD_DIRECTIONS ||
            (passes->point[hd_edge_pass(edge)] == HD_NONE && hd_edge_side(edge) == HD_DALES &&
             graph->origin[edge] != hd_virtual_pit(graph)))
            return false;
    return true;
}

static bool is_list_of_texts(const json_t *list)
{
    size_t texts = 0;
    while (json_is_string(json_array_get(list, texts)))
        texts++;
    return json_is_array(list) && texts == json_array_size(list);
}

/* It must have what the exports add to. */
static hd_status check_record(hd_job *job, const char *text)
{
    json_t *record = NULL;
    json_error_t fault;
    hd_status status = hd_json_parse(job, text, strlen(text), 0, &record, &fault);
    bool sound = json_is_object(json_object_get(record, "settings")) &&
                 is_list_of_texts(json_object_get(record, "processing")) &&
                 is_list_of_texts(json_object_get(record, "warnings"));
    json_decref(record);
    if (status == HD_OK && !sound)
        return hd_fail(job, HD_EFORMAT, "the network file's record of its settings is damaged");
    return status;
}

static hd_status read_network(hd_job *job, hd_bytes file, hd_stored_network *network)
{
    uint32_t version = hd_u32(hd_seek(&file, COUNTS_AT));
    hd_map grid = {0};
    grid.nx = hd_u32(&file);
    grid.ny = hd_u32(&file);
    uint32_t pits = hd_u32(&file), peaks = hd_u32(&file), passes = hd_u32(&file);
    size_t record_size = hd_u32(&file);
    grid.dx = hd_f64(&file);
    grid.dy = hd_f64(&file);
    network->sz = hd_f64(&file);
    if (version != VERSION && version != VERSION_WITH_CELLS && !file.overrun)
        return hd_fail(job, HD_EUNSUPPORTED,
                       "the network file has version %u, which needs a newer Hilldale", version);
    double points = (double)grid.nx * (double)grid.ny;
    double claimed = POINT_SIZE * points + EXTREMUM_SIZE * ((double)pits + peaks) +
                     PASS_SIZE * (double)passes + (double)record_size;
    if (file.overrun || claimed > HD_MAX_PACKING * (double)hd_left(&file))
        return hd_fail(job, HD_ETRUNCATED, "the network file is truncated");
    if (points == 0 || points > HD_MAX_POINTS || pits == 0 || peaks == 0 ||
        !(fmin(grid.dx, grid.dy) > 0) || !(grid.dx + grid.dy + network->sz < GREATEST_LENGTH) ||
        network->sz < 0)
        return hd_fail(job, HD_EFORMAT, "the network file is damaged");

    network->record = hd_alloc_zero(record_size + 1, 1);
    if (!network->record)
        return hd_no_memory(job);
    hd_status status = hd_graph_new(job, &grid, pits, peaks, passes, version == VERSION_WITH_CELLS,
                                    &network->graph);
    if (status == HD_OK)
        status = unpack_all(job, &file, network, record_size);
    if (status == HD_OK)
        status = check_record(job, network->record);
    if (status != HD_OK)
        return status;
    if (!is_in_range(network->graph))
        return hd_fail(job, HD_EFORMAT, "the network file refers to nodes that it lacks");
    hd_graph_link_ends(network->graph);
    status = hd_graph_check(job, network->graph);
    return status == HD_OK ? hd_lines_check(job, network->graph) : status;
}

hd_status hd_store_read(hd_job *job, hd_bytes file, hd_stored_network *network)
{
    hd_stored_network read = {0};
    hd_status status = need_little_endian(job);
    if (status == HD_OK)
        status = read_network(job, file, &read);
    if (status == HD_OK) {
        *network = read;
    } else {
        hd_graph_free(read.graph);
        free(read.record);
    }
    return status;
}

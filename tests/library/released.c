/* The interface of each release, which every later one must keep: functions with their types,
   constants, and the layout of structures. */
#include <hilldale-report.h>

#define FUNCTION(name, result, ...) result (*const released_##name)(__VA_ARGS__) = name
#define CONSTANT(name, value) _Static_assert((name) == (value), #name)
#define FIELD(type, field)                                                                         \
    _Static_assert(offsetof(type, field) == offsetof(struct released_##type, field) &&             \
                       sizeof((type){0}.field) == sizeof((struct released_##type){0}.field) &&     \
                       sizeof(type) == sizeof(struct released_##type),                             \
                   #field)

FUNCTION(hd_version, const char *, void);
FUNCTION(hd_free, void, void *);
FUNCTION(hd_settings_new, hd_status, hd_settings **, hd_error *);
FUNCTION(hd_settings_set, hd_status, hd_settings *, const char *, const char *, hd_error *);
FUNCTION(hd_settings_set_progress, void, hd_settings *, int (*)(void *, const char *, double),
         void *);
FUNCTION(hd_settings_free, void, hd_settings *);
FUNCTION(hd_recipe_check, hd_status, const char *, hd_error *);
FUNCTION(hd_recipe_describe, hd_status, const char *, const char *, hd_error *);
FUNCTION(hd_recipe_write, hd_status, const hd_settings *, const char *, const char *, const char *,
         hd_error *);
FUNCTION(hd_map_read, hd_status, const char *, const hd_settings *, hd_map **, hd_error *);
FUNCTION(hd_map_read_memory, hd_status, const char *, const void *, size_t, const hd_settings *,
         hd_map **, hd_error *);
FUNCTION(hd_map_from_buffer, hd_status, const hd_buffer *, hd_map **, hd_error *);
FUNCTION(hd_map_heights, const double *, const hd_map *, size_t *, size_t *, double *, double *);
FUNCTION(hd_map_process, hd_status, const hd_map *, const hd_settings *, hd_map **, hd_error *);
FUNCTION(hd_map_warning, const char *, const hd_map *, size_t);
FUNCTION(hd_map_describe, hd_status, const hd_map *, const char *, const char *, hd_error *);
FUNCTION(hd_map_write, hd_status, const hd_map *, const char *, const char *, hd_error *);
FUNCTION(hd_map_free, void, hd_map *);
FUNCTION(hd_map_synthesize, hd_status, const char *, const hd_settings *, hd_map **, hd_error *);
FUNCTION(hd_map_comment, const char *, const hd_map *);
FUNCTION(hd_analyze, hd_status, const hd_map *, const hd_settings *, hd_result **, hd_error *);
FUNCTION(hd_reanalyze, hd_status, const hd_result *, const hd_settings *, hd_result **, hd_error *);
FUNCTION(hd_result_value, hd_status, const hd_result *, const char *, double *, hd_error *);
FUNCTION(hd_result_warning, const char *, const hd_result *, size_t);
FUNCTION(hd_result_verdict, hd_verdict, const hd_result *);
FUNCTION(hd_result_to_json, hd_status, const hd_result *, char **, hd_error *);
FUNCTION(hd_result_write, hd_status, const hd_result *, const char *, const char *, hd_error *);
FUNCTION(hd_result_free, void, hd_result *);
FUNCTION(hd_result_surface, const hd_map *, const hd_result *);
FUNCTION(hd_result_motifs, hd_status, const hd_result *, hd_side, hd_motif **, size_t *,
         hd_error *);
FUNCTION(hd_result_labels, hd_status, const hd_result *, hd_side, int32_t **, hd_error *);
FUNCTION(hd_result_count_motifs, hd_status, const hd_result *, hd_side, double, size_t *,
         hd_error *);
FUNCTION(hd_pruning_curve_write, hd_status, const hd_result *, const char *, const char *,
         hd_error *);
FUNCTION(hd_workpiece_new, hd_status, hd_workpiece **, hd_error *);
FUNCTION(hd_workpiece_add, hd_status, hd_workpiece *, const hd_result *, hd_error *);
FUNCTION(hd_workpiece_verdict, hd_verdict, const hd_workpiece *);
FUNCTION(hd_workpiece_write, hd_status, const hd_workpiece *, const char *, const char *,
         hd_error *);
FUNCTION(hd_workpiece_free, void, hd_workpiece *);
FUNCTION(hd_network_build, hd_status, const hd_map *, const hd_settings *, hd_network **,
         hd_error *);
FUNCTION(hd_network_read, hd_status, const char *, const hd_settings *, hd_network **, hd_error *);
FUNCTION(hd_network_prune, hd_status, const hd_network *, const hd_settings *, hd_network **,
         hd_error *);
FUNCTION(hd_network_nodes, hd_status, const hd_network *, hd_network_node **, size_t *, hd_error *);
FUNCTION(hd_network_edges, hd_status, const hd_network *, hd_network_edge **, size_t *, hd_error *);
FUNCTION(hd_network_lines, hd_status, const hd_network *, double **, size_t **, hd_error *);
FUNCTION(hd_network_write, hd_status, const hd_network *, const char *, const char *, hd_error *);
FUNCTION(hd_network_free, void, hd_network *);
FUNCTION(hd_settings_digest, hd_status, const hd_settings *, char[65], hd_error *);
FUNCTION(hd_lot_read, hd_status, const char *, hd_lot **, hd_error *);
FUNCTION(hd_lot_write, hd_status, const hd_lot *, const char *, const char *, hd_error *);
FUNCTION(hd_lot_free, void, hd_lot *);
FUNCTION(hd_calibrate, hd_status, const char *, const hd_map *const *, size_t, const hd_settings *,
         hd_instrument **, hd_error *);
FUNCTION(hd_instrument_read, hd_status, const char *, hd_instrument **, hd_error *);
FUNCTION(hd_instrument_write, hd_status, const hd_instrument *, const char *, const char *,
         hd_error *);
FUNCTION(hd_instrument_free, void, hd_instrument *);
FUNCTION(hd_verify, hd_status, const char *, const hd_settings *, hd_verification **, hd_error *);
FUNCTION(hd_verification_passed, int, const hd_verification *);
FUNCTION(hd_verification_write, hd_status, const hd_verification *, const char *, const char *,
         hd_error *);
FUNCTION(hd_verification_free, void, hd_verification *);
FUNCTION(hd_list, int, hd_catalogue, size_t, hd_entry *);
FUNCTION(hd_report_write, hd_status, const hd_result *, const hd_settings *, const char *,
         hd_error *);
FUNCTION(hd_report_write_lot, hd_status, const hd_lot *, const hd_settings *, const char *,
         hd_error *);
FUNCTION(hd_report_write_validation, hd_status, const hd_verification *, const hd_settings *,
         const char *, hd_error *);
FUNCTION(hd_report_write_calibration, hd_status, const hd_instrument *, const hd_settings *,
         const char *, hd_error *);
FUNCTION(hd_report_check, hd_status, const hd_settings *, hd_error *);
FUNCTION(hd_figure_name, const char *, size_t);
FUNCTION(hd_result_draw, hd_status, const hd_result *, const char *, const char *, hd_error *);
FUNCTION(hd_network_draw, hd_status, const hd_network *, const char *, const char *, hd_error *);

CONSTANT(HD_OK, 0);
CONSTANT(HD_ENOMEM, 1);
CONSTANT(HD_EINVAL, 2);
CONSTANT(HD_EIO, 3);
CONSTANT(HD_EFORMAT, 4);
CONSTANT(HD_ETRUNCATED, 5);
CONSTANT(HD_EUNSUPPORTED, 6);
CONSTANT(HD_EUNDEFINED, 7);
CONSTANT(HD_ECANCELLED, 8);
CONSTANT(HD_FLOAT64, 1);
CONSTANT(HD_FLOAT32, 2);
CONSTANT(HD_INT8, 3);
CONSTANT(HD_UINT8, 4);
CONSTANT(HD_INT16, 5);
CONSTANT(HD_UINT16, 6);
CONSTANT(HD_INT32, 7);
CONSTANT(HD_UINT32, 8);
CONSTANT(HD_INT64, 9);
CONSTANT(HD_VERDICT_NONE, 0);
CONSTANT(HD_VERDICT_PASS, 1);
CONSTANT(HD_VERDICT_FAIL, 2);
CONSTANT(HD_VERDICT_UNDECIDED, 3);
CONSTANT(HD_DALES, 0);
CONSTANT(HD_HILLS, 1);
CONSTANT(HD_PIT, 0);
CONSTANT(HD_PEAK, 1);
CONSTANT(HD_PASS, 2);
CONSTANT(HD_SETTINGS, 0);
CONSTANT(HD_PARAMETERS, 1);
CONSTANT(HD_FORMATS, 2);
CONSTANT(HD_SURFACES, 3);

struct released_hd_error {
    hd_status status;
    char message[1024];
};
FIELD(hd_error, status);
FIELD(hd_error, message);

struct released_hd_buffer {
    const void *heights;
    hd_height_type type;
    size_t nx, ny;
    double dx, dy;
    double z_unit;
    ptrdiff_t column_stride, row_stride;
    const unsigned char *missing;
    const char *name;
};
FIELD(hd_buffer, heights);
FIELD(hd_buffer, type);
FIELD(hd_buffer, nx);
FIELD(hd_buffer, ny);
FIELD(hd_buffer, dx);
FIELD(hd_buffer, dy);
FIELD(hd_buffer, z_unit);
FIELD(hd_buffer, column_stride);
FIELD(hd_buffer, row_stride);
FIELD(hd_buffer, missing);
FIELD(hd_buffer, name);

struct released_hd_motif {
    double x, y, z;
    double wolf_height;
    double local_height;
    double area;
    double volume;
    double curvature;
    int touches_border;
    int significant;
};
FIELD(hd_motif, x);
FIELD(hd_motif, y);
FIELD(hd_motif, z);
FIELD(hd_motif, wolf_height);
FIELD(hd_motif, local_height);
FIELD(hd_motif, area);
FIELD(hd_motif, volume);
FIELD(hd_motif, curvature);
FIELD(hd_motif, touches_border);
FIELD(hd_motif, significant);

struct released_hd_network_node {
    double x, y, z;
    hd_node_kind kind;
};
FIELD(hd_network_node, x);
FIELD(hd_network_node, y);
FIELD(hd_network_node, z);
FIELD(hd_network_node, kind);

struct released_hd_network_edge {
    size_t pass, to;
    double weight;
};
FIELD(hd_network_edge, pass);
FIELD(hd_network_edge, to);
FIELD(hd_network_edge, weight);

struct released_hd_entry {
    const char *name;
    const char *group;
    const char *values;
    const char *fallback;
    const char *help;
    const char *arguments;
};
FIELD(hd_entry, name);
FIELD(hd_entry, group);
FIELD(hd_entry, values);
FIELD(hd_entry, fallback);
FIELD(hd_entry, help);
FIELD(hd_entry, arguments);

/* Since 1.1 */

FUNCTION(hd_result_doubt, int, const hd_result *, size_t, hd_doubt *);
FUNCTION(hd_report_write_workpiece, hd_status, const hd_workpiece *, const hd_settings *,
         const char *, hd_error *);
CONSTANT(HD_DOUBTS, 4);

struct released_hd_doubt {
    const char *code;
    const char *text;
    const char *remedy;
    const char *const *parameters;
    size_t parameter_count;
    int blocks;
};
FIELD(hd_doubt, code);
FIELD(hd_doubt, text);
FIELD(hd_doubt, remedy);
FIELD(hd_doubt, parameters);
FIELD(hd_doubt, parameter_count);
FIELD(hd_doubt, blocks);

int main(void)
{
    return released_hd_version()[0] < '1';
}

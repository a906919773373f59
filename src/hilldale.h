/* Hilldale: surface-texture metrology. SPDX-License-Identifier: GPL-3.0-or-later
 *
 * Units      Lengths are metres; every value is in SI base units, % or degrees. x runs right and
 *            y up, from the bottom left point. Arrays hold rows from the top down, as pictures do.
 *
 * Errors     A function that can fail returns a status and, if `error` is not NULL, explains
 *            itself there. Its outputs are set only on success. That holds for lack of memory too.
 *
 * Ownership  What a function returns through a `**` belongs to the caller: an object goes to its
 *            own _free(), and text and arrays to hd_free(). All accept NULL. Objects may be freed
 *            in any order. A `const` pointer that a function returns lives as long as the object
 *            that it came from. No argument is kept after a call.
 *
 * Threads    Any function may run on many threads at once. Settings and workpieces may be shared
 *            while no thread changes them; all other objects never change. A call uses as many
 *            threads as the setting "threads" allows, which never changes a result.
 *
 * The host   Nothing is printed, and no locale or handler is changed or relied on. Floating-point
 *            exceptions must be masked and rounding be to nearest, as C starts a program.
 *
 * Files      The path "-" is standard input or output. A file is written under a temporary name
 *            and then renamed, so a failure leaves an older file as it was. It replaces only an
 *            empty file or one of its own kind: any other, such as a measurement, is HD_EINVAL.
 *            /dev/stdout, /dev/fd/N and the like are written through the open descriptor.
 */
#ifndef HILLDALE_H
#define HILLDALE_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define HD_API __attribute__((visibility("default")))
#else
#define HD_API
#endif

typedef enum hd_status {
    HD_OK = 0,
    HD_ENOMEM = 1,       /* out of memory */
    HD_EINVAL = 2,       /* a bad argument or setting */
    HD_EIO = 3,          /* a file could not be read or written */
    HD_EFORMAT = 4,      /* a file is of no known format, or malformed */
    HD_ETRUNCATED = 5,   /* a file ends too early */
    HD_EUNSUPPORTED = 6, /* a valid file that holds no height map, or is beyond a limit */
    HD_EUNDEFINED = 7,   /* the quantity has no value on this surface */
    HD_ECANCELLED = 8    /* the progress callback asked for it */
} hd_status;

typedef struct hd_error {
    hd_status status;
    char message[1024]; /* UTF-8, one sentence: the file, the cause and any remedy */
} hd_error;

typedef struct hd_settings hd_settings;
typedef struct hd_map hd_map;
typedef struct hd_result hd_result;
typedef struct hd_workpiece hd_workpiece;
typedef struct hd_network hd_network;
typedef struct hd_lot hd_lot;
typedef struct hd_instrument hd_instrument;
typedef struct hd_verification hd_verification;

/* Such as "1.0.0". */
HD_API const char *hd_version(void);
HD_API void hd_free(void *text_or_array);

/* ---- Settings: the options of the command line, by the same names and values ---- */

/* Wherever settings are an argument, NULL stands for the defaults. */
HD_API hd_status hd_settings_new(hd_settings **out, hd_error *error);

/* For instance "prune", "5%". A wrong name or value is an error at once, and changes nothing. */
HD_API hd_status hd_settings_set(hd_settings *settings, const char *name, const char *value,
                                 hd_error *error);

/* Called on the caller's own thread, at each stage and up to 50 times a second within one.
   `stage` is a word for people, such as "filter"; `done` is a rough share that rises to 1.
   Returning other than 0 cancels the call, which gives HD_ECANCELLED. It must not throw. */
typedef int hd_progress(void *context, const char *stage, double done);

/* Watches each call that takes these settings to read or process a map, to analyse, to make a
   network or to write a report. NULL ends that. */
HD_API void hd_settings_set_progress(hd_settings *settings, hd_progress *progress, void *context);
HD_API void hd_settings_free(hd_settings *settings);

/* ---- Recipes: settings in a file ----
 *
 * A recipe is named by a supplied recipe's name, or by the path of an XML recipe or a JSON result.
 * hd_settings_set(settings, "recipe", name, error) loads one, in place of any earlier one. What is
 * set directly, before or after, overrides it. */

/* Succeeds if the recipe is valid and the files that it names can be read. */
HD_API hd_status hd_recipe_check(const char *name, hd_error *error);

/* Writes as text what a recipe sets; with `name` NULL, the list of the supplied recipes. */
HD_API hd_status hd_recipe_describe(const char *name, const char *path, hd_error *error);

/* Writes what was set, directly or by a recipe, as XML. Either text may be NULL. */
HD_API hd_status hd_recipe_write(const hd_settings *settings, const char *title,
                                 const char *description, const char *path, hd_error *error);

/* ---- Maps ---- */

/* Reads an instrument file, whose format is recognised by its content. */
HD_API hd_status hd_map_read(const char *path, const hd_settings *settings, hd_map **out,
                             hd_error *error);

/* The same for a file's bytes, which are not kept. `name` is for results and may be NULL. */
HD_API hd_status hd_map_read_memory(const char *name, const void *bytes, size_t size,
                                    const hd_settings *settings, hd_map **out, hd_error *error);

typedef enum hd_height_type {
    HD_FLOAT64 = 1,
    HD_FLOAT32 = 2,
    HD_INT8 = 3,
    HD_UINT8 = 4,
    HD_INT16 = 5,
    HD_UINT16 = 6,
    HD_INT32 = 7,
    HD_UINT32 = 8,
    HD_INT64 = 9
} hd_height_type;

/* Heights in the caller's memory and byte order. The fields after `z_unit` may be left zero. */
typedef struct hd_buffer {
    const void *heights; /* the top left one; NaN is a point that was not measured */
    hd_height_type type;
    size_t nx, ny; /* a profile has ny = 1, and needs no dy */
    double dx, dy;
    double z_unit; /* metres for a stored 1, such as 1e-6 for micrometres */
    /* Bytes from a height to the one on its right, and to the one below. Either may be negative;
       0 means that nothing lies between them. */
    ptrdiff_t column_stride, row_stride;
    const unsigned char *missing; /* nx × ny, without gaps; other than 0 where not measured */
    const char *name;             /* for results and messages */
} hd_buffer;

/* Copies the heights. */
HD_API hd_status hd_map_from_buffer(const hd_buffer *buffer, hd_map **out, hd_error *error);

/* The nx × ny heights, NaN where not measured. Each output may be NULL. */
HD_API const double *hd_map_heights(const hd_map *map, size_t *nx, size_t *ny, double *dx,
                                    double *dy);

/* The map after the settings' form removal and filters: the surface that hd_analyze() evaluates. */
HD_API hd_status hd_map_process(const hd_map *map, const hd_settings *settings, hd_map **out,
                                hd_error *error);

/* A doubt about the map; NULL after the last. */
HD_API const char *hd_map_warning(const hd_map *map, size_t index);

/* Writes the map's origin, grid, range and warnings. `format` is "json" or "text". */
HD_API hd_status hd_map_describe(const hd_map *map, const char *format, const char *path,
                                 hd_error *error);

/* `format` is a name such as "x3p", or NULL to go by the path's extension. After a success, the
   message in `error` is empty, or warns of precision that the format lost. */
HD_API hd_status hd_map_write(const hd_map *map, const char *format, const char *path,
                              hd_error *error);
HD_API void hd_map_free(hd_map *map);

/* A seeded surface of a kind from HD_SURFACES, such as "grinding-wheel". Its comment is the truth
   that was built in. */
HD_API hd_status hd_map_synthesize(const char *kind, const hd_settings *settings, hd_map **out,
                                   hd_error *error);

/* Empty if there is none. */
HD_API const char *hd_map_comment(const hd_map *map);

/* ---- Analysis ---- */

/* Removes form, filters, segments and evaluates. A parameter without a value is no failure. */
HD_API hd_status hd_analyze(const hd_map *map, const hd_settings *settings, hd_result **out,
                            hd_error *error);

/* Gives what hd_analyze() would for the map of `earlier`, without repeating the form removal,
   filters and segmentation where their settings are the same. So another "prune" is cheap. */
HD_API hd_status hd_reanalyze(const hd_result *earlier, const hd_settings *settings,
                              hd_result **out, hd_error *error);

/* A parameter such as "Spd". Without a value: HD_EUNDEFINED, and the reason in `error`. */
HD_API hd_status hd_result_value(const hd_result *result, const char *name, double *value,
                                 hd_error *error);

/* The text of a doubt, which the reader of the result should see; NULL after the last. */
HD_API const char *hd_result_warning(const hd_result *result, size_t index);

/* Its texts live as long as the result. */
typedef struct hd_doubt {
    const char *code; /* permanent, such as "border"; HD_DOUBTS lists them */
    const char *text;
    const char *remedy; /* options that work on this map if it starts with "--"; else advice */
    const char *const *parameters; /* those of the result that it bears on */
    size_t parameter_count;
    int blocks; /* whether it leaves every limit on those undecided */
} hd_doubt;

/* Sets `doubt` and returns 1, or returns 0 after the last. Since 1.1. */
HD_API int hd_result_doubt(const hd_result *result, size_t index, hd_doubt *doubt);

typedef enum hd_verdict {
    HD_VERDICT_NONE = 0, /* no limit was set */
    HD_VERDICT_PASS = 1,
    HD_VERDICT_FAIL = 2,
    HD_VERDICT_UNDECIDED = 3 /* undefined, within a guard band, or blocked by a doubt */
} hd_verdict;

/* The worst over the setting "limit": a failure outweighs an undecided limit. */
HD_API hd_verdict hd_result_verdict(const hd_result *result);

/* The whole result, as the command writes it. */
HD_API hd_status hd_result_to_json(const hd_result *result, char **json, hd_error *error);

/* `format` is "json", "text" for a table that people read, "features" for a CSV row for each
   hill, dale and imperfection that counts, or a value of the setting "curve" for that curve as CSV.
   With the curve "autocorrelation", "autocorrelation-2d" is a format too. */
HD_API hd_status hd_result_write(const hd_result *result, const char *format, const char *path,
                                 hd_error *error);
HD_API void hd_result_free(hd_result *result);

/* The surface that was evaluated, after form removal and filters. */
HD_API const hd_map *hd_result_surface(const hd_result *result);

/* ---- Hills and dales, of a map's result that has a feature parameter such as Spd ---- */

typedef enum hd_side { HD_DALES = 0, HD_HILLS = 1 } hd_side;

/* Described for a hill. NaN marks what a motif lacks. */
typedef struct hd_motif {
    double x, y, z;      /* of its peak, on hd_result_surface() */
    double wolf_height;  /* the greatest threshold that keeps it; infinite if every one does */
    double local_height; /* of its peak above its highest pass to another hill */
    double area;
    double volume;    /* above that pass */
    double curvature; /* at its peak; negative at a pit */
    int touches_border;
    int significant; /* whether the setting "border" lets parameters count it */
} hd_motif;

/* Those that pruning left. */
HD_API hd_status hd_result_motifs(const hd_result *result, hd_side side, hd_motif **motifs,
                                  size_t *count, hd_error *error);

/* For each point of hd_result_surface(), the index of its motif in that array; -1 outside the
   field, and where it drains to the virtual pit. */
HD_API hd_status hd_result_labels(const hd_result *result, hd_side side, int32_t **labels,
                                  hd_error *error);

/* How many would be left at another Wolf height, before the border rule. It takes a small
   fraction of the time of hd_reanalyze(). */
HD_API hd_status hd_result_count_motifs(const hd_result *result, hd_side side, double wolf_height,
                                        size_t *count, hd_error *error);

/* Their counts against the pruning threshold. `format` is "text", "json", "csv", or "diagram" for
   the persistence diagram as CSV. */
HD_API hd_status hd_pruning_curve_write(const hd_result *result, const char *format,
                                        const char *path, hd_error *error);

/* ---- Workpieces: several measurements of one part, by the maximum or the 16 % rule ---- */

HD_API hd_status hd_workpiece_new(hd_workpiece **out, hd_error *error);

/* The results must come from the same settings, and may be freed at once. */
HD_API hd_status hd_workpiece_add(hd_workpiece *part, const hd_result *result, hd_error *error);
HD_API hd_verdict hd_workpiece_verdict(const hd_workpiece *part);

/* `format` is "json", which holds each result, or "text" for the verdict alone. */
HD_API hd_status hd_workpiece_write(const hd_workpiece *part, const char *format, const char *path,
                                    hd_error *error);
HD_API void hd_workpiece_free(hd_workpiece *part);

/* ---- Surface networks ---- */

/* Removes form, filters, extracts the network and contracts it. */
HD_API hd_status hd_network_build(const hd_map *map, const hd_settings *settings, hd_network **out,
                                  hd_error *error);

/* The same from an instrument file; or another level of a network written as "save". */
HD_API hd_status hd_network_read(const char *path, const hd_settings *settings, hd_network **out,
                                 hd_error *error);

/* Another level of the same network, finer or coarser. The settings may say how to contract it
   ("prune", "importance", "remove", "detail"), but not change how it was made from the map. */
HD_API hd_status hd_network_prune(const hd_network *network, const hd_settings *settings,
                                  hd_network **out, hd_error *error);

typedef enum hd_node_kind { HD_PIT = 0, HD_PEAK = 1, HD_PASS = 2 } hd_node_kind;

typedef struct hd_network_node {
    double x, y, z; /* NaN for the virtual pit, and for a virtual pass between islands */
    hd_node_kind kind;
} hd_network_node;

/* A ridge if it leads to a peak, and otherwise a course. */
typedef struct hd_network_edge {
    size_t pass, to; /* indices of nodes */
    double weight;   /* their difference in height; NaN if one is virtual */
} hd_network_edge;

/* An index into either array is the id in the network's files. */
HD_API hd_status hd_network_nodes(const hd_network *network, hd_network_node **nodes, size_t *count,
                                  hd_error *error);
HD_API hd_status hd_network_edges(const hd_network *network, hd_network_edge **edges, size_t *count,
                                  hd_error *error);

/* The lines of all edges, each from its pass on. Point k is (xy[2k], xy[2k + 1]), and edge e has
   those from starts[e] to before starts[e + 1]. */
HD_API hd_status hd_network_lines(const hd_network *network, double **xy, size_t **starts,
                                  hd_error *error);

/* `format` is "text", "summary", "json", "graphml", "csv", "hill-labels", "dale-labels", "tree",
   "contour-lines", "refinements" or "save", as in the options of `hilldale network`. */
HD_API hd_status hd_network_write(const hd_network *network, const char *format, const char *path,
                                  hd_error *error);
HD_API void hd_network_free(hd_network *network);

/* ---- Lots ---- */

/* A SHA-256, as 64 hexadecimal digits, of all that decides a result besides the input: the
   settings, the content of the files that they name, and the library's version. */
HD_API hd_status hd_settings_digest(const hd_settings *settings, char digest[65], hd_error *error);

/* Reads results in JSON, one part a line. Their units and limits must agree. */
HD_API hd_status hd_lot_read(const char *path, hd_lot **out, hd_error *error);

/* `format` is "csv", "csv-semicolon" or "dfq" for the values, "json" or "text" for statistics. */
HD_API hd_status hd_lot_write(const hd_lot *lot, const char *format, const char *path,
                              hd_error *error);
HD_API void hd_lot_free(hd_lot *lot);

/* ---- Calibration ---- */

/* Evaluates measurements for `what`: "noise", "flatness", "step" or "grating". If the setting
   "instrument" names a file, the calibration is added to it, and `out` is all of that file.
   What is not the artefact gives HD_EUNDEFINED, and changes no file. */
HD_API hd_status hd_calibrate(const char *what, const hd_map *const *maps, size_t count,
                              const hd_settings *settings, hd_instrument **out, hd_error *error);
HD_API hd_status hd_instrument_read(const char *path, hd_instrument **out, hd_error *error);

/* `format` is "json" or "text". */
HD_API hd_status hd_instrument_write(const hd_instrument *instrument, const char *format,
                                     const char *path, hd_error *error);
HD_API void hd_instrument_free(hd_instrument *instrument);

/* ---- Verification ---- */

/* Runs the softgauges of an XML file or a folder of them; with `path` NULL, the supplied ones.
   Of the settings, only the threads count. A check that fails is no failure of the call. */
HD_API hd_status hd_verify(const char *path, const hd_settings *settings, hd_verification **out,
                           hd_error *error);

/* 1 if every check was within its tolerance, else 0. */
HD_API int hd_verification_passed(const hd_verification *verification);

/* `format` is "json", "text", or "sdf" for one file a softgauge in the folder `path`. */
HD_API hd_status hd_verification_write(const hd_verification *verification, const char *format,
                                       const char *path, hd_error *error);
HD_API void hd_verification_free(hd_verification *verification);

/* ---- What the library knows ---- */

typedef enum hd_catalogue {
    HD_SETTINGS = 0,
    HD_PARAMETERS = 1,
    HD_FORMATS = 2,
    HD_SURFACES = 3,
    HD_DOUBTS = 4 /* since 1.1 */
} hd_catalogue;

/* Static text. */
typedef struct hd_entry {
    const char *name;
    const char *group;
    const char *values;   /* a setting's values, NULL for yes or no; a parameter's unit;
                             a format's extensions; the settings that a surface takes;
                             the setting that decides a doubt, or NULL */
    const char *fallback; /* a setting's default, NULL if it may be repeated; "yes" for a
                             parameter of the default set; the extension that a format is written
                             with, NULL if it is only read */
    const char *help;
    const char *arguments; /* a parameter's default ones, such as "10%,90%"; NULL if it has none */
} hd_entry;

/* Sets `entry` to a table's row and returns 1, or returns 0 after the last row. */
HD_API int hd_list(hd_catalogue table, size_t index, hd_entry *entry);

#ifdef __cplusplus
}
#endif
#endif

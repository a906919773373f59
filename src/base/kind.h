/* The kinds of file that Hilldale writes. An output may replace only a file of its own kind, so
   that a slip of the hand cannot cost a measurement. Content decides, never a name. */
#ifndef HD_BASE_KIND_H
#define HD_BASE_KIND_H

#include "hilldale.h"

typedef enum {
    HD_KIND_UNKNOWN,
    HD_KIND_TEXT, /* for people */
    HD_KIND_JSON,
    HD_KIND_RESULT_LINES,
    HD_KIND_TABLE, /* of a curve or of motifs */
    HD_KIND_LOT_TABLE,
    HD_KIND_LABELS,
    HD_KIND_QDAS,
    HD_KIND_GRAPHML,
    HD_KIND_NETWORK,
    HD_KIND_RECIPE,
    HD_KIND_INSTRUMENT,
    HD_KIND_PDF,
    HD_KIND_SVG,
    HD_KIND_PNG,
    HD_KIND_X3P,
    HD_KIND_SDF,
    HD_KIND_SUR,
    HD_KIND_GSF,
    HD_KIND_CSV_MAP
} hd_kind;

/* The kind of picture or map that has this extension, which comes without its dot. */
hd_kind hd_kind_of_extension(const char *extension);

/* The kind of a file that starts with these bytes. A NUL follows them, and they may be changed. */
hd_kind hd_kind_of_content(char *head, size_t size);

/* The descriptor that a path such as /dev/stdout or /dev/fd/3 stands for, also by links; or -1. */
int hd_descriptor_named(const char *path);

/* Whether an output of this kind may go to `path`: a new or empty file, one of the same kind, a
   device, a pipe, "-" or an open descriptor. HD_EINVAL says no, and HD_EIO that the file which is
   there cannot be read. The message names the file. */
hd_status hd_check_output(const char *path, hd_kind kind, hd_error *error);

#endif

/* Whole-file input, and output that never leaves a partial file. "-" is the standard stream. */
#ifndef HD_BASE_FILE_H
#define HD_BASE_FILE_H

#include <stdio.h>

#include "base/job.h"
#include "base/kind.h"

/* Reads all of a file or pipe, up to `limit` bytes, and adds a NUL. The caller frees *data.
   The message of a failure gives the cause alone. */
hd_status hd_file_read(hd_job *job, const char *path, size_t limit, unsigned char **data,
                       size_t *size);

/* A file being written. The first error is remembered and reported by hd_output_close(). */
typedef struct {
    FILE *stream;
    const char *path;
    hd_kind kind;
    char *target, *temporary; /* NULL for a descriptor, a device or a pipe: no renaming there */
    int error_number;
} hd_output;

/* Refuses what hd_check_output() refuses. A file that is replaced keeps its owner and mode. */
hd_status hd_output_open(hd_job *job, const char *path, hd_kind kind, hd_output *out);
void hd_output_write(hd_output *out, const void *bytes, size_t size);
void hd_output_text(hd_output *out, const char *text);
void hd_output_format(hd_output *out, const char *format, ...) HD_PRINTF(2, 3);

/* If `status` is HD_OK and all went well, puts the file in place; otherwise removes it.
   Returns the first failure. Messages name the file. */
hd_status hd_output_close(hd_job *job, hd_output *out, hd_status status);

/* Open, write and close in one. */
hd_status hd_file_write(hd_job *job, const char *path, hd_kind kind, const void *bytes,
                        size_t size);

#endif

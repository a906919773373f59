/* Reading a height map from any of the formats, which are recognised by content. */
#ifndef HD_IO_READ_H
#define HD_IO_READ_H

#include "map/missing_value.h"

/* For files that state no scale. Overriding what a file states gives a warning. */
typedef struct {
    double dx, dy;     /* metres; 0: from the file */
    double z_unit;     /* metres per stored unit; 0: from the file */
    double xy_unit;    /* the same for coordinates and steps */
    bool resample;     /* a profile that is listed with its positions */
    double grid;       /* metres between the resampled points; 0: a fitting distance */
    char channel[128]; /* name, or number from 1; empty: the first height channel */
    bool gwyddion;     /* let that program convert the file */
    hd_missing_value missing;
} hd_read_options;

/* The map has at least one measured point and a complete source. Warnings go to that source, not
   to the job. A failure's message starts with the file's name. `options` may be NULL. */
hd_status hd_read_file(hd_job *job, const char *path, const hd_read_options *options, hd_map **out);

/* The same for a file's bytes. `name` may be NULL. */
hd_status hd_read_memory(hd_job *job, const char *name, const void *bytes, size_t size,
                         const hd_read_options *options, hd_map **out);

#endif

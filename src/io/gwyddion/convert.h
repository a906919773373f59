/* Has the program Gwyddion convert a file into its own format. */
#ifndef HD_IO_GWYDDION_CONVERT_H
#define HD_IO_GWYDDION_CONVERT_H

#include "base/job.h"
#include "io/bytes.h"

typedef struct {
    unsigned char *data; /* a GWY file; the caller frees it, after a failure too */
    size_t size;
    hd_short_text version; /* "Gwyddion 2.62" */
} hd_converted;

/* Gwyddion sees a copy of `file`, which has the `extension`: "" or, say, ".spm". It is stopped
   after `seconds`. */
hd_status hd_gwyddion_convert(hd_job *job, hd_bytes file, const char *extension, unsigned seconds,
                              hd_converted *out);

#endif

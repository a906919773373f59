/* Well-known formats that are not read, so that a refusal can name them and say what to do. */
#ifndef HD_IO_FOREIGN_H
#define HD_IO_FOREIGN_H

#include "io/bytes.h"

typedef struct {
    const char *title; /* with its article */
    const char *advice;
} hd_foreign_format;

/* NULL if no signature fits. Ask only about a file that no reader claims for certain. */
const hd_foreign_format *hd_foreign_format_of(hd_bytes file);

/* The same, but only for the vendors' formats that are valid TIFF files. Their pixels are previews
   or raw counts, which must not be taken for heights. */
const hd_foreign_format *hd_foreign_tiff_of(hd_bytes file);

#define hd_refuse_foreign(reading, foreign)                                                        \
    hd_unsupported(reading, "this is %s, which Hilldale does not read itself; %s",                 \
                   (foreign)->title, (foreign)->advice)

#endif

/* Zygo DATX files made with HDF5: a map that is asymmetric, with dx ≠ dy and a hole. */
#ifndef HD_TESTS_IO_DATX_FILE_H
#define HD_TESTS_IO_DATX_FILE_H

#include "io/bytes.h"

enum { DATX_NX = 5, DATX_NY = 3, DATX_HOLE = 8 };
#define DATX_DX 0.5e-6
#define DATX_DY 1.25e-6

typedef struct {
    const char *unit;
    bool chunked, external;
    bool partial;      /* only the first 2 × 2 heights are written */
    bool wordy_marker; /* the marker for gaps is no number */
} datx_variant;

/* Two surfaces, of which the second is the measurement's. Point i holds 1000 + i² in the first and
   i² in the second. The bytes last until the next call. */
hd_bytes make_datx(datx_variant kind);

#endif

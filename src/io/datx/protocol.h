/* What the library and its helper hilldale-datx say to each other, in the machine's own layout:

     helper   HD_DATX_GREETING
     library  the size of the file as a uint64_t, and its bytes
     helper   an hd_datx_contents
     library  the number of a surface, from 0, as a uint64_t
     helper   an hd_datx_surface
     library  one byte, to ask for its heights
     helper   an hd_datx_outcome, and the heights as doubles from the top row

   Either side may stop at any point. A corrupt file can make the helper say anything. */
#ifndef HD_IO_DATX_PROTOCOL_H
#define HD_IO_DATX_PROTOCOL_H

#include "io/bytes.h"

#define HD_DATX_HELPER "hilldale-datx"
#define HD_DATX_GREETING "hilldale-datx 1"

enum { HD_DATX_MAX_SURFACES = 256 };

enum {
    HD_DATX_DONE,
    HD_DATX_NO_MEMORY,
    HD_DATX_GREEDY, /* HDF5 wanted more memory than the helper allows it */
    HD_DATX_NO_HDF5,
    HD_DATX_NO_SURFACE,
    HD_DATX_BAD_ATTRIBUTE,
    HD_DATX_NO_MATRIX,
    HD_DATX_INCOMPLETE,
    HD_DATX_BAD_HEIGHTS,
    HD_DATX_OUTCOMES
};
typedef uint64_t hd_datx_outcome;

/* The measurement's own surface is the first. */
typedef struct {
    hd_datx_outcome outcome;
    uint64_t surfaces;
    double seconds; /* since 1970; 0 if not stated */
    hd_string system, serial, comment;
} hd_datx_contents;

typedef struct {
    hd_datx_outcome outcome;
    uint64_t nx, ny;
    double dx, dy, metres_per_fringe; /* 0 if not stated */
    double no_data;                   /* NaN if not stated */
    hd_string unit;
} hd_datx_surface;

/* The processor time that the helper gets for so many bytes: far more than sound ones need. */
static inline unsigned hd_datx_seconds(double bytes)
{
    return 2 + (unsigned)(bytes / 4e6);
}

#endif

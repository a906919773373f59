/* Arrays of binary numbers: how nearly every format stores its heights. */
#ifndef HD_IO_RASTER_H
#define HD_IO_RASTER_H

#include "io/format.h"

typedef enum {
    HD_U8,
    HD_I8,
    HD_U16,
    HD_I16,
    HD_U32,
    HD_I32,
    HD_F32,
    HD_F64,
    HD_U64,
    HD_I64,
    HD_F16
} hd_number_type;

size_t hd_sample_size(hd_number_type type);

/* The stored values that mean "not measured", besides NaN. */
typedef struct {
    bool any;
    double least, most;
} hd_gaps;
#define HD_GAPS(least, most) ((hd_gaps){true, least, most})

typedef struct {
    hd_number_type type;
    double scale, offset; /* height = (value × scale + offset) × the grid's z_unit */
    hd_gaps gaps;
    bool bottom_up;   /* the first row is the lowest */
    bool by_column;   /* y runs fastest */
    size_t row_bytes; /* 0: no padding */
} hd_raster;

/* Checks that the grid fits in what is left of `data`, starts the map and decodes it in the byte
   order of `data`, which is left after the last value. */
hd_status hd_read_raster(hd_reading *reading, hd_grid grid, hd_raster raster, hd_bytes *data);

/* For data that arrive in pieces: checks the scale, then calls hd_start_map(). */
hd_status hd_start_raster(hd_reading *reading, hd_grid *grid, const hd_raster *raster);

/* Turns `count` values, which `from` must hold, into heights. */
void hd_decode(hd_bytes from, size_t count, const hd_raster *raster, double z_unit, double *z);

/* The same for one value that was stored as text. */
double hd_height(double value, const hd_raster *raster, double z_unit);

/* Warns if many points lie at exactly `height`, for formats that mark no gaps. */
void hd_warn_of_floor(hd_reading *reading, double height);

/* For a flag of inversion, where programs disagree on whether it is still to be applied. */
void hd_warn_of_inversion(hd_reading *reading);

/* Writes the heights, little-endian, as HD_F32, HD_F64 or HD_I32. Counts are
   (z − offset) / scale, rounded, and gaps are gaps.least if there are any, else NaN. */
void hd_write_raster(hd_output *out, const hd_map *map, const hd_raster *raster);

/* The same for `count` heights, into memory. */
void hd_encode(const double *z, size_t count, const hd_raster *raster, unsigned char *to);

#endif

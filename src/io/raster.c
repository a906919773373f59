#include "io/raster.h"

#include <math.h>
#include <string.h>

#include "base/units.h"

/* Values per step: few enough to stay in the cache. */
enum { BLOCK = 1024 };

/* Decoding a point is about this many times less work than hd_threads_for() reckons with. */
enum { POINTS_FOR_UNIT_OF_WORK = 32 };

size_t hd_sample_size(hd_number_type type)
{
    static const size_t sizes[] = {
        [HD_U8] = 1,  [HD_I8] = 1,  [HD_U16] = 2, [HD_I16] = 2, [HD_U32] = 4, [HD_I32] = 4,
        [HD_F32] = 4, [HD_F64] = 8, [HD_U64] = 8, [HD_I64] = 8, [HD_F16] = 2};
    HD_ASSERT(type <= HD_F16);
    return sizes[type];
}

/* IEEE 754 half precision: a sign, five bits of exponent and ten of fraction. */
static double half_float(const unsigned char *from)
{
    enum {
        FRACTION_BITS = 10,
        ONE = 1 << FRACTION_BITS,
        NOT_FINITE = 31,
        BIAS = 15,
        SIGN = 1 << 15
    };
    uint16_t bits;
    memcpy(&bits, from, sizeof bits);
    int exponent = bits % SIGN / ONE, fraction = bits % ONE;
    double size;
    if (exponent == NOT_FINITE)
        size = fraction ? NAN : INFINITY;
    else if (exponent == 0)
        size = ldexp(fraction, 1 - BIAS - FRACTION_BITS);
    else
        size = ldexp(ONE + fraction, exponent - BIAS - FRACTION_BITS);
    return bits & SIGN ? -size : size;
}

#define WIDEN(stored)                                                                              \
    _Pragma("omp simd") for (size_t i = 0; i < count; i++)                                         \
    {                                                                                              \
        stored value;                                                                              \
        memcpy(&value, from + i * sizeof value, sizeof value);                                     \
        to[i] = (double)value;                                                                     \
    }                                                                                              \
    break

static void widen(const unsigned char *from, size_t count, hd_number_type type, double *to)
{
    switch (type) {
    case HD_U8: /* NOLINT(bugprone-branch-clone): the types differ */
        WIDEN(uint8_t);
    case HD_I8:
        WIDEN(int8_t);
    case HD_U16:
        WIDEN(uint16_t);
    case HD_I16:
        WIDEN(int16_t);
    case HD_U32:
        WIDEN(uint32_t);
    case HD_I32:
        WIDEN(int32_t);
    case HD_F32:
        WIDEN(float);
    case HD_U64:
        WIDEN(uint64_t);
    case HD_I64:
        WIDEN(int64_t);
    case HD_F16:
        for (size_t i = 0; i < count; i++)
            to[i] = half_float(from + i * sizeof(uint16_t));
        break;
    default:
        WIDEN(double);
    }
}

static void swap_bytes(const unsigned char *from, size_t count, size_t size, unsigned char *to)
{
    for (size_t b = 0; b < size; b++)
        for (size_t i = 0; i < count; i++)
            to[i * size + b] = from[i * size + size - 1 - b];
}

void hd_decode(hd_bytes from, size_t count, const hd_raster *raster, double z_unit, double *z)
{
    size_t size = hd_sample_size(raster->type);
    double scale = raster->scale * z_unit, offset = raster->offset * z_unit;
    double least = raster->gaps.any ? raster->gaps.least : NAN, most = raster->gaps.most;
    for (size_t n; count > 0; count -= n, z += n) {
        n = count < BLOCK ? count : BLOCK;
        hd_bytes block = hd_take(&from, n * size);
        if (block.overrun)
            return;
        unsigned char swapped[BLOCK * sizeof(double)];
        if (block.big_endian != HD_HOST_BIG_ENDIAN) {
            swap_bytes(block.data, n, size, swapped);
            block.data = swapped;
        }
        widen(block.data, n, raster->type, z);
/* With & for &&, the loop has no branch and becomes vector code. */
#pragma omp simd
        for (size_t i = 0; i < n; i++)
            z[i] = z[i] * scale + (((z[i] >= least) & (z[i] <= most)) ? NAN : offset);
    }
}

double hd_height(double value, const hd_raster *raster, double z_unit)
{
    if (raster->gaps.any && value >= raster->gaps.least && value <= raster->gaps.most)
        return NAN;
    return value * (raster->scale * z_unit) + raster->offset * z_unit;
}

hd_status hd_start_raster(hd_reading *reading, hd_grid *grid, const hd_raster *raster)
{
    if (raster->scale == 0 || !isfinite(raster->scale) || !isfinite(raster->offset))
        return hd_malformed(reading, "a height scale of %g with an offset of %g is impossible",
                            raster->scale, raster->offset);
    return hd_start_map(reading, grid);
}

static void decode_column(hd_bytes from, const hd_raster *raster, double z_unit, hd_map *map,
                          size_t x)
{
    double block[BLOCK] = {0};
    for (size_t first = 0; first < map->ny; first += BLOCK) {
        size_t n = map->ny - first < BLOCK ? map->ny - first : BLOCK;
        hd_decode(hd_take(&from, n * hd_sample_size(raster->type)), n, raster, z_unit, block);
        for (size_t y = first; y < first + n; y++)
            map->z[(raster->bottom_up ? map->ny - 1 - y : y) * map->nx + x] = block[y - first];
    }
}

hd_status hd_read_raster(hd_reading *reading, hd_grid grid, hd_raster raster, hd_bytes *data)
{
    size_t size = hd_sample_size(raster.type), left = hd_left(data);
    size_t lines = raster.by_column ? grid.nx : grid.ny;
    size_t length = raster.by_column ? grid.ny : grid.nx;
    size_t stride = raster.row_bytes > length * size ? raster.row_bytes : length * size;
    if (data->overrun)
        return hd_truncated(reading, "the header");
    if (length > left / size || (stride > 0 && lines > left / stride))
        return hd_fail(reading->job, HD_ETRUNCATED,
                       "the file is truncated: %zu × %zu heights need %.0f bytes, but %zu are left",
                       grid.nx, grid.ny, (double)grid.nx * (double)grid.ny * (double)size, left);
    hd_status status = hd_start_raster(reading, &grid, &raster);
    if (status != HD_OK)
        return status;

    hd_map *map = reading->map;
    const hd_bytes all = hd_take(data, lines * stride);
    HD_ASSERT(!all.overrun && lines * length == hd_map_points(map));
#pragma omp parallel for num_threads(                                                              \
    hd_threads_for(reading->job, hd_map_points(map) / POINTS_FOR_UNIT_OF_WORK))
    for (size_t line = 0; line < lines; line++) {
        if (hd_is_cancelled(reading->job))
            continue;
        hd_bytes from = all;
        hd_seek(&from, line * stride);
        if (raster.by_column)
            decode_column(from, &raster, grid.z_unit, map, line);
        else
            hd_decode(from, length, &raster, grid.z_unit,
                      map->z + (raster.bottom_up ? lines - 1 - line : line) * length);
    }
    return hd_checkpoint(reading->job);
}

void hd_warn_of_floor(hd_reading *reading, double height)
{
    if (hd_is_height(height, hd_missing_height(reading->options->missing, reading->source.z_unit)))
        return;
    size_t count = hd_count_height(reading->map, height);
    enum { FEW_POINTS = 16, RARE = 1000 }; /* one point in so many */
    if (count <= FEW_POINTS || count <= hd_map_points(reading->map) / RARE)
        return;
    hd_raised_doubt *doubt =
        hd_warn(reading->job, HD_DOUBT_ZEROS,
                "%zu points hold the count 0 and were read as heights; the instrument may not "
                "have measured them.",
                count);
    char remedy[96];
    hd_format(remedy, sizeof remedy, "--missing-value %s",
              height == 0 ? "0" : hd_length_setting(height).text);
    hd_doubt_set_remedy(&reading->job->doubts, doubt, remedy);
}

void hd_warn_of_inversion(hd_reading *reading)
{
    hd_warn(reading->job, HD_DOUBT_ORIENTATION,
            "The file is marked as inverted. Its heights were read as stored, so "
            "check that hills and dales are not swapped.");
}

void hd_encode(const double *z, size_t count, const hd_raster *raster, unsigned char *to)
{
    HD_ASSERT(raster->type == HD_F64 || raster->type == HD_F32 || raster->type == HD_I32);
    size_t size = hd_sample_size(raster->type);
    for (size_t i = 0; i < count; i++, to += size) {
        double value = (z[i] - raster->offset) / raster->scale;
        if (isnan(value) && raster->gaps.any)
            value = raster->gaps.least;
        if (raster->type == HD_F64)
            hd_put_f64(to, value);
        else if (raster->type == HD_F32)
            hd_put_f32(to, value);
        else
            hd_put_uint(to, (uint64_t)llround(value), size);
    }
}

void hd_write_raster(hd_output *out, const hd_map *map, const hd_raster *raster)
{
    unsigned char block[BLOCK * sizeof(double)];
    for (size_t row = 0; row < map->ny; row++) {
        const double *z = map->z + (raster->bottom_up ? map->ny - 1 - row : row) * map->nx;
        for (size_t x = 0; x < map->nx; x += BLOCK) {
            size_t n = map->nx - x < BLOCK ? map->nx - x : BLOCK;
            hd_encode(z + x, n, raster, block);
            hd_output_write(out, block, n * hd_sample_size(raster->type));
        }
    }
}

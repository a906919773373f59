#include "map/buffer.h"

#include <math.h>
#include <string.h>

#include "map/plausibility.h"

// clang-format off
#define EACH_TYPE(X) \
    X(FLOAT64, double) X(FLOAT32, float) X(INT8, int8_t) X(UINT8, uint8_t) X(INT16, int16_t) \
    X(UINT16, uint16_t) X(INT32, int32_t) X(UINT32, uint32_t) X(INT64, int64_t)
// clang-format on

/* A stride may leave heights unaligned, hence the copy. */
#define CONVERTER(name, type)                                                                      \
    static void from_##name(const char *from, ptrdiff_t stride, const hd_buffer *all, double *row) \
    {                                                                                              \
        for (size_t x = 0; x < all->nx; x++) {                                                     \
            type height;                                                                           \
            memcpy(&height, from + (ptrdiff_t)x * stride, sizeof height);                          \
            row[x] = (double)height * all->z_unit;                                                 \
        }                                                                                          \
    }
EACH_TYPE(CONVERTER)

#define ROW(name, type) [HD_##name] = {sizeof(type), from_##name},
static const struct {
    ptrdiff_t size;
    void (*convert)(const char *from, ptrdiff_t stride, const hd_buffer *all, double *row);
} types[] = {EACH_TYPE(ROW)};

static hd_status check(hd_job *job, const hd_buffer *buffer, double dy)
{
    if (!buffer->heights || buffer->nx == 0 || buffer->ny == 0)
        return hd_fail(job, HD_EINVAL, "the buffer needs heights, nx and ny");
    if (buffer->type < HD_FLOAT64 || buffer->type > HD_INT64)
        return hd_fail(job, HD_EINVAL, "the buffer needs the type of its heights");
    if (!hd_is_spacing(buffer->dx) || !hd_is_spacing(dy))
        return hd_fail(job, HD_EINVAL, "the buffer needs dx and dy in metres, not %g and %g",
                       buffer->dx, dy);
    if (!isnormal(buffer->z_unit))
        return hd_fail(job, HD_EINVAL, "the buffer needs z_unit, the metres for a stored 1");
    return HD_OK;
}

/* A stride in items instead of bytes is the likely slip, and makes heights overlap. */
static bool overlaps(const hd_buffer *buffer, ptrdiff_t along, ptrdiff_t down)
{
    double size = (double)types[buffer->type].size;
    double x = fabs((double)along), y = fabs((double)down);
    if (buffer->nx == 1 || buffer->ny == 1)
        return (buffer->nx > 1 && x < size) || (buffer->ny > 1 && y < size);
    return !(x >= size && y >= x * (double)(buffer->nx - 1) + size) &&
           !(y >= size && x >= y * (double)(buffer->ny - 1) + size);
}

static hd_status copy_heights(hd_job *job, const hd_buffer *buffer, hd_map *map)
{
    ptrdiff_t along = buffer->column_stride ? buffer->column_stride : types[buffer->type].size;
    ptrdiff_t down =
        buffer->row_stride ? buffer->row_stride : (along < 0 ? -along : along) * (ptrdiff_t)map->nx;
    if (overlaps(buffer, along, down))
        return hd_fail(job, HD_EINVAL, "strides of %td and %td bytes make the heights overlap",
                       along, down);
    for (size_t y = 0; y < map->ny; y++) {
        double *row = map->z + y * map->nx;
        types[buffer->type].convert((const char *)buffer->heights + (ptrdiff_t)y * down, along,
                                    buffer, row);
        for (size_t x = 0; buffer->missing && x < map->nx; x++)
            row[x] = buffer->missing[y * map->nx + x] ? NAN : row[x];
    }
    return HD_OK;
}

hd_status hd_read_buffer(hd_job *job, const hd_buffer *buffer, hd_map **out)
{
    double start = hd_seconds(), dy = buffer->ny == 1 ? buffer->dx : buffer->dy;
    hd_status status = check(job, buffer, dy);
    if (status == HD_OK)
        status = hd_map_new(job, buffer->nx, buffer->ny, buffer->dx, dy, out);
    if (status == HD_OK)
        status = copy_heights(job, buffer, *out);
    if (status == HD_OK)
        status = hd_check_heights(job, *out);
    if (status != HD_OK)
        return status;
    hd_source *source = &(*out)->source;
    source->format = "buffer";
    source->file = buffer->name ? hd_clean_text(buffer->name, strlen(buffer->name)) : NULL;
    source->read_seconds = hd_seconds() - start;
    hd_doubts_add_all(&source->doubts, &job->doubts);
    return source->doubts.sentences.failed || (buffer->name && !source->file) ? hd_no_memory(job)
                                                                              : HD_OK;
}

#include "map/map.h"
#include "base/assert.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "map/sums.h"

hd_status hd_map_new(hd_job *job, size_t nx, size_t ny, double dx, double dy, hd_map **out)
{
    if (nx == 0 || ny == 0)
        return hd_fail(job, HD_EFORMAT, "a map of %zu × %zu points is empty", nx, ny);
    if (nx > HD_MAX_POINTS / ny)
        return hd_fail(job, HD_EUNSUPPORTED, "%zu × %zu points are more than the limit of %zu", nx,
                       ny, HD_MAX_POINTS);
    if (!hd_is_spacing(dx) || !hd_is_spacing(dy))
        return hd_fail(job, HD_EFORMAT, "a spacing of %g m × %g m is impossible", dx, dy);
    hd_map *map = hd_alloc_zero(1, sizeof *map);
    double *z = hd_alloc(nx * ny, sizeof *z);
    if (!map || !z) {
        free(map);
        free(z);
        return hd_fail(job, HD_ENOMEM, "out of memory for %zu × %zu points", nx, ny);
    }
    map->nx = nx;
    map->ny = ny;
    map->dx = dx;
    map->dy = dy;
    map->z = z;
    atomic_init(&map->owners, 1);
    *out = map;
    return HD_OK;
}

hd_status hd_map_copy(hd_job *job, const hd_map *map, hd_map **out)
{
    hd_map *copy;
    hd_status status = hd_map_new(job, map->nx, map->ny, map->dx, map->dy, &copy);
    if (status != HD_OK)
        return status;
    size_t n = hd_map_points(map);
#pragma omp parallel for num_threads(hd_threads_for(job, n))
    for (size_t k = 0; k < HD_PARTS; k++) {
        size_t first = hd_part(n, k);
        memcpy(copy->z + first, map->z + first, (hd_part(n, k + 1) - first) * sizeof *map->z);
    }
    *out = copy;
    return HD_OK;
}

hd_map *hd_map_share(const hd_map *map)
{
    hd_map *shared = (hd_map *)map;
    HD_ASSERT(atomic_load(&shared->owners) > 0);
    atomic_fetch_add(&shared->owners, 1);
    return shared;
}

void hd_source_clear(hd_source *source)
{
    free(source->file);
    free(source->channel);
    free(source->instrument);
    free(source->operator_name);
    free(source->date);
    free(source->comment);
    for (size_t i = 0; i < HD_ORIGIN_FIELDS; i++)
        free(source->origin[i]);
    hd_doubts_clear(&source->doubts);
    hd_notes_clear(&source->steps);
}

void hd_map_free(hd_map *map)
{
    if (!map || atomic_fetch_sub(&map->owners, 1) > 1)
        return;
    hd_source_clear(&map->source);
    free(map->z);
    free(map);
}

static bool copy_text(char **copy, const char *text)
{
    *copy = text ? hd_strdup(text) : NULL;
    return *copy || !text;
}

hd_status hd_source_inherit(hd_job *job, const hd_source *source, hd_source *heir)
{
    memcpy(heir->sha256, source->sha256, sizeof heir->sha256);
    heir->format = source->format;
    memcpy(heir->reader, source->reader, sizeof heir->reader);
    heir->profile = source->profile;
    heir->z_unit = source->z_unit;
    heir->read_seconds = source->read_seconds;
    hd_doubts_add_all(&heir->doubts, &job->doubts);
    hd_notes_append_all(&heir->steps, &job->steps);
    bool done = copy_text(&heir->file, source->file) &&
                copy_text(&heir->channel, source->channel) &&
                copy_text(&heir->instrument, source->instrument) &&
                copy_text(&heir->operator_name, source->operator_name) &&
                copy_text(&heir->date, source->date) && copy_text(&heir->comment, source->comment);
    for (size_t i = 0; i < HD_ORIGIN_FIELDS && done; i++)
        done = copy_text(&heir->origin[i], source->origin[i]);
    return done && !heir->doubts.sentences.failed && !heir->steps.failed ? HD_OK
                                                                         : hd_no_memory(job);
}

void hd_map_flip_rows(hd_map *map)
{
    for (size_t row = 0; row < map->ny / 2; row++) {
        double *restrict top = map->z + row * map->nx;
        double *restrict bottom = map->z + (map->ny - 1 - row) * map->nx;
#pragma omp simd
        for (size_t x = 0; x < map->nx; x++) {
            double z = top[x];
            top[x] = bottom[x];
            bottom[x] = z;
        }
    }
}

hd_range hd_map_range(const hd_job *job, const hd_map *map)
{
    size_t n = hd_map_points(map), first = 0;
    while (first < n && isnan(map->z[first]))
        first++;
    if (first == n)
        return (hd_range){0, NAN, NAN, NAN};

    /* Summing about one of the heights keeps the digits that a large offset would take. */
    double origin = map->z[first];
    hd_height_sums parts[HD_PARTS];
#pragma omp parallel for num_threads(hd_threads_for(job, n))
    for (size_t k = 0; k < HD_PARTS; k++)
        parts[k] = hd_tally_of(map->z + hd_part(n, k), hd_part(n, k + 1) - hd_part(n, k), origin);
    hd_range range = {0, origin, origin, 0};
    double sum = 0;
    for (size_t k = 0; k < HD_PARTS; k++) {
        range.measured += (size_t)parts[k].count;
        range.min = fmin(range.min, parts[k].min);
        range.max = fmax(range.max, parts[k].max);
        sum += parts[k].sum;
    }
    HD_ASSERT(range.measured > 0 && range.measured <= n);
    range.mean = origin + sum / (double)range.measured;
    return range;
}

#include "support/support.h"

#include <stdio.h>

hd_error test_error;
static hd_job the_job;
hd_job *const job = &the_job;

__attribute__((constructor)) void fresh_job(void)
{
    hd_job_end(job, HD_OK);
    the_job = hd_job_start(2, &test_error);
}

void stop_test(const char *file, int line, const char *format, ...)
{
    char message[2048];
    va_list arguments;
    va_start(arguments, format);
    hd_vformat(message, sizeof message, format, arguments);
    va_end(arguments);
    _assert_true(0, message, file, line);
    abort();
}

void check_failure(hd_status got, hd_status status, const char *words, const char *file, int line)
{
    if (got != status || !strstr(test_error.message, words))
        stop_test(file, line, "expected status %d with \"%s\", got %d with \"%s\"", status, words,
                  got, test_error.message);
}

void check_near(double got, double expected, double absolute, double relative, const char *what,
                const char *file, int line)
{
    if (got == expected || (isnan(got) && isnan(expected)))
        return;
    if (!isfinite(expected) || !(fabs(got - expected) <= absolute + relative * fabs(expected)))
        stop_test(file, line, "%s is %.17g, not %.17g", what, got, expected);
}

bool has_note(const hd_notes *notes, const char *words)
{
    for (size_t i = 0; i < notes->count; i++)
        if (strstr(notes->items[i], words))
            return true;
    return false;
}

/* SplitMix64. */
double random_uniform(test_random *random)
{
    uint64_t x = random->state += 0x9E3779B97F4A7C15u;
    x = (x ^ x >> 30) * 0xBF58476D1CE4E5B9u;
    x = (x ^ x >> 27) * 0x94D049BB133111EBu;
    return (double)((x ^ x >> 31) >> 11) * 0x1p-53;
}

double random_normal(test_random *random)
{
    double radius = sqrt(-2 * log(1 - random_uniform(random)));
    return radius * cos(2 * M_PI * random_uniform(random));
}

size_t random_below(test_random *random, size_t n)
{
    return (size_t)(random_uniform(random) * (double)n);
}

hd_map *new_map(size_t nx, size_t ny, double dx, double dy)
{
    hd_map *map;
    assert_ok(hd_map_new(job, nx, ny, dx, dy, &map));
    memset(map->z, 0, nx * ny * sizeof *map->z);
    return map;
}

static void punch_holes(hd_map *map, test_random *random)
{
    size_t nx = map->nx, ny = map->ny;
    for (size_t k = random_below(random, nx * ny / 8 + 1); k > 0; k--)
        map->z[random_below(random, nx * ny)] = NAN;
    for (size_t k = random_below(random, 4); k > 0; k--) {
        size_t x0 = random_below(random, nx), width = 1 + random_below(random, nx / 3 + 1);
        size_t y0 = random_below(random, ny), height = 1 + random_below(random, ny / 3 + 1);
        for (size_t y = y0; y < y0 + height && y < ny; y++)
            for (size_t x = x0; x < x0 + width && x < nx; x++)
                map->z[y * nx + x] = NAN;
    }
}

hd_map *random_map(uint64_t seed, size_t largest, unsigned flags)
{
    test_random random = {seed};
    size_t nx = 2 + random_below(&random, largest - 1), ny = 2 + random_below(&random, largest - 1);
    if (nx == ny)
        nx = nx > 2 ? nx - 1 : 3;
    /* Powers of two keep ties exact, and half the maps have dy = 2 dx, where slopes tie too. */
    double dx = 0x1p-20, dy = seed % 2 ? 2 * dx : dx * (0.4 + 0.5 * random_uniform(&random));
    hd_map *map = new_map(nx, ny, dx, dy);
    double *z = map->z;
    for (size_t i = 0; i < nx * ny; i++)
        z[i] = random_normal(&random);
    for (size_t rounds = random_below(&random, 3); rounds > 0; rounds--)
        for (size_t i = 0; i + nx + 1 < nx * ny; i++)
            z[i] = (z[i] + z[i + 1] + z[i + nx] + z[i + nx + 1]) / 2.5;
    double levels = 1 + (double)random_below(&random, 4);
    for (size_t i = 0; i < nx * ny; i++)
        z[i] = (flags & RANDOM_TIES ? round(z[i] * levels) : z[i]) * 0x1p-20;
    if (flags & RANDOM_HOLES) {
        size_t kept = random_below(&random, nx * ny);
        double height = z[kept];
        punch_holes(map, &random);
        z[kept] = height;
    }
    return map;
}

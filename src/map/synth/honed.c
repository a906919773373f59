/* Two families of straight grooves, cut into a plateau at height 0. */
#include "base/memory.h"
#include "map/synth/kinds.h"
#include "map/synth/random.h"

/* A cross-section has this many samples to the map's coarser spacing. */
enum { OVERSAMPLING = 8 };

/* The cross-section of a family, at u = x * per_x + y * per_y + offset, in samples. */
typedef struct {
    double per_x, per_y, offset;
    double *z;
    size_t length;
} family;

static family plan_family(const hd_map *map, double degrees)
{
    double step = hd_coarser_spacing(map) / OVERSAMPLING, angle = degrees * M_PI / 180;
    family f = {.per_x = -sin(angle) / step, .per_y = cos(angle) / step};
    double along_x = f.per_x * (double)(map->nx - 1) * map->dx;
    f.offset = fmax(-along_x, 0) + 1;
    f.length = (size_t)(fabs(along_x) + f.per_y * hd_synth_y(map, 0)) + 4;
    return f;
}

static void cut_grooves(family *f, size_t count, double amplitude, hd_random *random)
{
    double pitch = (double)f->length / (double)count;
    for (size_t i = 0; i < count; i++) {
        double centre = ((double)i + hd_draw(random, 0, 1)) * pitch;
        double size = hd_draw(random, 0, 1);
        double depth = amplitude * (0.3 + 0.7 * size * size);
        double half_width = OVERSAMPLING * (2 + 3 * size * size);
        size_t end = (size_t)fmin(centre + half_width + 1, (double)f->length);
        for (size_t k = (size_t)fmax(centre - half_width, 0); k < end; k++) {
            double u = fmin(fabs((double)k - centre) / half_width, 1);
            f->z[k] = fmin(f->z[k], -depth * (1 + cos(M_PI * u)) / 2);
        }
    }
}

static double section_at(const family *f, double x, double y)
{
    double u = x * f->per_x + y * f->per_y + f->offset;
    size_t k = (size_t)u;
    return f->z[k] + (u - (double)k) * (f->z[k + 1] - f->z[k]);
}

/* Returns the number of points that no groove touches. */
static size_t add_families(const hd_synth *synth, const family families[2])
{
    hd_map *map = synth->map;
    size_t plateau = 0;
#pragma omp parallel for reduction(+ : plateau)                                                    \
    num_threads(hd_threads_for(synth->job, hd_map_points(map)))
    for (size_t row = 0; row < map->ny; row++) {
        for (size_t column = 0; column < map->nx; column++) {
            double x = (double)column * map->dx, y = hd_synth_y(map, row);
            double a = section_at(&families[0], x, y), b = section_at(&families[1], x, y);
            map->z[row * map->nx + column] += a < b ? a : b;
            if (a == 0 && b == 0)
                plateau++;
        }
    }
    return plateau;
}

hd_status hd_add_honed(hd_synth *synth)
{
    double angle = hd_given_or(synth->options.angle, 25);
    double amplitude = hd_given_or(synth->options.amplitude, 3e-6);
    if (angle <= 0 || angle >= 90)
        return hd_fail(synth->job, HD_EINVAL,
                       "grooves at ±%g° do not cross; the angle must lie between 0 and 90", angle);
    family families[2] = {plan_family(synth->map, angle), plan_family(synth->map, -angle)};
    double across = (double)families[0].length / OVERSAMPLING, most = floor(across / 10);
    double count = hd_given_or(synth->options.count, ceil(across / 45));
    if (count > most)
        return hd_fail(synth->job, HD_EINVAL,
                       "%zu × %zu points hold at most %.0f grooves each way, not %.0f",
                       synth->map->nx, synth->map->ny, most, count);
    double *sections = hd_alloc_zero(families[0].length + families[1].length, sizeof *sections);
    if (!sections)
        return hd_no_memory(synth->job);
    hd_random random = hd_random_start(synth->options.seed, HD_STREAM_SHAPES);
    for (size_t k = 0; k < 2; k++) {
        families[k].z = sections + k * families[0].length;
        cut_grooves(&families[k], (size_t)count, amplitude, &random);
    }
    double plateau = (double)add_families(synth, families) / (double)hd_map_points(synth->map);
    free(sections);
    synth->options.noise = hd_given_or(synth->options.noise, 0.02 * amplitude);
    hd_tell(synth,
            "a plateau at height 0 over %.1f %% of the area; %.0f grooves at %g° and as many at "
            "%g° to the x axis, which cross at %g° and are %s to %s deep.",
            100 * plateau, count, angle, -angle, 2 * angle, HD_LENGTH(0.3 * amplitude),
            HD_LENGTH(amplitude));
    return HD_OK;
}

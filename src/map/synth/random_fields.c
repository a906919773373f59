/* Random surfaces, scaled so that their Sq is exact. */
#include "base/memory.h"
#include "map/synth/kinds.h"
#include "map/synth/random.h"

/* Adds `field` to the map with mean 0 and the Sq asked for. */
static hd_status add_scaled(hd_synth *synth, hd_map *field)
{
    size_t n = hd_map_points(field);
    if (n < 2)
        return hd_fail(synth->job, HD_EINVAL, "a single point has no Sq");
    double mean = hd_map_range(synth->job, field).mean, parts[HD_PARTS] = {0}, sum = 0;
#pragma omp parallel for num_threads(hd_threads_for(synth->job, n))
    for (size_t k = 0; k < HD_PARTS; k++) {
        double part = 0;
        for (size_t i = hd_part(n, k), end = hd_part(n, k + 1); i < end; i++)
            part += (field->z[i] - mean) * (field->z[i] - mean);
        parts[k] = part;
    }
    for (size_t k = 0; k < HD_PARTS; k++)
        sum += parts[k];
    double sq = hd_given_or(synth->options.sq, 1e-6), scale = sq / sqrt(sum / (double)n);
#pragma omp parallel for num_threads(hd_threads_for(synth->job, n))
    for (size_t i = 0; i < n; i++)
        synth->map->z[i] += scale * (field->z[i] - mean);
    hd_tell(synth, "Sq is %s with --form none --s-filter none.", HD_LENGTH(sq));
    return HD_OK;
}

static hd_status new_field(const hd_synth *synth, size_t nx, size_t ny, hd_map **out)
{
    return hd_map_new(synth->job, nx, ny, 1, 1, out);
}

static hd_status new_white_field(const hd_synth *synth, size_t nx, size_t ny, hd_map **out)
{
    hd_status status = new_field(synth, nx, ny, out);
    if (status != HD_OK)
        return status;
    hd_random random = hd_random_start(synth->options.seed, HD_STREAM_FIELD);
    double *z = (*out)->z;
#pragma omp parallel for num_threads(hd_threads_for(synth->job, nx *ny))
    for (size_t i = 0; i < nx * ny; i++)
        z[i] = hd_normal_at(random, i);
    return HD_OK;
}

hd_status hd_add_white_noise(hd_synth *synth)
{
    hd_map *field = NULL;
    hd_status status = new_white_field(synth, synth->map->nx, synth->map->ny, &field);
    if (status == HD_OK)
        status = add_scaled(synth, field);
    hd_map_free(field);
    return status;
}

/* The Gaussian surface is a sum of Gaussian bells with random heights, on a lattice as wide as
   their standard deviation s. Its autocorrelation is exp(-(lag / 2s)^2) everywhere, to 1e-4; it
   does not repeat, and its cost does not grow with the correlation length. */
enum { TAPS = 10 };

/* The weights of the lattice points from `first` on, at one point of the map. */
typedef struct {
    size_t first;
    double weight[TAPS];
} stencil;

/* Returns the number of lattice points that the n stencils use. */
static size_t plan_axis(size_t n, double spacing, double correlation, stencil *stencils)
{
    double step = spacing * 2 * sqrt(log(5)) / correlation;
    for (size_t i = 0; i < n; i++) {
        double u = (double)i * step;
        stencils[i].first = (size_t)u;
        for (int k = 0; k < TAPS; k++) {
            double offset = u - floor(u) + (TAPS - 2) / 2.0 - k;
            stencils[i].weight[k] = exp(-offset * offset / 2);
        }
    }
    return (size_t)((double)(n - 1) * step) + TAPS;
}

static void spread_rows(const hd_job *job, const hd_map *from, const stencil *stencils, hd_map *to)
{
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(to)))
    for (size_t row = 0; row < to->ny; row++) {
        for (size_t x = 0; x < to->nx; x++) {
            const double *lattice = from->z + row * from->nx + stencils[x].first;
            double sum = 0;
            for (int k = 0; k < TAPS; k++)
                sum += stencils[x].weight[k] * lattice[k];
            to->z[row * to->nx + x] = sum;
        }
    }
}

static void spread_columns(const hd_job *job, const hd_map *from, const stencil *stencils,
                           hd_map *to)
{
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(to)))
    for (size_t row = 0; row < to->ny; row++) {
        const double *lattice = from->z + stencils[row].first * from->nx;
        for (size_t x = 0; x < to->nx; x++) {
            double sum = 0;
            for (size_t k = 0; k < TAPS; k++)
                sum += stencils[row].weight[k] * lattice[k * from->nx + x];
            to->z[row * to->nx + x] = sum;
        }
    }
}

static hd_status add_correlated(hd_synth *synth, const double length[2])
{
    size_t nx = synth->map->nx, ny = synth->map->ny;
    stencil *stencils = hd_alloc(nx + ny, sizeof *stencils);
    if (!stencils)
        return hd_no_memory(synth->job);
    size_t columns = plan_axis(nx, synth->map->dx, length[0], stencils);
    size_t rows = plan_axis(ny, synth->map->dy, length[1], stencils + nx);
    hd_map *lattice = NULL, *wide = NULL, *field = NULL;
    hd_status status = new_white_field(synth, columns, rows, &lattice);
    if (status == HD_OK)
        status = new_field(synth, nx, rows, &wide);
    if (status == HD_OK)
        status = new_field(synth, nx, ny, &field);
    if (status == HD_OK) {
        spread_rows(synth->job, lattice, stencils, wide);
        spread_columns(synth->job, wide, stencils + nx, field);
        status = add_scaled(synth, field);
    }
    hd_map_free(lattice);
    hd_map_free(wide);
    hd_map_free(field);
    free(stencils);
    return status;
}

hd_status hd_add_gaussian(hd_synth *synth)
{
    const hd_map *map = synth->map;
    const double spacing[2] = {map->dx, map->dy}, points[2] = {(double)map->nx, (double)map->ny};
    double length[2];
    for (int k = 0; k < 2; k++) {
        length[k] = hd_given_or(synth->options.correlation[k], 10 * hd_coarser_spacing(map));
        if (points[k] > 1 && (length[k] < 1.999 * spacing[k] || length[k] > points[k] * spacing[k]))
            return hd_fail(synth->job, HD_EINVAL,
                           "a correlation length of %s in %c must lie between two spacings, %s, "
                           "and the map's side, %s",
                           HD_LENGTH(length[k]), "xy"[k], HD_LENGTH(2 * spacing[k]),
                           HD_LENGTH(points[k] * spacing[k]));
    }
    hd_status status = add_correlated(synth, length);
    hd_tell(synth, " On average over seeds, the autocorrelation falls to 0.2 at %s in x",
            HD_LENGTH(length[0]));
    if (map->ny > 1)
        hd_tell(synth, " and %s in y", HD_LENGTH(length[1]));
    hd_tell(synth, ".");
    return status;
}

#include <string.h>

#include "base/memory.h"
#include "map/synth/artefacts.h"
#include "map/synth/kinds.h"
#include "map/synth/random.h"

static const hd_synth_kind kinds[] = {
    {"grinding-wheel", "faceted grains of differing heights in a bond, under noise",
     "count, amplitude", 2e-6, hd_add_grinding_wheel},
    {"anodised", "deep isolated pores among shallow connected crystal boundaries",
     "count, amplitude", 1e-6, hd_add_anodised},
    {"honed", "a plateau with cross-hatched grooves", "count, amplitude, angle", 2e-6,
     hd_add_honed},
    {"gaussian", "random heights with a Gaussian distribution and autocorrelation",
     "sq, correlation-length", 1e-6, hd_add_gaussian},
    {"white-noise", "independent Gaussian heights", "sq", 1e-6, hd_add_white_noise},
    {"egg-crate", "the product of a sine in x and a sine in y", "amplitude, wavelength", 1e-6,
     hd_add_egg_crate},
    {"sine", "a plane wave that travels at an angle", "amplitude, wavelength, angle", 1e-6,
     hd_add_sine},
    {"domes", "paraboloid hills on rectangles of growing size", "wavelength, radius", 1e-6,
     hd_add_domes},
    {"dimples", "domes upside down", "wavelength, radius", 1e-6, hd_add_dimples},
    {"two-process",
     "falling heights of a Gaussian plateau (Spq is sq) and dales (Svq is amplitude)",
     "sq, amplitude", 1e-6, hd_add_two_process},
    {"spikes", "single raised points along a diagonal", "count, amplitude", 1e-6, hd_add_spikes},
    {"blemishes", "a row of paraboloid recessions and raisings on a plane",
     "count, amplitude, radius", 1e-6, hd_add_blemishes},
    {"ramp", "a plane that rises by the amplitude over the map's width", "amplitude, angle", 1e-6,
     hd_add_ramp},
    {"paraboloid", "a convex paraboloid", "radius", 1e-6, hd_add_paraboloid},
    {"sphere", "the top of a sphere", "radius", 1e-6, hd_add_sphere},
    {"cylinder", "the top of a cylinder whose axis lies at an angle", "radius, angle", 1e-6,
     hd_add_cylinder},
    {"flat", "an optical flat under noise, bowed by the amplitude", "amplitude", 1e-6, hd_add_flat},
    {"step", "the groove of a step-height standard", "amplitude, angle", 1e-6, hd_add_step},
    {"cross-grating", "square pits on a grid", "amplitude, wavelength, angle", 1e-6,
     hd_add_cross_grating},
};

const hd_synth_kind *hd_synth_kind_at(size_t index)
{
    return index < HD_COUNT(kinds) ? &kinds[index] : NULL;
}

static hd_status find_kind(hd_job *job, const char *name, const hd_synth_kind **out)
{
    char known[512] = "";
    for (size_t i = 0; i < HD_COUNT(kinds); i++) {
        if (hd_same_word(name, kinds[i].name)) {
            *out = &kinds[i];
            return HD_OK;
        }
        size_t used = strlen(known);
        hd_format(known + used, sizeof known - used, "%s%s", i ? ", " : "", kinds[i].name);
    }
    return hd_fail(job, HD_EINVAL, "there is no kind of surface '%.200s'; the kinds are %s", name,
                   known);
}

/* A setting that had no effect would leave the user with a wrong idea of the truth. */
static hd_status refuse_unused(hd_job *job, const hd_synth_kind *kind, const hd_synth_options *o)
{
    const struct {
        const char *name;
        double value;
    } given[] = {{"count", o->count},
                 {"amplitude", o->amplitude},
                 {"sq", o->sq},
                 {"angle", o->angle},
                 {"radius", o->radius},
                 {"wavelength", o->wavelength[0]},
                 {"correlation-length", o->correlation[0]}};
    for (size_t i = 0; i < HD_COUNT(given); i++)
        if (!isnan(given[i].value) && !strstr(kind->takes, given[i].name))
            return hd_fail(job, HD_EINVAL, "it has no %s; it takes size, spacing, seed, noise, %s",
                           given[i].name, kind->takes);
    return HD_OK;
}

bool hd_noise_within(hd_synth *synth, double safe)
{
    synth->options.noise = hd_given_or(synth->options.noise, safe);
    if (synth->options.noise <= safe * (1 + 1e-9))
        return true;
    hd_tell(synth, " Noise above %s may add features that pruning keeps.", HD_LENGTH(safe));
    return false;
}

void hd_add_function(const hd_synth *synth, double (*height)(const void *shape, double x, double y),
                     const void *shape)
{
    hd_map *map = synth->map;
#pragma omp parallel for num_threads(hd_threads_for(synth->job, hd_map_points(map)))
    for (size_t row = 0; row < map->ny; row++)
        for (size_t column = 0; column < map->nx; column++)
            map->z[row * map->nx + column] +=
                height(shape, (double)column * map->dx, hd_synth_y(map, row));
}

static void add_noise(hd_synth *synth)
{
    double sq = synth->options.noise, *z = synth->map->z;
    if (!(sq > 0))
        return;
    hd_random random = hd_random_start(synth->options.seed, HD_STREAM_NOISE);
    size_t n = hd_map_points(synth->map);
#pragma omp parallel for num_threads(hd_threads_for(synth->job, n))
    for (size_t i = 0; i < n; i++)
        z[i] += sq * hd_normal_at(random, i);
    hd_tell(synth, " White noise of Sq %s is added.", HD_LENGTH(sq));
}

static hd_status add_kind(hd_job *job, const hd_synth_kind *kind, const hd_synth_options *options,
                          hd_map *map)
{
    hd_synth synth = {job, map, *options, {0}};
    if (map->source.comment)
        hd_tell(&synth, "%s ", map->source.comment);
    hd_tell(&synth, "Synthetic %s, seed %llu: ", kind->name, (unsigned long long)options->seed);
    hd_status status = refuse_unused(job, kind, options);
    if (status == HD_OK)
        status = kind->add(&synth);
    if (status == HD_OK)
        add_noise(&synth);
    free(map->source.comment);
    map->source.comment = synth.truth.data;
    if (status == HD_OK && synth.truth.failed)
        return hd_no_memory(job);
    return hd_blame(job, status, kind->name);
}

hd_status hd_synth_add(hd_job *job, const char *kind, const hd_synth_options *options, hd_map *map)
{
    const hd_synth_kind *row = NULL;
    hd_status status = find_kind(job, kind, &row);
    return status == HD_OK ? add_kind(job, row, options, map) : status;
}

hd_status hd_synth_map(hd_job *job, const char *kind, const hd_synth_options *options, hd_map **out)
{
    const hd_synth_kind *row = NULL;
    hd_status status = find_kind(job, kind, &row);
    if (status != HD_OK)
        return status;
    double dx = hd_given_or(options->dx, row->spacing);
    double dy = options->ny == 1 ? dx : hd_given_or(options->dy, dx);
    hd_map *map = NULL;
    status = hd_map_new(job, options->nx, options->ny, dx, dy, &map);
    if (status != HD_OK)
        return status;
    memset(map->z, 0, hd_map_points(map) * sizeof *map->z);
    map->source.format = "synth";
    status = add_kind(job, row, options, map);
    if (status == HD_OK)
        *out = map;
    else
        hd_map_free(map);
    return status;
}

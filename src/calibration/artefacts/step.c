/* Step height by ISO 5436-1. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "calibration/artefacts/artefacts.h"
#include "calibration/artefacts/groove.h"
#include "filter/form.h"

enum { LEFT, FLOOR, RIGHT, REGIONS };
enum { ZONES = 6, BLOCKS = 10, LEAST_WIDTH = 9 }; /* zones of a region; blocks of profiles */

/* Each region's ends, in widths from the middle. */
static const double ENDS[REGIONS][2] = {{-1.5, -5.0 / 6}, {-1.0 / 6, 1.0 / 6}, {5.0 / 6, 1.5}};

typedef struct {
    double n, x, z, xx, xz;
} sums;

/* z = slope x + level, with one level for the lands and one for the floor. */
typedef struct {
    sums regions[REGIONS];
    bool usable;
    double slope, lands, floor;
} profile;

typedef struct {
    const hd_map *map;
    hd_groove groove;
    hd_direction across, along;
    profile *profiles;
    size_t count;
} step;

typedef struct {
    profile *profile;
    int region, zone;
    double x;
} place;

static bool locate(const step *s, size_t point, place *out)
{
    double x = (hd_along(&s->across, s->map, point) - s->groove.middle) / s->groove.width;
    int region = x < -0.5 ? LEFT : x > 0.5 ? RIGHT : FLOOR;
    double share = (x - ENDS[region][0]) / (ENDS[region][1] - ENDS[region][0]);
    if (share < 0 || share > 1 || isnan(s->map->z[point]))
        return false;
    size_t index = (size_t)(hd_along(&s->along, s->map, point) / s->along.spacing + 0.5);
    *out = (place){&s->profiles[index], region, (int)fmin(share * ZONES, ZONES - 1), x};
    return true;
}

/* A profile counts if it has half as many points in each region as a whole one. */
static void fit_profile(profile *p, double points_per_width)
{
    for (int region = 0; region < REGIONS; region++)
        if (p->regions[region].n < points_per_width * (ENDS[region][1] - ENDS[region][0]) / 2)
            return;
    const sums *l = &p->regions[LEFT], *r = &p->regions[RIGHT], *f = &p->regions[FLOOR];
    sums lands = {l->n + r->n, l->x + r->x, l->z + r->z, l->xx + r->xx, l->xz + r->xz};
    p->slope = (lands.xz - lands.x * lands.z / lands.n + f->xz - f->x * f->z / f->n) /
               (lands.xx - lands.x * lands.x / lands.n + f->xx - f->x * f->x / f->n);
    p->lands = (lands.z - p->slope * lands.x) / lands.n;
    p->floor = (f->z - p->slope * f->x) / f->n;
    p->usable = true;
}

static size_t fit_profiles(const step *s)
{
    place at;
    for (size_t i = 0; i < hd_map_points(s->map); i++) {
        if (!locate(s, i, &at))
            continue;
        sums *t = &at.profile->regions[at.region];
        double z = s->map->z[i];
        *t = (sums){t->n + 1, t->x + at.x, t->z + z, t->xx + at.x * at.x, t->xz + at.x * z};
    }
    size_t usable = 0;
    double points_per_width = s->groove.width * s->along.spacing / (s->map->dx * s->map->dy);
    for (size_t k = 0; k < s->count; k++) {
        fit_profile(&s->profiles[k], points_per_width);
        usable += s->profiles[k].usable;
    }
    return usable;
}

typedef struct {
    double depth;          /* negative for a ridge */
    double standard, form; /* uncertainties: from scatter, and from uneven lands and floor */
    double residual;       /* root mean square, about a step of that one depth */
    bool is_level;
} fit;

/* Blocks of neighbouring profiles show what varies along the groove. */
static fit average_profiles(const step *s, size_t usable)
{
    size_t blocks = usable < BLOCKS ? usable : BLOCKS, seen = 0;
    double totals[BLOCKS] = {0}, counts[BLOCKS] = {0}, squares = 0;
    fit f = {0};
    for (const profile *p = s->profiles; p < s->profiles + s->count; p++) {
        if (!p->usable)
            continue;
        size_t block = seen++ * blocks / usable;
        totals[block] += p->lands - p->floor;
        counts[block]++;
        f.depth += (p->lands - p->floor) / (double)usable;
    }
    for (size_t b = 0; b < blocks; b++)
        squares += pow(totals[b] / counts[b] - f.depth, 2);
    f.standard = blocks > 1 ? sqrt(squares / (double)(blocks * (blocks - 1))) : 0;
    return f;
}

/* The floor is held tighter than the lands, to tell it from a round one. A bow biases the depth
   by a few times the unevenness that it leaves, so what noise does not explain counts double. */
static void judge_form(sums zones[REGIONS][ZONES], fit *f)
{
    double excess = 0;
    f->is_level = true;
    for (int k = 0; k < REGIONS * ZONES; k++) {
        const sums *zone = &zones[k / ZONES][k % ZONES];
        if (zone->n == 0)
            continue;
        double mean = zone->z / zone->n, noise = f->residual / sqrt(zone->n);
        double allowed = (k / ZONES == FLOOR ? 0.01 : 0.03) * fabs(f->depth) + 1e-9;
        f->is_level = f->is_level && fabs(mean) < allowed + 4 * noise;
        excess += (mean * mean - 2 * noise * noise) / (REGIONS * ZONES);
    }
    f->form = 2 * sqrt(fmax(excess, 0));
}

static void judge_residuals(const step *s, fit *f)
{
    sums zones[REGIONS][ZONES] = {0};
    double points[2] = {0, 0}, squares = 0;
    place at;
    for (size_t i = 0; i < hd_map_points(s->map); i++) {
        if (!locate(s, i, &at) || !at.profile->usable)
            continue;
        double residual = s->map->z[i] - at.profile->slope * at.x - at.profile->lands +
                          (at.region == FLOOR ? f->depth : 0);
        zones[at.region][at.zone].n++;
        zones[at.region][at.zone].z += residual;
        points[at.region == FLOOR]++;
        squares += residual * residual;
    }
    f->residual = sqrt(squares / (points[0] + points[1]));
    f->standard = fmax(f->standard, f->residual * sqrt(1 / points[0] + 1 / points[1]));
    judge_form(zones, f);
}

static hd_status no_step(hd_job *job, const char *cause)
{
    return hd_fail(job, HD_EUNDEFINED,
                   "no step was found: %s. It must be one straight groove or ridge with a level "
                   "floor, and a land as wide as itself on each side; choose one of several with "
                   "--crop",
                   cause);
}

static hd_status judge_step(hd_job *job, const step *s, fit *f)
{
    if (s->groove.width < (LEAST_WIDTH - 0.5) * s->across.spacing)
        return no_step(job, "nothing stands out that is 9 points wide");
    size_t usable = fit_profiles(s);
    if (usable == 0)
        return no_step(job, "no profile has a floor between two lands");
    *f = average_profiles(s, usable);
    judge_residuals(s, f);
    if (!(fabs(f->depth) > fmax(fmax(4 * f->residual, 20 * f->standard), 1e-12)))
        return no_step(job, "nothing stands clear of the texture and noise");
    if (!f->is_level)
        return no_step(job, "the floor or the lands are not level");
    hd_record_method(job, "A %s %s wide, crossed at %.1f° by %zu profile%s.",
                     f->depth > 0 ? "groove" : "ridge", hd_length_shown(s->groove.width).text,
                     remainder(s->groove.radians * 180 / M_PI, 180) + 0.0, usable,
                     usable > 1 ? "s" : "");
    double reach = fmin(s->groove.middle, s->across.length - s->groove.middle);
    if (reach + s->across.spacing < 1.5 * s->groove.width)
        hd_warn(job, HD_DOUBT_CALIBRATION_QUALITY,
                "The field cuts a land short of the length that ISO 5436-1 asks for.");
    return HD_OK;
}

static hd_status measure_step(hd_job *job, hd_map *map, fit *f)
{
    step s = {.map = map};
    hd_status status = hd_remove_polynomial(job, map, 1);
    if (status == HD_OK)
        status = hd_find_groove(job, map, &s.groove);
    if (status != HD_OK)
        return status;
    s.across = hd_direction_in(map, s.groove.radians);
    s.along = hd_direction_in(map, s.groove.radians + M_PI / 2);
    s.count = (size_t)(s.along.length / s.along.spacing) + 2;
    s.profiles = hd_alloc_zero(s.count, sizeof *s.profiles);
    status = s.profiles ? judge_step(job, &s, f) : hd_no_memory(job);
    free(s.profiles);
    return status;
}

hd_status hd_find_step(hd_job *job, const hd_measurements *m, hd_calibration *out)
{
    double certified = m->options->certified[0], mean = 0, spread = 0, variance = 0, form = 0;
    if (certified != m->options->certified[1])
        return hd_fail(job, HD_EINVAL, "a step has one certified height, not two");
    hd_record_method(job,
                     "ISO 5436-1: parallel lines fitted to the lands and the middle third of the "
                     "floor, in each profile; no filter.");
    for (size_t k = 0; k < m->count; k++) {
        fit f = {0};
        hd_status status = measure_step(job, m->maps[k], &f);
        double height = fabs(f.depth), expected = certified > 0 ? certified : k ? mean : height;
        if (status == HD_OK && fabs(height / expected - 1) > HD_MOST_SCALE_ERROR)
            status = hd_fail(job, HD_EUNDEFINED,
                             "the step is %s high, too far from %s to be the same artefact",
                             hd_length_shown(height).text, hd_length_shown(expected).text);
        if (status != HD_OK)
            return hd_blame(job, status, m->names[k]);
        double change = height - mean;
        mean += change / (double)(k + 1);
        spread += change * (height - mean);
        variance += f.standard * f.standard;
        form = fmax(form, f.form);
    }
    double n = (double)m->count;
    hd_set_finding(out, HD_STEP_INDICATED, mean,
                   hypot(form, sqrt(fmax(variance / n, n > 1 ? spread / (n - 1) : 0) / n)));
    if (certified > 0)
        hd_set_finding(out, HD_STEP_CERTIFIED, certified, m->options->certified_standard);
    else
        hd_warn(job, HD_DOUBT_CALIBRATION_QUALITY,
                "Without --certified, this step does not calibrate the height scale.");
    return HD_OK;
}

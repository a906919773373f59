/* A form is given by a point on it, a frame there, and its curvature k, not by a centre and a
   radius. The problem then stays well conditioned for small arcs, and passes through the plane.
   With u across the axis, t along it and n normal, a point's distance d solves
   d - k d^2 / 2 = n - k (u^2 + n^2) / 2; a sphere adds t^2 to u^2. Gauss-Newton steps start from
   the best paraboloid. */
#include "filter/level/shape.h"

#include <math.h>

#include "filter/level/normal_equations.h"

enum { ACROSS, ALONG, NORMAL };
enum { SHIFT, ROLL, PITCH, BEND, SPIN };
enum { MAX_STEPS = 100, MAX_HALVINGS = 8, SAMPLE_POINTS = 20000 };

/* The points, centred and scaled to an rms distance of 1 from their centroid in x and y. */
typedef struct {
    const hd_map *map;
    double centre[3], scale;
    double narrowest; /* the least scaled variance of x and y, over all directions */
    size_t step;      /* a fit uses every step-th point */
    int threads;
    const hd_job *job;
} cloud;

typedef struct {
    double origin[3], frame[3][3];
    double k; /* positive if concave */
    bool sphere;
} form;

typedef struct {
    hd_normal_equations system;
    double squares, count, beyond_equator;
} sums;

typedef void observer(const form *f, const double point[3], sums *to);

static bool is_profile(const hd_map *map)
{
    return map->nx == 1 || map->ny == 1;
}

/* A single column is laid along x too, so that a profile's y is exactly 0. */
static void locate(const cloud *c, size_t i, double point[3])
{
    double x = hd_map_x(c->map, i), y = hd_map_y(c->map, i);
    bool column = c->map->nx == 1;
    point[0] = ((column ? y : x) - c->centre[0]) * c->scale;
    point[1] = ((column ? x : y) - c->centre[1]) * c->scale;
    point[2] = (c->map->z[i] - c->centre[2]) * c->scale;
}

static void add_sums(sums *total, const sums *part)
{
    for (int i = 0; i < HD_UNKNOWNS; i++) {
        for (int j = i; j < HD_UNKNOWNS; j++)
            total->system.a[i][j] += part->system.a[i][j];
        total->system.b[i] += part->system.b[i];
    }
    total->squares += part->squares;
    total->count += part->count;
    total->beyond_equator += part->beyond_equator;
}

static sums sum_over(const cloud *c, const form *f, observer *observe)
{
    enum { PARTS = 32 }; /* fixed, so that rounding does not depend on the threads */
    size_t used = (hd_map_points(c->map) + c->step - 1) / c->step;
    sums parts[PARTS], total = {0};
#pragma omp parallel for num_threads(c->step > 1 ? 1 : c->threads) schedule(dynamic)
    for (size_t k = 0; k < PARTS; k++) {
        sums part = {0};
        size_t end = hd_is_cancelled(c->job) ? 0 : hd_part(used, (k + 1) * (HD_PARTS / PARTS));
        for (size_t i = hd_part(used, k * (HD_PARTS / PARTS)); i < end; i++) {
            double point[3];
            locate(c, i * c->step, point);
            if (!isnan(point[2])) {
                observe(f, point, &part);
                part.count++;
            }
        }
        parts[k] = part;
    }
    for (size_t k = 0; k < PARTS; k++)
        add_sums(&total, &parts[k]);
    return total;
}

static void solve(sums *total)
{
    hd_solve_normal_equations(&total->system, 1e-14 * total->count);
}

static void observe_paraboloid(const form *f, const double point[3], sums *to)
{
    (void)f;
    double x = point[0], y = point[1];
    hd_add_observation(&to->system, (double[]){1, x, y, x * x, x * y, y * y}, point[2]);
}

typedef struct {
    double at[3];    /* in the form's frame */
    double square;   /* of the distance from the origin, or for a cylinder from its line there */
    double radial;   /* the distance from the centre or axis, in radii */
    double distance; /* from the form */
} position;

static inline position place(const form *f, const double point[3])
{
    position p = {0};
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            p.at[i] += f->frame[i][j] * (point[j] - f->origin[j]);
    p.square = p.at[ACROSS] * p.at[ACROSS] + p.at[NORMAL] * p.at[NORMAL] +
               (f->sphere ? p.at[ALONG] * p.at[ALONG] : 0);
    double power = p.at[NORMAL] - f->k * p.square / 2;
    p.radial = sqrt(fmax(1 - 2 * f->k * power, 1e-12));
    p.distance = 2 * power / (1 + p.radial);
    return p;
}

/* The unknown SPIN is the turn about the normal times k, which keeps its column in scale. */
static void observe_distance(const form *f, const double point[3], sums *to)
{
    position p = place(f, point);
    double u = p.at[ACROSS], t = p.at[ALONG], upright = 1 - f->k * p.at[NORMAL];
    double inverse = 1 / p.radial;
    double terms[HD_UNKNOWNS] = {[SHIFT] = upright * inverse,
                                 [ROLL] = u * inverse,
                                 [PITCH] = (f->sphere ? t : t * upright) * inverse,
                                 [BEND] = (p.square - p.distance * p.distance) / 2 * inverse,
                                 [SPIN] = f->sphere ? 0 : u * t * inverse};
    hd_add_observation(&to->system, terms, p.distance);
    to->squares += p.distance * p.distance;
    to->beyond_equator += upright < -0.2 ? 1 : 0;
}

/* Turns axis `a` of the frame towards axis `b`. */
static void turn(form *f, int a, int b, double angle)
{
    double c = cos(angle), s = sin(angle);
    for (int j = 0; j < 3; j++) {
        double first = f->frame[a][j], second = f->frame[b][j];
        f->frame[a][j] = c * first + s * second;
        f->frame[b][j] = c * second - s * first;
    }
}

static form moved(form f, const double *step, double share)
{
    for (int j = 0; j < 3; j++)
        f.origin[j] += share * step[SHIFT] * f.frame[NORMAL][j];
    turn(&f, ACROSS, NORMAL, share * atan(step[ROLL]));
    turn(&f, ALONG, NORMAL, share * atan(step[PITCH]));
    if (f.k != 0)
        turn(&f, ACROSS, ALONG, share * atan(step[SPIN] / f.k));
    f.k += share * step[BEND];
    return f;
}

/* Improves `f` until nothing is gained. False if it is still moving after MAX_STEPS. */
static bool refine(const cloud *c, form *f, sums *now)
{
    *now = sum_over(c, f, observe_distance);
    for (int count = 0; count < MAX_STEPS && !hd_is_cancelled(c->job); count++) {
        sums solved = *now, next;
        solve(&solved);
        double promised = 0;
        for (int i = 0; i < HD_UNKNOWNS; i++)
            promised += solved.system.b[i] * now->system.b[i];
        if (promised <= 1e-12 * now->squares)
            return true;
        form trial;
        int halvings = 0;
        do {
            if (halvings == MAX_HALVINGS)
                return true;
            trial = moved(*f, solved.system.b, ldexp(1, -halvings));
            halvings++;
            next = sum_over(c, &trial, observe_distance);
        } while (!(next.squares < now->squares));
        *f = trial;
        *now = next;
    }
    return false;
}

/* The paraboloid `p` has the coefficients of 1, x, y, x², xy and y². This is the form that touches
 * it at the centroid, and bends as it does at `angle`. */
static form touching(const double *p, double angle, bool sphere)
{
    form f = {.origin = {0, 0, p[0]}, .frame = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, .sphere = sphere};
    double c = cos(angle), s = sin(angle), slope = p[1] * c + p[2] * s;
    turn(&f, ACROSS, ALONG, angle);
    turn(&f, ALONG, NORMAL, atan(p[2] * c - p[1] * s));
    turn(&f, ACROSS, NORMAL, atan(slope * f.frame[NORMAL][2]));
    f.k =
        2 * (p[3] * c * c + p[4] * c * s + p[5] * s * s) * f.frame[NORMAL][2] / (1 + slope * slope);
    return f;
}

/* Tries both principal directions: on a narrow strip, roughness can outweigh the true one. */
static form first_guess(const cloud *sample, bool sphere)
{
    sums paraboloid = sum_over(sample, NULL, observe_paraboloid), result[2];
    solve(&paraboloid);
    const double *p = paraboloid.system.b;
    /* A form that lay in a profile's own plane would fit it perfectly. Only a frame that is exactly
       along the profile keeps rounding from turning it that way. */
    if (is_profile(sample->map))
        return touching(p, 0, sphere);
    form guess[2];
    for (int i = 0; i < 2; i++) {
        guess[i] = touching(p, atan2(p[4], p[3] - p[5]) / 2 + i * M_PI / 2, sphere);
        refine(sample, &guess[i], &result[i]);
    }
    return result[1].squares < result[0].squares ? guess[1] : guess[0];
}

static cloud make_cloud(const hd_job *job, const hd_map *map)
{
    size_t n = hd_map_points(map);
    cloud c = {.map = map, .scale = 1, .step = 1, .threads = hd_threads_for(job, n), .job = job};
    sums total = sum_over(&c, NULL, observe_paraboloid);
    const double *moments = total.system.a[0];
    c.centre[0] = moments[1] / total.count;
    c.centre[1] = moments[2] / total.count;
    c.centre[2] = total.system.b[0] / total.count;
    double xx = moments[3] / total.count - c.centre[0] * c.centre[0];
    double xy = moments[4] / total.count - c.centre[0] * c.centre[1];
    double yy = moments[5] / total.count - c.centre[1] * c.centre[1];
    c.scale = 1 / sqrt(fmax(xx + yy, map->dx * map->dy / 4));
    c.narrowest = ((xx + yy) / 2 - hypot((xx - yy) / 2, xy)) * c.scale * c.scale;
    return c;
}

/* A step without a factor in common with the width reaches all columns. */
static size_t sample_step(size_t measured, size_t nx)
{
    for (size_t step = measured / SAMPLE_POINTS + 1;; step++) {
        size_t a = step, b = nx;
        while (b > 0) {
            size_t rest = a % b;
            a = b;
            b = rest;
        }
        if (a == 1)
            return step;
    }
}

static hd_shape_fit describe(const cloud *c, const form *f, const sums *total)
{
    /* What a plane leaves of the column BEND is the form's departure from it, per curvature. */
    hd_normal_equations plane = total->system;
    hd_solve_normal_equations(&plane, 1e-14 * total->count);
    double departure = sqrt(fmax(plane.a[BEND][BEND], 0) / total->count);
    double axis = atan2(f->frame[ALONG][1], f->frame[ALONG][0]) * 180 / M_PI;
    return (hd_shape_fit){.curvature = -f->k * c->scale,
                          .axis_deg = fmod(axis + 360, 180),
                          .sag_m = fabs(f->k) * departure / c->scale,
                          .rms_m = sqrt(total->squares / total->count) / c->scale};
}

hd_status hd_remove_shape_of(hd_job *job, const hd_map *part, hd_form_shape shape, hd_map *map,
                             hd_shape_fit *fit)
{
    const char *name = shape == HD_SHAPE_SPHERE ? "sphere" : "cylinder";
    bool profile = is_profile(map), sphere = shape == HD_SHAPE_SPHERE || profile;
    size_t measured = hd_map_range(job, part).measured, needed = profile ? 3 : sphere ? 4 : 5;
    if (measured < needed)
        return hd_fail(job, HD_EUNSUPPORTED, "a %s needs at least %zu measured points", name,
                       needed);
    cloud all = make_cloud(job, part), sample = all;
    sample.step = sample_step(measured, map->nx);
    form f = first_guess(&sample, sphere);
    sums total;
    bool settled = refine(&all, &f, &total);
    if (hd_is_cancelled(job))
        return hd_checkpoint(job);
    /* Standing on its side, a form would measure the strip's width in place of its heights. */
    if (!profile && 4 * total.squares / total.count + 1e-12 > all.narrowest)
        return hd_fail(job, HD_EUNSUPPORTED,
                       "the measured area is too narrow for its roughness to fix a %s; use --form "
                       "poly:2, or take a profile with --section",
                       name);
    if (total.beyond_equator > 0 || !(f.frame[NORMAL][2] > 0) || !isfinite(total.squares))
        return hd_fail(job, HD_EUNSUPPORTED,
                       "no %s fits the heights; remove spikes, or choose another form", name);
    if (!settled)
        hd_warn(job, HD_DOUBT_FORM_UNSETTLED,
                "The fit of the %s did not settle; some form may remain.", name);
    *fit = describe(&all, &f, &total);
    all.map = map;
#pragma omp parallel for num_threads(all.threads)
    for (size_t i = 0; i < hd_map_points(map); i++) {
        double point[3];
        locate(&all, i, point);
        map->z[i] = place(&f, point).distance / all.scale;
    }
    return HD_OK;
}

hd_status hd_remove_shape(hd_job *job, hd_map *map, hd_form_shape shape, hd_shape_fit *fit)
{
    return hd_remove_shape_of(job, map, shape, map, fit);
}

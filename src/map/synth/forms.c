/* Nominal forms. The curved ones have their top, at height 0, in the middle of the map. */
#include "map/synth/kinds.h"

typedef struct {
    double x, y; /* the middle */
    double radius, cosine, sine;
    double rise; /* of a ramp, per metre */
} form;

static form form_of(const hd_synth *synth)
{
    const hd_map *map = synth->map;
    double angle = hd_given_or(synth->options.angle, map->ny == 1 ? 90 : 0) * M_PI / 180;
    form f = {.x = (double)(map->nx - 1) * map->dx / 2,
              .y = hd_synth_y(map, 0) / 2,
              .cosine = cos(angle),
              .sine = sin(angle)};
    f.radius = hd_given_or(synth->options.radius, 4 * fmax(hypot(f.x, f.y), map->dx));
    return f;
}

static double ramp_height(const void *shape, double x, double y)
{
    const form *f = shape;
    return f->rise * (x * f->cosine + y * f->sine);
}

hd_status hd_add_ramp(hd_synth *synth)
{
    if (synth->map->nx == 1)
        return hd_fail(synth->job, HD_EINVAL, "it needs more than one column");
    synth->options.angle = hd_given_or(synth->options.angle, 0);
    form f = form_of(synth);
    f.rise = hd_given_or(synth->options.amplitude, 1e-6) / (2 * f.x);
    hd_add_function(synth, ramp_height, &f);
    hd_tell(synth, "a plane that rises with slope %s at %g° to the x axis.",
            hd_rounded(f.rise, 6).text, synth->options.angle);
    return HD_OK;
}

static double squared_from_middle(const form *f, double x, double y)
{
    return (x - f->x) * (x - f->x) + (y - f->y) * (y - f->y);
}

static double paraboloid_height(const void *shape, double x, double y)
{
    const form *f = shape;
    return -squared_from_middle(f, x, y) / (2 * f->radius);
}

hd_status hd_add_paraboloid(hd_synth *synth)
{
    form f = form_of(synth);
    hd_add_function(synth, paraboloid_height, &f);
    hd_tell(synth, "z = -r² / (2 · %s), with r from the middle.", HD_LENGTH(f.radius));
    return HD_OK;
}

/* sqrt(R^2 - r^2) - R, without its cancellation. */
static double arc_height(double radius, double squared)
{
    return -squared / (radius + sqrt(radius * radius - squared));
}

static hd_status check_radius(const hd_synth *synth, double radius, double farthest)
{
    if (radius > farthest * (1 + 1e-9))
        return HD_OK;
    return hd_fail(synth->job, HD_EINVAL,
                   "a radius of %s does not cover the map; it must exceed %s", HD_LENGTH(radius),
                   HD_LENGTH(farthest));
}

static double sphere_height(const void *shape, double x, double y)
{
    const form *f = shape;
    return arc_height(f->radius, squared_from_middle(f, x, y));
}

hd_status hd_add_sphere(hd_synth *synth)
{
    form f = form_of(synth);
    hd_status status = check_radius(synth, f.radius, hypot(f.x, f.y));
    if (status != HD_OK)
        return status;
    hd_add_function(synth, sphere_height, &f);
    hd_tell(synth, "convex, of radius %s.", HD_LENGTH(f.radius));
    return HD_OK;
}

static double cylinder_height(const void *shape, double x, double y)
{
    const form *f = shape;
    double across = (y - f->y) * f->cosine - (x - f->x) * f->sine;
    return arc_height(f->radius, across * across);
}

hd_status hd_add_cylinder(hd_synth *synth)
{
    form f = form_of(synth);
    hd_status status = check_radius(synth, f.radius, f.y * fabs(f.cosine) + f.x * fabs(f.sine));
    if (status != HD_OK)
        return status;
    hd_add_function(synth, cylinder_height, &f);
    hd_tell(synth, "convex, of radius %s, with its axis at %g° to the x axis.", HD_LENGTH(f.radius),
            atan2(f.sine, f.cosine) * 180 / M_PI);
    return HD_OK;
}

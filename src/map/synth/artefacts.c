#include "map/synth/artefacts.h"

typedef struct {
    double x, y; /* the middle */
    double cosine, sine, depth;
    double width, pitch[2];
    double edge; /* walls take this length, as they do in any instrument's image */
} artefact;

static artefact artefact_of(hd_synth *synth, double depth)
{
    const hd_map *map = synth->map;
    hd_synth_options *options = &synth->options;
    options->angle = hd_given_or(options->angle, 0);
    options->noise = hd_given_or(options->noise, 1e-9);
    return (artefact){.x = hd_map_x(map, map->nx - 1) / 2,
                      .y = hd_synth_y(map, 0) / 2,
                      .cosine = cos(options->angle * M_PI / 180),
                      .sine = sin(options->angle * M_PI / 180),
                      .depth = hd_given_or(options->amplitude, depth),
                      .edge = 2 * hd_coarser_spacing(map)};
}

static double bow_height(const void *shape, double x, double y)
{
    const artefact *a = shape;
    return -a->depth * (pow(x - a->x, 2) + pow(y - a->y, 2)) / (a->x * a->x + a->y * a->y);
}

hd_status hd_add_flat(hd_synth *synth)
{
    artefact a = artefact_of(synth, 0);
    if (a.depth == 0 || a.x + a.y == 0) {
        hd_tell(synth, "a plane.");
        return HD_OK;
    }
    hd_add_function(synth, bow_height, &a);
    hd_tell(synth, "a plane that is bowed by %s from the middle to the corners.",
            HD_LENGTH(a.depth));
    return HD_OK;
}

/* 1 within a band about 0, and 0 outside. */
static double band(double u, double width, double edge)
{
    return fmin(fmax((width / 2 - fabs(u)) / edge + 0.5, 0), 1);
}

static double groove_height(const void *shape, double x, double y)
{
    const artefact *a = shape;
    return -a->depth * band((x - a->x) * a->cosine + (y - a->y) * a->sine, a->width, a->edge);
}

hd_status hd_add_step(hd_synth *synth)
{
    artefact a = artefact_of(synth, 1e-6);
    /* A quarter of the chord through the middle leaves space for both lands. */
    a.width = fmin(a.x / fabs(a.cosine), a.sine == 0 ? INFINITY : a.y / fabs(a.sine)) / 2;
    if (!(a.width >= 2 * a.edge))
        return hd_fail(synth->job, HD_EINVAL, "it needs 17 points across the groove's direction");
    hd_add_function(synth, groove_height, &a);
    hd_tell(synth, "a groove %s deep and %s wide, which is crossed at %g° to the x axis.",
            HD_LENGTH(a.depth), HD_LENGTH(a.width), synth->options.angle);
    return HD_OK;
}

static double grating_height(const void *shape, double x, double y)
{
    const artefact *a = shape;
    double u = (x - a->x) * a->cosine + (y - a->y) * a->sine;
    double v = (y - a->y) * a->cosine - (x - a->x) * a->sine;
    return -a->depth * band(remainder(u, a->pitch[0]), a->pitch[0] / 2, a->edge) *
           band(remainder(v, a->pitch[1]), a->pitch[1] / 2, a->edge);
}

hd_status hd_add_cross_grating(hd_synth *synth)
{
    artefact a = artefact_of(synth, 0.1e-6);
    for (int axis = 0; axis < 2; axis++)
        a.pitch[axis] = hd_given_or(synth->options.wavelength[axis], 10 * a.edge);
    if (fmin(a.pitch[0], a.pitch[1]) < 2 * a.edge)
        return hd_fail(synth->job, HD_EINVAL, "its pitch must span 4 points");
    hd_add_function(synth, grating_height, &a);
    hd_tell(synth, "pits %s deep at pitches of %s µm and %s µm, turned by %g°.", HD_LENGTH(a.depth),
            hd_rounded(a.pitch[0] * 1e6, 7).text, hd_rounded(a.pitch[1] * 1e6, 7).text,
            synth->options.angle);
    return HD_OK;
}

/* Form that is left in the surface. Forms are fitted to a thinned copy, and compared by the Sa that
   they leave. */
#include <math.h>

#include "base/memory.h"
#include "doubts/suspicion.h"
#include "filter/form.h"

/* Shares of Sa that a form leaves. */
static const double EVIDENT = 0.7, NOTICEABLE = 0.92, STEEP = 0.03;

enum { FEWEST_POINTS = 100 };

typedef struct {
    const char *name; /* as a value of the setting "form" */
    int degree;       /* of the polynomial, or of that which is most like the shape */
    hd_form_shape shape;
    /* Of what the best simpler form leaves. A richer one fits texture and defects too. */
    double most_left;
} form;

static const form forms[] = {
    {"plane", 1, HD_SHAPE_NONE, NOTICEABLE}, {"poly:2", 2, HD_SHAPE_NONE, NOTICEABLE},
    {"sphere", 2, HD_SHAPE_SPHERE, 0.6},     {"cylinder", 2, HD_SHAPE_CYLINDER, 0.6},
    {"poly:4", 4, HD_SHAPE_NONE, 0.7},       {"poly:8", 8, HD_SHAPE_NONE, 0.55},
};

static double sa_of(const hd_job *job, const hd_map *map)
{
    hd_range range = hd_map_range(job, map);
    double sum = 0;
    for (size_t i = 0; i < hd_map_points(map); i++)
        sum += isnan(map->z[i]) ? 0 : fabs(map->z[i] - range.mean);
    return range.measured >= FEWEST_POINTS ? sum / (double)range.measured : NAN;
}

/* The share of Sa that `candidate` leaves; NaN if it cannot be fitted. */
static hd_status share_left(hd_job *job, const hd_map *thinned, const form *candidate,
                            double *share)
{
    hd_job quiet = hd_job_start(1, NULL);
    hd_map *rest = NULL;
    hd_shape_fit fit;
    hd_status status = hd_map_copy(&quiet, thinned, &rest);
    if (status == HD_OK)
        status = candidate->shape ? hd_remove_shape(&quiet, rest, candidate->shape, &fit)
                                  : hd_remove_polynomial(&quiet, rest, candidate->degree);
    bool is_fitted = status == HD_OK && !hd_doubts_find(&quiet.doubts, HD_DOUBT_FORM_UNSETTLED);
    *share = is_fitted ? sa_of(&quiet, rest) / sa_of(&quiet, thinned) : NAN;
    hd_map_free(rest);
    bool lacks_memory = status == HD_ENOMEM || quiet.doubts.sentences.failed;
    return hd_job_end(&quiet, lacks_memory ? hd_no_memory(job) : HD_OK);
}

typedef struct {
    const form *form; /* NULL if none is noticeable */
    double share;
} best_form;

static hd_status find_best(hd_job *job, const hd_map *map, int removed_degree, bool is_limited,
                           best_form *best)
{
    hd_map *thinned = NULL;
    hd_status status = hd_thin(job, map, hd_stride_for(map), &thinned);
    *best = (best_form){NULL, 1};
    for (const form *candidate = forms; candidate < forms + HD_COUNT(forms) && status == HD_OK;
         candidate++) {
        /* A shape is slow to fit, and is better than its polynomial only on a steep form. */
        if (candidate->degree <= removed_degree ||
            (candidate->shape && best->share > (is_limited ? EVIDENT : STEEP)))
            continue;
        /* Each term needs points, and the richest form costs too much to try without a limit. */
        if (candidate->degree > 4 && (!is_limited || hd_map_points(thinned) < 10 * FEWEST_POINTS))
            continue;
        double share = NAN;
        status = share_left(job, thinned, candidate, &share);
        if (share <= candidate->most_left * best->share)
            *best = (best_form){candidate, share};
    }
    hd_map_free(thinned);
    return status;
}

/* A period near the stride looks like form. It does not at the next stride too. */
static hd_status confirm(hd_job *job, const hd_map *map, best_form *best)
{
    size_t stride = hd_stride_for(map);
    if (!best->form || stride == 1)
        return HD_OK;
    hd_map *thinned = NULL;
    double share = NAN;
    hd_status status = hd_thin(job, map, stride + 1, &thinned);
    if (status == HD_OK)
        status = share_left(job, thinned, best->form, &share);
    hd_map_free(thinned);
    best->share = fmax(best->share, share);
    if (best->share > best->form->most_left)
        best->form = NULL;
    return status;
}

static hd_status seek_in(hd_job *job, const hd_scene *scene, const hd_surface *surface,
                         unsigned topics, const char *parameter, hd_suspicions *list)
{
    /* Form can hide other faults from any limit on this surface. */
    bool is_limited = scene->limited & topics || (scene->limited && surface == scene->surface);
    if (!(scene->asked & topics) && !is_limited)
        return HD_OK;
    const hd_operators *operators = &scene->config->operators;
    best_form best;
    hd_status status = find_best(
        job, surface->map, operators->form_shape ? 2 : operators->form_degree, is_limited, &best);
    if (status == HD_OK)
        status = confirm(job, surface->map, &best);
    if (status != HD_OK || !best.form)
        return status;
    hd_suspicion *found = hd_suspect(list, HD_DOUBT_FORM, topics,
                                     "Form makes about %.0f %% of %s, which --form %s takes out.",
                                     fmin(100 * (1 - best.share), 99), parameter, best.form->name);
    /* What an S-filter leaves of a raster scan is smooth, and looks like form. */
    found->is_evident =
        best.share <= EVIDENT && !(best.form->degree > 2 && hd_is_suspected(list, HD_DOUBT_RASTER));
    hd_propose(found, "form", best.form->name);
    return HD_OK;
}

hd_status hd_seek_form(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    const hd_surface *surface = scene->surface;
    /* An L-filter takes the form out of the roughness, but for the ends. */
    if (surface->primary)
        return seek_in(job, scene, surface->primary, HD_ON_WAVINESS, "Pa", list);
    unsigned topics =
        HD_ON_AMPLITUDE | HD_ON_EXTREMES | HD_ON_WAVES | HD_ON_FEATURES | HD_ON_PROFILE_FEATURES;
    return seek_in(job, scene, surface, topics, hd_surface_is_profile(surface) ? "Ra" : "Sa", list);
}

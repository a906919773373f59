#include "geometry/steps/step.h"

#include <math.h>

#include "base/memory.h"

enum { REGION_SIDE = 128 };

/* Regions fix a tilt if they spread by this share of their distance. */
static const double LEAST_SPREAD = 0.02;

/* Of the patches with the labels 0 and 1. */
static void describe(const hd_patch *patches, const uint8_t *labels, size_t count,
                     const hd_levels *levels, hd_step *step)
{
    step->levels = *levels;
    step->height = levels->heights[1] - levels->heights[0];
    step->unevenness = fmax(hd_level_unevenness(patches, labels, count, levels, 0),
                            hd_level_unevenness(patches, labels, count, levels, 1));
}

/* A wavy surface has nearly level places too. They are uneven, and leave much of it over. */
static bool are_swells(const hd_terraces *t, const hd_step *step)
{
    double all = 0, flat = 0;
    for (size_t i = 0; i < hd_patch_count(&t->patches); i++)
        all += t->patches.items[i].points;
    for (size_t k = 0; k < t->levels.count; k++)
        flat += t->points[k];
    return step->unevenness > (flat < 0.75 * all ? 0.03 : 0.09) * step->height;
}

hd_status hd_step_of_terraces(hd_job *job, hd_terraces *t, hd_step *step)
{
    *step = (hd_step){.height = NAN};
    if (t->levels.count == 0)
        return HD_OK;
    size_t count = hd_patch_count(&t->patches);
    const hd_patch *patches = t->patches.items;
    for (size_t i = 0; i < count; i++) {
        t->labels[i] = t->labels[i] == t->lower ? 0 : t->labels[i] == t->upper ? 1 : HD_NO_LEVEL;
        if (t->labels[i] != HD_NO_LEVEL)
            step->points[t->labels[i]] += patches[i].points;
    }
    hd_levels two = {.form = t->levels.form, .count = 2}, bowed = two;
    bowed.form.degree += bowed.form.degree < HD_MAX_DEGREE;
    hd_status status = hd_fit_levels(job, patches, t->labels, count, &two);
    if (status == HD_OK)
        status = hd_fit_levels(job, patches, t->labels, count, &bowed);
    if (status == HD_OK) {
        describe(patches, t->labels, count, &two, step);
        step->bow = bowed.heights[1] - bowed.heights[0] - step->height;
        if (are_swells(t, step))
            step->height = NAN;
    }
    return status;
}

/* Widens a range that holds no point to the nearest one. */
static void snap(double *from, double *to, double spacing)
{
    if (floor(*to / spacing) < ceil(*from / spacing)) {
        double nearest = round((*from + *to) / 2 / spacing);
        *from = (nearest - 0.25) * spacing;
        *to = (nearest + 0.25) * spacing;
    }
}

/* The measured patches of both regions. */
typedef struct {
    hd_patch *patches;
    uint8_t *labels;
    size_t count, patch_capacity, label_capacity;
    double points[2], u[2], v[2]; /* the centroids */
} sample;

static hd_status add_region(hd_job *job, const hd_map *map, const hd_mask *region, uint8_t label,
                            sample *s)
{
    hd_rectangle box = region->box;
    bool is_round = region->circle && box.x1 - box.x0 > hypot(map->dx, map->dy);
    snap(&box.x0, &box.x1, map->dx);
    snap(&box.y0, &box.y1, map->dy);
    hd_grid_window window = hd_window_of(map, box);
    if (window.nx == 0 || window.ny == 0)
        return HD_OK;
    hd_patches own;
    hd_status status =
        hd_gather_patches(job, map, window, is_round ? &region->box : NULL, REGION_SIDE, &own);
    size_t needed = s->count + hd_patch_count(&own);
    if (status == HD_OK &&
        !(hd_reserve(&s->patches, &s->patch_capacity, needed, sizeof(hd_patch)) &&
          hd_reserve(&s->labels, &s->label_capacity, needed, 1)))
        status = hd_no_memory(job);
    for (size_t i = 0; status == HD_OK && i < hd_patch_count(&own); i++) {
        const hd_patch *patch = &own.items[i];
        if (patch->points == 0)
            continue;
        s->points[label] += patch->points;
        s->u[label] += (patch->u - s->u[label]) * patch->points / s->points[label];
        s->v[label] += (patch->v - s->v[label]) * patch->points / s->points[label];
        s->patches[s->count] = *patch;
        s->labels[s->count++] = label;
    }
    free(own.items);
    return status;
}

/* Only the tilt along the line between the regions bears on the step. */
static bool fixes_tilt(const sample *s)
{
    double du = s->u[1] - s->u[0], dv = s->v[1] - s->v[0], squares = 0;
    for (size_t i = 0; i < s->count; i++) {
        const hd_patch *p = &s->patches[i];
        double along = (p->u - s->u[s->labels[i]]) * du + (p->v - s->v[s->labels[i]]) * dv;
        squares += p->points * along * along;
    }
    return sqrt(squares / (s->points[0] + s->points[1])) >= LEAST_SPREAD * (du * du + dv * dv);
}

/* The form of the terraces, or else of the whole field. */
static hd_status find_form(hd_job *job, const hd_map *map, int degree, hd_shared_form *form,
                           hd_tilt_source *source)
{
    hd_terraces t;
    hd_status status = hd_find_terraces(job, map, degree, &t);
    *source = t.levels.count > 0 ? HD_TILT_OF_TERRACES
              : degree > 1       ? HD_TILT_OF_FIELD
                                 : HD_TILT_UNKNOWN;
    if (status == HD_OK && t.levels.count == 0) {
        size_t count = hd_patch_count(&t.patches);
        uint8_t *labels = hd_alloc(count, 1);
        for (size_t i = 0; labels && i < count; i++)
            labels[i] = t.patches.items[i].points > 0 ? 0 : HD_NO_LEVEL;
        t.levels.count = 1;
        status = labels ? hd_fit_levels(job, t.patches.items, labels, count, &t.levels)
                        : hd_no_memory(job);
        free(labels);
    }
    *form = t.levels.form;
    hd_terraces_clear(&t);
    return status;
}

static hd_status compare_regions(hd_job *job, const hd_map *map, int degree, sample *s,
                                 hd_step *step)
{
    bool has_tilt = fixes_tilt(s);
    hd_shared_form form = {0};
    hd_tilt_source source = HD_TILT_OF_BOTH;
    hd_status status =
        has_tilt && degree == 1 ? HD_OK : find_form(job, map, degree, &form, &source);
    if (status != HD_OK)
        return status;
    for (size_t i = 0; source != HD_TILT_UNKNOWN && i < s->count; i++)
        s->patches[i].z = hd_above_form(&form, &s->patches[i]);
    hd_levels two = {.form = {.degree = has_tilt, .is_profile = map->ny == 1}, .count = 2};
    status = hd_fit_levels(job, s->patches, s->labels, s->count, &two);
    if (status != HD_OK)
        return status;
    describe(s->patches, s->labels, s->count, &two, step);
    if (source != HD_TILT_UNKNOWN) {
        step->levels.form.degree = degree;
        for (size_t k = 0; k < HD_FORM_TERMS; k++)
            step->levels.form.factors[k] += form.factors[k];
    }
    step->tilt = has_tilt ? HD_TILT_OF_BOTH : source;
    step->levelled = step->height - hd_shared_form_at(&form, s->u[1], s->v[1]) +
                     hd_shared_form_at(&form, s->u[0], s->v[0]);
    return HD_OK;
}

hd_status hd_step_of_regions(hd_job *job, const hd_map *map, int degree, const hd_mask regions[2],
                             hd_step *step)
{
    sample s = {0};
    hd_status status = add_region(job, map, &regions[0], 0, &s);
    if (status == HD_OK)
        status = add_region(job, map, &regions[1], 1, &s);
    *step = (hd_step){.height = NAN, .points = {s.points[0], s.points[1]}};
    if (status == HD_OK && s.points[0] > 0 && s.points[1] > 0)
        status = compare_regions(job, map, degree, &s, step);
    free(s.patches);
    free(s.labels);
    return status;
}

#include "filter/form.h"

#include <math.h>

#include "base/memory.h"
#include "base/units.h"

/* A robust fit to fewer of the points might as well have taken the others. */
static const double CLEAR_MAJORITY = 0.6;

typedef struct {
    hd_map *map;
    hd_form form;
    bool is_robust;
    bool keeps_zero; /* nothing is subtracted, not even the mean */
    bool *allowed;   /* the points that the masks leave to the fit; NULL for all */
    bool *used;      /* those less the outliers */
    bool settled;
} levelling;

static size_t count_marked(const bool *marked, size_t points)
{
    size_t count = 0;
    for (size_t i = 0; i < points; i++)
        count += marked[i];
    return count;
}

static hd_status choose_points(hd_job *job, levelling *l)
{
    for (size_t i = 0; i < hd_map_points(l->map); i++) {
        l->allowed[i] &= !isnan(l->map->z[i]);
        l->used[i] = l->allowed[i];
    }
    return l->is_robust
               ? hd_drop_outliers(job, l->map, l->form, HD_ROBUST_ROUNDS, l->used, &l->settled)
               : HD_OK;
}

/* A mask leaves points out of the map, and a form mask only out of the fit. */
static hd_status apply_by_height(hd_job *job, levelling *l, const hd_map *level,
                                 const hd_mask *mask, size_t number, bool is_form_mask)
{
    double height;
    hd_status status = hd_mask_height(job, level, mask, &height);
    if (status != HD_OK)
        return status;
    bool above = mask->kind == HD_MASK_ABOVE;
    size_t masked = 0;
    for (size_t i = 0; i < hd_map_points(level); i++) {
        if (!(above ? level->z[i] > height : level->z[i] < height))
            continue;
        masked += is_form_mask ? l->allowed[i] : !isnan(l->map->z[i]);
        l->allowed[i] = false;
        l->map->z[i] = is_form_mask ? l->map->z[i] : NAN;
    }
    char ratio[64] = "";
    if (mask->is_ratio)
        hd_format(ratio, sizeof ratio, ", at a material ratio of %g %%,", mask->level);
    hd_record(job, "%s %zu: %zu points %s a height of %s from the form%s left out%s",
              is_form_mask ? "Form mask" : "Mask", number, masked, above ? "above" : "below",
              hd_length_shown(height).text, ratio, is_form_mask ? " of the fit" : "");
    if (!is_form_mask && 3 * masked > 2 * hd_map_range(job, level).measured)
        hd_doubt_set_remedy(
            &job->doubts,
            hd_warn(job, HD_DOUBT_REGION, "Mask %zu leaves out most of the points.", number),
            "check its height: a ratio counts from the top, so below:99% leaves "
            "out the lowest 1 %");
    return HD_OK;
}

/* All of them count from the same form: that of the points which are allowed so far. */
static hd_status mask_by_height(hd_job *job, levelling *l, const hd_mask *masks, size_t count,
                                bool are_form_masks)
{
    if (!hd_masks_heights(masks, count))
        return HD_OK;
    hd_map *level = NULL;
    hd_status status = choose_points(job, l);
    if (status == HD_OK)
        status = hd_map_copy(job, l->map, &level);
    if (status == HD_OK && !l->keeps_zero)
        status = hd_residuals(job, l->map, l->used, l->form, level);
    for (size_t i = 0; i < count && status == HD_OK; i++)
        if (masks[i].kind != HD_MASK_REGION)
            status = apply_by_height(job, l, level, &masks[i], i + 1, are_form_masks);
    hd_map_free(level);
    if (status == HD_OK && hd_map_range(job, l->map).measured == 0)
        return hd_fail(job, HD_EINVAL, "the masks leave no measured point");
    return status;
}

static void record_shape(hd_job *job, const levelling *l, const char *method, hd_shape_fit fit)
{
    const hd_map *map = l->map;
    bool is_profile = map->nx == 1 || map->ny == 1, is_sphere = l->form.shape == HD_SHAPE_SPHERE;
    const char *name = is_profile ? "circle" : is_sphere ? "sphere" : "cylinder";
    char size[96] = "flat", axis[48] = "";
    bool curved = fit.sag_m > 1e-13 * (double)map->nx * map->dx;
    if (curved)
        hd_format(size, sizeof size, "%s, radius %s mm", fit.curvature > 0 ? "convex" : "concave",
                  hd_rounded(1e3 / fabs(fit.curvature), 6).text);
    if (curved && !is_sphere && !is_profile)
        hd_format(axis, sizeof axis, ", axis at %.2f° from x",
                  fmod(round(fit.axis_deg * 100), 18000) / 100);
    hd_record(job, "Form: %s %s removed, %s%s; heights are taken along its normal", method, name,
              size, axis);
    if (curved && fit.sag_m < fit.rms_m)
        hd_warn(job, HD_DOUBT_FORM_RADIUS,
                "The fitted %s curves by less than the texture, so its radius is uncertain.", name);
}

static hd_status subtract(hd_job *job, const levelling *l)
{
    if (l->keeps_zero) {
        hd_record(job, "Form: none");
        return HD_OK;
    }
    hd_shape_fit fit;
    hd_status status = hd_subtract_form(job, l->map, l->used, l->form, &fit);
    if (status != HD_OK)
        return status;
    const char *method = l->is_robust ? "robust" : "least-squares";
    if (l->form.shape)
        record_shape(job, l, method, fit);
    else if (l->form.degree == 0)
        hd_record(job, "Form: mean height removed");
    else if (l->form.degree == 1)
        hd_record(job, "Form: %s plane removed", method);
    else
        hd_record(job, "Form: %s polynomial of total degree %d removed", method, l->form.degree);
    return HD_OK;
}

static void record_points(hd_job *job, const levelling *l)
{
    size_t points = hd_map_points(l->map), used = count_marked(l->used, points);
    size_t allowed = count_marked(l->allowed, points);
    char outliers[96] = "";
    if (l->is_robust)
        hd_format(outliers, sizeof outliers, "; %zu lie over 3 standard deviations from it",
                  allowed - used);
    hd_record(job, "Form: fitted to %zu of the %zu points that are evaluated%s", used,
              hd_map_range(job, l->map).measured, outliers);
    if (l->is_robust && !l->settled)
        hd_warn(job, HD_DOUBT_FORM_UNSETTLED,
                "The robust fit of the form did not settle; some form may remain.");
    else if ((double)used < CLEAR_MAJORITY * (double)allowed)
        hd_warn(job, HD_DOUBT_FORM_UNSETTLED,
                "The robust form holds for only %.0f %% of the points; --form-mask says which "
                "are meant.",
                100 * (double)used / (double)allowed);
}

static hd_status level_on_part(hd_job *job, levelling *l, const hd_operators *operators)
{
    hd_status status =
        mask_by_height(job, l, operators->form_masks, operators->form_mask_count, true);
    if (status == HD_OK)
        status = mask_by_height(job, l, operators->masks, operators->mask_count, false);
    if (status == HD_OK)
        status = choose_points(job, l);
    if (status == HD_OK)
        status = subtract(job, l);
    if (status == HD_OK && !l->keeps_zero) {
        record_points(job, l);
        hd_remove_mean(job, l->map);
    }
    return status;
}

hd_status hd_remove_form(hd_job *job, hd_map *map, const hd_map *marks,
                         const hd_operators *operators)
{
    levelling l = {.map = map,
                   .form = {operators->form_degree, operators->form_shape},
                   .is_robust = operators->robust_form};
    l.keeps_zero = operators->keeps_mean_line && operators->l_filter == 0 && l.form.degree == 0 &&
                   !l.form.shape;
    if (!l.is_robust && operators->form_mask_count == 0 &&
        !hd_masks_heights(operators->masks, operators->mask_count))
        return subtract(job, &l);
    size_t points = hd_map_points(map);
    l.allowed = hd_alloc(points, 2 * sizeof(bool));
    if (!l.allowed)
        return hd_no_memory(job);
    l.used = l.allowed + points;
    for (size_t i = 0; i < points; i++)
        l.allowed[i] = !marks || marks->z[i] > 1 - 1e-9; /* a slanting section interpolates */
    hd_status status = level_on_part(job, &l, operators);
    free(l.allowed);
    return status;
}

/* Form goes first: at edges and holes the filters average one-sidedly, which would bend a slope. */
#include "filter/operators.h"

#include <math.h>

#include "base/assert.h"
#include "base/memory.h"
#include "base/units.h"
#include "filter/form.h"
#include "filter/median.h"

/* The coarser one, of the sides that have more than one point. */
static double spacing_of(const hd_map *map)
{
    if (map->ny == 1)
        return map->dx;
    return map->nx == 1 ? map->dy : fmax(map->dx, map->dy);
}

/* Spacings stored as floats are a little off, which must not tip a choice. */
static double three_spacings(double spacing)
{
    return 3 * spacing * (1 - 1e-6);
}

double hd_nesting_index(double least)
{
    static const int series[] = {10, 20, 25, 50, 80};
    for (int exponent = (int)floor(log10(least)) - 1;; exponent++) {
        for (size_t i = 0; i < HD_COUNT(series); i++) {
            char text[32];
            hd_format(text, sizeof text, "%de%d", series[i], exponent);
            double index = hd_strtod(text, NULL);
            if (index >= least)
                return index;
        }
    }
}

double hd_automatic_s_filter(double spacing)
{
    return hd_nesting_index(three_spacings(spacing));
}

void hd_operators_resolve(hd_operators *operators, const hd_map *map)
{
    if (operators->s_filter == HD_AUTO_INDEX)
        operators->s_filter = hd_automatic_s_filter(spacing_of(map));
}

/* A threshold in percent of Sz would find hills in the rounding errors of a perfect plane. */
static void flatten_rounding(const hd_job *job, hd_range before, hd_map *map)
{
    double rounding = 1e-12 * fmax(fabs(before.min), fabs(before.max));
    /* Two heights nearly always show that it is not flat. */
    if (fabs(map->z[hd_map_points(map) / 3] - map->z[hd_map_points(map) / 7 * 4]) > rounding)
        return;
    hd_range after = hd_map_range(job, map);
    if (after.max - after.min > rounding)
        return;
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] = isnan(map->z[i]) ? NAN : 0;
}

/* The map being worked on, and where its bottom left point lies on the measured one. */
typedef struct {
    hd_map *map;
    double x, y;
    bool mirrored_x, mirrored_y;
    hd_map *form_marks; /* NULL, or kept on the grid of `map` */
} field;

static hd_status shrink(hd_job *job, hd_map **map, hd_grid_window window)
{
    hd_map *smaller = NULL;
    hd_status status = hd_crop(job, *map, window, &smaller);
    if (status == HD_OK) {
        hd_map_free(*map);
        *map = smaller;
    }
    return status;
}

static hd_status cut(hd_job *job, field *f, hd_grid_window window, const char *step)
{
    f->x += (f->mirrored_x ? -1 : 1) * (double)window.left * f->map->dx;
    f->y += (f->mirrored_y ? -1 : 1) * (double)window.bottom * f->map->dy;
    hd_status status = shrink(job, &f->map, window);
    if (status == HD_OK && f->form_marks)
        status = shrink(job, &f->form_marks, window);
    if (status != HD_OK)
        return status;
    hd_record(
        job,
        "%s: %zu × %zu points kept; the new origin is at x = %.7g µm, y = %.7g µm of the input",
        step, window.nx, window.ny, f->x * 1e6, f->y * 1e6);
    if (hd_map_range(job, f->map).measured == 0)
        return hd_fail(job, HD_EINVAL, "no measured point lies in the area that is kept");
    return HD_OK;
}

static hd_status crop(hd_job *job, field *f, hd_rectangle box)
{
    const hd_map *map = f->map;
    double right = (double)(map->nx - 1) * map->dx, top = (double)(map->ny - 1) * map->dy;
    hd_grid_window window = hd_window_of(map, box);
    if (window.nx == 0 || window.ny == 0)
        return hd_fail(job, HD_EINVAL, "the crop holds no point; the map ends at x = %s, y = %s",
                       hd_length_shown(right).text, hd_length_shown(top).text);
    if (box.x0 < -map->dx || box.y0 < -map->dy || box.x1 > right + 1.5 * map->dx ||
        box.y1 > top + 1.5 * map->dy)
        hd_warn(job, HD_DOUBT_REGION,
                "The crop reaches beyond the map, which spans x = 0 to %s and y = 0 to %s.",
                hd_length_shown(right).text, hd_length_shown(top).text);
    return cut(job, f, window, "Crop");
}

static hd_status apply_masks(hd_job *job, hd_map *map, const hd_operators *operators)
{
    for (size_t i = 0; i < operators->mask_count; i++) {
        const hd_mask *mask = &operators->masks[i];
        if (mask->kind != HD_MASK_REGION)
            continue;
        size_t masked = hd_apply_mask(map, mask);
        hd_record(job, "Mask %zu: %s %s a %s left out", i + 1, hd_counted(masked, "point").text,
                  mask->outside ? "outside" : "inside", mask->circle ? "circle" : "rectangle");
        if (masked == 0)
            hd_warn(job, HD_DOUBT_REGION, "Mask %zu covers no measured point.", i + 1);
    }
    if (operators->mask_count > 0 && hd_map_range(job, map).measured == 0)
        return hd_fail(job, HD_EINVAL, "the masks leave no measured point");
    return HD_OK;
}

static void mirror(hd_job *job, field *f, bool x, bool y)
{
    if (y && f->map->ny == 1) {
        hd_warn(job, HD_DOUBT_NO_EFFECT, "A profile has no y to mirror; --mirror x reverses it.");
        y = false;
    }
    if (!x && !y)
        return;
    hd_mirror(f->map, x, y);
    if (f->form_marks)
        hd_mirror(f->form_marks, x, y);
    f->mirrored_x = x;
    f->mirrored_y = y;
    f->x += x ? (double)(f->map->nx - 1) * f->map->dx : 0;
    f->y += y ? (double)(f->map->ny - 1) * f->map->dy : 0;
    if (f->map->ny == 1)
        hd_record(job, "Mirror: the profile is reversed");
    else
        hd_record(job,
                  "Mirror: %s reversed; the new origin is at x = %.7g µm, y = %.7g µm of the input",
                  x && y ? "x and y"
                  : x    ? "x"
                         : "y",
                  f->x * 1e6, f->y * 1e6);
}

static void invert(hd_job *job, hd_map *map)
{
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] = 0 - map->z[i]; /* which makes no negative zero */
    hd_record(job, "Inversion: heights negated, so hills become dales");
}

/* Slopes hide spikes and spikes bend the form, so they are sought on a levelled copy, and the form
   is fitted without them. */
static hd_status remove_spikes(hd_job *job, hd_map *map, const hd_operators *operators)
{
    hd_map *level = NULL;
    hd_range range = hd_map_range(job, map);
    size_t removed = 0, measured = range.measured;
    hd_status status = hd_map_copy(job, map, &level);
    if (status == HD_OK)
        status =
            hd_remove_polynomial(job, level, operators->form_shape ? 2 : operators->form_degree);
    if (status == HD_OK) {
        flatten_rounding(job, range, level);
        status = hd_remove_spikes(job, level, operators->spike_sigmas, &removed);
    }
    if (status == HD_OK) {
        for (size_t i = 0; i < hd_map_points(map); i++)
            map->z[i] = isnan(level->z[i]) ? NAN : map->z[i];
        hd_record(job,
                  "Spikes: %zu of %zu points left out, over %g standard deviations from their "
                  "local median",
                  removed, measured, operators->spike_sigmas);
        if (removed > measured / 100)
            hd_warn(job, HD_DOUBT_DESPIKED,
                    "%.1f %% of the points were removed as spikes; they may be texture.",
                    100 * (double)removed / (double)measured);
    }
    hd_map_free(level);
    return status;
}

static bool is_profile(const hd_map *map)
{
    return map->nx == 1 || map->ny == 1;
}

static hd_status apply_median(hd_job *job, hd_map *map, size_t window)
{
    size_t changed = 0;
    hd_status status = hd_median_filter(job, map, window, &changed);
    hd_record(job, "Median: window of %zu × %zu points; %s changed", map->nx == 1 ? 1 : window,
              map->ny == 1 ? 1 : window, hd_counted(changed, "height").text);
    return status;
}

static const char *end_treatment(const hd_filter *filter)
{
    if (filter->ends == HD_ENDS_REFLECT)
        return "heights mirrored at the edges";
    if (filter->ends == HD_ENDS_POINT_REFLECT)
        return "heights reflected through the edge points";
    return filter->type == HD_FILTER_GAUSSIAN ? "weights renormalised at edges and holes"
                                              : "measured points only at edges and holes";
}

static void record_filter(hd_job *job, const hd_map *map, const char *name, const hd_filter *filter)
{
    double index = filter->index_m;
    if (index == 0) {
        hd_record(job, "%s: none", name);
        return;
    }
    bool ball = filter->type == HD_FILTER_CLOSING_BALL || filter->type == HD_FILTER_OPENING_BALL;
    const char *measure = ball ? "radius " : hd_is_morphological(filter->type) ? "diameter " : "";
    hd_record(job, "%s: %s (%s), %s%s; %s", name, hd_filter_name(filter->type),
              hd_filter_standard(filter->type, is_profile(map)), measure,
              hd_length_shown(index).text, end_treatment(filter));
    if (index < three_spacings(spacing_of(map)))
        hd_warn(job, HD_DOUBT_SHORT_FILTER,
                "The %s of %s is under three spacings, so the sampling, not the filter, limits "
                "the scale.",
                name, hd_length_shown(index).text);
    double width = (double)map->nx * map->dx, height = (double)map->ny * map->dy;
    double side = map->ny == 1 ? width : map->nx == 1 ? height : fmin(width, height);
    if (index > side * 1.01 && !ball)
        hd_warn(job, HD_DOUBT_LONG_FILTER,
                "The %s of %s is longer than the map's side of %s, so edges govern it.", name,
                hd_length_shown(index).text, hd_length_shown(side).text);
}

/* How far from an edge a filter feels it. A ball touches only where it has curved away by less
   than the range of heights. */
static double margin_of(const hd_job *job, const hd_map *map, const hd_filter *filter)
{
    if (!hd_is_morphological(filter->type))
        return hd_run_in(filter->type, filter->index_m);
    if (filter->type == HD_FILTER_CLOSING_FLAT || filter->type == HD_FILTER_OPENING_FLAT)
        return filter->index_m;
    hd_range range = hd_map_range(job, map);
    return 2 * fmin(filter->index_m, sqrt(2 * filter->index_m * (range.max - range.min)));
}

static hd_status discard_ends(hd_job *job, field *f, double margin)
{
    const hd_map *map = f->map;
    double x = map->nx > 1 ? margin : 0, y = map->ny > 1 ? margin : 0;
    hd_grid_window window = hd_window_of(map, (hd_rectangle){x, y, INFINITY, INFINITY});
    /* A single line must not pass for the map, nor a point for the profile. */
    size_t least_nx = map->nx > 1 ? 2 : 1, least_ny = map->ny > 1 ? 2 : 1;
    if (window.nx < window.left + least_nx || window.ny < window.bottom + least_ny)
        return hd_fail(job, HD_EINVAL, "discarding %s at each edge leaves nothing of the map",
                       hd_length_shown(margin).text);
    window.nx -= window.left;
    window.ny -= window.bottom;
    char step[96];
    hd_format(step, sizeof step, "Ends: %s discarded at each edge", hd_length_shown(margin).text);
    return cut(job, f, window, step);
}

static hd_status apply_filters(hd_job *job, field *f, const hd_operators *operators)
{
    hd_filter s = {operators->s_type, operators->s_filter, operators->ends};
    hd_filter l = {operators->l_type, operators->l_filter, operators->ends};
    double margin = fmax(margin_of(job, f->map, &s), margin_of(job, f->map, &l));
    hd_status status = HD_OK;
    if (operators->median_window > 0)
        status = apply_median(job, f->map, operators->median_window);
    record_filter(job, f->map, "S-filter", &s);
    record_filter(job, f->map, "L-filter", &l);
    if (status == HD_OK && s.index_m > 0)
        status = hd_low_pass(job, f->map, &s);
    if (status == HD_OK && l.index_m > 0)
        status = hd_high_pass(job, f->map, &l);
    if (status == HD_OK && operators->ends == HD_ENDS_DISCARD && margin > 0)
        status = discard_ends(job, f, margin);
    if (status == HD_OK && !operators->keeps_mean_line &&
        (s.index_m > 0 || l.index_m > 0 || operators->median_window > 0 || operators->form_shape))
        hd_remove_mean(job, f->map);
    return status;
}

static hd_status mask_and_crop(hd_job *job, field *f, const hd_operators *operators)
{
    hd_status status = apply_masks(job, f->map, operators);
    return status == HD_OK && operators->cropped ? crop(job, f, operators->crop) : status;
}

hd_status hd_mask_and_crop(hd_job *job, const hd_map *map, const hd_operators *operators,
                           hd_map **out)
{
    field f = {0};
    hd_status status = hd_map_copy(job, map, &f.map);
    if (status == HD_OK)
        status = mask_and_crop(job, &f, operators);
    if (status == HD_OK)
        *out = f.map;
    else
        hd_map_free(f.map);
    return status;
}

/* A map with few gaps may have them all in the part that is kept. */
static void warn_of_gaps_in_crop(hd_job *job, const hd_map *map, hd_rectangle box)
{
    hd_grid_window window = hd_window_of(map, box);
    size_t missing = hd_missing_within(map, window), points = window.nx * window.ny;
    if (10 * missing > points)
        hd_warn(job, HD_DOUBT_MISSING, "Within the crop, %.1f %% of the points are missing.",
                100 * (double)missing / (double)points);
}

static hd_status select_and_level(hd_job *job, field *f, const hd_operators *operators)
{
    if (operators->cropped && !operators->selected)
        warn_of_gaps_in_crop(job, f->map, operators->crop);
    hd_status status = operators->selected ? HD_OK : mask_and_crop(job, f, operators);
    if (status != HD_OK)
        return status;
    mirror(job, f, operators->mirror_x, operators->mirror_y);
    if (operators->invert)
        invert(job, f->map);
    if (operators->spike_sigmas > 0)
        status = remove_spikes(job, f->map, operators);
    return status == HD_OK ? hd_remove_form(job, f->map, f->form_marks, operators) : status;
}

hd_status hd_scale_limit(hd_job *job, const hd_map *map, const hd_operators *operators,
                         hd_map **out, hd_operator_seconds *seconds)
{
    bool comparable =
        operators->s_type == operators->l_type ||
        !(hd_is_morphological(operators->s_type) || hd_is_morphological(operators->l_type));
    if (comparable && operators->l_filter > 0 && operators->l_filter <= operators->s_filter)
        return hd_fail(job, HD_EINVAL, "the L-filter of %s must be longer than the S-filter of %s",
                       hd_length_shown(operators->l_filter).text,
                       hd_length_shown(operators->s_filter).text);
    if (operators->l_filter == 0 && operators->l_type != HD_FILTER_GAUSSIAN)
        hd_warn(job, HD_DOUBT_NO_EFFECT,
                "The L-filter has a type but no nesting index, so none was applied.");
    double start = hd_seconds();
    field f = {0};
    hd_range range = hd_map_range(job, map);
    hd_status status = hd_map_copy(job, map, &f.map);
    const hd_map *marks = operators->form_marks;
    HD_ASSERT(!marks || (marks->nx == map->nx && marks->ny == map->ny));
    if (status == HD_OK && marks)
        status = hd_map_copy(job, marks, &f.form_marks);
    if (status == HD_OK)
        status = select_and_level(job, &f, operators);
    hd_map_free(f.form_marks);
    f.form_marks = NULL;
    double levelled = hd_seconds();
    if (status == HD_OK)
        status = hd_begin_stage(job, "filter", 0.1);
    if (status == HD_OK)
        status = apply_filters(job, &f, operators);
    if (status != HD_OK) {
        hd_map_free(f.map);
        return status;
    }
    flatten_rounding(job, range, f.map);
    *seconds = (hd_operator_seconds){levelled - start, hd_seconds() - levelled};
    *out = f.map;
    return HD_OK;
}

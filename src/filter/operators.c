/* Form goes first: at edges and holes the filters average one-sidedly, which would bend a slope. */
#include "filter/operators.h"

#include <math.h>

#include "base/memory.h"
#include "base/units.h"
#include "filter/form.h"
#include "filter/gaussian.h"

/* Spacings stored as floats are a little off, which must not tip a choice. */
static double three_spacings(const hd_map *map)
{
    double spacing = map->ny == 1 ? map->dx : map->nx == 1 ? map->dy : fmax(map->dx, map->dy);
    return 3 * spacing * (1 - 1e-6);
}

static double auto_s_filter(const hd_map *map)
{
    static const int series[] = {10, 20, 25, 50, 80};
    double least = three_spacings(map);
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

void hd_operators_resolve(hd_operators *operators, const hd_map *map)
{
    if (operators->s_filter == HD_AUTO_INDEX)
        operators->s_filter = auto_s_filter(map);
}

static hd_status remove_form(hd_job *job, hd_map *map, int degree)
{
    if (degree == 0)
        hd_record(job, "Form: mean height removed");
    else if (degree == 1)
        hd_record(job, "Form: least-squares plane removed");
    else
        hd_record(job, "Form: least-squares polynomial of total degree %d removed", degree);
    return hd_remove_polynomial(job, map, degree);
}

static void record_filter(hd_job *job, const hd_map *map, const char *name, double index)
{
    if (index == 0) {
        hd_record(job, "%s: none", name);
        return;
    }
    hd_record(job, "%s: Gaussian (ISO 16610-61), %s; weights renormalised at edges and holes", name,
              hd_length_shown(index).text);
    if (index < three_spacings(map))
        hd_warn(job,
                "The %s of %s is under three spacings, so the sampling, not the filter, limits "
                "the scale.",
                name, hd_length_shown(index).text);
    double width = (double)map->nx * map->dx, height = (double)map->ny * map->dy;
    double side = map->ny == 1 ? width : map->nx == 1 ? height : fmin(width, height);
    if (index > side * 1.01)
        hd_warn(job, "The %s of %s is longer than the map's side of %s, so edges govern it.", name,
                hd_length_shown(index).text, hd_length_shown(side).text);
}

static hd_status apply_filters(hd_job *job, hd_map *map, const hd_operators *operators)
{
    record_filter(job, map, "S-filter", operators->s_filter);
    record_filter(job, map, "L-filter", operators->l_filter);
    hd_status status = HD_OK;
    if (operators->s_filter > 0)
        status = hd_gaussian_low_pass(job, map, operators->s_filter);
    if (status == HD_OK && operators->l_filter > 0)
        status = hd_gaussian_high_pass(job, map, operators->l_filter);
    if (status == HD_OK && (operators->s_filter > 0 || operators->l_filter > 0))
        hd_remove_mean(job, map);
    return status;
}

/* A threshold in percent of Sz would find hills in the rounding errors of a perfect plane. */
static void flatten_rounding(const hd_job *job, const hd_map *measured, hd_map *map)
{
    hd_range before = hd_map_range(job, measured), after = hd_map_range(job, map);
    if (after.max - after.min > 1e-12 * fmax(fabs(before.min), fabs(before.max)))
        return;
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] = isnan(map->z[i]) ? NAN : 0;
}

hd_status hd_scale_limit(hd_job *job, const hd_map *map, const hd_operators *operators,
                         hd_map **out, hd_operator_seconds *seconds)
{
    if (operators->l_filter > 0 && operators->l_filter <= operators->s_filter)
        return hd_fail(job, HD_EINVAL, "the L-filter of %s must be longer than the S-filter of %s",
                       hd_length_shown(operators->l_filter).text,
                       hd_length_shown(operators->s_filter).text);
    double start = hd_seconds();
    hd_map *limited = NULL;
    hd_status status = hd_map_copy(job, map, &limited);
    if (status == HD_OK)
        status = remove_form(job, limited, operators->form_degree);
    double levelled = hd_seconds();
    if (status == HD_OK)
        status = apply_filters(job, limited, operators);
    if (status != HD_OK) {
        hd_map_free(limited);
        return status;
    }
    flatten_rounding(job, map, limited);
    *seconds = (hd_operator_seconds){levelled - start, hd_seconds() - levelled};
    *out = limited;
    return HD_OK;
}

/* Settings for the region, form removal and filters. */
#include <string.h>

#include "base/memory.h"
#include "base/units.h"
#include "filter/form.h"
#include "filter/median.h"
#include "settings/lengths.h"
#include "settings/settings.h"

static hd_status parse_form(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    int shape = hd_choice(value, (const char *const[]){"sphere", "cylinder", NULL});
    config->operators.form_shape = (hd_form_shape)(shape + 1);
    if (shape >= 0)
        return HD_OK;
    int named = hd_choice(value, (const char *const[]){"none", "plane", NULL});
    size_t degree = (size_t)named;
    if (named < 0 &&
        !(strncmp(value, "poly:", 5) == 0 && hd_parse_count(value + 5, 0, HD_MAX_DEGREE, &degree)))
        return HD_EINVAL;
    config->operators.form_degree = (int)degree;
    return HD_OK;
}

static hd_status parse_s_filter(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    config->operators.s_filter = HD_AUTO_INDEX;
    return hd_same_word(value, "auto")
               ? HD_OK
               : hd_parse_length_or_none(value, &config->operators.s_filter);
}

static hd_status parse_l_filter(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return hd_parse_length_or_none(value, &config->operators.l_filter);
}

static hd_status parse_type(const char *value, hd_filter_type *type)
{
    int choice =
        hd_choice(value, (const char *const[]){"gaussian", "robust", "spline", "double-gaussian",
                                               "closing-ball", "opening-ball", "closing-flat",
                                               "opening-flat", NULL});
    if (choice < 0)
        return HD_EINVAL;
    *type = (hd_filter_type)choice;
    return HD_OK;
}

static hd_status parse_s_type(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    hd_status status = parse_type(value, &config->operators.s_type);
    return config->operators.s_type == HD_FILTER_DOUBLE_GAUSSIAN ? HD_EINVAL : status;
}

static hd_status parse_l_type(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return parse_type(value, &config->operators.l_type);
}

static hd_status parse_ends(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    int choice = hd_choice(
        value, (const char *const[]){"renormalise", "reflect", "point-reflect", "discard", NULL});
    if (choice < 0)
        return HD_EINVAL;
    config->operators.ends = (hd_ends)choice;
    return HD_OK;
}

static hd_status parse_despike(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    double *sigmas = &config->operators.spike_sigmas;
    *sigmas = 0;
    return hd_same_word(value, "none") || (hd_parse_number(value, sigmas, NULL) && *sigmas >= 2)
               ? HD_OK
               : HD_EINVAL;
}

static hd_status parse_median(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    size_t *window = &config->operators.median_window;
    *window = 0;
    return hd_same_word(value, "none") ||
                   (hd_parse_count(value, 3, HD_MAX_MEDIAN_WINDOW, window) && *window % 2 == 1)
               ? HD_OK
               : HD_EINVAL;
}

static hd_status parse_circle(hd_job *job, const char *text, hd_rectangle *box)
{
    double at[3];
    hd_status status = hd_parse_lengths(job, text, 3, at);
    if (status != HD_OK)
        return status;
    *box = (hd_rectangle){at[0] - at[2], at[1] - at[2], at[0] + at[2], at[1] + at[2]};
    return at[2] > 0 ? HD_OK : HD_EINVAL;
}

static hd_status parse_crop(hd_job *job, const char *value, hd_config *config)
{
    hd_operators *operators = &config->operators;
    operators->cropped = !hd_same_word(value, "none");
    return operators->cropped ? hd_parse_rectangle(job, value, &operators->crop) : HD_OK;
}

static bool skip(const char **text, const char *prefix)
{
    bool found = strncmp(*text, prefix, strlen(prefix)) == 0;
    *text += found ? strlen(prefix) : 0;
    return found;
}

static hd_status parse_level(const char *text, hd_mask *mask)
{
    const char *unit = "";
    bool is_number = hd_parse_number(text, &mask->level, &unit);
    mask->is_ratio = is_number && strcmp(unit, "%") == 0;
    if (mask->is_ratio)
        return mask->level >= 0 && mask->level <= 100 ? HD_OK : HD_EINVAL;
    return (is_number && !*unit && mask->level == 0) || hd_parse_length(text, &mask->level)
               ? HD_OK
               : HD_EINVAL;
}

static hd_status add_mask(hd_job *job, const char *value, hd_mask *masks, size_t *count)
{
    if (*count == HD_MAX_MASKS)
        return hd_fail(job, HD_EINVAL, "at most %d may be given", HD_MAX_MASKS);
    hd_mask *mask = &masks[(*count)++];
    mask->kind = skip(&value, "above:")   ? HD_MASK_ABOVE
                 : skip(&value, "below:") ? HD_MASK_BELOW
                                          : HD_MASK_REGION;
    if (mask->kind != HD_MASK_REGION)
        return parse_level(value, mask);
    mask->outside = skip(&value, "outside-");
    mask->circle = skip(&value, "circle:");
    if (mask->circle)
        return parse_circle(job, value, &mask->box);
    return skip(&value, "rectangle:") ? hd_parse_rectangle(job, value, &mask->box) : HD_EINVAL;
}

static hd_status parse_mask(hd_job *job, const char *value, hd_config *config)
{
    return add_mask(job, value, config->operators.masks, &config->operators.mask_count);
}

static hd_status parse_form_mask(hd_job *job, const char *value, hd_config *config)
{
    return add_mask(job, value, config->operators.form_masks, &config->operators.form_mask_count);
}

static hd_status parse_form_fit(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    int choice = hd_choice(value, (const char *const[]){"least-squares", "robust", NULL});
    config->operators.robust_form = choice == 1;
    return choice < 0 ? HD_EINVAL : HD_OK;
}

static hd_status parse_alignment(const char *value, hd_alignment *method)
{
    int choice = hd_choice(value, hd_alignment_names);
    if (choice < 0)
        return HD_EINVAL;
    *method = (hd_alignment)choice;
    return HD_OK;
}

static hd_status parse_align_rows(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return parse_alignment(value, &config->operators.align_rows);
}

static hd_status parse_align_columns(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return parse_alignment(value, &config->operators.align_columns);
}

static hd_status parse_mirror(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    enum { NONE, X, Y, BOTH };
    int choice = hd_choice(value, (const char *const[]){"none", "x", "y", "both", NULL});
    config->operators.mirror_x = choice == X || choice == BOTH;
    config->operators.mirror_y = choice == Y || choice == BOTH;
    return choice < NONE ? HD_EINVAL : HD_OK;
}

static hd_status parse_invert(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return hd_parse_switch(value, &config->operators.invert);
}

#define MASKS                                                                                      \
    "rectangle:X0,Y0,X1,Y1, circle:X,Y,R, outside-rectangle:X0,Y0,X1,Y1 or outside-circle:X,Y,R "  \
    "in lengths such as 50um; above:H or below:H with a height such as -2um or a material ratio "  \
    "such as 99%"

#define ALIGNMENTS "none, median, median-difference or line"

#define ENVELOPES "closing-ball, opening-ball, closing-flat or opening-flat"

static bool has_s_filter(const hd_usage *usage)
{
    const char *index = hd_typed_value(usage->typed, "s-filter");
    return index ? strcmp(index, "none") != 0 : !usage->only_typed_operators;
}

static const char *without_s_filter(const hd_usage *usage)
{
    return has_s_filter(usage) ? NULL : "without an S-filter";
}

static const char *without_filters(const hd_usage *usage)
{
    bool may_filter = has_s_filter(usage) || hd_typed_value(usage->typed, "setting-class") ||
                      hd_typed_value(usage->typed, "standard") ||
                      !hd_usage_lacks(usage, "l-filter");
    return may_filter ? NULL : "without --l-filter";
}

static const hd_setting rows[] = {
    {"align-rows", ALIGNMENTS, "none",
     "levels scan rows that are shifted against each other; a lay along the rows goes too",
     .parse = parse_align_rows},
    {"align-columns", ALIGNMENTS, "none", "the same for columns", .parse = parse_align_columns},
    {"mask", MASKS, NULL,
     "leaves points out; x runs right and y up from the input's bottom left point, and heights "
     "count from the form",
     .parse = parse_mask, .flags = HD_SETTING_REPEATS},
    {"crop", "none, or two corners X0,Y0,X1,Y1 such as 0,0,0.8mm,0.8mm", "none",
     "keeps only this rectangle of the input", .parse = parse_crop},
    {"mirror", "none, x, y or both", "none",
     "reverses that axis, as for a replica; masks, crop and section still count on the input",
     .parse = parse_mirror},
    {"invert", "yes or no", "no", "negates the heights, as for a replica", .parse = parse_invert,
     .flags = HD_SETTING_SWITCH},
    {"despike", "none, or a number from 2 on, such as 6", "none",
     "leaves out points this many standard deviations from their local median",
     .parse = parse_despike},
    {"form", "plane, none, poly:N with N up to 12, sphere or cylinder", "plane",
     "form to remove; none removes the mean only", .parse = parse_form},
    {"form-fit", "least-squares or robust", "least-squares",
     "robust fits the form without pits, particles and other outliers", .parse = parse_form_fit},
    {"form-mask", MASKS, NULL, "leaves points out of the form's fit, but they are still evaluated",
     .parse = parse_form_mask, .flags = HD_SETTING_REPEATS},
    {"median", "none, or an odd number from 3 to 15", "none",
     "median filter over a square of this many points a side", .parse = parse_median},
    {"s-filter", "auto, none, or a length such as 2.5um", "auto",
     "removes shorter wavelengths; auto is the least standard index that spans three spacings",
     .parse = parse_s_filter},
    {"s-filter-type", "gaussian, robust, spline, " ENVELOPES, "gaussian",
     "kind of S-filter; its index is a cut-off, a ball's radius or a flat disc's diameter",
     .parse = parse_s_type, .why_idle = without_s_filter},
    {"l-filter", "none, or a length such as 0.8mm", "none", "removes longer wavelengths",
     .parse = parse_l_filter},
    {"l-filter-type", "gaussian, robust, spline, double-gaussian, " ENVELOPES, "gaussian",
     "kind of L-filter; robust suits honed and porous surfaces", .parse = parse_l_type},
    {"end-effects", "renormalise, reflect, point-reflect or discard", "renormalise",
     "how the filters treat the map's edges", .parse = parse_ends, .why_idle = without_filters},
};

const hd_setting_group hd_operator_settings = {"operators", rows, HD_COUNT(rows), true};

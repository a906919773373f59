#include "pipeline/evaluation_length.h"

#include <math.h>

#include "base/units.h"
#include "pipeline/profiles.h"

/* Instruments stop a few points short of whole cut-offs. */
static const double SLACK = 1.001;

hd_profile_extent hd_extent_of(const hd_map *measured, const hd_map *limited,
                               const hd_operators *operators)
{
    size_t points = operators->cropped && !operators->selected
                        ? hd_window_of(measured, operators->crop).nx
                        : measured->nx;
    size_t discarded = (points - limited->nx) / 2;
    return (hd_profile_extent){points, {discarded, discarded + limited->nx}, limited->dx};
}

static size_t points_of(hd_stretch span)
{
    return span.end - span.first;
}

static hd_short_text length_shown(hd_profile_extent extent, double points)
{
    return hd_length_shown(points * extent.dx);
}

/* What lies between the travels, and at least `margin` metres from either end. It may be empty. */
static hd_stretch usable_span(hd_profile_extent extent, const hd_config *config, double margin)
{
    const hd_stated_profile *stated = &config->texture.plan.stated;
    double n = (double)extent.points;
    double first =
        fmax(round(fmax(stated->pre_travel, margin) / extent.dx), (double)extent.kept.first);
    double end =
        fmin(n - round(fmax(stated->post_travel, margin) / extent.dx), (double)extent.kept.end);
    return first < end ? (hd_stretch){(size_t)first, (size_t)end} : (hd_stretch){0, 0};
}

static hd_stretch middle_of(hd_stretch span, double points)
{
    size_t count = (size_t)fmin(round(points), (double)points_of(span));
    size_t first = span.first + (points_of(span) - count) / 2;
    return (hd_stretch){first, first + count};
}

static double cutoff_of(const hd_config *config)
{
    const hd_profile_plan *plan = &config->texture.plan;
    return plan->is_taken_as_filtered ? plan->taken_cutoff : config->operators.l_filter;
}

/* Parallel profiles have one doubt for every lack of length: see parallel.c. */
static bool is_single(const hd_config *config)
{
    return config->texture.section.count == 0;
}

/* Every point counts. */
static hd_evaluation_length divide_whole(hd_stretch span, double dx, const hd_config *config)
{
    const hd_texture_options *options = &config->texture;
    double n = (double)points_of(span), cutoff = cutoff_of(config);
    size_t stated = config->operators.l_filter > 0 ? 0 : options->plan.stated.sections;
    double sections = options->sections > 0 ? (double)options->sections
                      : stated > 0          ? (double)stated
                      : cutoff > 0          ? round(n * dx / cutoff)
                                            : HD_USUAL_LENGTHS;
    return (hd_evaluation_length){span, (size_t)fmax(fmin(sections, n), 1), 0};
}

static hd_raised_doubt *doubt_few_lengths(hd_job *job, double count, size_t wanted, double cutoff,
                                          bool has_run_in)
{
    hd_raised_doubt *doubt =
        hd_warn(job, HD_DOUBT_SAMPLING_LENGTHS,
                "The profile holds only %.0f of %zu sampling lengths of %s%s.", count, wanted,
                hd_length_shown(cutoff).text, has_run_in ? " beside the filter's run-in" : "");
    if (doubt)
        doubt->blocks = true;
    return doubt;
}

/* A setting class of ISO 21920-3 evaluates whole cut-offs in the middle. */
static hd_status divide_by_class(hd_job *job, hd_stretch span, double dx, const hd_config *config,
                                 hd_evaluation_length *length)
{
    const hd_texture_options *options = &config->texture;
    double cutoff = cutoff_of(config), n = (double)points_of(span);
    cutoff = cutoff > 0 ? cutoff : hd_cutoffs[options->setting_class - 1].l_filter;
    size_t wanted = options->sections > 0 ? options->sections : HD_USUAL_LENGTHS;
    double each = cutoff / dx, sections = fmin(floor(SLACK * n / each), (double)wanted);
    bool is_of_callout = options->plan.is_of_callout;
    sections = is_single(config) && !is_of_callout ? sections : fmax(sections, 1);
    if (sections < 1 || each < 2)
        return hd_fail(job, HD_EINVAL,
                       "a profile of %s at a spacing of %s holds no section of %s; choose another "
                       "setting class",
                       hd_length_shown(n * dx).text, hd_length_shown(dx).text,
                       hd_length_shown(cutoff).text);
    if ((sections < (double)wanted || SLACK * n < each) && is_single(config) && is_of_callout)
        doubt_few_lengths(job, floor(SLACK * n / each), wanted, cutoff, false);
    else if (sections < (double)wanted && is_single(config))
        hd_warn(job, HD_DOUBT_SETTING_CLASS,
                "The profile holds only %.0f of the %zu sections of the setting class.", sections,
                wanted);
    *length = (hd_evaluation_length){middle_of(span, sections * each), (size_t)sections, 0};
    return HD_OK;
}

/* One sampling length, or what there is of it, with all the run-in that is left. */
static hd_evaluation_length lay_one_length(hd_job *job, hd_profile_extent extent, hd_stretch span,
                                           double each)
{
    bool is_whole = SLACK * (double)points_of(span) >= each;
    hd_raised_doubt *doubt =
        hd_warn(job, HD_DOUBT_SAMPLING_LENGTHS, "The profile of %s is too short for %s of %s.",
                length_shown(extent, (double)points_of(span)).text,
                is_whole ? "the run-in beside one sampling length" : "one sampling length",
                length_shown(extent, each).text);
    if (doubt)
        doubt->blocks = true;
    return (hd_evaluation_length){middle_of(span, each), 1, 0};
}

/* The number that was asked for, or 0 for all that fit. */
static size_t lengths_asked(const hd_texture_options *options)
{
    return options->sections > 0        ? options->sections
           : options->setting_class > 0 ? HD_USUAL_LENGTHS
                                        : 0;
}

/* The older standards lay sampling lengths of one cut-off from the left, after the run-in. */
static hd_status lay_lengths(hd_job *job, hd_profile_extent extent, const hd_config *config,
                             hd_evaluation_length *length)
{
    const hd_texture_options *options = &config->texture;
    double cutoff = cutoff_of(config), each = cutoff / extent.dx;
    if (each < 2)
        return hd_fail(job, HD_EINVAL,
                       "a sampling length of %s holds no two points at a spacing of %s",
                       hd_length_shown(cutoff).text, hd_length_shown(extent.dx).text);
    double run_in = options->plan.keeps_ends ? 0 : hd_run_in(config->operators.l_type, cutoff);
    hd_stretch whole = usable_span(extent, config, 0), span = usable_span(extent, config, run_in);
    double fitting = floor(SLACK * (double)points_of(span) / each);
    if (fitting < 1) {
        bool is_whole = SLACK * (double)points_of(whole) >= each;
        *length = is_whole || is_single(config) ? lay_one_length(job, extent, whole, each)
                                                : (hd_evaluation_length){whole, 1, 0};
        return HD_OK;
    }
    size_t asked = lengths_asked(options), wanted = asked > 0 ? asked : HD_USUAL_LENGTHS;
    double count = asked > 0 ? fmin((double)asked, fitting) : fitting;
    if (count < (double)wanted && is_single(config)) {
        hd_raised_doubt *doubt = doubt_few_lengths(job, count, wanted, cutoff, run_in > 0);
        char remedy[128];
        hd_format(remedy, sizeof remedy, "--l-filter %s --end-effects point-reflect",
                  hd_length_setting(cutoff).text);
        if (SLACK * (double)points_of(whole) >= (double)wanted * each)
            hd_doubt_set_remedy(&job->doubts, doubt, remedy);
    }
    size_t laid = (size_t)fmin(round(count * each), (double)points_of(span));
    if (asked > 0)
        span.end = span.first + laid;
    *length = (hd_evaluation_length){span, (size_t)count, points_of(span) - laid};
    return HD_OK;
}

static void record_sections(hd_job *job, hd_profile_extent extent, hd_stretch usable,
                            hd_evaluation_length length)
{
    double points = (double)points_of(length.span);
    hd_record(job, "Evaluation length: %s%s, in %zu section%s of %s",
              points_of(length.span) < points_of(usable) ? "the middle " : "",
              length_shown(extent, points).text, length.sections, length.sections > 1 ? "s" : "",
              length_shown(extent, points / (double)length.sections).text);
}

static void record_lengths(hd_job *job, hd_profile_extent extent, hd_standard standard,
                           hd_evaluation_length length)
{
    double points = (double)points_of(length.span);
    hd_record(
        job, "Evaluation length: %s from %s on, with %zu sampling length%s of %s",
        length_shown(extent, points).text, length_shown(extent, (double)length.span.first).text,
        length.sections, length.sections > 1 ? "s" : "",
        length_shown(extent, (points - (double)length.remainder) / (double)length.sections).text);
    hd_record(
        job,
        hd_standards[standard].averages_all
            ? "Standard: %s; Ra, Rq, Rz and their kin are means over the sampling lengths"
            : "Standard: %s; Rz is a mean over the sampling lengths, Ra and Rq are taken once",
        hd_standards[standard].title);
}

hd_status hd_choose_length(hd_job *job, hd_profile_extent extent, const hd_config *config,
                           hd_evaluation_length *length)
{
    const hd_texture_options *options = &config->texture;
    const hd_stated_profile *stated = &options->plan.stated;
    hd_stretch span = usable_span(extent, config, 0);
    if (points_of(span) == 0)
        return hd_fail(job, HD_EINVAL,
                       "only the pre- or post-travel is left, which is not evaluated");
    if (stated->pre_travel > 0 || stated->post_travel > 0)
        hd_record(
            job, "Travel: %s before and %s after the evaluation length serve only the filters",
            hd_length_shown(stated->pre_travel).text, hd_length_shown(stated->post_travel).text);
    bool is_older = hd_standards[options->standard].has_sampling_lengths;
    bool is_as_stated = options->plan.is_taken_as_filtered && stated->sections > 0 &&
                        (lengths_asked(options) == 0 || lengths_asked(options) == stated->sections);
    hd_status status = HD_OK;
    if (is_older && !is_as_stated && cutoff_of(config) > 0)
        status = lay_lengths(job, extent, config, length);
    else if (!is_older && !is_as_stated && options->setting_class > 0)
        status = divide_by_class(job, span, extent.dx, config, length);
    else
        *length = divide_whole(span, extent.dx, config);
    if (status == HD_OK && is_older)
        record_lengths(job, extent, options->standard, *length);
    else if (status == HD_OK)
        record_sections(job, extent, span, *length);
    return status;
}

hd_stretch hd_stratified_span(hd_profile_extent extent, const hd_config *config,
                              hd_evaluation_length length)
{
    double cutoff = config->operators.l_filter;
    hd_stretch span = usable_span(extent, config, hd_run_in(HD_FILTER_DOUBLE_GAUSSIAN, cutoff));
    if (config->texture.plan.keeps_ends || SLACK * (double)points_of(span) * extent.dx < cutoff)
        return length.span;
    if (points_of(span) > points_of(length.span))
        span.end = span.first + points_of(length.span);
    return span;
}

hd_line_needs hd_needs_of_evaluation(const hd_config *config)
{
    const hd_texture_options *options = &config->texture;
    double cutoff = config->operators.l_filter;
    if (cutoff <= 0 && options->setting_class > 0)
        cutoff = hd_cutoffs[options->setting_class - 1].l_filter;
    return (hd_line_needs){fmax(cutoff, 0),
                           options->sections > 0 ? options->sections : HD_USUAL_LENGTHS};
}

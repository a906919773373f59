/* Which form and filters a profile gets, where the user has left that open. */
#include <math.h>

#include "base/units.h"
#include "pipeline/cutoff.h"
#include "pipeline/profiles.h"

void hd_start_plan(const hd_map *input, const hd_settings *settings, hd_config *config)
{
    hd_texture_options *options = &config->texture;
    options->plan.is_cutoff_open = hd_standards[options->standard].has_sampling_lengths &&
                                   options->setting_class == 0 &&
                                   !hd_settings_chose(settings, "l-filter");
    if (input->ny > 1)
        return;
    const hd_section *section = &config->texture.section;
    double right = (double)(input->nx - 1) * input->dx, from = 0, to = right;
    if (config->operators.cropped) {
        hd_grid_window kept = hd_window_of(input, config->operators.crop);
        from = (double)kept.left * input->dx;
        to = from + ((double)kept.nx - 1) * input->dx;
    }
    bool is_line = section->kind == HD_SECTION_LINE;
    if (is_line) {
        from = fmax(from, fmin(section->from[0], section->to[0]));
        to = fmin(to, fmax(section->from[0], section->to[0]));
    }
    hd_stated_profile stated = input->source.profile;
    double pre = fmax(stated.pre_travel - from, 0),
           post = fmax(stated.post_travel - (right - to), 0);
    bool is_reversed = (is_line && section->from[0] > section->to[0]) != config->operators.mirror_x;
    if (from > stated.pre_travel + input->dx || right - to > stated.post_travel + input->dx)
        stated.sections = 0;
    stated.pre_travel = is_reversed ? post : pre;
    stated.post_travel = is_reversed ? pre : post;
    config->texture.plan.stated = stated;
}

/* Files in inches state 0.762 mm for 0.8 mm. */
static bool is_same_index(double one, double other)
{
    return fabs(one - other) <= 0.05 * fmax(one, other);
}

static hd_status settle_index(hd_job *job, hd_settings *settings, const char *name, double index)
{
    return hd_settings_settle(job, settings, name,
                              index > 0 ? hd_length_setting(index).text : "none");
}

/* `index` is left to the class if it is auto or was not given. */
static hd_status apply_index(hd_job *job, const hd_config *config, hd_settings *settings,
                             const char *name, double of_class, double *index)
{
    if (hd_settings_chose(settings, name) && *index != HD_AUTO_INDEX) {
        if (fabs(*index - of_class) > 1e-9 * of_class && !config->texture.plan.is_of_callout)
            hd_warn(job, HD_DOUBT_SETTING_CLASS, "--%s overrides the setting class, which has %s.",
                    name, hd_length_shown(of_class).text);
        return HD_OK;
    }
    *index = of_class;
    return settle_index(job, settings, name, of_class);
}

static hd_status apply_setting_class(hd_job *job, const hd_map *measured, hd_config *config,
                                     hd_settings *settings)
{
    int number = config->texture.setting_class;
    const hd_cutoff_row *row = &hd_cutoffs[number - 1];
    if (measured->dx > row->spacing * 1.001)
        hd_warn(job, HD_DOUBT_SETTING_CLASS,
                "The spacing of %s is above the %s that setting class Sc%d allows.",
                hd_length_shown(measured->dx).text, hd_length_shown(row->spacing).text, number);
    hd_operators *operators = &config->operators;
    hd_status status =
        apply_index(job, config, settings, "s-filter", row->s_filter, &operators->s_filter);
    return status == HD_OK
               ? apply_index(job, config, settings, "l-filter", row->l_filter, &operators->l_filter)
               : status;
}

/* The cut-off that the instrument was set to, or else that of the table; and its S-filter. */
static hd_status apply_standard(hd_job *job, const hd_map *measured, bool s_is_open,
                                hd_config *config, hd_settings *settings)
{
    const hd_stated_profile *stated = &config->texture.plan.stated;
    hd_operators *operators = &config->operators;
    bool has_had_s = stated->kind != HD_PROFILE_UNSTATED;
    hd_status status = HD_OK;
    if (s_is_open)
        operators->s_filter = has_had_s ? 0 : HD_AUTO_INDEX;
    if (config->texture.plan.is_cutoff_open && !hd_is_filtered_kind(stated->kind)) {
        if (stated->l_filter > 0 &&
            (operators->l_filter == 0 || is_same_index(operators->l_filter, stated->l_filter))) {
            operators->l_filter = stated->l_filter;
            hd_record(job, "Cut-off: %s, as the instrument was set",
                      hd_length_shown(stated->l_filter).text);
        } else {
            status = hd_choose_cutoff(job, measured, settings, config);
        }
        if (status == HD_OK && operators->l_filter > 0)
            status = settle_index(job, settings, "l-filter", operators->l_filter);
    }
    if (status != HD_OK || operators->s_filter != HD_AUTO_INDEX)
        return status;
    operators->s_filter = hd_s_filter_with(operators->l_filter);
    return operators->s_filter > 0 ? settle_index(job, settings, "s-filter", operators->s_filter)
                                   : HD_OK;
}

/* The instrument has applied an S-filter. Ours follows only if it was asked for and is another. */
static hd_status spare_s_filter(hd_job *job, bool s_is_open, hd_config *config,
                                hd_settings *settings)
{
    hd_operators *operators = &config->operators;
    double stated = config->texture.plan.stated.s_filter, asked = operators->s_filter;
    if (s_is_open) {
        operators->s_filter = 0;
        return settle_index(job, settings, "s-filter", stated);
    }
    if (asked == 0 || operators->s_type != HD_FILTER_GAUSSIAN)
        return HD_OK;
    /* One that is not stated is taken to be that of the tables. */
    if (is_same_index(asked, stated > 0 ? stated : hd_s_filter_with(operators->l_filter))) {
        operators->s_filter = 0;
    } else if (asked < stated) {
        operators->s_filter = 0;
        hd_warn(job, HD_DOUBT_ALREADY_FILTERED,
                "The instrument's S-filter of %s has removed more than the %s asked for.",
                hd_length_shown(stated).text, hd_length_shown(asked).text);
    }
    return HD_OK;
}

/* After a Gaussian L-filter, the low-pass of the same or a longer cut-off finds at most a quarter
   of any wave. A profile with more than that was filtered at a longer one. */
static hd_status has_longer_waves(hd_job *job, const hd_map *profile, double cutoff, bool *has)
{
    static const double MOST_LEFT = 0.3;
    hd_map *low = NULL;
    hd_status status = hd_map_copy(job, profile, &low);
    if (status == HD_OK)
        status = hd_low_pass(job, low, &(hd_filter){.type = HD_FILTER_GAUSSIAN, .index_m = cutoff});
    double all = 0, left = 0;
    for (size_t i = 0; status == HD_OK && i < profile->nx; i++) {
        if (!isnan(profile->z[i])) {
            all += profile->z[i] * profile->z[i];
            left += low->z[i] * low->z[i];
        }
    }
    *has = left > MOST_LEFT * MOST_LEFT * all;
    hd_map_free(low);
    return status;
}

/* An instrument evaluates about five cut-offs, or a few whole ones. */
static bool may_be_its_cutoff(const hd_map *profile, double cutoff)
{
    double lengths = (double)profile->nx * profile->dx / cutoff;
    return lengths < 15 && (lengths > 3 || fabs(lengths - round(lengths)) < 0.02 * lengths);
}

/* Compares a cut-off that was asked for with the instrument's. Only a shorter one can be had. */
static hd_status compare_cutoffs(hd_job *job, const hd_map *measured,
                                 const hd_stated_profile *stated, double asked, bool *filters_again)
{
    bool is_roughness = stated->kind == HD_PROFILE_ROUGHNESS;
    *filters_again = is_roughness && asked < stated->l_filter;
    if (stated->l_filter > 0) {
        hd_raised_doubt *doubt =
            hd_warn(job, HD_DOUBT_ALREADY_FILTERED,
                    "The instrument has filtered the profile at %s, not at the %s asked for; %s.",
                    hd_length_shown(stated->l_filter).text, hd_length_shown(asked).text,
                    *filters_again ? "it was filtered a second time" : "that cannot be undone");
        if (doubt)
            doubt->blocks = !*filters_again;
        return HD_OK;
    }
    hd_status status = is_roughness ? has_longer_waves(job, measured, asked, filters_again) : HD_OK;
    hd_raised_doubt *doubt =
        hd_warn(job, HD_DOUBT_ALREADY_FILTERED,
                *filters_again
                    ? "The instrument has filtered the profile at a cut-off that the file does not "
                      "state. It has waves longer than %s, so it was filtered a second time."
                    : "The instrument has filtered the profile at a cut-off that the file does not "
                      "state. That was taken to be the %s asked for.",
                hd_length_shown(asked).text);
    if (doubt)
        doubt->blocks = !*filters_again && !may_be_its_cutoff(measured, asked);
    return status;
}

/* A roughness or waviness profile is evaluated as it stands, unless more is asked for. */
static hd_status spare_l_filter(hd_job *job, const hd_map *measured, hd_config *config,
                                hd_settings *settings)
{
    hd_profile_plan *plan = &config->texture.plan;
    hd_operators *operators = &config->operators;
    double stated = plan->stated.l_filter, asked = operators->l_filter;
    hd_status status = HD_OK;
    if (!hd_settings_chose(settings, "form")) {
        operators->form_degree = 0;
        operators->form_shape = HD_SHAPE_NONE;
        status = hd_settings_settle(job, settings, "form", "none");
    }
    bool filters_again = false;
    if (status == HD_OK && asked > 0 && !is_same_index(asked, stated))
        status = compare_cutoffs(job, measured, &plan->stated, asked, &filters_again);
    if (status != HD_OK || filters_again)
        return status;
    if (operators->l_type != HD_FILTER_GAUSSIAN)
        hd_warn(job, HD_DOUBT_ALREADY_FILTERED,
                "The instrument has filtered the profile, so --l-filter-type was not applied.");
    plan->is_taken_as_filtered = plan->keeps_ends = operators->keeps_mean_line = true;
    plan->taken_cutoff = stated > 0 ? stated : asked;
    operators->l_filter = 0;
    operators->l_type = HD_FILTER_GAUSSIAN;
    return asked == 0 && stated > 0 && !hd_settings_chose(settings, "l-filter")
               ? settle_index(job, settings, "l-filter", stated)
               : HD_OK;
}

static hd_short_text index_shown(double index)
{
    return index > 0 ? hd_length_shown(index) : (hd_short_text){"not stated"};
}

static void record_statement(hd_job *job, const hd_stated_profile *stated)
{
    if (stated->kind == HD_PROFILE_PRIMARY)
        hd_record(job, "Profile: primary, as the instrument filtered it; S-filter %s",
                  index_shown(stated->s_filter).text);
    else
        hd_record(job, "Profile: %s, as the instrument filtered it; S-filter %s, cut-off %s",
                  stated->kind == HD_PROFILE_ROUGHNESS ? "roughness" : "waviness",
                  index_shown(stated->s_filter).text, index_shown(stated->l_filter).text);
}

/* Sampling lengths that a profile does not have must not divide what it has. */
static void check_stated_lengths(hd_job *job, const hd_map *profile, hd_stated_profile *stated)
{
    double length = (double)profile->nx * profile->dx;
    double expected = (double)stated->sections * stated->l_filter;
    if (length > 0.9 * expected)
        return;
    hd_raised_doubt *doubt = hd_warn(
        job, HD_DOUBT_DAMAGED_FILE,
        "The file states an evaluation length of %s, but holds only %s; points may be lost.",
        hd_length_shown(expected).text, hd_length_shown(length).text);
    if (doubt)
        doubt->blocks = true;
    stated->sections = 0;
}

/* A rule that the user has not chosen is the standard's, whatever an earlier result had. */
static hd_status settle_rule(hd_job *job, hd_standard standard, hd_config *config,
                             hd_settings *settings)
{
    const char *rule = hd_standards[standard].acceptance_rule;
    if (hd_settings_chose(settings, "acceptance-rule") ||
        hd_same_word(rule, hd_settings_value(settings, "acceptance-rule", 0)))
        return HD_OK;
    hd_parse_acceptance_rule(rule, &config->verdict.rule);
    return hd_settings_settle(job, settings, "acceptance-rule", rule);
}

/* ISO 25178-3 evaluates a square whose side is the index of the L-filter. */
static void doubt_small_map(hd_job *job, const hd_map *map, const hd_operators *operators)
{
    hd_grid_window field = operators->cropped ? hd_window_of(map, operators->crop)
                                              : (hd_grid_window){0, 0, map->nx, map->ny};
    double side = fmax((double)field.nx * map->dx, (double)field.ny * map->dy);
    hd_raised_doubt *doubt =
        1.01 * side < operators->l_filter
            ? hd_warn(job, HD_DOUBT_SHORT_MAP,
                      "The map is too short: its %s hold no wave of the %s that the callout "
                      "includes.",
                      hd_length_shown(side).text, hd_length_shown(operators->l_filter).text)
            : NULL;
    if (doubt)
        doubt->blocks = true;
    hd_doubt_set_remedy(&job->doubts, doubt, "measure a larger field");
}

static hd_status check_map(hd_job *job, const hd_map *map, hd_config *config, hd_settings *settings)
{
    const hd_texture_options *options = &config->texture;
    if (options->setting_class > 0)
        return hd_fail(job, HD_EINVAL,
                       "a setting class is for profiles; take one with --section, or give the map "
                       "--s-filter and --l-filter");
    if (options->plan.is_of_callout)
        doubt_small_map(job, map, &config->operators);
    if (options->element_rule.is_set)
        hd_warn(job, HD_DOUBT_NO_EFFECT,
                "--element-rule has no effect on a map; --section takes a profile.");
    if (options->standard != HD_ISO_21920 && !hd_settings_has(settings, "callout"))
        hd_warn(job, HD_DOUBT_NO_EFFECT,
                "--standard has no effect on a map; --section takes a profile.");
    return settle_rule(job, HD_ISO_21920, config, settings);
}

/* A result of a filtered profile records no form and perhaps no S-filter, though nobody chose that.
   Used as a recipe, it must not keep them from another measurement. */
static hd_status restore_defaults(hd_job *job, hd_config *config, hd_settings *settings)
{
    hd_status status = HD_OK;
    if (!hd_settings_chose(settings, "form") &&
        hd_same_word(hd_settings_value(settings, "form", 0), "none")) {
        config->operators.form_degree = 1;
        status = hd_settings_settle(job, settings, "form", "plane");
    }
    if (!hd_settings_chose(settings, "s-filter") && config->operators.s_filter == 0)
        config->operators.s_filter = HD_AUTO_INDEX;
    return status;
}

hd_status hd_choose_filters(hd_job *job, const hd_map *measured, hd_config *config,
                            hd_settings *settings)
{
    hd_status status = restore_defaults(job, config, settings);
    if (status != HD_OK)
        return status;
    if (measured->ny > 1)
        return check_map(job, measured, config, settings);
    hd_texture_options *options = &config->texture;
    hd_operators *operators = &config->operators;
    hd_profile_kind kind = options->plan.stated.kind;
    bool is_older = hd_standards[options->standard].has_sampling_lengths;
    bool s_is_open =
        operators->s_filter == HD_AUTO_INDEX || !hd_settings_chose(settings, "s-filter");
    options->plan.keeps_ends =
        hd_settings_chose(settings, "end-effects") && operators->ends != HD_ENDS_DISCARD;
    if (kind != HD_PROFILE_UNSTATED)
        record_statement(job, &options->plan.stated);
    check_stated_lengths(job, measured, &options->plan.stated);
    status = settle_rule(job, options->standard, config, settings);
    if (status == HD_OK && options->setting_class > 0)
        status = apply_setting_class(job, measured, config, settings);
    else if (status == HD_OK && is_older)
        status = apply_standard(job, measured, s_is_open, config, settings);
    operators->keeps_mean_line =
        is_older && operators->l_filter > 0 && !hd_is_morphological(operators->l_type);
    if (status == HD_OK && kind != HD_PROFILE_UNSTATED)
        status = spare_s_filter(job, s_is_open, config, settings);
    if (status == HD_OK && hd_is_filtered_kind(kind))
        status = spare_l_filter(job, measured, config, settings);
    return status;
}

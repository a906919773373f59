/* The profile is evaluated with each cut-off that it can hold, and each value points to a row of
   the standard's table. A cut-off fits if it points to itself. */
#include "pipeline/cutoff.h"

#include <stdlib.h>
#include <string.h>

#include "base/units.h"
#include "pipeline/profiles.h"
#include "texture/profile.h"

enum { FEWEST_POINTS = 10 };

typedef struct {
    const char *parameter; /* by whose table it is judged */
    double value;
    int points_to;
    bool is_possible;
} trial;

double hd_s_filter_with(double cutoff)
{
    return cutoff >= 0.999 * hd_cutoffs[0].l_filter ? hd_s_filter_for(cutoff) : HD_AUTO_INDEX;
}

static bool is_periodic(const trial *t)
{
    return strcmp(t->parameter, "Rsm") == 0;
}

/* Rz and its kin have a table of their own, which serves if only they have limits. */
static hd_status choose_table(hd_job *job, const hd_settings *settings, const char **parameter)
{
    static const char *const kin_of_rz[] = {"Rz", "Rz1max", "Rmax", "RzJIS", "Rt", "Rp",
                                            "Rv", "Rc",     "Rpm",  "Rvm",   NULL};
    bool on_rz = false, on_ra = false;
    const char *text;
    for (size_t i = 0; (text = hd_settings_value(settings, "limit", i)); i++) {
        hd_limit limit;
        hd_status status = hd_limit_parse(job, text, &limit);
        if (status != HD_OK)
            return status;
        on_rz |= hd_choice(limit.key, kin_of_rz) >= 0;
        on_ra |= hd_choice(limit.key, (const char *const[]){"Ra", "Rq", NULL}) >= 0;
    }
    *parameter = on_rz && !on_ra ? "Rz" : "Ra";
    return HD_OK;
}

static hd_status measure(hd_job *job, hd_surface *roughness, trial *t)
{
    t->value = hd_profile_period(roughness);
    if (t->value > 0) {
        t->parameter = "Rsm";
        return HD_OK;
    }
    hd_measurands found = {0};
    hd_status status = hd_evaluate(job, roughness, t->parameter, &found);
    if (status == HD_OK)
        t->value = found.items[0].value.number;
    hd_measurands_clear(&found);
    return status;
}

/* A cut-off is possible if the profile resolves it, and holds one sampling length with its run-in.
   `config` is a copy to work on. */
static hd_status try_cutoff(hd_job *job, const hd_map *measured, double cutoff, hd_config *config,
                            trial *t)
{
    double cutoffs_needed = config->texture.plan.keeps_ends ? 1 : 2;
    size_t points = config->operators.cropped && !config->operators.selected
                        ? hd_window_of(measured, config->operators.crop).nx
                        : measured->nx;
    if (cutoff < FEWEST_POINTS * measured->dx ||
        1.001 * (double)points * measured->dx < cutoffs_needed * cutoff)
        return HD_OK;
    config->operators.l_filter = cutoff;
    hd_job quiet = hd_job_within(job);
    quiet.error = NULL;
    hd_map *limited = NULL;
    hd_surface roughness = {0};
    hd_operator_seconds seconds;
    hd_status status = hd_scale_limit(&quiet, measured, &config->operators, &limited, &seconds);
    if (status == HD_OK)
        status = hd_start_roughness(&quiet, measured, limited, config, &roughness);
    if (status == HD_OK)
        status = measure(&quiet, &roughness, t);
    t->is_possible = status == HD_OK;
    t->points_to =
        hd_setting_class_of(hd_cutoff_for(config->texture.standard, t->parameter, t->value)) - 1;
    hd_surface_clear(&roughness);
    hd_map_free(limited);
    /* Whatever else fails here fails again in the analysis, which explains it. */
    return hd_job_end(&quiet, status) == HD_ENOMEM ? hd_no_memory(job) : hd_checkpoint(job);
}

static hd_status try_all(hd_job *job, const hd_map *measured, const hd_settings *settings,
                         const hd_config *config, trial trials[HD_CUTOFFS])
{
    const char *parameter = NULL;
    hd_status status = choose_table(job, settings, &parameter);
    hd_config copy = *config;
    copy.operators.keeps_mean_line = !hd_is_morphological(copy.operators.l_type);
    for (int row = 0; row < HD_CUTOFFS && status == HD_OK; row++) {
        trials[row] = (trial){.parameter = parameter};
        if (config->operators.s_filter == HD_AUTO_INDEX)
            copy.operators.s_filter = hd_cutoffs[row].s_filter;
        status = try_cutoff(job, measured, hd_cutoffs[row].l_filter, &copy, &trials[row]);
    }
    return status;
}

/* -1 if none is possible. */
static int nearest_possible(const trial trials[HD_CUTOFFS], int wanted)
{
    int best = -1;
    for (int row = 0; row < HD_CUTOFFS; row++)
        if (trials[row].is_possible && (best < 0 || abs(row - wanted) < abs(best - wanted)))
            best = row;
    return best;
}

static bool fits(const trial trials[HD_CUTOFFS], int row)
{
    return row >= 0 && row < HD_CUTOFFS && trials[row].is_possible && trials[row].points_to == row;
}

/* Follows the table from the usual cut-off until it stays or turns back; of two that point to each
   other, it takes the longer. Then the next shorter one is preferred if it fits too. */
static int follow_table(const trial trials[HD_CUTOFFS], int row)
{
    bool was_tried[HD_CUTOFFS] = {false};
    int before = row;
    while (!was_tried[row]) {
        was_tried[row] = true;
        before = row;
        row = nearest_possible(trials, trials[row].points_to);
    }
    if (before != row)
        return before > row ? before : row;
    return !is_periodic(&trials[row]) && fits(trials, row - 1) ? row - 1 : row;
}

static hd_short_text cutoff_shown(int row)
{
    return hd_length_shown(hd_cutoffs[row].l_filter);
}

/* Returns the row that might as well have been chosen, or -1. */
static int doubt_choice(hd_job *job, const trial trials[HD_CUTOFFS], int row, const char *table)
{
    const trial *t = &trials[row];
    if (t->points_to != row) {
        const char *why = trials[t->points_to].is_possible ? "with which it asks for another again"
                          : t->points_to > row             ? "for which the profile is too short"
                                                           : "for which the spacing is too wide";
        hd_warn(job, HD_DOUBT_CUTOFF_CHOICE,
                "With the cut-off of %s, %s is %s. For that, %s asks for %s, %s.",
                cutoff_shown(row).text, t->parameter, hd_length_shown(t->value).text, table,
                cutoff_shown(t->points_to).text, why);
        return t->points_to;
    }
    int other = fits(trials, row + 1) ? row + 1 : fits(trials, row - 1) ? row - 1 : -1;
    if (other < 0 || (other < row && is_periodic(t)))
        return -1;
    hd_warn(job, HD_DOUBT_CUTOFF_CHOICE,
            "Two cut-offs fit the table of %s: %s, which was used, with %s %s, and %s with %s %s.",
            table, cutoff_shown(row).text, t->parameter, hd_length_shown(t->value).text,
            cutoff_shown(other).text, trials[other].parameter,
            hd_length_shown(trials[other].value).text);
    return other;
}

hd_status hd_choose_cutoff(hd_job *job, const hd_map *measured, const hd_settings *settings,
                           hd_config *config)
{
    trial trials[HD_CUTOFFS] = {{0}};
    hd_status status = try_all(job, measured, settings, config, trials);
    int start = nearest_possible(trials, HD_USUAL_CUTOFF);
    if (status != HD_OK || start < 0)
        return status;
    const char *table = hd_standards[config->texture.standard].cutoff_title;
    int row = follow_table(trials, start);
    double earlier = config->operators.l_filter;
    if (earlier > 0 && config->texture.plan.is_of_callout) {
        /* The profile may ask for a cut-off that it is too short to be tried with. */
        row = trials[trials[row].points_to].is_possible ? row : trials[row].points_to;
        int own = hd_setting_class_of(earlier) - 1;
        if (own == row || fits(trials, own))
            return HD_OK;
    }
    if (earlier > 0 && hd_setting_class_of(earlier) != row + 1) {
        hd_warn(
            job, HD_DOUBT_CUTOFF_CHOICE,
            config->texture.plan.is_of_callout
                ? "The cut-off of %s follows from the callout's value; for the measured "
                  "profile, %s gives %s."
                : "The cut-off of %s was chosen for another profile; for this one, %s gives %s.",
            hd_length_shown(earlier).text, table, cutoff_shown(row).text);
        config->texture.plan.other_cutoff = hd_cutoffs[row].l_filter;
        return HD_OK;
    }
    config->operators.l_filter = hd_cutoffs[row].l_filter;
    hd_record(job, "Cut-off: %s by the table of %s, for the %s %s of %s%s", cutoff_shown(row).text,
              table, is_periodic(&trials[row]) ? "periodic profile's" : "measured",
              trials[row].parameter, hd_length_shown(trials[row].value).text,
              hd_settings_has(settings, "limit") ? "; the limit does not choose it" : "");
    int other = doubt_choice(job, trials, row, table);
    config->texture.plan.other_cutoff = other < 0 ? 0 : hd_cutoffs[other].l_filter;
    return HD_OK;
}

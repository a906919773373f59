/* The settings that a callout stands for. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "settings/callouts.h"

static const char *const questions[] = {"parameters", "limit", "fc", "curve"};

bool hd_asks_beyond_callouts(const hd_settings *settings)
{
    for (size_t i = 0; i < HD_COUNT(questions); i++)
        if (hd_settings_chose(settings, questions[i]))
            return true;
    return false;
}

static const char *const own_settings[] = {"setting-class", "sections",      "s-filter", "l-filter",
                                           "s-filter-type", "l-filter-type", NULL};

const char *hd_setting_of_callout(const hd_callout *callout, size_t index)
{
    enum { OF_PROFILES = 2 };
    return index >= OF_PROFILES && hd_callout_leaves_filters(callout) ? NULL : own_settings[index];
}

bool hd_callout_honours(const hd_callout *callout, const hd_settings *settings, const char *name)
{
    return strcmp(name, "s-filter") == 0 && callout->short_cutoff == 0 &&
           hd_settings_chose(settings, name) &&
           hd_same_word(hd_settings_value(settings, name, 0), "none");
}

bool hd_is_set_by_callout(const char *name)
{
    return hd_choice(name, own_settings) >= 0;
}

/* Settings in the making; the first failure stays. */
typedef struct {
    hd_job *job;
    hd_settings *settings;
    hd_status status;
} draft;

static void put(draft *d, const char *name, const char *value)
{
    if (d->status == HD_OK && value)
        d->status = hd_settings_put(d->job, d->settings, name, value);
}

static void put_length(draft *d, const char *name, double metres)
{
    put(d, name, metres > 0 ? hd_length_setting(metres).text : NULL);
}

static void put_limit(draft *d, const char *parameter, const hd_limit *limit)
{
    bool is_pure = limit->unit == HD_UNIT_ONE || limit->unit == HD_UNIT_COUNT;
    const double amounts[] = {limit->bounds[HD_LOWER], limit->bounds[HD_UPPER], limit->uncertainty};
    hd_short_text texts[HD_COUNT(amounts)];
    const char *given[HD_COUNT(amounts)];
    for (size_t i = 0; i < HD_COUNT(amounts); i++) {
        hd_format(texts[i].text, sizeof texts[i].text, "%.30s %s", hd_exact(amounts[i]).text,
                  is_pure ? "" : hd_unit_of(limit->unit)->si);
        given[i] = isfinite(amounts[i]) ? texts[i].text : NULL;
    }
    hd_limit_words words = {
        .subject = parameter,
        .bounds = {given[HD_LOWER], given[HD_UPPER]},
        .strict = {limit->strict[HD_LOWER], limit->strict[HD_UPPER]},
        .uncertainty = given[2],
        .rule = limit->rule == HD_RULE_AS_SET ? NULL : hd_acceptance_rule_name(limit->rule)};
    hd_text text = {0};
    hd_limit_join(&words, &text);
    if (text.failed && d->status == HD_OK)
        d->status = hd_no_memory(d->job);
    put(d, "limit", text.data);
    put(d, "parameters", parameter);
    free(text.data);
}

static void put_areal_band(draft *d, const hd_callout *c)
{
    hd_settings_drop(d->settings, "section");
    hd_settings_drop(d->settings, "standard");
    hd_settings_drop(d->settings, "element-rule");
    put_length(d, "s-filter", c->short_cutoff);
    put_length(d, "l-filter", c->long_cutoff);
    put(d, "l-filter-type", c->filter_type);
}

/* ISO 21920-3 gives the lengths by a setting class, so a band gets the class nearest to it. */
static void put_class(draft *d, int number, double cutoff)
{
    for (int row = HD_CUTOFFS; !number; row--)
        if (row == 1 || cutoff > 0.6 * hd_cutoffs[row - 1].l_filter)
            number = row;
    hd_short_text name;
    hd_format(name.text, sizeof name.text, "Sc%d", number);
    put(d, "setting-class", name.text);
}

static void put_lengths(draft *d, size_t count)
{
    hd_short_text number;
    hd_format(number.text, sizeof number.text, "%zu", count);
    put(d, "sections", count > 0 ? number.text : NULL);
}

static void put_roughness_band(draft *d, const hd_callout *c, hd_standard standard,
                               const hd_stated_profile *stated)
{
    double cutoff = c->long_cutoff > 0 ? c->long_cutoff : hd_cutoff_by_table(c, standard);
    /* A callout without a band does not ask for a second filter. */
    if (c->long_cutoff == 0 && stated->kind == HD_PROFILE_ROUGHNESS && cutoff < stated->l_filter)
        cutoff = stated->l_filter;
    if (standard == HD_ISO_21920) {
        put_class(d, c->setting_class, cutoff);
    } else if (c->long_cutoff == 0 && cutoff > 0 && d->status == HD_OK) {
        /* This is no choice, so it is checked against what the profile itself asks for. */
        d->status =
            hd_settings_settle(d->job, d->settings, "l-filter", hd_length_setting(cutoff).text);
    }
    put_length(d, "s-filter", c->short_cutoff);
    put_length(d, "l-filter", c->long_cutoff);
    put(d, "l-filter-type", c->filter_type);
    put_lengths(d, c->sampling_lengths > 0 ? c->sampling_lengths : HD_USUAL_LENGTHS);
}

/* Waviness without a long cut-off is the mean line of the roughness filter. */
static void put_open_band(draft *d, const hd_callout *c)
{
    bool is_primary = *c->parameter == 'P';
    if (c->setting_class > 0)
        put_class(d, c->setting_class, 0);
    else
        put(d, "l-filter", "none");
    put_length(d, is_primary ? "s-filter" : "l-filter", c->short_cutoff);
    put(d, "l-filter-type", is_primary ? NULL : c->filter_type);
    put_lengths(d, c->sampling_lengths);
}

bool hd_is_band_of_waviness(const hd_callout *callout, const hd_map *map)
{
    return *callout->parameter == 'W' && callout->long_cutoff > 0 &&
           !hd_is_filtered_kind(map->source.profile.kind);
}

hd_status hd_settings_for_callout(hd_job *job, const hd_settings *settings,
                                  const hd_callout *callout, const hd_map *map, hd_settings **out)
{
    draft d = {.job = job};
    if ((d.status = hd_settings_copy(job, settings, &d.settings)) != HD_OK)
        return d.status;
    hd_settings_drop(d.settings, "callout");
    for (size_t i = 0; i < HD_COUNT(questions); i++)
        hd_settings_drop(d.settings, questions[i]);
    const char *name;
    for (size_t i = 0; (name = hd_setting_of_callout(callout, i)); i++)
        if (!hd_callout_honours(callout, settings, name))
            hd_settings_drop(d.settings, name);

    char parameter[sizeof callout->parameter];
    memcpy(parameter, callout->parameter, sizeof parameter);
    if (hd_is_band_of_waviness(callout, map))
        *parameter = 'R';
    put_limit(&d, parameter, &callout->limit);
    bool is_map = map->nx > 1 && map->ny > 1;
    if (hd_callout_is_areal(callout))
        put_areal_band(&d, callout);
    else if (is_map && hd_same_word(hd_settings_value(settings, "section", 0), "none"))
        put(&d, "section", "across");
    if (*parameter == 'R')
        put_roughness_band(&d, callout, hd_standard_of(settings), &map->source.profile);
    else if (!hd_callout_is_areal(callout))
        put_open_band(&d, callout);

    if (d.status == HD_OK)
        *out = d.settings;
    else
        hd_settings_free(d.settings);
    return d.status;
}

#include "pipeline/callout_reading.h"

#include <string.h>

#include "pipeline/result.h"
#include "settings/callouts.h"

static double index_of(const hd_settings *settings, const char *name)
{
    double metres;
    return hd_parse_length_or_none(hd_settings_value(settings, name, 0), &metres) == HD_OK ? metres
                                                                                           : 0;
}

static hd_band_origin origin_of(const hd_callout *c, hd_standard standard, double cutoff)
{
    if (hd_callout_leaves_filters(c))
        return HD_BAND_BY_SETTINGS;
    if (*c->parameter != 'R' || c->long_cutoff > 0 || c->setting_class > 0)
        return HD_BAND_STATED;
    return hd_cutoff_by_table(c, standard) == cutoff ? HD_BAND_BY_LIMIT : HD_BAND_BY_PROFILE;
}

void hd_read_back_callout(const hd_result *part, hd_callout_reading *reading)
{
    const hd_callout *c = &reading->callout;
    const hd_settings *settings = part->settings;
    hd_standard standard = hd_standard_of(settings);
    reading->standard = hd_callout_is_areal(c) ? "ISO 25178" : hd_standards[standard].title;
    double s_filter = index_of(settings, "s-filter"), l_filter = index_of(settings, "l-filter");
    reading->band_origin = origin_of(c, standard, l_filter);
    reading->rule = part->judgements.items[0].limit.rule;
    hd_format(reading->filter_type, sizeof reading->filter_type, "%s",
              hd_settings_value(settings, "l-filter-type", 0));
    bool is_mean_line = *c->parameter == 'W' && !hd_is_band_of_waviness(c, part->input);
    reading->short_cutoff = is_mean_line ? l_filter : s_filter;
    reading->long_cutoff = is_mean_line || *c->parameter == 'P' ? 0 : l_filter;
    if (hd_surface_is_profile(&part->surface) && reading->long_cutoff > 0) {
        reading->lengths_asked = reading->sampling_lengths = part->surface.sections;
        hd_parse_count(hd_settings_value(settings, "sections", 0), 1, SIZE_MAX,
                       &reading->lengths_asked);
    }
}

static hd_short_text cutoff_shown(double metres)
{
    hd_short_text shown;
    hd_format(shown.text, sizeof shown.text, "%g mm", 1e3 * metres);
    return shown;
}

#define append(sentence, ...)                                                                      \
    hd_format((sentence).text + strlen((sentence).text),                                           \
              sizeof(sentence).text - strlen((sentence).text), __VA_ARGS__)

hd_callout_sentence hd_callout_spelt_out(const hd_callout_reading *r)
{
    static const char *const origins[] = {[HD_BAND_STATED] = "",
                                          [HD_BAND_BY_LIMIT] = ", by the table for that limit",
                                          [HD_BAND_BY_PROFILE] = ", as suits the profile",
                                          [HD_BAND_BY_SETTINGS] = ", by the settings"};
    const hd_callout *c = &r->callout;
    hd_callout_sentence s = {""};
    append(s, "%s %s by %s; ", c->parameter, hd_limit_shown(&c->limit).text, r->standard);
    if (r->short_cutoff > 0 && r->long_cutoff > 0)
        append(s, "wavelengths from %s to %s", cutoff_shown(r->short_cutoff).text,
               cutoff_shown(r->long_cutoff).text);
    else if (r->short_cutoff > 0)
        append(s, "wavelengths from %s on", cutoff_shown(r->short_cutoff).text);
    else if (r->long_cutoff > 0)
        append(s, "wavelengths up to %s", cutoff_shown(r->long_cutoff).text);
    else
        append(s, "all wavelengths");
    append(s, "%s", origins[r->band_origin]);
    if (r->short_cutoff + r->long_cutoff > 0)
        append(s, "; %s filter",
               strcmp(r->filter_type, "gaussian") == 0 ? "Gaussian" : r->filter_type);
    if (r->sampling_lengths > 0)
        append(s, "; %s", hd_counted(r->lengths_asked, "sampling length").text);
    if (r->lengths_asked > r->sampling_lengths)
        append(s, ", of which the profile holds %zu", r->sampling_lengths);
    append(s, "; %s rule", hd_acceptance_rule_shown(r->rule));
    if (c->process)
        append(s, "; %s, which is not checked", c->process);
    if (c->states_lay)
        append(s, "; the lay is not checked");
    return s;
}

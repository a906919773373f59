/* How a measurement was evaluated: in brief, step by step, and as settings. */
#include <string.h>

#include "base/memory.h"
#include "report/pages/part.h"
#include "settings/callouts.h"

/* The label for a setting's value, or else the value itself. */
static const char *words_for(const hd_canvas *canvas, const char *prefix, const char *value)
{
    hd_phrase phrase = hd_phrase_called(prefix, value);
    return phrase == HD_PHRASES ? value : hd_words(canvas, phrase);
}

static const char *form_of(hd_canvas *canvas, const hd_settings *settings)
{
    const char *form = hd_settings_value(settings, "form", 0), *colon = strchr(form, ':');
    if (colon && hd_same_word(hd_print(canvas, "%.*s", (int)(colon - form), form), "poly"))
        return hd_say(canvas, POLYNOMIAL_REMOVED, colon + 1);
    return words_for(canvas, "form-", form);
}

static const char *filter_of(hd_canvas *canvas, const hd_settings *settings, const char *name)
{
    const char *value = hd_settings_value(settings, name, 0);
    double index;
    if (!hd_parse_length(value, &index))
        return words_for(canvas, "filter-", value);
    const char *type = hd_settings_value(settings, hd_print(canvas, "%s-type", name), 0);
    return hd_print(canvas, "%s, %s", hd_length_on(canvas, index),
                    words_for(canvas, "filter-", type));
}

static const char *band_of(hd_canvas *canvas, const hd_callout_reading *r)
{
    if (r->short_cutoff + r->long_cutoff == 0)
        return words_for(canvas, "filter-", "none");
    const char *from = hd_length_on(canvas, r->short_cutoff);
    const char *to = hd_length_on(canvas, r->long_cutoff);
    const char *band = r->long_cutoff == 0    ? hd_say(canvas, BAND_FROM, from)
                       : r->short_cutoff == 0 ? hd_say(canvas, BAND_UP_TO, to)
                                              : hd_say(canvas, BAND_BETWEEN, from, to);
    return hd_print(canvas, "%s, %s", band, words_for(canvas, "filter-", r->filter_type));
}

static const char *rule_word(const hd_canvas *canvas, hd_acceptance_rule rule)
{
    return hd_words(canvas, rule == HD_RULE_16_PERCENT ? HD_SAY_BY_16_PERCENT
                            : rule == HD_RULE_MEDIAN   ? HD_SAY_BY_MEDIAN
                                                       : HD_SAY_BY_MAXIMUM);
}

static const char *lengths_of(hd_canvas *canvas, const hd_callout_reading *r)
{
    const char *evaluated = r->sampling_lengths > 0 ? hd_count(canvas, r->sampling_lengths) : "";
    return r->lengths_asked > r->sampling_lengths
               ? hd_say(canvas, SOME_LENGTHS, evaluated, hd_count(canvas, r->lengths_asked))
               : evaluated;
}

static void add_callouts(hd_flow *flow, const hd_callout_readings *callouts)
{
    hd_canvas *canvas = flow->canvas;
    hd_flow_table table = {{{112, HD_LEFT, HD_FONT_STRONG, hd_say(canvas, CALLOUT)},
                            {92, HD_LEFT, HD_FONT_BODY, hd_say(canvas, READ_AS)},
                            {62, HD_LEFT, HD_FONT_BODY, hd_say(canvas, STANDARD)},
                            {0, HD_LEFT, HD_FONT_BODY, hd_say(canvas, BAND)},
                            {46, HD_RIGHT, HD_FONT_BODY, hd_say(canvas, SAMPLING_LENGTHS)},
                            {54, HD_RIGHT, HD_FONT_BODY, hd_say(canvas, RULE)}},
                           .count = 6,
                           .ruled = true};
    hd_flow_take(flow, 8);
    for (const hd_callout_reading *r = callouts->items; r < callouts->items + callouts->count; r++)
        hd_flow_row(flow, &table,
                    (const char *const[]){r->callout.limit.key,
                                          hd_print(canvas, "%s %s", r->callout.parameter,
                                                   hd_limit_on(canvas, &r->callout.limit)),
                                          r->standard, band_of(canvas, r), lengths_of(canvas, r),
                                          rule_word(canvas, r->rule)});
}

const char *hd_callout_shown(hd_canvas *canvas, const hd_settings *settings,
                             const hd_callout_readings *callouts)
{
    if (callouts->count > 0 && hd_asks_beyond_callouts(settings))
        return hd_say(canvas, SHOWN_BY_SETTINGS);
    return callouts->count > 1
               ? hd_say(canvas, SHOWN_FOR_CALLOUT, callouts->items[0].callout.limit.key)
               : "";
}

/* What was done to the measurement before its form was removed; or "". */
static const char *preparation_of(hd_canvas *canvas, const hd_settings *settings)
{
    static const struct {
        const char *setting;
        hd_phrase label; /* may have a place for the value */
    } steps[] = {{"align-rows", HD_SAY_ROWS_ALIGNED},
                 {"align-columns", HD_SAY_COLUMNS_ALIGNED},
                 {"mask", HD_SAY_MASKED},
                 {"crop", HD_SAY_CROPPED},
                 {"mirror", HD_SAY_MIRRORED},
                 {"invert", HD_SAY_INVERTED},
                 {"despike", HD_SAY_DESPIKED},
                 {"median", HD_SAY_MEDIAN_FILTERED}};
    const char *list = "", *value;
    for (size_t i = 0; i < HD_COUNT(steps); i++) {
        for (size_t k = 0; (value = hd_settings_value(settings, steps[i].setting, k)); k++) {
            if (hd_same_word(value, "none") || hd_same_word(value, "no"))
                continue;
            value = hd_same_word(value, "both") ? "x, y" : value;
            list = hd_print(canvas, "%s%s%s", list, *list ? "; " : "",
                            hd_say_phrase(canvas, steps[i].label, value, (const char *)NULL));
        }
    }
    return list;
}

void hd_add_method(hd_flow *flow, hd_method method)
{
    hd_canvas *canvas = flow->canvas;
    const hd_settings *settings = method.settings;
    const char *const items[][2] = {
        {hd_say(canvas, STANDARD), hd_standard_title(settings, method.is_profile)},
        {hd_say(canvas, FORM), form_of(canvas, settings)},
        {hd_words(canvas, method.is_profile ? HD_SAY_LAMBDA_S : HD_SAY_S_FILTER),
         method.s_filter_varies ? hd_say(canvas, VARIES) : filter_of(canvas, settings, "s-filter")},
        {hd_words(canvas, method.is_profile ? HD_SAY_LAMBDA_C : HD_SAY_L_FILTER),
         filter_of(canvas, settings, "l-filter")},
        {hd_say(canvas, EVALUATED_LENGTH), method.length}};
    hd_flow_section(flow, NULL);
    /* Callouts have their own standard and filters, and share only the form. */
    if (method.callouts->count == 0 || hd_asks_beyond_callouts(settings))
        hd_add_pairs(flow, items, HD_COUNT(items));
    else
        hd_add_pairs(flow, items + 1, 1);
    hd_add_wide_pair(flow, hd_say(canvas, PREPARATION), preparation_of(canvas, settings));
    if (method.callouts->count > 0)
        add_callouts(flow, method.callouts);
}

void hd_method_block(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    const hd_result *result = hd_result_of(report);
    const hd_map *map = result->surface.map;
    hd_method method = {hd_recorded_settings(result),
                        .is_profile = hd_surface_is_profile(&result->surface),
                        .callouts = &result->callouts};
    if (method.is_profile)
        method.length = hd_length_on(flow->canvas, (double)map->nx * map->dx);
    hd_add_method(flow, method);
}

void hd_add_steps(hd_flow *flow, const hd_notes *steps)
{
    hd_canvas *canvas = flow->canvas;
    hd_flow_table table = {
        {{24, HD_RIGHT, .font = {HD_FONT_BODY.size, HD_MUTED, true}}, {.font = HD_FONT_BODY}},
        .count = 2};
    hd_flow_section(flow, hd_say(canvas, PROCESSING));
    hd_flow_keep(flow, 45);
    for (size_t i = 0, listed = 0; i < steps->count; i++) {
        const char *step = hd_without_options(canvas, hd_translate(canvas, steps->items[i]));
        if (*step)
            hd_flow_row(flow, &table, (const char *const[]){hd_count(canvas, ++listed), step});
    }
}

void hd_add_steps_in_full(hd_flow *flow, const hd_notes *steps)
{
    for (size_t i = 0; i < steps->count; i++)
        if (hd_names_an_option(steps->items[i]))
            hd_add_remedy(flow, hd_say(flow->canvas, PROCESSING),
                          hd_translate(flow->canvas, steps->items[i]));
}

static void list_settings(const hd_settings *settings, bool omits_defaults, hd_text *text)
{
    const hd_setting_group *group;
    const hd_setting *row;
    const char *separator = "";
    for (size_t i = 0; (row = hd_setting_at(i, &group)); i++) {
        if (!hd_is_recorded(row, group))
            continue;
        const char *value;
        for (size_t k = 0; (value = hd_settings_value(settings, row->name, k)); k++) {
            if (omits_defaults && row->fallback && !row->default_for &&
                strcmp(value, row->fallback) == 0)
                continue;
            char *clean = hd_clean_text(value, strlen(value)); /* a path may be any bytes */
            text->failed |= !clean;
            hd_text_format(text, "%s%s=%s", separator, row->name, clean ? clean : "");
            free(clean);
            separator = ",  ";
        }
    }
}

void hd_list_settings(const hd_settings *settings, hd_text *text)
{
    list_settings(settings, false, text);
}

void hd_add_settings(hd_flow *flow, const hd_settings *settings, bool brief)
{
    hd_canvas *canvas = flow->canvas;
    hd_text list = {0};
    list_settings(settings, brief, &list);
    canvas->failed |= list.failed;
    const char *text = list.data ? list.data : "";
    hd_add_fine_print(flow, hd_say(canvas, SETTINGS),
                      brief ? hd_say(canvas, OTHERWISE_DEFAULTS, text) : text);
    free(list.data);
}

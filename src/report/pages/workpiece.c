/* The report of several measurements of one part. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "quality/workpiece.h"
#include "report/pages/part.h"
#include "verdict/reading.h"

static const hd_workpiece *part_of(const hd_report *report)
{
    return ((const hd_workpiece_subject *)report->subject)->part;
}

static hd_warnings warnings_of(const hd_report *report)
{
    const hd_workpiece_subject *subject = report->subject;
    const hd_workpiece *part = subject->part;
    return hd_warnings_of(&subject->doubts, &part->measurements->judgements, part->parameter_count);
}

static const char *name_of(const hd_measurement *measurement)
{
    return measurement->file ? hd_base_name(measurement->file) : "";
}

static const char *instrument_of(hd_canvas *canvas, const hd_workpiece *part)
{
    const char *first = part->measurements->instrument;
    for (size_t i = 1; i < part->count; i++) {
        const char *other = part->measurements[i].instrument;
        if (strcmp(first ? first : "", other ? other : "") != 0)
            return hd_say(canvas, VARIES);
    }
    return first;
}

/* From the earliest to the latest, which in ISO 8601 is the order of the texts; or NULL. */
static const char *dates_of(hd_canvas *canvas, const hd_workpiece *part)
{
    const char *first = NULL, *last = NULL;
    for (size_t i = 0; i < part->count; i++) {
        const char *date = part->measurements[i].date;
        if (!date)
            return NULL;
        first = first && strcmp(first, date) < 0 ? first : date;
        last = last && strcmp(last, date) > 0 ? last : date;
    }
    if (!first || strcmp(first, last) == 0)
        return hd_in_language(canvas, first);
    return hd_say(canvas, BAND_BETWEEN, hd_in_language(canvas, first),
                  hd_in_language(canvas, last));
}

static void add_identity(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_workpiece *part = part_of(report);
    const char *const more[][2] = {
        {hd_say(canvas, INSTRUMENT),
         hd_report_fact(report, "instrument") ? NULL : instrument_of(canvas, part)},
        {hd_say(canvas, MEASURED), hd_report_fact(report, "date") ? NULL : dates_of(canvas, part)},
        {hd_say(canvas, MEASUREMENTS), hd_count(canvas, part->count)}};
    hd_add_identity(flow, report, more, HD_COUNT(more));
    const char *length = hd_length_on(canvas, part->measurements->length);
    bool is_profile = part->measurements->length > 0, same_length = is_profile;
    for (size_t i = 1; i < part->count; i++)
        same_length &= strcmp(length, hd_length_on(canvas, part->measurements[i].length)) == 0;
    bool are_unlike = hd_doubts_find(&part->doubts, HD_DOUBT_UNLIKE_MEASUREMENTS) != NULL;
    hd_add_method(flow, (hd_method){part->settings, is_profile, are_unlike,
                                    same_length ? length : NULL, &part->callouts});
}

/* Whether some measurement was held against the index-th limit by its parallel profiles. */
static bool has_profiles(const hd_workpiece *part, size_t index)
{
    for (size_t i = 0; i < part->count; i++)
        if (part->measurements[i].judgements.items[index].profiles.count > 0)
            return true;
    return false;
}

/* What was held against that bound. */
static double deciding_value(const hd_judgement *judged, int side)
{
    return judged->profiles.count > 0 ? judged->profiles.deciding[side] : judged->value;
}

/* Of the values that were held against each bound of the index-th limit. It has no deviation. */
static hd_scatter scatter_of_deciding(const hd_workpiece *part, size_t index)
{
    hd_scatter scatter = {0, NAN, NAN, NAN, NAN};
    double sum = 0;
    for (size_t i = 0; i < part->count; i++) {
        const hd_judgement *judged = &part->measurements[i].judgements.items[index];
        for (int side = HD_LOWER; side <= HD_UPPER; side++) {
            double value = deciding_value(judged, side);
            if (isinf(judged->limit.bounds[side]) || isnan(value))
                continue;
            sum += value;
            scatter.mean = sum / (double)++scatter.count;
            scatter.least = fmin(scatter.least, value);
            scatter.greatest = fmax(scatter.greatest, value);
        }
    }
    return scatter;
}

static const char *judged_quantity(hd_canvas *canvas, const hd_workpiece *part,
                                   const hd_limit *limit, double value)
{
    hd_shown_unit unit = hd_limit_unit(limit);
    return hd_with_unit(
        canvas, hd_judged_on(canvas, &part->measurements->judgements, limit->key, value, unit),
        unit);
}

/* How the measurements meet the limit under its rule, and why it may be undecided. */
static const char *finding_of(hd_canvas *canvas, const hd_report *report, size_t index)
{
    const hd_workpiece *part = part_of(report);
    const hd_workpiece_limit *entry = &part->limits[index];
    const hd_tally *tally = &entry->tally;
    const char *text = hd_say(canvas, BEYOND_LIMIT,
                              hd_count(canvas, tally->beyond[HD_LOWER] + tally->beyond[HD_UPPER]),
                              hd_count(canvas, tally->count));
    if (entry->limit.rule == HD_RULE_16_PERCENT)
        hd_tell(canvas, &text, RULE_OF_16_PERCENT,
                hd_count(canvas, hd_allowed_beyond(entry->limit.rule, tally->count)));
    else if (entry->limit.rule == HD_RULE_MEDIAN)
        hd_tell(canvas, &text, MEDIAN_RULE,
                hd_count(canvas, hd_allowed_beyond(entry->limit.rule, tally->count)));
    else
        hd_tell(canvas, &text, MAXIMUM_RULE);
    hd_scatter deciding = scatter_of_deciding(part, index);
    if (has_profiles(part, index) && deciding.count > 0)
        hd_tell(canvas, &text, DECIDING_RANGE,
                judged_quantity(canvas, part, &entry->limit, deciding.least),
                judged_quantity(canvas, part, &entry->limit, deciding.greatest));
    if (hd_workpiece_limit_verdict(entry) == HD_VERDICT_UNDECIDED && entry->first_undecided > 0) {
        hd_warnings warnings = warnings_of(report);
        const hd_measurement *first = &part->measurements[entry->first_undecided - 1];
        hd_tell(canvas, &text, MEASUREMENT_UNDECIDED, hd_count(canvas, entry->first_undecided),
                hd_why_undecided(canvas, &warnings, &first->judgements.items[index]));
    }
    return text;
}

/* Returns the largest U of a measurement, or NaN. */
static double add_limit(hd_flow *flow, hd_flow_table *table, const hd_report *report, size_t index)
{
    hd_canvas *canvas = flow->canvas;
    const hd_workpiece *part = part_of(report);
    const hd_limit *limit = &part->limits[index].limit;
    hd_verdict verdict = hd_workpiece_limit_verdict(&part->limits[index]);
    double expanded = NAN, band = NAN;
    hd_scatter scatter = {0, NAN, NAN, NAN, NAN};
    for (const hd_measurement *m = part->measurements; m < part->measurements + part->count; m++) {
        const hd_measurand *item = hd_measurand_find(&m->parameters, limit->key);
        expanded = fmax(expanded, hd_expanded_uncertainty(limit, item));
        band = fmax(band, m->judgements.items[index].guard_band);
        if (item && m == part->measurements)
            scatter = hd_scatter_of(part->measurements, part->count, item);
    }
    table->columns[HD_VERDICT_COLUMN].font = hd_verdict_font(verdict);
    hd_flow_keep(flow, 45);
    double y = hd_flow_row(
        flow, table,
        (const char *const[]){limit->key,
                              hd_judged_on(canvas, &part->measurements->judgements, limit->key,
                                           scatter.mean, hd_with_fractions(hd_limit_unit(limit))),
                              hd_limit_unit(limit).symbol,
                              hd_rounded_on(canvas, expanded, hd_limit_unit(limit), 2),
                              hd_limit_on(canvas, limit), "", hd_verdict_word(canvas, verdict)});
    if (has_profiles(part, index))
        scatter = scatter_of_deciding(part, index);
    hd_draw_tolerance(canvas, hd_flow_column_x(flow, table, HD_BAR_COLUMN), y,
                      table->columns[HD_BAR_COLUMN].width - 12,
                      (hd_tolerance){limit->bounds[HD_LOWER], limit->bounds[HD_UPPER], band,
                                     scatter.mean, scatter.least, scatter.greatest, verdict});
    hd_add_limit_note(flow, table->columns[HD_KEY_COLUMN].width, finding_of(canvas, report, index),
                      verdict == HD_VERDICT_PASS ? HD_MUTED : hd_verdict_colour(verdict));
    return expanded;
}

static void add_verdict(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_workpiece *part = part_of(report);
    if (part->limit_count == 0)
        return;
    size_t counts[HD_VERDICT_UNDECIDED + 1] = {0};
    bool is_stated = false;
    for (size_t i = 0; i < part->limit_count; i++) {
        counts[hd_workpiece_limit_verdict(&part->limits[i])]++;
        is_stated |= !isnan(part->limits[i].limit.uncertainty);
    }
    hd_warnings warnings = warnings_of(report);
    hd_add_verdict(flow, hd_workpiece_verdict(part), counts, &warnings);
    hd_flow_table table = hd_limits_table(canvas, warnings.limits, HD_SAY_MEAN);
    double expanded = NAN;
    for (size_t i = 0; i < part->limit_count; i++)
        expanded = fmax(expanded, add_limit(flow, &table, report, i));
    const char *note = hd_say(canvas, MEAN_BAR_NOTE);
    if (part->options.coverage > 0)
        hd_tell(canvas, &note, GUARD_BAND_NOTE);
    hd_append(canvas, &note,
              hd_words(canvas, isnan(expanded) ? HD_SAY_NO_UNCERTAINTY : HD_SAY_LARGEST_EXPANDED));
    if (is_stated)
        hd_tell(canvas, &note, STATED_BUDGET);
    if (part->propagated)
        hd_append(canvas, &note, hd_budget_note(canvas, part->propagated));
    hd_flow_text(flow, HD_FONT_CAPTION, note);
}

static void add_warnings(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_warnings warnings = warnings_of(report);
    for (size_t i = 0; i < warnings.count; i++) {
        hd_flow_section(flow, hd_say(flow->canvas, WARNINGS));
        hd_add_warning(flow, report, &warnings, i, false);
    }
}

/* Each key once: the index-th of a measurement, unless an earlier measurement has it. */
static bool is_new(const hd_workpiece *part, const hd_measurement *measurement, size_t index)
{
    for (const hd_measurement *m = part->measurements; m < measurement; m++)
        if (hd_measurand_find(&m->parameters, measurement->parameters.items[index].key))
            return false;
    return true;
}

typedef struct {
    hd_flow_table table;
    const hd_workpiece *part;
    size_t first; /* the measurement in its first column of values */
} parameter_table;

static const char *deciding_title(hd_canvas *canvas, const hd_workpiece *part, size_t index)
{
    return hd_say(canvas, DECIDING_FOR, hd_limit_on(canvas, &part->limits[index].limit));
}

/* Starts the table with the columns for the key and the unit. */
static parameter_table table_of(hd_canvas *canvas, const hd_workpiece *part, size_t first)
{
    double width = 56;
    for (size_t i = 0; i < part->measurements->parameters.count; i++)
        width = hd_key_width(canvas, width, part->measurements->parameters.items[i].key);
    for (size_t i = 0; i < part->limit_count; i++)
        if (has_profiles(part, i))
            width = hd_key_width(canvas, width, deciding_title(canvas, part, i));
    return (parameter_table){{{{width, HD_LEFT, HD_FONT_STRONG, hd_say(canvas, PARAMETER)},
                               {46, HD_LEFT, HD_FONT_BODY, hd_say(canvas, UNIT)}},
                              .count = 2,
                              .ruled = true},
                             part,
                             first};
}

static void add_column(parameter_table *t, const char *title)
{
    t->table.columns[t->table.count++] = (hd_column){0, HD_RIGHT, HD_FONT_BODY, title};
}

static void add_rows(hd_flow *flow, parameter_table *t,
                     void (*add)(hd_flow *, parameter_table *, const hd_measurand *))
{
    const hd_workpiece *part = t->part;
    for (const hd_measurement *m = part->measurements; m < part->measurements + part->count; m++)
        for (size_t i = 0; i < m->parameters.count; i++)
            if (is_new(part, m, i))
                add(flow, t, &m->parameters.items[i]);
}

static void add_scatter(hd_flow *flow, parameter_table *t, const hd_measurand *item)
{
    hd_canvas *canvas = flow->canvas;
    const hd_judgements *limits = &t->part->measurements->judgements;
    hd_scatter s = hd_scatter_of(t->part->measurements, t->part->count, item);
    hd_shown_unit unit = hd_item_unit(canvas, item);
    hd_flow_row(flow, &t->table,
                (const char *const[]){
                    item->key, unit.symbol, hd_count(canvas, s.count),
                    hd_judged_on(canvas, limits, item->key, s.mean, hd_with_fractions(unit)),
                    hd_rounded_on(canvas, s.deviation, unit, 3),
                    hd_judged_on(canvas, limits, item->key, s.least, unit),
                    hd_judged_on(canvas, limits, item->key, s.greatest, unit)});
}

static void add_statistics(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    parameter_table t = table_of(canvas, part_of(report), 0);
    const char *const titles[] = {"n", hd_say(canvas, MEAN), "s", hd_say(canvas, LEAST),
                                  hd_say(canvas, GREATEST)};
    for (size_t i = 0; i < HD_COUNT(titles); i++)
        add_column(&t, titles[i]);
    hd_flow_section(flow, hd_say(canvas, MEAN_AND_SPREAD));
    add_rows(flow, &t, add_scatter);
    hd_flow_text(flow, HD_FONT_CAPTION, hd_say(canvas, SPREAD_NOTE));
}

/* A mean of parallel profiles never is: it decides nothing. */
static bool is_beyond(const hd_measurement *measurement, const char *key)
{
    const hd_judgements *all = &measurement->judgements;
    for (size_t i = 0; i < all->count; i++)
        if (all->items[i].verdict == HD_VERDICT_FAIL && all->items[i].profiles.count == 0 &&
            strcmp(all->items[i].limit.key, key) == 0)
            return true;
    return false;
}

static const char *marked_cell(hd_canvas *canvas, hd_column *column, const char *value, bool fails)
{
    column->font = fails ? hd_verdict_font(HD_VERDICT_FAIL) : HD_FONT_BODY;
    return fails ? hd_print(canvas, "*\u00A0%s", value) : value;
}

static void add_deciding_values(hd_flow *flow, parameter_table *t, size_t index, hd_shown_unit unit)
{
    hd_canvas *canvas = flow->canvas;
    const char *cells[HD_MAX_COLUMNS] = {deciding_title(canvas, t->part, index), unit.symbol};
    for (size_t k = 2; k < t->table.count && t->first + k - 2 < t->part->count; k++) {
        const hd_judgements *all = &t->part->measurements[t->first + k - 2].judgements;
        const hd_judgement *judged = &all->items[index];
        double value = deciding_value(judged, hd_deciding_side(judged));
        cells[k] = marked_cell(canvas, &t->table.columns[k],
                               hd_judged_on(canvas, all, judged->limit.key, value, unit),
                               judged->verdict == HD_VERDICT_FAIL);
    }
    t->table.columns[0].font = HD_FONT_BODY;
    hd_flow_row(flow, &t->table, cells);
    t->table.columns[0].font = HD_FONT_STRONG;
}

static void add_values_of(hd_flow *flow, parameter_table *t, const hd_measurand *item)
{
    hd_canvas *canvas = flow->canvas;
    hd_shown_unit unit = hd_item_unit(canvas, item);
    const char *cells[HD_MAX_COLUMNS] = {item->key, unit.symbol};
    for (size_t k = 2; k < t->table.count && t->first + k - 2 < t->part->count; k++) {
        const hd_measurement *m = &t->part->measurements[t->first + k - 2];
        const char *value =
            hd_judged_on(canvas, &m->judgements, item->key, hd_measured_value(m, item->key), unit);
        cells[k] = marked_cell(canvas, &t->table.columns[k], value, is_beyond(m, item->key));
    }
    hd_flow_row(flow, &t->table, cells);
    for (size_t i = 0; i < t->part->limit_count; i++)
        if (strcmp(t->part->limits[i].limit.key, item->key) == 0 && has_profiles(t->part, i))
            add_deciding_values(flow, t, i, unit);
}

static void add_values(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    enum { ACROSS = 5 };
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_workpiece *part = part_of(report);
    hd_flow_section(flow, hd_say(canvas, EACH_VALUE));
    for (size_t first = 0; first < part->count; first += ACROSS) {
        parameter_table t = table_of(canvas, part, first);
        for (size_t i = first; i < first + ACROSS; i++)
            add_column(&t,
                       i < part->count ? hd_say(canvas, NUMBERED, hd_count(canvas, i + 1)) : "");
        add_rows(flow, &t, add_values_of);
        hd_flow_take(flow, 4);
    }
    bool any_beyond = false;
    for (size_t i = 0; i < part->count; i++)
        any_beyond |= part->measurements[i].judgements.verdict == HD_VERDICT_FAIL;
    if (any_beyond)
        hd_flow_text(flow, HD_FONT_CAPTION, hd_say(canvas, VALUE_BEYOND));
}

typedef struct {
    const hd_workpiece *part;
    size_t first, count;
    int across;
    const char *note; /* below the row; may be "" */
} picture_row;

static double draw_pictures(hd_canvas *canvas, hd_rect box, const void *subject)
{
    const picture_row *row = subject;
    double height = 0;
    for (size_t k = 0; k < row->count; k++) {
        const hd_measurement *m = &row->part->measurements[row->first + k];
        hd_heights_subject heights = {
            hd_print(canvas, "%s: %s",
                     hd_say(canvas, NUMBERED, hd_count(canvas, row->first + k + 1)), name_of(m)),
            m->picture, m->range, NULL};
        /* Averaging changes the count of points, which tells whether any is missing. */
        heights.range.measured = 0;
        for (size_t i = 0; i < hd_map_points(m->picture); i++)
            heights.range.measured += !isnan(m->picture->z[i]);
        height = fmax(height,
                      hd_heights_figure(canvas, hd_column_of(box, (int)k, row->across), &heights));
    }
    return hd_with_note(canvas, box, height, row->note);
}

static void add_pictures(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_workpiece *part = part_of(report);
    size_t shown = MIN(part->count, HD_MOST_PICTURES);
    bool is_profile = part->measurements->length > 0, is_reduced = false;
    int across = is_profile ? 1 : 2;
    hd_flow_section(flow, hd_words(canvas, is_profile ? HD_SAY_PROFILES : HD_SAY_SURFACE));
    for (size_t i = 0; i < shown; i++)
        is_reduced |= part->measurements[i].is_reduced;
    const char *note =
        hd_words(canvas, is_reduced ? HD_SAY_PICTURES_REDUCED : HD_SAY_PICTURES_NOTE);
    if (shown < part->count)
        hd_tell(canvas, &note, FIRST_PARTS, hd_count(canvas, shown), hd_count(canvas, part->count));
    hd_append(canvas, &note, hd_callout_shown(canvas, part->settings, &part->callouts));
    for (size_t first = 0; first < shown; first += (size_t)across) {
        picture_row row = {part, first, MIN(shown - first, (size_t)across), across,
                           first + (size_t)across < shown ? "" : note};
        hd_flow_figure(flow, is_profile ? 135 : 215, draw_pictures, &row);
    }
}

static void add_processing(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_add_steps(flow, &part_of(report)->steps);
    hd_flow_text(flow, HD_FONT_CAPTION, hd_say(flow->canvas, STEPS_OF_FIRST));
}

static bool has_warning(const hd_measurement *measurement, const hd_warnings *warnings,
                        size_t index)
{
    for (hd_doubt_code code = 0; code < HD_DOUBT_CODES; code++)
        if (measurement->raised[code] &&
            hd_warning_code(warnings->doubts, code) == warnings->codes[index])
            return true;
    return false;
}

static void add_record(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_workpiece *part = part_of(report);
    hd_warnings warnings = warnings_of(report);
    hd_flow_table table = {{{24, HD_RIGHT, HD_FONT_AXIS, hd_say(canvas, NUMBER)},
                            {0, HD_LEFT, HD_FONT_AXIS, hd_say(canvas, FILE)},
                            {56, HD_RIGHT, HD_FONT_AXIS, hd_say(canvas, POINTS)},
                            {72, HD_RIGHT, HD_FONT_AXIS, hd_say(canvas, MISSING_POINTS)},
                            {48, HD_RIGHT, HD_FONT_AXIS, hd_say(canvas, WARNINGS)}},
                           .count = 5,
                           .ruled = true};
    hd_flow_section(flow, hd_say(canvas, RECORD));
    for (size_t i = 0; i < part->count; i++) {
        const hd_measurement *m = &part->measurements[i];
        const char *numbers = "", *file = m->file ? m->file : "";
        for (size_t k = 0; k < warnings.count; k++)
            if (has_warning(m, &warnings, k))
                hd_enlist(canvas, &numbers, hd_count(canvas, warnings.first + k));
        hd_flow_row(
            flow, &table,
            (const char *const[]){
                hd_count(canvas, i + 1),
                *part->sha256[i] ? hd_print(canvas, "%s\nSHA-256 %s", file, part->sha256[i]) : file,
                hd_print(canvas, "%zu × %zu", m->nx, m->ny),
                hd_missing_points(canvas, m->missing, m->nx * m->ny), numbers});
    }
    hd_flow_take(flow, 4);
    hd_add_settings(flow, part->settings, false);
    hd_add_issue(flow, report);
    hd_flow_text(flow, HD_FONT_CAPTION, hd_say(canvas, ONLY_THESE_MEASUREMENTS));
}

static void add_remedies(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_warnings warnings = warnings_of(report);
    hd_add_remedies(flow, &warnings);
    hd_add_steps_in_full(flow, &part_of(report)->steps);
}

/* For a part without a name: its first file and its last. NULL if they have none. */
static const char *name_by_files(hd_report *report, const hd_workpiece *part)
{
    const char *first = name_of(part->measurements),
               *last = name_of(&part->measurements[part->count - 1]);
    if (!*first || !*last)
        return NULL;
    char *name = report->own_name.text;
    int length = hd_format(name, sizeof report->own_name.text, "%s%s%s", first,
                           part->count > 2 ? " … " : ", ", last);
    return part->count > 1 && (size_t)length < sizeof report->own_name.text ? name : first;
}

hd_status hd_workpiece_report(hd_report *report, const hd_workpiece *part,
                              const hd_settings *settings, hd_workpiece_subject *subject)
{
    static const hd_block blocks[] = {
        {.add = hd_title_block},     {.add = add_identity},   {.add = add_verdict},
        {.add = add_warnings},       {.add = add_statistics}, {.add = add_values},
        {.add = add_pictures},       {.add = add_processing}, {.add = add_record},
        {.add = hd_signature_block}, {.add = add_remedies}};
    if (part->count == 0)
        return hd_fail(&report->job, HD_EINVAL, "a part's report needs a measurement");
    *subject = (hd_workpiece_subject){part, hd_workpiece_doubts(part)};
    for (size_t d = 0; d < part->raised.count; d++)
        hd_doubts_append(&subject->doubts, &part->raised.items[d]);
    hd_report_state_meta(report, part->settings);
    hd_report_state_meta(report, settings);
    for (size_t i = 0; i < part->count; i++)
        hd_text_format(&report->fingerprint, "%s %s\n", part->sha256[i],
                       name_of(&part->measurements[i]));
    hd_list_settings(part->settings, &report->fingerprint);
    hd_report_settle_units(report, hd_count_heights(&part->measurements->parameters));
    report->subject = subject;
    report->title = HD_SAY_PART_REPORT;
    const char *name = hd_report_fact(report, "part");
    report->name = name ? name : name_by_files(report, part);
    report->blocks = blocks;
    report->block_count = HD_COUNT(blocks);
    report->has_appendix = true;
    return subject->doubts.sentences.failed ? hd_no_memory(&report->job) : HD_OK;
}

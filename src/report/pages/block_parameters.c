/* A part's parameters: in brief, and in full by family. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "pipeline/propagate.h"
#include "report/pages/part.h"

static const char *value_of(hd_canvas *canvas, const hd_result *result, const hd_measurand *item)
{
    if (isnan(item->value.number))
        return hd_words(canvas, item->value.histogram ? HD_SAY_HISTOGRAM : HD_SAY_UNDEFINED);
    return hd_judged_on(canvas, &result->judgements, item->key, item->value.number,
                        hd_item_unit(canvas, item));
}

static const char *unit_of(const hd_canvas *canvas, const hd_measurand *item)
{
    return isnan(item->value.number) ? "" : hd_item_unit(canvas, item).symbol;
}

static const char *warning_numbers(hd_canvas *canvas, const hd_result *result, const char *key)
{
    hd_warnings warnings = hd_warnings_in(result);
    return hd_warning_numbers(canvas, &warnings, key, false);
}

static size_t count_doubted(hd_canvas *canvas, const hd_result *result, const hd_measurand *items,
                            size_t count)
{
    size_t doubted = 0;
    for (size_t i = 0; i < count; i++)
        doubted += *warning_numbers(canvas, result, items[i].key) != '\0';
    return doubted;
}

static const char *marked_unit(hd_canvas *canvas, const hd_result *result, const hd_measurand *item,
                               bool marks)
{
    const char *text = unit_of(canvas, item);
    if (marks && *warning_numbers(canvas, result, item->key))
        hd_append(canvas, &text, "†");
    return text;
}

/* Parameters without a value, those with the same reason together. */
static const char *reasons_of(hd_canvas *canvas, const hd_measurand *items, size_t count)
{
    const char *reasons = "";
    for (size_t i = 0; i < count; i++) {
        const char *reason = items[i].value.reason;
        if (!reason[0])
            continue;
        bool shared = i + 1 < count && strcmp(reason, items[i + 1].value.reason) == 0;
        hd_append(canvas, &reasons,
                  shared
                      ? hd_print(canvas, "%s,", items[i].key)
                      : hd_print(canvas, "%s: %s.", items[i].key, hd_plain_reason(canvas, reason)));
    }
    return reasons;
}

/* Down the columns of a grid; a key too wide for that has a line of its own below. */
static void add_grid(hd_flow *flow, const hd_result *result, const hd_measurand *items,
                     size_t count, bool marks, size_t *narrow)
{
    enum { ACROSS = 3 };
    hd_canvas *canvas = flow->canvas;
    hd_flow_table grid = {.count = (size_t)3 * ACROSS, .ruled = true};
    for (size_t k = 0; k < ACROSS; k++) {
        grid.columns[3 * k] = (hd_column){.font = HD_FONT_STRONG};
        grid.columns[3 * k + 1] = (hd_column){58, HD_RIGHT, .font = HD_FONT_BODY};
        grid.columns[3 * k + 2] = (hd_column){54, .font = HD_FONT_BODY};
    }
    double available = hd_flow_column_x(flow, &grid, 1) - flow->body.x;
    size_t fitting = 0;
    for (size_t i = 0; i < count; i++)
        if (hd_key_width(canvas, 0, items[i].key) <= available)
            narrow[fitting++] = i;
    size_t rows = (fitting + ACROSS - 1) / ACROSS;
    for (size_t row = 0; row < rows; row++) {
        const char *cells[3 * ACROSS] = {0};
        for (size_t k = 0, i = row; i < fitting; k++, i += rows) {
            const hd_measurand *item = &items[narrow[i]];
            cells[3 * k] = item->key;
            cells[3 * k + 1] = value_of(canvas, result, item);
            cells[3 * k + 2] = marked_unit(canvas, result, item, marks);
        }
        hd_flow_row(flow, &grid, cells);
    }
    hd_flow_table wide = grid;
    wide.count = 3;
    for (size_t i = 0; i < count; i++)
        wide.columns[0].width =
            fmin(hd_key_width(canvas, wide.columns[0].width, items[i].key), 360);
    for (size_t i = 0; i < count; i++)
        if (hd_key_width(canvas, 0, items[i].key) > available)
            hd_flow_row(flow, &wide,
                        (const char *const[]){items[i].key, value_of(canvas, result, &items[i]),
                                              marked_unit(canvas, result, &items[i], marks)});
}

/* Copies the parameters that the block shows, and returns their count. Those that were named come
   first if it asks for that, and then of the others only those that have a value. */
static size_t choose(const hd_result *result, const hd_block *block, hd_measurand *chosen)
{
    const hd_measurands *all = &result->parameters;
    size_t count = 0, most = block->most ? block->most : all->count;
    for (int named = 1; named >= 0; named--) {
        for (size_t i = 0; i < all->count && count < most; i++) {
            const hd_measurand *item = &all->items[i];
            bool leads = !block->asked_first || hd_is_named(result, item->key);
            if (named ? leads : !leads && !isnan(item->value.number))
                chosen[count++] = *item;
        }
    }
    return count;
}

static void add_values(hd_flow *flow, const hd_result *result, const hd_block *block,
                       const hd_measurand *items, size_t count, size_t *indices)
{
    hd_canvas *canvas = flow->canvas;
    size_t all = result->parameters.count;
    hd_flow_section(flow, hd_say(canvas, VALUES));
    /* A mark on every value would tell none apart. */
    size_t doubted = count_doubted(canvas, result, items, count);
    add_grid(flow, result, items, count, doubted < count, indices);
    const char *note = reasons_of(canvas, items, count);
    if (result->parallel && result->parallel->count > 1)
        hd_tell(canvas, &note, MEANS_OF_PROFILES, hd_count(canvas, result->parallel->count));
    if (doubted > 0)
        hd_append(canvas, &note,
                  hd_words(canvas, doubted < count ? HD_SAY_VALUE_DOUBTED : HD_SAY_VALUES_DOUBTED));
    if (count < all)
        hd_append(
            canvas, &note,
            hd_say_phrase(canvas, block->asked_first ? HD_SAY_SOME_VALUES : HD_SAY_FIRST_VALUES,
                          hd_count(canvas, count), hd_count(canvas, all), (const char *)NULL));
    if (*note)
        hd_flow_text(flow, HD_FONT_CAPTION, note);
}

void hd_values_block(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    const hd_result *result = hd_result_of(report);
    /* The verdict has shown every callout's value. */
    if (block->asked_first && result->callouts.count == result->parameters.count)
        return;
    hd_measurand *items = hd_alloc(result->parameters.count, sizeof *items);
    size_t *indices = hd_alloc(result->parameters.count, sizeof *indices);
    if (items && indices)
        add_values(flow, result, block, items, choose(result, block, items), indices);
    else
        flow->canvas->failed = true;
    free(items);
    free(indices);
}

static const char *spread_of(hd_canvas *canvas, const hd_measurand *item)
{
    const hd_spread *spread = &item->value.spread;
    return hd_say(canvas, PROFILE_SPREAD, hd_count(canvas, spread->count - spread->undefined),
                  hd_number_on(canvas, spread->least, hd_item_unit(canvas, item)),
                  hd_number_on(canvas, spread->greatest, hd_item_unit(canvas, item)),
                  hd_rounded_on(canvas, spread->deviation, hd_item_unit(canvas, item), 3));
}

static const char *argument_of(hd_canvas *canvas, const hd_argument *argument)
{
    const char *text = hd_print(canvas, "%s", hd_argument_text(argument).text);
    return argument->is_region ? text : hd_with_decimal_mark(canvas, hd_translate(canvas, text));
}

static const char *meaning_of(hd_canvas *canvas, const hd_measurand *item)
{
    const char *meaning = hd_term_text(
        canvas->wording, item->key, item->definition ? hd_translate(canvas, item->definition) : "");
    const hd_arguments *arguments = &item->value.arguments;
    for (size_t i = 0; i < arguments->count; i++)
        meaning = hd_print(canvas, "%s, %s = %s", meaning,
                           hd_in_language(canvas, arguments->items[i].name),
                           argument_of(canvas, &arguments->items[i]));
    if (item->value.spread.count > 0)
        meaning =
            hd_print(canvas, "%s%s%s", meaning, *meaning ? "\n" : "", spread_of(canvas, item));
    const char *reason = hd_plain_reason(canvas, item->value.reason);
    const char *remark = !item->value.reason[0]      ? NULL
                         : isnan(item->value.number) ? hd_say(canvas, REASON, reason)
                                                     : hd_say(canvas, NOTE, reason);
    if (!remark && item->uncertainty.reason && !isnan(item->value.number))
        remark =
            hd_say(canvas, WITHOUT_UNCERTAINTY, hd_translate(canvas, item->uncertainty.reason));
    return remark ? hd_print(canvas, "%s%s%s", meaning, *meaning ? "\n" : "", remark) : meaning;
}

enum { KEY, VALUE, UNIT, UNCERTAINTY, MEANING, DOUBTS, COLUMNS };

/* A column that would be empty is left out. */
typedef struct {
    hd_flow_table table;
    bool has[COLUMNS];
} family_table;

static void add_row(hd_flow *flow, family_table *table, const char *const cells[COLUMNS])
{
    const char *kept[COLUMNS];
    for (size_t column = 0, count = 0; column < COLUMNS; column++)
        if (table->has[column])
            kept[count++] = cells[column];
    hd_flow_row(flow, &table->table, kept);
}

static void add_measurand(hd_flow *flow, family_table *table, const hd_result *result,
                          const hd_measurand *item)
{
    hd_canvas *canvas = flow->canvas;
    const char *uncertainty = "";
    if (item->uncertainty.trials > 0 && !isnan(item->uncertainty.standard))
        uncertainty = hd_rounded_on(canvas, HD_COVERAGE * item->uncertainty.standard,
                                    hd_item_unit(canvas, item), 2);
    add_row(flow, table,
            (const char *[]){item->key, value_of(canvas, result, item), unit_of(canvas, item),
                             uncertainty, meaning_of(canvas, item),
                             warning_numbers(canvas, result, item->key)});
    const hd_histogram *histogram = item->value.histogram;
    for (size_t k = 0; histogram && k < histogram->bins; k++)
        add_row(
            flow, table,
            (const char *[]){
                "", hd_count(canvas, histogram->counts[k]), "", "",
                hd_say(canvas, BIN,
                       hd_number_on(canvas, histogram->edges[k], hd_item_unit(canvas, item)),
                       hd_number_on(canvas, histogram->edges[k + 1], hd_item_unit(canvas, item)),
                       hd_item_unit(canvas, item).symbol),
                ""});
}

static size_t count_of_family(const hd_measurand *items, size_t count, const char *family)
{
    size_t members = 0;
    for (size_t i = 0; i < count; i++)
        members += strcmp(items[i].family, family) == 0;
    return members;
}

static void add_family(hd_flow *flow, family_table *table, const hd_result *result,
                       const char *family)
{
    hd_canvas *canvas = flow->canvas;
    const hd_measurands *all = &result->parameters;
    size_t rows = count_of_family(all->items, all->count, family);
    hd_flow_section(flow, hd_term_text(canvas->wording, family, hd_translate(canvas, family)));
    /* Its first page needs room for all of a short one, or for a few rows. */
    hd_flow_keep(flow, (double)(rows <= 8 ? rows + 1 : 5) * (hd_line_height(HD_FONT_BODY) + 3));
    table->table.titled_page = 0;
    for (size_t i = 0; i < all->count; i++)
        if (strcmp(all->items[i].family, family) == 0)
            add_measurand(flow, table, result, &all->items[i]);
}

void hd_parameters_block(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    (void)block;
    hd_canvas *canvas = flow->canvas;
    const hd_result *result = hd_result_of(report);
    const hd_measurand *items = result->parameters.items;
    double key_width = 56;
    bool uncertain = false;
    for (size_t i = 0; i < result->parameters.count; i++) {
        key_width = hd_key_width(canvas, key_width, items[i].key);
        uncertain |= items[i].uncertainty.trials > 0;
    }
    const hd_column columns[COLUMNS] = {
        {key_width, HD_LEFT, HD_FONT_STRONG, hd_say(canvas, PARAMETER)},
        {76, HD_RIGHT, HD_FONT_BODY, hd_say(canvas, VALUE)},
        {52, HD_LEFT, HD_FONT_BODY, hd_say(canvas, UNIT)},
        {62, HD_LEFT, HD_FONT_BODY, hd_say(canvas, EXPANDED)},
        {0, HD_LEFT, HD_FONT_QUIET, hd_say(canvas, DEFINITION)},
        {52, HD_RIGHT, {HD_FONT_BODY.size, HD_CAUTION, true}, hd_say(canvas, WARNINGS)}};
    bool doubted = count_doubted(canvas, result, items, result->parameters.count) > 0;
    family_table table = {{.ruled = true}, {true, true, true, uncertain, true, doubted}};
    for (size_t column = 0; column < COLUMNS; column++)
        if (table.has[column])
            table.table.columns[table.table.count++] = columns[column];
    for (size_t i = 0; i < result->parameters.count; i++)
        if (count_of_family(items, i, items[i].family) == 0)
            add_family(flow, &table, result, items[i].family);
    if (uncertain)
        hd_flow_text(flow, HD_FONT_CAPTION,
                     hd_print(canvas, "%s %s", hd_say(canvas, EXPANDED_NOTE),
                              hd_budget_note(canvas, result->propagated)));
}

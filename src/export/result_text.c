#include <math.h>
#include <string.h>

#include "export/calibration.h"
#include "export/imperfections.h"
#include "export/input.h"
#include "export/result.h"
#include "export/verdict.h"
#include "export/wrap.h"

enum { KEY_WIDTH = 14, REMARK_COLUMN = 39 };

static void pad(hd_output *out, const char *text, size_t width)
{
    size_t used = hd_text_width(text);
    hd_output_format(out, "%s%*s", text, used < width ? (int)(width - used) : 0, "");
}

void hd_notes_text(hd_output *out, const char *heading, const hd_notes *notes)
{
    if (notes->count > 0)
        hd_output_format(out, "\n%s\n", heading);
    for (size_t i = 0; i < notes->count; i++)
        hd_wrap_paragraph(out, "  -", 4, notes->items[i]);
}

static void write_histogram(hd_output *out, const hd_histogram *histogram, hd_shown_unit unit)
{
    enum { BAR_WIDTH = 40 };
    size_t most = 1;
    for (size_t k = 0; k < histogram->bins; k++)
        most = histogram->counts[k] > most ? histogram->counts[k] : most;
    for (size_t k = 0; k < histogram->bins; k++) {
        size_t bar = (histogram->counts[k] * BAR_WIDTH + most - 1) / most;
        hd_output_format(out, "    %12s to %12s ", hd_shown_in(histogram->edges[k], unit).text,
                         hd_shown_in(histogram->edges[k + 1], unit).text);
        pad(out, unit.symbol, 8);
        hd_output_format(out, " %8zu%s", histogram->counts[k], bar > 0 ? " " : "");
        while (bar-- > 0)
            hd_output_text(out, "#");
        hd_output_text(out, "\n");
    }
}

static void write_spread(hd_output *out, const hd_measurand *item, hd_shown_unit unit,
                         const hd_judgements *limits)
{
    const hd_spread *spread = &item->value.spread;
    hd_output_format(out, "%*smean of %zu: %s to %s", REMARK_COLUMN, "",
                     spread->count - spread->undefined,
                     hd_shown_judged(limits, item->key, spread->least, unit).text,
                     hd_shown_judged(limits, item->key, spread->greatest, unit).text);
    if (!isnan(spread->deviation))
        hd_output_format(out, ", standard deviation %s",
                         hd_rounded(spread->deviation * unit.factor, 3).text);
    hd_output_text(out, "\n");
    if (spread->undefined > 0)
        hd_wrap_paragraph(out, "", REMARK_COLUMN, item->value.reason);
}

static void write_measurand(hd_output *out, const hd_measurand *item, hd_shown_unit unit,
                            const hd_judgements *limits)
{
    bool defined = !isnan(item->value.number);
    hd_output_text(out, "  ");
    if (item->value.histogram) {
        hd_output_format(out, "%s\n", item->key);
        write_histogram(out, item->value.histogram, unit);
        return;
    }
    /* A long key has a line of its own. */
    bool fits = hd_text_width(item->key) <= KEY_WIDTH;
    if (!fits)
        hd_output_format(out, "%s\n  ", item->key);
    pad(out, fits ? item->key : "", KEY_WIDTH);
    hd_output_format(out, " %12s ",
                     defined ? hd_shown_judged(limits, item->key, item->value.number, unit).text
                             : "undefined");
    pad(out, defined ? unit.symbol : "", 8);
    if (defined)
        hd_output_format(out, " %s", item->definition);
    else
        hd_wrap_words(&(hd_wrap){out, REMARK_COLUMN - 1, REMARK_COLUMN}, item->value.reason, "");
    const hd_arguments *arguments = &item->value.arguments;
    for (size_t i = 0; defined && i < arguments->count; i++)
        hd_output_format(out, ", %s = %s", arguments->items[i].name,
                         hd_argument_text(&arguments->items[i]).text);
    hd_output_text(out, "\n");
    if (item->value.spread.count > 0)
        write_spread(out, item, unit, limits);
}

static bool opens_family(const hd_measurand *items, size_t index)
{
    for (size_t i = 0; i < index; i++)
        if (strcmp(items[i].family, items[index].family) == 0)
            return false;
    return true;
}

/* Each family once, in the order in which they were first asked for. */
static void write_families(hd_output *out, const hd_result *result, hd_units units)
{
    const hd_measurand *items = result->parameters.items;
    for (size_t first = 0; first < result->parameters.count; first++) {
        if (!opens_family(items, first))
            continue;
        hd_output_format(out, "\n%s\n", items[first].family);
        for (size_t i = first; i < result->parameters.count; i++)
            if (strcmp(items[i].family, items[first].family) == 0)
                write_measurand(out, &items[i],
                                hd_parameter_unit(units, items[i].key, items[i].unit),
                                &result->judgements);
    }
}

hd_units hd_result_units(const hd_result *result)
{
    return hd_settled_units(hd_units_of(result->settings), hd_count_heights(&result->parameters));
}

void hd_result_text(hd_output *out, const hd_result *result)
{
    hd_units units = hd_result_units(result);
    hd_input_text(out, result->input, result->input_range, units);
    hd_meta_text(out, &result->meta);
    hd_callouts_text(out, &result->callouts);
    hd_notes_text(out, "Processing", &result->steps);
    write_families(out, result, units);
    hd_imperfections_text(out, result);
    hd_uncertainties_text(out, &result->parameters, units);
    hd_doubts_text(out, &result->doubts, &result->judgements, result->parameters.count);
    hd_verdict_text(out, &result->judgements, units);
    hd_timings_text(out, result);
}

void hd_timings_text(hd_output *out, const hd_result *result)
{
    const hd_timings *t = &result->timings;
    if (result->has_timings)
        hd_output_format(out,
                         "\nSeconds: read %.3f, form %.3f, filter %.3f, segment %.3f, "
                         "parameters %.3f, report %.3f\n",
                         t->read, t->form, t->filter, t->segment, t->parameters,
                         atomic_load(&t->report));
}

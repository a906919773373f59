#include <math.h>
#include <string.h>

#include "report/blocks.h"

static void add_bins(hd_flow *flow, hd_flow_table *table, const hd_histogram *histogram,
                     hd_unit unit)
{
    for (size_t k = 0; k < histogram->bins; k++) {
        char range[160];
        hd_format(range, sizeof range, "from %s to %s %s", hd_shown(histogram->edges[k], unit).text,
                  hd_shown(histogram->edges[k + 1], unit).text, hd_unit_of(unit)->shown);
        hd_label count = hd_shown((double)histogram->counts[k], HD_UNIT_COUNT);
        hd_flow_row(flow, table, (const char *const[]){"", count.text, "", range});
    }
}

static void add_measurand(hd_flow *flow, hd_flow_table *table, const hd_measurand *item)
{
    bool defined = !isnan(item->value.number);
    hd_text meaning = {0};
    hd_text_format(&meaning, "%s", item->definition ? item->definition : "");
    const hd_arguments *arguments = &item->value.arguments;
    for (size_t i = 0; i < arguments->count; i++)
        hd_text_format(&meaning, ", %s = %s", arguments->items[i].name,
                       hd_argument_text(&arguments->items[i]).text);
    if (item->value.reason[0])
        hd_text_format(&meaning, "%s%s: %s", meaning.size > 0 ? "\n" : "",
                       defined ? "Note" : "Reason", item->value.reason);
    hd_label value = defined                 ? hd_shown(item->value.number, item->unit)
                     : item->value.histogram ? (hd_label){"histogram"}
                                             : (hd_label){"undefined"};
    hd_flow_row(flow, table,
                (const char *const[]){item->key, value.text,
                                      defined ? hd_unit_of(item->unit)->shown : "",
                                      hd_built_text(flow->canvas, &meaning)});
    free(meaning.data);
    if (item->value.histogram)
        add_bins(flow, table, item->value.histogram, item->unit);
}

/* What a family needs on its first page: room for all of a short one, or for a few rows. */
static double family_height(const hd_measurands *all, size_t first)
{
    size_t rows = 1;
    while (first + rows < all->count &&
           strcmp(all->items[first + rows].family, all->items[first].family) == 0)
        rows++;
    return (double)(rows <= 16 ? rows + 1 : 5) * (hd_line_height(HD_FONT_BODY) + 3);
}

void hd_parameters_block(hd_flow *flow, const hd_result *result)
{
    const hd_measurand *items = result->parameters.items;
    double key_width = 52;
    for (size_t i = 0; i < result->parameters.count; i++)
        key_width = fmax(key_width, hd_type_width(flow->canvas, HD_FONT_STRONG, items[i].key) + 9);
    hd_flow_table table = {{{fmin(key_width, 170), HD_LEFT, HD_FONT_STRONG, "Parameter"},
                            {76, HD_RIGHT, HD_FONT_BODY, "Value"},
                            {56, HD_LEFT, HD_FONT_BODY, "Unit"},
                            {0, HD_LEFT, HD_FONT_QUIET, "Definition"}},
                           .count = 4,
                           .ruled = true};
    for (size_t i = 0; i < result->parameters.count; i++) {
        if (i == 0 || strcmp(items[i].family, items[i - 1].family) != 0) {
            hd_flow_section(flow, items[i].family);
            hd_flow_keep(flow, family_height(&result->parameters, i));
            table.titled_page = 0;
        }
        add_measurand(flow, &table, &items[i]);
    }
}

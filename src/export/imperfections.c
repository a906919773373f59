#include "export/imperfections.h"

#include <string.h>

#include "base/units.h"
#include "export/result.h"

enum { ROWS_SHOWN = 10 };

static json_t *item_json(const hd_imperfection *item, size_t id)
{
    return json_pack("{s:I, s:s, s:s, s:o, s:o, s:o, s:o, s:o, s:o, s:o, s:o, s:o, s:b, s:I}", "id",
                     (json_int_t)id, "kind", hd_imperfection_kind_name(item->kind), "shape",
                     hd_imperfection_shape_name(item->shape), "x", hd_json_number(item->x), "y",
                     hd_json_number(item->y), "length", hd_json_number(item->length), "width",
                     hd_json_number(item->width), "angle", hd_json_number(item->angle), "area",
                     hd_json_number(item->area), "height", hd_json_number(item->height),
                     "iso_height", hd_json_number(item->iso_height), "volume",
                     hd_json_number(item->volume), "touches_border", item->touches_border,
                     "missing_points", (json_int_t)item->missing);
}

json_t *hd_with_imperfections(json_t *document, const hd_result *result)
{
    const hd_imperfections *found = result->surface.imperfections;
    if (!found)
        return document;
    json_t *items = json_array();
    for (size_t k = 0; k < found->list.count; k++)
        items = hd_json_then(items, item_json(&found->list.items[k], k + 1));
    document = hd_json_with(document, "imperfections", items);
    return hd_json_with(document, "imperfection_search",
                        json_pack("{s:o, s:o}", "least_height", hd_json_number(found->least_height),
                                  "texture_sq", hd_json_number(found->residual.sigma)));
}

static hd_short_text brief(double value, hd_shown_unit unit)
{
    return hd_rounded(value * unit.factor, 4);
}

static void write_row(hd_output *out, const hd_imperfection *item, size_t id, hd_units units)
{
    hd_shown_unit lateral = hd_lateral_unit_under(units);
    hd_output_format(out, "  %3zu  %-9s  %-5s %8s %8s %8s %8s %9s %10s%s%s\n", id,
                     hd_imperfection_kind_name(item->kind), hd_imperfection_shape_name(item->shape),
                     brief(item->x, lateral).text, brief(item->y, lateral).text,
                     brief(item->length, lateral).text, brief(item->width, lateral).text,
                     brief(item->height, hd_unit_under(units, HD_UNIT_LENGTH)).text,
                     brief(item->volume, hd_unit_under(units, HD_UNIT_VOLUME)).text,
                     item->touches_border ? "  at the border" : "", item->missing ? "  gaps" : "");
}

void hd_imperfections_text(hd_output *out, const hd_result *result)
{
    const hd_imperfections *found = result->surface.imperfections;
    if (!found || found->list.count == 0)
        return;
    hd_units units = hd_result_units(result);
    const char *lateral = hd_lateral_unit_under(units).symbol;
    const char *height = hd_unit_under(units, HD_UNIT_LENGTH).symbol;
    hd_output_format(out, "\nImperfections, in %s and %s", lateral,
                     hd_unit_under(units, HD_UNIT_VOLUME).symbol);
    if (strcmp(lateral, height) != 0)
        hd_output_format(out, ", with heights in %s", height);
    hd_output_text(out, "\n");
    hd_output_format(out, "  %3s  %-9s  %-5s %8s %8s %8s %8s %9s %10s\n", "id", "kind", "shape",
                     "x", "y", "length", "width", "height", "volume");
    for (size_t k = 0; k < found->list.count && k < ROWS_SHOWN; k++)
        write_row(out, &found->list.items[k], k + 1, units);
    if (found->list.count > ROWS_SHOWN)
        hd_output_format(out, "  and %zu smaller; --json and --features list all\n",
                         found->list.count - ROWS_SHOWN);
}

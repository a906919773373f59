/* The worst imperfections, under the numbers that the map gives them. */
#include "base/memory.h"
#include "figures/imperfections.h"
#include "report/pages/part.h"

static void add_row(hd_flow *flow, hd_flow_table *table, const hd_imperfection *item, size_t id)
{
    static const hd_phrase shapes[] = {[HD_OUTLINE_ROUND] = HD_SAY_SHAPE_ROUND,
                                       [HD_OUTLINE_LINE] = HD_SAY_SHAPE_LINE,
                                       [HD_OUTLINE_OTHER] = HD_SAY_SHAPE_OTHER};
    hd_canvas *canvas = flow->canvas;
    hd_shown_unit lateral = hd_lateral_on(canvas), height = hd_unit_on(canvas, HD_UNIT_LENGTH);
    hd_shown_unit area = hd_unit_on(canvas, HD_UNIT_AREA);
    hd_shown_unit volume = hd_unit_on(canvas, HD_UNIT_VOLUME);
    const char *kind =
        hd_words(canvas, item->kind == HD_RECESSION ? HD_SAY_RECESSION : HD_SAY_RAISING);
    hd_flow_row(flow, table,
                (const char *const[]){
                    hd_print(canvas, "%zu%s", id, item->touches_border ? "*" : ""),
                    hd_print(canvas, "%s, %s", kind, hd_words(canvas, shapes[item->shape])),
                    hd_rounded_on(canvas, item->x, lateral, 4),
                    hd_rounded_on(canvas, item->y, lateral, 4),
                    hd_rounded_on(canvas, item->length, lateral, 4),
                    hd_rounded_on(canvas, item->width, lateral, 4),
                    hd_rounded_on(canvas, item->height, height, 4),
                    hd_rounded_on(canvas, item->area, area, 4),
                    hd_rounded_on(canvas, item->volume, volume, 4)});
}

static void add_table(hd_flow *flow, const hd_imperfection_list *list, const size_t *indices,
                      size_t count)
{
    hd_canvas *canvas = flow->canvas;
    hd_shown_unit lateral = hd_lateral_on(canvas), height = hd_unit_on(canvas, HD_UNIT_LENGTH);
    hd_shown_unit area = hd_unit_on(canvas, HD_UNIT_AREA);
    hd_shown_unit volume = hd_unit_on(canvas, HD_UNIT_VOLUME);
    hd_flow_table table = {{{26, HD_LEFT, HD_FONT_QUIET, ""},
                            {88, HD_LEFT, HD_FONT_BODY, ""},
                            hd_column_for(canvas, "x", lateral),
                            hd_column_for(canvas, "y", lateral),
                            hd_column_for(canvas, hd_say(canvas, IMPERFECTION_LENGTH), lateral),
                            hd_column_for(canvas, hd_say(canvas, IMPERFECTION_WIDTH), lateral),
                            hd_column_for(canvas, hd_say(canvas, IMPERFECTION_HEIGHT), height),
                            hd_column_for(canvas, hd_say(canvas, AREA), area),
                            hd_column_for(canvas, hd_say(canvas, VOLUME), volume)},
                           .count = 9,
                           .ruled = true};
    hd_flow_keep(flow, 70 + 15 * (double)MIN(count, 10));
    hd_flow_take(flow, 4);
    hd_flow_text(flow, HD_FONT_STRONG,
                 hd_say(canvas, WORST_IMPERFECTIONS, hd_count(canvas, count),
                        hd_count(canvas, list->count)));
    bool is_any_cut = false;
    for (size_t k = 0; k < count; k++) {
        add_row(flow, &table, &list->items[indices[k]], indices[k] + 1);
        is_any_cut |= list->items[indices[k]].touches_border;
    }
    const char *caption = hd_say(canvas, IMPERFECTION_MEASURES);
    if (is_any_cut)
        hd_tell(canvas, &caption, IMPERFECTION_CUT);
    hd_flow_text(flow, HD_FONT_CAPTION, caption);
}

void hd_imperfections_block(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    const hd_imperfections *found =
        ((const hd_figure_data *)report->subject)->surface.imperfections;
    if (!found || found->list.count == 0)
        return;
    size_t most = block->most ? block->most : 10;
    size_t *indices = hd_alloc(most, sizeof *indices);
    flow->canvas->failed |= !indices;
    hd_flow_section(flow, hd_say(flow->canvas, IMPERFECTIONS));
    if (indices)
        add_table(flow, &found->list, indices, hd_worst_imperfections(&found->list, most, indices));
    free(indices);
}

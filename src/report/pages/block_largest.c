/* The hills and the dales with the greatest area. */
#include <math.h>
#include <stdlib.h>

#include "figures/motifs.h"
#include "report/pages/part.h"

hd_column hd_column_for(hd_canvas *canvas, const char *name, hd_shown_unit unit)
{
    return (hd_column){0, HD_RIGHT, HD_FONT_BODY, hd_print(canvas, "%s (%s)", name, unit.symbol)};
}

static void add_side(hd_flow *flow, const hd_surface *surface, hd_side side, const hd_keyed *order,
                     size_t count)
{
    hd_canvas *canvas = flow->canvas;
    hd_shown_unit lateral = hd_lateral_on(canvas), height = hd_unit_on(canvas, HD_UNIT_LENGTH);
    hd_shown_unit area = hd_unit_on(canvas, HD_UNIT_AREA);
    hd_shown_unit volume = hd_unit_on(canvas, HD_UNIT_VOLUME);
    bool hills = side == HD_HILLS;
    hd_flow_table table = {
        {{22, HD_LEFT, HD_FONT_QUIET, ""},
         hd_column_for(canvas, "x", lateral),
         hd_column_for(canvas, "y", lateral),
         hd_column_for(canvas, "z", height),
         hd_column_for(canvas, hd_words(canvas, hills ? HD_SAY_LOCAL_HEIGHT : HD_SAY_LOCAL_DEPTH),
                       height),
         hd_column_for(canvas, hd_say(canvas, AREA), area),
         hd_column_for(canvas, hd_say(canvas, VOLUME), volume)},
        .count = 7,
        .ruled = true};
    hd_flow_keep(flow, 40 + 15 * (double)MIN(count, 10));
    hd_flow_take(flow, 4);
    hd_flow_text(flow, HD_FONT_STRONG,
                 hd_words(canvas, hills ? HD_SAY_LARGEST_HILLS : HD_SAY_LARGEST_DALES));
    for (size_t i = 0; i < count; i++) {
        const hd_feature *feature = &surface->features[side][order[i].a];
        hd_flow_row(flow, &table,
                    (const char *const[]){
                        hd_count(canvas, i + 1),
                        hd_number_on(canvas, hd_map_x(surface->map, feature->point), lateral),
                        hd_number_on(canvas, hd_map_y(surface->map, feature->point), lateral),
                        hd_number_on(canvas, feature->height, height),
                        hd_number_on(canvas, feature->local_height, height),
                        hd_number_on(canvas, feature->area, area),
                        hd_number_on(canvas, feature->volume, volume)});
    }
}

void hd_largest_block(hd_flow *flow, const hd_report *report, const hd_block *block)
{
    const hd_figure_data *data = report->subject;
    const hd_surface *surface = &data->surface;
    if (hd_surface_is_profile(surface))
        return;
    hd_flow_section(flow, hd_say(flow->canvas, MOTIFS));
    if (hd_explain_lack(flow, data, HD_NEEDS_MOTIFS))
        return;
    size_t most = block->most ? block->most : 10;
    for (int side = HD_HILLS; side >= HD_DALES; side--) {
        hd_keyed *order = NULL;
        size_t count = 0;
        if (hd_number_motifs(flow->canvas->job, surface, (hd_side)side, &order, &count) != HD_OK)
            flow->canvas->failed = true;
        else if (count > 0)
            add_side(flow, surface, side, order, MIN(count, most));
        free(order);
    }
}

/* The hills and the dales with the greatest area. */
#include <math.h>

#include "base/memory.h"
#include "report/pages/part.h"

/* Fills `largest` in falling order, the earlier of equals first, and returns their number. */
static size_t choose(const hd_feature *features, uint32_t count, hd_feature *largest, size_t most)
{
    size_t found = 0;
    for (const hd_feature *feature = features; feature < features + count; feature++) {
        if (!feature->significant || (found == most && feature->area <= largest[most - 1].area))
            continue;
        size_t place = found < most ? found++ : most - 1;
        for (; place > 0 && largest[place - 1].area < feature->area; place--)
            largest[place] = largest[place - 1];
        largest[place] = *feature;
    }
    return found;
}

static hd_column column_for(hd_canvas *canvas, const char *name, hd_unit unit)
{
    return (hd_column){0, HD_RIGHT, HD_FONT_BODY,
                       hd_print(canvas, "%s (%s)", name, hd_unit_on(canvas, unit)->shown)};
}

static void add_side(hd_flow *flow, const hd_surface *surface, hd_side side, hd_feature *largest,
                     size_t count)
{
    hd_canvas *canvas = flow->canvas;
    bool hills = side == HD_HILLS;
    hd_flow_table table = {
        {{22, HD_LEFT, HD_FONT_QUIET, ""},
         column_for(canvas, "x", HD_UNIT_LENGTH),
         column_for(canvas, "y", HD_UNIT_LENGTH),
         column_for(canvas, "z", HD_UNIT_LENGTH),
         column_for(canvas, hd_words(canvas, hills ? HD_SAY_LOCAL_HEIGHT : HD_SAY_LOCAL_DEPTH),
                    HD_UNIT_LENGTH),
         column_for(canvas, hd_say(canvas, AREA), HD_UNIT_AREA),
         column_for(canvas, hd_say(canvas, VOLUME), HD_UNIT_VOLUME)},
        .count = 7,
        .ruled = true};
    hd_flow_keep(flow, 40 + 15 * (double)MIN(count, 10));
    hd_flow_take(flow, 4);
    hd_flow_text(flow, HD_FONT_STRONG,
                 hd_words(canvas, hills ? HD_SAY_LARGEST_HILLS : HD_SAY_LARGEST_DALES));
    for (size_t i = 0; i < count; i++) {
        const hd_feature *feature = &largest[i];
        hd_flow_row(
            flow, &table,
            (const char *const[]){
                hd_count(canvas, i + 1),
                hd_number_on(canvas, hd_map_x(surface->map, feature->point), HD_UNIT_LENGTH),
                hd_number_on(canvas, hd_map_y(surface->map, feature->point), HD_UNIT_LENGTH),
                hd_number_on(canvas, feature->height, HD_UNIT_LENGTH),
                hd_number_on(canvas, feature->local_height, HD_UNIT_LENGTH),
                hd_number_on(canvas, feature->area, HD_UNIT_AREA),
                hd_number_on(canvas, feature->volume, HD_UNIT_VOLUME)});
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
    hd_feature *largest = hd_alloc(most, sizeof *largest);
    flow->canvas->failed |= !largest;
    for (int side = HD_HILLS; side >= HD_DALES && largest; side--) {
        size_t count = choose(surface->features[side], surface->motifs[side].count, largest, most);
        if (count > 0)
            add_side(flow, surface, side, largest, count);
    }
    free(largest);
}

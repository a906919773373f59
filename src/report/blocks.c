#include "report/blocks.h"

#include <string.h>

const char *hd_part_name(const hd_result *result)
{
    const char *file = result->input->source.file;
    if (!file)
        return "Height map without a file";
    const char *slash = strrchr(file, '/');
    return strcmp(file, "-") == 0 ? "Standard input" : slash ? slash + 1 : file;
}

/* A labelled line; nothing if `value` is NULL. */
static void add_fact(hd_flow *flow, const char *label, const char *value)
{
    hd_flow_table table = {{{90, .font = HD_FONT_QUIET}, {.font = HD_FONT_BODY}}, .count = 2};
    if (value)
        hd_flow_row(flow, &table, (const char *const[]){label, value});
}

static void add_list(hd_flow *flow, const hd_notes *notes, hd_colour colour)
{
    hd_flow_table table = {
        {{22, HD_RIGHT, .font = {HD_FONT_BODY.size, colour, true}}, {.font = HD_FONT_BODY}},
        .count = 2};
    for (size_t i = 0; i < notes->count; i++) {
        hd_label number;
        hd_format(number.text, sizeof number.text, "%zu", i + 1);
        hd_flow_row(flow, &table, (const char *const[]){number.text, notes->items[i]});
    }
}

void hd_title_block(hd_flow *flow, const hd_result *result)
{
    hd_flow_text(flow, HD_FONT_TITLE, "Surface texture report");
    hd_flow_text(flow, (hd_font){11, HD_INK, false}, hd_part_name(result));
}

void hd_measurement_block(hd_flow *flow, const hd_result *result)
{
    const hd_map *map = result->input;
    hd_flow_section(flow, "Measurement");
    add_fact(flow, "Instrument", map->source.instrument);
    add_fact(flow, "Channel", map->source.channel);
    add_fact(flow, "Measured", map->source.date);
    add_fact(flow, "Operator", map->source.operator_name);
    char line[320];
    hd_format(line, sizeof line, "%zu × %zu points at %s × %s, spanning %s × %s", map->nx, map->ny,
              hd_length_shown(map->dx).text, hd_length_shown(map->dy).text,
              hd_length_shown((double)(map->nx - 1) * map->dx).text,
              hd_length_shown((double)(map->ny - 1) * map->dy).text);
    add_fact(flow, "Grid", line);
    size_t points = hd_map_points(map), missing = points - result->input_range.measured;
    hd_format(line, sizeof line, "%zu (%s %%)", missing,
              hd_rounded(100 * (double)missing / (double)points, 3).text);
    add_fact(flow, "Missing points", missing > 0 ? line : "none");
}

void hd_warnings_block(hd_flow *flow, const hd_result *result)
{
    if (result->warnings.count == 0)
        return;
    hd_flow_section(flow, "Warnings");
    add_list(flow, &result->warnings, HD_CAUTION);
}

void hd_heights_block(hd_flow *flow, const hd_result *result)
{
    hd_flow_section(flow, "Height map");
    hd_heights_subject subject = {"Scale-limited surface, on which the parameters are evaluated",
                                  result->surface.map, result->surface.range};
    hd_flow_figures(flow, 330, hd_heights_figure, (const void *const[]){&subject}, 1);
    if (hd_map_points(subject.map) < hd_map_points(result->input))
        hd_flow_text(flow, HD_FONT_CAPTION,
                     "This is a part of the measured map; x and y count from its own corner.");
}

void hd_processing_block(hd_flow *flow, const hd_result *result)
{
    hd_flow_section(flow, "Processing");
    hd_flow_keep(flow, 45);
    add_list(flow, &result->steps, HD_MUTED);
}

void hd_motifs_block(hd_flow *flow, const hd_result *result)
{
    const hd_surface *surface = &result->surface;
    hd_flow_section(flow, "Hills and dales");
    if (surface->map->nx == 1 || surface->map->ny == 1) {
        hd_flow_text(flow, HD_FONT_BODY, "Hills and dales are drawn for areal measurements only.");
        return;
    }
    if (!surface->segmentation) {
        hd_flow_text(flow, HD_FONT_BODY,
                     "The surface was not segmented, because none of the parameters needed it.");
        return;
    }
    if (hd_surface_is_flat(surface)) {
        hd_flow_text(flow, HD_FONT_BODY, "The surface is flat, so it has no hills or dales.");
        return;
    }
    hd_flow_keep(flow, 480); /* all four figures on one page */
    for (int side = HD_HILLS; side >= HD_DALES; side--) {
        hd_motifs_subject before = {surface, side, false}, after = {surface, side, true};
        hd_flow_figures(flow, 260, hd_motifs_figure, (const void *const[]){&before, &after}, 2);
    }
}

/* By the names of the command line, so that the analysis can be repeated. */
static void add_settings(hd_flow *flow, const hd_settings *settings)
{
    hd_text text = {0};
    const hd_setting_group *group;
    const hd_setting *row;
    for (size_t i = 0; (row = hd_setting_at(i, &group)); i++) {
        if (!group->recorded || row->flags & HD_SETTING_UNRECORDED)
            continue;
        const char *value;
        for (size_t k = 0; (value = hd_settings_value(settings, row->name, k)); k++)
            hd_text_format(&text, "%s%s=%s", text.size > 0 ? ",  " : "", row->name, value);
    }
    add_fact(flow, "Settings", hd_built_text(flow->canvas, &text));
    free(text.data);
}

void hd_record_block(hd_flow *flow, const hd_result *result)
{
    const hd_source *source = &result->input->source;
    hd_flow_section(flow, "Record");
    hd_flow_keep(flow, 125);
    add_fact(flow, "File", source->file);
    add_fact(flow, "Format", source->format);
    add_fact(flow, "SHA-256", source->sha256[0] ? source->sha256 : NULL);
    add_settings(flow, result->settings);
    hd_label software;
    hd_format(software.text, sizeof software.text, "Hilldale %s", hd_version());
    add_fact(flow, "Software", software.text);
    add_fact(flow, "Issued", flow->canvas->date);
    hd_flow_text(flow, HD_FONT_CAPTION,
                 "The results apply to this measurement only. End of report.");
}

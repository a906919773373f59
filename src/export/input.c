#include "export/input.h"

#include "base/memory.h"
#include "base/units.h"

json_t *hd_input_json(const hd_map *map, hd_range range)
{
    const hd_source *source = &map->source;
    return json_pack(
        "{s:s?, s:s?, s:s?, s:I, s:I, s:f, s:f, s:I, s:o, s:o, s:s*, s:s*, s:s*, s:s*}", "file",
        source->file, "sha256", source->sha256[0] ? source->sha256 : NULL, "format", source->format,
        "nx", (json_int_t)map->nx, "ny", (json_int_t)map->ny, "dx", map->dx, "dy", map->dy,
        "missing", (json_int_t)(hd_map_points(map) - range.measured), "zmin",
        hd_json_number(range.min), "zmax", hd_json_number(range.max), "channel", source->channel,
        "instrument", source->instrument, "date", source->date, "operator", source->operator_name);
}

void hd_input_text(hd_output *out, const hd_map *map, hd_range range)
{
    const hd_source *source = &map->source;
    const char *const lines[][2] = {
        {"File", source->file},       {"Format", source->format},
        {"Channel", source->channel}, {"Instrument", source->instrument},
        {"Measured", source->date},   {"Operator", source->operator_name}};
    for (size_t i = 0; i < HD_COUNT(lines); i++)
        if (lines[i][1])
            hd_output_format(out, "%-12s%s\n", lines[i][0], lines[i][1]);
    size_t points = hd_map_points(map), missing = points - range.measured;
    hd_output_format(out, "%-12s%zu × %zu points at %s × %s\n", "Grid", map->nx, map->ny,
                     hd_length_shown(map->dx).text, hd_length_shown(map->dy).text);
    hd_output_format(out, "%-12s%s to %s\n", "Heights", hd_length_shown(range.min).text,
                     hd_length_shown(range.max).text);
    hd_output_format(out, "%-12s%zu (%.3g %%)\n", "Missing", missing,
                     100 * (double)missing / (double)points);
}

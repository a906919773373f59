#include "export/input.h"

#include <string.h>

#include "base/memory.h"
#include "base/units.h"
#include "export/result.h"
#include "io/stated_profile.h"

/* Null for what the file does not state. */
static json_t *stated_length(double metres)
{
    return metres > 0 ? json_real(metres) : json_null();
}

static json_t *with_stated_profile(json_t *input, const hd_stated_profile *profile)
{
    if (!*hd_stated_profile_shown(profile).text)
        return input;
    json_t *sections =
        profile->sections ? json_integer((json_int_t)profile->sections) : json_null();
    return hd_json_with(input, "profile",
                        json_pack("{s:s?, s:o, s:o, s:o, s:o, s:o}", "kind",
                                  hd_stated_kind_name(profile->kind), "s_filter",
                                  stated_length(profile->s_filter), "l_filter",
                                  stated_length(profile->l_filter), "sections", sections,
                                  "pre_travel", stated_length(profile->pre_travel), "post_travel",
                                  stated_length(profile->post_travel)));
}

json_t *hd_input_json(const hd_map *map, hd_range range)
{
    const hd_source *source = &map->source;
    json_t *input =
        json_pack("{s:s?, s:s?, s:s?, s:I, s:I, s:f, s:f, s:I, s:o, s:o}", "file", source->file,
                  "sha256", source->sha256[0] ? source->sha256 : NULL, "format", source->format,
                  "nx", (json_int_t)map->nx, "ny", (json_int_t)map->ny, "dx", map->dx, "dy",
                  map->dy, "missing", (json_int_t)(hd_map_points(map) - range.measured), "zmin",
                  hd_json_number(range.min), "zmax", hd_json_number(range.max));
    input = hd_json_with_text(input, "reader", *source->reader ? source->reader : NULL);
    input = hd_json_with_text(input, "channel", source->channel);
    input = hd_json_with_text(input, "instrument", source->instrument);
    input = hd_json_with_text(input, "date", source->date);
    input = hd_json_with_text(input, "operator", source->operator_name);
    input = hd_json_with_text(input, "comment", source->comment);
    return with_stated_profile(input, &source->profile);
}

void hd_input_text(hd_output *out, const hd_map *map, hd_range range, hd_units units)
{
    const hd_source *source = &map->source;
    const char *const lines[][2] = {
        {"File", source->file},       {"Format", source->format},
        {"Channel", source->channel}, {"Instrument", source->instrument},
        {"Measured", source->date},   {"Operator", source->operator_name},
        {"Comment", source->comment}};
    for (size_t i = 0; i < HD_COUNT(lines); i++)
        if (lines[i][1])
            hd_output_format(out, "%-12s%s\n", lines[i][0], lines[i][1]);
    hd_string profile = hd_stated_profile_shown(&source->profile);
    if (*profile.text)
        hd_output_format(out, "%-12s%s\n", "Profile", profile.text);
    size_t points = hd_map_points(map), missing = points - range.measured;
    hd_output_format(out, "%-12s%zu × %zu points at %s × %s\n", "Grid", map->nx, map->ny,
                     hd_length_in(units, map->dx).text, hd_length_in(units, map->dy).text);
    hd_output_format(out, "%-12s%s to %s\n", "Heights", hd_length_in(units, range.min).text,
                     hd_length_in(units, range.max).text);
    hd_output_format(out, "%-12s%zu (%.3g %%)\n", "Missing", missing,
                     100 * (double)missing / (double)points);
}

static hd_status write_text(hd_job *job, const hd_map *map, const char *path)
{
    hd_output out;
    hd_status status = hd_output_open(job, path, HD_KIND_TEXT, &out);
    if (status != HD_OK)
        return status;
    hd_input_text(&out, map, hd_map_range(job, map), HD_UNITS_USUAL);
    hd_notes_text(&out, "Processing", &map->source.steps);
    hd_doubts_text(&out, &map->source.doubts, NULL, 0);
    return hd_output_close(job, &out, HD_OK);
}

hd_status hd_export_input(hd_job *job, const hd_map *map, const char *format, const char *path)
{
    if (strcmp(format, "text") == 0)
        return write_text(job, map, path);
    if (strcmp(format, "json") != 0)
        return hd_fail(job, HD_EINVAL, "a description has no format '%.200s'; use json or text",
                       format);
    json_t *document =
        json_pack("{s:s, s:s+, s:o, s:o}", "schema", "hilldale.info/1", "software", "hilldale ",
                  hd_version(), "input", hd_input_json(map, hd_map_range(job, map)), "processing",
                  hd_json_notes(&map->source.steps));
    return hd_json_write(job, path, hd_json_with_doubts(document, &map->source.doubts));
}

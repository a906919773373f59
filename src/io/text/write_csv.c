/* CSV that reads back to the same map. Heights are in metres, which needs no rounding. */
#include <string.h>

#include "base/memory.h"
#include "io/text/text_file.h"

/* Spreadsheets take a cell that starts with = + - or @ for a formula, and in many countries start
   a cell at every semicolon. An apostrophe there makes it text; the reader takes it away. */
static void write_text(hd_output *out, const char *key, const char *text)
{
    if (!text)
        return;
    hd_output_format(out, "# %s,\"", key);
    for (const char *c = text; *c; c++) {
        char first = c[strspn(c, " \"")];
        bool starts_cell = c == text || c[-1] == ';';
        bool like_formula = first && strchr("=+-@", first);
        if (starts_cell && (like_formula || *c == '\''))
            hd_output_text(out, "'");
        if (*c == '"')
            hd_output_text(out, "\"");
        hd_output_write(out, c, 1);
    }
    hd_output_text(out, "\"\n");
}

static bool is_ascii(const char *text)
{
    while (text && *text && hd_is_ascii(*text))
        text++;
    return !text || !*text;
}

static void write_header(hd_output *out, const hd_map *map)
{
    const hd_source *source = &map->source;
    hd_string comment = hd_written_comment(map);
    hd_clean_in_place(comment.text);
    const char *const texts[][2] = {{"Channel", source->channel},
                                    {"Instrument", source->instrument},
                                    {"Operator", source->operator_name},
                                    {"Date", source->date},
                                    {"Comment", *comment.text ? comment.text : NULL}};
    /* Excel needs the byte-order mark to show UTF-8; scripts are better off without. */
    bool ascii = true;
    for (size_t i = 0; i < HD_COUNT(texts); i++)
        ascii &= is_ascii(texts[i][1]);
    hd_output_format(out, "%s%s,%d\n", ascii ? "" : HD_UTF8_MARK, HD_CSV_SIGNATURE, HD_CSV_VERSION);
    for (size_t i = 0; i < HD_COUNT(texts); i++)
        write_text(out, texts[i][0], texts[i][1]);
    hd_output_format(out, "# X points,%zu\n# Y points,%zu\n# X spacing,%s,m\n# Y spacing,%s,m\n",
                     map->nx, map->ny, hd_exact(map->dx).text, hd_exact(map->dy).text);
    hd_output_text(out, "# Z unit,m\n");
}

static void write_height(hd_output *out, double z, const char *end)
{
    hd_output_text(out, isnan(z) ? "NaN" : hd_exact(z).text);
    hd_output_text(out, end);
}

hd_status hd_write_csv(hd_job *job, const hd_map *map, hd_output *out)
{
    (void)job;
    write_header(out, map);
    /* A profile runs down the page: spreadsheets have few columns. */
    bool profile = map->ny == 1 && map->nx > 1;
    if (profile)
        hd_output_text(out, "# x (m),z (m)\n");
    for (size_t i = 0, n = hd_map_points(map); i < n; i++) {
        if (profile)
            hd_output_format(out, "%.15g,", hd_map_x(map, i));
        write_height(out, map->z[i], profile || (i + 1) % map->nx == 0 ? "\n" : ",");
    }
    return HD_OK;
}

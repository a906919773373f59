/* NIST's XML record of a profile. DATAFILE, below the root DATA, holds one unit for both axes, the
   spacing and the heights. Its sibling ANALYSIS has elements of like names, which are not read. */
#include <string.h>

#include "base/memory.h"
#include "base/units.h"
#include "io/containers/xml.h"
#include "io/stylus/lines.h"

/* What follows the first `mark`; empty if there is none. */
static hd_span after(hd_span text, const char *mark)
{
    while (text.at < text.end && !hd_span_starts(text, mark))
        text.at++;
    if (text.at < text.end)
        text.at += strlen(mark);
    return text;
}

/* The prologue names a style sheet and a DTD. The parser never sees it, so it loads neither, and
   knows no entity that is declared there. */
static hd_span from_root(hd_span text)
{
    for (;;) {
        text = hd_from_first_word(text);
        if (hd_span_starts(text, "<!--"))
            text = after(text, "-->");
        else if (hd_span_starts(text, "<?") || hd_span_starts(text, "<!") ||
                 hd_span_starts(text, "]")) /* which closes the declarations in a DOCTYPE */
            text = after(text, ">");
        else
            return text;
    }
}

static hd_score score_nist(hd_bytes file)
{
    hd_opening opening;
    hd_span root = from_root(hd_opening_of(file, &opening));
    bool named = hd_span_starts(root, "<DATA>") || hd_span_is(hd_word_at(root, 0), "<DATA");
    return named && hd_span_size(after(root, "<DATAFILE")) > 0 ? HD_SCORE_SIGNATURE : HD_SCORE_NO;
}

static hd_span span_of(const char *text)
{
    return (hd_span){text, text + strlen(text)};
}

static hd_status read_record(hd_lines *lines, const hd_xml *xml)
{
    hd_string type = hd_xml_text(xml, "DATAFILE/DATA_TYPE");
    if (*type.text && !hd_same_word(type.text, "2D"))
        return hd_unsupported(lines->reading,
                              "the DATA_TYPE is \"%.40s\", but only profiles, \"2D\", are read",
                              type.text);
    if (xml->list_count != 1)
        return hd_malformed(lines->reading, "DATAFILE must hold one list of DATA_POINT_VALUES");
    hd_string symbol = hd_xml_text(xml, "DATAFILE/UNITS");
    hd_string spacing = hd_xml_text(xml, "DATAFILE/SPACING");
    hd_grid grid = {.nx = hd_count_or_zero(hd_xml_text(xml, "DATAFILE/NUMPOINTS").text),
                    .ny = 1,
                    .z_unit = hd_length_unit(symbol.text),
                    .z_symbol = symbol.text};
    hd_status status = hd_read_scale(lines, span_of(spacing.text), "SPACING", &grid.dx);
    if (status != HD_OK)
        return status;
    grid.dx *= grid.z_unit;
    lines->all = span_of(xml->list.data);
    return hd_read_words(lines, lines->all, grid, (hd_raster){.scale = 1});
}

static hd_status parse_nist(hd_lines *lines)
{
    hd_span root = from_root(lines->rest);
    bool short_name = hd_span_size(after(root, "<DATA_POINT_VALUES")) == 0;
    hd_xml xml;
    hd_status status =
        hd_xml_parse(lines->reading->job, hd_bytes_of(root.at, hd_span_size(root)),
                     short_name ? "DATAFILE/DATAPOINTS" : "DATAFILE/DATA_POINT_VALUES", &xml);
    if (status == HD_OK)
        status = read_record(lines, &xml);
    hd_xml_free(&xml);
    return status;
}

static hd_status read_nist(hd_reading *reading)
{
    return hd_read_lines(reading, parse_nist);
}

const hd_file_format hd_nist_xml_format = {
    .name = "nist-xml",
    .title = "NIST's XML record of a profile",
    .extensions = ".xml",
    .score = score_nist,
    .read = read_nist,
};

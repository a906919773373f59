#include "export/csv.h"

#include <string.h>

#include "base/assert.h"
#include "hilldale-command.h"

bool hd_wants_semicolons(const hd_settings *settings)
{
    return hd_same_word(hd_settings_value(settings, "csv-style", 0), "semicolon");
}

hd_csv hd_csv_start(hd_output *out, bool has_semicolons)
{
    if (has_semicolons)
        hd_output_text(out, "\xEF\xBB\xBF");
    return (hd_csv){out, has_semicolons};
}

void hd_csv_put(const hd_csv *csv, const char *text)
{
    for (const char *mark; csv->has_semicolons && (mark = strpbrk(text, ",.")); text = mark + 1) {
        hd_output_write(csv->out, text, (size_t)(mark - text));
        hd_output_text(csv->out, *mark == ',' ? ";" : ",");
    }
    hd_output_text(csv->out, text);
}

void hd_csv_format(const hd_csv *csv, const char *format, ...)
{
    char row[256];
    va_list arguments;
    va_start(arguments, format);
    hd_vformat(row, sizeof row, format, arguments);
    va_end(arguments);
    HD_ASSERT(strlen(row) + 1 < sizeof row);
    hd_csv_put(csv, row);
}

/* An apostrophe goes before whatever looks like a formula. In a spreadsheet that expects the other
   style, a cell may also start after the other separator. */
void hd_csv_text(const hd_csv *csv, const char *before, const char *text, const char *after)
{
    char other_separator = csv->has_semicolons ? ',' : ';';
    hd_output_format(csv->out, "\"%s", before);
    bool at_start = true;
    for (const char *c = text; *c; c++) {
        if (at_start && strchr("=+-@", *c))
            hd_output_text(csv->out, "'");
        hd_output_write(csv->out, c, 1);
        if (*c == '"')
            hd_output_write(csv->out, c, 1);
        at_start = *c == other_separator || (at_start && (*c == ' ' || *c == '"'));
    }
    hd_output_format(csv->out, "%s\"", after);
}

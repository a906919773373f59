#include "io/workbook/mitutoyo.h"

#include <string.h>

#include "base/memory.h"
#include "base/units.h"
#include "io/characters.h"
#include "io/workbook/sheet_text.h"

enum { RESULTS, SETTINGS, X = 4, Z }; /* columns */

#define CERTIFICATE "Certificate"

typedef struct {
    const hd_sheet *data, *certificate;
} sheets;

static hd_string text_of(const hd_sheet *sheet, const hd_sheet_cell *cell)
{
    const char *text = hd_sheet_cell_text(sheet, cell);
    hd_string trimmed = hd_string_of(hd_bytes_of(text, strnlen(text, sizeof trimmed.text)));
    hd_clean_in_place(trimmed.text);
    return trimmed;
}

/* The "2.5mm" of "CUT 2.5mm"; empty if no setting has that key. */
static hd_string setting(const hd_sheet *data, const char *key)
{
    size_t length = strlen(key);
    for (size_t i = 0; i < data->count; i++) {
        if (data->cells[i].column != SETTINGS)
            continue;
        hd_string text = text_of(data, &data->cells[i]);
        if (strncmp(text.text, key, length) == 0 && text.text[length] == ' ')
            return hd_string_of(hd_bytes_of(text.text + length, sizeof text.text - length));
    }
    return (hd_string){""};
}

/* The cell to the right of a label; empty if there is none. */
static hd_string labelled(const hd_sheet *sheet, const char *label)
{
    for (size_t i = 1; i < sheet->count; i++) {
        const hd_sheet_cell *cell = &sheet->cells[i];
        if (cell[-1].row == cell->row && cell[-1].column + 1 == cell->column &&
            hd_same_word(text_of(sheet, cell - 1).text, label))
            return text_of(sheet, cell);
    }
    return (hd_string){""};
}

static hd_string stated_text(sheets both, const char *key, const char *label)
{
    hd_string text = setting(both.data, key);
    return *text.text ? text : labelled(both.certificate, label);
}

bool hd_is_mitutoyo_sheet(const hd_sheet *sheet)
{
    size_t first_point = 0;
    for (size_t i = 0; i < sheet->count; i++) {
        const hd_sheet_cell *cell = &sheet->cells[i];
        if (cell->is_number && cell->column <= SETTINGS)
            return false;
        first_point +=
            cell->is_number && cell->row == 0 && (cell->column == X || cell->column == Z);
    }
    if (first_point < 2 || sheet->cells[0].column > SETTINGS)
        return false;
    return *setting(sheet, "CUT").text || *setting(sheet, "CUV").text ||
           hd_workbook_sheet(sheet->book, CERTIFICATE);
}

/* 0 for "NONE" and the like. */
static double length_of(hd_string text)
{
    for (char *comma = text.text; (comma = strchr(comma, ','));)
        *comma = '.';
    double metres;
    return hd_parse_length(text.text, &metres) && hd_is_spacing(metres) ? metres : 0;
}

static hd_profile_kind kind_of(hd_reading *reading, const char *code)
{
    /* DF is the roughness profile of ISO 13565-1; the waviness profiles of JIS have more letters.
     */
    static const struct {
        const char *code;
        hd_profile_kind kind;
    } kinds[] = {{"P", HD_PROFILE_PRIMARY},    {"R", HD_PROFILE_ROUGHNESS},
                 {"DF", HD_PROFILE_ROUGHNESS}, {"W", HD_PROFILE_WAVINESS},
                 {"WC", HD_PROFILE_WAVINESS},  {"WCA", HD_PROFILE_WAVINESS}};
    for (size_t i = 0; i < HD_COUNT(kinds); i++)
        if (hd_same_word(code, kinds[i].code))
            return kinds[i].kind;
    hd_warn(reading->job, HD_DOUBT_LAYOUT,
            "The workbook names no known kind of profile (\"%.40s\"), so it was taken as "
            "unfiltered; check that it is.",
            code);
    return HD_PROFILE_UNSTATED;
}

/* "20- Jun -2023" in E2. */
static void read_date(hd_reading *reading, const hd_sheet *certificate)
{
    static const char *const months[] = {"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                         "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    for (size_t i = 0; i < certificate->count; i++) {
        const hd_sheet_cell *cell = &certificate->cells[i];
        if (cell->row != 1 || cell->column != 'E' - 'A')
            continue;
        hd_string text = text_of(certificate, cell);
        hd_set_iso_date(reading, text.text);
        hd_bytes rest = hd_bytes_of(text.text, strlen(text.text));
        hd_string day = hd_string_of(hd_take_until(&rest, '-'));
        hd_string month = hd_string_of(hd_take_until(&rest, '-'));
        for (size_t m = 0; m < HD_COUNT(months); m++)
            if (hd_same_word(month.text, months[m])) {
                hd_short_text iso;
                hd_format(iso.text, sizeof iso.text, "%s-%zu-%s", hd_string_of(rest).text, m + 1,
                          day.text);
                hd_set_iso_date(reading, iso.text);
            }
    }
}

static bool ends_in_inches(const char *text)
{
    size_t length = strlen(text);
    while (length > 0 && !hd_is_digit(text[length - 1]))
        length--;
    return strstr(text + length, "in") != NULL;
}

/* The columns have no heading, so only the results and the cut-off show the units. */
static bool is_in_inches(sheets both)
{
    for (size_t i = 0; i < both.data->count; i++) {
        const hd_sheet_cell *cell = &both.data->cells[i];
        if (cell->column == RESULTS && ends_in_inches(text_of(both.data, cell).text))
            return true;
    }
    return ends_in_inches(stated_text(both, "CUT", "Cut-Off").text);
}

static void append_profile(hd_text *out, const hd_sheet *data, bool inches)
{
    hd_text_format(out, inches ? "x (in)\tz (uin)\n" : "x (mm)\tz (um)\n");
    for (size_t i = 0; i < data->count; i++) {
        const hd_sheet_cell *cell = &data->cells[i];
        bool after_x = i > 0 && cell[-1].row == cell->row && cell[-1].column == X;
        bool before_z = i + 1 < data->count && cell[1].row == cell->row && cell[1].column == Z;
        if (cell->column != X && cell->column != Z)
            continue;
        if (cell->column == Z && !after_x)
            hd_text_append(out, "\t", 1);
        hd_append_sheet_cell(out, data, cell);
        hd_text_format(out, cell->column == Z ? "\n" : before_z ? "\t" : "\tNaN\n");
    }
}

hd_status hd_mitutoyo_as_text(hd_reading *reading, hd_workbook *book, const hd_sheet *data,
                              hd_text *out, hd_stated_profile *stated)
{
    hd_sheet certificate = {0};
    const hd_sheet_entry *entry = hd_workbook_sheet(book, CERTIFICATE);
    hd_status status = entry ? hd_sheet_load(book, entry, &certificate) : HD_OK;
    if (status == HD_OK) {
        sheets both = {data, &certificate};
        enum { MAX_SECTIONS = 1000 };
        size_t sections = hd_count_or_zero(stated_text(both, "N", "N").text);
        *stated =
            (hd_stated_profile){.kind = kind_of(reading, stated_text(both, "CUV", "Profile").text),
                                .s_filter = length_of(stated_text(both, "LS", "λs")),
                                .l_filter = length_of(stated_text(both, "CUT", "Cut-Off")),
                                .sections = sections <= MAX_SECTIONS ? sections : 0};
        hd_set_text(reading, &reading->source.instrument, "Mitutoyo Surftest");
        read_date(reading, &certificate);
        bool inches = is_in_inches(both);
        if (inches)
            hd_warn(reading->job, HD_DOUBT_SCALE_ASSUMED,
                    "The workbook's texts are in inches, so x was read in inches and the heights "
                    "in µin.");
        append_profile(out, data, inches);
    }
    hd_sheet_free(&certificate);
    return status == HD_OK && out->failed ? hd_no_memory(reading->job) : status;
}

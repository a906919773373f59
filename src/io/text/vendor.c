/* Headers that are more than a list of statements: Wyko ASCII, Zygo XYZ, PTB's profiles and our
   own CSV. */
#include <string.h>

#include "base/memory.h"
#include "io/text/text_file.h"

/* The number in a cell, counted from 0, or NaN. */
static double number_in(hd_span line, char separator, size_t column)
{
    hd_span cell;
    double value;
    unsigned marks = 0;
    for (size_t i = 0; i <= column; i++)
        if (!hd_next_cell(&line, separator, &cell))
            return NAN;
    return hd_cell_value(cell, separator, &value, &marks) && isfinite(value) ? value : NAN;
}

static size_t as_count(double number)
{
    return number >= 1 && number <= (double)HD_MAX_POINTS ? (size_t)number : 0;
}

static double positive(double number)
{
    return number > 0 ? number : 0;
}

static hd_status check_size(hd_text_file *file)
{
    if (!file->body.at)
        return hd_truncated(file->reading, "its header");
    if (file->header.nx == 0 || file->header.ny == 0)
        return hd_malformed(file->reading, "the header does not give the number of points");
    return HD_OK;
}

/* Cells, counted from 0, of Wyko's flags and of its blocks. */
enum { WYKO_LAYOUT = 0, WYKO_IN_NANOMETRES = 1 };
enum { WYKO_TYPE = 1, WYKO_VALUE = 3 };

enum { WYKO_STANDARD_LAYOUT = 0, WYKO_ARRAY_TYPE = 3, WYKO_NUMBERS_OF_BLOCK = 3 };

static bool starts_wyko_heights(hd_span line, char separator)
{
    return number_in(line, separator, WYKO_TYPE) == WYKO_ARRAY_TYPE &&
           (hd_span_starts(line, "RAW") || hd_span_starts(line, "Raw") ||
            hd_span_starts(line, "OPD") || hd_span_starts(line, "SAMPLE_DATA"));
}

/* The flags after the signature give the layout, and whether heights are nanometres rather than
   waves. Then come the sizes, and blocks of "name type length value". */
static hd_status read_wyko(hd_text_file *file, hd_span flags, hd_span rest)
{
    char separator = hd_span_has(flags, ',') ? ',' : ' ';
    size_t size_cell = separator == ' ' ? 2 : 1; /* between spaces, "X Size" is two cells */
    if (number_in(flags, separator, WYKO_LAYOUT) != WYKO_STANDARD_LAYOUT)
        return hd_unsupported(file->reading, "this Wyko ASCII file holds x,y,z triplets; export "
                                             "it in the standard layout, or as OPD");
    hd_header *header = &file->header;
    double wavelength = NAN, divisor = 1, aspect = 1;
    while (rest.at < rest.end && !file->body.at) {
        hd_span line = hd_next_line(&rest);
        double value = number_in(line, separator, WYKO_VALUE);
        if (hd_span_starts(line, "X Size"))
            header->nx = as_count(number_in(line, separator, size_cell));
        else if (hd_span_starts(line, "Y Size"))
            header->ny = as_count(number_in(line, separator, size_cell));
        else if (hd_span_starts(line, "Pixel_size"))
            header->dx = positive(value / 1e3); /* from millimetres */
        else if (hd_span_starts(line, "Aspect"))
            aspect = value;
        else if (hd_span_starts(line, "Wavelength"))
            wavelength = value;
        else if (hd_span_starts(line, "Mult") &&
                 hd_take_census(line, separator).numbers == WYKO_NUMBERS_OF_BLOCK)
            divisor = value;
        else if (starts_wyko_heights(line, separator))
            file->body = rest;
    }
    if (number_in(flags, separator, WYKO_IN_NANOMETRES) == 1)
        header->z_unit.metres = 1e-9;
    else if (divisor > 0)
        header->z_unit.metres = positive(wavelength / divisor / 1e9); /* from nanometres */
    header->dy = positive(header->dx * aspect);
    header->order = HD_ORDER_BY_COLUMN;
    header->matrix = true;
    return check_size(file);
}

/* Fixed lines, then "#", then a camera's column and row and a height in micrometres. */
static hd_status read_zygo(hd_text_file *file, hd_span version, hd_span rest)
{
    if (number_in(version, ' ', 0) != 1)
        return hd_unsupported(file->reading, "only format 1 of Zygo's XYZ files is known");
    hd_header *header = &file->header;
    enum { SIZE_LINE = 4, SPACING_LINE = 8 }; /* counted from 1 */
    enum { NX_CELL = 2, NY_CELL = 3, SPACING_CELL = 6 };
    for (int number = 2; rest.at < rest.end && !file->body.at; number++) {
        hd_span line = hd_next_line(&rest);
        if (number == SIZE_LINE) {
            header->nx = as_count(number_in(line, ' ', NX_CELL));
            header->ny = as_count(number_in(line, ' ', NY_CELL));
        } else if (number == SPACING_LINE) {
            header->dx = header->dy = positive(number_in(line, ' ', SPACING_CELL));
        } else if (hd_span_starts(line, "#")) {
            file->body = rest;
        }
    }
    header->z_unit = hd_unit_in("µm");
    header->order = HD_ORDER_Y_DOWN;
    static const char names[] = "x y z";
    hd_read_names((hd_span){names, names + strlen(names)}, &file->names);
    return check_size(file);
}

/* Below a title, the length in millimetres, the points to a millimetre and their number, each
   after its key in English or German. Heights in micrometres follow. */
static hd_status read_ptb(hd_text_file *file, hd_span title, hd_span rest)
{
    (void)title;
    enum { LENGTH, POINTS_PER_MILLIMETRE, POINTS, NUMBERS };
    double numbers[NUMBERS] = {0};
    hd_span line = hd_next_line(&rest);
    for (size_t count = 0; count < NUMBERS && line.at < line.end; line.at++) {
        unsigned marks = 0;
        const char *end = hd_scan_decimal(line, true, &numbers[count], &marks);
        if (end) {
            line.at = end - 1;
            count++;
        }
    }
    hd_header *header = &file->header;
    header->nx = header->points = as_count(numbers[POINTS]);
    header->ny = 1;
    header->length = positive(numbers[LENGTH] / 1e3);
    if (numbers[POINTS_PER_MILLIMETRE] > 0)
        header->dx = 1e-3 / numbers[POINTS_PER_MILLIMETRE];
    header->z_unit = hd_unit_in("µm");
    header->matrix = true;
    file->separator = ' ';
    file->body = rest;
    return check_size(file);
}

/* Ordinary statements, which also survive a spreadsheet. */
static hd_status read_own(hd_text_file *file, hd_span version, hd_span rest)
{
    (void)rest;
    while (version.at < version.end && !hd_is_digit(*version.at))
        version.at++;
    double number = 0;
    unsigned marks = 0;
    if (hd_scan_decimal(version, false, &number, &marks) && number > HD_CSV_VERSION)
        return hd_unsupported(file->reading, "version %g of this CSV layout needs a newer Hilldale",
                              number);
    file->header.matrix = true;
    return HD_OK;
}

typedef struct {
    const char *signature, *program;
    hd_status (*read)(hd_text_file *file, hd_span rest_of_line, hd_span other_lines);
    const char *second_line; /* how that starts, where the signature is an ordinary word */
} vendor;

static const vendor *vendor_of(hd_span text)
{
    static const vendor vendors[] = {
        {"Wyko ASCII Data File Format", "Wyko ASCII", read_wyko, ""},
        {"Zygo XYZ Data File - Format", "Zygo XYZ", read_zygo, ""},
        {"Profil", "PTB profile", read_ptb, "X-len"},
        {"Profil", "PTB profile", read_ptb, "X-Ma"},
        {HD_CSV_SIGNATURE, "Hilldale CSV", read_own, ""},
    };
    for (size_t i = 0; i < HD_COUNT(vendors); i++) {
        hd_span rest = text;
        if (!hd_span_starts(text, vendors[i].signature))
            continue;
        hd_next_line(&rest);
        if (hd_span_starts(rest, vendors[i].second_line))
            return &vendors[i];
    }
    return NULL;
}

bool hd_has_vendor_header(hd_span text)
{
    return vendor_of(text) != NULL;
}

hd_status hd_read_vendor_header(hd_text_file *file)
{
    const vendor *found = vendor_of(file->text);
    if (!found)
        return HD_OK;
    hd_span rest = file->text, first = hd_next_line(&rest);
    first.at += strlen(found->signature);
    file->header.program = found->program;
    return found->read(file, first, rest);
}

/* Lines of bare numbers above a table of another width, such as a count above rows of x and z.
   layout/counts.c finds those that have its width, and checks both kinds against the table. */
#include "io/text/dialect.h"
#include "io/text/text_file.h"

enum { SAMPLED = 2 * HD_MOST_LEAD_LINES };

/* The first lines that hold nothing but numbers and gaps. */
typedef struct {
    hd_span lines[SAMPLED];
    size_t count;
} sample;

static bool is_gaps(hd_span line)
{
    hd_census census = hd_take_census(line, hd_find_separator(line));
    return census.gaps > 0 && census.texts == 0;
}

static sample take_sample(hd_span text)
{
    enum { MOST_LINES = 32 };
    sample found = {0};
    for (int i = 0; i < MOST_LINES && found.count < SAMPLED && text.at < text.end; i++) {
        hd_span line = hd_next_filled_line(&text);
        if (hd_is_numeric_line(line) || is_gaps(line))
            found.lines[found.count++] = line;
    }
    return found;
}

/* False if the line has a gap, a negative number, or too many. */
static bool add_numbers(hd_lead *lead, hd_span line, char separator)
{
    if (hd_take_census(line, separator).texts > 0)
        separator = hd_find_separator(line);
    for (hd_span cell; hd_next_cell(&line, separator, &cell);) {
        double value;
        unsigned marks = 0;
        if (!hd_cell_value(cell, separator, &value, &marks) || !(value >= 0))
            return false;
        if (value == HD_EMPTY)
            continue;
        if (lead->count == HD_MOST_LEAD_NUMBERS)
            return false;
        lead->numbers[lead->count++] = value;
    }
    return true;
}

static bool lacks_width(hd_span line, char separator, size_t width)
{
    enum { SHORTEST_AXIS = 3 };
    hd_census census = hd_take_census(line, separator);
    if (width == 1)
        return census.filled > 1 || census.texts > 0;
    bool axis_without_corner =
        separator == ' ' && census.cells + 1 == width && census.cells >= SHORTEST_AXIS;
    return census.cells < width && !axis_without_corner;
}

void hd_take_lead_lines(hd_text_file *file)
{
    sample first = take_sample(file->body);
    if (first.count < 3)
        return;
    /* This line and those below it belong to the table. */
    size_t sure = first.count - 2 < HD_MOST_LEAD_LINES ? first.count - 2 : HD_MOST_LEAD_LINES;
    char separator = hd_find_separator((hd_span){first.lines[sure].at, file->body.end});
    size_t width = 0, lines = 0;
    for (size_t i = sure; i < first.count; i++) {
        size_t filled = hd_take_census(first.lines[i], separator).filled;
        width = filled > width ? filled : width;
    }
    for (size_t i = 0; i < sure; i++)
        if (lacks_width(first.lines[i], separator, width) && (lines == i || width == 1))
            lines = i + 1;
    hd_lead lead = {.at = file->body.at};
    for (size_t i = 0; i < lines; i++)
        if (!add_numbers(&lead, first.lines[i], separator))
            return;
    bool has_count = false;
    for (size_t i = 0; i < lead.count; i++)
        has_count |= hd_is_count(lead.numbers[i]);
    if (!has_count)
        return;
    file->lead = lead;
    file->head.end = file->body.at = first.lines[lines].at;
    /* Names may stand above the lead, or below it. */
    for (hd_span above = file->head; hd_is_numeric_line(hd_last_filled_line(&above));)
        file->head.end = above.end;
}

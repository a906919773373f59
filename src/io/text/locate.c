/* Finds where the titles and headers end and the table starts. */
#include <string.h>

#include "io/text/dialect.h"
#include "io/text/fact.h"
#include "io/text/text_file.h"

enum {
    MOST_HEAD_LINES = 10000,
    LOOK_AHEAD = 100,         /* lines after the first numbers in which names may still come */
    LONGEST_HEAD_LINE = 1024, /* bytes; a longer line of numbers is surely a row */
    MOST_NAMES_WITHOUT_ROWS = 4
};

/* If `line` names coordinates and a row follows in `rest`, that row. It may have text columns. */
static const char *row_below_names(hd_span line, hd_span rest)
{
    hd_names names;
    hd_read_names(line, &names);
    if (!hd_names_coordinates(&names))
        return NULL;
    hd_span row = hd_next_filled_line(&rest);
    if (hd_read_units(row, &names))
        row = hd_next_filled_line(&rest);
    hd_census census = hd_take_census(row, hd_find_separator(row));
    bool fits = census.numbers >= 2 && census.filled <= names.count && census.cells >= names.count;
    return fits && !hd_is_comment(row) ? row.at : NULL;
}

static size_t width_of(hd_span rows)
{
    char separator = hd_find_separator(rows);
    return hd_take_census(hd_next_line(&rows), separator).filled;
}

/* The first line of numbers, or NULL. Numbers in a header are told by what follows: named columns
   of another width. */
static const char *find_first_row(hd_span text)
{
    hd_span numeric = {NULL, text.end};
    for (int left = MOST_HEAD_LINES; left > 0 && text.at < text.end; left--) {
        hd_span line = hd_next_filled_line(&text);
        if (!hd_is_numeric_line(line)) {
            hd_span rows = {row_below_names(line, text), text.end};
            if (rows.at)
                return numeric.at && width_of(numeric) == width_of(rows) ? numeric.at : rows.at;
        } else if (!numeric.at) {
            numeric.at = line.at;
            left = hd_span_size(line) > LONGEST_HEAD_LINE ? 0 : LOOK_AHEAD;
        }
    }
    return numeric.at;
}

static bool is_markup_or_code(hd_span head)
{
    static const char *const starts[] = {"<",  "{",    "%PDF", "%!",   "#!",  "#include",
                                         "/*", "P1\n", "P2\n", "P3\n", "ply", "OFF\n"};
    for (size_t i = 0; i < sizeof starts / sizeof *starts; i++)
        if (hd_span_starts(hd_trim(head), starts[i]))
            return true;
    hd_span last = hd_trim(hd_last_filled_line(&head));
    return last.at < last.end && strchr("{[(", last.end[-1]);
}

static bool ends_with_names(hd_span text)
{
    hd_names names;
    hd_read_names(hd_last_filled_line(&text), &names);
    return names.count <= MOST_NAMES_WITHOUT_ROWS && hd_names_coordinates(&names) &&
           names.columns[0].role == HD_COLUMN_X && names.columns[1].role != HD_COLUMN_OTHER;
}

/* Whether a line is a row, or near enough. Between spaces, prose has numbers too. */
static bool counts_as_row(hd_span line, hd_census census, char separator, size_t width)
{
    if (census.texts == 0 || hd_is_numeric_line(line) || hd_resembles_row(line, separator, width))
        return true;
    return census.numbers >= 2 && (separator != ' ' || census.numbers >= census.texts);
}

/* A number in prose stands alone; the rows of a table outnumber the remarks among them, or else
   are rich in numbers. */
static bool starts_with_table(hd_span body)
{
    enum { ENOUGH_LINES = 8, NUMBERS_OF_RICH_ROW = 3 };
    char separator = hd_find_separator(body);
    size_t width = width_of(body), numbers = 0, rows = 0, others = 0;
    while (body.at < body.end && rows < ENOUGH_LINES && others < ENOUGH_LINES) {
        hd_span line = hd_next_filled_line(&body);
        hd_census census = hd_take_census(line, separator);
        if (!counts_as_row(line, census, separator, width)) {
            others++;
            continue;
        }
        numbers += census.numbers;
        if (census.texts > 0)
            numbers++; /* a damaged one */
        if (census.filled > 0)
            rows++;
    }
    bool rich = others < ENOUGH_LINES && rows >= 2 && numbers >= NUMBERS_OF_RICH_ROW * rows;
    return numbers >= 2 && (rows > others || rich);
}

bool hd_holds_table(hd_span text)
{
    const char *first = find_first_row(text);
    if (is_markup_or_code((hd_span){text.at, first ? first : text.end}))
        return false;
    return first ? starts_with_table((hd_span){first, text.end}) : ends_with_names(text);
}

/* Rows without a number, such as "NaN NaN NaN", may stand above the first that has one. */
static void include_rows_of_gaps(hd_text_file *file)
{
    for (hd_span above = file->head;;) {
        hd_span line = hd_last_filled_line(&above);
        hd_census census = hd_take_census(line, file->separator);
        bool rule = census.cells == 1 && hd_span_starts(line, "****");
        if (line.at == line.end || census.texts > 0 || census.cells != file->width || rule)
            return;
        file->head.end = file->body.at = line.at;
    }
}

/* Between spaces, the empty corner above a column of y leaves the row of x one cell short. */
static void find_short_axis(hd_text_file *file)
{
    enum { ROWS_COMPARED = 2, SHORTEST_AXIS = 3 };
    hd_span rest = file->body, first = hd_next_filled_line(&rest), below = rest;
    for (int i = 0; i < ROWS_COMPARED; i++)
        if (hd_take_census(hd_next_filled_line(&below), file->separator).cells != file->width + 1)
            return;
    if (file->separator != ' ' || file->width < SHORTEST_AXIS)
        return;
    file->x_axis = first;
    file->body = rest;
    file->width++;
}

/* A row of x may start with a heading, such as "y\x". */
static bool find_headed_axis(hd_text_file *file, hd_span line)
{
    hd_span rest = line, corner;
    if (!hd_next_cell(&rest, file->separator, &corner))
        return false;
    /* Between spaces, the heading may have several words. */
    for (hd_span ahead = rest, next;
         file->separator == ' ' && hd_next_cell(&ahead, ' ', &next) && !hd_is_numeric_line(next);
         rest = ahead)
        corner.end = next.end;
    hd_census census = hd_take_census(rest, file->separator);
    hd_heading heading = hd_split_heading(hd_plain(corner).text);
    bool headed =
        hd_mentions(&heading, "x y z yx xy um µm μm \xB5m mm nm row rows index pos position") ||
        hd_span_has(corner, '\\');
    if (!headed || census.texts > 0 || census.numbers < 2 || census.cells + 1 != file->width)
        return false;
    file->x_axis = rest;
    file->corner = corner;
    file->head.end = line.at;
    return true;
}

/* Tabs may line the names up. */
static void drop_empty_names(hd_names *names)
{
    size_t kept = 0;
    for (size_t i = 0; i < names->count; i++)
        if (*names->columns[i].name)
            names->columns[kept++] = names->columns[i];
    names->count = kept;
}

/* The names stand in the last line of the head, or above a row of units or a rule. */
static void find_names(hd_text_file *file)
{
    hd_span above = file->head, last = hd_last_filled_line(&above);
    hd_names *names = &file->names;
    hd_read_names(last, names);
    if (!hd_names_coordinates(names)) {
        hd_names upper;
        hd_read_names(hd_last_filled_line(&above), &upper);
        bool rule = hd_span_starts(last, "==") || hd_span_starts(last, "--");
        if (rule || (upper.count >= names->count && hd_read_units(last, &upper)))
            *names = upper;
    }
    if (names->count > file->width)
        drop_empty_names(names);
    /* Words of a title that do not match the columns one to one are no names. */
    bool exact = hd_names_coordinates(names);
    for (size_t i = 0; i < names->count; i++)
        exact &= names->columns[i].role != HD_COLUMN_OTHER;
    hd_span body = file->body;
    size_t filled = hd_take_census(hd_next_filled_line(&body), file->separator).filled;
    if (!exact && (names->count < filled || names->count > file->width))
        names->count = 0;
    if (names->count > 1 && (hd_names_coordinates(names) || !hd_states_fact(names->line)))
        file->head.end = names->line.at;
    else if (names->count > 1)
        names->count = 0;
}

/* Below the names of coordinates, even a word beside one number is a damaged row. */
static bool is_damaged_row(const hd_text_file *file, hd_span line, hd_span above)
{
    hd_names names;
    hd_read_names(hd_last_filled_line(&above), &names);
    hd_census census = hd_take_census(line, file->separator);
    bool fills_names = hd_names_coordinates(&names) && census.filled == names.count &&
                       census.texts > 0 && !hd_is_comment(line);
    bool has_value =
        census.numbers > 0 || (file->with_units && strpbrk(hd_plain(line).text, "0123456789"));
    return ((fills_names && has_value) || hd_resembles_row(line, file->separator, file->width)) &&
           !hd_states_fact(line);
}

hd_status hd_locate_table(hd_text_file *file)
{
    bool vendor = file->body.at != NULL;
    const char *first = vendor ? file->body.at : find_first_row(file->text);
    hd_span rows = {first ? first : file->text.end, file->text.end};
    file->head = (hd_span){file->text.at, rows.at};
    file->body = rows;
    if (!vendor)
        hd_take_lead_lines(file);
    rows = file->body;
    if (!file->separator)
        file->separator = hd_find_separator(rows);
    hd_span line = hd_next_filled_line(&rows);
    if (line.at == line.end)
        return hd_fail(file->reading->job, HD_ETRUNCATED,
                       "the file is truncated: no rows of numbers follow its header");
    file->width = hd_take_census(line, file->separator).cells;
    if (vendor)
        return HD_OK;

    if (file->lead.count == 0)
        include_rows_of_gaps(file);
    hd_span above = file->head;
    line = hd_last_filled_line(&above);
    if (find_headed_axis(file, line))
        return HD_OK;
    if (is_damaged_row(file, line, above))
        return hd_malformed(file->reading,
                            "line %zu: \"%s\" is not a number; correct it, write NaN for a gap, or "
                            "start the line with \"# \" if it is a title",
                            hd_line_at(file, line.at),
                            hd_excerpt(hd_take_census(line, file->separator).first_text).text);
    find_names(file);
    if (!hd_names_coordinates(&file->names))
        find_short_axis(file);
    return HD_OK;
}

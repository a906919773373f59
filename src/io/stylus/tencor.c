/* Tencor-style text: lines of a name and a value, then rows that start with their number, from 1.
   A trace has a row for each point, and a named column for each version of its heights. A map has
   a row for each trace, and a block under a title such as "Raw Data" for each version.
   No unit is stated: steps are in micrometres and heights in ångström. */
#include <math.h>
#include <string.h>

#include "io/stylus/lines.h"

/* The words that state the grid; empty if absent. */
typedef struct {
    hd_span title, recipe, points, traces, dx, dy;
} header;

/* Takes the words of `name` off `line` if it starts with them. */
static bool take_name(hd_span *line, const char *name)
{
    hd_span rest = hd_trim(*line);
    if (!hd_span_starts(rest, name))
        return false;
    rest.at += strlen(name);
    if (rest.at < rest.end && *rest.at != '\t' && *rest.at != ' ')
        return false;
    *line = hd_trim(rest);
    return true;
}

/* A name, a tab and a value: neither a row, nor the heading or title above rows. */
static bool is_other_statement(hd_span line, hd_span later_lines)
{
    hd_span next = hd_trim(hd_next_filled_line(&later_lines));
    line = hd_trim(line);
    return hd_span_has(line, '\t') && !hd_is_digit(*line.at) && next.at < next.end &&
           !hd_is_digit(*next.at);
}

/* Leaves `text` at the first line that is no statement. */
static header take_header(hd_span *text)
{
    hd_span none = {text->at, text->at};
    header head = {none, none, none, none, none, none};
    for (;;) {
        hd_span rest = *text, line = hd_next_filled_line(&rest);
        if (take_name(&line, "Data"))
            head.title = line;
        else if (take_name(&line, "Recipe"))
            head.recipe = line;
        else if (take_name(&line, "Points") || take_name(&line, "Number of Points"))
            head.points = line;
        else if (take_name(&line, "Number of Traces"))
            head.traces = line;
        else if (take_name(&line, "X-Resolution"))
            head.dx = line;
        else if (take_name(&line, "Y-Resolution"))
            head.dy = line;
        else if (!is_other_statement(line, rest))
            return head;
        *text = rest;
    }
}

static hd_score score_tencor(hd_bytes file)
{
    hd_opening opening;
    hd_span text = hd_opening_of(file, &opening);
    if (!hd_span_is(hd_word_at(text, 0), "Data"))
        return HD_SCORE_NO;
    header head = take_header(&text);
    return hd_span_size(head.points) > 0 && hd_span_size(head.dx) > 0 ? HD_SCORE_SIGNATURE
                                                                      : HD_SCORE_NO;
}

/* ---- Rows ---- */

typedef struct {
    hd_span text;
    size_t rows;
} block;

/* Takes the lines that start with a digit. */
static block take_block(hd_span *text)
{
    block taken = {{text->at, text->at}, 0};
    for (;; taken.rows++) {
        hd_span rest = *text, line = hd_trim(hd_next_filled_line(&rest));
        if (line.at == line.end || !hd_is_digit(*line.at))
            return taken;
        if (taken.rows == 0)
            taken.text.at = line.at;
        taken.text.end = line.end;
        *text = rest;
    }
}

static size_t count_words(hd_span line)
{
    size_t count = 0;
    while (hd_span_size(hd_next_word(&line)) > 0)
        count++;
    return count;
}

/* Every row must have its number and `columns` heights. */
static hd_status check_block(hd_lines *lines, block rows, size_t stated, const char *things,
                             size_t columns)
{
    hd_status status = hd_check_count(lines, rows.rows, stated, things);
    for (size_t row = 1; status == HD_OK && row <= rows.rows; row++) {
        hd_span line = hd_next_filled_line(&rows.text);
        double number = hd_number_in(lines, hd_next_word(&line));
        size_t found = count_words(line);
        if (number != (double)row || found != columns)
            return hd_malformed(lines->reading,
                                "line %zu should be row %zu with %s, but is row %g with %zu",
                                hd_line_number(lines->all, line.at), row,
                                hd_counted(columns, "height").text, number, found);
        status = hd_pause_at(lines, row);
    }
    return status;
}

/* Fills the map with `count` heights of each row, after passing over `skipped`. */
static hd_status read_block(hd_lines *lines, block rows, size_t skipped, size_t count,
                            hd_grid *grid)
{
    hd_status status = hd_start_map(lines->reading, grid);
    hd_span line = rows.text;
    for (size_t i = 0; status == HD_OK && i < rows.rows * count; i++) {
        if (i % count == 0) {
            line = hd_next_filled_line(&rows.text);
            line.at = hd_word_at(line, skipped).end;
        }
        hd_span word = hd_next_word(&line);
        double value = NAN;
        status = hd_check_whole(lines, word);
        if (status == HD_OK)
            status = hd_read_value(lines, word, &value);
        if (status == HD_OK)
            status = hd_pause_at(lines, i);
        lines->reading->map->z[i] = value * grid->z_unit;
    }
    return status;
}

static hd_status refuse_line(hd_lines *lines, hd_span line, const char *expected)
{
    if (line.end == lines->all.end)
        return hd_truncated(lines->reading, expected);
    return hd_malformed(lines->reading, "line %zu, \"%s\", stands in place of %s",
                        hd_line_number(lines->all, line.at), hd_excerpt(line).text, expected);
}

/* ---- Traces and maps ---- */

static hd_status read_trace(hd_lines *lines, hd_grid *grid)
{
    hd_reading *reading = lines->reading;
    hd_span heading = hd_next_filled_line(&lines->rest), names = hd_trim(heading),
            chosen_name = heading;
    if (heading.at == heading.end || !isnan(hd_number_in(lines, hd_word_at(heading, 0))))
        return refuse_line(lines, heading, "the names of the columns");
    size_t columns = 0, chosen = 0;
    char separator = hd_span_has(heading, '\t') ? '\t' : ' ';
    for (hd_span name; hd_next_cell(&names, separator, &name); columns++) {
        if (hd_offer_channel(reading, hd_plain(name).text, HD_CHANNEL_HEIGHT)) {
            chosen = columns;
            chosen_name = name;
        }
    }
    block rows = take_block(&lines->rest);
    hd_span next = hd_next_filled_line(&lines->rest);
    if (rows.rows < grid->nx && next.at < next.end)
        return refuse_line(lines, next, "a row");
    hd_status status = check_block(lines, rows, grid->nx, "points", columns);
    if (status == HD_OK)
        status = hd_settle_channel(reading);
    if (hd_span_is(chosen_name, "Rough") || hd_span_is(chosen_name, "Wavi"))
        hd_warn(reading->job, HD_DOUBT_LAYOUT,
                "The file does not state whether \"%s\" is filtered already. It was taken as "
                "unfiltered.",
                hd_plain(chosen_name).text);
    return status == HD_OK ? read_block(lines, rows, chosen, 1, grid) : status;
}

static bool same_text(hd_span a, hd_span b)
{
    return hd_span_size(a) == hd_span_size(b) && memcmp(a.at, b.at, hd_span_size(a)) == 0;
}

static hd_status read_map(hd_lines *lines, hd_grid *grid)
{
    hd_reading *reading = lines->reading;
    block chosen = {0}, previous = {0};
    do {
        hd_span title = hd_next_filled_line(&lines->rest);
        if (!hd_span_is(hd_word_at(title, 1), "Data"))
            return refuse_line(lines, title, "a title such as \"Trace Data\"");
        block rows = take_block(&lines->rest);
        hd_status status = check_block(lines, rows, grid->ny, "traces", grid->nx);
        if (status != HD_OK)
            return status;
        if (hd_offer_channel(reading, hd_plain(hd_word_at(title, 0)).text, HD_CHANNEL_HEIGHT))
            chosen = rows;
        if (previous.rows > 0 && same_text(rows.text, previous.text))
            reading->channels.heights--; /* a copy leaves nothing to choose */
        previous = rows;
    } while (hd_span_size(hd_word_at(lines->rest, 0)) > 0);
    hd_status status = hd_settle_channel(reading);
    return status == HD_OK ? read_block(lines, chosen, 0, grid->nx, grid) : status;
}

static hd_status parse_tencor(hd_lines *lines)
{
    hd_reading *reading = lines->reading;
    header head = take_header(&lines->rest);
    bool is_map = hd_span_size(head.traces) > 0;
    double dx_um = 0, dy_um = 0;
    hd_status status = hd_read_scale(lines, head.dx, "X-Resolution", &dx_um);
    if (status == HD_OK)
        status = hd_read_scale(lines, head.dy, "Y-Resolution", &dy_um);
    if (status != HD_OK)
        return status;
    bool unit_given = reading->options->z_unit > 0;
    hd_grid grid = {.nx = hd_count_in(head.points),
                    .ny = is_map ? hd_count_in(head.traces) : 1,
                    .dx = dx_um / 1e6,
                    .dy = dy_um / 1e6,
                    .z_unit = unit_given ? 0 : 1e-10};
    if (grid.nx == 0)
        return hd_check_count(lines, 0, grid.nx, "points");
    if (!unit_given)
        hd_warn(reading->job, HD_DOUBT_SCALE_ASSUMED,
                "The file states no units. Its heights were taken as ångström and its steps as "
                "micrometres; --z-unit 0.1nm confirms that.");
    hd_record(reading->job, "Tencor-style text: the file states no units; the format's are "
                            "micrometres for steps and ångström for heights");
    hd_set_text(reading, &reading->source.comment, hd_plain(head.title).text);
    hd_add_text(reading, &reading->source.comment, "; ", hd_plain(head.recipe).text);
    return is_map ? read_map(lines, &grid) : read_trace(lines, &grid);
}

static hd_status read_tencor(hd_reading *reading)
{
    return hd_read_lines(reading, parse_tencor);
}

const hd_file_format hd_tencor_format = {
    .name = "tencor",
    .title = "Tencor-style trace or map",
    .extensions = ".txt",
    .score = score_tencor,
    .read = read_tencor,
};

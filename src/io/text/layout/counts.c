/* Counts, lengths and steps that stand before the heights without a key. They are passed over only
   if one of them counts what follows. Otherwise a number that looks like one is refused. */
#include "base/units.h"
#include "io/text/layout/layout.h"
#include "io/text/spelling.h"

static size_t times_stated(const hd_lead *lead, size_t count)
{
    size_t times = 0;
    for (size_t i = 0; i < lead->count; i++)
        times += lead->numbers[i] == (double)count ? 1 : 0;
    return times;
}

/* Whether two of the numbers may be the columns and rows of that many points. */
static bool states_factors(const hd_lead *lead, size_t points)
{
    for (size_t i = 0; i < lead->count; i++)
        for (size_t k = 0; k < i; k++)
            if (hd_is_count(lead->numbers[i]) && hd_is_count(lead->numbers[k]) &&
                lead->numbers[i] * lead->numbers[k] == (double)points)
                return true;
    return false;
}

/* ---- Before a single row or column ---- */

/* The first values of the series, and what those after them are like. */
typedef struct {
    hd_series all;
    hd_spelling first[HD_MOST_LEAD_LINES];
    size_t count;
    hd_style style;
    double low, high, spacing;
} opening;

static opening examine(const hd_text_file *file, hd_series all)
{
    enum { COMPARED = 200 };
    double given = file->reading->options->dx;
    opening start = {all, .low = INFINITY, .high = -INFINITY,
                     .spacing = given > 0 ? given : file->header.dx};
    size_t seen = 0, most = all.count / 2 < HD_MOST_LEAD_LINES ? all.count / 2 : HD_MOST_LEAD_LINES;
    for (hd_span rows = file->table.text; rows.at < rows.end && start.style.count < COMPARED;) {
        hd_span line = hd_next_filled_line(&rows), cell;
        if (hd_is_comment(line))
            continue;
        while (start.style.count < COMPARED && hd_next_cell(&line, file->separator, &cell)) {
            hd_spelling spelling;
            bool is_number = hd_spell(cell, file->separator, &spelling);
            if (cell.at == cell.end && file->table.rows > 1)
                continue;
            if (seen++ == start.count && start.count < most && is_number && spelling.value >= 0) {
                start.first[start.count++] = spelling;
            } else if (is_number && !hd_is_gap_code(spelling.value) &&
                       fabs(spelling.value) < HD_BEYOND_ANY_HEIGHT) {
                hd_add_spelling(&start.style, spelling);
                start.low = fmin(start.low, spelling.value);
                start.high = fmax(start.high, spelling.value);
            }
        }
    }
    return start;
}

static bool is_far(const opening *start, size_t i)
{
    enum { FAR = 3, LEAST_COMPARED = 8 }; /* times the range, of so many heights */
    double value = start->first[i].value, range = start->high - start->low;
    return start->style.count >= LEAST_COMPARED && range > 0 &&
           fmax(start->low - value, value - start->high) > FAR * range;
}

static bool is_printed_otherwise(const opening *start, size_t i)
{
    return hd_is_fixed(start->style) && start->first[i].decimals != start->style.decimals;
}

/* A length spans the points or the steps between them, without those of the lead. */
static bool is_step_or_length(const opening *start, size_t i)
{
    double value = start->first[i].value;
    for (size_t less = i + 1; less <= start->count + 1; less++)
        if (hd_is_length(value, start->spacing * (double)(start->all.count - less)))
            return true;
    return hd_is_length(value, start->spacing);
}

/* Whether value i is no height, or too likely something else to be read as one. */
static bool is_suspect(const opening *start, size_t i)
{
    double value = start->first[i].value;
    if (value == 0 || hd_is_gap_code(value) || value >= HD_BEYOND_ANY_HEIGHT)
        return false;
    enum { LEAST_COMPARED = 16 };
    bool alone_whole = start->first[i].decimals == 0 &&
                       10 * start->style.whole < start->style.count &&
                       start->style.count >= LEAST_COMPARED;
    bool near_count = hd_is_count(value) && value + HD_MOST_LEAD_LINES >= (double)start->all.count;
    if (is_printed_otherwise(start, i) || (alone_whole && near_count))
        return true;
    return is_far(start, i) && (hd_is_count(value) || is_step_or_length(start, i));
}

static hd_status refuse_value(hd_text_file *file, const opening *start, size_t i)
{
    double value = start->first[i].value;
    if (hd_is_count(value) && value >= (double)start->all.count)
        return hd_fail(file->reading->job, HD_ETRUNCATED,
                       "the file is truncated: %.15g at its start looks like a count, but fewer "
                       "heights follow; if it is a height, put \"# Points: %zu\" above the table",
                       value, start->all.count);
    return hd_malformed(file->reading,
                        "%.15g, value %zu from line %zu, may be a count, a length or a step rather "
                        "than a height; start its line with \"# \", or if all are heights, put "
                        "\"# Points: %zu\" above them",
                        value, i + 1, hd_line_at(file, file->table.text.at), start->all.count);
}

/* How many first values are a lead, by a count among them; sets *which to that count. */
static size_t counted_lead(const opening *start, size_t *which)
{
    for (size_t k = 1; k <= start->count; k++)
        for (*which = 0; *which < k; ++*which)
            if (start->first[*which].value == (double)(start->all.count - k))
                return k;
    return 0;
}

/* A step that is printed like the heights, and as large, may be either. Whole heights equal a
   whole step too often for that to tell. */
static void doubt_step(hd_text_file *file, const opening *start, size_t i)
{
    bool all_whole = start->style.whole == start->style.count;
    if (i >= start->count || all_whole || !is_step_or_length(start, i))
        return;
    hd_warn(file->reading->job, HD_DOUBT_LAYOUT,
            "The first height, %.15g, equals the step or the length; if it is one, start its line "
            "with \"# \".",
            start->first[i].value);
}

static hd_status take_from_series(hd_text_file *file, hd_series all, size_t *taken)
{
    enum { LEAST_COUNT = 5 };
    opening start = examine(file, all);
    size_t which = 0, k = counted_lead(&start, &which);
    if (k > 0 && !is_far(&start, which) && !is_printed_otherwise(&start, which)) {
        /* A whole number among decimals is a count; among whole numbers it may be a height. */
        bool bare = start.first[which].decimals == 0 && all.count - k >= LEAST_COUNT;
        bool outside = start.first[which].value > 2 * fmax(start.high, -start.low);
        if (bare && !outside)
            return refuse_value(file, &start, which);
        k = bare ? k : 0;
    }
    for (size_t i = k; i < start.count; i++)
        if (is_suspect(&start, i))
            return refuse_value(file, &start, i);
    hd_lead first = {.count = start.count < 2 ? start.count : 2,
                     .numbers = {start.first[0].value, start.first[1].value}};
    bool has_size =
        k == 0 && states_factors(&first, all.count - first.count) && start.first[0].decimals == 0;
    size_t stated = file->header.points;
    bool has_surplus =
        stated > 0 && all.count - k > stated && all.count - k <= stated + HD_MOST_LEAD_LINES;
    if (start.count > k && (has_size || has_surplus))
        return refuse_value(file, &start, k);
    doubt_step(file, &start, k);
    for (size_t i = 0; i < k; i++)
        file->lead.numbers[file->lead.count++] = start.first[i].value;
    *taken = k;
    return HD_OK;
}

/* ---- Before several columns, and padded to their width by a spreadsheet ---- */

/* Adds a row's numbers, if it has just a few positive ones at its start. */
static bool add_row(hd_lead *lead, const hd_table *table, size_t row)
{
    enum { MOST_NUMBERS = 3 };
    const double *cells = hd_table_row(table, row);
    size_t filled = table->columns;
    while (filled > 0 && cells[filled - 1] == HD_EMPTY)
        filled--;
    if (filled == 0 || filled > MOST_NUMBERS || lead->count + filled > HD_MOST_LEAD_NUMBERS)
        return false;
    for (size_t i = 0; i < filled; i++) {
        if (!(cells[i] > 0 && isfinite(cells[i])))
            return false;
        lead->numbers[lead->count++] = cells[i];
    }
    return true;
}

/* Whether the first column runs one way from row k on, but does not step evenly into that. */
static bool positions_start_at(const hd_table *table, size_t k)
{
    hd_series rest = {hd_table_row(table, k), table->rows - k, table->stride};
    double step = hd_series_at(rest, 1) - hd_series_at(rest, 0);
    double before = hd_series_at(rest, 0) - hd_table_row(table, k - 1)[0];
    return hd_is_monotonic(rest) && !(fabs(before - step) <= fabs(step) / 2);
}

static bool is_padded(const hd_table *table, size_t row)
{
    return hd_table_row(table, row)[table->columns - 1] == HD_EMPTY;
}

/* Whether from a row to the next, just one of columns x and x + 1 changes, as in a raster scan. */
static bool scans(const hd_table *table, size_t row, size_t x)
{
    const double *from = hd_table_row(table, row) + x, *to = from + table->stride;
    return (from[0] == to[0]) != (from[1] == to[1]);
}

/* Whether a scan starts at row k, from which on there are three rows. An index may precede x. */
static bool scan_starts_at(const hd_table *table, size_t k)
{
    size_t x = table->columns > 3 ? 1 : 0;
    return !scans(table, k - 1, x) && scans(table, k, x) && scans(table, k + 1, x);
}

/* Whether `lead`, the first k rows, is no part of the table. hd_check_lead() has the last word. */
static bool is_lead(const hd_table *table, const hd_lead *lead, size_t k)
{
    enum { PAIR = 2, TRIPLE = 3, LEAST_ROWS = 3, WIDE = 6 };
    size_t rows = table->rows - k, columns = table->columns;
    bool counts_rows = times_stated(lead, rows) > 0;
    if (columns >= WIDE && !is_padded(table, k))
        return true;
    if (rows < LEAST_ROWS)
        return false;
    if (columns == PAIR)
        return (counts_rows || hd_is_count(lead->numbers[0])) && positions_start_at(table, k);
    if (is_padded(table, k - 1) && scan_starts_at(table, k))
        return true;
    if (columns == TRIPLE)
        return states_factors(lead, rows) || (is_padded(table, k - 1) && counts_rows);
    /* A row of x and a column of y are not counted. */
    return counts_rows || times_stated(lead, rows - 1) > 0 || times_stated(lead, columns) > 0 ||
           times_stated(lead, columns - 1) > 0 || states_factors(lead, rows);
}

/* The longest lead. Only its first row may fill the table's width. */
static size_t take_from_rows(hd_text_file *file)
{
    const hd_table *table = &file->table;
    hd_lead lead = {0};
    size_t taken = 0;
    for (size_t k = 1; k <= HD_MOST_LEAD_LINES && k < table->rows; k++) {
        if (!add_row(&lead, table, k - 1) || (k > 1 && !is_padded(table, k - 1)))
            break;
        if (is_lead(table, &lead, k)) {
            file->lead = lead;
            taken = k;
        }
    }
    return taken;
}

hd_status hd_take_lead_rows(hd_text_file *file)
{
    hd_table *table = &file->table;
    const hd_header *header = &file->header;
    size_t cells = table->rows * table->columns, taken = 0;
    bool all_counted = header->nx * header->ny == cells || header->points == cells ||
                       header->points == table->rows || header->ny == table->rows;
    if (file->lead.count > 0 || file->x_axis.at || header->matrix || all_counted || cells < 2)
        return HD_OK;
    hd_status status = HD_OK;
    if (table->rows == 1) {
        status = take_from_series(file, (hd_series){table->values, table->columns, 1}, &taken);
        table->values += taken;
        table->columns -= taken;
        table->indent += taken;
    } else {
        if (table->columns == 1) {
            hd_drop_bare_rows(table, false);
            status = take_from_series(file, hd_table_column(table, 0), &taken);
        } else {
            taken = take_from_rows(file);
        }
        hd_skip_rows(table, taken);
    }
    file->lead.at = table->text.at;
    return status;
}

/* ---- What the lead says ---- */

static bool states_sides(const hd_lead *lead, size_t nx, size_t ny)
{
    for (size_t i = 1; i < lead->count; i++) {
        double first = lead->numbers[i - 1], second = lead->numbers[i];
        if ((first == (double)nx && second == (double)ny) ||
            (first == (double)ny && second == (double)nx))
            return true;
    }
    return false;
}

hd_status hd_check_lead(hd_text_file *file, size_t nx, size_t ny)
{
    const hd_lead *lead = &file->lead;
    if (lead->count == 0)
        return HD_OK;
    size_t points = nx * ny, counts = 0;
    double largest = 0;
    for (size_t i = 0; i < lead->count; i++) {
        counts += hd_is_count(lead->numbers[i]) ? 1 : 0;
        largest = hd_is_count(lead->numbers[i]) ? fmax(largest, lead->numbers[i]) : largest;
    }
    bool sides = states_sides(lead, nx, ny);
    /* A list may leave out points, and a profile may have been resampled. */
    bool rows = times_stated(lead, file->table.rows) > 0 &&
                (ny == 1 || counts == 1 || file->table.rows > ny + 1);
    bool folded = ny == 1 && file->table.columns == 1 && states_factors(lead, points);
    if (!folded && (sides || rows || times_stated(lead, points) > 0)) {
        hd_record(file->reading->job,
                  "Text: the count from line %zu agrees with the table; %s passed over",
                  hd_line_at(file, lead->at), hd_counted(lead->count, "number").text);
        return HD_OK;
    }
    bool cut = !folded && largest > (double)(ny == 1 ? nx : nx > ny ? nx : ny);
    return hd_fail(
        file->reading->job, cut ? HD_ETRUNCATED : HD_EFORMAT,
        "%sline %zu is no row of the table, and does not count its %zu × %zu points; "
        "correct or remove it, or state the size as in \"# Columns: 100\" and \"# Rows: 80\"",
        cut ? "the file may be truncated: " : "", hd_line_at(file, lead->at), nx, ny);
}

/* The spacings of stylus instruments and optical profilers. */
static bool is_usual_spacing(double metres)
{
    return metres >= 0.02e-6 && metres <= 20e-6;
}

hd_status hd_spacing_from_lead(hd_text_file *file, size_t points, double *spacing)
{
    const hd_lead *lead = &file->lead;
    double least = INFINITY, most = 0, steps = (double)points - 1;
    for (size_t i = 0; i < lead->count; i++) {
        if (lead->numbers[i] > 0 && lead->numbers[i] != (double)points) {
            least = fmin(least, lead->numbers[i]);
            most = fmax(most, lead->numbers[i]);
        }
    }
    /* Of two numbers, one must be the step and the other the length. */
    bool both = most > least && fabs(most / least - steps - 0.5) <= 1;
    if (most == 0 || (most > least && !both))
        return HD_OK;
    double unit = hd_lateral_unit(file->reading, file->header.x_unit);
    bool as_step = both || is_usual_spacing(least * unit);
    bool as_length = !both && is_usual_spacing(least * unit / steps);
    size_t line = hd_line_at(file, lead->at);
    if (unit == 0 || as_step == as_length)
        return hd_fail(file->reading->job, HD_EINVAL,
                       "the file states no spacing: %.9g, beside the count from line %zu, may be "
                       "the step or the length; give --spacing%s, such as --spacing %.9gum for a "
                       "step in µm or --spacing %.9gum for a length in mm",
                       least, line,
                       file->reading->options->z_unit > 0 || file->header.z_unit.metres > 0
                           ? ""
                           : " and --z-unit",
                       least, least * 1e3 / steps);
    *spacing = as_step ? least * unit : least * unit / steps;
    if (!both)
        hd_warn(
            file->reading->job, HD_DOUBT_SCALE_ASSUMED,
            "The number %.9g beside the count was taken for the %s, which gives a spacing of %s.",
            least, as_step ? "step" : "length from the first point to the last",
            hd_length_shown(*spacing).text);
    return HD_OK;
}

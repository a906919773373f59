/* Tells a row of x, or a column of y, from the first heights of a matrix. Coordinates step evenly,
   and are unlike the heights beside them; a tilted plane steps evenly too, but is like them. */
#include "io/text/layout/layout.h"

/* How many values a line needs before its even steps are no accident. */
enum {
    ENOUGH_FOR_BOTH = 3,        /* the longer of a row and a column that support each other */
    ENOUGH_FOR_BOTH_UNEVEN = 5, /* the same, with uneven steps and a number in the corner */
    LEAST_FOR_ONE = 4,          /* a row or a column by itself, to raise a doubt */
    ENOUGH_FOR_ONE = 6          /* and to settle it */
};

/* What speaks for a first row or column being coordinates. */
typedef struct {
    size_t count;
    bool monotonic;
    bool even;      /* in equal steps */
    bool alone;     /* the next line is far from that */
    bool apart;     /* much further from the next line than that is from the third */
    bool parallel;  /* the next line follows it, with much the same slope */
    bool telling;   /* it counts, or steps by the spacing, and the next line is less even */
    bool continued; /* the corner is one more step */
} evidence;

/* NaN for whatever may stand for a gap. */
static double value_at(hd_series series, size_t i)
{
    double value = hd_series_at(series, i);
    return fabs(value) < HD_BEYOND_ANY_HEIGHT && !hd_is_gap_code(value) ? value : NAN;
}

/* The largest distance from the line through the ends, in steps; 0 if gaps leave too little. */
static double crookedness(hd_series series)
{
    size_t first = 0, last = series.count - 1;
    while (first < last && !isfinite(value_at(series, first)))
        first++;
    while (last > first && !isfinite(value_at(series, last)))
        last--;
    double start = value_at(series, first), worst = 0;
    double step = last > first ? (value_at(series, last) - start) / (double)(last - first) : 0;
    for (size_t i = first + 1; i < last; i++) {
        double off = fabs(value_at(series, i) - start - (double)(i - first) * step);
        worst = isfinite(off) ? fmax(worst, off) : worst;
    }
    if (worst == 0)
        return 0;
    return step == 0 ? INFINITY : worst / fabs(step);
}

/* Of the least-squares line, per point. */
static double slope(hd_series series)
{
    double n = 0, sum_i = 0, sum_ii = 0, sum_z = 0, sum_iz = 0;
    for (size_t k = 0; k < series.count; k++) {
        double i = (double)k, z = value_at(series, k);
        if (!isfinite(z))
            continue;
        n++;
        sum_i += i;
        sum_ii += i * i;
        sum_z += z;
        sum_iz += i * z;
    }
    return n > 1 ? (n * sum_iz - sum_i * sum_z) / (n * sum_ii - sum_i * sum_i) : NAN;
}

static hd_series beside(hd_series series, size_t offset)
{
    series.first += offset;
    return series;
}

/* The mean distance between two lines, or NaN. */
static double distance(hd_series a, hd_series b)
{
    double sum = 0, count = 0;
    for (size_t i = 0; i < a.count; i++) {
        double off = fabs(value_at(a, i) - value_at(b, i));
        if (isfinite(off)) {
            sum += off;
            count++;
        }
    }
    return count > 0 ? sum / count : NAN;
}

static size_t count_numbers(hd_series series)
{
    size_t count = 0;
    for (size_t i = 0; i < series.count; i++)
        count += isfinite(value_at(series, i)) ? 1 : 0;
    return count;
}

/* A round or masked part has few heights beside its coordinates. So of the lines after number
   `after`, this is the first that is mostly measured, or else the fullest; 0 if all are gaps. */
static size_t next_measured(hd_series line, size_t across, size_t lines, size_t after)
{
    size_t best = 0, most = 0;
    for (size_t k = after + 1; k < lines && 4 * most < 3 * line.count; k++) {
        size_t count = count_numbers(beside(line, k * across));
        if (count > most) {
            most = count;
            best = k;
        }
    }
    return best;
}

/* `line` is the first of `lines`, which lie `across` values apart. */
static hd_status examine(hd_text_file *file, hd_series line, size_t across, size_t lines,
                         evidence *out)
{
    *out = (evidence){.count = line.count, .monotonic = lines > 1 && hd_is_monotonic(line)};
    if (!out->monotonic)
        return HD_OK;
    hd_coordinates axis;
    if (!hd_fit_axis(line, &axis))
        return hd_no_memory(file->reading->job);
    const double far_more = 5;           /* times */
    const double clearly_crooked = 0.25; /* steps */
    const double same_slope = 0.25;      /* relative difference */
    const double same_place = 0.1;       /* steps */
    size_t second = next_measured(line, across, lines, 0);
    size_t third = second > 0 ? next_measured(line, across, lines, second) : 0;
    hd_series next = beside(line, second * across);
    double to_next = distance(line, next);
    out->even = axis.regular && axis.count == line.count;
    const hd_read_options *given = file->reading->options;
    double spacing =
        line.stride == 1 ? fmax(given->dx, file->header.dx) : fmax(given->dy, file->header.dy);
    bool numbers = axis.step == 1 && (axis.origin == 0 || axis.origin == 1);
    out->telling = (numbers || hd_is_length(axis.step, spacing)) &&
                   crookedness(next) > HD_AXIS_TOLERANCE + far_more * crookedness(line);
    out->alone = crookedness(next) > clearly_crooked + far_more * crookedness(line);
    out->apart =
        third > 0 && to_next * (double)(third - second) >
                         far_more * (double)second * distance(next, beside(line, third * across));
    bool near = to_next <= axis.step * (double)line.count;
    out->parallel = (near || !out->alone) && fabs(slope(next) / slope(line) - 1) < same_slope;
    double before = 2 * hd_series_at(line, 0) - hd_series_at(line, 1);
    out->continued = fabs(file->table.values[0] - before) <= same_place * axis.step;
    return HD_OK;
}

static hd_status refuse_doubt(hd_text_file *file, const char *what)
{
    return hd_malformed(
        file->reading,
        "the first %s (line %zu) may be coordinates or heights; put \"y\\x\" in the "
        "corner between a row of x and a column of y, or state the size in heights "
        "above the table, as in \"# Columns: %zu\" and \"# Rows: %zu\"",
        what, hd_line_at(file, file->table.text.at), file->table.columns, file->table.rows);
}

typedef enum { HEIGHTS, DOUBTFUL, COORDINATES } verdict;

static verdict judge_both(double corner, evidence row, evidence column)
{
    size_t longer = row.count > column.count ? row.count : column.count;
    bool apart = row.apart || column.apart, alone = row.alone || column.alone;
    bool even = row.even && column.even, empty_corner = corner == HD_EMPTY;
    if (!row.monotonic || !column.monotonic)
        return HEIGHTS;
    if (longer < ENOUGH_FOR_BOTH)
        return even && empty_corner ? DOUBTFUL : HEIGHTS;
    /* Uneven coordinates will be refused as irregular, which is better than reading them as
     * heights. */
    if (empty_corner)
        return even || apart || alone ? COORDINATES : HEIGHTS;
    /* A gap in the corner is the mark of coordinates too, unless the heights rise as they do. */
    if (isnan(corner) && even)
        return alone || apart || !row.parallel || !column.parallel ? COORDINATES : HEIGHTS;
    if (!even)
        return longer >= ENOUGH_FOR_BOTH_UNEVEN && row.apart && column.apart ? COORDINATES
                                                                             : HEIGHTS;
    if (apart)
        return COORDINATES;
    if (!alone || (row.parallel && column.parallel))
        return HEIGHTS;
    return row.continued && column.continued ? DOUBTFUL : COORDINATES;
}

static verdict judge_one(evidence line)
{
    bool is_long = line.count >= ENOUGH_FOR_ONE;
    bool stands_out = line.alone && line.apart, blends_in = !line.alone && !line.apart;
    if (!line.even)
        return line.monotonic && is_long && stands_out ? DOUBTFUL : HEIGHTS;
    if (line.telling && is_long && (blends_in || line.parallel))
        return DOUBTFUL;
    if (line.count < LEAST_FOR_ONE || blends_in)
        return HEIGHTS;
    if (line.parallel)
        return stands_out || (line.alone && !is_long) ? DOUBTFUL : HEIGHTS;
    return stands_out || is_long ? COORDINATES : DOUBTFUL;
}

/* Whether a column of positions may as well have several profiles beside it. */
static bool is_tall_and_narrow(const hd_table *table)
{
    enum { MOST_COLUMNS = 8, ROWS_FOR_COLUMN = 8 };
    return table->columns <= MOST_COLUMNS && table->rows > ROWS_FOR_COLUMN * table->columns;
}

static hd_status find_one_margin(hd_text_file *file, hd_margins *margins)
{
    const hd_table *table = &file->table;
    evidence row, column;
    hd_status status = examine(file, (hd_series){table->values, table->columns, 1}, table->stride,
                               table->rows, &row);
    if (status == HD_OK)
        status = examine(file, hd_table_column(table, 0), 1, table->columns, &column);
    if (status != HD_OK)
        return status;
    verdict of_row = judge_one(row), of_column = judge_one(column);
    if (of_row == DOUBTFUL || (of_row == COORDINATES && of_column != HEIGHTS))
        return refuse_doubt(file, "row");
    if (of_column == DOUBTFUL)
        return refuse_doubt(file, "column");
    *margins = (hd_margins){of_row == COORDINATES, of_column == COORDINATES};
    if (margins->column && is_tall_and_narrow(table))
        return hd_malformed(file->reading,
                            "its %zu columns may be a narrow map or several profiles; name them in "
                            "a line above the table, such as \"x z1 z2 z3\"",
                            table->columns);
    if (margins->row || margins->column)
        hd_warn(file->reading->job, HD_DOUBT_LAYOUT,
                "The first %s steps evenly, unlike the rest, and was taken for coordinates.",
                margins->row ? "row" : "column");
    return HD_OK;
}

static hd_status find_first_margins(hd_text_file *file, hd_margins *margins)
{
    const hd_table *table = &file->table;
    *margins = (hd_margins){file->x_axis.at != NULL, file->x_axis.at != NULL};
    if (margins->row || table->rows < 2 || table->columns < 2)
        return HD_OK;
    evidence row, column;
    hd_status status = examine(file, (hd_series){table->values + 1, table->columns - 1, 1},
                               table->stride, table->rows, &row);
    if (status == HD_OK)
        status = examine(file, (hd_series){hd_table_row(table, 1), table->rows - 1, table->stride},
                         1, table->columns, &column);
    if (status != HD_OK)
        return status;
    verdict both = judge_both(table->values[0], row, column);
    if (both == HEIGHTS)
        return find_one_margin(file, margins);
    *margins = (hd_margins){true, true};
    if (both == COORDINATES && table->values[0] != HD_EMPTY)
        hd_warn(file->reading->job, HD_DOUBT_LAYOUT,
                "The first row and column step evenly, unlike the rest, and "
                "were taken for coordinates.");
    return both == DOUBTFUL ? refuse_doubt(file, "row and column") : HD_OK;
}

/* An index may be followed by coordinates, which would otherwise pass for the first heights. */
static hd_status check_second_column(hd_text_file *file)
{
    const hd_table *table = &file->table;
    const size_t top = 1; /* below any row of x */
    if (table->columns < 3 || table->rows < top + LEAST_FOR_ONE)
        return HD_OK;
    hd_series first = {hd_table_row(table, top), table->rows - top, table->stride};
    if (!hd_is_monotonic(first))
        return HD_OK;
    evidence second;
    hd_status status = examine(file, beside(first, 1), 1, table->columns - 1, &second);
    if (status != HD_OK || !second.even || !(second.alone || second.telling))
        return status;
    return hd_malformed(file->reading,
                        "the first two columns (line %zu) both step evenly; remove the one that is "
                        "no coordinate, or name the columns, such as \"index x z1 z2\"",
                        hd_line_at(file, table->text.at));
}

hd_status hd_find_margins(hd_text_file *file, hd_margins *margins)
{
    hd_status status = find_first_margins(file, margins);
    return status == HD_OK ? check_second_column(file) : status;
}

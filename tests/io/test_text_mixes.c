/* Seeded heights under random mixes of counts, lengths, steps, coordinates, gaps and spellings.
   Each file is read right or refused. HILLDALE_SEEDS sets how many there are. */
#include <stdio.h>
#include <stdlib.h>

#include "io/read.h"
#include "support/support.h"

enum { MOST_POINTS = 1600 };

typedef enum { NO_CORNER, EMPTY_CORNER, NAN_CORNER, ZERO_CORNER, HEADED_CORNER, CORNERS } corner;

typedef struct {
    test_random random;
    size_t nx, ny;
    double dx, dy, origin; /* µm */
    double z[MOST_POINTS]; /* µm as printed, top row first */
    int decimals;          /* of the heights; -1 for %g */
    int digits;            /* of the coordinates */
    char separator;
    bool comma;
    const char *gaps[2];

    bool is_list, is_row; /* a point to a line; a profile in one line */
    bool has_x, has_y;    /* beside a matrix */
    bool has_index;
    corner corner;
    bool has_count, has_lengths;
    size_t lost_lines;
    hd_text text;
} sample;

static bool one_in(sample *s, size_t n)
{
    return random_below(&s->random, n) == 0;
}

#define pick(s, choices) ((choices)[random_below(&(s)->random, HD_COUNT(choices))])

/* ---- The truth ---- */

static hd_short_text printed_height(const sample *s, double z)
{
    hd_short_text shown;
    if (s->decimals < 0)
        hd_format(shown.text, sizeof shown.text, "%.5g", z);
    else
        hd_format(shown.text, sizeof shown.text, "%.*f", s->decimals, z);
    return shown;
}

/* Noise, smooth or not, perhaps tilted and far from zero. */
static void make_heights(sample *s)
{
    static const double memories[] = {0, 0.5, 0.9}, offsets[] = {0, 0, 3, 15};
    double size = s->decimals == 0 ? 100 : 0.5 + 2 * random_uniform(&s->random);
    double memory = pick(s, memories), offset = pick(s, offsets);
    double tilt = one_in(s, 3) ? 4 * random_normal(&s->random) / (double)(s->nx + s->ny) : 0;
    for (size_t i = 0; i < s->nx * s->ny; i++) {
        double left = i % s->nx > 0 ? s->z[i - 1] : 0, above = i >= s->nx ? s->z[i - s->nx] : left;
        s->z[i] = memory * (left + above) / 2 + (1 - memory / 2) * random_normal(&s->random) / 2;
    }
    for (size_t i = 0; i < s->nx * s->ny; i++) {
        size_t diagonal = i % s->nx + i / s->nx;
        double z = size * (s->z[i] + offset + tilt * (double)diagonal);
        s->z[i] = hd_strtod(printed_height(s, z).text, NULL);
    }
}

static void make_gaps(sample *s)
{
    enum { SCATTERED, FIRST_LINES, FRAME, ROUND, KINDS = 7 };
    size_t kind = random_below(&s->random, KINDS);
    for (size_t i = 0; i < s->nx * s->ny; i++) {
        size_t column = i % s->nx, row = i / s->nx;
        double u = (2 * (double)column + 1) / (double)s->nx - 1;
        double v = (2 * (double)row + 1) / (double)s->ny - 1;
        bool first = column == 0 || (row == 0 && s->ny > 1);
        bool last = column + 1 == s->nx || (row + 1 == s->ny && s->ny > 1);
        if ((kind == SCATTERED && one_in(s, 12)) || (kind == FIRST_LINES && first) ||
            (kind == FRAME && (first || last)) || (kind == ROUND && u * u + v * v > 0.85))
            s->z[i] = NAN;
    }
}

static void choose(sample *s)
{
    static const double steps[] = {0.25, 0.5, 1, 1.38, 0.15625, 1.63424, 2, 5};
    static const double origins[] = {0, 0, 10, -7.5, 950};
    static const int decimals[] = {-1, 0, 2, 3, 4}, digits[] = {5, 6, 9};
    static const char separators[] = {' ', '\t', ',', ';'};
    static const char *const gaps[][2] = {
        {"nan", "nan"},       {"NaN", "NaN"},           {"***", "***"}, {"-99999", "-99999"},
        {"-99999", "-99998"}, {"-9999.99", "-9999.97"}, {"", ""}};
    bool profile = one_in(s, 2);
    s->nx = profile ? 24 + random_below(&s->random, 300) : 8 + random_below(&s->random, 30);
    s->ny = profile ? 1 : 8 + random_below(&s->random, 30);
    s->ny += s->ny == s->nx ? 1 : 0;
    s->dx = pick(s, steps);
    s->dy = profile ? s->dx : s->dx * (one_in(s, 2) ? 2 : 0.8);
    s->origin = pick(s, origins);
    s->decimals = pick(s, decimals);
    s->digits = s->origin > 100 ? 7 : pick(s, digits);
    s->separator = pick(s, separators);
    s->comma = s->separator != ',' && one_in(s, 3);
    s->is_list = one_in(s, profile ? 2 : 4);
    s->is_row = profile && !s->is_list && one_in(s, 6);
    s->has_index = (s->is_list || !s->is_row) && one_in(s, 6);
    if (!profile && !s->is_list) {
        s->has_x = one_in(s, 2);
        s->has_y = s->has_x ? !one_in(s, 4) : one_in(s, 6);
        s->corner = (corner)random_below(&s->random, CORNERS);
    }
    /* An empty cell is a gap only where a separator shows it, and coordinates hold its place. */
    bool holds_place = s->separator != ' ' && (s->is_list || (s->has_x && s->has_y));
    size_t gap = random_below(&s->random, HD_COUNT(gaps) - (holds_place ? 0 : 1));
    memcpy(s->gaps, gaps[gap], sizeof s->gaps);
    s->has_count = one_in(s, 2);
    /* Among whole numbers, nothing but a count tells a step of 2 from a height. */
    s->has_lengths = s->has_count ? one_in(s, 2) : s->decimals != 0 && one_in(s, 10);
    /* Nor can a count that is too large be told from a whole height as large. */
    if (s->has_count && !s->is_row && one_in(s, 8) && s->decimals != 0)
        s->lost_lines = 1 + random_below(&s->random, 4);
}

/* ---- The file ---- */

static void put_cell(sample *s, const char *cell)
{
    size_t size = s->text.size;
    hd_text_format(&s->text, "%s%c", cell, s->separator);
    require(!s->text.failed);
    for (char *c = s->text.data + size; *c; c++)
        *c = (char)(s->comma && *c == '.' ? ',' : *c);
}

static void end_line(sample *s)
{
    s->text.data[s->text.size - 1] = '\n';
}

static void put_number(sample *s, double number, int digits)
{
    char cell[32];
    hd_format(cell, sizeof cell, "%.*g", digits, number);
    put_cell(s, cell);
}

static void put_x(sample *s, size_t column)
{
    put_number(s, s->origin + (double)column * s->dx, s->digits);
}

static void put_y(sample *s, size_t row)
{
    put_number(s, s->origin + 3 + (double)(s->ny - 1 - row) * s->dy, s->digits);
}

static void put_height(sample *s, size_t i)
{
    if (isnan(s->z[i]))
        put_cell(s, s->gaps[i % 2]);
    else
        put_cell(s, printed_height(s, s->z[i]).text);
}

static size_t width_of(const sample *s)
{
    size_t index = s->has_index ? 1 : 0;
    if (s->is_list)
        return index + (s->ny > 1 ? 3 : 2);
    return index + (s->ny == 1 && !s->is_row ? 1 : s->nx) + (s->has_y ? 1 : 0);
}

/* Each item is one number for a profile, and two for a map. */
static void put_lead(sample *s)
{
    enum { COUNT, STEP, LENGTH, ITEMS };
    size_t first = random_below(&s->random, ITEMS), way = 1 + random_below(&s->random, 2);
    size_t left_out = random_below(&s->random, ITEMS);
    bool padded = s->separator != ' ' && one_in(s, 4);
    for (size_t k = 0; k < ITEMS; k++) {
        size_t item = (first + k * way) % ITEMS, cells = s->ny > 1 ? 2 : 1;
        if (item == COUNT ? !s->has_count : !s->has_lengths || item == left_out)
            continue;
        for (size_t side = 0; side < cells; side++) {
            double n = (double)(side == 0 ? s->nx : s->ny), step = side == 0 ? s->dx : s->dy;
            put_number(s, item == COUNT ? n : item == STEP ? step : (n - 1) * step / 1e3, 9);
        }
        for (; padded && cells < width_of(s); cells++)
            put_cell(s, "");
        if (s->is_row && !padded)
            continue;
        end_line(s);
        if (one_in(s, 8))
            hd_text_format(&s->text, "# as measured\n");
    }
}

static void put_x_row(sample *s)
{
    static const char *const corners[CORNERS] = {"", "", "nan", "0", "y\\x"};
    for (size_t i = s->nx; i < width_of(s); i++)
        put_cell(s, corners[s->corner]);
    for (size_t column = 0; column < s->nx; column++)
        put_x(s, column);
    end_line(s);
}

static void put_table(sample *s)
{
    size_t per_line = s->is_list || (s->ny == 1 && !s->is_row) ? 1 : s->nx;
    size_t lines = s->nx * s->ny / per_line - s->lost_lines;
    if (s->has_x)
        put_x_row(s);
    for (size_t line = 0; line < lines; line++) {
        size_t first = line * per_line;
        if (s->has_index)
            put_number(s, (double)line + 1, 9);
        if (s->is_list)
            put_x(s, first % s->nx);
        if (s->has_y || (s->is_list && s->ny > 1))
            put_y(s, first / s->nx);
        for (size_t i = first; i < first + per_line; i++)
            put_height(s, i);
        end_line(s);
    }
}

/* ---- The judgement ---- */

static bool is_right(const sample *s, const hd_map *map)
{
    const double rounded_step = 2e-3;
    bool same = s->lost_lines == 0 && map->nx == s->nx && map->ny == s->ny &&
                fabs(map->dx / s->dx * 1e6 - 1) < rounded_step &&
                fabs(map->dy / s->dy * 1e6 - 1) < rounded_step;
    for (size_t i = 0; same && i < s->nx * s->ny; i++)
        same = isnan(s->z[i]) ? isnan(map->z[i]) : fabs(map->z[i] * 1e6 - s->z[i]) < 1e-9;
    return same;
}

/* A step above heights that no count confirms is a number like them. Then a doubt must say so. */
static bool is_doubted(const sample *s, const hd_map *map)
{
    bool undecidable = width_of(s) == 1 || s->is_row;
    return undecidable && s->has_lengths && (!s->has_count || s->lost_lines > 0) &&
           has_note(&map->source.doubts.sentences, "equals the step or the length");
}

static void test_no_mix_is_misread(void **state)
{
    (void)state;
    const char *wanted = getenv("HILLDALE_SEEDS");
    size_t seeds = wanted ? strtoul(wanted, NULL, 10) : 1500, whole = 0, right = 0, doubted = 0,
           wrong = 0;
    for (size_t seed = 0; seed < seeds; seed++) {
        sample s = {.random = {seed}};
        choose(&s);
        make_heights(&s);
        make_gaps(&s);
        put_lead(&s);
        put_table(&s);
        hd_read_options options = {.z_unit = 1e-6, .xy_unit = 1e-6};
        bool has_steps = s.is_list || (s.has_x && s.has_y);
        if (!has_steps || one_in(&s, 2))
            options = (hd_read_options){.dx = s.dx * 1e-6, .dy = s.dy * 1e-6, .z_unit = 1e-6};
        hd_map *map = NULL;
        whole += s.lost_lines == 0 ? 1 : 0;
        if (hd_read_memory(job, "mix", s.text.data, strlen(s.text.data), &options, &map) != HD_OK) {
            require(*test_error.message);
        } else if (strcmp(map->source.format, "text") != 0) {
            whole -= s.lost_lines == 0 ? 1 : 0; /* a length and a count are Surfcom's layout */
        } else if (is_right(&s, map)) {
            right++;
        } else if (is_doubted(&s, map)) {
            doubted++;
        } else {
            wrong++;
            printf("seed %zu: %zu × %zu less %zu lines read as %zu × %zu from\n%.300s\n", seed,
                   s.nx, s.ny, s.lost_lines, map->nx, map->ny, s.text.data);
        }
        hd_map_free(map);
        free(s.text.data);
    }
    printf("%zu files, %zu whole: %zu right, %zu doubted, %zu wrong\n", seeds, whole, right,
           doubted, wrong);
    require(wrong == 0);
    require(5 * right >= 4 * whole && 50 * doubted < whole);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(test_no_mix_is_misread)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

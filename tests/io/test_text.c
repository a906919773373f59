/* Text files: each spelling of one small map gives that map, and each doubtful file its cause. */
#include <stdio.h>
#include <unistd.h>

#include "io/format.h"
#include "io/write.h"
#include "support/support.h"

/* In µm, with dx = 0.5 and dy = 2, top row first. */
static const double heights[] = {1.5, -2.25, 7, 0.125, 3, NAN, -0.5, 4.75, -6, 2.5, 1.25, 9.5};
#define ROWS(s, end)                                                                               \
    "1.5" s "-2.25" s "7" s "0.125" end "3" s "NaN" s "-0.5" s "4.75" end "-6" s "2.5" s "1.25" s  \
    "9.5" end
#define MATRIX ROWS(" ", "\n")
#define WITH_GAP(gap) "1.5,-2.25,7,0.125\n3," gap ",-0.5,4.75\n-6,2.5,1.25,9.5\n"
#define LINE(P, y, a, b, c, d) P("0", y, a) P("0.5", y, b) P("1", y, c) P("1.5", y, d)
#define TOP(P) LINE(P, "4", "1.5", "-2.25", "7", "0.125")
#define MIDDLE(P) LINE(P, "2", "3", "NaN", "-0.5", "4.75")
#define POINTS(P) TOP(P) MIDDLE(P) LINE(P, "0", "-6", "2.5", "1.25", "9.5")
#define SPACES(x, y, z) x " " y " " z "\n"
#define COMMAS(x, y, z) x "," y "," z "\n"
#define REVERSED(x, y, z) z "," y "," x "\n"
#define REMARKED(x, y, z) "P1;" x ";" y ";" z ";looks fine\n"
#define BRIGHT(x, y, z) x "\t" y "\t" z "\t200\n"

static const hd_read_options bare = {0}, scaled = {.dx = 0.5e-6, .dy = 2e-6, .z_unit = 1e-6};

/* From a block of exactly that size, so that sanitizers see any read past its end. */
static hd_status read_bytes(const char *text, size_t size, const hd_read_options *options,
                            hd_map **map)
{
    char *copy = malloc(size + !size);
    require(copy);
    memcpy(copy, text, size); /* NOLINT(bugprone-not-null-terminated-result) */
    hd_status status = hd_read_memory(job, "t.txt", copy, size, options, map);
    free(copy);
    return status;
}

static hd_map *read_text(const char *text, const hd_read_options *options)
{
    hd_map *map;
    if (read_bytes(text, strlen(text), options, &map) != HD_OK)
        stop_test(__FILE__, __LINE__, "%s\n%.400s", test_error.message, text);
    return map;
}

static bool is_near(double got, double expected)
{
    return isnan(expected) ? isnan(got) : fabs(got - expected) <= 1e-12 * fabs(expected);
}

static void check_map(hd_map *map, const char *text, size_t nx, size_t ny, const double *z)
{
    bool same = map->nx == nx && map->ny == ny && is_near(map->dx, 0.5e-6) &&
                is_near(map->dy, ny > 1 ? 2e-6 : 0.5e-6);
    for (size_t i = 0; same && i < nx * ny; i++)
        same = is_near(map->z[i], z[i] * 1e-6);
    if (!same)
        stop_test(__FILE__, __LINE__, "%zu × %zu, %g × %g, first %g from\n%s", map->nx, map->ny,
                  map->dx, map->dy, map->z[0], text);
    hd_map_free(map);
}

static void check_all(const char *const *texts, const hd_read_options *options)
{
    for (; *texts; texts++)
        check_map(read_text(*texts, options), *texts, 4, 3, heights);
}

static void test_spellings_of_a_matrix(void **state)
{
    (void)state;
    static const char *const texts[] = {
        MATRIX,
        "\xEF\xBB\xBF" MATRIX,
        ROWS(",", "\r\n"),
        ROWS(";", "\r"),
        ROWS("\t", "\r\r\n"),
        ROWS(", ", "\n\n"),
        ROWS(",\t", "\n"),
        ROWS(" | ", "\n"),
        ROWS("   ", " \n  "),
        ROWS("\t\t", "\n"),
        ROWS(",", ",\n"),
        ROWS(";", ";;\n") ";;;;;\n",
        ROWS("\t", "\t\n"),
        "Report,,,\n,,,\n" ROWS(",", "\n") ",,,\n",
        "sep=;\n" ROWS(";", "\n"),
        "Scan 3 of 12\n2024-03-09 10:15\n\n" MATRIX "End of data\n",
        "```\n" MATRIX "```\n",
        "A,B,C,D\n" ROWS(",", "\n"),
        MATRIX "\x1A",
        "1.5 -2.25 7 0.125\n# a remark\n3 NaN -0.5 4.75\n-6 2.5 1.25 9.5",
        "1,5;-2,25;7;0,125\n3;;-0,5;4,75\n-6;2,5;1,25;9,5\n",
        "1,5 -2,25 7 0,125\n3 No Data -0,5 4,75\n-6 2,5 1,25 9,5\n",
        "1,5\t-2,25\t7\t0,125\n3\t\t-0,5\t4,75\n-6\t2,5\t1,25\t9,5\n",
        "\"1,5\",\"-2,25\",7,\"0,125\"\n3,\"\",\"-0,5\",\"4,75\"\n-6,\"2,5\",\"1,25\",\"9,5\"\n",
        ",1.5,-2.25,7,0.125\n,3,,-0.5,4.75\n,-6,2.5,1.25,9.5\n",
        "1.5,-2.25,7,0.125\n,,,\n3,NaN,-0.5,4.75\n-6,2.5,1.25,9.5\n",
        "+15e-001 \u22122.25 7. 1.25D-1\n3 -nan -.5 4.75\n-6 2.5 1.25 9.5\n",
        WITH_GAP(""),
        WITH_GAP("Bad"),
        WITH_GAP("***"),
        WITH_GAP("\"No Data\""),
        WITH_GAP("#N/A"),
        WITH_GAP("-1.#IND00"),
        WITH_GAP("1.70141e38"),
        WITH_GAP("-9999"),
        WITH_GAP("-999.999"),
        "NODATA_value -7\n" WITH_GAP("-7"),
        ",0,0.5,1,1.5\n4,1.5,-2.25,7,0.125\n2,3,,-0.5,4.75\n0,-6,2.5,1.25,9.5\n",
        ",0,1,2,3\n0,1.5,-2.25,7,0.125\n1,3,,-0.5,4.75\n2,-6,2.5,1.25,9.5\n",
        "   0 0.5 1 1.5\n0 -6 2.5 1.25 9.5\n2 3 NaN -0.5 4.75\n4 1.5 -2.25 7 0.125\n",
        "0 10 10.5 11 11.5\n4 1.5 -2.25 7 0.125\n2 3 NaN -0.5 4.75\n0 -6 2.5 1.25 9.5\n",
        "100 100.5 101 101.5\n" MATRIX,
        POINTS(SPACES),
        POINTS(COMMAS),
        POINTS(BRIGHT),
        "x,y,z\n-,-,-\n" POINTS(COMMAS),
        "Rows: 12\nColumns: 3\n" POINTS(SPACES),
        "X\t\tY\t\tZ\n" POINTS(SPACES),
        "nx = 4, ny = 3\n1.5 -2.25\n7 0.125\n3 NaN\n-0.5 4.75\n-6 2.5\n1.25 9.5\n",
        NULL};
    check_all(texts, &scaled);
}

static void test_headers_that_give_the_scale(void **state)
{
    (void)state;
    static const char *const texts[] = {
        "# Channel: Z\n# Width: 2.000 µm\n# Height: 6000 nm\n# Value units: μm\n" MATRIX,
        "# Kanal: Z\n# Breite: 2 \xB5m\n# H\xF6he: 6 \xB5m\n# Einheiten: \xB5m\n" MATRIX,
        "# 幅： 2 µm\n# 高さ： 6 µm\n# 値の単位: µm\n" MATRIX,
        "# Width: 2 um\n# Height: 6 um\n# Value units: um\n" MATRIX
        "\n# Channel: Phase\n1 2\n3 4\n",
        "# File Format = ASCII\n# x-pixels = 4\n# y-pixels = 3\n# x-length = 2000\n"
        "# y-length = 6000\n# Bit2nm = 1000\n# Start of Data:\n" MATRIX,
        "# x-pixels: 4\n# y-pixels: 3\n# x-length: 2\n# y-length: 6\n# x-unit: um\n# y-unit: um\n"
        "# z-unit: um\n1.5\n-2.25\n7\n0.125\n3\nNaN\n-0.5\n4.75\n-6\n2.5\n1.25\n9.5\n",
        "File Format = ASCII\nNX = 4\nNY = 3\nScale X = 0.5\nScale Y = 2\nUnit X = um\n"
        "Unit Data = um\nStart of Data :\n" MATRIX,
        "h=3 w=4\npixel size=0.5 x 2 um\ndata unit=rad\nheight conversion factor (-> "
        "m)=1e-006\n" MATRIX,
        "Heights in µm\ndx = 500 nm, dy = 0.002 mm\n" MATRIX,
        "\"X Pitch\",\"0.5\",\"um\"\n\"Y Pitch\",\"2\",\"um\"\n\"Horizontal\",\"4\"\n"
        "\"Vertical\",\"3\"\n\"Unit\",\"um\"\n\n\"Height\"\n" ROWS(",", "\n"),
        "Spacing (µm);0,5 x 2\nEinheit;µm\n1,5;-2,25;7;0,125\n3;;-0,5;4,75\n-6;2,5;1,25;9,5\n",
        "Height map (µm)\ny\\x (mm),0.0015,0.001,0.0005,0\n0,9.5,1.25,2.5,-6\n"
        "0.002,4.75,-0.5,,3\n0.004,0.125,7,-2.25,1.5\n",
        "x (µm),y (µm),z (µm)\n" POINTS(COMMAS),
        "# X[um] Y[um] Z[um]\n" POINTS(SPACES),
        "x in um  y in um  height in um\n" POINTS(SPACES),
        "X_\u039CM,Y_UM,Z_UM\n" POINTS(COMMAS),
        "# Columns: x/µm, y/µm, z/µm\n" POINTS(SPACES),
        "Units: µm\n" POINTS(SPACES),
        "X,Y,Z\nµm,µm,µm\n" POINTS(COMMAS),
        "x （um）,y （um）,z （um）\n" POINTS(COMMAS),
        "Z (um),Y (um),X (um)\n" POINTS(REVERSED),
        "Point;X Pos [um];Y Pos [um];Thickness [um];Remarks\n" POINTS(REMARKED),
        "4 3\nx (um)\ty (um)\tz (um)\tIntensity\n" POINTS(BRIGHT),
        "Wyko ASCII Data File Format 0\t0\t1\nX Size\t4\nY Size\t3\nBlock "
        "Name\tType\tLength\tValue\n"
        "Pixel_size\t7\t4\t0.0005\nAspect\t7\t4\t4\nWavelength\t7\t4\t2000\nMult\t6\t2\t2\n"
        "RAW_DATA\t3\t48\t\n-6\t3\t1.5\t\n2.5\tBad\t-2.25\t\n1.25\t-0.5\t7\t\n9.5\t4.75\t0.125\t\n"
        "Intensity\t3\t48\n1\t2\t3\n",
        NULL};
    check_all(texts, &bare);
}

static void test_zygo_rows_run_down(void **state)
{
    (void)state;
    hd_map *map =
        read_text("Zygo XYZ Data File - Format 1\n1 8 3 5 \"\"\n0 0 0 0 0 0\n10 20 3 2\n"
                  "\"\"\n\"\"\n\"\"\n0 0.5 6.328e-07 0 1 0 2.5e-06 1\n1 0\n#\n10 20 No Data\n"
                  "11 20 2\n12 20 3\n10 21 4\n11 21 5\n12 21 6\n#\n",
                  &bare);
    require(map->nx == 3 && map->ny == 2 && isnan(map->z[0]));
    assert_relative(map->dy, 2.5e-6, 1e-15);
    assert_relative(map->z[5], 6e-6, 1e-15);
    hd_map_free(map);
}

static void test_utf16(void **state)
{
    (void)state;
    static const char latin1[] = "x (\xB5m)\ty (\xB5m)\tz (\xB5m)\tI\r\n" POINTS(BRIGHT);
    for (size_t variant = 0; variant < 4; variant++) {
        size_t big = variant % 2, skip = variant / 2 * 2;
        char bytes[2 * sizeof latin1] = {0};
        bytes[big] = '\xFF';
        bytes[!big] = '\xFE';
        for (size_t i = 0; latin1[i]; i++)
            bytes[2 + 2 * i + big] = latin1[i];
        hd_map *map;
        assert_fails(read_bytes(bytes + skip, sizeof bytes - skip - 1, &bare, &map), HD_ETRUNCATED,
                     "UTF-16");
        assert_ok(read_bytes(bytes + skip, sizeof bytes - skip, &bare, &map));
        check_map(map, latin1, 4, 3, heights);
    }
}

static void test_only_leap_years_have_a_29th_of_february(void **state)
{
    (void)state;
    assert_int_equal(hd_parse_date("2024-02-29").day, 29);
    assert_int_equal(hd_parse_date("2000-02-29").day, 29);
    assert_int_equal(hd_parse_date("2022-02-28").day, 28);
    assert_int_equal(hd_parse_date("2022-02-29").day, 0);
    assert_int_equal(hd_parse_date("2023-02-29").day, 0);
}

/* Its first two columns fill a grid of 2 × 5, but two rows have the same position. A list would be
   refused for that; so short a table is a matrix. */
static void test_a_repeated_position_makes_a_short_table_a_matrix(void **state)
{
    (void)state;
    hd_map *map = read_text("0 0 3.5 1\n1 2 2.5 7\n0 4 6.5 2\n1 1 1.5 9\n0 3 8.5 4\n"
                            "1 0 4.5 3\n0 2 9.5 8\n1 4 0.5 5\n0 1 7.5 6\n1 2 5.5 0\n",
                            &scaled);
    require(map->nx == 4 && map->ny == 10);
    hd_map_free(map);
}

static void test_empty_columns_on_both_sides_are_gaps_if_counted(void **state)
{
    (void)state;
    static const char text[] = "# Columns: 6\n,1,9,3,7,\n,5,2,8,4,\n";
    static const double z[] = {NAN, 1, 9, 3, 7, NAN, NAN, 5, 2, 8, 4, NAN};
    check_map(read_text(text, &scaled), text, 6, 2, z);
}

static void test_profiles(void **state)
{
    (void)state;
    static const double z[] = {1.5, NAN, -0.05, 1234.5, 2};
    static const char *const texts[] = {
        "0 1.5\n0.5 NaN\n1 -0.05\n1.5 1234.5\n2 2\n",
        "2 2\n1.5 1234.5\n1 -0.05\n0.5 NaN\n0 1.5\n",
        "1.5\nNaN\n-0.05\n1234.5\n2\n",
        "1,5\nNaN\n-0,05\n1234,5\n2\n",
        "1.5,,-0.05,1234.5,2\n",
        "0,1.5\n0.5,\n1,-0.05\n1.5,\"1,234.5\"\n2,2\n",
        "0;1,5\n0,5;\n1;-0,05\n1,5;1.234,5\n2;2\n",
        "0;1,5\n0,5;\n1;-0,05\n1,5;1\u00A0234,5\n2;2\n",
        "7 0 1.5\n7 0.5 NaN\n7 1 -0.05\n7 1.5 1234.5\n7 2 2\n",
        "X;Y;valid\n[um];[um];[1/0]\n0;1.5;1\n0.5;0;0\n1;-0.05;1\n1.5;1234.5;1\n2;2;1\n",
        "Scan Data\nLateral um,Raw Micrometer,\n0,1.5,,\n0.5,,,\n1,-0.05,,\n1.5,1234.5,,\n2,2,,\n"};
    for (size_t i = 0; i < HD_COUNT(texts); i++)
        check_map(read_text(texts[i], &scaled), texts[i], 5, 1, z);
    check_map(read_text(texts[HD_COUNT(texts) - 1], &bare), "names", 5, 1, z);
}

static void test_matrices_that_resemble_other_layouts(void **state)
{
    (void)state;
    static const double plane[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
    check_map(read_text("1 2 3 4\n5 6 7 8\n9 10 11 12\n", &scaled), "plane", 4, 3, plane);
    check_map(read_text("1 2 3\n4 5 6\n7 8 9\n10 11 12\n", &scaled), "plane", 3, 4, plane);
    check_map(read_text("1.5 -2.25 7\n0.125 3 NaN\n-0.5 4.75 -6\n2.5 1.25 9.5\n", &scaled), "three",
              3, 4, heights);
    static const double edge[] = {NAN, NAN, NAN, NAN, 3, 1, 4, NAN,
                                  NAN, NAN, NAN, NAN, 1, 5, 2, NAN};
    check_map(read_text("Columns,4\nRows,4\n,,,\n3,1,4,\n,,,\n1,5,2,\n", &scaled), "edge", 4, 4,
              edge);
    check_map(read_text("nan nan nan nan\n3 1 4 nan\nnan nan nan nan\n1 5 2 nan\n", &scaled),
              "edge", 4, 4, edge);
}

static void test_even_edges_of_a_tilted_map_are_heights(void **state)
{
    (void)state;
    enum { NX = 30, NY = 20 };
    for (int both = 0; both < 2; both++) {
        double z[NX * NY];
        hd_text text = {0};
        for (int y = 0; y < NY; y++) {
            for (int x = 0; x < NX; x++) {
                z[y * NX + x] = sin(0.7 * x) * sin(0.9 * y) + 0.1 * x + 0.2 * y * both;
                hd_text_format(&text, "%.17g%c", z[y * NX + x], x + 1 < NX ? ' ' : '\n');
            }
        }
        check_map(read_text(text.data, &scaled), "waves", NX, NY, z);
        free(text.data);
    }
}

typedef struct {
    const char *text;
    hd_status status;
    const char *cause;
} refusal;

static void check_refusals(const refusal *cases, const hd_read_options *options)
{
    for (; cases->text; cases++) {
        hd_map *map;
        hd_status status = read_bytes(cases->text, strlen(cases->text), options, &map);
        if (status != cases->status || !strstr(test_error.message, cases->cause))
            stop_test(__FILE__, __LINE__, "status %d, %s, from\n%s", (int)status,
                      status == HD_OK ? "read" : test_error.message, cases->text);
    }
}

static void test_doubtful_files_are_refused(void **state)
{
    (void)state;
    static const refusal cases[] = {
        {"1 5 3 4\n5 6 2\n9 1 2 3\n", HD_EFORMAT, "line 2 has 3 cells"},
        {"1 5 3 4\n5 6 2 8 1\n9 1 2 3\n", HD_EFORMAT, "line 2 has 5 cells"},
        {MATRIX "1 2", HD_ETRUNCATED, "line 4"},
        {MATRIX "-", HD_ETRUNCATED, "line 4"},
        {MATRIX "1 2 3 4e-", HD_EFORMAT, "line 4, column 4"},
        {"1,5,3,4,\n5,6,2,8,\n9,1,2,", HD_ETRUNCATED, "line 3"},
        {"0 1.5e-9\n1 2.25e-9\n2 3e-9\n3 4.1", HD_ETRUNCATED, "last number"},
        {"0 11.50\n1 12.25\n2 13.75\n3 1", HD_ETRUNCATED, "last number"},
        {"Columns: 4\nRows: 4\n" MATRIX, HD_ETRUNCATED, "states 4 × 4"},
        {"Columns: 3\nRows: 4\n" MATRIX, HD_EFORMAT, "states 3 × 4"},
        {"x,y,z\n", HD_ETRUNCATED, "no rows"},
        {WITH_GAP("about 5"), HD_EFORMAT, "line 2, column 2: \"about 5\""},
        {WITH_GAP("inf"), HD_EFORMAT, "line 2, column 2"},
        {"abc 1 7 3\n" MATRIX, HD_EFORMAT, "line 1: \"abc\""},
        {"#DIV/0! 1 7 3\n" MATRIX, HD_EFORMAT, "line 1: \"#DIV/0!\""},
        {MATRIX "#DIV/0! 1 7 3\n", HD_EFORMAT, "line 4"},
        {MATRIX "Second scan\n" MATRIX, HD_EFORMAT, "line 4"},
        {"0;1.5\n1;2,5\n2;3\n", HD_EFORMAT, "line 2 a decimal comma"},
        {"0\t987\n1\t1,012\n2\t995\n", HD_EFORMAT, "thousands"},
        {"0;987\n1;1.012\n2;995\n", HD_EFORMAT, "thousands"},
        {"Width: 1,500 um\nHeight: 6 um\n" MATRIX, HD_EFORMAT, "thousands"},
        {"x,y,z\n0,0,1,5\n1,0,2,5\n0,1,3,5\n1,1,4,5\n", HD_EFORMAT, "decimal marks"},
        {"0,05,1,5,2,25\n1,07,2,5,7,25\n", HD_EFORMAT, "decimal marks"},
        {"12,53\n11,87\n14,2\n", HD_EFORMAT, "decimal marks"},
        {"0 1\n1 5\n2.3 2\n3 7\n4 1\n", HD_EUNSUPPORTED, "x = 2.3"},
        {"0 1\n1 5\n3 2\n4 7\n6 1\n", HD_EUNSUPPORTED, "not evenly spaced"},
        {"0 0 1\n1 0 5\n3 0 2\n0 1 7\n1 1 1\n3 1 4\n", HD_EUNSUPPORTED, "not evenly spaced"},
        {",0,1,2.5,3\n0,5,1,7,2\n1,3,9,1,4\n2,8,2,6,1\n", HD_EUNSUPPORTED, "x = 2.5"},
        {POINTS(SPACES) "1 2 8\n", HD_EFORMAT, "line 13 repeats"},
        {POINTS(SPACES) "NaN 2 8\n", HD_EFORMAT, "line 13 has a height"},
        {POINTS(SPACES) "0 -2 8\n0.5 -2 7\n", HD_ETRUNCATED, "last 2 of 4 × 4"},
        {POINTS(REVERSED), HD_EFORMAT, "Name the columns"},
        {"0 1 2 3\n" MATRIX, HD_EFORMAT, "coordinates or heights"},
        {"x,y,z\n0,0,\n1,0,\n0,1,\n1,1,\n", HD_EUNSUPPORTED, "no heights"},
        {"0,\n1,\n2,\n3,\n", HD_EUNSUPPORTED, "heights beside it"},
        {"x,y,z\nabout 0,0,1\n" POINTS(COMMAS), HD_EFORMAT, "line 2, column 1"},
        {"(1.5) (2) 7 (3)\n" MATRIX, HD_EFORMAT, "line 1: \"(1.5)\""},
        {"\uFF10,1\n1,5\n2,3\n3,4\n", HD_EFORMAT, "line 1"},
        {"0,0,1,5\n0,5,2,5\n1,0,7,1\n1,5,3,3\n", HD_EFORMAT, "decimal commas"},
        {"-1,5,-2,5\n-3,5,-2,1\n-7,2,-4,4\n-1,8,-9,3\n", HD_EFORMAT, "decimal marks"},
        {"3 1 2\n0 0 1\n1 1 0\n0 1 3\n3 0 1\n1 0 2\n", HD_EFORMAT, "no x,y,z list"},
        {"x y intensity\n" POINTS(SPACES), HD_EUNSUPPORTED, "not a height map"},
        {"# Hilldale height map,2\n" MATRIX, HD_EUNSUPPORTED, "newer"},
        {0}};
    check_refusals(cases, &scaled);
}

static void test_scales_are_never_guessed(void **state)
{
    (void)state;
    static const refusal cases[] = {
        {MATRIX, HD_EINVAL, "--z-unit and --spacing"},
        {"\\Exported image units: nm\n" MATRIX, HD_EINVAL, "no spacing"},
        {"Pixel size: 1 um\n" MATRIX, HD_EINVAL, "no unit of height"},
        {"Pixel size: 1\nUnit: um\n" MATRIX, HD_EINVAL, "give --xy-unit"},
        {"Pixel size: 1 um\nPixel size: 2 um\nUnit: um\n" MATRIX, HD_EINVAL, "no spacing"},
        {"Width: 4 px\nHeight: 3 px\nUnit: um\n" MATRIX, HD_EINVAL, "no spacing"},
        {"Units: mm, mm, um\n" POINTS(SPACES), HD_EINVAL, "--z-unit"},
        {"Pixel size: 1 um\nZ unit: mm x 0.001\n" MATRIX, HD_EINVAL, "no unit of height"},
        {"Pixel size: 1 um\nStep height (nm)\n" MATRIX, HD_EINVAL, "no unit of height"},
        {"Pixel size: 1 um\nValue units: V\n" MATRIX, HD_EUNSUPPORTED, "\"V\""},
        {POINTS(SPACES), HD_EINVAL, "--xy-unit um --z-unit um"},
        {"x y z(um)\n" POINTS(SPACES), HD_EINVAL, "give --spacing"},
        {"Unit: nm\n0 0 1\n1 0 5\n0 1 2\n1 1 7\n", HD_EINVAL, "give --spacing"},
        {0}};
    check_refusals(cases, &bare);
}

static void test_foreign_files_are_of_no_known_format(void **state)
{
    (void)state;
    static const char *const texts[] = {
        "Dear all,\nthe 3 parts passed on\n12\nMarch, and 4 of 5 ship.\nRegards\n",
        "int table[] = {\n1, 2, 3,\n4, 5, 6,\n7, 8, 9\n};\n",
        "<html><pre>\n" MATRIX "</pre></html>\n",
        "{\"z\":\n" MATRIX "}",
        "name,age\nAnn,31\nBo,45\n",
        "def area(x, y):\n    return x * y\n",
        "\x01\x02\n" MATRIX,
        "\n \n",
        "42\n"};
    for (size_t i = 0; i < HD_COUNT(texts); i++)
        check_refusals((refusal[]){{texts[i], HD_EFORMAT, "known format"}, {0}}, &scaled);
    check_refusals((refusal[]){{"%PDF-1.4\n" MATRIX, HD_EUNSUPPORTED, "PDF"}, {0}}, &scaled);
}

/* The points of `map` as a list in random order, with coordinates off by up to `jitter` steps. */
static char *shuffled_list(const hd_map *map, test_random *random, double jitter, bool with_gaps)
{
    size_t n = hd_map_points(map), *order = hd_alloc(n, sizeof *order);
    require(order);
    for (size_t i = 0; i < n; i++) {
        size_t other = random_below(random, i + 1);
        order[i] = other < i ? order[other] : i;
        order[other] = i;
    }
    hd_text text = {0};
    hd_text_format(&text, "x (m);y (m);z (m)\r\n");
    for (size_t i = 0; i < n; i++) {
        double x =
            hd_map_x(map, order[i]) + map->dx * (jitter * (2 * random_uniform(random) - 1) - 3);
        if (with_gaps || !isnan(map->z[order[i]]))
            hd_text_format(&text, "%.17g;%.17g;%.17g\r\n", x, hd_map_y(map, order[i]),
                           map->z[order[i]]);
    }
    free(order);
    require(text.data && !text.failed);
    return text.data;
}

static void assert_same_map(hd_map *got, const hd_map *map, double spacing_tolerance)
{
    require(got->nx == map->nx && got->ny == map->ny);
    assert_relative(got->dx, map->dx, spacing_tolerance);
    assert_relative(got->dy, map->dy, spacing_tolerance);
    for (size_t i = 0; i < hd_map_points(map); i++)
        assert_near(got->z[i], map->z[i], 0);
    hd_map_free(got);
}

static void test_lists_in_any_order(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 40; seed++) {
        test_random random = {seed};
        hd_map *map = random_map(seed, 24, RANDOM_HOLES | RANDOM_TIES);
        char *text = shuffled_list(map, &random, seed % 2 ? 0.005 : 0, true);
        assert_same_map(read_text(text, &bare), map, seed % 2 ? 0.01 : 1e-11);
        free(text);
        hd_map_free(map);
    }
}

static void test_large_list_on_any_threads(void **state)
{
    (void)state;
    test_random random = {7};
    hd_map *map = new_map(301, 200, 0.3e-6, 0.7e-6);
    for (size_t i = 0; i < hd_map_points(map); i++)
        map->z[i] = i % 97 == 5 ? NAN : 1e-7 * random_normal(&random);
    char *text = shuffled_list(map, &random, 0, false);
    require(strlen(text) > 3 << 20);
    for (job->threads = 1; job->threads <= 4; job->threads += 3) {
        hd_map *got = read_text(text, &bare);
        require(has_note(&got->source.doubts.sentences, "lacks 621 of the 60200 points"));
        require(has_note(&got->source.steps,
                         "columns 1, 2 and 3 from line 2, separated by semicolons"));
        assert_same_map(got, map, 1e-11);
    }
    char *line = text;
    for (int number = 1; number < 55000; number++) {
        line += strcspn(line, "\n") + 1;
        line[2] = number == 39999 || number == 54999 ? 'x' : line[2];
    }
    check_refusals((refusal[]){{text, HD_EFORMAT, "line 40000, column 1"}, {0}}, &bare);
    fresh_job();
    free(text);
    hd_map_free(map);
}

static void test_scattered_points_are_no_map(void **state)
{
    (void)state;
    test_random random = {3};
    hd_text text = {0};
    for (int i = 0; i < 300; i++)
        hd_text_format(&text, i % 3 == 2 ? "%.4f\n" : "%.4f ", random_uniform(&random));
    check_refusals((refusal[]){{text.data, HD_EFORMAT, "# Columns: 3"}, {0}}, &scaled);
    hd_text stated = {0};
    hd_text_format(&stated, "# Columns: 3\n%s", text.data);
    hd_map *map = read_text(stated.data, &scaled);
    require(map->nx == 3 && map->ny == 100);
    hd_map_free(map);
    free(text.data);
    free(stated.data);
}

static void test_coarsely_printed_coordinates(void **state)
{
    (void)state;
    for (int stated = 0; stated < 2; stated++) {
        hd_text text = {0};
        hd_text_format(&text, "%sx (um),z (um)\n", stated ? "Length,150.0 um\n" : "");
        for (int i = 0; i < 960; i++)
            hd_text_format(&text, "%.1f,%d\n", i * 0.15625, i % 7);
        hd_map *map = read_text(text.data, &bare);
        require(map->nx == 960 && hd_map_range(job, map).measured == 960);
        assert_relative(map->dx, 0.15625e-6, stated ? 1e-15 : 1e-4);
        hd_map_free(map);
        free(text.data);
    }
}

static void test_channel_chooses_a_column(void **state)
{
    (void)state;
    const char *text = "x (um),Raw (nm),Filtered (um)\n0,1000,4\n0.5,2000,6\n1,3000,5\n";
    check_map(read_text(text, &bare), text, 3, 1, (double[]){1, 2, 3});
    check_map(read_text(text, &(hd_read_options){.channel = "2"}), text, 3, 1, (double[]){4, 6, 5});
}

/* Returns the file's text too. */
static hd_map *through_csv(const hd_map *map, char **text)
{
    char path[] = "/tmp/hilldale-csv-XXXXXX";
    require(close(mkstemp(path)) == 0);
    assert_ok(hd_write_file(job, map, "csv", path));
    size_t size;
    assert_ok(hd_file_read(job, path, 1 << 20, (unsigned char **)text, &size));
    remove(path);
    return read_text(*text, &bare);
}

static void test_csv_reads_back_exactly(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 60; seed++) {
        hd_map *map = random_map(seed, seed % 2 ? 4 : 20, RANDOM_HOLES | RANDOM_TIES);
        size_t n = hd_map_points(map);
        map->z[n - 1] = 1e-6 / 3;
        if (seed % 5 < 2) {
            map->nx = seed % 5 ? n : 1;
            map->ny = n / map->nx;
            map->dy = map->dx;
        }
        char *text;
        assert_same_map(through_csv(map, &text), map, 0);
        free(text);
        hd_map_free(map);
    }
}

static void test_csv_keeps_descriptions_as_text(void **state)
{
    (void)state;
    hd_map *map = new_map(3, 2, 1e-6, 2e-6);
    map->source.instrument = hd_strdup("=SUM(1,2);@x;'y \"µ\"");
    map->source.operator_name = hd_strdup("'Z unit: nm");
    map->source.date = hd_strdup("2024-03-09T10:15:00Z");
    char *text;
    hd_map *back = through_csv(map, &text);
    require(strstr(text, "\n# Instrument,\"'=SUM(1,2);'@x;''y \"\"µ\"\"\"\n"));
    assert_string_equal(back->source.instrument, map->source.instrument);
    assert_string_equal(back->source.operator_name, map->source.operator_name);
    assert_string_equal(back->source.date, map->source.date);
    assert_same_map(back, map, 0);
    free(text);
    hd_map_free(map);
}

/* Under sanitizers, this shows that no damage makes the reader leave its memory. */
static void test_damage_gives_a_map_or_a_cause(void **state)
{
    (void)state;
    static const char *const texts[] = {
        "# Width: 2 um\n# Height: 6 um\n" ROWS(",", ",\n"), "x (um) y (um) z\n" POINTS(SPACES),
        POINTS(COMMAS), "y\\x\t0\t1\t2\n0\t5\t1\t7\n1\t3\t9\t1\n", "Rows: 3\n0;1,5\n1;2\n2;7\n"};
    static const char noise[] = " \t\n\r,;\"#.-e019x([:\xB5";
    test_random random = {11};
    for (size_t i = 0; i < 10000; i++) {
        char text[256];
        size_t size = strlen(texts[i % HD_COUNT(texts)]);
        memcpy(text, texts[i % HD_COUNT(texts)], size + 1);
        for (size_t k = random_below(&random, 5); k > 0; k--)
            text[random_below(&random, size)] = noise[random_below(&random, sizeof noise)];
        hd_map *map = NULL;
        test_error.message[0] = '\0';
        hd_status status =
            read_bytes(text, i % 3 ? size : random_below(&random, size), &scaled, &map);
        require(status == HD_OK ? hd_map_range(job, map).measured > 0
                                : *test_error.message != '\0');
        hd_map_free(map);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_spellings_of_a_matrix),
        cmocka_unit_test(test_headers_that_give_the_scale),
        cmocka_unit_test(test_zygo_rows_run_down),
        cmocka_unit_test(test_utf16),
        cmocka_unit_test(test_only_leap_years_have_a_29th_of_february),
        cmocka_unit_test(test_a_repeated_position_makes_a_short_table_a_matrix),
        cmocka_unit_test(test_empty_columns_on_both_sides_are_gaps_if_counted),
        cmocka_unit_test(test_profiles),
        cmocka_unit_test(test_matrices_that_resemble_other_layouts),
        cmocka_unit_test(test_even_edges_of_a_tilted_map_are_heights),
        cmocka_unit_test(test_doubtful_files_are_refused),
        cmocka_unit_test(test_scales_are_never_guessed),
        cmocka_unit_test(test_foreign_files_are_of_no_known_format),
        cmocka_unit_test(test_lists_in_any_order),
        cmocka_unit_test(test_large_list_on_any_threads),
        cmocka_unit_test(test_scattered_points_are_no_map),
        cmocka_unit_test(test_coarsely_printed_coordinates),
        cmocka_unit_test(test_channel_chooses_a_column),
        cmocka_unit_test(test_csv_reads_back_exactly),
        cmocka_unit_test(test_csv_keeps_descriptions_as_text),
        cmocka_unit_test(test_damage_gives_a_map_or_a_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

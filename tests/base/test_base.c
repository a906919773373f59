#include "support/support.h"

#include <dirent.h>
#include <unistd.h>

#include "base/file.h"
#include "base/team.h"
#include "base/units.h"

static void lengths_are_read_in_every_spelling(void **state)
{
    (void)state;
    const char *same[] = {"2.5um",  "2.5 µm",  "2.5μm",       "2.5\xB5m",
                          "2500nm", "2.5e-6m", " 2.5 microns"};
    for (size_t i = 0; i < HD_COUNT(same); i++) {
        double metres = 0;
        assert_true(hd_parse_length(same[i], &metres));
        assert_near(metres, 2.5e-6, 0);
    }
    const char *bad[] = {"", "2.5", "um", "2,5um", "nanm", "infm", "0x10m", "2.5umm", "1e999m"};
    for (size_t i = 0; i < HD_COUNT(bad); i++) {
        double metres;
        assert_false(hd_parse_length(bad[i], &metres));
    }
}

static void numbers_read_back_exactly(void **state)
{
    (void)state;
    assert_string_equal(hd_length_setting(8e-6).text, "8um");
    assert_string_equal(hd_length_setting(2.5e-3).text, "2.5mm");
    test_random random = {1};
    for (int i = 0; i < 1000; i++) {
        double value = exp(10 * random_normal(&random)), back = 0;
        assert_near(hd_strtod(hd_exact(value).text, NULL), value, 0);
        assert_true(hd_parse_length(hd_length_setting(value).text, &back));
        assert_near(back, value, 0);
    }
}

static void rounding_keeps_significant_digits(void **state)
{
    (void)state;
    assert_string_equal(hd_rounded(9.99996, 5).text, "10.000");
    assert_string_equal(hd_rounded(-0.00123456, 3).text, "-0.00123");
    assert_string_equal(hd_rounded(123456.7, 5).text, "123457");
    assert_string_equal(hd_rounded(1.5e-9, 2).text, "1.5e-09");
    assert_string_equal(hd_shown(2.5e6, HD_UNIT_PER_AREA).text, "2.5000");
}

static void foreign_text_becomes_one_line_of_utf8(void **state)
{
    (void)state;
    char *text = hd_clean_text("  5 \xB5m\t\x80 – µ\xC0\x80\r\n\0rubbish", 64);
    assert_string_equal(text, "5 µm € – µÀ€");
    free(text);
    char message[] = "a\x1B[b\xE2\x82";
    hd_clean_in_place(message);
    assert_string_equal(message, "a?[b??");
}

static void oversized_arrays_are_refused(void **state)
{
    (void)state;
    assert_null(hd_alloc(SIZE_MAX / 4 + 2, 4));
    hd_map *map;
    assert_fails(hd_map_new(job, SIZE_MAX / 2 + 2, 2, 1, 1, &map), HD_EUNSUPPORTED, "limit");
    assert_fails(hd_map_new(job, 2, 2, NAN, 1, &map), HD_EFORMAT, "spacing");
}

static size_t count_entries(const char *path)
{
    DIR *folder = opendir(path);
    require(folder);
    size_t entries = 0;
    while (readdir(folder))
        entries++;
    closedir(folder);
    return entries - 2;
}

static void a_failed_write_keeps_the_older_file(void **state)
{
    (void)state;
    char folder[] = "test-output-XXXXXX", path[64];
    require(mkdtemp(folder));
    hd_format(path, sizeof path, "%s/result", folder);
    assert_ok(hd_file_write(job, path, HD_KIND_TEXT, "older", 5));

    hd_output out;
    assert_ok(hd_output_open(job, path, HD_KIND_TEXT, &out));
    hd_output_text(&out, "newer");
    assert_fails(hd_output_close(job, &out, hd_no_memory(job)), HD_ENOMEM, "/result: out of");

    unsigned char *data;
    size_t size;
    assert_ok(hd_file_read(job, path, 5, &data, &size));
    assert_string_equal(data, "older");
    free(data);
    assert_int_equal(count_entries(folder), 1);
    assert_fails(hd_file_read(job, path, 4, &data, &size), HD_EUNSUPPORTED, "limit");
    assert_fails(hd_file_write(job, "/dev/full", HD_KIND_TEXT, "x", 1), HD_EIO, "No space left");
    unlink(path);
    rmdir(folder);
}

static void a_team_follows_the_job_down_as_well_as_up(void **state)
{
    (void)state;
    static const int sizes[] = {3, 2, 4, 1, 2};
    hd_job each = *job;
    for (size_t i = 0; i < HD_COUNT(sizes); i++) {
        each.threads = sizes[i];
        assert_int_equal(hd_team_for(&each, 100), sizes[i]);
        assert_int_equal(hd_team_for(&each, 1), 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lengths_are_read_in_every_spelling),
        cmocka_unit_test(numbers_read_back_exactly),
        cmocka_unit_test(rounding_keeps_significant_digits),
        cmocka_unit_test(foreign_text_becomes_one_line_of_utf8),
        cmocka_unit_test(oversized_arrays_are_refused),
        cmocka_unit_test(a_failed_write_keeps_the_older_file),
        cmocka_unit_test(a_team_follows_the_job_down_as_well_as_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* What is written reads back: heights, gaps, orientation and descriptions. */
#include "support/support.h"

#include <libxml/parser.h>
#include <unistd.h>

#include "io/format.h"
#include "io/write.h"

static char path[] = "/tmp/hilldale-test-XXXXXX";

static hd_map *write_and_read(const hd_map *map, const char *format)
{
    hd_map *back;
    unlink(path); /* it may be of another format */
    assert_ok(hd_write_file(job, map, format, path));
    assert_ok(hd_read_file(job, path, NULL, &back));
    assert_string_equal(back->source.format, format);
    return back;
}

static void round_trips(const char *format, double spacing_error, double height_error)
{
    for (uint64_t seed = 0; seed < 6; seed++) {
        hd_map *map = random_map(seed, 40, RANDOM_HOLES), *back = write_and_read(map, format);
        require(back->nx == map->nx && back->ny == map->ny);
        assert_relative(back->dx, map->dx, spacing_error);
        assert_relative(back->dy, map->dy, spacing_error);
        for (size_t i = 0; i < hd_map_points(map); i++)
            assert_near(back->z[i], map->z[i], height_error);
        hd_map_free(map);
        hd_map_free(back);
    }
}

static void heights_survive(void **state)
{
    (void)state;
    round_trips("x3p", 0, 0);
    round_trips("sdf", 0, 0);
    round_trips("sur", 1e-7, 1e-14);
    round_trips("gsf", 1e-15, 1e-12);
}

static void unknown_formats_are_refused(void **state)
{
    (void)state;
    hd_map *map = new_map(2, 3, 1e-6, 1e-6);
    assert_fails(hd_write_file(job, map, NULL, "a.doc"), HD_EINVAL, "a.doc: cannot write \"doc\"");
    assert_fails(hd_write_file(job, map, NULL, "a.gsf/b"), HD_EINVAL, "no extension");
    hd_map_free(map);
}

static void count_error(void *count, xmlError *error)
{
    (void)error;
    ++*(int *)count;
}

static void a_host_keeps_its_xml_handler(void **state)
{
    (void)state;
    hd_map *map = new_map(2, 3, 1e-6, 1e-6), *back;
    unsigned char *bytes;
    size_t size;
    unlink(path);
    assert_ok(hd_write_file(job, map, "x3p", path));
    assert_ok(hd_file_read(job, path, 1 << 20, &bytes, &size));
    assert_ok(hd_map_read_memory(NULL, bytes, size, NULL, &back, &test_error));
    require(back->ny == 3 && !back->source.file && !hd_map_warning(back, 0));
    hd_map_free(back);

    int count = 0;
    xmlSetStructuredErrorFunc(&count, (xmlStructuredErrorFunc)count_error);
    char *tag = memmem(bytes, size, "</Axes>", 7);
    require(tag);
    tag[2] = 'B';
    assert_fails(hd_map_read_memory("part", bytes, size, NULL, &back, &test_error), HD_EFORMAT,
                 "part: main.xml: not well-formed");
    require(count == 0 && xmlStructuredErrorContext == &count);
    xmlSetStructuredErrorFunc(NULL, NULL);
    free(bytes);
    hd_map_free(map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(heights_survive),
        cmocka_unit_test(a_host_keeps_its_xml_handler),
        cmocka_unit_test(unknown_formats_are_refused),
    };
    close(mkstemp(path));
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    unlink(path);
    return failed;
}

/* Zygo DATX, and the helper program that keeps HDF5 away from the host. */
#include "support/support.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "io/datx/protocol.h"
#include "io/datx_file.h"
#include "io/helper.h"
#include "io/read.h"

static const datx_variant plain = {.unit = "Fringes"};

static hd_status try_reading(hd_bytes file)
{
    hd_map *map = NULL;
    hd_status status = hd_read_memory(job, "a", file.data, file.size, NULL, &map);
    hd_map_free(map);
    return status;
}

static void check_map(datx_variant kind, const hd_read_options *options, double first, double unit)
{
    hd_map *map;
    hd_bytes file = make_datx(kind);
    assert_ok(hd_read_memory(job, "a", file.data, file.size, options, &map));
    assert_string_equal(map->source.format, "zygo-datx");
    assert_string_equal(map->source.instrument, "Zygo NX2");
    require(map->nx == DATX_NX && map->ny == DATX_NY && map->dx == DATX_DX && map->dy == DATX_DY);
    for (int i = 0; i < DATX_NX * DATX_NY; i++)
        assert_relative(map->z[i], i == DATX_HOLE ? NAN : (first + i * i) * unit, 1e-14);
    hd_map_free(map);
}

static void units_and_storage(void **state)
{
    (void)state;
    check_map(plain, NULL, 0, 600e-9 * 0.5 * 1.1);
    check_map((datx_variant){.unit = "NanoMeters", .chunked = true}, NULL, 0, 1e-9);
    check_map((datx_variant){.unit = "MicroMeters"}, &(hd_read_options){.channel = "2"}, 1000,
              1e-6);
}

static void bad_files_are_refused(void **state)
{
    (void)state;
    assert_fails(try_reading(make_datx((datx_variant){.unit = "Radians"})), HD_EUNSUPPORTED,
                 "Radians");
    assert_fails(try_reading(make_datx((datx_variant){"Fringes", .external = true})), HD_EFORMAT,
                 "another file");
    assert_fails(try_reading(make_datx((datx_variant){"Fringes", .wordy_marker = true})),
                 HD_EFORMAT, "marker for gaps");
    assert_fails(
        try_reading(make_datx((datx_variant){"Fringes", .chunked = true, .partial = true})),
        HD_ETRUNCATED, "heights are missing");
    hd_bytes file = make_datx(plain);
    for (size_t kept = 8; kept < file.size; kept += file.size / 6)
        assert_fails(try_reading(hd_bytes_of(file.data, kept)), HD_EFORMAT, "truncated");
}

/* ---- The host ---- */

static int open_descriptors(void)
{
    int count = 0;
    for (int fd = 0; fd < 256; fd++)
        count += fcntl(fd, F_GETFD) >= 0;
    return count;
}

static int descriptors_before;

static int note_host(void **state)
{
    (void)state;
    descriptors_before = open_descriptors();
    return 0;
}

/* No descriptor and no child is left. */
static int check_host(void **state)
{
    (void)state;
    bool childless = waitpid(-1, NULL, WNOHANG) < 0 && errno == ECHILD;
    return !childless || open_descriptors() != descriptors_before;
}

static void a_host_may_close_its_streams(void **state)
{
    (void)state;
    hd_bytes file = make_datx(plain);
    int saved[3];
    for (int fd = 0; fd < 3; fd++) {
        saved[fd] = fcntl(fd, F_DUPFD, 3);
        close(fd);
    }
    hd_status status = try_reading(file);
    hd_helper helper = {0};
    if (hd_helper_start(job, HD_DATX_HELPER, 60, &helper) == HD_OK)
        hd_helper_stop(&helper);
    for (int fd = 0; fd < 3; fd++) {
        dup2(saved[fd], fd);
        close(saved[fd]);
    }
    assert_ok(status);
    require(helper.socket > STDERR_FILENO);
}

/* ---- Helpers that misbehave: shell scripts, which the linker puts in the real one's place ---- */

static char stand_in[64];

/* NOLINTBEGIN(bugprone-reserved-identifier) */
hd_status __real_hd_helper_path(hd_job *, const char *, char **);
hd_status __wrap_hd_helper_path(hd_job *, const char *, char **);

hd_status __wrap_hd_helper_path(hd_job *own, const char *name, char **path)
{
    if (!*stand_in)
        return __real_hd_helper_path(own, name, path);
    *path = hd_strdup(stand_in);
    return HD_OK;
}
/* NOLINTEND(bugprone-reserved-identifier) */

/* The script says `words`, and then runs `command`. */
static void make_stand_in(const void *words, size_t size, const char *command)
{
    hd_text script = {0};
    hd_text_format(&script, "#!/bin/sh\nulimit -c 0\nprintf '");
    for (size_t i = 0; i < size; i++)
        hd_text_format(&script, "\\%03o", ((const unsigned char *)words)[i]);
    hd_text_format(&script, "' >&0\n%s\n", command);
    hd_format(stand_in, sizeof stand_in, "./stand-in-XXXXXX");
    int fd = mkstemp(stand_in);
    require(write(fd, script.data, script.size) == (ssize_t)script.size);
    require(fchmod(fd, 0700) == 0 && close(fd) == 0);
    free(script.data);
}

static void remove_stand_in(void)
{
    unlink(stand_in);
    *stand_in = '\0';
}

/* With `large`, the file is more than a socket holds, so sending meets the helper's end. */
static hd_status read_through(const void *words, size_t size, const char *command, bool large)
{
    static const char file[1 << 20] = "\x89HDF\r\n\x1A\n";
    make_stand_in(words, size, command);
    hd_status status = try_reading(hd_bytes_of(file, large ? sizeof file : 100));
    remove_stand_in();
    return status;
}

static hd_status greet_and(const char *command)
{
    return read_through(HD_DATX_GREETING, sizeof HD_DATX_GREETING, command, true);
}

static void the_end_of_a_helper_is_explained(void **state)
{
    (void)state;
    signal(SIGPIPE, SIG_DFL);
    assert_fails(greet_and("kill -SEGV $$"), HD_EFORMAT, "a: the file is damaged: HDF5 crashed");
    assert_fails(greet_and("kill -XCPU $$"), HD_EFORMAT, "did not finish");
    assert_fails(greet_and("kill -KILL $$"), HD_EIO, "stopped from outside");
    assert_fails(read_through("", 0, "exit 127", true), HD_EIO, "does not start");
    assert_fails(read_through("hilldale-datx 0", 16, "exec sleep 600", true), HD_EIO, "version");
    hd_format(stand_in, sizeof stand_in, "./no-such-helper");
    assert_fails(try_reading(make_datx(plain)), HD_EIO, "cannot start ./no-such-helper");
    *stand_in = '\0';
}

static void a_host_may_ignore_its_children(void **state)
{
    (void)state;
    signal(SIGCHLD, SIG_IGN);
    assert_ok(try_reading(make_datx(plain)));
    assert_fails(greet_and("kill -SEGV $$"), HD_EFORMAT, "crashed");
    signal(SIGCHLD, SIG_DFL);
}

static void a_sleeping_helper_is_ended(void **state)
{
    (void)state;
    make_stand_in("", 0, "exec sleep 600");
    hd_helper helper;
    assert_ok(hd_helper_start(job, "", 1, &helper));
    bool answered = hd_helper_receive(&helper, &(char){0}, 1);
    remove_stand_in();
    assert_int_equal(hd_helper_stop(&helper), SIGKILL);
    require(!answered && helper.silent);
}

typedef struct {
    char greeting[sizeof HD_DATX_GREETING];
    hd_datx_contents contents;
    hd_datx_surface surface;
    hd_datx_outcome outcome;
    double z[2];
} replies;

static hd_status read_replies(replies all)
{
    return read_through(&all, sizeof all, "exec sleep 600", false);
}

static void replies_are_checked(void **state)
{
    (void)state;
    replies good = {HD_DATX_GREETING, {.surfaces = 1}, {0, 2, 1, 1, 1, 0, NAN, {"nm"}}, 0, {1, 2}};
    memset(good.contents.system.text, 'x', sizeof(hd_string));
    memset(good.contents.serial.text, 'x', sizeof(hd_string));
    memset(good.contents.comment.text, 'x', sizeof(hd_string));
    assert_ok(read_replies(good));
    replies bad[] = {good, good, good, good, good, good};
    bad[0].contents.outcome = HD_DATX_OUTCOMES;
    bad[1].contents.surfaces = UINT64_MAX;
    bad[2].outcome = UINT64_MAX;
    for (int i = 0; i < 3; i++)
        assert_fails(read_replies(bad[i]), HD_EFORMAT, "made no sense");
    bad[3].surface.nx = bad[3].surface.ny = 30000;
    assert_fails(read_replies(bad[3]), HD_ETRUNCATED, "the heights");
    bad[4].surface.dx = NAN;
    assert_fails(read_replies(bad[4]), HD_EFORMAT, "spacing");
    memset(bad[5].surface.unit.text, 'x', sizeof(hd_string));
    assert_fails(read_replies(bad[5]), HD_EUNSUPPORTED, "not a height map");
}

int main(void)
{
#define TEST(name) cmocka_unit_test_setup_teardown(name, note_host, check_host)
    const struct CMUnitTest tests[] = {
        TEST(units_and_storage),
        TEST(bad_files_are_refused),
        TEST(a_host_may_close_its_streams),
        TEST(a_host_may_ignore_its_children),
        TEST(the_end_of_a_helper_is_explained),
        TEST(a_sleeping_helper_is_ended),
        TEST(replies_are_checked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Control groups, as mock files in a temporary folder, and the size of OpenMP's stacks. */
#include "support/support.h"

#include <ftw.h>
#include <stdio.h>
#include <sys/stat.h>

#include "machine/resources.h"

typedef struct {
    const char *path, *text;
} mock_file;

static void write_mock(const char *root, mock_file file)
{
    char path[256];
    hd_format(path, sizeof path, "%s/%s", root, file.path);
    for (char *slash = path + strlen(root); (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        (void)mkdir(path, 0700);
        *slash = '/';
    }
    FILE *stream = fopen(path, "w");
    require(stream && fputs(file.text, stream) >= 0 && fclose(stream) == 0);
}

static int remove_entry(const char *path, const struct stat *file, int kind, struct FTW *walk)
{
    (void)file, (void)kind, (void)walk;
    return remove(path);
}

/* A NULL path ends the files. */
static void check_limits(const mock_file *files, double cores, double bytes)
{
    char root[] = "/tmp/hilldale-cgroup-XXXXXX";
    require(mkdtemp(root));
    for (; files->path; files++)
        write_mock(root, *files);
    double found_cores = hd_cgroup_cores(root), found_bytes = hd_cgroup_bytes(root);
    require(nftw(root, remove_entry, 16, FTW_DEPTH | FTW_PHYS) == 0);
    require(found_cores == cores);
    require(found_bytes == bytes);
}

static void the_tightest_group_of_version_2_counts(void **state)
{
    (void)state;
    check_limits((mock_file[]){{"proc/self/cgroup", "0::/line/a:b/job\n"},
                               {"sys/fs/cgroup/line/cpu.max", "125000 50000\n"},
                               {"sys/fs/cgroup/line/memory.max", "9000000000\n"},
                               {"sys/fs/cgroup/line/a:b/cpu.max", "max 100000\n"},
                               {"sys/fs/cgroup/line/a:b/memory.max", "5000000000\n"},
                               {"sys/fs/cgroup/line/a:b/job/cpu.max", "400000 100000\n"},
                               {"sys/fs/cgroup/line/a:b/job/memory.max", "max\n"},
                               {"sys/fs/cgroup/other/cpu.max", "1000 100000\n"},
                               {0}},
                 2.5, 5e9);
}

static void version_1_has_a_group_for_each_controller(void **state)
{
    (void)state;
    check_limits(
        (mock_file[]){{"proc/self/cgroup", "5:cpuset:/x\n4:memory:/m\n3:cpuacct,cpu:/c\n0::/\n"},
                      {"sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n"},
                      {"sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n"},
                      {"sys/fs/cgroup/cpu/c/cpu.cfs_quota_us", "60000\n"},
                      {"sys/fs/cgroup/cpu/c/cpu.cfs_period_us", "20000\n"},
                      {"sys/fs/cgroup/cpu/x/cpu.cfs_quota_us", "1000\n"},
                      {"sys/fs/cgroup/cpu/x/cpu.cfs_period_us", "20000\n"},
                      {"sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n"},
                      {"sys/fs/cgroup/memory/m/memory.limit_in_bytes", "2000000\n"},
                      {0}},
        3, 2e6);
}

static void a_container_sees_its_group_at_the_top(void **state)
{
    (void)state;
    check_limits((mock_file[]){{"proc/self/cgroup", "2:cpu,cpuacct:/docker/1f\n"},
                               {"sys/fs/cgroup/cpu/cpu.cfs_quota_us", "50000\n"},
                               {"sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n"},
                               {0}},
                 0.5, INFINITY);
}

static void absent_and_damaged_files_set_no_limit(void **state)
{
    (void)state;
    check_limits((mock_file[]){{0}}, INFINITY, INFINITY);
    check_limits((mock_file[]){{"proc/self/cgroup", "junk\n1:cpu\n\n0::/"},
                               {"sys/fs/cgroup/cpu.max", "5000 0\n"},
                               {"sys/fs/cgroup/memory.max", ""},
                               {0}},
                 INFINITY, INFINITY);
}

static void stack_sizes_are_read_as_openmp_specifies(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        size_t kibibytes;
    } cases[] = {{"20000", 20000},   {"3000 k ", 3000}, {" 10 M ", 10240}, {"1G", 1 << 20},
                 {"2048000B", 2000}, {"", 700},         {"10MB", 700},     {"-1G", 700}};
    setenv("GOMP_STACKSIZE", "700", 1);
    for (size_t i = 0; i < HD_COUNT(cases); i++) {
        setenv("OMP_STACKSIZE", cases[i].text, 1);
        assert_int_equal(hd_openmp_stack_bytes(), 1024 * cases[i].kibibytes);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_tightest_group_of_version_2_counts),
        cmocka_unit_test(version_1_has_a_group_for_each_controller),
        cmocka_unit_test(a_container_sees_its_group_at_the_top),
        cmocka_unit_test(absent_and_damaged_files_set_no_limit),
        cmocka_unit_test(stack_sizes_are_read_as_openmp_specifies),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

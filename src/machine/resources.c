#include "machine/resources.h"

#include <ctype.h>
#include <fcntl.h>
#include <limits.h>
#include <math.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Gives "" for a file that cannot be read. It allocates nothing, so that it cannot run short. */
static char *read_text(const char *folder, const char *name, char *text, size_t capacity)
{
    char path[PATH_MAX];
    bool fits = snprintf(path, sizeof path, "%s/%s", folder, name) < PATH_MAX;
    int fd = fits ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    ssize_t size = fd >= 0 ? read(fd, text, capacity - 1) : 0;
    text[size > 0 ? size : 0] = '\0';
    if (fd >= 0)
        close(fd);
    return text;
}

/* The `index`th number of a file; NaN unless it is above zero. No limit is "max" or -1. */
static double read_number(const char *folder, const char *name, int index)
{
    char text[64], *at = read_text(folder, name, text, sizeof text);
    long long number = 0;
    for (int i = 0; i <= index; i++)
        number = strtoll(at, &at, 10);
    return number > 0 ? (double)number : NAN;
}

/* A group has the files of one version at most, and fmin() ignores the other's NaN. */
static double cores_of(const char *group)
{
    return fmin(read_number(group, "cpu.max", 0) / read_number(group, "cpu.max", 1),
                read_number(group, "cpu.cfs_quota_us", 0) /
                    read_number(group, "cpu.cfs_period_us", 0));
}

static double bytes_of(const char *group)
{
    return fmin(read_number(group, "memory.max", 0),
                read_number(group, "memory.limit_in_bytes", 0));
}

static bool lists(char *controllers, const char *wanted)
{
    for (const char *name; (name = strsep(&controllers, ","));)
        if (strcmp(name, wanted) == 0)
            return true;
    return false;
}

/* Each line of /proc/self/cgroup is NUMBER:CONTROLLERS:PATH, with no controllers for version 2.
   A container may have its own group mounted as the top one; the way up finds that too. */
static double tightest(const char *root, const char *controller, double (*limit_of)(const char *))
{
    double least = INFINITY;
    char text[4096], *rest = read_text(root, "proc/self/cgroup", text, sizeof text);
    for (char *path; (path = strsep(&rest, "\n"));) {
        strsep(&path, ":");
        char *controllers = strsep(&path, ":");
        bool unified = path && !*controllers;
        if (!unified && !(path && lists(controllers, controller)))
            continue;
        char group[PATH_MAX];
        int length = snprintf(group, sizeof group, "%s/sys/fs/cgroup/%s%s/", root,
                              unified ? "." : controller, path);
        if (length < 0 || length >= PATH_MAX)
            continue;
        size_t top = (size_t)length - strlen(path) - 1;
        for (char *slash; (slash = strrchr(group + top, '/'));) {
            *slash = '\0';
            least = fmin(least, limit_of(group));
        }
    }
    return least;
}

double hd_cgroup_cores(const char *root)
{
    return tightest(root, "cpu", cores_of);
}

double hd_cgroup_bytes(const char *root)
{
    return tightest(root, "memory", bytes_of);
}

static double quota;

static void read_quota(void)
{
    quota = ceil(hd_cgroup_cores(""));
}

int hd_cores_within_quota(int cores)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, read_quota);
    return quota < cores ? (int)quota : cores;
}

/* A number and one of B, K, M and G in either case, or none for K. 0 if it is not valid. */
static size_t size_in_variable(const char *name)
{
    static const char units[] = "BKMG", space[] = " \t\n\v\f\r";
    const char *text = getenv(name);
    if (!text)
        return 0;
    char *end;
    unsigned long long count = strtoull(text, &end, 10);
    end += strspn(end, space);
    const char *unit = strchr(units, *end ? toupper((unsigned char)*end++) : 'K');
    if (!unit || end[strspn(end, space)])
        return 0;
    int shift = 10 * (int)(unit - units);
    return count <= SIZE_MAX >> shift ? (size_t)count << shift : 0;
}

size_t hd_openmp_stack_bytes(void)
{
    /* OpenMP has no call for this. GCC's takes the first that is valid; the last from GCC 13 on. */
    static const char *const names[] = {"OMP_STACKSIZE", "GOMP_STACKSIZE", "OMP_STACKSIZE_ALL"};
    size_t bytes = 0;
    for (size_t i = 0; bytes == 0 && i < sizeof names / sizeof *names; i++)
        bytes = size_in_variable(names[i]);
    pthread_attr_t usual;
    if (bytes == 0 && pthread_attr_init(&usual) == 0) {
        pthread_attr_getstacksize(&usual, &bytes);
        pthread_attr_destroy(&usual);
    }
    return bytes;
}

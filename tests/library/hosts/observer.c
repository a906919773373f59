/* For LD_PRELOAD: takes the files of control groups from the folder MOCK_ROOT. As the command or
   a worker ends, prints for each of its threads how many cores that may use. */
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <sched.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): those are reserved */
int open(const char *path, int flags, ...)
{
    va_list arguments;
    va_start(arguments, flags);
    int mode = (flags & O_CREAT) || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(arguments, int) : 0;
    va_end(arguments);
    char mock[PATH_MAX];
    const char *root = getenv("MOCK_ROOT");
    if (root &&
        (strcmp(path, "/proc/self/cgroup") == 0 || strstr(path, "/sys/fs/cgroup") == path)) {
        snprintf(mock, sizeof mock, "%s%s", root, path);
        path = mock;
    }
    return (int)syscall(SYS_openat, AT_FDCWD, path, flags, mode);
}

static void print_threads(const char *who)
{
    char line[4096];
    size_t length = (size_t)snprintf(line, sizeof line, "%s:", who);
    DIR *threads = opendir("/proc/self/task");
    for (struct dirent *entry; threads && length < 4000 && (entry = readdir(threads));) {
        cpu_set_t cores;
        pid_t thread = (pid_t)strtol(entry->d_name, NULL, 10);
        if (thread > 0 && sched_getaffinity(thread, sizeof cores, &cores) == 0)
            length +=
                (size_t)snprintf(line + length, sizeof line - length, " %d", CPU_COUNT(&cores));
    }
    if (threads)
        closedir(threads);
    dprintf(STDERR_FILENO, "%s\n", line);
}

__attribute__((destructor)) static void end_command(void)
{
    print_threads("command");
}

void _exit(int status)
{
    print_threads("worker");
    for (;;)
        syscall(SYS_exit_group, status);
}

/* For LD_PRELOAD: kills the process halfway through writing a batch's line for the TEAR-th time,
   as SIGKILL may. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

ssize_t write(int fd, const void *buf, size_t n)
{
    static const char start[] = "{\"schema\":\"hilldale.result";
    static long seen;
    const char *fatal = getenv("TEAR");
    if (!fatal || n < sizeof start || memcmp(buf, start, strlen(start)) != 0 ||
        ++seen != strtol(fatal, NULL, 10))
        return syscall(SYS_write, fd, buf, n);
    syscall(SYS_write, fd, buf, n / 2);
    return raise(SIGKILL);
}

/* hilldale-gwyddion: has Gwyddion convert one file for the library, as protocol.h says. As a
   process of its own it can set Gwyddion's limits before that starts, and can tidy up after a host
   that was killed. Gwyddion works in a private folder, which is also its home. */
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/job.h"
#include "base/memory.h"
#include "io/gwyddion/protocol.h"

enum { HOST = STDIN_FILENO, BLOCK = 1 << 16 };
enum { NOT_STARTED = 127 }; /* an exit status */

typedef struct {
    char text[PATH_MAX + 64];
} path;

typedef struct {
    hd_gwyddion_request request;
    hd_gwyddion_reply reply;
    char folder[PATH_MAX]; /* absolute, so no path starts with a dash; empty until it is made */
    path input, output, printed;
    double deadline;
} conversion;

static bool fail(conversion *c, uint64_t outcome, int detail)
{
    c->reply.outcome = outcome;
    c->reply.detail = (uint64_t)detail;
    return false;
}

/* ---- Files ---- */

static bool write_all(int fd, const void *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t written = write(fd, (const char *)bytes + done, size - done);
        if (written <= 0)
            return false;
        done += (size_t)written;
    }
    return true;
}

/* Takes all `size` bytes even if they cannot be written. Returns 0 or a value of errno. */
static int copy(int from, int to, uint64_t size)
{
    char block[BLOCK];
    int fault = 0;
    while (size > 0) {
        ssize_t got = read(from, block, size < BLOCK ? (size_t)size : BLOCK);
        if (got <= 0)
            return EPIPE;
        if (!fault && !write_all(to, block, (size_t)got))
            fault = errno;
        size -= (uint64_t)got;
    }
    return fault;
}

static path within(const conversion *c, const char *name, const char *extension)
{
    path joined;
    hd_format(joined.text, sizeof joined.text, "%s/%s%s", c->folder, name, extension);
    return joined;
}

static bool make_folder(conversion *c)
{
    const char *chosen = getenv("TMPDIR");
    char parent[PATH_MAX], name[PATH_MAX];
    if (!realpath(chosen && *chosen ? chosen : P_tmpdir, parent))
        return false;
    hd_format(name, sizeof name, "%s/hilldale-XXXXXX", parent);
    if (!mkdtemp(name))
        return false;
    memcpy(c->folder, name, sizeof name);
    c->input = within(c, "input", c->request.extension);
    c->output = within(c, "output", ".gwy");
    c->printed = within(c, "printed", "");
    return true;
}

static bool take_file(conversion *c)
{
    int fd = make_folder(c) ? open(c->input.text, O_WRONLY | O_CREAT | O_EXCL, S_IRUSR) : -1;
    int unopened = fd < 0 ? errno : 0, fault = copy(HOST, fd, c->request.size);
    if (fd >= 0 && close(fd) != 0 && !fault)
        fault = errno;
    return !(unopened || fault) || fail(c, HD_GWYDDION_NO_ROOM, unopened ? unopened : fault);
}

static int remove_entry(const char *name, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    remove(name);
    return 0;
}

/* The first line that Gwyddion printed about the input, or else its very first. */
static void take_printed(const conversion *c, char *line, size_t size)
{
    char text[BLOCK] = "";
    FILE *printed = fopen(c->printed.text, "r");
    if (printed) {
        text[fread(text, 1, sizeof text - 1, printed)] = '\0';
        fclose(printed);
    }
    const char *start = strstr(text, c->input.text);
    start = start ? start + strlen(c->input.text) : text;
    start += strspn(start, ": \n");
    hd_format(line, size, "%.*s", (int)strcspn(start, "\n"), start);
}

/* ---- Gwyddion's process ---- */

static void lower_limit(int resource, uint64_t most)
{
    struct rlimit limit = {0};
    getrlimit(resource, &limit);
    if (most < limit.rlim_cur)
        limit.rlim_cur = (rlim_t)most;
    limit.rlim_max = limit.rlim_cur;
    setrlimit(resource, &limit);
}

/* The user's settings, modules, display and language must not change what is read. */
static bool isolate(const conversion *c)
{
    static const char *const folders[] = {"HOME", "TMPDIR", "XDG_CACHE_HOME", "XDG_CONFIG_HOME",
                                          "XDG_DATA_HOME"};
    static const char *const unwanted[] = {"DISPLAY", "WAYLAND_DISPLAY", "GWYDDION_LOGFILE",
                                           "LANGUAGE"};
    bool done = setenv("LC_ALL", "C", true) == 0 && setenv("OMP_NUM_THREADS", "1", true) == 0;
    for (size_t i = 0; i < HD_COUNT(folders); i++)
        done = done && setenv(folders[i], c->folder, true) == 0;
    for (size_t i = 0; i < HD_COUNT(unwanted); i++)
        unsetenv(unwanted[i]);
    return done;
}

static _Noreturn void become_gwyddion(const conversion *c, char *const *arguments)
{
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    int printed =
        open(c->printed.text, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (printed < 0 || dup2(STDOUT_FILENO, STDIN_FILENO) < 0 || dup2(printed, STDOUT_FILENO) < 0 ||
        dup2(printed, STDERR_FILENO) < 0 || !isolate(c))
        _exit(EXIT_FAILURE);
    lower_limit(RLIMIT_CORE, 0);
    lower_limit(RLIMIT_FSIZE, c->request.memory);
    lower_limit(RLIMIT_AS, c->request.memory);
    execvp(arguments[0], arguments);
    _exit(NOT_STARTED);
}

/* False at the deadline, or once the host has hung up. The process stays to be collected. */
static bool wait_for(const conversion *c, pid_t pid)
{
    enum { STEP_MILLISECONDS = 4 };
    struct pollfd host = {.fd = HOST, .events = POLLIN};
    while (hd_seconds() < c->deadline && poll(&host, 1, STEP_MILLISECONDS) == 0) {
        siginfo_t ended = {0};
        if (waitid(P_PID, (id_t)pid, &ended, WEXITED | WNOHANG | WNOWAIT) != 0 || ended.si_pid)
            return true;
    }
    return false;
}

static bool run(conversion *c, char *option, char *file)
{
    char program[] = "gwyddion";
    pid_t pid = fork();
    if (pid < 0)
        return fail(c, HD_GWYDDION_NO_ROOM, errno);
    if (pid == 0)
        become_gwyddion(c, (char *[]){program, option, file, NULL});
    setpgid(pid, pid);
    bool ended = wait_for(c, pid);
    kill(-pid, SIGKILL); /* with whatever it has started */
    int status = 0;
    waitpid(pid, &status, 0);
    take_printed(c, c->reply.complaint, sizeof c->reply.complaint);
    if (!ended)
        return fail(c, HD_GWYDDION_TOO_SLOW, 0);
    if (WIFSIGNALED(status))
        return fail(c, HD_GWYDDION_CRASHED, WTERMSIG(status));
    if (WEXITSTATUS(status) == NOT_STARTED)
        return fail(c, HD_GWYDDION_ABSENT, 0);
    return WEXITSTATUS(status) == 0 || fail(c, HD_GWYDDION_REFUSED, 0);
}

/* Returns the open GWY file, or -1. */
static int convert(conversion *c)
{
    char version[] = "--version", option[sizeof(path) + 32];
    if (!take_file(c))
        return -1;
    c->deadline = hd_seconds() + (double)c->request.seconds;
    if (!run(c, version, NULL))
        return -1;
    take_printed(c, c->reply.version, sizeof c->reply.version);
    hd_format(option, sizeof option, "--convert-to-gwy=%s", c->output.text);
    if (!run(c, option, c->input.text))
        return -1;
    struct stat written;
    int fd = open(c->output.text, O_RDONLY | O_NONBLOCK);
    if (fd >= 0 && fstat(fd, &written) == 0)
        c->reply.size = (uint64_t)written.st_size;
    else
        fail(c, HD_GWYDDION_REFUSED, 0);
    return fd;
}

int main(void)
{
    /* Only the host's going ends this program early, so that it always tidies up. */
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, NULL);
    int nothing = open("/dev/null", O_RDWR);
    if (nothing < 0 || dup2(nothing, STDOUT_FILENO) < 0 || dup2(nothing, STDERR_FILENO) < 0)
        return EXIT_FAILURE;

    conversion c = {0};
    if (!write_all(HOST, HD_GWYDDION_GREETING, sizeof HD_GWYDDION_GREETING) ||
        recv(HOST, &c.request, sizeof c.request, MSG_WAITALL) != (ssize_t)sizeof c.request)
        return EXIT_FAILURE;
    c.request.extension[sizeof c.request.extension - 1] = '\0';
    int converted = convert(&c);
    enum { OPEN_FOLDERS = 16 };
    if (*c.folder)
        nftw(c.folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    bool sent =
        write_all(HOST, &c.reply, sizeof c.reply) && copy(converted, HOST, c.reply.size) == 0;
    return sent ? EXIT_SUCCESS : EXIT_FAILURE;
}

#include "io/helper.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/data.h"
#include "base/progress.h"

enum { STEPS_A_SECOND = 50 };

/* The functions that return an int give 0 or a value of errno. */

/* A host that has closed a standard stream may still write to its number. */
static int move_above_standard_streams(int *fd)
{
    if (*fd > STDERR_FILENO)
        return 0;
    int moved = fcntl(*fd, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    if (moved < 0)
        return errno;
    close(*fd);
    *fd = moved;
    return 0;
}

static int prepare_sockets(int ends[2])
{
    struct timeval wait = {.tv_usec = 1000000 / STEPS_A_SECOND};
    if (setsockopt(ends[0], SOL_SOCKET, SO_RCVTIMEO, &wait, sizeof wait) != 0 ||
        setsockopt(ends[0], SOL_SOCKET, SO_SNDTIMEO, &wait, sizeof wait) != 0)
        return errno;
    int fault = move_above_standard_streams(&ends[0]);
    return fault ? fault : move_above_standard_streams(&ends[1]);
}

static int hand_over_only(int socket, posix_spawn_file_actions_t *actions)
{
    int fault = posix_spawn_file_actions_adddup2(actions, socket, STDIN_FILENO);
#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 34)
    return fault ? fault : posix_spawn_file_actions_addclosefrom_np(actions, STDOUT_FILENO);
#else
    for (int fd = STDOUT_FILENO; fd <= STDERR_FILENO && !fault; fd++)
        fault = posix_spawn_file_actions_addclose(actions, fd);
    return fault;
#endif
}

/* With default signals, and in a group of its own, so that a Ctrl-C which the host handles does
   not look like a damaged file. */
static int spawn_with(char *path, const posix_spawn_file_actions_t *actions, pid_t *pid)
{
    posix_spawnattr_t attributes;
    int fault = posix_spawnattr_init(&attributes);
    if (fault)
        return fault;
    sigset_t none, all;
    sigemptyset(&none);
    sigfillset(&all);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setsigdefault(&attributes, &all);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF |
                                              POSIX_SPAWN_SETPGROUP);
    fault = posix_spawn(pid, path, actions, &attributes, (char *[]){path, NULL}, environ);
    posix_spawnattr_destroy(&attributes);
    return fault;
}

static int spawn(char *path, int socket, pid_t *pid)
{
    posix_spawn_file_actions_t actions;
    int fault = posix_spawn_file_actions_init(&actions);
    if (fault)
        return fault;
    fault = hand_over_only(socket, &actions);
    if (!fault)
        fault = spawn_with(path, &actions, pid);
    posix_spawn_file_actions_destroy(&actions);
    return fault;
}

static int connect_to(char *path, hd_helper *out)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return errno;
    int fault = prepare_sockets(ends);
    out->socket = ends[0];
    if (!fault)
        fault = spawn(path, ends[1], &out->pid);
    close(ends[1]);
    if (fault)
        close(ends[0]);
    return fault;
}

hd_status hd_helper_start(hd_job *job, const char *name, unsigned patience, hd_helper *out)
{
    *out = (hd_helper){.job = job, .patience = patience * STEPS_A_SECOND};
    char *path = NULL, cause[128];
    hd_status status = hd_helper_path(job, name, &path);
    int fault = status == HD_OK ? connect_to(path, out) : 0;
    if (fault == ENOMEM)
        status = hd_no_memory(job);
    else if (fault)
        status = hd_fail(job, HD_EIO, "cannot start %s: %s", path,
                         strerror_r(fault, cause, sizeof cause));
    free(path);
    return status;
}

/* The bytes that a call of send() or recv() moved. */
static size_t moved_by(hd_helper *helper, ssize_t result)
{
    bool waited = result < 0 && errno == EAGAIN;
    bool ended = result == 0 || (result < 0 && !waited && errno != EINTR);
    if (result > 0)
        helper->waits = 0;
    else if (waited)
        helper->waits++;
    helper->silent = helper->waits > helper->patience;
    helper->broken = ended || helper->silent || hd_is_cancelled(helper->job);
    return result > 0 ? (size_t)result : 0;
}

bool hd_helper_send(hd_helper *helper, const void *bytes, size_t size)
{
    for (size_t done = 0; done < size && !helper->broken;)
        done += moved_by(
            helper, send(helper->socket, (const char *)bytes + done, size - done, MSG_NOSIGNAL));
    return !helper->broken;
}

bool hd_helper_receive(hd_helper *helper, void *bytes, size_t size)
{
    for (size_t done = 0; done < size && !helper->broken;)
        done += moved_by(helper, recv(helper->socket, (char *)bytes + done, size - done, 0));
    return !helper->broken;
}

void hd_helper_hang_up(hd_helper *helper)
{
    enum { MILLISECONDS = 10000 };
    shutdown(helper->socket, SHUT_RDWR);
    for (int waited = 0; waited < MILLISECONDS; waited++) {
        siginfo_t ended = {0};
        if (waitid(P_PID, (id_t)helper->pid, &ended, WEXITED | WNOHANG | WNOWAIT) != 0 ||
            ended.si_pid)
            return;
        poll(NULL, 0, 1);
    }
}

int hd_helper_stop(hd_helper *helper)
{
    /* Only a child that nobody has collected still owns its process number. If it is ending
       already, the signal does not change how it ends. */
    int status = 0;
    if (waitpid(helper->pid, &status, WNOHANG) == 0) {
        kill(helper->pid, SIGKILL);
        while (waitpid(helper->pid, &status, 0) < 0 && errno == EINTR)
            continue;
    }
    close(helper->socket);
    return WIFSIGNALED(status) ? WTERMSIG(status) : 0;
}

/* A thread draws the line, since much that takes long never calls back: waiting for input, writing,
   calibrating. It exists only while the line is allowed. */
#include "cli/progress.h"

#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define ERASE "\r\033[K"

static const long NANOSECONDS = 1000000000, BETWEEN_LINES = 200000000;

static struct {
    bool on_terminal, is_running;
    struct timespec start;
    pthread_t thread;
    sem_t stop;
    _Atomic(const char *) stage;
    atomic_int percent, number, count; /* a percentage of 0 is not shown */
} line;

static int take_stage(void *context, const char *stage, double done)
{
    (void)context;
    if (strcmp(stage, "done") != 0) {
        line.stage = stage;
        line.percent = (int)(100 * done);
    }
    return 0;
}

static void put(const char *text)
{
    ssize_t written = write(STDERR_FILENO, text, strlen(text));
    (void)written; /* a terminal that is gone is no reason to stop */
}

/* A job in the background leaves the terminal to the one in front. */
static bool is_in_front(void)
{
    pid_t front = tcgetpgrp(STDERR_FILENO);
    return front <= 0 || front == getpgrp();
}

static void draw(long seconds)
{
    char count[32] = "", share[16] = "", text[128];
    int percent = line.percent;
    if (line.count > 0)
        snprintf(count, sizeof count, "%d of %d, ", line.number, line.count);
    if (percent > 0)
        snprintf(share, sizeof share, ", %d %%", percent);
    snprintf(text, sizeof text, ERASE "%s%s%s, %ld:%02ld", count, line.stage, share, seconds / 60,
             seconds % 60);
    put(text);
}

static void *keep_drawing(void *context)
{
    (void)context;
    bool is_drawn = false;
    for (bool goes_on = true; goes_on;) {
        struct timespec now;
        clock_gettime(CLOCK_MONOTONIC, &now);
        long seconds = now.tv_sec - line.start.tv_sec - (now.tv_nsec < line.start.tv_nsec);
        if (seconds >= 1 && is_in_front()) {
            draw(seconds);
            is_drawn = true;
        }
        long next = now.tv_nsec + BETWEEN_LINES;
        struct timespec until = {now.tv_sec + next / NANOSECONDS, next % NANOSECONDS};
        goes_on = sem_clockwait(&line.stop, CLOCK_MONOTONIC, &until) != 0;
    }
    if (is_drawn)
        put(ERASE);
    return NULL;
}

void cli_progress_start(hd_settings *settings)
{
    line.on_terminal = isatty(STDERR_FILENO) && sem_init(&line.stop, 0, 0) == 0;
    clock_gettime(CLOCK_MONOTONIC, &line.start);
    if (line.on_terminal)
        hd_settings_set_progress(settings, take_stage, NULL);
}

void cli_progress_show(const char *stage)
{
    line.stage = stage;
    line.percent = 0;
    if (!line.on_terminal || line.is_running)
        return;
    /* Signals stay the main thread's. Without a thread, the run goes on unseen. */
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    line.is_running = pthread_create(&line.thread, NULL, keep_drawing, NULL) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}

void cli_progress_hide(void)
{
    if (!line.is_running)
        return;
    int number = errno;
    line.is_running = false;
    sem_post(&line.stop);
    pthread_join(line.thread, NULL);
    errno = number;
}

const char *cli_progress_writing(const char *path)
{
    /* A pipe may end on the terminal too. */
    struct stat found;
    bool exists = (strcmp(path, "-") == 0 ? fstat(STDOUT_FILENO, &found) : stat(path, &found)) == 0;
    if (exists && !S_ISREG(found.st_mode) && !S_ISDIR(found.st_mode))
        cli_progress_hide();
    else
        cli_progress_show("write");
    return path;
}

void cli_progress_count(int number, int count)
{
    line.number = number;
    line.count = count;
}

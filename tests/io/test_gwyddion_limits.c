/* A stand-in for Gwyddion that never ends is stopped, and leaves nothing behind. */
#include "support/support.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "io/gwyddion/convert.h"

static char folder[] = "/tmp/hilldale-test-XXXXXX";

static int set_up(void **state)
{
    (void)state;
    require(mkdtemp(folder) && chdir(folder) == 0);
    FILE *script = fopen("gwyddion", "w");
    require(script);
    fputs("#!/bin/sh\necho $$ > starting; /bin/mv starting started; exec /bin/sleep 600\n", script);
    require(fclose(script) == 0 && chmod("gwyddion", S_IRWXU) == 0);
    return setenv("PATH", folder, true) || setenv("TMPDIR", "scratch", true);
}

static int tear_down(void **state)
{
    (void)state;
    return remove("gwyddion") || rmdir(folder);
}

static hd_status convert(hd_job *own, unsigned seconds)
{
    require(mkdir("scratch", S_IRWXU) == 0);
    hd_converted converted;
    hd_status status = hd_gwyddion_convert(own, hd_bytes_of("scan", 4), "", seconds, &converted);
    free(converted.data);
    require(rmdir("scratch") == 0); /* so it is empty */
    require(waitpid(-1, NULL, WNOHANG) < 0 && errno == ECHILD);
    return status;
}

static void time_runs_out(void **state)
{
    (void)state;
    assert_fails(convert(job, 1), HD_EFORMAT, "within the limit of 1 s");
    remove("starting");
    remove("started");
}

static int cancel_once_started(void *context, const char *stage, double done)
{
    (void)context, (void)stage, (void)done;
    return access("started", F_OK) == 0;
}

static void the_job_is_cancelled(void **state)
{
    (void)state;
    hd_job own = hd_job_start(1, &test_error);
    hd_job_watch(&own, cancel_once_started, NULL);
    assert_ok(hd_begin_stage(&own, "read", 0));
    assert_fails(hd_job_end(&own, convert(&own, 60)), HD_ECANCELLED, "cancelled");
    char number[32];
    FILE *started = fopen("started", "r");
    require(started && fgets(number, sizeof number, started));
    fclose(started);
    remove("started");
    require(kill((pid_t)strtol(number, NULL, 10), 0) < 0 && errno == ESRCH);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(time_runs_out),
                                       cmocka_unit_test(the_job_is_cancelled)};
    return cmocka_run_group_tests(tests, set_up, tear_down);
}

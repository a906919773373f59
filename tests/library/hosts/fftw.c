/* Usage: fftw FILE overlap|fork|threads
   A host that uses FFTW too. It stands between Hilldale and the planner, to hold a call there. */
#include <dlfcn.h>
#include <fftw3.h>
#include <hilldale.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define REAL(name) (__extension__(__typeof__(&(name))) dlsym(RTLD_NEXT, #name))

static atomic_int within, overlaps, spawned;
static atomic_bool lingers;
static sem_t entered;
static hd_map *map;

/* The pause invites another call in. No outcome with a sound lock depends on its length. */
static void enter(void)
{
    overlaps += within++ > 0;
    sem_post(&entered);
    if (lingers)
        usleep(10000);
}

fftw_plan fftw_plan_dft_1d(int n, fftw_complex *in, fftw_complex *out, int sign, unsigned flags)
{
    enter();
    fftw_plan plan = REAL(fftw_plan_dft_1d)(n, in, out, sign, flags);
    char *steps = fftw_sprint_plan(plan);
    spawned += strstr(steps, "-thr-") != NULL;
    free(steps);
    within--;
    return plan;
}

void fftw_destroy_plan(fftw_plan plan)
{
    enter();
    REAL(fftw_destroy_plan)(plan);
    within--;
}

/* Returns the result as JSON. */
static void *analyse(void *unused)
{
    (void)unused;
    hd_settings *settings = NULL;
    hd_result *result = NULL;
    char *json = NULL;
    if (hd_settings_new(&settings, NULL) || hd_settings_set(settings, "threads", "1", NULL) ||
        hd_settings_set(settings, "parameters", "Sal,Str", NULL) ||
        hd_analyze(map, settings, &result, NULL) || hd_result_to_json(result, &json, NULL))
        _exit(2);
    hd_result_free(result);
    hd_settings_free(settings);
    return json;
}

static void finish(pthread_t thread)
{
    void *json;
    pthread_join(thread, &json);
    hd_free(json);
}

static void overlap(void)
{
    pthread_t threads[4];
    lingers = true;
    for (int i = 0; i < 4; i++)
        pthread_create(&threads[i], NULL, analyse, NULL);
    for (int i = 0; i < 4; i++)
        finish(threads[i]);
    printf("%d overlaps\n", overlaps);
}

static void fork_while_planning(void)
{
    pthread_t thread;
    lingers = true;
    pthread_create(&thread, NULL, analyse, NULL);
    sem_wait(&entered);
    pid_t child = fork();
    if (child == 0) {
        if (within > 0)
            _exit(1);
        lingers = false;
        alarm(60);
        hd_free(analyse(NULL));
        _exit(0);
    }
    int status;
    waitpid(child, &status, 0);
    finish(thread);
    printf("child's status %d\n", status);
}

static void plan_with_threads(void)
{
    char *alone = analyse(NULL);
    fftw_cleanup();
    fftw_init_threads();
    fftw_plan_with_nthreads(3);
    char *beside = analyse(NULL);
    printf("%s result, %d threaded plans", strcmp(alone, beside) ? "another" : "same", spawned);
    static fftw_complex in[4096], out[4096];
    fftw_destroy_plan(fftw_plan_dft_1d(4096, in, out, FFTW_FORWARD, FFTW_ESTIMATE));
    printf(", then %d of the host\n", spawned);
    hd_free(alone);
    hd_free(beside);
}

int main(int argc, char **argv)
{
    if (argc != 3 || sem_init(&entered, 0, 0) || hd_map_read(argv[1], NULL, &map, NULL))
        return 2;
    if (strcmp(argv[2], "overlap") == 0)
        overlap();
    else if (strcmp(argv[2], "fork") == 0)
        fork_while_planning();
    else
        plan_with_threads();
    hd_map_free(map);
    return 0;
}

#include "filter/fft.h"

#include "config.h"

#include <limits.h>
#include <pthread.h>

#include "base/memory.h"

size_t hd_fft_length(size_t n)
{
    for (size_t length = n < 4 ? 4 : (n + 3) / 4 * 4;; length += 4) {
        size_t rest = length;
        for (size_t factor = 2; factor <= 5; factor++)
            while (rest % factor == 0)
                rest /= factor;
        if (rest == 1)
            return length;
    }
}

/* Of FFTW's calls, only those that run a plan are thread-safe. FFTW's own lock does nothing if the
   host links libfftw3_omp, and a fork can leave it locked for ever. */
static pthread_mutex_t planner = PTHREAD_MUTEX_INITIALIZER;

static void lock_planner(void)
{
    pthread_mutex_lock(&planner);
}

static void unlock_planner(void)
{
    pthread_mutex_unlock(&planner);
}

/* A fork waits until none of our calls is within the planner. */
__attribute__((constructor)) static void guard_forks(void)
{
    pthread_atfork(lock_planner, unlock_planner, unlock_planner);
}

/* Where FFTW's own lock works, it keeps the host's plans and ours apart. The first plan makes the
   planner under that lock, as the question for its threads would not. */
static void share_planner_with_host(void)
{
    static bool done;
    if (done)
        return;
    fftw_make_planner_thread_safe();
    fftw_complex point;
    fftw_destroy_plan(fftw_plan_dft_1d(1, &point, &point, FFTW_FORWARD, FFTW_ESTIMATE));
    done = true;
}

/* Sets the threads of the plans to come, and returns the former number. FFTW before 3.3.9 does not
   tell it, so there it stays as the host chose it. */
static int exchange_planner_threads(int threads)
{
#ifdef HAVE_FFTW_PLANNER_NTHREADS
    int former = fftw_planner_nthreads();
    /* Without the first call, the second ends all plans if the host set up the other library. */
    if (former != threads && fftw_init_threads())
        fftw_plan_with_nthreads(threads);
    return former;
#else
    return threads;
#endif
}

/* Measured plans would differ from run to run, and their rounding with them. So would plans for
   the host's number of threads, which would also start threads that nobody has tried. */
static void plan_both_ways(hd_fft *fft, fftw_complex *in, fftw_complex *out)
{
    lock_planner();
    share_planner_with_host();
    int host_threads = exchange_planner_threads(1);
    fft->forward = fftw_plan_dft_1d((int)fft->length, in, out, FFTW_FORWARD, FFTW_ESTIMATE);
    fft->backward = fftw_plan_dft_1d((int)fft->length, in, out, FFTW_BACKWARD, FFTW_ESTIMATE);
    exchange_planner_threads(host_threads);
    unlock_planner();
}

hd_status hd_fft_plan(hd_job *job, size_t length, hd_fft *fft)
{
    *fft = (hd_fft){.length = length};
    fftw_complex *in = length <= INT_MAX ? hd_alloc(2 * length, sizeof *in) : NULL;
    /* FFTW has at most a few tables of this length. */
    if (in && hd_has_spare_memory(4 * length * sizeof *in))
        plan_both_ways(fft, in, in + length);
    free(in);
    if (fft->forward && fft->backward)
        return HD_OK;
    hd_fft_clear(fft);
    return hd_no_memory(job);
}

void hd_fft_clear(hd_fft *fft)
{
    lock_planner();
    if (fft->forward)
        fftw_destroy_plan(fft->forward);
    if (fft->backward)
        fftw_destroy_plan(fft->backward);
    unlock_planner();
    *fft = (hd_fft){0};
}

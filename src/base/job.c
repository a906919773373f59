#include "base/job.h"

#include <omp.h>
#include <stdlib.h>
#include <string.h>

#include "machine/resources.h"

static hd_isa best_isa(void)
{
    hd_isa isa = HD_ISA_PORTABLE;
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx2"))
        isa = HD_ISA_AVX2;
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
        __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq"))
        isa = HD_ISA_AVX512;
#endif
    const char *limit = getenv("HILLDALE_ISA");
    if (limit && strcmp(limit, "portable") == 0)
        return HD_ISA_PORTABLE;
    if (limit && strcmp(limit, "avx2") == 0 && isa > HD_ISA_AVX2)
        return HD_ISA_AVX2;
    return isa;
}

/* OpenMP counts the cores that the process may run on, but knows nothing of a quota. */
static int default_threads(void)
{
    int threads = omp_get_max_threads();
    return getenv("OMP_NUM_THREADS") ? threads : hd_cores_within_quota(threads);
}

hd_job hd_job_start(int threads, hd_error *error)
{
    if (error) {
        error->status = HD_OK;
        error->message[0] = '\0';
    }
    return (hd_job){
        .threads = threads > 0 ? threads : default_threads(), .isa = best_isa(), .error = error};
}

hd_status hd_job_end(hd_job *job, hd_status status)
{
    hd_doubts_clear(&job->doubts);
    hd_notes_clear(&job->steps);
    return status;
}

void hd_set_error(hd_job *job, hd_status status, const char *format, ...)
{
    if (!job->error)
        return;
    /* Formatted aside, because an argument may be the previous message. */
    hd_error error = {.status = status};
    va_list arguments;
    va_start(arguments, format);
    hd_vformat(error.message, sizeof error.message, format, arguments);
    va_end(arguments);
    hd_clean_in_place(error.message);
    *job->error = error;
}

void hd_prefix_error(hd_job *job, const char *subject)
{
    enum { LONGEST = 400 }; /* of a very long path, the end; the cause must still fit */
    size_t length = strlen(subject);
    if (job->error)
        hd_set_error(job, job->error->status, "%s%s: %s", length > LONGEST ? "..." : "",
                     subject + (length > LONGEST ? length - LONGEST : 0), job->error->message);
}

hd_raised_doubt *hd_warn_on(hd_job *job, hd_doubt_code code, unsigned topics, const char *format,
                            ...)
{
    va_list arguments;
    va_start(arguments, format);
    hd_raised_doubt *doubt = hd_doubts_vadd(&job->doubts, code, format, arguments);
    va_end(arguments);
    if (doubt)
        doubt->topics = topics;
    if (topics & HD_ON_SUBJECT && job->subject)
        hd_doubt_bears_on(&job->doubts, doubt, job->subject);
    return doubt;
}

double hd_seconds(void)
{
    return omp_get_wtime();
}

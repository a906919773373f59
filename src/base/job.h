/* The context of one call into the library: its resources, and what it has to tell the caller.
   Only the calling thread writes to it, never a parallel region. */
#ifndef HD_BASE_JOB_H
#define HD_BASE_JOB_H

#include <pthread.h>
#include <stdatomic.h>

#include "base/assert.h"
#include "base/doubts.h"
#include "hilldale.h"

/* Marks an internal function that libhilldale-report calls. It is no part of the API. */
#define HD_SHARED HD_API

typedef enum { HD_ISA_PORTABLE, HD_ISA_AVX2, HD_ISA_AVX512 } hd_isa;

/* See progress.h. */
typedef struct {
    hd_progress *callback;
    void *context;
    pthread_t caller;
    const char *stage;
    double scale; /* of the shares that stages announce, in a call that goes on after them */
    double next_call;
    _Atomic double done;
    atomic_bool cancelled;
} hd_watch;

typedef struct {
    int threads;     /* at least 1; a parallel region asks team.h how many it gets */
    hd_isa isa;      /* the widest vector kernels to use */
    hd_error *error; /* may be NULL */
    hd_doubts doubts;
    const char *subject; /* the key of the parameter that is being evaluated, or NULL */
    hd_notes steps;      /* the processing chain, in order */
    hd_watch *watch;     /* NULL, `own_watch`, or that of the job that this one is within */
    hd_watch own_watch;
} hd_job;

/* With `threads` 0, a job uses all cores within its quota. The environment variable HILLDALE_ISA
   (portable or avx2) lowers `isa` from what the processor offers. */
hd_job hd_job_start(int threads, hd_error *error);

/* A job with the resources of `outer` and notes of its own. */
static inline hd_job hd_job_within(const hd_job *outer)
{
    return (hd_job){
        .threads = outer->threads, .isa = outer->isa, .error = outer->error, .watch = outer->watch};
}

/* Frees the job's notes and returns `status`. */
hd_status hd_job_end(hd_job *job, hd_status status);

/* Explains a failure and yields `status`. A macro, so that analysers see the value. */
#define hd_fail(job, status, ...) (hd_set_error(job, status, __VA_ARGS__), (status))
#define hd_no_memory(job) hd_fail(job, HD_ENOMEM, "out of memory")
void hd_set_error(hd_job *job, hd_status status, const char *format, ...) HD_PRINTF(3, 4);

void hd_prefix_error(hd_job *job, const char *subject);

/* Puts "subject: " before the message of a failure, and passes any status on. */
static inline hd_status hd_blame(hd_job *job, hd_status status, const char *subject)
{
    if (status != HD_OK && subject)
        hd_prefix_error(job, subject);
    return status;
}

/* Raises a doubt on the topics of its code, and returns it as hd_doubts_add() does. */
#define hd_warn(job, code, ...) hd_warn_on(job, code, hd_doubt_kinds[code].topics, __VA_ARGS__)
hd_raised_doubt *hd_warn_on(hd_job *job, hd_doubt_code code, unsigned topics, const char *format,
                            ...) HD_PRINTF(4, 5);

/* Adds a line such as "Form: least-squares plane removed" to the processing chain. A step that is
   applied twice stands twice. */
#define hd_record(job, ...) hd_notes_append(&(job)->steps, __VA_ARGS__)

/* The same for how something was evaluated, such as "Spectrum: Hann window". That changes no
   heights, so it stands once however many parameters share it. */
#define hd_record_method(job, ...) hd_notes_add(&(job)->steps, __VA_ARGS__)

/* Seconds on a steady clock. */
double hd_seconds(void);

#endif

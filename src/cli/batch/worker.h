/* The analysis of one part, in a process of its own: a file that crashes a reader, or corrupts or
   exhausts its memory, can harm no other part. */
#ifndef HD_CLI_BATCH_WORKER_H
#define HD_CLI_BATCH_WORKER_H

#include "cli/batch/options.h"
#include "cli/batch/store.h"

typedef enum {
    WORK_UNFINISHED, /* the process died */
    WORK_ANALYSED,
    WORK_UNCHANGED, /* the part's line still holds */
    WORK_FAILED,    /* for a fault of the file */
    WORK_IN_FLUX,   /* the file changed meanwhile */
    WORK_FATAL      /* for a fault that the next part would meet too */
} work_outcome;

/* In memory that the worker shares with its parent. */
typedef struct {
    work_outcome outcome;
    hd_error error;
    char report[160]; /* within the output folder; empty without one */
} work_answer;

/* Runs in the new process, within `cores` cores' share of the memory. The result goes to standard
   output as JSON. */
void work_on(const run_options *options, const result_store *store, const lot_part *part, int cores,
             work_answer *answer);

#endif

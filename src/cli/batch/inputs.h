/* Finding the files of a run. */
#ifndef HD_CLI_BATCH_INPUTS_H
#define HD_CLI_BATCH_INPUTS_H

#include "cli/batch/support.h"

typedef struct {
    const char *file;        /* as the caller would name it */
    const char *key;         /* part_key() of its folder's real path and its name */
    const char *relative;    /* below the folder that was given, or `file` if it was given itself */
    const struct stat *stat; /* NULL for a folder or a link that cannot be read */
} found_input;

typedef struct {
    const char *match; /* a pattern for the names of files in folders; may be NULL */
    const char *out;   /* the run's output folder */
    void (*visit)(void *context, const found_input *input);
    /* For a folder that could not be searched to its end; errno says why. */
    void (*missed)(void *context, const char *folder);
    void *context;
} input_search;

/* Visits `path` if it is no folder, even if it does not exist. Otherwise visits the files below it,
   except hidden and temporary ones and the outputs of any run. */
void find_inputs(const input_search *search, const char *path);

#endif

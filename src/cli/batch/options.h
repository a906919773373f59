/* The options that batch and watch share. */
#ifndef HD_CLI_BATCH_OPTIONS_H
#define HD_CLI_BATCH_OPTIONS_H

#include "cli/batch/support.h"

#define RUN_SETTINGS                                                                               \
    " recipe input operators network parameters features calibration verdict report timings "      \
    "csv-style "

/* clang-format off */
#define RUN_OPTIONS \
    {"out", "DIR", "the folder for the results; required", CLI_PLAIN}, \
    {"pdf", NULL, "also write a report of each part and of the lot", CLI_PLAIN}, \
    {"match", "PATTERN", "in folders, take only names such as '*.x3p'", CLI_PLAIN}, \
    {"threads", "N", "cores to use; default: all", CLI_PLAIN}, \
    {"memory", "SIZE", "for all analyses together, such as 500M or 8G; default: three quarters " \
     "of what there is", CLI_PLAIN}, \
    {"timeout", "SECONDS", "give up a part after this long; default: 3600", CLI_PLAIN}
/* clang-format on */

typedef struct {
    const char *out, *match;
    bool pdf;
    int cores;
    double memory;  /* bytes */
    double timeout; /* seconds */
    hd_settings *settings;
    char digest[DIGEST_TEXT]; /* of the settings */
} run_options;

/* Also checks the files that the settings name. */
int read_run_options(const cli_call *call, run_options *options);

/* Leaves *seconds alone if the option was not given. */
int read_seconds(const cli_call *call, const char *name, double *seconds);

/* "K/N" with 1 <= K <= N. */
bool parse_shard(const char *text, unsigned long *number, unsigned long *count);

#endif

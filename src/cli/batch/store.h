/* The results of an output folder, and an index of them by part.

   RESULTS_FILE is the only record of what is done. A result is appended after its report is in
   place. Of several lines for a part the last counts, until store_tidy() rewrites the file in order
   and moves the others to SUPERSEDED_FILE. */
#ifndef HD_CLI_BATCH_STORE_H
#define HD_CLI_BATCH_STORE_H

#include "cli/batch/lines.h"

/* What is kept in memory of one line. */
typedef struct {
    off_t offset;
    size_t length; /* 0 if there is no line */
    int status;    /* the exit status that it stands for */
    char sha256[DIGEST_TEXT];
    char *report; /* within the folder; may be NULL */
} part_record;

typedef struct lot_part {
    char *key;  /* its absolute path, percent-encoded */
    char *file; /* as this run names it; NULL if it has not met the part */
    part_record record;
    struct lot_part *next; /* in the queue for a worker */
    int cores;             /* the fewest whose share of the memory may do */
    struct {
        bool watched, busy;
        file_stamp stamp;
        double since, due; /* when the stamp was first seen, and when to analyse */
        bool remarked;
    } watch;
} lot_part;

typedef struct {
    out_folder folder;
    char settings[DIGEST_TEXT];
    line_file results;
    void *index; /* a tsearch() tree of the parts */
    lot_part **parts;
    size_t count;
    part_record *retired; /* lines that are bound for SUPERSEDED_FILE */
    size_t retired_count;
    bool stale;    /* the file holds lines that no longer count */
    bool unsorted; /* or is out of order */
} result_store;

/* Opens a folder for results whose settings have this digest; any others are superseded.
   Close it after a failure too. */
int store_open(result_store *store, const char *path, const char *settings);
void store_close(result_store *store);

/* The part with this key, which is added if it is new. */
lot_part *store_part(result_store *store, const char *key);

/* Appends a line that has a member "batch", unless it is its part's line already. */
int store_add(result_store *store, const json_t *line);

/* Takes a part out of the lot. */
void store_retire(result_store *store, lot_part *part);

/* Retires the parts whose files no longer exist, and returns their number. */
size_t store_retire_gone(result_store *store, bool only_errors);

int store_tidy(result_store *store);

/* The first of 2, 1, 3 and 0 that a part has which this run has met. */
int store_status(const result_store *store);

bool store_has_report(const result_store *store, const lot_part *part);

/* The report that a line names, if it lies in REPORTS_FOLDER; else NULL. */
const char *line_report(const json_t *line);

/* The key of a part at an absolute path. The caller frees it. */
char *part_key(const char *path);

#endif

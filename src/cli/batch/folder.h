/* An output folder: its names, its lock, and the files in it that are replaced whole. */
#ifndef HD_CLI_BATCH_FOLDER_H
#define HD_CLI_BATCH_FOLDER_H

#include "cli/batch/support.h"

#define LOCK_FILE ".hilldale-lock"
#define RESULTS_FILE "results.jsonl"
#define RUN_FILE "run.json"
#define RUN_SCHEMA "hilldale.run/1"
#define RESULT_SCHEMA "hilldale.result/1"
#define ERROR_SCHEMA "hilldale.error/1"
#define REPORTS_FOLDER "reports"
#define SUPERSEDED_FILE "superseded.jsonl"
#define SUPERSEDED_FOLDER "superseded"

typedef struct {
    const char *path;
    int fd, lock;
} out_folder;

/* Each function that returns an int gives CLI_DONE, or prints a message and gives CLI_BAD. */

/* Creates the folder and locks it against other runs, until the process ends in whatever way.
   Refuses a folder in which another file has the name of an output. Close it after a failure too.
 */
int folder_open(out_folder *folder, const char *path);
void folder_close(out_folder *folder);

/* Refuses a line or a RUN_FILE of a later version; any other content passes, and so does NULL. */
int check_version(const char *path, const json_t *document);

/* Whether a run writes a file or folder of this name. */
bool is_output_name(const char *name);

/* fail_on() for a name in the folder. */
int folder_fail(const out_folder *folder, const char *name, const char *action);

/* A new file that is to take the place of `name`, with its owner and mode; -1 on failure. */
int folder_create(const out_folder *folder, const char *temporary, const char *name);

/* The same under the one name for drafts. */
int folder_draft(const out_folder *folder, const char *name);

/* Makes the names in a subfolder, or in ".", outlast a power cut. folder_mark() does so too. */
int folder_sync(const out_folder *folder, const char *name);

/* If it was `written`, puts the draft in place as `name`; otherwise reports errno and removes it.
   Closes `draft`, which may be -1. */
int folder_commit(const out_folder *folder, int draft, bool written, const char *name);

/* Says in RUN_FILE which shard this is ("2/8" or NULL), and whether all its parts are in. */
int folder_mark(const out_folder *folder, const char *shard, bool complete);

/* Writes the lot's table, Q-DAS file and statistics from RESULTS_FILE, and its report if `pdf`.
   A report starts threads, after which the process must not fork. */
int folder_publish(const out_folder *folder, const hd_settings *settings, bool pdf, bool summary);

#endif

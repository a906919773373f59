/* A file of lines that grows, and holds only whole lines whenever its writer is killed.

   SIGKILL can end a write() between two pages. So a line goes to a hidden twin first, which then
   stands in under the file's name while the file itself is written. The file gets its name back,
   for those who follow it. Where names cannot be exchanged (NFS, SMB) or the twin finds no space,
   lines are simply appended. */
#ifndef HD_CLI_BATCH_LINES_H
#define HD_CLI_BATCH_LINES_H

#include "cli/batch/folder.h"

typedef struct {
    const out_folder *folder;
    const char *name;
    int fd, twin; /* -1 while closed */
    off_t size;
    bool twin_failed;
    char twin_name[64];
} line_file;

/* These return false and set errno on failure. */

/* Creates the file if need be, and cuts off a torn last line. Close it after a failure too. */
bool lines_open(line_file *file, const out_folder *folder, const char *name);

/* `text` ends with a newline. A failure leaves the file as it was. */
bool lines_append(line_file *file, const char *text, size_t size);

/* Puts the lines so far beyond the reach of a power cut. */
bool lines_sync(const line_file *file);

/* Frees the twin's space on the disk; the next line makes it again. */
void lines_drop_twin(line_file *file);
void lines_close(line_file *file);

#endif

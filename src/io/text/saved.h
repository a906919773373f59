/* Lists, JSON and the like as editors and shells save them: in UTF-8 or UTF-16, with or without a
   byte-order mark, or in Windows-1252. */
#ifndef HD_IO_TEXT_SAVED_H
#define HD_IO_TEXT_SAVED_H

#include "base/job.h"
#include "hilldale-command.h"
#include "io/span.h"

/* Appends the text without its mark. UTF-16 becomes UTF-8, and other bytes stay as they are. */
void hd_append_decoded(hd_text *text, const void *bytes, size_t size);

/* Visits each line that is not blank, until a visit fails. "-" is standard input. Only a file in
   UTF-16 is held in memory whole. The message of a failure does not name the file. */
hd_status hd_visit_lines(hd_job *job, const char *path, hd_line_visitor *visit, void *context);

#endif

/* One line on standard error that says what a long run is doing. It is drawn only on a terminal,
   and only once the run has lasted a second. Only the main thread calls these. */
#ifndef HD_CLI_PROGRESS_H
#define HD_CLI_PROGRESS_H

#include "hilldale.h"

/* Starts the clock, and lets the library name its stages in calls that take these settings. */
void cli_progress_start(hd_settings *settings);

/* Allows the line. `stage` is a static word for what follows, until the library names another. */
void cli_progress_show(const char *stage);

/* Erases the line until it is allowed again. Whatever prints or forks must call this first. */
void cli_progress_hide(void);

/* Before an output is written: shows the line, or hides it if `path` may be the terminal. Returns
   `path`. */
const char *cli_progress_writing(const char *path);

/* Puts "2 of 5" before the stage; nothing if `count` is 0. */
void cli_progress_count(int number, int count);

#endif

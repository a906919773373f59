/* What the command needs of the table of settings, beyond hd_list(), and of the machine. This is no
   part of the API: it is not installed, and its functions are tied to this very version of the
   library. */
#ifndef HD_HILLDALE_COMMAND_H
#define HD_HILLDALE_COMMAND_H

#include <stdbool.h>

#include "hilldale.h"

/* As in base/job.h, which the command does not see. */
#define HD_SHARED HD_API

enum {
    HD_SETTING_REPEATS = 1 << 0, /* each value adds to the earlier ones */
    HD_SETTING_SWITCH = 1 << 1,  /* "yes" or "no"; on the command line, its name alone means yes */
    HD_SETTING_UNRECORDED = 1 << 2, /* has no bearing on any output, so record and digest omit it */
    HD_SETTING_PATH = 1 << 3,       /* may name a file, which a recipe counts from its own folder */
    HD_SETTING_LOADS = 1 << 4,      /* may name a file of other settings, which is read at once */
    HD_SETTING_REPORT_CHECKS = 1 << 5, /* only hd_report_check() knows the names that it takes */
    HD_SETTING_NAMES_FILE = HD_SETTING_PATH | HD_SETTING_LOADS
};

/* Those of the setting's row. */
HD_SHARED unsigned hd_setting_flags(const char *name);

/* A setting as it was typed. In a list of them, a NULL name is the end. */
typedef struct {
    const char *name, *value;
} hd_typed;

/* The last value that was typed for a setting, or NULL. */
HD_SHARED const char *hd_typed_value(const hd_typed *typed, const char *name);

/* How a command is about to use the settings. */
typedef struct {
    const hd_typed *typed;
    bool omits_report;         /* it could write a PDF, and was not asked to */
    bool only_reports;         /* it makes no result of a part, so a PDF alone shows "meta" */
    bool only_typed_operators; /* it does not apply the operators' defaults */
    bool is_workpiece;         /* it judges several measurements of one part together */
} hd_usage;

/* Calls `warn` for each reason why a typed setting can have no effect. That is no error, since a
   script may always pass it, but whoever typed it expects something of it.
   `why` ends the sentence "--SETTING has no effect". */
HD_SHARED void hd_find_idle_settings(const hd_usage *usage,
                                     void (*warn)(const char *setting, const char *why));

/* The machine's cores and memory, or less if a container, a service or a job is confined. */
HD_SHARED int hd_usable_cores(void);
HD_SHARED double hd_usable_bytes(void);

/* Starts the threads of a new worker process now, and lets each run on any of those cores. */
HD_SHARED void hd_start_worker_threads(int threads);

#endif

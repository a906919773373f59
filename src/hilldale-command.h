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
    HD_SETTING_UNRECORDED = 1 << 2, /* has no bearing on any result, so record and digest omit it */
    HD_SETTING_PATH = 1 << 3,       /* may name a file, which a recipe counts from its own folder */
    HD_SETTING_LOADS = 1 << 4,      /* may name a file of other settings, which is read at once */
    HD_SETTING_REPORT_CHECKS = 1 << 5, /* only hd_report_check() knows the names that it takes */
    HD_SETTING_NAMES_FILE = HD_SETTING_PATH | HD_SETTING_LOADS
};

/* Those of the setting's row. */
HD_SHARED unsigned hd_setting_flags(const char *name);

/* The index-th value of a setting, or its default; NULL after the last. `name` must be that of a
   setting. */
HD_SHARED const char *hd_settings_value(const hd_settings *settings, const char *name,
                                        size_t index);

/* An option's single number as a setting would read it: in ASCII, with a decimal point. The caller
   frees *plain. HD_EINVAL explains a comma that may separate thousands. */
HD_SHARED hd_status hd_plain_number(const char *typed, char **plain, hd_error *error);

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

/* `line` is UTF-8 and has no line end. A NUL follows it. Lines count from 1. */
typedef hd_status hd_line_visitor(void *context, const char *line, size_t size, size_t number);

/* Visits the lines of a file in any common encoding, except blank ones, until a visit fails. */
HD_SHARED hd_status hd_read_saved_lines(const char *path, hd_line_visitor *visit, void *context,
                                        hd_error *error);

/* Calls `add` with the path that each entry of a list means, whether or not it exists. */
HD_SHARED hd_status hd_read_path_list(const char *list,
                                      void (*add)(void *context, const char *path), void *context,
                                      hd_error *error);

/* The machine's cores and memory, or less if a container, a service or a job is confined. */
HD_SHARED int hd_usable_cores(void);
HD_SHARED double hd_usable_bytes(void);

/* Starts the threads of a new worker process now, and lets each run on any of those cores. */
HD_SHARED void hd_start_worker_threads(int threads);

#endif

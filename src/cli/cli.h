/* The command line. Each command has a file of its own, and computes through the public API only.
 */
#ifndef HD_CLI_H
#define HD_CLI_H

#include <stdbool.h>

#include "base/kind.h"
#include "cli/progress.h"
#include "hilldale-command.h"

enum { CLI_DONE = 0, CLI_OUT_OF_TOLERANCE = 1, CLI_BAD = 2, CLI_UNDECIDED = 3 };
enum { CLI_MAX_OPTIONS = 24 };

#define CLI_PLAIN HD_KIND_UNKNOWN /* no output */
#define CLI_PICTURE HD_KIND_PNG   /* or whichever picture its extension names */

/* An option of one command, as opposed to a setting of the library. */
typedef struct {
    const char *name;
    const char *value; /* such as "FILE"; NULL for a switch */
    const char *help;
    /* An output's path is checked against the inputs, the other outputs and what is there. */
    hd_kind writes;
} cli_option;

/* What a command does with its settings, which decides whether one can have no effect. */
typedef enum {
    CLI_APPLIES,
    CLI_JUDGES_WORKPIECE,     /* several operands are measurements of one part */
    CLI_ONLY_TYPED_OPERATORS, /* the operators' defaults do not apply */
    CLI_ONLY_REPORTS,         /* it makes no result of a part */
    CLI_STORES                /* for later calls, so none is without effect */
} cli_use;

typedef struct cli_command cli_command;

/* A parsed command line. */
typedef struct {
    const cli_command *command;
    char **operands;
    int operand_count;
    const char *options[CLI_MAX_OPTIONS]; /* in the command's order; NULL where not given */
    hd_settings *settings;
    hd_typed *typed;
} cli_call;

struct cli_command {
    const char *name;
    const char *operands; /* for the usage line */
    int least_operands, most_operands;
    const char *summary;
    /* The groups of settings that it takes, or single settings, with a space round each. */
    const char *settings;
    cli_use use;
    cli_option options[CLI_MAX_OPTIONS];
    int (*run)(const cli_call *call);
    void (*more_help)(void); /* may be NULL */
};

extern const cli_command cli_analyze, cli_network, cli_curve, cli_batch, cli_watch, cli_merge,
    cli_info, cli_convert, cli_formats, cli_parameters, cli_calibrate, cli_synth, cli_verify,
    cli_plot, cli_recipe;

/* The value of one of the command's options, "" for a switch, or NULL if it was not given. */
const char *cli_option_value(const cli_call *call, const char *name);

/* The last value that was typed for a setting, or NULL. */
const char *cli_setting_value(const cli_call *call, const char *name);

/* Whether an output goes to standard output, which must then hold nothing else. */
bool cli_writes_standard_output(const cli_call *call);

/* The exit status that goes with a verdict. */
int cli_verdict_status(hd_verdict verdict);

/* Each prints a message and returns CLI_BAD. */
int cli_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));
int cli_report(const hd_error *error);

/* A remark on standard error that is no failure. */
#define cli_warn(...) ((void)cli_fail("warning: " __VA_ARGS__))

/* Fails if an output of this kind must not go to `path`. Other trouble is left to the writing. */
int cli_check_output(const char *path, hd_kind kind);

/* What follows the last dot, or "". */
const char *cli_extension(const char *path);

bool cli_is_standard_output(const char *path);

/* Whether both paths name one regular file, which need not exist yet. */
bool cli_same_file(const char *a, const char *b);

/* Whether `list`, written as the settings of a command are, has the setting or its group. */
bool cli_lists_setting(const char *list, const hd_entry *setting);

int cli_run(const cli_command *command, int argc, char **argv);
void cli_help(const cli_command *command);

/* Prints `text` wrapped, as the second column after `name`. */
void cli_print_row(const char *name, const char *text);

#endif

/* "Did you mean ...?" */
#ifndef HD_CLI_SUGGEST_H
#define HD_CLI_SUGGEST_H

#include "base/guess.h"
#include "cli/cli.h"

/* The end of a message, returned by value so that it can be an argument. */
typedef struct {
    char text[160];
} cli_hint;

/* "; did you mean 'x'?", or `otherwise` if no name is likely. */
cli_hint cli_hint_or(const hd_guess *guess, const char *otherwise);

/* Whether a setting would take a value by itself. A layout is read too. */
hd_status cli_try_setting(const char *name, const char *value, hd_error *error);

/* The hint for a value that a setting refused; empty if none like it would be accepted. */
cli_hint cli_value_hint(const hd_entry *setting, const char *value);

#define CLI_FORMAT_OPTION                                                                          \
    {                                                                                              \
        "format", "NAME",                                                                          \
            "the format of OUT, if its extension does not say. Takes x3p, sdf, sur, gsf or csv",   \
            CLI_PLAIN                                                                              \
    }

/* Fails early if `format`, or without one the extension of `path`, is a misspelt format, or if
   a map of that format must not go to `path`. */
int cli_check_format(const char *format, const char *path);

/* What people mean by an option's name that they know from elsewhere. */
typedef struct {
    const char *words, *option;
    const char *caution; /* against an option that looks alike and does harm; may be NULL */
} cli_synonym;

/* NULL for most names. */
const cli_synonym *cli_synonym_of(const char *name);

#endif

#include "cli/suggest.h"

#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "hilldale-report.h"

static cli_hint did_you_mean(const char *name)
{
    cli_hint hint;
    snprintf(hint.text, sizeof hint.text, "; did you mean '%s'?", name);
    return hint;
}

cli_hint cli_hint_or(const hd_guess *guess, const char *otherwise)
{
    if (guess->likely)
        return did_you_mean(guess->likely);
    cli_hint hint;
    snprintf(hint.text, sizeof hint.text, "%s", otherwise);
    return hint;
}

const cli_synonym *cli_synonym_of(const char *name)
{
    static const cli_synonym synonyms[] = {
        {" cutoff cut-off lc lambda-c lambdac λc nic high-pass highpass ", "l-filter", NULL},
        {" ls lambda-s lambdas λs nis low-pass lowpass ", "s-filter", NULL},
        {" level leveling levelling plane tilt detrend flatten f-operator ", "form", NULL},
        {" tolerance tol spec ", "limit", NULL},
        {" step pitch pixel-size dx dy ", "spacing", NULL},
        {" roi region ", "crop", NULL},
        {" wolf wolfprune ", "prune", NULL},
        {" outliers ", "despike", NULL},
        {" jobs cores j ", "threads", NULL},
        {" delimiter separator sep decimal decimal-comma semicolon ", "csv-style", NULL},
        {" unit units ", "units",
         "--z-unit is not for showing values: it rescales the heights that a file stores"},
    };
    char spaced[64];
    snprintf(spaced, sizeof spaced, " %s ", name);
    for (size_t i = 0; i < sizeof synonyms / sizeof *synonyms; i++)
        if (strcasestr(synonyms[i].words, spaced))
            return &synonyms[i];
    return NULL;
}

hd_status cli_try_setting(const char *name, const char *value, hd_error *error)
{
    hd_settings *trial = NULL;
    hd_status status = hd_settings_new(&trial, error);
    if (status == HD_OK)
        status = hd_settings_set(trial, name, value, error);
    if (status == HD_OK && (hd_setting_flags(name) & HD_SETTING_REPORT_CHECKS))
        status = hd_report_check(trial, error);
    hd_settings_free(trial);
    return status;
}

/* Each word of the setting's description is tried in place of what stands before any colon. */
cli_hint cli_value_hint(const hd_entry *setting, const char *value)
{
    cli_hint hint = {""};
    /* Such a value is read when it is set, and the library suggests its names. */
    if (hd_setting_flags(setting->name) & HD_SETTING_LOADS)
        return hint;
    char head[48], word[48], mended[64];
    const char *tail = value + strcspn(value, ":");
    snprintf(head, sizeof head, "%.*s", (int)(tail - value), value);
    size_t least_distance = SIZE_MAX;
    const char *words = setting->values ? setting->values : "yes no";
    for (const char *at = words; *at; at += strspn(at, " ,:")) {
        int length = (int)strcspn(at, " ,:");
        snprintf(word, sizeof word, "%.*s", length, at);
        at += length;
        /* A word that starts with a digit is an example, and no guess at the user's number. */
        if (!isalpha((unsigned char)*word))
            continue;
        hd_guess guess = {.word = head};
        hd_guess_consider(&guess, word);
        if (!guess.likely || guess.likely_distance >= least_distance)
            continue;
        bool fits = snprintf(mended, sizeof mended, "%s%s", word, tail) < (int)sizeof mended;
        if (fits && cli_try_setting(setting->name, mended, NULL) == HD_OK) {
            least_distance = guess.likely_distance;
            hint = did_you_mean(mended);
        }
    }
    return hint;
}

int cli_check_format(const char *format, const char *path)
{
    if (!format && strcmp(path, "-") == 0)
        return cli_fail("standard output needs --format, such as --format gsf");
    hd_guess guess = {.word = format ? format : cli_extension(path)};
    hd_entry known;
    for (size_t i = 0; hd_list(HD_FORMATS, i, &known); i++) {
        if (strcasecmp(guess.word, known.name) == 0 ||
            (known.fallback && strcasecmp(guess.word, known.fallback) == 0))
            return known.fallback ? cli_check_output(path, hd_kind_of_extension(known.fallback))
                                  : CLI_DONE;
        if (known.fallback)
            hd_guess_consider(&guess, known.fallback);
    }
    if (!guess.likely)
        return CLI_DONE;
    return cli_fail("%s: cannot write \"%s\"%s", path, guess.word, cli_hint_or(&guess, "").text);
}

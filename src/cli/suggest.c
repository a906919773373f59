#include "cli/suggest.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "hilldale-report.h"

static const double LEAST_LIKENESS = 0.6;

/* The letters that two words share in order, in any case. */
static size_t common_letters(const char *a, const char *b)
{
    size_t row[64] = {0}, length = strnlen(b, 63);
    for (; *a; a++) {
        for (size_t j = 1, diagonal = 0; j <= length; j++) {
            size_t above = row[j];
            bool same = tolower((unsigned char)*a) == tolower((unsigned char)b[j - 1]);
            row[j] = same ? diagonal + 1 : above > row[j - 1] ? above : row[j - 1];
            diagonal = above;
        }
    }
    return row[length];
}

static unsigned letter_sum(const char *word)
{
    unsigned sum = 0;
    for (; *word; word++)
        sum += (unsigned char)*word;
    return sum;
}

/* From 0 to about 1. The start of a name is always likely, and swapped letters break a tie. */
static double likeness(const char *word, const char *name)
{
    size_t length = strlen(word);
    double shared = 2 * (double)common_letters(word, name) / (double)(length + strlen(name));
    if (length >= 3 && strncasecmp(word, name, length) == 0)
        return LEAST_LIKENESS + (1 - LEAST_LIKENESS) * shared;
    return shared + (letter_sum(word) == letter_sum(name) ? 1e-3 : 0);
}

void cli_consider(cli_guess *guess, const char *candidate)
{
    double score = likeness(guess->word, candidate);
    if (score > LEAST_LIKENESS && score > guess->likeness) {
        guess->likeness = score;
        snprintf(guess->best, sizeof guess->best, "%s", candidate);
    }
}

cli_hint cli_hint_or(const cli_guess *guess, const char *otherwise)
{
    cli_hint hint;
    if (*guess->best)
        snprintf(hint.text, sizeof hint.text, "; did you mean '%s'?", guess->best);
    else
        snprintf(hint.text, sizeof hint.text, "%s", otherwise);
    return hint;
}

hd_status cli_try_setting(const char *name, const char *value, hd_error *error)
{
    hd_settings *trial = NULL;
    hd_status status = hd_settings_new(&trial, error);
    if (status == HD_OK)
        status = hd_settings_set(trial, name, value, error);
    if (status == HD_OK && strcmp(name, "layout") == 0)
        status = hd_report_check(trial, error);
    hd_settings_free(trial);
    return status;
}

/* Each word of the setting's description is tried in place of what stands before any colon. */
cli_hint cli_value_hint(const hd_entry *setting, const char *value)
{
    char head[48], word[48], mended[64];
    const char *tail = value + strcspn(value, ":");
    snprintf(head, sizeof head, "%.*s", (int)(tail - value), value);
    cli_guess guess = {.word = head};
    /* A recipe is read when it is set, and the library suggests its names. */
    const char *words = strcmp(setting->name, "recipe") == 0 ? "" : setting->values;
    for (const char *at = words ? words : "yes no"; *at; at += strspn(at, " ,:")) {
        int length = (int)strcspn(at, " ,:");
        snprintf(word, sizeof word, "%.*s", length, at);
        at += length;
        bool fits = snprintf(mended, sizeof mended, "%s%s", word, tail) < (int)sizeof mended;
        cli_guess better = guess;
        cli_consider(&better, word);
        /* A word that starts with a digit is an example, and no guess at the user's number. */
        if (fits && isalpha((unsigned char)*word) && better.likeness > guess.likeness &&
            cli_try_setting(setting->name, mended, NULL) == HD_OK) {
            guess.likeness = better.likeness;
            memcpy(guess.best, mended, sizeof guess.best);
        }
    }
    return cli_hint_or(&guess, "");
}

int cli_check_format(const char *format, const char *path)
{
    if (!format && strcmp(path, "-") == 0)
        return cli_fail("standard output needs --format, such as --format gsf");
    const char *dot = strrchr(path, '.');
    cli_guess guess = {.word = format ? format : dot ? dot + 1 : ""};
    hd_entry known;
    for (size_t i = 0; hd_list(HD_FORMATS, i, &known); i++) {
        if (strcasecmp(guess.word, known.name) == 0 ||
            (known.fallback && strcasecmp(guess.word, known.fallback) == 0))
            return CLI_DONE;
        if (known.fallback)
            cli_consider(&guess, known.fallback);
    }
    if (!*guess.best)
        return CLI_DONE;
    return cli_fail("%s: cannot write \"%s\"%s", path, guess.word, cli_hint_or(&guess, "").text);
}

#include "texture/arguments.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"

typedef struct {
    const char *names; /* of the parameters, with a space round each */
    const char *defaults;
    hd_argument items[HD_MAX_ARGUMENTS]; /* NaN marks a level */
} signature;

static const signature signatures[] = {
    {" Sal Str Ral Pal Wal ", "0.2", {{"s", HD_UNIT_ONE, 0}}},
    {" Smr Rmr Pmr Wmr ", "0um,mean", {{"c", HD_UNIT_LENGTH, 0}, {"from", HD_UNIT_PERCENT, NAN}}},
    {" Smc Rcm Pcm Wcm Vm Vv Vmp ", "10%", {{"p", HD_UNIT_PERCENT, 0}}},
    {" Sxp ", "2.5%,50%", {{"p", HD_UNIT_PERCENT, 0}, {"q", HD_UNIT_PERCENT, 0}}},
    {" Sdc Rdc Pdc Wdc ", "10%,90%", {{"p", HD_UNIT_PERCENT, 0}, {"q", HD_UNIT_PERCENT, 0}}},
    {" Vmc Vvc ", "10%,80%", {{"p", HD_UNIT_PERCENT, 0}, {"q", HD_UNIT_PERCENT, 0}}},
    {" Vvv ", "80%", {{"p", HD_UNIT_PERCENT, 0}}},
};

static const signature *signature_of(const char *name)
{
    char word[32];
    hd_format(word, sizeof word, " %s ", name);
    for (size_t i = 0; i < HD_COUNT(signatures); i++)
        if (strstr(signatures[i].names, word))
            return &signatures[i];
    return NULL;
}

const char *hd_default_arguments(const char *name)
{
    const signature *found = name ? signature_of(name) : NULL;
    return found ? found->defaults : NULL;
}

/* Returns NULL, or what it takes. */
static const char *parse_argument(const char *text, hd_argument *argument)
{
    double *number = &argument->number;
    const char *rest;
    if (argument->unit == HD_UNIT_LENGTH)
        return hd_parse_length(text, number) ||
                       (hd_parse_number(text, number, NULL) && *number == 0)
                   ? NULL
                   : "a height such as -0.5um";
    if (argument->unit == HD_UNIT_ONE)
        return hd_parse_number(text, number, NULL) && *number >= 0 && *number < 1
                   ? NULL
                   : "a number from 0 to below 1";
    bool is_level = isnan(*number);
    if (is_level && hd_same_word(text, "mean"))
        return NULL;
    if (hd_parse_number(text, number, &rest) && strcmp(rest, "%") == 0 && *number >= 0 &&
        *number <= 100)
        return NULL;
    return is_level ? "mean, or a material ratio from 0% to 100%"
                    : "a material ratio from 0% to 100%";
}

static char *trimmed(char *text)
{
    text += strspn(text, " ");
    for (size_t end = strlen(text); end > 0 && text[end - 1] == ' '; end--)
        text[end - 1] = '\0';
    return text;
}

static hd_status parse_list(hd_job *job, const char *name, char *list, hd_arguments *arguments)
{
    static const char *const most[] = {"no arguments", "one argument", "at most two arguments"};
    arguments->given = 0;
    for (char *next; list; list = next) {
        if (arguments->given == arguments->count)
            return hd_fail(job, HD_EINVAL, "%s takes %s", name, most[arguments->count]);
        if ((next = strchr(list, ',')))
            *next++ = '\0';
        hd_argument *argument = &arguments->items[arguments->given++];
        const char *text = trimmed(list), *takes = parse_argument(text, argument);
        if (takes)
            return hd_fail(job, HD_EINVAL, "%s of %s is %s, not '%.100s'", argument->name, name,
                           takes, text);
        argument->number += 0.0; /* no negative zero */
    }
    const hd_argument *items = arguments->items;
    if (arguments->count == 2 && items[0].unit == items[1].unit &&
        items[0].number >= items[1].number)
        return hd_fail(job, HD_EINVAL, "%s needs p below q, but they are %s and %s", name,
                       hd_argument_text(&items[0]).text, hd_argument_text(&items[1]).text);
    return HD_OK;
}

hd_status hd_arguments_parse(hd_job *job, const char *name, char *list, hd_arguments *arguments)
{
    const signature *found = signature_of(name);
    *arguments = (hd_arguments){0};
    hd_status status = HD_OK;
    if (found) {
        char defaults[32];
        hd_format(defaults, sizeof defaults, "%s", found->defaults);
        memcpy(arguments->items, found->items, sizeof arguments->items);
        arguments->count = found->items[1].name ? 2 : 1;
        status = parse_list(job, name, defaults, arguments);
    }
    return status == HD_OK ? parse_list(job, name, list, arguments) : status;
}

hd_short_text hd_argument_text(const hd_argument *argument)
{
    hd_short_text shown = {"mean"};
    if (argument->unit == HD_UNIT_LENGTH) {
        /* Micrometres throughout, so that a key reads as it does on a drawing. */
        hd_format(shown.text, sizeof shown.text, "%.15gum", argument->number * 1e6);
    } else if (!isnan(argument->number)) {
        hd_format(shown.text, sizeof shown.text, "%.15g%s", argument->number,
                  hd_unit_of(argument->unit)->shown);
    }
    return shown;
}

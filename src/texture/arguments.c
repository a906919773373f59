#include "texture/arguments.h"

#include <math.h>
#include <string.h>

#include "base/assert.h"
#include "base/text.h"
#include "base/tolerance.h"
#include "geometry/region_text.h"

static bool parse_height(const char *text, double *metres)
{
    if (hd_parse_length(text, metres))
        return true;
    /* Zero needs no unit. */
    return hd_parse_number(text, metres, NULL) && *metres == 0;
}

static bool parse_fraction(const char *text, double *fraction)
{
    return hd_parse_number(text, fraction, NULL) && *fraction >= 0 && *fraction < 1;
}

static bool parse_ratio(const char *text, double *percent)
{
    const char *unit;
    if (!hd_parse_number(text, percent, &unit) || strcmp(unit, "%") != 0)
        return false;
    return *percent >= 0 && *percent <= 100;
}

static bool parse_direction(const char *text, double *degrees)
{
    return (hd_parse_number(text, degrees, NULL) ||
            hd_parse_quantity(text, HD_UNIT_DEGREE, degrees)) &&
           fabs(*degrees) <= 360;
}

/* Returns NULL, or what it takes. */
static const char *parse_argument(const char *text, hd_argument *argument)
{
    double *number = &argument->number;
    if (argument->is_region)
        return hd_parse_region(text, &argument->region) ? NULL : HD_REGION_SPELLINGS;
    if (argument->unit == HD_UNIT_LENGTH)
        return parse_height(text, number) ? NULL : "a height such as -0.5um";
    if (argument->unit == HD_UNIT_ONE)
        return parse_fraction(text, number) ? NULL : "a number from 0 to below 1";
    if (argument->unit == HD_UNIT_DEGREE)
        return parse_direction(text, number) ? NULL : "an angle such as 90deg";
    HD_ASSERT(argument->unit == HD_UNIT_PERCENT);
    bool is_level = isnan(*number);
    if (!is_level)
        return parse_ratio(text, number) ? NULL : "a material ratio from 0% to 100%";
    if (hd_same_word(text, "mean") || parse_ratio(text, number))
        return NULL;
    return "mean, or a material ratio from 0% to 100%";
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
        hd_argument *argument = &arguments->items[arguments->given++];
        next = argument->is_region ? hd_region_end(list) : strchr(list, ',');
        if (next)
            *next++ = '\0';
        const char *text = trimmed(list), *takes = parse_argument(text, argument);
        if (takes)
            return hd_fail(job, HD_EINVAL, "%s of %s is %s, not '%.100s'", argument->name, name,
                           takes, text);
        argument->number += 0.0; /* no negative zero */
    }
    const hd_argument *items = arguments->items;
    if (arguments->count == 2 && items[0].unit == HD_UNIT_PERCENT &&
        items[1].unit == HD_UNIT_PERCENT && items[0].number >= items[1].number)
        return hd_fail(job, HD_EINVAL, "%s needs p below q, but they are %s and %s", name,
                       hd_argument_text(&items[0]).text, hd_argument_text(&items[1]).text);
    return HD_OK;
}

static hd_status parse_all_or_none(hd_job *job, const char *name, char *list,
                                   hd_arguments *arguments)
{
    hd_status status = parse_list(job, name, list, arguments);
    if (status == HD_OK && arguments->given > 0 && arguments->given < arguments->count)
        return hd_fail(job, HD_EINVAL, "%s takes %zu arguments or none", name, arguments->count);
    arguments->count = arguments->given;
    return status;
}

hd_status hd_arguments_parse(hd_job *job, const char *name, const hd_signature *signature,
                             char *list, hd_arguments *arguments)
{
    *arguments = (hd_arguments){0};
    hd_status status = HD_OK;
    if (signature) {
        memcpy(arguments->items, signature->items, sizeof arguments->items);
        while (arguments->count < HD_MAX_ARGUMENTS && signature->items[arguments->count].name)
            arguments->count++;
        if (!signature->defaults)
            return parse_all_or_none(job, name, list, arguments);
        char defaults[32];
        hd_format(defaults, sizeof defaults, "%s", signature->defaults);
        status = parse_list(job, name, defaults, arguments);
        HD_ASSERT(status == HD_OK && arguments->given == arguments->count);
    }
    return status == HD_OK ? parse_list(job, name, list, arguments) : status;
}

hd_argument_words hd_argument_text(const hd_argument *argument)
{
    hd_argument_words shown = {"mean"};
    if (argument->is_region) {
        hd_spell_region(&argument->region, shown.text, sizeof shown.text);
    } else if (argument->unit == HD_UNIT_DEGREE) {
        hd_format(shown.text, sizeof shown.text, "%.15gdeg", argument->number);
    } else if (argument->unit == HD_UNIT_LENGTH) {
        /* Micrometres throughout, so that a key reads as it does on a drawing. */
        hd_format(shown.text, sizeof shown.text, "%.15gum", argument->number * 1e6);
    } else if (!isnan(argument->number)) {
        hd_format(shown.text, sizeof shown.text, "%.15g%s", argument->number,
                  hd_unit_of(argument->unit)->shown);
    }
    return shown;
}

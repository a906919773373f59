#include "settings/spelling.h"

#include <string.h>

#include "base/memory.h"
#include "hilldale-command.h"
#include "io/characters.h"

#define DIGITS "0123456789"

/* Each is a range of characters in UTF-8 that differ in their last byte only. */
static const struct {
    const char *first, *last, *plain;
} kin[] = {
    {"\u00A0", "\u00A0", " "}, /* no-break space */
    {"\u2000", "\u200A", " "}, /* spaces of fixed widths */
    {"\u202F", "\u202F", " "}, /* narrow no-break space */
    {"\u3000", "\u3000", " "}, /* ideographic space */
    {"\u200B", "\u200F", ""},  /* without width */
    {"\u2060", "\u2060", ""},  /* word joiner */
    {"\uFEFF", "\uFEFF", ""},  /* byte-order mark */
    {"\u2010", "\u2013", "-"}, /* hyphens and the en dash */
    {"\u2212", "\u2212", "-"}, /* minus sign */
    {"≦", "≦", "<="},          {"≧", "≧", ">="},   {"⩽", "⩽", "<="},   {"⩾", "⩾", ">="},
    {"㎚", "㎚", "nm"},        {"㎛", "㎛", "um"}, {"㎜", "㎜", "mm"}, {"º", "º", "°"},
};

static bool is_between(const char *text, const char *first, const char *last)
{
    return strncmp(text, first, strlen(first)) >= 0 && strncmp(text, last, strlen(last)) <= 0;
}

/* Appends what stands for the first character, and returns the number of bytes that it took. */
static size_t append_plain(hd_text *plain, const char *text)
{
    for (size_t i = 0; i < HD_COUNT(kin); i++) {
        if (is_between(text, kin[i].first, kin[i].last)) {
            hd_text_append(plain, kin[i].plain, strlen(kin[i].plain));
            return strlen(kin[i].first);
        }
    }
    /* The wide forms of East Asian keyboards, U+FF01 to U+FF5E, have the order of ASCII. */
    if (is_between(text, "\uFF01", "\uFF5E")) {
        char ascii = (char)(' ' + ((text[1] & 1) << 6 | (text[2] & 0x3F)));
        hd_text_append(plain, &ascii, 1);
        return strlen("\uFF01");
    }
    hd_text_append(plain, text, 1);
    return 1;
}

char *hd_plain_spelling(const char *text)
{
    char *clean = hd_clean_text(text, strlen(text));
    hd_text plain = {.failed = !clean};
    for (const char *at = clean; at && *at;)
        at += append_plain(&plain, at);
    free(clean);
    clean = plain.failed ? NULL : hd_clean_text(plain.data ? plain.data : "", plain.size);
    free(plain.data);
    return clean;
}

bool hd_has_comma_in_number(const char *text)
{
    for (const char *comma = text; (comma = strchr(comma, ',')); comma++)
        if (comma > text && hd_is_digit(comma[-1]) && hd_is_digit(comma[1]))
            return true;
    return false;
}

/* `number` is `length` digits, commas and points, with a digit at either end. */
static hd_status point_number(hd_job *job, char *number, size_t length)
{
    enum { GROUP = 3 };
    char *comma = memchr(number, ',', length);
    if (!comma)
        return HD_OK;
    size_t whole = strspn(number, DIGITS), decimals = strspn(comma + 1, DIGITS);
    if (whole + 1 + decimals != length)
        return hd_fail(
            job, HD_EINVAL,
            "the comma in %.*s is unclear; write one number, with a decimal point and no "
            "separator of thousands",
            length < 60 ? (int)length : 60, number);
    if (whole <= GROUP && *number != '0' && decimals == GROUP)
        return hd_fail(
            job, HD_EINVAL,
            "the comma in %.*s may mark decimals or thousands; write %.*s.%.3s or %.*s%.3s",
            (int)length, number, (int)whole, number, comma + 1, (int)whole, number, comma + 1);
    *comma = '.';
    return HD_OK;
}

hd_status hd_point_decimals(hd_job *job, char *text)
{
    hd_status status = HD_OK;
    for (size_t length; *text && status == HD_OK; text += length) {
        length = *text == '(' ? strcspn(text, ")") : 1;
        if (!hd_is_digit(*text))
            continue;
        length = strspn(text, DIGITS ",.");
        while (!hd_is_digit(text[length - 1]))
            length--;
        status = point_number(job, text, length);
    }
    return status;
}

hd_status hd_plain_number(const char *typed, char **plain, hd_error *error)
{
    hd_job job = hd_job_start(1, error);
    char *text = hd_plain_spelling(typed);
    hd_status status = text ? hd_point_decimals(&job, text) : hd_no_memory(&job);
    if (status == HD_OK)
        *plain = text;
    else
        free(text);
    return hd_job_end(&job, status);
}

#include "base/number.h"

#include <locale.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static locale_t the_c_locale;

static void make_c_locale(void)
{
    the_c_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
}

static locale_t c_locale(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, make_c_locale);
    return the_c_locale;
}

int hd_vformat(char *buffer, size_t size, const char *format, va_list arguments)
{
    locale_t host = uselocale(c_locale());
    int length = vsnprintf(buffer, size, format, arguments);
    uselocale(host);
    return length;
}

int hd_format(char *buffer, size_t size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int length = hd_vformat(buffer, size, format, arguments);
    va_end(arguments);
    return length;
}

double hd_strtod(const char *text, const char **end)
{
    char *stop;
    double value = strtod_l(text, &stop, c_locale());
    if (end)
        *end = stop;
    return value;
}

bool hd_parse_number(const char *text, double *value, const char **rest)
{
    const char *end;
    text += strspn(text, " \t");
    double number = hd_strtod(text, &end);
    bool decimal = (size_t)(end - text) <= strspn(text, "0123456789+-.eE");
    if (end == text || !decimal || !isfinite(number))
        return false;
    end += strspn(end, " \t");
    if (rest)
        *rest = end;
    else if (*end)
        return false;
    *value = number;
    return true;
}

bool hd_parse_count(const char *text, size_t least, size_t most, size_t *value)
{
    size_t digits = strspn(text, "0123456789");
    if (digits == 0 || digits > 18 || text[digits])
        return false;
    unsigned long long number = strtoull(text, NULL, 10);
    if (number < least || number > most)
        return false;
    *value = (size_t)number;
    return true;
}

hd_short_text hd_exact(double value)
{
    hd_short_text shown;
    for (int digits = 15; digits <= 17; digits++) {
        hd_format(shown.text, sizeof shown.text, "%.*g", digits, value);
        if (hd_strtod(shown.text, NULL) == value)
            break;
    }
    return shown;
}

hd_short_text hd_rounded(double value, int digits)
{
    hd_short_text shown = {"0"};
    if (value == 0)
        return shown;
    /* The exponent after rounding: 9.9996 has the decimals of 10. */
    hd_format(shown.text, sizeof shown.text, "%.*e", digits - 1, value);
    const char *e = strchr(shown.text, 'e');
    long exponent = e ? strtol(e + 1, NULL, 10) : 0;
    if (e && exponent >= -5 && exponent < 9) {
        int decimals = exponent < digits ? digits - 1 - (int)exponent : 0;
        hd_format(shown.text, sizeof shown.text, "%.*f", decimals, value);
    }
    return shown;
}

/* Numbers as text, always with a decimal point, whatever the host's locale. */
#ifndef HD_BASE_NUMBER_H
#define HD_BASE_NUMBER_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#define HD_PRINTF(string, first) __attribute__((format(printf, string, first)))

/* snprintf() and strtod() in the C locale. */
int hd_format(char *buffer, size_t size, const char *format, ...) HD_PRINTF(3, 4);
int hd_vformat(char *buffer, size_t size, const char *format, va_list arguments) HD_PRINTF(3, 0);
double hd_strtod(const char *text, const char **end);

/* A finite decimal number at the start of `text`. With `rest` NULL, nothing else may follow;
   otherwise *rest is what follows, after any spaces. */
bool hd_parse_number(const char *text, double *value, const char **rest);

/* All of `text` as a whole number from `least` to `most`. */
bool hd_parse_count(const char *text, size_t least, size_t most, size_t *value);

/* Short text returned by value, so that it can be an argument: hd_exact(x).text. */
typedef struct {
    char text[48];
} hd_short_text;

/* The shortest of 15, 16 or 17 digits that reads back as `value`. */
hd_short_text hd_exact(double value);

/* `value` for people, to `digits` significant digits; no exponent unless it is far from 1. */
hd_short_text hd_rounded(double value, int digits);

#endif

#include "io/text/heading.h"

#include <string.h>

#include "base/units.h"

hd_stated_unit hd_unit_in(const char *text)
{
    static const char wrapping[] = " \t\"'()[]<>,;|";
    text += strspn(text, wrapping);
    /* "in mm" is millimetres, but "in" alone is inches. */
    if (strncmp(text, "in ", strlen("in ")) == 0) {
        const char *rest = text + strlen("in ");
        if (rest[strspn(rest, wrapping)] != '\0')
            text = rest;
    }
    size_t size = strlen(text);
    while (size > 0 && strchr(wrapping, text[size - 1]))
        size--;
    hd_stated_unit unit = {0};
    if (size == 1 && *text == '-')
        return unit;
    memcpy(unit.symbol, text, size < sizeof unit.symbol ? size : sizeof unit.symbol - 1);
    unit.metres = hd_length_unit(unit.symbol);
    return unit;
}

static bool is_word_character(char c)
{
    char lower = hd_lower_case(c);
    return hd_is_digit(c) || (lower >= 'a' && lower <= 'z') || !hd_is_ascii(c);
}

/* Moves a last word that is a unit of length, and an "in" before it, out of the name. After a
   number, as in "z 10 nm", it may be a factor or a size, and is no unit of the heading. */
static void take_last_word(hd_heading *heading)
{
    char *space = strrchr(heading->words, ' ');
    if (!space || hd_is_digit(space[-1]) || hd_length_unit(space + 1) == 0 ||
        strcmp(space, " in") == 0)
        return;
    heading->unit = hd_unit_in(space + 1);
    *space = '\0';
}

hd_heading hd_split_heading(const char *text)
{
    hd_heading heading = {0};
    size_t size = 0;
    for (; *text && size + 2 < sizeof heading.words; text++) {
        if (*text == '(' || *text == '[') {
            char inside[sizeof heading.unit.symbol] = "";
            size_t length = strcspn(text + 1, ")]");
            memcpy(inside, text + 1, length < sizeof inside ? length : sizeof inside - 1);
            if (heading.unit.metres == 0)
                heading.unit = hd_unit_in(inside + strspn(inside, "-"));
            text += length;
        } else if (is_word_character(*text)) {
            heading.words[size++] = hd_lower_case(*text);
            if (!is_word_character(text[1]))
                heading.words[size++] = ' ';
        }
    }
    if (size > 0)
        heading.words[size - 1] = '\0'; /* the space after the last word */
    if (!*heading.unit.symbol)
        take_last_word(&heading);
    char *last = strrchr(heading.words, ' ');
    if (last && strcmp(last, " in") == 0)
        *last = '\0';
    return heading;
}

static const char *next_word(const char *word, size_t size)
{
    return word[size] == ' ' ? word + size + 1 : word + size;
}

bool hd_is_listed(const char *word, size_t size, const char *list)
{
    while (*list) {
        size_t length = strcspn(list, " ");
        if (length == size && memcmp(list, word, size) == 0)
            return true;
        list = next_word(list, length);
    }
    return false;
}

static bool has_word(const hd_heading *heading, const char *list, bool listed)
{
    for (const char *word = heading->words; *word;) {
        size_t size = strcspn(word, " ");
        if (hd_is_listed(word, size, list) == listed)
            return true;
        word = next_word(word, size);
    }
    return false;
}

bool hd_mentions(const hd_heading *heading, const char *list)
{
    return has_word(heading, list, true);
}

bool hd_mentions_only(const hd_heading *heading, const char *list)
{
    return !has_word(heading, list, false);
}

#include "base/guess.h"

#include <stdbool.h>
#include <string.h>

/* The cost of each slip. */
enum { SWAPPED = 20, DOUBLED = 20, DROPPED = 30, ADDED = 35, WRONG = 50 };

/* A name is likely if the cost for each letter of both words is below this. It admits one wrong
   letter in three, but not two in five. */
enum { LIKELY_COST_PER_LETTER = 10 };

enum { SHORTEST_ABBREVIATION = 3, LONGEST_WORD = 63 };

typedef struct {
    char letters[LONGEST_WORD + 1];
    size_t length;
} lower_case;

/* In any locale. */
static lower_case lower_case_of(const char *text)
{
    lower_case word = {.length = strnlen(text, LONGEST_WORD)};
    for (size_t i = 0; i < word.length; i++) {
        bool is_upper = text[i] >= 'A' && text[i] <= 'Z';
        word.letters[i] = (char)(is_upper ? text[i] - 'A' + 'a' : text[i]);
    }
    return word;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* The edit distance with swaps of neighbours. cost[i][j] is that between the first i letters of
   the word and the first j of the name. */
static size_t cost_of_slips(const lower_case *word, const lower_case *name)
{
    const char *typed = word->letters, *meant = name->letters;
    unsigned short cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (size_t j = 0; j <= name->length; j++)
        cost[0][j] = (unsigned short)(DROPPED * j);
    for (size_t i = 1; i <= word->length; i++) {
        bool is_doubled = i > 1 && typed[i - 1] == typed[i - 2];
        size_t surplus = is_doubled ? DOUBLED : ADDED;
        cost[i][0] = (unsigned short)(cost[i - 1][0] + surplus);
        for (size_t j = 1; j <= name->length; j++) {
            size_t best = cost[i - 1][j - 1] + (typed[i - 1] == meant[j - 1] ? 0 : WRONG);
            best = least(best, cost[i - 1][j] + surplus);
            best = least(best, cost[i][j - 1] + DROPPED);
            if (i > 1 && j > 1 && typed[i - 1] == meant[j - 2] && typed[i - 2] == meant[j - 1])
                best = least(best, cost[i - 2][j - 2] + SWAPPED);
            cost[i][j] = (unsigned short)best;
        }
    }
    return cost[word->length][name->length];
}

/* Whether the word starts the name, or a part of it after a hyphen. */
static bool abbreviates(const lower_case *word, const lower_case *name)
{
    if (word->length < SHORTEST_ABBREVIATION)
        return false;
    for (size_t at = 0; at + word->length <= name->length; at++) {
        bool starts_part = at == 0 || name->letters[at - 1] == '-';
        if (starts_part && memcmp(name->letters + at, word->letters, word->length) == 0)
            return true;
    }
    return false;
}

size_t hd_word_distance(const char *word, const char *name)
{
    lower_case typed = lower_case_of(word), meant = lower_case_of(name);
    size_t distance = cost_of_slips(&typed, &meant);
    /* The shorter of two names goes first, and either goes before one with a wrong letter. */
    if (abbreviates(&typed, &meant))
        return least(distance, least(DROPPED + meant.length - typed.length, WRONG - 1));
    /* As "output" for "out". It goes after any name that one slip explains. */
    if (abbreviates(&meant, &typed) && 2 * meant.length >= typed.length)
        return least(distance, WRONG + typed.length - meant.length);
    return distance;
}

void hd_guess_consider(hd_guess *guess, const char *name)
{
    size_t distance = hd_word_distance(guess->word, name);
    if (!guess->nearest || distance < guess->nearest_distance) {
        guess->nearest = name;
        guess->nearest_distance = distance;
    }
    size_t letters = strnlen(guess->word, LONGEST_WORD) + strnlen(name, LONGEST_WORD);
    bool is_likely = distance < LIKELY_COST_PER_LETTER * letters;
    if (is_likely && (!guess->likely || distance < guess->likely_distance)) {
        guess->likely = name;
        guess->likely_distance = distance;
    }
}

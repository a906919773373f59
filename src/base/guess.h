/* "Did you mean ...?": the name that is most like a word that was typed. The command links this
   too, so it uses nothing else of ours. */
#ifndef HD_BASE_GUESS_H
#define HD_BASE_GUESS_H

#include <stddef.h>

/* The least cost of the slips that turn `name` into `word`. Common slips cost less than others, and
   so does stopping early or late. Letter case is ignored; otherwise only equal words have distance
   0. */
size_t hd_word_distance(const char *word, const char *name);

/* Starts as {.word = what was typed}. It borrows the names; of equal ones, it keeps the first. */
typedef struct {
    const char *word;
    const char *nearest; /* NULL until a name was considered */
    const char *likely;  /* the nearest of those that are near enough to suggest, or NULL */
    size_t nearest_distance, likely_distance;
} hd_guess;

void hd_guess_consider(hd_guess *guess, const char *name);

#endif

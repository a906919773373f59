/* Doubts as people read them: each sentence once, and those that block first. */
#ifndef HD_EXPORT_DOUBTS_H
#define HD_EXPORT_DOUBTS_H

#include "base/file.h"
#include "verdict/verdict.h"

enum { HD_MOST_KEYS_SHOWN = 8 };

typedef struct {
    const char *first[HD_MOST_KEYS_SHOWN];
    size_t count; /* of all, shown or not */
} hd_shown_keys;

/* It refers to the list that it was taken from. */
typedef struct {
    const char *code, *text, *remedy;
    hd_shown_keys blocked;  /* the parameters whose limits it leaves undecided */
    hd_shown_keys affected; /* all that it bears on, those included */
} hd_shown_doubt;

/* Sets `shown`, or returns false after the last. Only keys that have one of `limits` count as
   blocked; NULL stands for a limit on every key. */
HD_SHARED bool hd_doubt_shown(const hd_doubts *doubts, const hd_judgements *limits, size_t index,
                              hd_shown_doubt *shown);

/* Whether "all parameters" should stand for these keys. */
static inline bool hd_keys_are_all(const hd_shown_keys *keys, size_t parameter_count)
{
    return keys->count == parameter_count && parameter_count > 3;
}

/* A heading and each doubt with its code, parameters and remedy; nothing if there is none. */
void hd_doubts_text(hd_output *out, const hd_doubts *doubts, const hd_judgements *limits,
                    size_t parameter_count);

#endif

/* The fixed words of reports and figures. reports/labels.xml has them in English, and the build
   turns it into the table here; a layout may replace any. */
#ifndef HD_REPORT_DRAW_WORDING_H
#define HD_REPORT_DRAW_WORDING_H

#include "settings/display.h"

typedef enum {
#define HD_LABEL(id, name, text) HD_SAY_##id,
#include "report_labels.h"
#undef HD_LABEL
    HD_PHRASES
} hd_phrase;

typedef struct {
    char *name, *text;
} hd_translation;

typedef struct {
    hd_translation *items;
    size_t count, capacity;
} hd_translations;

/* Starts as {0}, which is English. */
typedef struct {
    char language[16]; /* a tag such as "ja", or empty */
    hd_units units;
    char *phrases[HD_PHRASES];
    hd_translations terms;     /* definitions of parameters, and titles of their families */
    hd_translations sentences; /* each is named by its English format; see translate.h */
    bool has_decimal_comma;
    bool is_model_made; /* a translation that Hilldale supplies */
} hd_wording;

/* `name` is a label's, a parameter's or a family's. A later text replaces an earlier one. */
hd_status hd_wording_set(hd_job *job, hd_wording *wording, const char *name, const char *text);
hd_status hd_wording_add_sentence(hd_job *job, hd_wording *wording, const char *english,
                                  const char *text);
void hd_wording_clear(hd_wording *wording);

/* In both, `wording` may be NULL. A phrase has {1}, {2} and so on where values go. */
const char *hd_phrase_text(const hd_wording *wording, hd_phrase phrase);

/* The label whose name is `prefix` and then `name`; HD_PHRASES if there is none. */
hd_phrase hd_phrase_called(const char *prefix, const char *name);

/* The text for a family, or for a parameter's key with any arguments; else `english`. */
const char *hd_term_text(const hd_wording *wording, const char *name, const char *english);

/* Keeps in *nearest, which starts as NULL, whichever of it and `candidate` is more like `word`. */
void hd_keep_nearest(const char *word, const char *candidate, const char **nearest);

#endif

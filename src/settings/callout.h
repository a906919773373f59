/* A requirement as a drawing writes it, such as "U 0,008-0,8/Ra3max 3,2" or "S-L 0,008-2,5/Sq 0,7".
   The setting "callout" holds one or several, with semicolons between them. */
#ifndef HD_SETTINGS_CALLOUT_H
#define HD_SETTINGS_CALLOUT_H

#include "settings/limit.h"

enum { HD_MAX_CALLOUTS = 64 };

/* What the text states; whatever it leaves open is 0 or NULL. */
typedef struct {
    hd_limit limit;      /* its key is the callout as typed */
    char parameter[128]; /* the key of the term that it limits */
    /* The transmission band in metres. For waviness, the short end is λc and the long one λf. */
    double short_cutoff, long_cutoff;
    bool is_s_f;             /* an S-F surface: it has no L-filter but its stated form filter */
    const char *filter_type; /* of the long end, as --l-filter-type takes it */
    size_t sampling_lengths;
    int setting_class;
    const char *process; /* what it says of machining, for people */
    bool states_lay;
    double value_for_table; /* chooses the cut-off if there is no band */

    /* What some standards read differently, or not at all. */
    bool is_bare_whole_number, says_ry, ends_in_max, is_of_iso_21920;
} hd_callout;

static inline bool hd_callout_is_areal(const hd_callout *callout)
{
    return *callout->parameter == 'S' || *callout->parameter == 'V';
}

/* An areal callout without a band leaves the filters to the settings. */
static inline bool hd_callout_leaves_filters(const hd_callout *callout)
{
    return hd_callout_is_areal(callout) && callout->short_cutoff + callout->long_cutoff == 0;
}

/* One callout without semicolons, as clean text. Its limit is the same under every standard. */
hd_status hd_callout_parse(hd_job *job, const char *text, hd_callout *callout);

/* The callout that *list starts with. Moves *list to the next one, or sets it to NULL. */
hd_status hd_callout_take(hd_job *job, const char **list, hd_callout *callout);

#endif

/* What an analysis was asked, so that a report can leave out what does not bear on it.

   A parameter is named if the user listed it or set a limit on it. The question is about those.
   Only where none is named is it about the default set. */
#ifndef HD_FIGURES_QUESTION_H
#define HD_FIGURES_QUESTION_H

#include "pipeline/result.h"

enum {
    HD_ABOUT_HEIGHTS = 1 << 0,
    HD_ABOUT_MATERIAL = 1 << 1,
    HD_ABOUT_SLOPES = 1 << 2,
    HD_ABOUT_WAVES = 1 << 3,
    HD_ABOUT_HILLS = 1 << 4,
    HD_ABOUT_DALES = 1 << 5,
    HD_ABOUT_PASSES = 1 << 6,
    HD_ABOUT_STEP = 1 << 20, /* these three are in the order of hd_mark_kind */
    HD_ABOUT_GROOVE = 1 << 21,
    HD_ABOUT_HATCH = 1 << 22,
    HD_ABOUT_IMPERFECTIONS = 1 << 16,
    /* These describe the analysis itself, and count as named. */
    HD_ABOUT_LIMITS = 1 << 7,
    HD_ABOUT_MAP = 1 << 8,
    HD_ABOUT_PROFILE = 1 << 9,
    HD_ABOUT_WAVINESS = 1 << 10 /* a cut-off parts it from the roughness of a profile */
};

typedef struct {
    unsigned asked, named; /* HD_ABOUT_...; the first includes the second */
    bool names_any;        /* parameter */
} hd_question;

HD_SHARED hd_question hd_question_of(const hd_result *result);
HD_SHARED bool hd_is_named(const hd_result *result, const char *key);

/* The standard that defines the parameters, such as "ISO 25178-2". */
HD_SHARED const char *hd_standard_title(const hd_settings *settings, bool is_profile);

#endif

/* How a profile is taken and divided, and which curves a result keeps. */
#ifndef HD_TEXTURE_OPTIONS_H
#define HD_TEXTURE_OPTIONS_H

#include <stddef.h>

#include "map/map.h"
#include "texture/standard.h"

enum { HD_USUAL_PROFILES = 12, HD_MAX_PROFILES = 1000 };

typedef struct hd_line_set hd_line_set; /* see lines/lines.h */

/* A straight cut through a map, or several parallel ones. */
typedef struct {
    enum {
        HD_NO_SECTION,
        HD_SECTION_ROW,
        HD_SECTION_COLUMN,
        HD_SECTION_LINE,
        HD_SECTION_ROWS,
        HD_SECTION_COLUMNS,
        HD_SECTION_ACROSS
    } kind;
    size_t index;          /* of the row from the top, or the column from the left; from 0 */
    double from[2], to[2]; /* x and y of a line's ends, in metres */
    size_t count;          /* of parallel lines; 0 for the other kinds */
    const hd_line_set
        *laid; /* NULL, or those of an earlier analysis, which are to be taken again */
} hd_section;

/* What a hill or a dale must exceed to be part of an element. */
typedef struct {
    bool is_set;          /* otherwise the standard's rule holds */
    double height, width; /* in percent of Rz or its parts, and of a section */
} hd_discrimination;

/* No setting, but what the pipeline works out for a profile before it is filtered. */
typedef struct {
    hd_stated_profile stated;  /* with what a crop or a section leaves of its travels */
    bool is_taken_as_filtered; /* the instrument's L-filter stands for ours */
    double taken_cutoff;       /* that filter's, as stated or asked for; 0 if it is unknown */
    bool keeps_ends;           /* no run-in is dropped for a standard's sake */
    bool is_cutoff_open;       /* it is left to the table of an older standard */
    bool is_of_callout;        /* a drawing set the band and the lengths, and not the user */
    double other_cutoff;       /* one that might as well have been chosen, or 0 */
} hd_profile_plan;

typedef struct {
    hd_section section;
    hd_standard standard;
    int setting_class; /* 1 to 5 of ISO 21920-3; 0 for none */
    size_t sections;   /* 0 leaves their number to the profile */
    unsigned curves;   /* bit k asks for hd_curve_kind k */
    hd_discrimination element_rule;
    hd_profile_plan plan;
} hd_texture_options;

#endif

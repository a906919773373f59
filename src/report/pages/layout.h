/* A layout: the blocks, paper, logo and labels of reports. docs/reports.md has the format. */
#ifndef HD_REPORT_PAGES_LAYOUT_H
#define HD_REPORT_PAGES_LAYOUT_H

#include "report/pages/flow.h"

typedef struct hd_report hd_report;
typedef struct hd_block hd_block;

/* Runs more than once, and must add the same each time. */
typedef void hd_block_adder(hd_flow *flow, const hd_report *report, const hd_block *block);

/* An element that a layout may list. Tables of them end with a NULL name. */
typedef struct {
    const char *name;
    hd_block_adder *add;
    const char *required, *optional; /* attributes, parted by spaces; NULL for none */
    unsigned needs;                  /* of the figure data */
} hd_block_kind;

extern const hd_block_kind hd_part_blocks[], hd_lot_blocks[];

struct hd_block {
    hd_block_adder *add;
    const hd_part_figure *figures[2]; /* the second may be NULL */
    double height;                    /* 0 for the figure's own */
    unsigned needs;                   /* of the figure data, its figures included */
    bool fills;                       /* takes what the blocks up to the next page break leave */
    bool yields;                      /* fills, but is left out if that saves a page */
    bool only_toleranced, asked_first, brief;
    bool ends_first_page;        /* a page break that does nothing on any later one */
    unsigned if_asked, if_named; /* HD_ABOUT_...; of each that is not 0, one must hold */
    size_t most;                 /* rows; 0 if not stated */
    char *heading, *text;
};

typedef struct {
    hd_block *items;
    size_t count, capacity;
} hd_blocks;

typedef enum { HD_PART_REPORT, HD_LOT_REPORT, HD_LISTED_REPORTS } hd_report_kind;

typedef struct {
    char *name; /* as it was set */
    char sha256[65];
    hd_paper paper;
    hd_wording wording;
    cairo_surface_t *logo; /* may be NULL */
    hd_blocks blocks[HD_LISTED_REPORTS];
    const char *blocks_from; /* the supplied layout that gives the lists it lacks; may be NULL */
} hd_layout;

/* By the settings "layout", "logo", "units" and "language". Clear the layout after a failure too.
 */
hd_status hd_layout_read(hd_job *job, const hd_settings *settings, hd_layout *layout);
void hd_layout_clear(hd_layout *layout);

#endif

/* Pages, filled from the top with headings, text, tables and figures. */
#ifndef HD_REPORT_PAGES_FLOW_H
#define HD_REPORT_PAGES_FLOW_H

#include "report/draw/type.h"
#include "report/figures/figures.h"

typedef struct {
    double width, height;
} hd_paper;

#define HD_A4 ((hd_paper){595.276, 841.89})
#define HD_LETTER ((hd_paper){612, 792})

typedef struct hd_flow hd_flow;

typedef struct {
    hd_paper paper;
    const char *name; /* at the foot of every page */
    /* Runs twice, at first to count the pages, and must add the same both times. */
    void (*compose)(hd_flow *flow, const void *subject);
    const void *subject;
    const hd_wording *wording; /* may be NULL */
    /* The report's identifier. Without one, it is made from `fingerprint` and the time of issue. */
    const char *identifier, *fingerprint;
} hd_pages;

struct hd_flow {
    hd_canvas *canvas;
    const hd_pages *document;
    hd_rect body; /* the page within its margins */
    double y;     /* where the next item starts */
    int page, pages;
    const char *identifier;
    double reserved;     /* of this page, for what follows; figures shrink to leave it */
    const char *remark;  /* the last of this section */
    const char *heading; /* of the present section */
    bool heading_waits;  /* it is drawn with the first item, so it never ends a page */
};

hd_status hd_pages_write(hd_job *job, const hd_pages *document, const char *path);

/* Starts a section, unless it is the present one. The heading is repeated where it continues, and
   must last as long. NULL or "" ends a section. */
void hd_flow_section(hd_flow *flow, const char *heading);

/* Reserves the body's width at the given height, on a new page if need be. */
hd_rect hd_flow_take(hd_flow *flow, double height);

/* The height that this page has left, below any heading that waits. */
double hd_flow_height_left(const hd_flow *flow);

/* A copy on an endless page, for use while measuring: what is added to it moves its `y`. */
hd_flow hd_flow_endless(const hd_flow *flow);

/* Starts a new page, unless this one is empty. */
void hd_flow_turn(hd_flow *flow);

/* Starts a new page unless this one has `height` left. */
void hd_flow_keep(hd_flow *flow, double height);

void hd_flow_text(hd_flow *flow, hd_font font, const char *text);

/* Adds text, unless it was the last remark of this section. It must last as long. */
void hd_flow_remark(hd_flow *flow, const char *text);

enum { HD_MAX_COLUMNS = 10 };

typedef struct {
    double width; /* with the gap after it; those with 0 share what the others leave */
    hd_align align;
    hd_font font;
    const char *title; /* if the first column has one, titles head the table on every page */
} hd_column;

typedef struct {
    hd_column columns[HD_MAX_COLUMNS];
    size_t count;
    bool ruled;
    int titled_page; /* starts as 0 */
} hd_flow_table;

/* Adds a row with a text for each column. Cells wrap; only a very long row is split over pages.
   Returns the middle of its first line, on the page where the row ends if that is another. */
double hd_flow_row(hd_flow *flow, hd_flow_table *table, const char *const *cells);

/* Where a column of the table starts. */
double hd_flow_column_x(const hd_flow *flow, const hd_flow_table *table, size_t column);

/* A figure shrinks by up to a quarter, if that keeps it on this page. */
void hd_flow_figure(hd_flow *flow, double most_height, hd_figure *figure, const void *subject);

#endif

/* Pages, filled from the top with headings, text, tables and figures. */
#ifndef HD_REPORT_FLOW_H
#define HD_REPORT_FLOW_H

#include "report/figures.h"
#include "report/type.h"

typedef struct {
    double width, height;
} hd_paper;

#define HD_A4 ((hd_paper){595.276, 841.89})

typedef struct hd_flow hd_flow;

typedef struct {
    hd_paper paper;
    const char *name; /* at the foot of every page */
    /* Runs twice, at first to count the pages, and must add the same both times. */
    void (*compose)(hd_flow *flow, const void *subject);
    const void *subject;
} hd_document;

struct hd_flow {
    hd_canvas *canvas;
    const hd_document *document;
    hd_rect body; /* the page within its margins */
    double y;     /* where the next item starts */
    int page, pages;
    const char *heading; /* of the present section */
    bool heading_waits;  /* it is drawn with the first item, so it never ends a page */
};

hd_status hd_document_write(hd_job *job, const hd_document *document, const char *path);

/* Starts a section. The heading is repeated where it continues, and must last as long. */
void hd_flow_section(hd_flow *flow, const char *heading);

/* Reserves the body's width at the given height, on a new page if need be. */
hd_rect hd_flow_take(hd_flow *flow, double height);

/* Starts a new page unless this one has `height` left. */
void hd_flow_keep(hd_flow *flow, double height);

void hd_flow_text(hd_flow *flow, hd_font font, const char *text);

enum { HD_MAX_COLUMNS = 8 };

typedef struct {
    double width; /* with the gap after it; 0 takes what the others leave */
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

/* Adds a row with a text for each column. Cells wrap; only a very long row is split over pages. */
void hd_flow_row(hd_flow *flow, hd_flow_table *table, const char *const *cells);

/* Adds one figure for each subject, side by side. */
void hd_flow_figures(hd_flow *flow, double most_height, hd_figure *figure,
                     const void *const *subjects, size_t count);

#endif

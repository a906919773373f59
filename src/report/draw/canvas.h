/* A PDF, SVG or PNG being drawn. Lengths are points (1/72 inch), and y runs down.
   The first failure is remembered, so a caller draws freely and checks hd_canvas_close(). */
#ifndef HD_REPORT_DRAW_CANVAS_H
#define HD_REPORT_DRAW_CANVAS_H

#include <pango/pangocairo.h>

#include "base/file.h"
#include "report/draw/colour.h"
#include "report/draw/wording.h"

/* Pango ends the process when memory runs out. This holds its fonts and threads, and a page. */
#define HD_DRAWING_MEMORY ((size_t)256 << 20)

typedef struct {
    double x, y, width, height;
} hd_rect;

typedef enum { HD_PDF, HD_SVG, HD_PNG } hd_medium;

enum { HD_PNG_PIXELS_PER_POINT = 3 };

#define HD_FONT_FAMILIES "Noto Sans,DejaVu Sans,sans-serif"

/* Stays where it is while it is open. */
typedef struct {
    hd_job *job;
    hd_medium medium;
    hd_output output;
    cairo_t *cairo;
    PangoContext *pango;
    const hd_wording *wording; /* NULL for English */
    GStringChunk *texts;       /* see say.h */
    GHashTable *translated;    /* see translate.c */
    char date[24];             /* ISO 8601 in UTC: now, or SOURCE_DATE_EPOCH */
    int measuring;             /* above 0, nothing is drawn, and figures skip their costly parts */
    bool failed;               /* for lack of memory; whoever draws may set it */
} hd_canvas;

/* By the extension: .pdf, .svg or .png. */
hd_status hd_medium_of(hd_job *job, const char *path, hd_medium *medium);

/* After a failure there is nothing to close. */
hd_status hd_canvas_open(hd_job *job, const char *path, hd_medium medium, double width,
                         double height, hd_canvas *canvas);

/* Puts the file in place if `status` is HD_OK and all went well. Returns the first failure. */
hd_status hd_canvas_close(hd_canvas *canvas, hd_status status);

/* False once memory is short or the job is cancelled: then nothing more should be drawn. */
bool hd_canvas_goes_on(hd_canvas *canvas);

/* A canvas without a file, which only measures. */
void hd_canvas_open_measuring(hd_job *job, hd_canvas *canvas);
void hd_canvas_close_measuring(hd_canvas *canvas);

/* The wording, which may be NULL, must outlast the canvas. */
void hd_canvas_speak(hd_canvas *canvas, const hd_wording *wording);

/* An entry in the list of contents of a PDF viewer. */
void hd_canvas_bookmark(hd_canvas *canvas, const char *title, int page, double y);

/* The title that a PDF viewer shows. */
void hd_canvas_title(hd_canvas *canvas, const char *title);

/* Between these two, drawing leaves no mark, so it serves to find sizes. They nest. */
void hd_measuring_begin(hd_canvas *canvas);
void hd_measuring_end(hd_canvas *canvas);

typedef struct {
    hd_colour colour;
    double width;
    bool dashed;
} hd_pen;

void hd_use_colour(hd_canvas *canvas, hd_colour colour);
void hd_use_pen(hd_canvas *canvas, hd_pen pen);
void hd_draw_line(hd_canvas *canvas, double x0, double y0, double x1, double y1, hd_pen pen);
void hd_draw_frame(hd_canvas *canvas, hd_rect rect, hd_pen pen);
void hd_draw_box(hd_canvas *canvas, hd_rect rect, hd_colour colour);

/* Pixels, top row first. `pixels` is NULL while measuring and for lack of memory. */
typedef struct {
    size_t width, height;
    hd_colour *pixels;
    cairo_surface_t *surface;
} hd_image;

hd_image hd_image_new(hd_canvas *canvas, size_t width, size_t height);

/* Stretches the image over `rect` without smoothing, and frees it. */
void hd_image_place(hd_canvas *canvas, hd_image *image, hd_rect rect);

#endif

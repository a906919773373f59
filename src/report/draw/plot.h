/* A plot: a rectangle with two axes, and what is drawn in their units. y runs up. */
#ifndef HD_REPORT_DRAW_PLOT_H
#define HD_REPORT_DRAW_PLOT_H

#include "figures/axis.h"
#include "figures/shapes.h"
#include "report/draw/quantity.h"
#include "report/draw/type.h"

/* The margins that a figure leaves round its plot for the title, the axes and a colour bar. */
enum { HD_MARGIN_TITLE = 16, HD_MARGIN_LEFT = 40, HD_MARGIN_BELOW = 26, HD_MARGIN_BAR = 62 };

typedef struct {
    hd_canvas *canvas;
    hd_rect area;
    hd_axis x, y;
    double paleness; /* the share of white in the colour map, where lines go over it */
} hd_plot;

/* What is left of a figure's box after the margins for the title and the axes, `right` beside the
   plot and `notes` below it. */
hd_rect hd_plot_area(hd_rect box, double right, double notes);

static inline double hd_plot_x(const hd_plot *plot, double x)
{
    return plot->area.x + plot->area.width * hd_axis_share(&plot->x, x);
}

static inline double hd_plot_y(const hd_plot *plot, double y)
{
    return plot->area.y + plot->area.height * (1 - hd_axis_share(&plot->y, y));
}

/* Lines at the ticks; drawn before the data. */
void hd_plot_grid(const hd_plot *plot);

/* The frame, ticks and titles of both axes; drawn after the data. */
void hd_plot_axes(const hd_plot *plot);

/* The colour map over `axis`, right of the plot. */
void hd_plot_colour_bar(const hd_plot *plot, const hd_axis *axis);

/* A line through `count` points, cut off at the frame. NaN leaves a gap. */
void hd_plot_line(const hd_plot *plot, const double *x, const double *y, size_t count, hd_pen pen);

/* The same for a figure's data, whose lack of memory it passes on to the canvas. */
void hd_plot_polyline(const hd_plot *plot, const hd_polyline *line, hd_pen pen);

/* A straight line from (x0, y0) to (x1, y1). */
static inline void hd_plot_segment(const hd_plot *plot, double x0, double y0, double x1, double y1,
                                   hd_pen pen)
{
    hd_plot_line(plot, (const double[]){x0, x1}, (const double[]){y0, y1}, 2, pen);
}

/* A filled polygon, cut off at the frame. */
void hd_plot_fill(const hd_plot *plot, const double *x, const double *y, size_t count,
                  hd_colour colour);

typedef enum { HD_DOT, HD_SQUARE, HD_DIAMOND, HD_TRIANGLE_UP, HD_TRIANGLE_DOWN } hd_shape;

typedef struct {
    hd_shape shape;
    double size;
    hd_colour fill, edge;
} hd_marker;

/* At a place on the canvas. */
void hd_draw_marker(hd_canvas *canvas, double x, double y, hd_marker marker);

/* Draws nothing outside the frame. */
void hd_plot_marker(const hd_plot *plot, double x, double y, hd_marker marker);

/* Where the numbers of one plot stand. It starts as {0}. */
typedef struct {
    hd_rect boxes[64];
    size_t count;
} hd_number_places;

/* A number on a small label to the right of a place, and within the frame. It is left out if it
   would hide an earlier one, or if `taken` is full. */
void hd_plot_number(const hd_plot *plot, double x, double y, size_t number,
                    hd_number_places *taken);

/* `markers` is by hd_node_kind. Frees the points, and passes a lack of memory on to the canvas. */
void hd_plot_points(const hd_plot *plot, hd_critical_points points, const hd_marker markers[3]);

/* An entry of a legend shows its pen if that has a width, and its marker if that has a size. */
typedef struct {
    const char *text;
    hd_pen pen;
    hd_marker marker;
} hd_key;

static inline hd_key hd_swatch(const char *text, hd_colour colour)
{
    return (hd_key){text, .marker = {HD_SQUARE, 6.5, colour, HD_MUTED}};
}

/* Ends a figure: its title at the top of `box`, and its legend and caption below the plot.
   Returns the figure's height. */
double hd_plot_annotate(const hd_plot *plot, hd_rect box, const char *title, const hd_key *keys,
                        size_t key_count, const char *caption);

#endif

/* Text on a canvas, in any script. It is printed as typed, and never read as markup. */
#ifndef HD_REPORT_DRAW_TYPE_H
#define HD_REPORT_DRAW_TYPE_H

#include "report/draw/say.h"

typedef enum { HD_LEFT, HD_CENTRE, HD_RIGHT } hd_align;

typedef struct {
    double size;
    hd_colour colour;
    bool bold;
} hd_font;

#define HD_FONT_TITLE ((hd_font){17, HD_ACCENT, true})
#define HD_FONT_HEADING ((hd_font){11, HD_ACCENT, true})
#define HD_FONT_BODY ((hd_font){8.5, HD_INK, false})
#define HD_FONT_STRONG ((hd_font){8.5, HD_INK, true})
#define HD_FONT_QUIET ((hd_font){8.5, HD_MUTED, false})
#define HD_FONT_AXIS ((hd_font){7, HD_INK, false})
#define HD_FONT_CAPTION ((hd_font){7, HD_MUTED, false})

/* Lines are evenly spaced, whatever fonts their script needs. */
static inline double hd_line_height(hd_font font)
{
    return 1.4 * font.size;
}

double hd_type_width(hd_canvas *canvas, hd_font font, const char *text);

/* One line that starts, is centred or ends at x, and whose digits are centred on y. */
void hd_type_at(hd_canvas *canvas, hd_font font, double x, double y, hd_align align,
                const char *text);

/* The same, centred, reading upwards. */
void hd_type_upwards(hd_canvas *canvas, hd_font font, double x, double y, const char *text);

/* One line from x that gives up its middle for "…" if it is wider than `width`. */
void hd_type_shortened(hd_canvas *canvas, hd_font font, double x, double y, double width,
                       const char *text);

/* Wraps text to the width of `box`, from its top, and returns the height that it takes. */
double hd_type_wrapped(hd_canvas *canvas, hd_font font, hd_rect box, hd_align align,
                       const char *text);

/* Wrapped text whose lines are drawn one by one, so that it can continue on another page. */
typedef struct {
    PangoLayout *layout;
    hd_font font;
    double width;
    int lines;
} hd_paragraph;

hd_paragraph hd_paragraph_new(hd_canvas *canvas, hd_font font, double width, const char *text);

/* Draws nothing for a line beyond the last. */
void hd_paragraph_line(hd_canvas *canvas, const hd_paragraph *paragraph, int line, double x,
                       double top, hd_align align);
void hd_paragraph_clear(hd_paragraph *paragraph);

#endif

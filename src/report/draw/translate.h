/* The sentences that the analysis wrote, in a canvas's language and units.

   They arrive finished, in English. The wording pairs each printf format with a translation, so a
   sentence is matched against the formats, and what fills their places is translated in turn.
   What matches nothing stays as it is. */
#ifndef HD_REPORT_DRAW_TRANSLATE_H
#define HD_REPORT_DRAW_TRANSLATE_H

#include "report/draw/canvas.h"

/* All results last until the canvas is closed, or are `text` itself. NULL stays NULL. */
const char *hd_translate(hd_canvas *canvas, const char *text);

/* The same, but lengths keep their units. */
const char *hd_in_language(hd_canvas *canvas, const char *text);

/* `text` is a number, perhaps with a unit. */
const char *hd_with_decimal_mark(hd_canvas *canvas, const char *text);

#endif

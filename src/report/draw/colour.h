/* Colours. Scales are built in Oklab, where equal distances look equally large. */
#ifndef HD_REPORT_DRAW_COLOUR_H
#define HD_REPORT_DRAW_COLOUR_H

#include <stdint.h>

typedef uint32_t hd_colour; /* 0xRRGGBB in sRGB */

enum {
    HD_PAPER = 0xFFFFFF,
    HD_INK = 0x1B1F24,
    HD_MUTED = 0x59616B,   /* captions and labels */
    HD_RULE = 0xCDD2D8,    /* hairlines and grids */
    HD_ACCENT = 0x1F4A73,  /* headings and curves */
    HD_CAUTION = 0x9A4A00, /* warnings */
    HD_RIDGE = 0xC8321E,   /* ridges and peaks */
    HD_GOOD = 0x1E6B3C,    /* within tolerance */
    HD_BAD = 0xB3261E,     /* out of it */
    HD_MISSING = 0xFFFFFF, /* points without a height; lighter than all of the colour map */
    HD_IGNORED = 0xE2E2E2  /* motifs that do not count; lighter than every tint */
};

/* From dark blue at 0 through green to yellow at 1; `t` is clamped. Lightness rises linearly, so
   the order survives in greyscale. */
hd_colour hd_colour_map(double t);

/* `colour` with a share of white. */
hd_colour hd_paled(hd_colour colour, double white);

/* Soft colours for regions, spread in hue and lightness. */
enum { HD_TINTS = 16 };
hd_colour hd_tint(unsigned index);

#endif

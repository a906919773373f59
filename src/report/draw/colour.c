#include "report/draw/colour.h"

#include <math.h>

static hd_colour encode(double linear)
{
    double v = fmin(fmax(linear, 0), 1);
    return (hd_colour)lround(255 * (v <= 0.0031308 ? 12.92 * v : 1.055 * pow(v, 1 / 2.4) - 0.055));
}

/* The matrices are those that define Oklab (Ottosson, 2020). */
static hd_colour from_oklab(double lightness, double chroma, double hue_degrees)
{
    double a = chroma * cos(hue_degrees * M_PI / 180), b = chroma * sin(hue_degrees * M_PI / 180);
    double l = pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
    double m = pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
    double s = pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
    return encode(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16 |
           encode(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8 |
           encode(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
}

/* A helix, and so of constant speed, at a chroma that stays within sRGB. */
hd_colour hd_colour_map(double t)
{
    t = fmin(fmax(t, 0), 1);
    return from_oklab(0.27 + 0.63 * t, 0.095, 295 - 205 * t);
}

hd_colour hd_paled(hd_colour colour, double white)
{
    hd_colour paled = 0;
    for (int shift = 0; shift < 24; shift += 8)
        paled |= (hd_colour)lround((colour >> shift & 0xFF) * (1 - white) + 255 * white) << shift;
    return paled;
}

hd_colour hd_tint(unsigned index)
{
    index %= HD_TINTS;
    return from_oklab(0.68 + 0.045 * (index % 4), 0.07, 360.0 * index / HD_TINTS);
}

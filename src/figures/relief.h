/* The surface as a shaded block, in parallel projection. The viewer stands before the map's lower
   edge, to the right and above. Lengths that are not heights are in points (1/72 inch). */
#ifndef HD_FIGURES_RELIEF_H
#define HD_FIGURES_RELIEF_H

#include "figures/data.h"
#include "figures/raster.h"
#include "geometry/quadratics.h"

/* A map with more points a side is reduced. */
enum { HD_RELIEF_POINTS = 360 };

typedef struct {
    const hd_map *map;
    hd_colour_range colours;
    double low, high;    /* the heights at the bottom and the top of the relief; the rest is cut */
    double exaggeration; /* of heights over lengths; NaN if the map is level */
    bool widened;        /* a strip too narrow to be seen to scale */
    double width, depth, rise; /* along x, y and z, before projection */
    double picture_width, picture_height;
    /* The bottom of the block, from the picture's lower left: the origin, the end of the x axis,
       and the corner opposite the origin. */
    struct {
        double right, up;
    } corners[3];
} hd_relief;

/* The largest block whose picture fits into `width` × `height`. It refers to `map`. */
HD_SHARED hd_relief hd_relief_fit(const hd_map *map, hd_range range, double width, double height);

enum { HD_BACKGROUND, HD_FRONT_WALL, HD_SIDE_WALL, HD_TOP_FACE };
enum { HD_RELIEF_LEVELS = 256, HD_LEVEL_LIGHT = 24 };

typedef struct {
    uint8_t shows; /* HD_BACKGROUND and so on; the other two are for HD_TOP_FACE */
    uint8_t level; /* the height, from 0 at colours.low to HD_RELIEF_LEVELS - 1 at colours.high */
    uint8_t light; /* from the viewer's upper left; a level patch gets HD_LEVEL_LIGHT */
} hd_relief_pixel;

/* The picture as `width` × `height` pixels, top row first. NULL for lack of memory; the caller
   frees them. */
HD_SHARED hd_relief_pixel *hd_relief_pixels(const hd_job *job, const hd_relief *relief,
                                            size_t width, size_t height);

/* The classes of points: peak, pit, pass, ridge, channel or plane. See classes.c. */

/* As the setting "class-window" says. */
HD_SHARED hd_half_window hd_class_window(const hd_figure_data *data);

/* An hd_point_class for each point of the scale-limited surface, or HD_OUTSIDE_REGIONS where there
   is no fit. NULL for lack of memory; the caller frees them. */
HD_SHARED uint32_t *hd_point_classes(hd_job *job, const hd_map *map, hd_half_window half,
                                     double range_of_heights);

#endif

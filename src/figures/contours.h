/* The heights of contours, and their lines over a map, in metres. */
#ifndef HD_FIGURES_CONTOURS_H
#define HD_FIGURES_CONTOURS_H

#include "figures/data.h"
#include "figures/raster.h"
#include "figures/shapes.h"
#include "geometry/contours/contours.h"

/* The interval of the options. If they are empty, a round one that parts the map's colours into at
   most ten. 0 for none. */
HD_SHARED double hd_contour_interval(const hd_contour_options *options, const hd_surface *surface);

/* The options' heights and the interval's multiples. The caller frees heights->z. */
hd_status hd_contour_heights_of(hd_job *job, const hd_contour_options *options,
                                const hd_surface *surface, hd_contour_heights *heights);

/* The whole map, or a detail if its contours are too dense to be told apart in a picture. */
HD_SHARED hd_window hd_contour_window(const hd_surface *surface, hd_contour_heights heights);

enum { HD_BELOW_ZERO, HD_AT_ZERO, HD_ABOVE_ZERO, HD_CONTOUR_SIGNS };

/* Sets the contours in the window, by the sign of their height. Gaps part them. Vertices are left
   out as by hd_network_polylines(). The surface has been filled. Clear the lines after a failure
   too. */
HD_SHARED hd_status hd_contour_polylines(hd_job *job, const hd_surface *surface,
                                         hd_contour_heights heights, hd_window window,
                                         double step_x, double step_y,
                                         hd_polyline lines[HD_CONTOUR_SIGNS]);

#endif

/* Surfaces of known shape for the figures' tests. None is square or symmetric, and dx != dy.
   tests/report/test_figures.py has the same ones. A test's name starts with that of its figure. */
#ifndef HD_TESTS_FIGURES_SURFACES_H
#define HD_TESTS_FIGURES_SURFACES_H

#include "support/support.h"

#include "figures/data.h"
#include "figures/shapes.h"

#define UM 1e-6

/* Six roofs on 120 × 80 µm: z = f(x) + g(y), both straight between these corners, in µm.
 *
 *     x  0  20  38  70  92  104  120        y  0   20   48   64  80
 *     f  0   5   4   9   1  6.5    0        g  0  6.3  2.1  5.1   0
 *
 * Ridges run along the maxima of f and g, and courses along their minima. A peak lies where two
 * ridges cross, a pit where two courses do, and a saddle where a ridge crosses a course. */
hd_map *roofs(void);
double roof_height(double x_um, double y_um); /* in µm */

/* Every pit and peak inside the border, in µm, with the height of the saddle at which it ends. */
typedef struct {
    double x, y, z, saddle;
    hd_node_kind kind;
} known_extremum;
enum { ROOF_EXTREMA = 8 };
extern const known_extremum roof_extrema[ROOF_EXTREMA];

/* The figure data of an analysis without form removal or S-filter. It takes the map over.
   `settings` has further names and values in turn, and ends with NULL. */
hd_figure_data data_of(hd_map *map, const char *const *settings);
#define DATA_OF(map, ...) data_of(map, (const char *const[]){__VA_ARGS__, NULL})
void free_data(hd_figure_data *data);

#endif

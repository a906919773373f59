/* The autocorrelation, the texture direction and the power spectrum. Lags are in metres. */
#ifndef HD_FIGURES_SPATIAL_H
#define HD_FIGURES_SPATIAL_H

#include "figures/axis.h"
#include "figures/data.h"
#include "figures/shapes.h"

/* The greatest lag worth showing: a few times that at which the function has decayed. */
HD_SHARED double hd_greatest_lag(const hd_figure_data *data);

/* The function on `side` × `side` pixels that span the lags from -reach to reach, top row first;
   NaN where it is not known. NULL for lack of memory; the caller frees them. */
HD_SHARED double *hd_correlation_raster(const hd_autocorrelation *acf, double reach, size_t side);

/* Joins the lags at which the function first falls to HD_DECAY_THRESHOLD, anticlockwise from x.
   Where it does not, out to the corners of that raster, there is a gap. */
HD_SHARED hd_polyline hd_correlation_lobe(const hd_autocorrelation *acf, double reach);

/* The function against the lag, from 0 to `reach`. */
HD_SHARED hd_polyline hd_correlation_along_x(const hd_autocorrelation *acf, double reach);

/* The angular spectrum in polar form, from 0° to 180° anticlockwise from x. Its greatest radius
   is 1. */
HD_SHARED hd_polyline hd_direction_rose(const hd_curve *angular_spectrum);

typedef struct {
    hd_axis frequency, density; /* logarithmic, and without names */
    hd_polyline line;           /* with means where points crowd; the owner clears it */
    double dominant;            /* 1 / Ssw */
} hd_spectrum_chart;

HD_SHARED hd_spectrum_chart hd_spectrum_chart_of(const hd_figure_data *data);

#endif

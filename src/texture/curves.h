/* Curves as tables of numbers, for exports and plots. */
#ifndef HD_TEXTURE_CURVES_H
#define HD_TEXTURE_CURVES_H

#include "texture/surface.h"

typedef enum {
    HD_CURVE_MATERIAL_RATIO,
    HD_CURVE_AUTOCORRELATION,
    HD_CURVE_POWER_SPECTRUM,
    HD_CURVE_ANGULAR_SPECTRUM,
    HD_CURVE_KINDS
} hd_curve_kind;

enum { HD_MAX_CURVE_COLUMNS = 6 };

typedef struct {
    const char *name, *unit; /* static; the unit is SI, % or deg */
} hd_curve_column;

/* The first column is the abscissa, and rises. NaN marks an unknown value. */
typedef struct {
    size_t columns, points;
    hd_curve_column column[HD_MAX_CURVE_COLUMNS];
    double (*rows)[HD_MAX_CURVE_COLUMNS]; /* the owner frees them */
    const char *reason; /* static; why there are no rows, if they were asked for */
} hd_curve;

/* By hd_curve_kind, and then NULL: "material-ratio" and so on. */
extern const char *const hd_curve_names[];

hd_status hd_curve_find(hd_job *job, hd_surface *surface, hd_curve_kind kind, hd_curve *curve);

#endif

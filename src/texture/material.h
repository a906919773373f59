/* The material ratio curve (Abbott-Firestone): the measured heights in falling order. Point i of n
   stands at the ratio (i + 1/2) / n, so that negating a surface mirrors its curve exactly.
   Ratios are in percent, and heights from the mean plane. */
#ifndef HD_TEXTURE_MATERIAL_H
#define HD_TEXTURE_MATERIAL_H

#include "map/map.h"

typedef struct {
    double *heights; /* the owner frees them */
    size_t count;
} hd_material_curve;

/* The map has at least one measured point. */
hd_status hd_material_curve_find(hd_job *job, const hd_map *map, hd_range range,
                                 hd_material_curve *curve);

/* Linear between points; the highest at 0 % and the lowest at 100 %. */
double hd_material_height(const hd_material_curve *curve, double percent);

/* The share of points at or above `height`. */
double hd_material_ratio(const hd_material_curve *curve, double height);

/* Per area, the volume of material above `height`, and that of the void below it. */
double hd_material_volume(const hd_material_curve *curve, double height);
double hd_void_volume(const hd_material_curve *curve, double height);

#endif

/* A height that stands for "not measured". */
#ifndef HD_MAP_MISSING_VALUE_H
#define HD_MAP_MISSING_VALUE_H

#include "map/map.h"

typedef struct {
    bool is_given;
    bool in_file_unit; /* otherwise in metres */
    double number;
} hd_missing_value;

/* In metres, where the file's unit is `z_unit` metres. NaN if none is given, or if it needs a unit
   and that is 0. */
double hd_missing_height(hd_missing_value value, double z_unit);

/* Equal, but for the rounding of a file in single precision. */
bool hd_is_height(double z, double height);

size_t hd_count_height(const hd_map *map, double height);

/* Makes the points of `map` missing at which `original`, which may be the same map, has that
   height, and records it. */
void hd_drop_height(hd_job *job, const hd_map *original, double height, hd_map *map);

#endif

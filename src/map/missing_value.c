#include "map/missing_value.h"

#include <math.h>

#include "base/units.h"

double hd_missing_height(hd_missing_value value, double z_unit)
{
    if (!value.is_given || (value.in_file_unit && z_unit == 0))
        return NAN;
    return value.number * (value.in_file_unit ? z_unit : 1);
}

bool hd_is_height(double z, double height)
{
    const double single_precision = 1e-7;
    return fabs(z - height) <= single_precision * fabs(height);
}

size_t hd_count_height(const hd_map *map, double height)
{
    size_t count = 0;
    for (size_t i = 0; i < hd_map_points(map); i++)
        count += hd_is_height(map->z[i], height);
    return count;
}

void hd_drop_height(hd_job *job, const hd_map *original, double height, hd_map *map)
{
    hd_record(job, "Missing value: %s with a height of %s taken as not measured",
              hd_counted(hd_count_height(original, height), "point").text,
              hd_length_shown(height).text);
    for (size_t i = 0; i < hd_map_points(map); i++)
        if (hd_is_height(original->z[i], height))
            map->z[i] = NAN;
}

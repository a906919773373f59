#include "texture/material.h"

#include <math.h>

#include "base/memory.h"
#include "network/sort.h"

hd_status hd_material_curve_find(hd_job *job, const hd_map *map, hd_material_curve *curve)
{
    size_t count = 0, n = hd_map_points(map);
    hd_keyed *items = hd_alloc(n, sizeof *items);
    if (!items)
        return hd_no_memory(job);
    for (size_t i = 0; i < n; i++)
        if (!isnan(map->z[i]))
            items[count++].key = -map->z[i];
    hd_status status = hd_sort_keyed(job, &items, count);
    double *heights = status == HD_OK ? hd_alloc(count, sizeof *heights) : NULL;
    for (size_t i = 0; heights && i < count; i++)
        heights[i] = -items[i].key;
    free(items);
    if (!heights)
        return hd_no_memory(job);
    *curve = (hd_material_curve){heights, count};
    return HD_OK;
}

double hd_material_height(const hd_material_curve *curve, double percent)
{
    double at = fmax(percent * (double)curve->count / 100 - 0.5, 0);
    size_t i = (size_t)at;
    if (i + 1 >= curve->count)
        return curve->heights[curve->count - 1];
    return curve->heights[i] + (at - (double)i) * (curve->heights[i + 1] - curve->heights[i]);
}

static size_t count_at_or_above(const hd_material_curve *curve, double height)
{
    size_t low = 0, high = curve->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (curve->heights[middle] >= height)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

double hd_material_ratio(const hd_material_curve *curve, double height)
{
    return 100 * (double)count_at_or_above(curve, height) / (double)curve->count;
}

static double volume(const hd_material_curve *curve, size_t first, size_t end, double height)
{
    double sum = 0;
    for (size_t i = first; i < end; i++)
        sum += curve->heights[i] - height;
    return fabs(sum) / (double)curve->count;
}

double hd_material_volume(const hd_material_curve *curve, double height)
{
    return volume(curve, 0, count_at_or_above(curve, height), height);
}

double hd_void_volume(const hd_material_curve *curve, double height)
{
    return volume(curve, count_at_or_above(curve, height), curve->count, height);
}

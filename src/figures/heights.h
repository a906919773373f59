/* Profiles, and the part of a measured map that was evaluated. All is in metres. */
#ifndef HD_FIGURES_HEIGHTS_H
#define HD_FIGURES_HEIGHTS_H

#include "figures/data.h"
#include "figures/histogram.h"
#include "figures/shapes.h"

/* z along a map of one row or one column: the lowest and the highest point of each of at most
   `parts` equal parts, in their order, so that no spike is lost. A part without a measured point is
   a gap. */
HD_SHARED hd_polyline hd_profile_envelope(const hd_map *map, size_t parts);

static inline double hd_profile_spacing(const hd_map *map)
{
    return map->ny == 1 ? map->dx : map->dy;
}

/* Where the first `k` of a profile's equal sections end, if `remainder` points follow the last. */
static inline double hd_section_end(const hd_map *map, size_t sections, size_t remainder, size_t k)
{
    double points = (double)(hd_map_points(map) - remainder) * (double)k / (double)sections;
    return (points - 0.5) * hd_profile_spacing(map);
}

static inline bool hd_evaluates_a_part(const hd_figure_data *data)
{
    return hd_map_points(data->surface.map) < hd_map_points(data->result->input);
}

/* On the measured map: the lines of the sections, or else the frame of the evaluated field. */
HD_SHARED hd_polyline hd_evaluated_outline(const hd_figure_data *data);

/* The measured heights of a surface. Those far beyond the rest, which would crowd it into a few
   bars, count in the bar at that end. */
HD_SHARED hd_bars hd_height_histogram(const hd_surface *surface);

#endif

#include "figures/material.h"

#include <math.h>

#include "base/assert.h"

hd_core_construction hd_core_construction_of(const hd_figure_data *data)
{
    HD_ASSERT(data->has & HD_NEEDS_MATERIAL);
    const hd_surface *surface = hd_core_surface(data);
    double top = surface->core.upper + hd_marked_value(data, "pk");
    double bottom = surface->core.lower - hd_marked_value(data, "vk");
    double reach = top > bottom ? 0.35 * (top - bottom) : INFINITY;
    double low = fmin(bottom, fmax(surface->range.min, bottom - reach));
    double high = fmax(top, fmin(surface->range.max, top + reach)), margin = (high - low) / 14;
    return (hd_core_construction){.top = top,
                                  .upper = surface->core.upper,
                                  .lower = surface->core.lower,
                                  .bottom = bottom,
                                  .first_ratio = hd_marked_value(data, "mrk1"),
                                  .second_ratio = hd_marked_value(data, "mrk2"),
                                  .z = hd_height_axis("z", low - margin, high + margin)};
}

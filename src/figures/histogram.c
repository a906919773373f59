#include "figures/histogram.h"

#include <math.h>
#include <sys/param.h>

#include "base/assert.h"

hd_bars hd_bars_over(hd_axis axis, double wanted)
{
    double low = axis.min * axis.factor, high = axis.max * axis.factor;
    if (axis.logarithmic) {
        low = log10(low);
        high = log10(high);
    }
    double step = hd_round_step((high - low) / fmin(wanted, HD_MOST_BARS - 2));
    /* Whole numbers lie inside their bars, not on an edge. */
    double shift = axis.whole ? 0.5 : 0;
    step = axis.whole ? fmax(step, 1) : step;
    double first = floor((low + shift) / step), count = floor((high + shift) / step) + 1 - first;
    low = first * step - shift;
    high = low + count * step;
    axis.min = (axis.logarithmic ? pow(10, low) : low) / axis.factor;
    axis.max = (axis.logarithmic ? pow(10, high) : high) / axis.factor;
    return (hd_bars){axis, .count = (size_t)fmin(fmax(count, 1), HD_MOST_BARS)};
}

void hd_bars_add(hd_bars *bars, double value)
{
    if (isnan(value))
        return;
    double place = hd_axis_share(&bars->axis, value) * (double)bars->count;
    size_t bar = (size_t)fmin(fmax(place, 0), (double)bars->count - 1);
    HD_ASSERT(bar < HD_MOST_BARS);
    size_t *height = &bars->heights[bar];
    ++*height;
    bars->total++;
    bars->most = MAX(bars->most, *height);
}

#include "map/plausibility.h"

#include <math.h>

#include "base/units.h"

static void drop_infinities(hd_job *job, hd_map *map)
{
    size_t count = 0;
    for (size_t i = 0, n = hd_map_points(map); i < n; i++)
        if (isinf(map->z[i])) {
            map->z[i] = NAN;
            count++;
        }
    hd_warn(job, "%zu infinite height%s taken as not measured.", count,
            count == 1 ? " was" : "s were");
}

/* Heights that no instrument gives point to a wrong unit, or to a marker for gaps. */
static void doubt_heights(hd_job *job, const hd_map *map, hd_range range)
{
    double span = range.max - range.min;
    double field = fmax((double)map->nx * map->dx, (double)map->ny * map->dy);
    const char *doubt = fmax(-range.min, range.max) > 1      ? "beyond a metre"
                        : span > 0 && span < 1e-12           ? "less than a picometre apart"
                        : map->nx >= 32 && span > 10 * field ? "over ten times the field's size"
                                                             : NULL;
    if (doubt)
        hd_warn(job,
                "The heights are implausible: they run from %s to %s, %s. Check their unit "
                "and how gaps are marked.",
                hd_length_shown(range.min).text, hd_length_shown(range.max).text, doubt);
}

hd_status hd_check_heights(hd_job *job, hd_map *map)
{
    hd_range range = hd_map_range(job, map);
    if (isinf(range.min) || isinf(range.max)) {
        drop_infinities(job, map);
        range = hd_map_range(job, map);
    }
    if (range.measured == 0)
        return hd_fail(job, HD_EUNSUPPORTED, "none of its %zu × %zu points was measured", map->nx,
                       map->ny);
    /* Squares and sums of such heights would overflow. */
    if (fmax(-range.min, range.max) > 1e100)
        return hd_fail(job, HD_EUNSUPPORTED,
                       "the heights run from %g to %g m; check their unit and how gaps are marked",
                       range.min, range.max);
    doubt_heights(job, map, range);
    return HD_OK;
}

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
    hd_warn(job, HD_DOUBT_GAPS_ASSUMED, "%zu infinite height%s taken as not measured.", count,
            count == 1 ? " was" : "s were");
}

/* Why no instrument gives such heights, or NULL. */
static const char *doubt_about(const hd_map *map, hd_range range)
{
    const double metre = 1, picometre = 1e-12, steepest = 10;
    enum { LEAST_POINTS_OF_FIELD = 32 };
    double span = range.max - range.min;
    double field = fmax((double)map->nx * map->dx, (double)map->ny * map->dy);
    if (fmax(-range.min, range.max) > metre)
        return "beyond a metre";
    if (span > 0 && span < picometre)
        return "less than a picometre apart";
    if (map->nx >= LEAST_POINTS_OF_FIELD && span > steepest * field)
        return "over ten times the field's size";
    return NULL;
}

/* Such heights point to a wrong unit, or to a marker for gaps. */
static void doubt_heights(hd_job *job, const hd_map *map, hd_range range)
{
    const char *doubt = doubt_about(map, range);
    if (doubt)
        hd_warn(job, HD_DOUBT_IMPLAUSIBLE_HEIGHTS,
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
    const double overflows_in_powers = 1e100;
    if (fmax(-range.min, range.max) > overflows_in_powers)
        return hd_fail(job, HD_EUNSUPPORTED,
                       "the heights run from %g to %g m; check their unit and how gaps are marked",
                       range.min, range.max);
    doubt_heights(job, map, range);
    return HD_OK;
}

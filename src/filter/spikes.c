#include "filter/spikes.h"

#include <math.h>

enum { MOST_SPIKES = 5 };

static size_t distance_between(size_t a, size_t b)
{
    return a > b ? a - b : b - a;
}

static size_t points_apart(const hd_map *map, size_t a, size_t b)
{
    size_t x = distance_between(a % map->nx, b % map->nx),
           y = distance_between(a / map->nx, b / map->nx);
    return x > y ? x : y;
}

static double lowest_on_square(const hd_map *map, double sign, size_t centre, size_t reach)
{
    size_t cx = centre % map->nx, cy = centre / map->nx;
    double lowest = INFINITY;
    for (size_t y = cy > reach ? cy - reach : 0; y < map->ny && y <= cy + reach; y++)
        for (size_t x = cx > reach ? cx - reach : 0; x < map->nx && x <= cx + reach; x++)
            if (points_apart(map, y * map->nx + x, centre) == reach)
                lowest = fmin(lowest, sign * map->z[y * map->nx + x]);
    return lowest;
}

double hd_lowest_around(const hd_map *map, double sign, size_t centre)
{
    return lowest_on_square(map, sign, centre, HD_SPIKE_RADIUS + 1);
}

/* Beyond a spike the surface levels off; the flank of a dent goes on rising. */
static bool levels_off(const hd_map *map, double sign, hd_keyed pit, double around)
{
    double further = lowest_on_square(map, sign, pit.a, 2 * (HD_SPIKE_RADIUS + 1));
    return !isfinite(further) || around - pit.key >= 0.7 * (further - pit.key);
}

void hd_offer_pit(hd_lowest_pits *pits, double z, size_t point)
{
    size_t at = pits->count;
    for (; at > 0 && pits->items[at - 1].key > z; at--)
        pits->items[at] = pits->items[at - 1];
    pits->items[at] = (hd_keyed){z, (uint32_t)point, 0};
    if (pits->count < HD_LISTED_PITS)
        pits->count++;
}

double hd_spike_depth(const hd_map *map, double sign, const hd_lowest_pits *pits, double least)
{
    const hd_keyed *lowest = pits->items;
    size_t spikes = 0;
    double rest = INFINITY; /* the lowest height that belongs to no spike */
    for (size_t k = 0; k < pits->count && lowest[k].key < rest; k++) {
        bool is_new = true;
        for (size_t before = 0; before < k; before++)
            is_new &= points_apart(map, lowest[before].a, lowest[k].a) > HD_SPIKE_RADIUS;
        if (!is_new)
            continue;
        double around = hd_lowest_around(map, sign, lowest[k].a);
        bool is_spike = around - lowest[k].key >= least && spikes < MOST_SPIKES &&
                        levels_off(map, sign, lowest[k], around);
        spikes += is_spike;
        rest = fmin(rest, is_spike ? around : lowest[k].key);
    }
    return rest - lowest[0].key >= least && isfinite(rest) ? rest - lowest[0].key : 0;
}

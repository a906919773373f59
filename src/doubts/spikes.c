/* Spikes that rule the greatest heights. Only the highest and the lowest point are looked at,
   unless one of them is a spike. */
#include <math.h>
#include <string.h>

#include "base/units.h"
#include "doubts/suspicion.h"
#include "filter/form.h"
#include "filter/median.h"
#include "filter/spikes.h"

static const double RULING = 0.2; /* of Sz */
static const double PROMINENT = 0.05;
static const double MOST_SPIKED_POINTS = 400;

#define SIGMAS "6"
static const double SIGMAS_NUMBER = 6;

/* The points within `reach` of a place, as far as the map has them. */
static hd_grid_window around(const hd_map *map, size_t x, size_t y, size_t reach)
{
    size_t left = x > reach ? x - reach : 0, bottom = y > reach ? y - reach : 0;
    size_t right = x + reach < map->nx ? x + reach + 1 : map->nx;
    size_t top = y + reach < map->ny ? y + reach + 1 : map->ny;
    return (hd_grid_window){left, bottom, right - left, top - bottom};
}

/* The lowest sign × z within two points of a place. */
static double lowest_near(const hd_map *map, double sign, size_t x, size_t y)
{
    hd_grid_window near = around(map, x, y, 2);
    double lowest = INFINITY;
    for (size_t row = map->ny - near.bottom - near.ny; row < map->ny - near.bottom; row++)
        for (size_t column = near.left; column < near.left + near.nx; column++)
            lowest = fmin(lowest, sign * map->z[row * map->nx + column]);
    return lowest;
}

/* Whether --despike takes most of the spike away, as tried on the measured points round it. */
static hd_status yields_to_despiking(hd_job *job, const hd_scene *scene, double sign, size_t point,
                                     bool *yields)
{
    const hd_map *surface = scene->surface->map;
    hd_grid_window place = hd_place_in_measured(scene, point);
    size_t x = place.left, y = place.bottom;
    sign *= scene->config->operators.invert ? -1 : 1;
    hd_grid_window window = around(scene->measured, x, y, surface->ny == 1 ? 200 : 10);
    x -= window.left;
    y -= window.bottom;
    hd_map *patch = NULL;
    hd_status status = hd_crop(job, scene->measured, window, &patch);
    if (status == HD_OK)
        status = hd_remove_polynomial(job, patch, 1);
    if (status == HD_OK) {
        double level = hd_lowest_around(patch, sign, (patch->ny - 1 - y) * patch->nx + x);
        double depth = level - lowest_near(patch, sign, x, y);
        size_t removed = 0;
        status = hd_remove_spikes(job, patch, SIGMAS_NUMBER, &removed);
        *yields = depth > 0 && level - lowest_near(patch, sign, x, y) < depth / 2;
    }
    hd_map_free(patch);
    return status;
}

/* Whether no neighbour along the rows and columns is lower. */
static bool is_pit(const hd_map *map, double sign, size_t row, size_t column)
{
    const double *z = map->z + row * map->nx + column;
    double here = sign * *z;
    return !((column > 0 && sign * z[-1] < here) || (column + 1 < map->nx && sign * z[1] < here) ||
             (row > 0 && sign * *(z - map->nx) < here) ||
             (row + 1 < map->ny && sign * z[map->nx] < here));
}

static hd_lowest_pits lowest_pits(const hd_map *map, double sign)
{
    hd_lowest_pits pits = {0};
    double bound = INFINITY; /* of the list once it is full; no gap is below it */
    for (size_t row = 0, nx = map->nx; row < map->ny; row++) {
        const double *z = map->z + row * nx;
        for (size_t column = 0; column < nx; column++) {
            if (!(sign * z[column] < bound) || !is_pit(map, sign, row, column))
                continue;
            hd_offer_pit(&pits, sign * z[column], row * nx + column);
            if (pits.count == HD_LISTED_PITS)
                bound = pits.items[HD_LISTED_PITS - 1].key;
        }
    }
    return pits;
}

/* About how many points have sign × z below `level`, from a sample. One hit alone may be chance. */
static double count_below(const hd_map *map, double sign, double level)
{
    size_t points = hd_map_points(map), step = points / 16000 | 1, count = 0;
    for (size_t i = 0; i < points; i += step)
        count += sign * map->z[i] < level ? 1 : 0;
    return count > 1 ? (double)(count * step) : 0;
}

static hd_status seek_on_side(hd_job *job, const hd_scene *scene, hd_side side, hd_suspicions *list)
{
    const hd_surface *surface = scene->surface;
    const hd_map *map = surface->map;
    double sign = hd_side_sign(side), sz = hd_surface_sz(surface);
    double extreme = side == HD_DALES ? surface->range.min : surface->range.max;
    size_t point = hd_point_at_height(map, extreme);
    double prominence = hd_lowest_around(map, sign, point) - sign * extreme;
    if (!isfinite(prominence) || prominence < (scene->limited ? PROMINENT : RULING) * sz)
        return HD_OK;
    /* On a map of fine texture every summit is prominent, but it has many near it in height. */
    bool is_alone = count_below(map, sign, sign * extreme + RULING * sz) < MOST_SPIKED_POINTS;
    bool stands_out = prominence >= RULING * sz && is_alone, yields = false;
    bool may_despike = scene->config->operators.spike_sigmas == 0 && (stands_out || scene->limited);
    hd_status status = may_despike ? yields_to_despiking(job, scene, sign, point, &yields) : HD_OK;
    hd_lowest_pits pits = stands_out ? lowest_pits(map, sign) : (hd_lowest_pits){0};
    double depth = stands_out ? hd_spike_depth(map, sign, &pits, RULING * sz) : 0;
    if (status != HD_OK || (depth == 0 && !yields))
        return status;
    bool is_profile = hd_surface_is_profile(surface);
    char place[128];
    hd_format(
        place, sizeof place, "x = %s%s%s", hd_length_shown(hd_map_x(map, point)).text,
        is_profile ? "" : ", y = ", is_profile ? "" : hd_length_shown(hd_map_y(map, point)).text);
    const char *height = is_profile ? "Rt" : "Sz";
    hd_suspicion *found =
        depth > 0
            ? hd_suspect(list, HD_DOUBT_SPIKE, HD_ON_EXTREMES, "A spike at %s makes %.0f %% of %s.",
                         place, 100 * depth / sz, height)
            : hd_suspect(list, HD_DOUBT_SPIKE, HD_ON_EXTREMES,
                         "Spikes, such as that at %s, stand out of the surface.", place);
    bool is_rare = 200 * count_below(map, sign, sign * extreme / 2) < (double)hd_map_points(map);
    found->is_evident = depth > 0 || (stands_out && is_rare);
    /* What is too wide for --despike may well be a pit or a particle, so the verdict stands. */
    if (yields)
        hd_propose(found, "despike", SIGMAS);
    return HD_OK;
}

/* Spikes up and down that one remedy cures are one doubt, which names a share if either does. */
static void keep_one(hd_suspicion pair[2], hd_suspicions *list)
{
    if (!pair[0].setting || strcmp(pair[0].remedy, pair[1].remedy) != 0)
        return;
    if (pair[1].is_evident && (!pair[0].is_evident || strchr(pair[1].text, '%')))
        pair[0] = pair[1];
    list->count--;
}

hd_status hd_seek_spikes(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    const hd_map *map = scene->surface->map;
    size_t smallest = 8 * HD_SPIKE_RADIUS;
    if (!(scene->limited || scene->asked & HD_ON_EXTREMES) || map->nx < smallest ||
        (map->ny > 1 && map->ny < smallest))
        return HD_OK;
    size_t first = list->count;
    hd_status status = seek_on_side(job, scene, HD_HILLS, list);
    if (status == HD_OK)
        status = seek_on_side(job, scene, HD_DALES, list);
    if (list->count == first + 2)
        keep_one(&list->items[first], list);
    return status;
}

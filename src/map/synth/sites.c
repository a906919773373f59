#include "map/synth/sites.h"

#include "base/memory.h"

/* The default S-filter, of three to six spacings, leaves features of this pitch distinct. */
enum { LEAST_PITCH_PX = 16 };

/* In pitches. Random throws jam when sites must stay 0.83 apart; at 0.7 most still land. */
static const double SEPARATION = 0.7, MARGIN = 0.3, REACH = 1.6;

static double width_of(const hd_map *map)
{
    return (double)(map->nx - 1) * map->dx;
}

static double height_of(const hd_map *map)
{
    return (double)(map->ny - 1) * map->dy;
}

hd_status hd_sites_check(const hd_synth *synth, double count, const char *what)
{
    const hd_map *map = synth->map;
    double width = width_of(map), height = height_of(map), side = fmin(width, height);
    double pitch = LEAST_PITCH_PX * hd_coarser_spacing(map);
    if (side < 1.9 * pitch)
        return hd_fail(synth->job, HD_EINVAL,
                       "%zu × %zu points are too few; each side must span %d of the coarser "
                       "spacing",
                       map->nx, map->ny, 2 * LEAST_PITCH_PX);
    double most = floor(width * height / (pitch * pitch));
    double least = ceil(width * height / (side * side) / 2);
    if (count < least || count > most)
        return hd_fail(synth->job, HD_EINVAL,
                       "a map of %zu × %zu points holds %.0f to %.0f %s, not %.0f; change the "
                       "count or the size",
                       map->nx, map->ny, least, most, what, count);
    return HD_OK;
}

/* Cells so small that each holds one site at most. */
typedef struct {
    uint32_t *cell; /* a site's index plus one, or 0 */
    size_t columns, rows;
    double side;
} site_grid;

/* The distance from `site` to the nearest other one, or `limit` if that is less. */
static double clearance_of(const site_grid *grid, const hd_sites *sites, const hd_site *site,
                           double limit)
{
    size_t left = (size_t)(fmax(site->x - limit, 0) / grid->side);
    size_t bottom = (size_t)(fmax(site->y - limit, 0) / grid->side);
    size_t right = (size_t)((site->x + limit) / grid->side);
    size_t top = (size_t)((site->y + limit) / grid->side);
    for (size_t row = bottom; row <= top && row < grid->rows; row++) {
        for (size_t column = left; column <= right && column < grid->columns; column++) {
            uint32_t held = grid->cell[row * grid->columns + column];
            const hd_site *other = held ? &sites->at[held - 1] : site;
            double x = other->x - site->x, y = other->y - site->y;
            if (other != site && x * x + y * y < limit * limit)
                limit = sqrt(x * x + y * y);
        }
    }
    return limit;
}

/* Throws sites at the map, keeping those that land clear of the others. Whether all found a place.
 */
static bool throw_sites(const hd_map *map, site_grid *grid, double separation, hd_random *random,
                        hd_sites *sites)
{
    double margin = MARGIN * sites->pitch;
    size_t placed = 0;
    for (size_t tries = 0; placed < sites->count && tries < 200 * sites->count; tries++) {
        hd_site *site = &sites->at[placed];
        site->x = hd_draw(random, margin, width_of(map) - margin);
        site->y = hd_draw(random, margin, height_of(map) - margin);
        if (clearance_of(grid, sites, site, separation) < separation)
            continue;
        size_t row = (size_t)(site->y / grid->side), column = (size_t)(site->x / grid->side);
        grid->cell[row * grid->columns + column] = (uint32_t)++placed;
    }
    for (size_t i = 0; i < placed; i++)
        sites->at[i].clearance = clearance_of(grid, sites, &sites->at[i], sites->pitch);
    return placed == sites->count;
}

static int by_y(const void *first, const void *second)
{
    const hd_site *a = first, *b = second;
    return a->y != b->y ? (a->y > b->y) - (a->y < b->y) : (a->x > b->x) - (a->x < b->x);
}

hd_status hd_sites_scatter(const hd_synth *synth, size_t count, hd_stream stream, hd_sites *out)
{
    const hd_map *map = synth->map;
    hd_random random = hd_random_start(synth->options.seed, stream);
    hd_sites sites = {hd_alloc(count, sizeof(hd_site)), count,
                      sqrt(width_of(map) * height_of(map) / (double)count)};
    double separation = SEPARATION * sites.pitch;
    for (bool done = false; !done;) {
        site_grid grid = {.side = 0.7 * separation};
        grid.columns = (size_t)(width_of(map) / grid.side) + 1;
        grid.rows = (size_t)(height_of(map) / grid.side) + 1;
        grid.cell = hd_alloc_zero(grid.columns * grid.rows, sizeof *grid.cell);
        if (!sites.at || !grid.cell) {
            free(sites.at);
            free(grid.cell);
            return hd_no_memory(synth->job);
        }
        done = throw_sites(map, &grid, separation, &random, &sites);
        free(grid.cell);
        /* Among few sites, the margin leaves less space than the pitch suggests. */
        separation *= 0.98;
    }
    qsort(sites.at, count, sizeof *sites.at, by_y);
    *out = sites;
    return HD_OK;
}

static size_t first_site_from(const hd_sites *sites, double y)
{
    size_t low = 0;
    for (size_t high = sites->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (sites->at[middle].y < y)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void offer(hd_nearest *nearest, size_t site, double squared)
{
    if (squared < nearest->squared[0]) {
        *nearest = (hd_nearest){{(uint32_t)site, nearest->site[0]}, {squared, nearest->squared[0]}};
    } else if (squared < nearest->squared[1]) {
        nearest->site[1] = (uint32_t)site;
        nearest->squared[1] = squared;
    }
}

/* For the columns from `first` up to `end` of the row at `y`. */
static void find_nearest(const hd_sites *sites, double dx, double y, size_t first, size_t end,
                         hd_nearest *nearest)
{
    double reach = REACH * sites->pitch;
    for (size_t column = first; column < end; column++)
        nearest[column - first] =
            (hd_nearest){{HD_NO_SITE, HD_NO_SITE}, {reach * reach, reach * reach}};
    for (size_t i = first_site_from(sites, y - reach); i < sites->count; i++) {
        const hd_site *site = &sites->at[i];
        double across = (site->y - y) * (site->y - y);
        if (site->y > y + reach)
            break;
        double chord = sqrt(fmax(reach * reach - across, 0));
        size_t from = (size_t)fmax((site->x - chord) / dx, (double)first);
        size_t to = (size_t)fmin((site->x + chord) / dx + 1, (double)end);
        for (size_t column = from; column < to; column++) {
            double along = (double)column * dx - site->x;
            offer(&nearest[column - first], i, along * along + across);
        }
    }
}

void hd_sites_paint(const hd_synth *synth, const hd_sites *sites,
                    double (*height)(const void *context, const hd_nearest *nearest, double x,
                                     double y),
                    const void *context)
{
    enum { RUN = 512 };
    hd_map *map = synth->map;
#pragma omp parallel for num_threads(hd_threads_for(synth->job, hd_map_points(map)))
    for (size_t row = 0; row < map->ny; row++) {
        double y = hd_synth_y(map, row), *z = map->z + row * map->nx;
        for (size_t first = 0; first < map->nx; first += RUN) {
            size_t end = first + RUN < map->nx ? first + RUN : map->nx;
            hd_nearest nearest[RUN];
            find_nearest(sites, map->dx, y, first, end, nearest);
            for (size_t column = first; column < end; column++)
                z[column] += height(context, &nearest[column - first], (double)column * map->dx, y);
        }
    }
}

/* The search for imperfections, from the residual to the list. */
#include <math.h>

#include "base/memory.h"
#include "base/units.h"
#include "geometry/imperfections/gaps.h"
#include "geometry/imperfections/lines.h"
#include "geometry/imperfections/parting.h"
#include "geometry/imperfections/residual.h"

/* The rim is where an imperfection has come within a twentieth of its height of the reference. It
   is no nearer than the texture's σ. On a very smooth part it is nearer, down to a hundredth. */
static const double RIM_IN_HEIGHTS = 0.05, FINEST_RIM_IN_HEIGHTS = 0.01, RIM_IN_SIGMAS = 10;

/* The least Wolf height that parts two neighbours, as a share of the texture's reach. */
static const double LEAST_WOLF = 0.7;

/* The surroundings of an imperfection reach as far as it is wide, and at least so many points. */
enum { LEAST_SURROUNDINGS = 16 };

/* Set in the label of a point that an outline has taken. */
static const uint32_t OUTLINED = 1U << 31;

static double rim_of(double height, double sigma)
{
    double rim = fmin(RIM_IN_HEIGHTS * height, RIM_IN_SIGMAS * sigma);
    return fmin(fmax(rim, fmax(sigma, FINEST_RIM_IN_HEIGHTS * height)), height / 2);
}

/* The S-filter spreads a steep wall outward, so the unfiltered height must agree. */
static bool is_within_rim(const hd_residual *r, uint32_t point, double sign, double rim)
{
    double height = sign * r->map->z[point];
    return height >= rim && !(sign * r->unfiltered->z[point] < fmin(rim, height / 2));
}

/* The points of a region that lie within its rim, and are joined to its extreme. */
static bool outline(const hd_residual *r, hd_region_set *regions, uint32_t label,
                    hd_imperfection *item)
{
    const hd_region *region = &regions->items[label - 1];
    double sign = hd_kind_sign(region->kind);
    double rim = rim_of(region->height, r->sigma);
    uint32_t around[HD_AROUND];
    if (!(item->points = hd_alloc(region->count + 1, sizeof *item->points)))
        return false;
    item->points[item->count++] = region->extreme;
    regions->label[region->extreme] |= OUTLINED;
    for (size_t k = 0; k < item->count; k++)
        for (size_t n = hd_points_around(r->map, item->points[k], true, around); n-- > 0;)
            if (regions->label[around[n]] == label && is_within_rim(r, around[n], sign, rim)) {
                regions->label[around[n]] |= OUTLINED;
                item->points[item->count++] = around[n];
            }
    return true;
}

/* The highest point of the texture round an imperfection's extreme; 0 if there is none. */
static double peak_around(const hd_residual *r, const uint32_t *label, const hd_imperfection *item)
{
    const hd_map *map = r->map;
    size_t column = item->extreme % map->nx, row = item->extreme / map->nx;
    double radius = 1.5 * fmin(item->width, sqrt(item->area));
    size_t in_x = (size_t)fmin(radius / map->dx + LEAST_SURROUNDINGS, (double)map->nx);
    size_t in_y = (size_t)fmin(radius / map->dy + LEAST_SURROUNDINGS, (double)map->ny);
    double peak = 0;
    for (size_t y = row > in_y ? row - in_y : 0; y <= row + in_y && y < map->ny; y++)
        for (size_t x = column > in_x ? column - in_x : 0; x <= column + in_x && x < map->nx; x++) {
            size_t i = y * map->nx + x;
            if (map->z[i] > peak && !r->stands_out[i] && !(label && label[i]) &&
                !isnan(r->unfiltered->z[i]))
                peak = map->z[i];
        }
    return peak;
}

static hd_status list_region(hd_job *job, hd_region_set *regions, uint32_t label, double sum,
                             hd_imperfections *found)
{
    const hd_residual *r = &found->residual;
    hd_imperfection item = {.kind = regions->items[label - 1].kind};
    if (!outline(r, regions, label, &item))
        return hd_no_memory(job);
    hd_imperfection_measure(r, &item);
    if (item.length < found->options.least_size) {
        free(item.points);
        return HD_OK;
    }
    double sign = hd_kind_sign(item.kind);
    item.volume = fmax(sign * sum, item.height) * r->map->dx * r->map->dy;
    item.iso_height = fmax(item.height - sign * peak_around(r, regions->label, &item), 0);
    return hd_imperfection_add(job, &found->list, item);
}

static hd_status list_regions(hd_job *job, hd_region_set *regions, hd_imperfections *found)
{
    double *sums = hd_alloc_zero(regions->count, sizeof *sums);
    if (!sums)
        return hd_no_memory(job);
    for (size_t k = 0; k < regions->point_count; k++)
        sums[regions->label[regions->points[k]] - 1] += found->residual.map->z[regions->points[k]];
    hd_status status = HD_OK;
    for (uint32_t k = 0; k < regions->count && status == HD_OK; k++)
        if (regions->items[k].count > 0 && hd_is_sought(&found->options, regions->items[k].kind))
            status = list_region(job, regions, k + 1, sums[k], found);
    free(sums);
    return status;
}

/* Both kinds are always found, so that neither spreads into the other. */
static hd_status find_by_height(hd_job *job, hd_imperfections *found)
{
    const hd_residual *r = &found->residual;
    double least = found->least_height;
    double core = fmin(least, fmax(least, r->reach) / 2);
    hd_region_set regions = {0};
    hd_status status = hd_find_cores(job, r->map, least, core, &regions);
    for (hd_imperfection_kind kind = HD_RECESSION; kind <= HD_RAISING && status == HD_OK; kind++)
        if (hd_is_sought(&found->options, kind))
            status = hd_part_cores(job, r->map, kind, least, LEAST_WOLF * r->reach, &regions);
    if (status == HD_OK) {
        hd_trim_cores(r->map, least, &regions);
        status = hd_spread_to_rims(job, r->map, r->sigma, &regions);
    }
    if (status == HD_OK)
        status = list_regions(job, &regions, found);
    hd_regions_clear(&regions);
    return status;
}

static hd_status find_all(hd_job *job, hd_imperfections *found)
{
    hd_scratch_lines lines = {0};
    hd_status status = hd_set_scratches_aside(job, found, &lines);
    for (size_t k = 0; k < lines.list.count; k++) {
        hd_imperfection *item = &lines.list.items[k];
        double peak = peak_around(&found->residual, NULL, item);
        item->iso_height = fmax(item->height - hd_kind_sign(item->kind) * peak, 0);
    }
    if (status == HD_OK)
        status = find_by_height(job, found);
    return hd_put_scratches_back(job, status, found, &lines);
}

static void record(hd_job *job, const hd_imperfections *found)
{
    const hd_residual *r = &found->residual;
    const hd_imperfection_options *options = &found->options;
    char shape[96], origin[64] = "", size[64] = "";
    if (r->cutoff > 0)
        hd_format(shape, sizeof shape, "mean surface that follows waves down to %s",
                  hd_length_shown(r->cutoff).text);
    else if (r->degree > 1)
        hd_format(shape, sizeof shape, "polynomial of degree %d", r->degree);
    else
        hd_format(shape, sizeof shape, "plane");
    hd_record_method(job,
                     "Reference for imperfections: a robust %s, in place of any L-filter; the "
                     "texture about it has an Sq of %s",
                     shape, hd_length_shown(r->sigma).text);
    if (options->least_height == 0)
        hd_format(origin, sizeof origin, ", taken from the texture as %.1f Sq",
                  r->reach / r->sigma);
    if (options->least_size > 0)
        hd_format(size, sizeof size, "; least length %s",
                  hd_length_shown(options->least_size).text);
    hd_record_method(job, "Imperfections: %s; least height %s%s%s; %zu found",
                     !hd_is_sought(options, HD_RAISING)     ? "recessions"
                     : !hd_is_sought(options, HD_RECESSION) ? "raisings"
                                                            : "recessions and raisings",
                     hd_length_shown(found->least_height).text, origin, size, found->list.count);
}

hd_status hd_imperfections_find(hd_job *job, const hd_unlevelled *measurement,
                                const hd_imperfection_options *options, hd_imperfections *found)
{
    *found = (hd_imperfections){.options = *options};
    hd_status status = hd_residual_find(job, measurement, &found->residual);
    if (status != HD_OK)
        return status;
    found->least_height = options->least_height > 0 ? options->least_height : found->residual.reach;
    status = find_all(job, found);
    hd_imperfection_list_sort(&found->list);
    if (status == HD_OK)
        status = hd_weigh_gaps(job, found);
    if (status == HD_OK)
        record(job, found);
    return status;
}

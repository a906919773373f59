#include "geometry/steps/groove.h"

#include <math.h>

#include "base/memory.h"
#include "geometry/steps/levels.h"

enum { SIDE = 192, ANGLES = 120, DIRECTIONS_TRIED = 4, PIECES = 24 };

static const double LEAST_LENGTH = 2; /* of a groove that ends in the field, in widths */

typedef struct {
    hd_map *map;
    hd_projection *projection;
    double rounding;
    hd_found_groove *found;
} search;

/* Lines through a corner hold too few points to average the texture out. */
static void take_section(const search *s, double radians)
{
    const hd_map *map = s->map;
    hd_found_groove *g = s->found;
    hd_cross_section *section = &g->section;
    g->across = hd_direction_in(map, radians);
    g->along = hd_direction_in(map, radians + M_PI / 2);
    section->count = 0;
    if (map->ny == 1) {
        for (size_t i = 0; i < map->nx; i++) {
            section->x[section->count] = hd_map_x(map, i);
            section->z[section->count] = map->z[i];
            section->count += !isnan(map->z[i]);
        }
        return;
    }
    const hd_projection *p = s->projection;
    double most = 0;
    (void)hd_project(map, radians, s->projection);
    for (size_t k = 0; k < p->count; k++)
        most = fmax(most, p->bins[k].points);
    for (const hd_projection_bin *bin = p->bins; bin < p->bins + p->count; bin++) {
        if (bin->points > most / 10) {
            section->x[section->count] = bin->u / bin->points * p->width;
            section->z[section->count++] = bin->z / bin->points;
        }
    }
}

static hd_status measure_across(hd_job *job, const search *s, double radians)
{
    take_section(s, radians);
    hd_status status =
        hd_find_deepest_groove(job, &s->found->section, s->rounding, &s->found->shape);
    return status == HD_OK ? hd_checkpoint(job) : status;
}

/* The patches as a small map with a mean of zero, for trying many directions. */
static hd_status shrink(hd_job *job, const hd_map *map, hd_map **out)
{
    hd_patches patches;
    hd_status status = hd_gather_patches(job, map, hd_whole_window(map), NULL, SIDE, &patches);
    if (status == HD_OK)
        status = hd_map_new(job, patches.nx, patches.ny, map->dx, map->dy, out);
    if (status == HD_OK) {
        (*out)->dx *= (double)patches.columns;
        (*out)->dy *= (double)patches.rows;
        for (size_t i = 0; i < hd_patch_count(&patches); i++)
            (*out)->z[i] = patches.items[i].z;
        hd_remove_mean(job, *out);
    }
    free(patches.items);
    return status;
}

/* The direction across the deepest groove, among the few that explain most; NaN without one. */
static hd_status choose_direction(hd_job *job, const search *s, double *radians)
{
    const double step = M_PI / ANGLES;
    double explained[ANGLES], peaks[ANGLES], deepest = 0;
    hd_map *small = NULL;
    hd_status status = shrink(job, s->map, &small);
    *radians = NAN;
    if (status != HD_OK)
        return status;
    for (int k = 0; k < ANGLES; k++)
        explained[k] = hd_project(small, k * step, s->projection);
    for (int k = 0; k < ANGLES; k++) {
        double beside = fmax(explained[(k + 1) % ANGLES], explained[(k + ANGLES - 1) % ANGLES]);
        peaks[k] = explained[k] >= beside ? explained[k] : 0;
    }
    for (int tried = 0; tried < DIRECTIONS_TRIED && status == HD_OK; tried++) {
        int best = 0;
        for (int k = 1; k < ANGLES; k++)
            best = peaks[k] > peaks[best] ? k : best;
        if (peaks[best] == 0)
            break;
        peaks[best] = 0;
        double refined = hd_refine_direction(small, best * step, step, 5, s->projection);
        status = measure_across(job, s, refined);
        /* Seen a little askew, the same groove is hardly shallower. */
        if (status == HD_OK && s->found->shape.depth > 1.02 * deepest) {
            deepest = s->found->shape.depth;
            *radians = refined;
        }
    }
    hd_map_free(small);
    return status;
}

/* The mean depth of the groove's middle in equal pieces of its length. */
typedef struct {
    double from, to;
    double depths[PIECES]; /* NaN in a piece without a point */
} course;

static course follow(const search *s)
{
    const hd_found_groove *g = s->found;
    double reach = fmax(hd_groove_width(&g->shape) / 4, g->across.spacing), points[PIECES] = {0};
    course c = {INFINITY, -INFINITY, {0}};
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < hd_map_points(s->map); i++) {
            double x = hd_along(&g->across, s->map, i);
            if (fabs(x - g->shape.bottom) > reach || isnan(s->map->z[i]))
                continue;
            double y = hd_along(&g->along, s->map, i);
            if (pass == 0) {
                c.from = fmin(c.from, y);
                c.to = fmax(c.to, y);
                continue;
            }
            size_t k = (size_t)fmin((y - c.from) / (c.to - c.from) * PIECES, PIECES - 1);
            c.depths[k] += hd_land_at(&g->shape, x) - s->map->z[i];
            points[k]++;
        }
    }
    for (size_t k = 0; k < PIECES; k++)
        c.depths[k] = points[k] > 0 ? c.depths[k] / points[k] : NAN;
    return c;
}

/* Of a groove that ends within the field, keeps the stretch between its ends. False if that is so
   short that it is a pit. */
static bool keep_stretch(const search *s)
{
    hd_found_groove *g = s->found;
    course c = follow(s);
    double squares = 0, sum = 0;
    for (size_t k = 0; k < PIECES; k++) {
        sum += c.depths[k] > 0 ? c.depths[k] : 0;
        squares += c.depths[k] > 0 ? c.depths[k] * c.depths[k] : 0;
    }
    /* Weighted by itself, the mean depth is that of the pieces where there is a groove. */
    double least = squares / sum / 2, piece = (c.to - c.from) / PIECES, gain = 0, most = 0;
    size_t first = 0, last = 0;
    for (size_t k = 0, start = 0; k < PIECES; k++) {
        gain += isnan(c.depths[k]) ? 0 : c.depths[k] > least ? 1 : -2;
        if (gain >= most && gain > 0) {
            most = gain;
            first = start;
            last = k;
        } else if (gain < 0) {
            gain = 0;
            start = k + 1;
        }
    }
    if (first == 0 && last == PIECES - 1)
        return true;
    double width = hd_groove_width(&g->shape), end = fmax(piece, width / 2);
    double from = c.from + (double)first * piece, to = c.from + (double)(last + 1) * piece;
    if (to - from < fmax(LEAST_LENGTH * width, 4 * piece))
        return false;
    from = first > 0 ? from + end : -INFINITY;
    to = last < PIECES - 1 ? to - end : INFINITY;
    for (size_t i = 0; i < hd_map_points(s->map); i++) {
        double y = hd_along(&g->along, s->map, i);
        s->map->z[i] = y < from || y > to ? NAN : s->map->z[i];
    }
    return true;
}

static double variation_of(const course *c)
{
    double count = 0, sum = 0, squares = 0;
    for (size_t k = 0; k < PIECES; k++) {
        if (!isnan(c->depths[k])) {
            count++;
            sum += c->depths[k];
            squares += c->depths[k] * c->depths[k];
        }
    }
    return count > 0 ? sqrt(fmax(squares - sum * sum / count, 0) / count) : 0;
}

/* Whether the depth varies too much for a groove; less is allowed where the lands vary alike. */
static bool is_row_of_hollows(const search *s)
{
    const hd_found_groove *g = s->found;
    const hd_groove_section *shape = &g->shape;
    double squares = 0, count = 0;
    for (size_t i = 0; i < hd_map_points(s->map); i++) {
        double x = hd_along(&g->across, s->map, i), z = s->map->z[i] - hd_land_at(shape, x);
        bool is_on_land = (x >= shape->lands[0][0] && x <= shape->lands[0][1]) ||
                          (x >= shape->lands[1][0] && x <= shape->lands[1][1]);
        /* Other grooves only lower a land, so its upper half tells its roughness. */
        if (is_on_land && z >= 0) {
            squares += z * z;
            count++;
        }
    }
    bool are_lands_rough = sqrt(squares / count) > shape->depth / 4;
    return g->variation > (are_lands_rough ? 0.12 : 0.3) * shape->depth;
}

static bool is_land(const search *s, const hd_patch *patch)
{
    const hd_found_groove *g = s->found;
    double x = (patch->u + 1) / 2 * hd_map_x(s->map, s->map->nx - 1) * g->across.cosine +
               (patch->v + 1) / 2 * hd_map_y(s->map, 0) * g->across.sine - g->across.start;
    bool is_beside = x <= g->shape.lands[0][1] || x >= g->shape.lands[1][0];
    return is_beside && fabs(patch->z - hd_land_at(&g->shape, x)) < g->shape.depth / 3;
}

/* Removes a first form, or once there is a groove, that of its lands. */
static hd_status level(hd_job *job, const search *s, int degree)
{
    hd_patches patches;
    hd_levels lands = {.form = {.degree = degree, .is_profile = s->map->ny == 1}, .count = 1};
    uint8_t *labels = NULL;
    double scatter;
    hd_status status =
        hd_gather_patches(job, s->map, hd_whole_window(s->map), NULL, SIDE, &patches);
    size_t count = hd_patch_count(&patches);
    if (status == HD_OK && s->found->shape.depth == 0) {
        status = hd_guess_shared_form(job, &patches, &lands.form, &scatter);
    } else if (status == HD_OK) {
        labels = hd_alloc(count, 1);
        for (size_t i = 0; labels && i < count; i++)
            labels[i] = is_land(s, &patches.items[i]) ? 0 : HD_NO_LEVEL;
        status = labels ? hd_fit_levels_robustly(job, patches.items, labels, count, &lands)
                        : hd_no_memory(job);
    }
    if (status == HD_OK) {
        hd_subtract_shared_form(&lands.form, s->map);
        hd_remove_mean(job, s->map);
    }
    free(labels);
    free(patches.items);
    return status;
}

static hd_status search_map(hd_job *job, const search *s, int degree)
{
    hd_found_groove *g = s->found;
    double radians = 0;
    hd_status status = s->map->ny > 1 ? choose_direction(job, s, &radians) : HD_OK;
    g->shape.depth = 0;
    if (status == HD_OK && !isnan(radians))
        status = measure_across(job, s, radians);
    if (status != HD_OK || g->shape.depth == 0)
        return status;
    if (s->map->ny > 1 && !keep_stretch(s)) {
        g->shape.depth = 0;
        return HD_OK;
    }
    status = level(job, s, degree);
    if (status == HD_OK && s->map->ny > 1)
        radians = hd_refine_direction(s->map, radians, M_PI / ANGLES, 8, s->projection);
    if (status == HD_OK)
        status = measure_across(job, s, radians);
    if (status == HD_OK && s->map->ny > 1 && g->shape.depth > 0) {
        course c = follow(s);
        g->variation = variation_of(&c);
        g->stretch[0] = c.from;
        g->stretch[1] = c.to;
        if (is_row_of_hollows(s))
            g->shape.depth = 0;
    }
    return status;
}

hd_status hd_measure_groove(hd_job *job, hd_map *map, int degree, hd_found_groove *groove)
{
    size_t most = map->ny == 1 ? map->nx : HD_PROJECTION_BINS + 2;
    hd_range range = hd_map_range(job, map);
    *groove = (hd_found_groove){
        .section = {hd_alloc(most, sizeof(double)), hd_alloc(most, sizeof(double)), 0}};
    search s = {map, hd_alloc(1, sizeof *s.projection), fmax(1e-5 * (range.max - range.min), 1e-14),
                groove};
    hd_status status = s.projection && groove->section.x && groove->section.z
                           ? level(job, &s, degree)
                           : hd_no_memory(job);
    if (status == HD_OK)
        status = search_map(job, &s, degree);
    free(s.projection);
    return status;
}

void hd_found_groove_clear(hd_found_groove *groove)
{
    free(groove->section.x);
    free(groove->section.z);
    *groove = (hd_found_groove){0};
}

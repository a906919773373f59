/* Small islands of measured points that lie far above or below the part: reflections, the fixture,
   the edge of a sensor. */
#include <math.h>

#include "base/memory.h"
#include "doubts/suspicion.h"

enum { SMALL = 50 }; /* an island is, with under one in so many of the measured points */

typedef struct {
    const hd_map *map;
    bool *seen;
    uint32_t *points; /* of all islands so far, one after another */
    size_t count;
} survey;

typedef struct {
    size_t first, end; /* in the survey's points */
    double min, max;
} island;

static inline bool is_new(const survey *s, size_t point)
{
    return !s->seen[point] && !isnan(s->map->z[point]);
}

static inline void visit(survey *s, size_t point)
{
    if (is_new(s, point)) {
        s->seen[point] = true;
        s->points[s->count++] = (uint32_t)point;
    }
}

/* The island of `start`, or more than `most` of its points. */
static island explore(survey *s, size_t start, size_t most)
{
    const hd_map *map = s->map;
    island found = {.first = s->count, .min = INFINITY, .max = -INFINITY};
    visit(s, start);
    for (size_t k = found.first; k < s->count && k - found.first <= most; k++) {
        size_t point = s->points[k], column = point % map->nx, row = point / map->nx;
        double z = map->z[point];
        found.min = z < found.min ? z : found.min;
        found.max = z > found.max ? z : found.max;
        if (column > 0)
            visit(s, point - 1);
        if (column + 1 < map->nx)
            visit(s, point + 1);
        if (row > 0)
            visit(s, point - map->nx);
        if (row + 1 < map->ny)
            visit(s, point + map->nx);
    }
    found.end = s->count;
    return found;
}

/* Undoes all exploring from the first point of `last` on. */
static void forget(survey *s, island last)
{
    while (s->count > last.first)
        s->seen[s->points[--s->count]] = false;
}

static bool lies_on_small_island(survey *s, double height, size_t most)
{
    island found = explore(s, hd_point_at_height(s->map, height), most);
    forget(s, found);
    return found.end - found.first <= most;
}

/* The range of the heights on the large islands; min is above max if there is none. The small ones
   are left to be explored again. */
static island find_mainland(survey *s, size_t most)
{
    island all = {.min = INFINITY, .max = -INFINITY};
    size_t small = 0; /* their points gather at the start of the list */
    for (size_t i = 0; i < hd_map_points(s->map); i++) {
        if (!is_new(s, i))
            continue;
        island found = explore(s, i, SIZE_MAX);
        if (found.end - found.first > most) {
            all.min = fmin(all.min, found.min);
            all.max = fmax(all.max, found.max);
            s->count = small;
        }
        small = s->count;
    }
    forget(s, all);
    return all;
}

/* Takes an island out of `without`, if that is not NULL, and returns its window in the input. */
static hd_grid_window take_out(const survey *s, island stray, const hd_scene *scene,
                               hd_map *without)
{
    size_t left = SIZE_MAX, bottom = SIZE_MAX, right = 0, top = 0;
    for (size_t k = stray.first; k < stray.end; k++) {
        hd_grid_window place = hd_place_in_measured(scene, s->points[k]);
        size_t x = place.left, y = place.bottom;
        left = x < left ? x : left;
        right = x > right ? x : right;
        bottom = y < bottom ? y : bottom;
        top = y > top ? y : top;
        if (without)
            without->z[(without->ny - 1 - y) * without->nx + x] = NAN;
    }
    return (hd_grid_window){left, bottom, right - left + 1, top - bottom + 1};
}

/* The heights beyond which a mask takes strays and spares the part. It counts from the form, before
   the S-filter has flattened the part's own extremes. */
static island with_margin(island mainland)
{
    double margin = 0.1 * (mainland.max - mainland.min);
    return (island){.min = mainland.min - margin, .max = mainland.max + margin};
}

static size_t count_beyond(const survey *s, island stray, island limits)
{
    size_t count = 0;
    for (size_t k = stray.first; k < stray.end; k++)
        count += s->map->z[s->points[k]] < limits.min || s->map->z[s->points[k]] > limits.max;
    return count;
}

/* Whether the surface's heights are those that a mask by height would see. */
static bool counts_from_form(const hd_operators *operators)
{
    return operators->l_filter == 0 && !operators->robust_form && operators->form_mask_count == 0 &&
           !hd_masks_heights(operators->masks, operators->mask_count);
}

static void propose_heights(hd_range range, island limits, char remedy[HD_MAX_REMEDY])
{
    int used = 0;
    if (range.max > limits.max)
        used = hd_format(remedy, HD_MAX_REMEDY, "--mask above:%.3gum", limits.max * 1e6);
    if (range.min < limits.min)
        hd_format(remedy + used, HD_MAX_REMEDY - (size_t)used, "%s--mask below:%.3gum",
                  used > 0 ? " " : "", limits.min * 1e6);
}

static hd_status report(hd_job *job, const hd_scene *scene, survey *s, size_t most,
                        hd_suspicions *list)
{
    island mainland = find_mainland(s, most);
    double span = mainland.max - mainland.min, share = 1 - span / hd_surface_sz(scene->surface);
    if (!(span >= 0) || share < 0.2)
        return HD_OK;
    hd_suspicion *found = hd_suspect(list, HD_DOUBT_STRAY_POINTS, HD_ON_EVERYTHING, "%s", "");
    found->is_evident = true;
    hd_status status = scene->limited ? hd_map_copy(job, scene->input, &found->input) : HD_OK;
    size_t islands = 0, points = 0, beyond = 0;
    double squares = 0;
    bool masks_fit = true;
    for (size_t i = 0; i < hd_map_points(s->map) && status == HD_OK; i++) {
        if (!is_new(s, i))
            continue;
        island stray = explore(s, i, SIZE_MAX);
        if (stray.min >= mainland.min && stray.max <= mainland.max)
            continue;
        hd_grid_window window = take_out(s, stray, scene, found->input);
        masks_fit = masks_fit && hd_append_mask(found->remedy, scene->corrected, window);
        islands++;
        beyond += count_beyond(s, stray, with_margin(mainland));
        squares +=
            (double)(stray.end - stray.first) * fmax(stray.min * stray.min, stray.max * stray.max);
        points += stray.end - stray.first;
    }
    found->topics = hd_topics_of_outliers(scene->surface, squares);
    if (!masks_fit)
        found->remedy[0] = '\0';
    bool heights_part_them = 4 * beyond >= 3 * points || !masks_fit;
    if (heights_part_them && counts_from_form(&scene->config->operators))
        propose_heights(scene->surface->range, with_margin(mainland), found->remedy);
    hd_format(found->text, sizeof found->text,
              "Stray points, cut off from the part by gaps, make %.0f %% of Sz: %s in %s.",
              fmin(100 * share, 99), hd_counted(points, "point").text,
              hd_counted(islands, "island").text);
    return status;
}

hd_status hd_seek_strays(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    const hd_surface *surface = scene->surface;
    size_t points = hd_map_points(surface->map), most = surface->range.measured / SMALL;
    if (surface->map->nx < 2 || surface->map->ny < 2 || surface->range.measured == points)
        return HD_OK;
    survey s = {surface->map, hd_alloc_zero(points, sizeof *s.seen),
                hd_alloc(points, sizeof *s.points), 0};
    hd_status status = s.seen && s.points ? HD_OK : hd_no_memory(job);
    if (status == HD_OK && (lies_on_small_island(&s, surface->range.max, most) ||
                            lies_on_small_island(&s, surface->range.min, most)))
        status = report(job, scene, &s, most, list);
    free(s.seen);
    free(s.points);
    return status;
}

/* Heights of exactly zero that stand for gaps. They are told from true ones by the jump to their
   neighbours. */
#include <math.h>

#include "doubts/suspicion.h"

static const double ABRUPT = 8; /* times the usual step between neighbours */

typedef struct {
    size_t zeros, jumps, steps;
    double jump_sum, step_sum;       /* beside a zero, and between other heights that differ */
    size_t left, right, top, bottom; /* the columns and rows that hold zeros */
} census;

static void count_pair(census *all, double a, double b)
{
    if (isnan(a) || isnan(b) || a == b)
        return;
    if (a == 0 || b == 0) {
        all->jumps++;
        all->jump_sum += fabs(a - b);
    } else {
        all->steps++;
        all->step_sum += fabs(a - b);
    }
}

static census take_census(const hd_map *map, hd_grid_window window)
{
    census all = {.left = SIZE_MAX, .top = SIZE_MAX};
    size_t end_row = map->ny - window.bottom, end_column = window.left + window.nx;
    for (size_t row = end_row - window.ny; row < end_row; row++) {
        for (size_t column = window.left; column < end_column; column++) {
            const double *z = &map->z[row * map->nx + column];
            if (column + 1 < end_column)
                count_pair(&all, *z, z[1]);
            if (row + 1 < end_row)
                count_pair(&all, *z, z[map->nx]);
            if (*z != 0)
                continue;
            all.zeros++;
            all.left = column < all.left ? column : all.left;
            all.right = column > all.right ? column : all.right;
            all.top = row < all.top ? row : all.top;
            all.bottom = row;
        }
    }
    return all;
}

/* A look at some rows spares the census nearly every map, also those in whole steps, of which
   zero is one like any other. */
static bool may_have_gaps_as_zeros(const hd_scene *scene)
{
    enum { ROWS = 16 };
    const hd_map *map = scene->measured;
    if (scene->limited || scene->input_range.min == 0 || scene->input_range.max == 0 ||
        map->ny <= ROWS)
        return true;
    census some = {0};
    for (size_t row = 0; row < map->ny; row += map->ny / ROWS)
        for (size_t i = row * map->nx + 1; i < (row + 1) * map->nx; i++)
            count_pair(&some, map->z[i - 1], map->z[i]);
    return some.jump_sum * (double)some.steps > ABRUPT / 2 * some.step_sum * (double)some.jumps;
}

hd_status hd_seek_zeros(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    const hd_map *map = scene->measured;
    if (!may_have_gaps_as_zeros(scene))
        return HD_OK;
    census all = take_census(map, scene->window);
    if (all.steps == 0 || all.zeros >= all.steps)
        return HD_OK;
    bool is_abrupt = all.jumps > 0 &&
                     all.jump_sum / (double)all.jumps > ABRUPT * all.step_sum / (double)all.steps;
    bool is_apart = all.zeros > 1 && all.jumps == 0; /* only gaps lie beside them */
    hd_grid_window box = {all.left, map->ny - 1 - all.bottom, all.right - all.left + 1,
                          all.bottom - all.top + 1};
    if (!(is_abrupt || is_apart))
        return HD_OK;
    hd_grid_window on_surface = {box.left - scene->window.left, box.bottom - scene->window.bottom,
                                 box.nx, box.ny};
    size_t points = box.nx * box.ny;
    /* Under a mask they do no harm. */
    if (hd_missing_within(scene->surface->map, on_surface) == points)
        return HD_OK;
    double jump = is_apart ? hd_surface_sz(scene->surface) : all.jump_sum / (double)all.jumps;
    unsigned topics = hd_topics_of_outliers(scene->surface, (double)all.zeros * jump * jump);
    hd_suspicion *found =
        hd_suspect(list, HD_DOUBT_ZEROS, topics,
                   "%zu point%s exactly zero, far from the heights round %s; the instrument may "
                   "not have measured %s.",
                   all.zeros, all.zeros == 1 ? " is" : "s are", all.zeros == 1 ? "it" : "them",
                   all.zeros == 1 ? "it" : "them");
    found->is_evident = true;
    if (map == scene->corrected && all.zeros + hd_missing_within(map, box) == points)
        hd_append_mask(found->remedy, map, box);
    if (!scene->limited)
        return HD_OK;
    hd_status status = hd_map_copy(job, scene->input, &found->input);
    for (size_t i = 0; status == HD_OK && i < hd_map_points(found->input); i++)
        if (found->input->z[i] == 0)
            found->input->z[i] = NAN;
    return status;
}

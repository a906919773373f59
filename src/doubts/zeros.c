/* Heights of exactly zero that stand for gaps. They are told from true ones by the jump to their
   neighbours. */
#include <math.h>

#include "doubts/suspicion.h"

static const double ABRUPT = 8; /* times the usual step between neighbours */

/* Differences between neighbours. */
typedef struct {
    size_t count;
    double sum;
} steps;

static void add_step(steps *all, double a, double b)
{
    if (!isnan(a) && !isnan(b) && a != b) {
        all->count++;
        all->sum += fabs(a - b);
    }
}

static bool is_abrupt(steps jumps, steps usual, double times)
{
    return jumps.sum * (double)usual.count > times * usual.sum * (double)jumps.count;
}

/* Along some of the rows: the steps beside a zero, and all others. */
static void sample_steps(const hd_map *map, steps *jumps, steps *usual)
{
    enum { ROWS = 16 };
    for (size_t row = 0; row < map->ny; row += map->ny / ROWS + 1) {
        const double *z = map->z + row * map->nx;
        for (size_t i = 1; i < map->nx; i++)
            add_step(z[i - 1] == 0 || z[i] == 0 ? jumps : usual, z[i - 1], z[i]);
    }
}

typedef struct {
    size_t zeros;
    steps jumps;
    size_t left, right, top, bottom; /* the columns and rows that hold zeros */
} census;

static void count_zero(const hd_map *map, size_t row, size_t column, census *all)
{
    const double *z = &map->z[row * map->nx + column];
    if (column > 0)
        add_step(&all->jumps, 0, z[-1]);
    if (column + 1 < map->nx)
        add_step(&all->jumps, 0, z[1]);
    if (row > 0)
        add_step(&all->jumps, 0, *(z - map->nx));
    if (row + 1 < map->ny)
        add_step(&all->jumps, 0, z[map->nx]);
    all->zeros++;
    all->left = column < all->left ? column : all->left;
    all->right = column > all->right ? column : all->right;
    all->top = row < all->top ? row : all->top;
    all->bottom = row;
}

static census take_census(const hd_map *map, hd_grid_window window)
{
    census all = {.left = SIZE_MAX, .top = SIZE_MAX};
    size_t end_row = map->ny - window.bottom, end_column = window.left + window.nx;
    for (size_t row = end_row - window.ny; row < end_row; row++) {
        const double *z = map->z + row * map->nx;
        for (size_t column = window.left; column < end_column; column++)
            if (z[column] == 0)
                count_zero(map, row, column, &all);
    }
    return all;
}

hd_status hd_seek_zeros(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    (void)job;
    if (hd_missing_height(scene->config->input.missing, 1) == 0)
        return HD_OK;
    /* Alignment moves the zeros, so they are sought in the input; for a section, in all of it. */
    bool is_aligned = scene->config->operators.align_rows || scene->config->operators.align_columns;
    bool is_beside = is_aligned && scene->measured != scene->corrected;
    const hd_map *map = is_aligned ? scene->input : scene->measured;
    steps jumps = {0}, usual = {0};
    sample_steps(map, &jumps, &usual);
    /* The sample spares nearly every map the census, also one in whole steps, of which zero is
       one like any other. It may miss a few zeros, which matter if they are the extreme. */
    bool is_extreme = scene->input_range.min == 0 || scene->input_range.max == 0;
    if (usual.count == 0 || !(is_abrupt(jumps, usual, ABRUPT / 2) || is_extreme || scene->limited))
        return HD_OK;
    census all =
        take_census(map, is_beside ? (hd_grid_window){0, 0, map->nx, map->ny} : scene->window);
    bool is_apart = all.zeros > 1 && all.jumps.count == 0; /* only gaps lie beside them */
    if (!is_apart && !is_abrupt(all.jumps, usual, ABRUPT))
        return HD_OK;
    hd_grid_window box = {all.left, map->ny - 1 - all.bottom, all.right - all.left + 1,
                          all.bottom - all.top + 1};
    /* Under a mask they do no harm. */
    if (!is_beside &&
        hd_missing_within(scene->surface->map, hd_window_on_surface(scene, box)) == box.nx * box.ny)
        return HD_OK;
    double jump =
        is_apart ? hd_surface_sz(scene->surface) : all.jumps.sum / (double)all.jumps.count;
    unsigned topics = hd_topics_of_outliers(scene->surface, (double)all.zeros * jump * jump);
    hd_suspicion *found =
        hd_suspect(list, HD_DOUBT_ZEROS, topics,
                   "%zu point%s exactly zero, far from the heights round %s; the instrument may "
                   "not have measured %s.",
                   all.zeros, all.zeros == 1 ? " is" : "s are", all.zeros == 1 ? "it" : "them",
                   all.zeros == 1 ? "it" : "them");
    found->is_evident = true;
    hd_propose(found, "missing-value", "0");
    return HD_OK;
}

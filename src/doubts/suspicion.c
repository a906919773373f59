#include "doubts/suspicion.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/units.h"

hd_suspicion *hd_suspect(hd_suspicions *list, hd_doubt_code code, unsigned topics,
                         const char *format, ...)
{
    HD_ASSERT(list->count < HD_MAX_SUSPICIONS);
    hd_suspicion *suspicion = &list->items[list->count++];
    *suspicion = (hd_suspicion){.code = code, .topics = topics};
    va_list arguments;
    va_start(arguments, format);
    hd_vformat(suspicion->text, sizeof suspicion->text, format, arguments);
    va_end(arguments);
    return suspicion;
}

void hd_propose(hd_suspicion *suspicion, const char *setting, const char *value)
{
    suspicion->setting = setting;
    hd_format(suspicion->value, sizeof suspicion->value, "%s", value);
    hd_format(suspicion->remedy, sizeof suspicion->remedy, "--%s %s", setting, value);
}

bool hd_is_suspected(const hd_suspicions *list, hd_doubt_code code)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].code == code)
            return true;
    return false;
}

void hd_suspicions_clear(hd_suspicions *list)
{
    for (size_t i = 0; i < list->count; i++)
        hd_map_free(list->items[i].input);
    list->count = 0;
}

hd_status hd_search(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    static hd_searcher *const searches[] = {
        hd_seek_zeros,     hd_seek_odd_edges,    hd_seek_strays,      hd_seek_shifted_rows,
        hd_seek_spikes,    hd_seek_raster,       hd_seek_form,        hd_seek_long_s_filter,
        hd_seek_noise,     hd_seek_fine_texture, hd_seek_end_effects, hd_seek_interpolation,
        hd_seek_along_lay, hd_seek_ties,         hd_seek_alternatives};
    hd_status status = HD_OK;
    for (size_t i = 0; i < HD_COUNT(searches) && status == HD_OK; i++)
        status = hd_surface_is_flat(scene->surface) ? HD_OK : searches[i](job, scene, list);
    return status;
}

static void name_profile(hd_suspicion *found, size_t number)
{
    char text[sizeof found->text];
    memcpy(text, found->text, sizeof text);
    hd_format(found->text, sizeof found->text, "Profile %zu: %.280s", number, text);
}

hd_status hd_search_profile(hd_job *job, const hd_scene *scene, size_t number, hd_suspicions *list)
{
    static const struct {
        hd_searcher *search;
        hd_doubt_code code;
    } rows[] = {{hd_seek_zeros, HD_DOUBT_ZEROS},
                {hd_seek_spikes, HD_DOUBT_SPIKE},
                {hd_seek_end_effects, HD_DOUBT_END_EFFECTS}};
    hd_status status = HD_OK;
    for (size_t i = 0; i < HD_COUNT(rows) && status == HD_OK; i++) {
        size_t first = list->count;
        if (!hd_is_suspected(list, rows[i].code) && !hd_surface_is_flat(scene->surface))
            status = rows[i].search(job, scene, list);
        while (first < list->count)
            name_profile(&list->items[first++], number);
    }
    return status;
}

double hd_shorter_side(const hd_map *map)
{
    double width = (double)map->nx * map->dx;
    return map->ny == 1 ? width : fmin(width, (double)map->ny * map->dy);
}

size_t hd_stride_for(const hd_map *map)
{
    enum { SAMPLED = 4000, FEWEST_A_SIDE = 16 };
    double surplus = (double)hd_map_points(map) / SAMPLED;
    if (map->ny == 1)
        return (size_t)fmax(surplus, 1);
    double shorter_side = (double)(map->nx < map->ny ? map->nx : map->ny);
    return (size_t)fmax(fmin(sqrt(surplus), shorter_side / FEWEST_A_SIDE), 1);
}

hd_status hd_thin(hd_job *job, const hd_map *map, size_t stride, hd_map **out)
{
    size_t nx = (map->nx - 1) / stride + 1, ny = (map->ny - 1) / stride + 1;
    hd_status status = hd_map_new(job, nx, ny, map->dx, map->dy, out);
    if (status != HD_OK)
        return status;
    (*out)->dx *= (double)stride;
    (*out)->dy *= (double)stride;
    for (size_t row = 0; row < ny; row++)
        for (size_t column = 0; column < nx; column++)
            (*out)->z[row * nx + column] = map->z[stride * (row * map->nx + column)];
    return HD_OK;
}

static hd_grid_window mirrored(const hd_scene *scene, hd_grid_window window)
{
    if (scene->config->operators.mirror_x)
        window.left = scene->window.nx - window.left - window.nx;
    if (scene->config->operators.mirror_y)
        window.bottom = scene->window.ny - window.bottom - window.ny;
    return window;
}

hd_grid_window hd_window_on_surface(const hd_scene *scene, hd_grid_window in_measured)
{
    in_measured.left -= scene->window.left;
    in_measured.bottom -= scene->window.bottom;
    return mirrored(scene, in_measured);
}

hd_grid_window hd_place_in_measured(const hd_scene *scene, size_t point)
{
    size_t nx = scene->window.nx, y = scene->window.ny - 1 - point / nx;
    hd_grid_window place = mirrored(scene, (hd_grid_window){point % nx, y, 1, 1});
    place.left += scene->window.left;
    place.bottom += scene->window.bottom;
    return place;
}

size_t hd_point_at_height(const hd_map *map, double height)
{
    enum { BLOCK = 256 };
    const double *z = map->z;
    size_t points = hd_map_points(map), first = 0;
    /* A loop that cannot end early is several times as fast, so whole blocks are passed over. */
    for (; first + BLOCK <= points; first += BLOCK) {
        double matches = 0;
#pragma omp simd reduction(+ : matches)
        for (size_t i = 0; i < BLOCK; i++)
            matches += z[first + i] == height ? 1.0 : 0.0;
        if (matches > 0)
            break;
    }
    while (first + 1 < points && z[first] != height)
        first++;
    return first;
}

double hd_rms_within(const hd_map *map, hd_grid_window window)
{
    enum { MOST_ROWS = 128 };
    double squares = 0, count = 0;
    for (size_t y = 0; y < window.ny; y += window.ny / MOST_ROWS + 1) {
        const double *z = map->z + (map->ny - 1 - window.bottom - y) * map->nx + window.left;
        for (size_t x = 0; x < window.nx; x++) {
            if (!isnan(z[x])) {
                squares += z[x] * z[x];
                count++;
            }
        }
    }
    return count > 0 ? sqrt(squares / count) : NAN;
}

unsigned hd_topics_of_outliers(const hd_surface *surface, double squares)
{
    const hd_map *map = surface->map;
    double sq = hd_rms_within(map, (hd_grid_window){0, 0, map->nx, map->ny});
    bool moves_sq = squares > 0.1 * sq * sq * (double)surface->range.measured;
    return moves_sq ? HD_ON_EVERYTHING : HD_ON_EXTREMES | HD_ON_FEATURES | HD_ON_PROFILE_FEATURES;
}

bool hd_append_mask(char remedy[HD_MAX_REMEDY], const hd_map *map, hd_grid_window window)
{
    /* Its sides run midway between points, so rounding them moves no point in or out. */
    double x0 = ((double)window.left - 0.5) * map->dx, y0 = ((double)window.bottom - 0.5) * map->dy;
    double x1 = x0 + (double)window.nx * map->dx, y1 = y0 + (double)window.ny * map->dy;
    size_t used = strlen(remedy), left = HD_MAX_REMEDY - used;
    int size = hd_format(remedy + used, left, "%s--mask rectangle:%.6gum,%.6gum,%.6gum,%.6gum",
                         used > 0 ? " " : "", x0 * 1e6, y0 * 1e6, x1 * 1e6, y1 * 1e6);
    return (size_t)size < left;
}

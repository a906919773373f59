#include "figures/relief.h"

#include <math.h>
#include <sys/param.h>

#include "base/assert.h"
#include "base/memory.h"

static const double azimuth = 28 * M_PI / 180, elevation = 38 * M_PI / 180;
static const double least_side = 14, plinth = 3;

/* The span of the colours rises by this share of the picture's shorter side. */
static const double relative_rise = 0.16;

static void place_corners(hd_relief *relief)
{
    const double x[] = {0, relief->width, relief->width}, y[] = {0, 0, relief->depth};
    for (int i = 0; i < 3; i++) {
        double away = (relief->width - x[i]) * sin(azimuth) + y[i] * cos(azimuth);
        relief->corners[i].right = x[i] * cos(azimuth) + y[i] * sin(azimuth);
        relief->corners[i].up = away * sin(elevation);
    }
}

hd_relief hd_relief_fit(const hd_map *map, hd_range range, double width, double height)
{
    hd_relief r = {map, .colours = hd_colour_range_of(map, range)};
    double span = r.colours.high - r.colours.low;
    r.low = fmax(range.min, r.colours.low - span / 2);
    r.high = fmin(range.max, r.colours.high + span / 2);
    r.rise = span > 0 ? relative_rise * fmin(width, height) * (r.high - r.low) / span : 0;

    double x = (double)map->nx * map->dx, y = (double)map->ny * map->dy;
    double sine = sin(azimuth), cosine = cos(azimuth);
    double upright = (r.rise + plinth) * cos(elevation);
    double scale = fmin((width - least_side) / (x * cosine + y * sine),
                        (height - upright) / sin(elevation) / (x * sine + y * cosine));
    r.exaggeration = span > 0 ? r.rise / (r.high - r.low) / scale : NAN;
    r.widened = fmin(x, y) * scale < least_side;
    r.width = fmax(x * scale, least_side);
    r.depth = fmax(y * scale, least_side);
    r.picture_width = r.width * cosine + r.depth * sine;
    r.picture_height = (r.width * sine + r.depth * cosine) * sin(elevation) + upright;
    place_corners(&r);
    return r;
}

/* Bilinear, and level beyond the outer points. */
static double height_at(const hd_relief *relief, double x, double y)
{
    const hd_map *map = relief->map;
    double column = fmin(fmax(x / relief->width * (double)map->nx - 0.5, 0), (double)map->nx - 1);
    double row =
        fmin(fmax((1 - y / relief->depth) * (double)map->ny - 0.5, 0), (double)map->ny - 1);
    size_t i = (size_t)column, j = (size_t)row, right = i + 1 < map->nx;
    const double *upper = map->z + j * map->nx + i;
    const double *lower = j + 1 < map->ny ? upper + map->nx : upper;
    double u = column - (double)i, v = row - (double)j;
    return (1 - v) * (upper[0] + u * (upper[right] - upper[0])) +
           v * (lower[0] + u * (lower[right] - lower[0]));
}

/* How far a height lies above the bottom of the block. */
static double lift(const hd_relief *relief, double z)
{
    double share =
        relief->high > relief->low ? (z - relief->low) / (relief->high - relief->low) : 0;
    return plinth + relief->rise * (share < 0 ? 0 : share > 1 ? 1 : share);
}

static hd_relief_pixel top_face(const hd_relief *relief, double x, double y, double z)
{
    const double step = 0.5, lamp[] = {-0.6, -0.3, 0.74}, ambient = 0.58, direct = 0.42;
    double here = lift(relief, z);
    double slope_x = (lift(relief, height_at(relief, x + step, y)) - here) / step;
    double slope_y = (lift(relief, height_at(relief, x, y + step)) - here) / step;
    double facing = (lamp[2] - lamp[0] * slope_x - lamp[1] * slope_y) /
                    sqrt(1 + slope_x * slope_x + slope_y * slope_y);
    double gain = isnan(facing) ? 1 : ambient + direct * fmax(facing, 0) / lamp[2];
    double level = (HD_RELIEF_LEVELS - 1) * hd_colour_share(relief->colours, z);
    return (hd_relief_pixel){HD_TOP_FACE, (uint8_t)level, (uint8_t)round(gain * HD_LEVEL_LIGHT)};
}

/* The block's wall stands where its edge was not measured too: as high as a point close behind, or
   else as the plinth. */
static double wall_height(const hd_relief *relief, double x, double y, double step_x, double step_y)
{
    enum { REACH = 12 };
    for (int k = 1; k <= REACH; k++) {
        double z = height_at(relief, x + k * step_x, y + k * step_y);
        if (!isnan(z))
            return z;
    }
    return relief->low;
}

/* A column of pixels follows one line of sight over the map from near to far, and shows what rises
   above all that came before. */
static void trace_column(const hd_relief *relief, size_t column, size_t width, size_t height,
                         hd_relief_pixel *pixels)
{
    double across = ((double)column + 0.5) * relief->picture_width / (double)width;
    double per_point = (double)height / relief->picture_height;
    double sine = sin(azimuth), cosine = cos(azimuth);
    double ground_scale = sin(elevation), upright_scale = cos(elevation);
    /* The line of sight is x = across cos − t sin, y = across sin + t cos. */
    double front = -across * sine / cosine, side = (across * cosine - relief->width) / sine;
    double near = fmax(front, side);
    double far = fmin(across * cosine / sine, (relief->depth - across * sine) / cosine);
    long filled = 0, steps = (long)((far - near) * per_point);
    bool joined = false; /* to the step before, with no missing point between */
    for (long k = 0; k <= steps; k++) {
        double t = near + (double)k / per_point;
        double x = across * cosine - t * sine, y = across * sine + t * cosine;
        double z = height_at(relief, x, y), ground = (t + relief->width * sine) * ground_scale;
        if (isnan(z) && k == 0)
            z = wall_height(relief, x, y, -sine / per_point, cosine / per_point);
        if (isnan(z)) {
            joined = false;
            continue;
        }
        long top = lround((ground + lift(relief, z) * upright_scale) * per_point);
        top = MIN(top, (long)height);
        if (!joined)
            filled = MAX(filled, k == 0 ? lround(ground * per_point) : top - 1);
        joined = true;
        if (top <= filled)
            continue;
        HD_ASSERT(filled >= 0);
        hd_relief_pixel wall = {.shows = front > side ? HD_FRONT_WALL : HD_SIDE_WALL};
        hd_relief_pixel seen = k == 0 ? wall : top_face(relief, x, y, z);
        for (; filled < top; filled++)
            pixels[(height - 1 - (size_t)filled) * width + column] = seen;
    }
}

hd_relief_pixel *hd_relief_pixels(const hd_job *job, const hd_relief *relief, size_t width,
                                  size_t height)
{
    hd_map small = hd_map_reduced(job, relief->map, HD_RELIEF_POINTS);
    hd_relief reduced = *relief;
    reduced.map = &small;
    hd_relief_pixel *pixels = small.z ? hd_alloc_zero(width * height, sizeof *pixels) : NULL;
    if (pixels) {
#pragma omp parallel for schedule(static, 16) num_threads(hd_team_for(job, 2))
        for (size_t column = 0; column < width; column++)
            trace_column(&reduced, column, width, height, pixels);
    }
    free(small.z);
    return pixels;
}

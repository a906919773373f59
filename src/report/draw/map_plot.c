#include "report/draw/map_plot.h"

#include <math.h>

#include "base/memory.h"

/* Pixels to a point: about 150 dpi for heights, and 300 dpi for the lines between regions. */
static const double height_density = 2.1, label_density = 4.2;
static const double least_side = 16;

hd_map_plot hd_map_plot_fit(hd_canvas *canvas, hd_rect room, const hd_map *map, hd_window window)
{
    double width = (double)window.nx * map->dx, height = (double)window.ny * map->dy;
    double left = ((double)window.column - 0.5) * map->dx;
    double bottom = ((double)(map->ny - window.row - window.ny) - 0.5) * map->dy;
    double scale = fmin(room.width / width, room.height / height);
    hd_axis unit = hd_length_axis("", 0, fmax(left + width, bottom + height));
    hd_plot plot = {
        canvas,
        {room.x, room.y, fmax(width * scale, least_side), fmax(height * scale, least_side)},
        {left, left + width, "x", unit.unit, .factor = unit.factor},
        {bottom, bottom + height, "y", unit.unit, .factor = unit.factor},
        0};
    return (hd_map_plot){plot, map, window, fmin(width, height) * scale < least_side};
}

static size_t clamp_count(double value, size_t least, size_t most)
{
    return (size_t)fmin(fmax(value, (double)least), (double)most);
}

hd_window hd_window_around(const hd_map *map, size_t point, double share)
{
    double points = share * (double)hd_map_points(map);
    size_t ny = clamp_count(sqrt(points * map->dx / map->dy), 1, map->ny);
    size_t nx = clamp_count(points / (double)ny, 1, map->nx);
    ny = clamp_count(points / (double)nx, 1, map->ny);
    size_t column = point % map->nx, row = point / map->nx;
    return (hd_window){MIN(column - MIN(column, nx / 2), map->nx - nx),
                       MIN(row - MIN(row, ny / 2), map->ny - ny), nx, ny};
}

static int compare_heights(const void *a, const void *b)
{
    double left = *(const double *)a, right = *(const double *)b;
    return (left > right) - (left < right);
}

/* The point that stands for part k of a map. It wanders within its part, so that the sample does
   not fall into step with the columns or with a periodic texture. */
static size_t sample_point(size_t points, size_t parts, size_t k)
{
    size_t first = (size_t)((uint64_t)points * k / parts);
    size_t end = (size_t)((uint64_t)points * (k + 1) / parts);
    return first + (size_t)((uint64_t)(uint32_t)(k * 2654435769u) * (end - first) >> 32);
}

hd_colour_range hd_colour_range_of(const hd_map *map, hd_range range)
{
    enum { SAMPLES = 4096 };
    double sample[SAMPLES];
    size_t points = hd_map_points(map), parts = MIN(points, SAMPLES), count = 0;
    for (size_t k = 0; k < parts; k++) {
        size_t point = sample_point(points, parts, k);
        size_t end = (size_t)((uint64_t)points * (k + 1) / parts);
        while (point < end && isnan(map->z[point]))
            point++;
        if (point < end)
            sample[count++] = map->z[point];
    }
    hd_colour_range colours = {range.min, range.max, false};
    if (count < 16)
        return colours;
    qsort(sample, count, sizeof *sample, compare_heights);
    size_t tail = (count + 99) / 100;
    double low = sample[tail], high = sample[count - 1 - tail], allowed = (high - low) / 5;
    if (low == high)
        return colours;
    colours.low = fmax(range.min, low - allowed);
    colours.high = fmin(range.max, high + allowed);
    colours.clipped = colours.low > range.min || colours.high < range.max;
    return colours;
}

/* Few points get a whole number of pixels each, since some viewers smooth a coarse image. */
static size_t pixels_for(size_t points, double length, double density)
{
    size_t most = (size_t)(length * density);
    return points > most ? most : most / points * points;
}

static hd_image image_for(const hd_map_plot *view, double density)
{
    if (view->plot.canvas->medium == HD_PNG) /* a finer image would lose lines */
        density = fmin(density, HD_PNG_PIXELS_PER_POINT);
    return hd_image_new(view->plot.canvas,
                        pixels_for(view->window.nx, view->plot.area.width, density),
                        pixels_for(view->window.ny, view->plot.area.height, density));
}

/* The points that a pixel covers along one axis. */
typedef struct {
    size_t first, end, middle;
} cover;

static cover cover_of(size_t pixel, size_t pixels, size_t start, size_t points)
{
    size_t first = start + (size_t)((uint64_t)points * pixel / pixels);
    size_t end = MAX(first + 1, start + (size_t)((uint64_t)points * (pixel + 1) / pixels));
    return (cover){first, end, (first + end - 1) / 2};
}

/* Of the measured points. Sets *share to theirs. */
static double block_mean(const hd_map *map, cover columns, cover rows, double *share)
{
    double sum = 0, count = 0;
    for (size_t row = rows.first; row < rows.end; row++)
        for (size_t column = columns.first; column < columns.end; column++) {
            double z = map->z[row * map->nx + column];
            sum += isnan(z) ? 0 : z;
            count += !isnan(z);
        }
    *share = count / (double)((rows.end - rows.first) * (columns.end - columns.first));
    return sum / count;
}

static double mean_height(const hd_map *map, cover columns, cover rows)
{
    double share;
    return isnan(map->z[rows.middle * map->nx + columns.middle])
               ? NAN
               : block_mean(map, columns, rows, &share);
}

hd_map hd_map_reduced(const hd_job *job, const hd_map *map, size_t most)
{
    size_t nx = MIN(map->nx, most), ny = MIN(map->ny, most);
    double *z = hd_alloc(nx * ny, sizeof *z);
#pragma omp parallel for num_threads(hd_threads_for(job, hd_map_points(map)))
    for (size_t y = 0; y < (z ? ny : 0); y++)
        for (size_t x = 0; x < nx; x++) {
            double share, mean = block_mean(map, cover_of(x, nx, 0, map->nx),
                                            cover_of(y, ny, 0, map->ny), &share);
            z[y * nx + x] = share < 0.5 ? NAN : mean;
        }
    return (hd_map){nx, ny, map->dx * (double)map->nx / (double)nx,
                    map->dy * (double)map->ny / (double)ny, .z = z};
}

void hd_map_plot_heights(const hd_map_plot *view, hd_colour_range colours)
{
    hd_canvas *canvas = view->plot.canvas;
    hd_image image = image_for(view, height_density);
    if (!image.pixels)
        return;
    enum { LEVELS = 128 };
    hd_colour palette[LEVELS];
    for (int level = 0; level < LEVELS; level++)
        palette[level] = hd_paled(hd_colour_map((level + 0.5) / LEVELS), view->plot.paleness);
    hd_window window = view->window;
    double span = colours.high - colours.low;
#pragma omp parallel for num_threads(hd_threads_for(canvas->job, window.nx *window.ny))
    for (size_t y = 0; y < image.height; y++) {
        cover rows = cover_of(y, image.height, window.row, window.ny);
        for (size_t x = 0; x < image.width; x++) {
            cover columns = cover_of(x, image.width, window.column, window.nx);
            double z = mean_height(view->map, columns, rows);
            double share = span > 0 ? (z - colours.low) / span : 0.5;
            image.pixels[y * image.width + x] =
                isnan(z) ? HD_MISSING : palette[clamp_count(share * LEVELS, 0, LEVELS - 1)];
        }
    }
    hd_image_place(canvas, &image, view->plot.area);
}

void hd_map_plot_labels(const hd_map_plot *view, const uint32_t *labels, const uint32_t *renamed,
                        hd_label_colour *colour, const void *context)
{
    hd_image image = image_for(view, label_density);
    if (!image.pixels)
        return;
    hd_window window = view->window;
    hd_colour *pixels = image.pixels;
    /* The image holds labels at first. A pixel is compared only with those that follow it. */
    for (size_t y = 0; y < image.height; y++) {
        const uint32_t *row =
            labels + cover_of(y, image.height, window.row, window.ny).middle * view->map->nx;
        for (size_t x = 0; x < image.width; x++) {
            uint32_t label = row[cover_of(x, image.width, window.column, window.nx).middle];
            pixels[y * image.width + x] = renamed && label != UINT32_MAX ? renamed[label] : label;
        }
    }
    for (size_t y = 0; y < image.height; y++)
        for (size_t x = 0; x < image.width; x++) {
            hd_colour *pixel = &pixels[y * image.width + x];
            bool edge = (x + 1 < image.width && pixel[1] != *pixel) ||
                        (y + 1 < image.height && pixel[image.width] != *pixel);
            *pixel = *pixel == UINT32_MAX ? HD_MISSING : edge ? HD_MUTED : colour(context, *pixel);
        }
    hd_image_place(view->plot.canvas, &image, view->plot.area);
}

void hd_map_plot_outline(const hd_map_plot *view, hd_window window, hd_pen pen)
{
    hd_rect area = view->plot.area;
    double across = area.width / (double)view->window.nx;
    double down = area.height / (double)view->window.ny;
    hd_rect outline = {area.x + ((double)window.column - (double)view->window.column) * across,
                       area.y + ((double)window.row - (double)view->window.row) * down,
                       (double)window.nx * across, (double)window.ny * down};
    hd_draw_frame(view->plot.canvas, outline, pen);
}

void hd_caption_scale(const hd_map_plot *view, const char **caption)
{
    if (view->stretched)
        hd_tell(view->plot.canvas, caption, STRIP_WIDENED);
}

void hd_map_plot_paint(const hd_map_plot *view, hd_range range, const char **caption)
{
    hd_canvas *canvas = view->plot.canvas;
    hd_colour_range colours = hd_colour_range_of(view->map, range);
    hd_axis z = hd_length_axis("z", colours.low, colours.high);
    hd_map_plot_heights(view, colours);
    if (colours.low < colours.high)
        hd_plot_colour_bar(&view->plot, &z);
    hd_short_text low = hd_axis_value(&z, range.min), high = hd_axis_value(&z, range.max);
    if (range.measured == 0)
        hd_tell(canvas, caption, NOTHING_MEASURED);
    else if (range.min == range.max)
        hd_tell(canvas, caption, EVERY_HEIGHT, low.text);
    else
        hd_tell(canvas, caption, HEIGHT_RANGE, low.text, high.text);
    if (colours.clipped)
        hd_tell(canvas, caption, COLOUR_RANGE, hd_axis_value(&z, colours.low).text,
                hd_axis_value(&z, colours.high).text);
    hd_rect area = view->plot.area;
    if (pixels_for(view->window.nx, area.width, height_density) < view->window.nx ||
        pixels_for(view->window.ny, area.height, height_density) < view->window.ny)
        hd_tell(canvas, caption, MAP_REDUCED);
}

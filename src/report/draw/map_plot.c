#include "report/draw/map_plot.h"

#include <math.h>

#include "base/assert.h"
#include "base/memory.h"

/* Pixels to a point: about 150 dpi for heights, and 300 dpi for the lines between regions. */
static const double height_density = 2.1, region_density = 4.2;
static const double least_side = 16;

hd_map_plot hd_map_plot_fit(hd_canvas *canvas, hd_rect available, const hd_map *map,
                            hd_window window)
{
    double width = (double)window.nx * map->dx, height = (double)window.ny * map->dy;
    double left = ((double)window.column - 0.5) * map->dx;
    double bottom = ((double)(map->ny - window.row - window.ny) - 0.5) * map->dy;
    double scale = fmin(available.width / width, available.height / height);
    /* Both axes have the unit that suits the longer. */
    hd_axis both = hd_length_axis("x", 0, fmax(left + width, bottom + height));
    hd_plot plot = {canvas,
                    {available.x, available.y, fmax(width * scale, least_side),
                     fmax(height * scale, least_side)},
                    both,
                    both,
                    0};
    plot.x.min = left;
    plot.x.max = left + width;
    plot.y.min = bottom;
    plot.y.max = bottom + height;
    plot.y.name = "y";
    return (hd_map_plot){plot, map, window, fmin(width, height) * scale < least_side};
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
    /* In an enlarged map, a point takes a block of pixels. */
    size_t nx = MIN(view->window.nx, image.width), ny = MIN(view->window.ny, image.height);
    size_t block_width = image.width / nx, block_height = image.height / ny;
    HD_ASSERT(nx * block_width == image.width && ny * block_height == image.height);
    double *heights = hd_raster_heights(canvas->job, view->map, view->window, nx, ny);
    canvas->failed |= !heights;
    hd_colour *pixel = image.pixels;
    for (size_t y = 0; heights && y < image.height; y++) {
        const double *row = heights + y / block_height * nx;
        for (size_t x = 0; x < nx; x++) {
            hd_colour colour = HD_MISSING;
            if (!isnan(row[x]))
                colour = palette[MIN((int)(hd_colour_share(colours, row[x]) * LEVELS), LEVELS - 1)];
            for (size_t k = 0; k < block_width; k++)
                *pixel++ = colour;
        }
    }
    free(heights);
    hd_image_place(canvas, &image, view->plot.area);
}

void hd_map_plot_regions(const hd_map_plot *view, const uint32_t *of_point, const uint32_t *merged,
                         hd_region_colour *colour, const void *context)
{
    hd_image image = image_for(view, region_density);
    if (!image.pixels)
        return;
    /* Each pixel holds its region first, and then that region's colour. */
    hd_raster_regions(view->map, view->window, of_point, merged, image.width, image.height,
                      image.pixels);
    for (size_t i = 0; i < image.width * image.height; i++) {
        uint32_t region = image.pixels[i];
        image.pixels[i] = region == HD_OUTSIDE_REGIONS  ? HD_MISSING
                          : region == HD_REGION_OUTLINE ? HD_MUTED
                                                        : colour(context, region);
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
    hd_axis z = hd_height_axis("z", colours.low, colours.high);
    hd_map_plot_heights(view, colours);
    if (colours.low < colours.high)
        hd_plot_colour_bar(&view->plot, &z);
    const char *low = hd_axis_value_on(canvas, &z, range.min);
    const char *high = hd_axis_value_on(canvas, &z, range.max);
    if (range.measured == 0)
        hd_tell(canvas, caption, NOTHING_MEASURED);
    else if (range.min == range.max)
        hd_tell(canvas, caption, EVERY_HEIGHT, low);
    else
        hd_tell(canvas, caption, HEIGHT_RANGE, low, high);
    if (colours.clipped)
        hd_tell(canvas, caption, COLOUR_RANGE, hd_axis_value_on(canvas, &z, colours.low),
                hd_axis_value_on(canvas, &z, colours.high));
    hd_rect area = view->plot.area;
    if (pixels_for(view->window.nx, area.width, height_density) < view->window.nx ||
        pixels_for(view->window.ny, area.height, height_density) < view->window.ny)
        hd_tell(canvas, caption, MAP_REDUCED);
}

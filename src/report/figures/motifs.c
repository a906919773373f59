/* Hills or dales, before and after pruning. */
#include <math.h>
#include <stdlib.h>

#include "figures/motifs.h"
#include "report/draw/map_plot.h"
#include "report/figures/figures.h"

enum { NOTES_HEIGHT = 42, MAX_KEYS = 4, MOST_NUMBERED = 20 };

/* Square points of paper for the average motif: the least at which motifs can be told apart, what
   a detail gives them, and the least at which each gets a marker. */
static const double least_paper = 8, detail_paper = 40, marker_paper = 60;

static const struct {
    hd_phrase title[2], point; /* before and after pruning */
    hd_shape shape;
    hd_phrase not_inner;
} words[] = {[HD_DALES] = {{HD_SAY_DALES_BEFORE, HD_SAY_DALES_AFTER},
                           HD_SAY_PIT,
                           HD_TRIANGLE_DOWN,
                           HD_SAY_PIT_AT_THE_BORDER},
             [HD_HILLS] = {{HD_SAY_HILLS_BEFORE, HD_SAY_HILLS_AFTER},
                           HD_SAY_PEAK,
                           HD_TRIANGLE_UP,
                           HD_SAY_PEAK_AT_THE_BORDER}};

typedef struct {
    const hd_surface *surface;
    hd_side side;
    bool pruned;
} motifs_view;

typedef struct {
    const hd_regions *regions;
    hd_colour tints[HD_TINTS];
} tinting;

/* Scatters the numbers of neighbouring points over the tints, by two rounds of Fibonacci hashing.
 */
static unsigned tint_at(uint32_t point)
{
    const uint32_t golden_ratio = 2654435769u; /* 0.618..., in units of 2⁻³² */
    uint32_t hash = point * golden_ratio;
    hash = (hash ^ hash >> 15) * golden_ratio;
    return (hash >> 24) % HD_TINTS;
}

/* The tint follows from the pit, so a motif has the same before and after pruning. */
static hd_colour colour_of(const void *context, uint32_t region)
{
    const tinting *with = context;
    if (!hd_region_counts(with->regions, region))
        return HD_IGNORED;
    return with->tints[tint_at(hd_region_point(with->regions, region))];
}

static void paint(const hd_map_plot *view, const hd_regions *regions)
{
    tinting with = {.regions = regions};
    for (unsigned i = 0; i < HD_TINTS; i++)
        with.tints[i] = hd_tint(i);
    hd_map_plot_regions(view, regions->of_point, regions->of_basin, colour_of, &with);
}

/* Square points of paper for each of `count` motifs, if the whole map is drawn. */
static double paper_for_each(const hd_map_plot *whole, const hd_surface *surface, uint32_t count)
{
    double field = 1 - (double)surface->holes.outside / (double)hd_map_points(whole->map);
    return field * whole->plot.area.width * whole->plot.area.height / fmax(count, 1);
}

/* Returns the markers' entry for the legend. */
static hd_key mark_extrema(const hd_map_plot *view, const hd_regions *all, hd_side side,
                           double paper_per_motif)
{
    const double full_size = 4.5;
    hd_marker marker = {words[side].shape, fmin(full_size, sqrt(paper_per_motif) / 3.5), HD_INK,
                        HD_INK};
    if (!view->plot.canvas->measuring)
        hd_plot_points(&view->plot, hd_region_extrema(all), (hd_marker[3]){marker, marker});
    marker.size = full_size;
    return (hd_key){hd_words(view->plot.canvas, words[side].point), .marker = marker};
}

/* The largest, under the numbers that the tables give them. */
static void number_motifs(const hd_map_plot *view, const hd_surface *surface, hd_side side)
{
    hd_canvas *canvas = view->plot.canvas;
    hd_keyed *order = NULL;
    size_t count = 0;
    if (!canvas->measuring)
        canvas->failed |= hd_number_motifs(canvas->job, surface, side, &order, &count) != HD_OK;
    hd_number_places taken = {0};
    for (size_t k = 0; !canvas->failed && k < MIN(count, MOST_NUMBERED); k++) {
        uint32_t point = surface->features[side][order[k].a].point;
        hd_plot_number(&view->plot, hd_map_x(view->map, point), hd_map_y(view->map, point), k + 1,
                       &taken);
    }
    free(order);
}

static double draw_motifs(hd_canvas *canvas, hd_rect box, const motifs_view *subject)
{
    const hd_surface *surface = subject->surface;
    const hd_basins *basins = &surface->segmentation->basins[subject->side];
    const hd_map *map = surface->filled;
    hd_regions all = hd_regions_of(surface, subject->side, subject->pruned);
    const char *caption = hd_say(canvas, MOTIF_COUNT, hd_count(canvas, all.count));
    if (all.counted < all.count)
        hd_tell(canvas, &caption, MOTIFS_COUNTED, hd_count(canvas, all.counted));
    bool is_inner = subject->pruned && surface->network.border == HD_BORDER_INNER;
    if (is_inner && all.counted > 0)
        hd_tell(canvas, &caption, CUT_MOTIFS_COUNT);

    /* The detail follows from the basins, so it is the same before and after pruning. */
    hd_rect available = hd_plot_area(box, 8, NOTES_HEIGHT);
    hd_map_plot view = hd_map_plot_fit(canvas, available, map, hd_whole_map(map));
    double paper_per_motif = paper_for_each(&view, surface, all.count);
    double paper_per_basin = paper_for_each(&view, surface, basins->count);
    hd_window detail = hd_window_around(map, hd_middle_of_field(surface, subject->side),
                                        paper_per_basin / detail_paper);
    if (paper_per_motif < least_paper) {
        view = hd_map_plot_fit(canvas, available, map, detail);
        hd_tell(canvas, &caption, DETAIL, hd_count(canvas, detail.nx), hd_count(canvas, detail.ny));
    }
    if (surface->holes.filled > 0)
        hd_tell(canvas, &caption, HOLES_FILLED);
    hd_caption_scale(&view, &caption);
    paint(&view, &all);

    hd_key keys[MAX_KEYS];
    size_t key_count = 0;
    if (paper_per_motif >= marker_paper && all.counted > 0)
        keys[key_count++] = mark_extrema(&view, &all, subject->side, paper_per_motif);
    if (subject->pruned && paper_per_motif >= least_paper)
        number_motifs(&view, surface, subject->side);
    if (basins->virtual_pit)
        keys[key_count++] = hd_swatch(hd_say(canvas, DRAINS_AWAY), HD_IGNORED);
    else if (all.counted < all.count && is_inner)
        keys[key_count++] = hd_swatch(hd_words(canvas, words[subject->side].not_inner), HD_IGNORED);
    else if (all.counted < all.count)
        keys[key_count++] = hd_swatch(hd_say(canvas, AT_THE_BORDER), HD_IGNORED);
    if (surface->holes.outside > 0)
        keys[key_count++] = hd_swatch(hd_say(canvas, OUTSIDE_THE_FIELD), HD_MISSING);
    if (paper_per_motif >= least_paper && paper_per_basin < least_paper) {
        hd_pen pen = {HD_INK, 0.8, true};
        hd_map_plot_outline(&view, detail, pen);
        keys[key_count++] = (hd_key){hd_say(canvas, DETAIL_FRAME), .pen = pen};
    }
    hd_plot_axes(&view.plot);
    const char *title = hd_words(canvas, words[subject->side].title[subject->pruned]);
    return hd_plot_annotate(&view.plot, box, title, keys, key_count, caption);
}

static double draw_pair(hd_canvas *canvas, hd_rect box, const hd_figure_data *data, hd_side side)
{
    motifs_view before = {&data->surface, side, false}, after = {&data->surface, side, true};
    /* The order of drawing decides the bytes of a file, so it is not left to the compiler. */
    double right = draw_motifs(canvas, hd_column_of(box, 1, 2), &after);
    return fmax(draw_motifs(canvas, hd_column_of(box, 0, 2), &before), right);
}

double hd_hills_figure(hd_canvas *canvas, hd_rect box, const void *data)
{
    return draw_pair(canvas, box, data, HD_HILLS);
}

double hd_dales_figure(hd_canvas *canvas, hd_rect box, const void *data)
{
    return draw_pair(canvas, box, data, HD_DALES);
}

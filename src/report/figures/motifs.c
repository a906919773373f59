#include <math.h>

#include "report/draw/map_plot.h"
#include "report/figures/figures.h"

enum { ROOM_NOTES = 42, MAX_KEYS = 4 };

/* Square points of paper for the average motif: the least at which motifs can be told apart, what
   a detail gives them, and the least at which each gets a marker. */
static const double least_room = 8, detail_room = 40, marker_room = 60;

static const struct {
    hd_phrase title[2], point; /* before and after pruning */
    hd_shape shape;
} words[] = {[HD_DALES] = {{HD_SAY_DALES_BEFORE, HD_SAY_DALES_AFTER}, HD_SAY_PIT, HD_TRIANGLE_DOWN},
             [HD_HILLS] = {{HD_SAY_HILLS_BEFORE, HD_SAY_HILLS_AFTER}, HD_SAY_PEAK, HD_TRIANGLE_UP}};

typedef struct {
    const hd_surface *surface;
    hd_side side;
    bool pruned;
} motifs_view;

/* Basins before pruning, or motifs after it. The label `count` drains to the virtual pit. */
typedef struct {
    uint32_t count;
    const uint32_t *of_basin;   /* after pruning */
    const uint32_t *pits;       /* before pruning */
    const hd_feature *features; /* after it */
    uint32_t counted;           /* by the border rule */
    hd_colour tints[HD_TINTS];
} regions;

static regions regions_of(const motifs_view *subject)
{
    const hd_basins *basins = &subject->surface->segmentation->basins[subject->side];
    const hd_motifs *motifs = &subject->surface->motifs[subject->side];
    regions all = {basins->count, .pits = basins->pit, .counted = basins->count};
    if (subject->pruned)
        all = (regions){motifs->count, motifs->of_basin,
                        .features = subject->surface->features[subject->side]};
    for (uint32_t label = 0; subject->pruned && label < all.count; label++)
        all.counted += all.features[label].significant;
    for (unsigned i = 0; i < HD_TINTS; i++)
        all.tints[i] = hd_tint(i);
    return all;
}

static uint32_t pit_of(const regions *all, uint32_t label)
{
    return all->pits ? all->pits[label] : all->features[label].point;
}

static bool counts(const regions *all, uint32_t label)
{
    return label < all->count && (all->pits || all->features[label].significant);
}

/* The tint follows from the pit, so a motif has the same before and after pruning. */
static hd_colour colour_of(const void *context, uint32_t label)
{
    const regions *all = context;
    if (!counts(all, label))
        return HD_IGNORED;
    uint32_t hash = pit_of(all, label) * 2654435769u;
    return all->tints[((hash ^ hash >> 15) * 2654435769u >> 24) % HD_TINTS];
}

/* The middle of the map or, if that lies outside the field, a pit near it. */
static size_t central_point(const hd_basins *basins, const hd_map *map)
{
    size_t centre = map->ny / 2 * map->nx + map->nx / 2, best = centre;
    double nearest = isnan(map->z[centre]) ? INFINITY : 0;
    for (uint32_t basin = 0; basin < basins->count; basin += 1 + basins->count / 4096) {
        size_t pit = basins->pit[basin];
        double distance = hypot(hd_map_x(map, pit) - hd_map_x(map, centre),
                                hd_map_y(map, pit) - hd_map_y(map, centre));
        if (distance < nearest) {
            nearest = distance;
            best = pit;
        }
    }
    return best;
}

/* Square points of paper for each of `count` motifs, if the whole map is drawn. */
static double room_for_each(const hd_map_plot *whole, const hd_surface *surface, uint32_t count)
{
    double field = 1 - (double)surface->holes.outside / (double)hd_map_points(whole->map);
    return field * whole->plot.area.width * whole->plot.area.height / fmax(count, 1);
}

/* Returns the markers' entry for the legend. */
static hd_key mark_pits(const hd_map_plot *view, const regions *all, hd_side side, double room_each)
{
    const double full_size = 4.5;
    hd_marker marker = {words[side].shape, fmin(full_size, sqrt(room_each) / 3.5), HD_INK, HD_INK};
    for (uint32_t label = 0; label < all->count && !view->plot.canvas->measuring; label++)
        if (counts(all, label))
            hd_plot_marker(&view->plot, hd_map_x(view->map, pit_of(all, label)),
                           hd_map_y(view->map, pit_of(all, label)), marker);
    marker.size = full_size;
    return (hd_key){hd_words(view->plot.canvas, words[side].point), .marker = marker};
}

static double draw_motifs(hd_canvas *canvas, hd_rect box, const motifs_view *subject)
{
    const hd_surface *surface = subject->surface;
    const hd_basins *basins = &surface->segmentation->basins[subject->side];
    const hd_map *map = surface->filled;
    regions all = regions_of(subject);
    const char *caption = hd_say(canvas, MOTIF_COUNT, hd_count(canvas, all.count));
    if (all.counted < all.count)
        hd_tell(canvas, &caption, MOTIFS_COUNTED, hd_count(canvas, all.counted));

    /* The detail follows from the basins, so it is the same before and after pruning. */
    hd_rect room = hd_plot_area(box, 8, ROOM_NOTES);
    hd_map_plot view = hd_map_plot_fit(canvas, room, map, hd_whole_map(map));
    double room_each = room_for_each(&view, surface, all.count);
    double room_each_basin = room_for_each(&view, surface, basins->count);
    hd_window detail =
        hd_window_around(map, central_point(basins, map), room_each_basin / detail_room);
    if (room_each < least_room) {
        view = hd_map_plot_fit(canvas, room, map, detail);
        hd_tell(canvas, &caption, DETAIL, hd_count(canvas, detail.nx), hd_count(canvas, detail.ny));
    }
    if (surface->holes.filled > 0)
        hd_tell(canvas, &caption, HOLES_FILLED);
    hd_caption_scale(&view, &caption);
    hd_map_plot_labels(&view, basins->of_point, all.of_basin, colour_of, &all);

    hd_key keys[MAX_KEYS];
    size_t key_count = 0;
    if (room_each >= marker_room && all.counted > 0)
        keys[key_count++] = mark_pits(&view, &all, subject->side, room_each);
    if (basins->virtual_pit)
        keys[key_count++] = hd_swatch(hd_say(canvas, DRAINS_AWAY), HD_IGNORED);
    else if (all.counted < all.count)
        keys[key_count++] = hd_swatch(hd_say(canvas, AT_THE_BORDER), HD_IGNORED);
    if (surface->holes.outside > 0)
        keys[key_count++] = hd_swatch(hd_say(canvas, OUTSIDE_THE_FIELD), HD_MISSING);
    if (room_each >= least_room && room_each_basin < least_room) {
        hd_pen pen = {HD_INK, 0.8, true};
        hd_map_plot_outline(&view, detail, pen);
        keys[key_count++] = (hd_key){hd_say(canvas, DETAIL_FRAME), .pen = pen};
    }
    hd_plot_axes(&view.plot);
    const char *title = hd_words(canvas, words[subject->side].title[subject->pruned]);
    return hd_plot_annotate(&view.plot, box, title, keys, key_count, caption);
}

static double draw_pair(hd_canvas *canvas, hd_rect box, const hd_study *study, hd_side side)
{
    motifs_view before = {&study->surface, side, false}, after = {&study->surface, side, true};
    return fmax(draw_motifs(canvas, hd_column_of(box, 0, 2), &before),
                draw_motifs(canvas, hd_column_of(box, 1, 2), &after));
}

double hd_hills_figure(hd_canvas *canvas, hd_rect box, const void *study)
{
    return draw_pair(canvas, box, study, HD_HILLS);
}

double hd_dales_figure(hd_canvas *canvas, hd_rect box, const void *study)
{
    return draw_pair(canvas, box, study, HD_DALES);
}

#include <math.h>

#include "report/figures.h"
#include "report/map_plot.h"

enum { ROOM_NOTES = 42, MAX_KEYS = 4 };

/* Square points of paper for the average motif: the least at which motifs can be told apart, what
   a detail gives them, and the least at which each gets a marker. */
static const double least_room = 8, detail_room = 40, marker_room = 60;

static const struct {
    const char *title, *one, *many, *point;
    hd_shape shape;
} words[] = {[HD_DALES] = {"Dales", "dale", "dales", "pit", HD_TRIANGLE_DOWN},
             [HD_HILLS] = {"Hills", "hill", "hills", "peak", HD_TRIANGLE_UP}};

/* Basins before pruning, or motifs after it. The label `count` drains to the virtual pit. */
typedef struct {
    uint32_t count;
    const uint32_t *of_point;
    const uint32_t *pits;       /* before pruning */
    const hd_feature *features; /* after it */
    uint32_t counted;           /* by the border rule */
    hd_colour tints[HD_TINTS];
} regions;

static regions regions_of(const hd_motifs_subject *subject)
{
    const hd_basins *basins = &subject->surface->segmentation->basins[subject->side];
    const hd_motifs *motifs = &subject->surface->motifs[subject->side];
    regions all = {basins->count, basins->of_point, .pits = basins->pit, .counted = basins->count};
    if (subject->pruned)
        all = (regions){motifs->count, motifs->of_point,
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

static void describe(const hd_motifs_subject *subject, const regions *all, hd_text *caption)
{
    hd_text_format(caption, "%u %s", all->count,
                   all->count == 1 ? words[subject->side].one : words[subject->side].many);
    if (!subject->pruned)
        hd_text_format(caption, ", one for each %s", words[subject->side].point);
    else if (all->counted == 0 && all->count > 0)
        hd_text_format(caption, ", of which none counts");
    else if (all->counted < all->count)
        hd_text_format(caption, ", of which %u count%s", all->counted,
                       all->counted == 1 ? "s" : "");
    hd_text_format(caption, ". ");
}

/* Returns the markers' entry for the legend. */
static hd_key mark_pits(const hd_map_plot *view, const regions *all, hd_side side, double room_each)
{
    const double full_size = 4.5;
    hd_marker marker = {words[side].shape, fmin(full_size, sqrt(room_each) / 3.5), HD_INK, HD_INK};
    for (uint32_t label = 0; label < all->count; label++)
        if (counts(all, label))
            hd_plot_marker(&view->plot, hd_map_x(view->map, pit_of(all, label)),
                           hd_map_y(view->map, pit_of(all, label)), marker);
    marker.size = full_size;
    return (hd_key){words[side].point, .marker = marker};
}

double hd_motifs_figure(hd_canvas *canvas, hd_rect box, const void *motifs_subject)
{
    const hd_motifs_subject *subject = motifs_subject;
    const hd_surface *surface = subject->surface;
    const hd_basins *basins = &surface->segmentation->basins[subject->side];
    const hd_map *map = surface->filled;
    regions all = regions_of(subject);
    hd_text caption = {0};
    describe(subject, &all, &caption);

    /* The detail follows from the basins, so it is the same before and after pruning. */
    hd_rect room = hd_plot_area(box, 8, ROOM_NOTES);
    hd_map_plot view = hd_map_plot_fit(canvas, room, map, hd_whole_map(map));
    double room_each = room_for_each(&view, surface, all.count);
    double room_each_basin = room_for_each(&view, surface, basins->count);
    hd_window detail =
        hd_window_around(map, central_point(basins, map), room_each_basin / detail_room);
    if (room_each < least_room) {
        view = hd_map_plot_fit(canvas, room, map, detail);
        hd_text_format(&caption, "Too dense to draw whole: this is a detail of %zu × %zu points. ",
                       detail.nx, detail.ny);
    }
    hd_caption_scale(&view, &caption);
    hd_map_plot_labels(&view, all.of_point, colour_of, &all);

    hd_key keys[MAX_KEYS];
    size_t key_count = 0;
    if (room_each >= marker_room && all.counted > 0)
        keys[key_count++] = mark_pits(&view, &all, subject->side, room_each);
    if (basins->virtual_pit)
        keys[key_count++] = hd_swatch("drains to the virtual pit", HD_IGNORED);
    else if (all.counted < all.count)
        keys[key_count++] = hd_swatch("at the border, left out", HD_IGNORED);
    if (surface->holes.outside > 0)
        keys[key_count++] = hd_swatch("outside the field", HD_MISSING);
    if (room_each >= least_room && room_each_basin < least_room) {
        hd_pen pen = {HD_INK, 0.8, true};
        hd_map_plot_outline(&view, detail, pen);
        keys[key_count++] = (hd_key){"detail before pruning", .pen = pen};
    }
    hd_plot_axes(&view.plot);

    hd_label title;
    hd_format(title.text, sizeof title.text, "%s %s pruning", words[subject->side].title,
              subject->pruned ? "after" : "before");
    double height = hd_plot_annotate(&view.plot, box, title.text, keys, key_count,
                                     hd_built_text(canvas, &caption));
    free(caption.data);
    return height;
}

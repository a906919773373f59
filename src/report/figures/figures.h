/* The figures. Each draws its title, plot, legend and caption from the top of `box`, within its
   width and about its height, and returns the height that it took. */
#ifndef HD_REPORT_FIGURES_FIGURES_H
#define HD_REPORT_FIGURES_FIGURES_H

#include "figures/data.h"
#include "figures/network.h"
#include "report/draw/plot.h"

typedef double hd_figure(hd_canvas *canvas, hd_rect box, const void *subject);

/* One of `count` equal columns of a box, for figures side by side. */
static inline hd_rect hd_column_of(hd_rect box, int column, int count)
{
    const double gap = 14, pitch = (box.width + gap) / count;
    return (hd_rect){box.x + column * pitch, box.y, pitch - gap, box.height};
}

/* A height map, or the curve of a map that has one row or one column. */
typedef struct {
    const char *title;
    const hd_map *map;
    hd_range range;
    const hd_figure_data *evaluated; /* if given, the part of the map that it evaluates is marked */
} hd_heights_subject;
hd_figure hd_heights_figure;

/* A profile, with a second one over it if `overlay` is given, parted into `sections`. */
typedef struct {
    const char *title;
    const hd_map *map, *overlay;
    hd_range range;
    size_t sections, remainder; /* as in hd_surface */
} hd_profile_subject;
hd_figure hd_profile_figure;
const char *hd_profile_title(hd_canvas *canvas, const hd_surface *profile);

/* Appends to a caption how the graph came about, where a reader would not expect it. */
void hd_caption_graph(hd_canvas *canvas, const hd_network_subject *subject, const char **caption);
hd_figure hd_network_figure, hd_change_tree_figure;
hd_marker hd_node_marker(hd_node_kind kind, double size);

/* hd_plot_points() with those markers. */
void hd_plot_nodes(const hd_plot *plot, hd_critical_points nodes, double size);

/* The subject of these is an hd_figure_data that has what they need: see table.c. */
hd_figure hd_surface_figure, hd_before_after_figure, hd_profiles_figure, hd_sections_figure,
    hd_shaded_figure, hd_classes_figure, hd_contours_figure, hd_hills_figure, hd_dales_figure,
    hd_pruning_figure, hd_hill_histograms_figure, hd_dale_histograms_figure, hd_material_figure,
    hd_autocorrelation_figure, hd_direction_figure, hd_spectrum_figure, hd_imperfections_figure,
    hd_worst_imperfections_figure, hd_height_histogram_figure;

hd_figure hd_profile_stages_figure, hd_step_figure, hd_groove_figure, hd_cross_hatch_figure;

/* "Sk = 1.2345 µm": a parameter that the data has, by its name without the first letter. */
const char *hd_marked_text(hd_canvas *canvas, const hd_figure_data *data, const char *ending);

/* A figure of a part, as layouts and `hilldale plot` know it. */
typedef struct {
    const char *name;
    hd_phrase heading; /* of its section */
    enum { HD_FOR_ANY, HD_FOR_MAPS, HD_FOR_PROFILES, HD_FOR_SECTIONS } domain;
    unsigned needs;
    double height;
    hd_figure *draw;
} hd_part_figure;

/* NULL after the last. */
const hd_part_figure *hd_part_figure_at(size_t index);

/* Fails with the nearest name. */
hd_status hd_part_figure_called(hd_job *job, const char *name, const hd_part_figure **figure);

/* Whether a figure is for this kind of surface, a map or a profile. */
bool hd_figure_suits(const hd_part_figure *figure, const hd_surface *surface);

/* Why the data lacks something of `needs`; HD_PHRASES if it lacks nothing. */
hd_phrase hd_figure_obstacle(const hd_figure_data *data, unsigned needs);

/* Writes one figure as a file of its own: PNG, SVG or PDF, by the path's extension. */
hd_status hd_figure_write(hd_job *job, const hd_wording *wording, const char *path, double width,
                          double most_height, hd_figure *figure, const void *subject);

#endif

/* What figures need beyond a result. A result is constant, so the rest is computed on a copy
   of its surface. The other headers of this folder turn that into the points, lines and pixels
   of each figure, so that whoever draws one has nothing left to compute. */
#ifndef HD_FIGURES_DATA_H
#define HD_FIGURES_DATA_H

#include "figures/marks.h"
#include "geometry/contours/contours.h"
#include "pipeline/result.h"
#include "pruning/curve.h"

enum {
    HD_NEEDS_MOTIFS = 1,
    HD_NEEDS_GRAPH = 2,
    HD_NEEDS_PRUNING = 4,
    HD_NEEDS_MATERIAL = 8,
    HD_NEEDS_CORRELATION = 16,
    HD_NEEDS_DIRECTIONS = 32,
    HD_NEEDS_SPECTRUM = 64,
    HD_NEEDS_IMPERFECTIONS = 1 << 12,
    HD_NEEDS_AN_IMPERFECTION = 1 << 13, /* with the one before: at least one was found */
    HD_NEEDS_STEP = 1 << 20,            /* these three are in the order of hd_mark_kind */
    HD_NEEDS_GROOVE = 1 << 21,
    HD_NEEDS_HATCH = 1 << 22,
    HD_NEEDS_CONTOURS = 1 << 14,
    HD_NEEDS_HEIGHTS = 128, /* that are not all the same */
    HD_NEEDS_LEVELLED = 256
};

typedef struct {
    const hd_result *result;
    hd_config config; /* of the analysis */
    unsigned has;     /* the needs that the surface could meet */
    hd_surface surface;
    hd_graph *graph; /* closed by the virtual pit, and pruned as the result was */
    /* Of a surface with far more motifs than a figure can show, the part that the graph is of;
       otherwise NULL. */
    hd_map *sample;
    hd_range sample_range;
    /* The map that sections were taken from, less its form. What the masks and the crop leave out
       is missing. */
    hd_map *levelled;
    hd_range levelled_range;
    hd_contour_heights contour_heights;
    /* Of a profile, what its form and filters were taken from; otherwise NULL. The result owns it.
     */
    const hd_map *before;
    hd_range before_range;
    hd_pruning_curve pruning[2];
    hd_curve curves[HD_CURVE_KINDS]; /* all but the autocorrelation, which the surface has */
    hd_decay decay;
    hd_step_marks marks[HD_MARK_KINDS];
    hd_measurands values; /* the parameters that figures mark */
    hd_doubts doubts;     /* raised on the way, and not by the analysis */
} hd_figure_data;

/* The surface of the material ratio curve: the one on which Sk or Rk is taken. */
static inline const hd_surface *hd_core_surface(const hd_figure_data *data)
{
    return data->surface.stratified ? data->surface.stratified : &data->surface;
}

/* The threshold of the autocorrelation at which `decay` and Sal are taken. */
#define HD_DECAY_THRESHOLD 0.2

/* Clear the data after a failure too, and before the result is freed. */
HD_SHARED hd_status hd_figure_data_start(hd_job *job, const hd_result *result, unsigned needs,
                                         hd_figure_data *data);
HD_SHARED void hd_figure_data_clear(hd_figure_data *data);

/* A parameter that figures mark, by its name without the S or R: "k", "td". NULL if it was not
   needed, and then its value is NaN. */
HD_SHARED const hd_measurand *hd_marked_parameter(const hd_figure_data *data, const char *ending);
HD_SHARED double hd_marked_value(const hd_figure_data *data, const char *ending);

#endif

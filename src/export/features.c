#include "export/features.h"

#include <math.h>

#include "base/memory.h"
#include "export/csv.h"
#include "figures/data.h"
#include "figures/motifs.h"
#include "pipeline/missing.h"
#include "settings/display.h"
#include "texture/feature/layer.h"

enum {
    X,
    Y,
    LENGTH,
    WIDTH,
    ANGLE,
    AREA,
    HEIGHT,
    VOLUME,
    TOUCHES_BORDER,
    ISO_HEIGHT,
    MISSING_POINTS,
    Z,
    WOLF_HEIGHT,
    CURVATURE,
    EDGE_VOLUME,
    PERIMETER,
    DIAMETER,
    ROUNDNESS,
    FORM_FACTOR,
    ASPECT_RATIO,
    COLUMNS
};

static const struct {
    const char *name;
    int power; /* of a length */
} columns[COLUMNS] = {[X] = {"x", 1},
                      [Y] = {"y", 1},
                      [LENGTH] = {"length", 1},
                      [WIDTH] = {"width", 1},
                      [ANGLE] = {"angle [deg]", 0},
                      [AREA] = {"area", 2},
                      [HEIGHT] = {"height", 1},
                      [VOLUME] = {"volume", 3},
                      [TOUCHES_BORDER] = {"touches_border", 0},
                      [ISO_HEIGHT] = {"iso_height", 1},
                      [MISSING_POINTS] = {"missing_points", 0},
                      [Z] = {"z", 1},
                      [WOLF_HEIGHT] = {"wolf_height", 1},
                      [CURVATURE] = {"curvature", -1},
                      [EDGE_VOLUME] = {"edge_volume", 3},
                      [PERIMETER] = {"perimeter", 1},
                      [DIAMETER] = {"diameter", 1},
                      [ROUNDNESS] = {"roundness", 0},
                      [FORM_FACTOR] = {"form_factor", 0},
                      [ASPECT_RATIO] = {"aspect_ratio", 0}};

typedef struct {
    hd_csv csv;
    hd_shown_unit length; /* every column is in a power of this unit */
} table;

/* In SI units. NaN leaves a cell empty. */
typedef struct {
    double cells[COLUMNS];
} row;

static void write_heading(const table *t)
{
    hd_csv_put(&t->csv, "kind,id,shape");
    for (size_t c = 0; c < COLUMNS; c++) {
        int power = columns[c].power;
        hd_csv_format(&t->csv, ",%s", columns[c].name);
        if (power != 0)
            hd_csv_format(&t->csv, " [%s%s%s]", power < 0 ? "1/" : "", t->length.symbol,
                          power == 2   ? "²"
                          : power == 3 ? "³"
                                       : "");
    }
    hd_csv_put(&t->csv, "\n");
}

static void write_row(const table *t, const char *kind, size_t id, const char *shape, const row *r)
{
    hd_csv_format(&t->csv, "%s,%zu,%s", kind, id, shape);
    for (size_t c = 0; c < COLUMNS; c++)
        if (isfinite(r->cells[c]))
            hd_csv_format(&t->csv, ",%.10g", r->cells[c] * pow(t->length.factor, columns[c].power));
        else
            hd_csv_put(&t->csv, ",");
    hd_csv_put(&t->csv, "\n");
}

static row imperfection_row(const hd_imperfection *item)
{
    row r = {{[X] = item->x,
              [Y] = item->y,
              [LENGTH] = item->length,
              [WIDTH] = item->width,
              [ANGLE] = item->angle,
              [AREA] = item->area,
              [HEIGHT] = item->height,
              [VOLUME] = item->volume,
              [TOUCHES_BORDER] = item->touches_border,
              [ISO_HEIGHT] = item->iso_height,
              [MISSING_POINTS] = (double)item->missing}};
    for (size_t c = Z; c < COLUMNS; c++)
        r.cells[c] = NAN;
    r.cells[DIAMETER] = sqrt(4 * item->area / M_PI);
    r.cells[ASPECT_RATIO] = item->length / item->width;
    return r;
}

/* The surface may be cropped and mirrored; a place is given on the input, as masks count. */
static void set_place(const hd_figure_data *data, size_t point, row *r)
{
    const hd_map *map = data->surface.map;
    const hd_operators *operators = &data->config.operators;
    hd_grid_window window = hd_evaluated_window(data->result, &data->config);
    size_t column = point % map->nx, from_top = point / map->nx;
    column = operators->mirror_x ? map->nx - 1 - column : column;
    size_t from_bottom = operators->mirror_y ? from_top : map->ny - 1 - from_top;
    r->cells[X] = (double)(window.left + column) * map->dx;
    r->cells[Y] = (double)(window.bottom + from_bottom) * map->dy;
}

static row motif_row(const hd_figure_data *data, const hd_layer *layer, uint32_t motif)
{
    const hd_feature *feature = &layer->features[motif];
    const hd_segmentation *segmentation = data->surface.segmentation;
    hd_side side = layer->motifs.side;
    row r = {
        {[LENGTH] = layer->callipers[motif].most,
         [WIDTH] = layer->callipers[motif].least,
         [ANGLE] = NAN,
         [AREA] = feature->area,
         [HEIGHT] = feature->local_height,
         [VOLUME] = feature->volume,
         [TOUCHES_BORDER] = feature->touches_border,
         [ISO_HEIGHT] = NAN,
         [MISSING_POINTS] = NAN,
         [Z] = feature->height,
         [WOLF_HEIGHT] = hd_wolf_depth(&segmentation->basins[side], &segmentation->merges[side],
                                       layer->motifs.basin[motif]),
         [CURVATURE] = feature->curvature,
         [EDGE_VOLUME] = hd_layer_attribute(layer, motif, HD_FC_EDGE_VOLUME),
         [PERIMETER] = hd_layer_attribute(layer, motif, HD_FC_CIRCUMFERENCE),
         [DIAMETER] = hd_layer_attribute(layer, motif, HD_FC_DIAMETER),
         [ROUNDNESS] = hd_layer_attribute(layer, motif, HD_FC_ROUNDNESS),
         [FORM_FACTOR] = hd_layer_attribute(layer, motif, HD_FC_FORM_FACTOR),
         [ASPECT_RATIO] = hd_layer_attribute(layer, motif, HD_FC_ASPECT_RATIO)}};
    set_place(data, feature->point, &r);
    return r;
}

static hd_status write_motifs(hd_job *job, const table *t, const hd_figure_data *data, hd_side side)
{
    static const hd_fc_attribute needed[] = {HD_FC_EDGE_VOLUME, HD_FC_CIRCUMFERENCE,
                                             HD_FC_ROUNDNESS};
    const hd_surface *surface = &data->surface;
    hd_layer layer = {.motifs = surface->motifs[side], .features = surface->features[side]};
    hd_keyed *order = NULL;
    size_t count = 0;
    hd_status status = hd_number_motifs(job, surface, side, &order, &count);
    for (size_t k = 0; k < HD_COUNT(needed) && status == HD_OK && count > 0; k++)
        status = hd_layer_prepare(job, surface, needed[k], &layer);
    for (size_t k = 0; k < count && status == HD_OK; k++) {
        row r = motif_row(data, &layer, order[k].a);
        write_row(t, side == HD_HILLS ? "hill" : "dale", k + 1, "", &r);
    }
    free(order);
    free(layer.edges);
    free(layer.perimeters);
    free(layer.callipers);
    return status;
}

static hd_status write_table(hd_job *job, hd_output *out, const hd_figure_data *data)
{
    table t = {hd_csv_start(out, hd_wants_semicolons(data->result->settings)),
               hd_unit_under(hd_units_of(data->result->settings), HD_UNIT_LENGTH)};
    write_heading(&t);
    const hd_imperfections *found = data->surface.imperfections;
    for (size_t k = 0; found && k < found->list.count; k++) {
        const hd_imperfection *item = &found->list.items[k];
        row r = imperfection_row(item);
        write_row(&t, hd_imperfection_kind_name(item->kind), k + 1,
                  hd_imperfection_shape_name(item->shape), &r);
    }
    hd_status status = HD_OK;
    for (int side = HD_HILLS; side >= HD_DALES && status == HD_OK; side--)
        if (data->has & HD_NEEDS_MOTIFS)
            status = write_motifs(job, &t, data, (hd_side)side);
    return status;
}

hd_status hd_features_write(hd_job *job, const hd_result *result, const char *path)
{
    if (hd_surface_is_profile(&result->surface))
        return hd_fail(job, HD_EUNSUPPORTED,
                       "%.300s: a table of features needs a map, not a profile", path);
    hd_figure_data data;
    hd_output out;
    hd_status status = hd_figure_data_start(job, result, HD_NEEDS_MOTIFS, &data);
    if (status == HD_OK)
        status = hd_output_open(job, path, HD_KIND_TABLE, &out);
    if (status == HD_OK)
        status = hd_output_close(job, &out, write_table(job, &out, &data));
    hd_figure_data_clear(&data);
    return status;
}

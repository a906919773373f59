#include "figures/data.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "figures/contours.h"
#include "figures/raster.h"
#include "filter/form.h"
#include "texture/geometry/imperfection_parameters.h"

/* Hills and dales after pruning: beyond what a page can show, and what a sample holds. */
static const double DENSE = 50000, SAMPLED = 2000;

static unsigned possible(const hd_surface *surface)
{
    if (hd_surface_is_flat(surface))
        return 0;
    bool areal = surface->map->nx > 1 && surface->map->ny > 1;
    const hd_surface *core = surface->stratified ? surface->stratified : surface;
    unsigned all = HD_NEEDS_HEIGHTS | (core->range.measured >= 3 ? HD_NEEDS_MATERIAL : 0);
    if (!hd_surface_lacks_waves(surface))
        all |= HD_NEEDS_CORRELATION | HD_NEEDS_SPECTRUM | (areal ? HD_NEEDS_DIRECTIONS : 0);
    if (areal)
        all |= HD_NEEDS_MOTIFS | HD_NEEDS_PRUNING |
               (surface->network.mesh == HD_MESH_EIGHT ? 0 : HD_NEEDS_GRAPH | HD_NEEDS_CONTOURS);
    return all;
}

/* Only pruning by Wolf height means the same on a part as on the whole. */
static hd_status take_sample(hd_job *job, hd_figure_data *data)
{
    const hd_surface *surface = &data->surface;
    const hd_network_options *options = &surface->network;
    const hd_map *map = surface->filled;
    double motifs = (double)surface->motifs[HD_HILLS].count + surface->motifs[HD_DALES].count;
    if (motifs <= DENSE || options->importance != HD_LEAST_WEIGHT || options->removal_count > 0 ||
        options->prune.kind == HD_PRUNE_COUNT)
        return HD_OK;
    double points = (double)hd_map_points(map) * SAMPLED / motifs;
    double rows =
        fmin(fmax(sqrt(points * map->dx / map->dy), points / (double)map->nx), (double)map->ny);
    size_t ny = (size_t)fmax(rows, 2), nx = (size_t)fmin(fmax(points / rows, 2), (double)map->nx);
    size_t middle = map->ny / 2 * map->nx + map->nx / 2;
    if (isnan(map->z[middle]))
        middle = surface->features[HD_HILLS][surface->motifs[HD_HILLS].count / 2].point;
    hd_grid_window window = {hd_window_start(middle % map->nx, nx, map->nx),
                             hd_window_start(map->ny - 1 - middle / map->nx, ny, map->ny), nx, ny};
    hd_status status = hd_crop(job, map, window, &data->sample);
    if (status == HD_OK)
        data->sample_range = hd_map_range(job, data->sample);
    return status;
}

static hd_status find_graph(hd_job *job, hd_figure_data *data)
{
    const hd_surface *surface = &data->surface;
    hd_segmentation *closed = NULL;
    hd_status status = take_sample(job, data);
    if (status == HD_OK)
        status = data->sample ? hd_segment(job, data->sample, surface->network.mesh, true, &closed)
                              : hd_surface_closed_segmentation(job, surface, &closed);
    if (status == HD_OK)
        status = hd_graph_extract(job, closed, &data->graph);
    hd_segmentation_free(closed);
    hd_graph_pruning how = {&surface->network, hd_surface_sz(surface), .records_counts = true};
    return status == HD_OK ? hd_graph_prune(job, data->graph, how, NULL) : status;
}

static hd_status find_features(hd_job *job, hd_figure_data *data)
{
    hd_surface *surface = &data->surface;
    hd_status status = HD_OK;
    if (data->has & (HD_NEEDS_MOTIFS | HD_NEEDS_PRUNING | HD_NEEDS_GRAPH))
        status = hd_surface_segment(job, surface);
    for (hd_side side = HD_DALES; side <= HD_HILLS && data->has & HD_NEEDS_PRUNING; side++)
        if (status == HD_OK)
            status =
                hd_pruning_curve_find(job, surface->segmentation, side, surface->network.border,
                                      hd_surface_sz(surface), &data->pruning[side]);
    return status == HD_OK && data->has & HD_NEEDS_GRAPH ? find_graph(job, data) : status;
}

/* The lines are traced when they are drawn, and only as far as they are shown. */
static hd_status prepare_contours(hd_job *job, hd_figure_data *data)
{
    hd_status status = hd_surface_fill(job, &data->surface);
    return status == HD_OK ? hd_contour_heights_of(job, &data->config.contours, &data->surface,
                                                   &data->contour_heights)
                           : status;
}

static hd_status find_curves(hd_job *job, hd_figure_data *data)
{
    static const struct {
        unsigned need;
        hd_curve_kind kind;
        const char *of_map, *of_profile;
    } rows[] = {
        {HD_NEEDS_MATERIAL, HD_CURVE_MATERIAL_RATIO, "Sk,Spk,Svk,Smrk1,Smrk2",
         "Rk,Rpk,Rvk,Rmrk1,Rmrk2"},
        {HD_NEEDS_CORRELATION, HD_CURVE_AUTOCORRELATION, "Sal,Str", "Ral"},
        {HD_NEEDS_DIRECTIONS, HD_CURVE_ANGULAR_SPECTRUM, "Std", NULL},
        {HD_NEEDS_SPECTRUM, HD_CURVE_POWER_SPECTRUM, "Ssw", "Rsw"},
    };
    hd_surface *surface = &data->surface;
    hd_status status = HD_OK;
    for (size_t i = 0; i < HD_COUNT(rows) && status == HD_OK; i++) {
        if (!(data->has & rows[i].need))
            continue;
        status = hd_evaluate(job, surface,
                             hd_surface_is_profile(surface) ? rows[i].of_profile : rows[i].of_map,
                             &data->values);
        bool is_stratified = rows[i].kind == HD_CURVE_MATERIAL_RATIO && surface->stratified;
        if (status == HD_OK && rows[i].kind == HD_CURVE_AUTOCORRELATION)
            data->decay = hd_autocorrelation_decay(&surface->autocorrelation, HD_DECAY_THRESHOLD);
        else if (status == HD_OK)
            status = hd_curve_find(job, is_stratified ? surface->stratified : surface, rows[i].kind,
                                   &data->curves[rows[i].kind]);
    }
    return status;
}

static hd_status level_map(hd_job *job, hd_figure_data *data)
{
    const hd_operators *operators = &data->config.operators;
    hd_status status = hd_map_copy(job, data->result->corrected, &data->levelled);
    if (status != HD_OK)
        return status;
    for (size_t i = 0; i < operators->mask_count; i++)
        hd_apply_mask(data->levelled, &operators->masks[i]);
    if (operators->cropped)
        hd_apply_mask(data->levelled, &(hd_mask){.box = operators->crop, .outside = true});
    /* A form that an L-filter takes out of the profiles would hide the texture. */
    int least_degree = operators->form_shape || operators->l_filter > 0 ? 2 : 1;
    status =
        hd_remove_polynomial(job, data->levelled, (int)fmax(operators->form_degree, least_degree));
    data->levelled_range = hd_map_range(job, data->levelled);
    data->has |= HD_NEEDS_LEVELLED;
    return status;
}

static hd_status find_marks(hd_job *job, unsigned needs, hd_figure_data *data)
{
    hd_status status = HD_OK;
    for (hd_mark_kind kind = 0; kind < HD_MARK_KINDS && status == HD_OK; kind++) {
        unsigned need = (unsigned)HD_NEEDS_STEP << kind;
        if (needs & need)
            status = hd_mark_geometry(job, &data->surface, &data->result->parameters, kind,
                                      &data->marks[kind]);
        data->has |= hd_has_marks(&data->marks[kind]) ? need : 0;
    }
    return status;
}

static hd_status find_imperfections(hd_job *job, unsigned needs, hd_figure_data *data)
{
    if (!(needs & HD_NEEDS_IMPERFECTIONS) || hd_surface_lacks_imperfections(&data->surface))
        return HD_OK;
    hd_status status = hd_surface_find_imperfections(job, &data->surface);
    if (status == HD_OK)
        data->has |= HD_NEEDS_IMPERFECTIONS |
                     (data->surface.imperfections->list.count > 0 ? HD_NEEDS_AN_IMPERFECTION : 0);
    return status;
}

hd_status hd_figure_data_start(hd_job *job, const hd_result *result, unsigned needs,
                               hd_figure_data *data)
{
    *data = (hd_figure_data){.result = result, .has = needs & possible(&result->surface)};
    hd_job own = hd_job_within(job);
    hd_status status = hd_surface_copy(&own, &result->surface, &data->surface);
    /* Of parallel profiles, a curve and the values marked on it are the middle one's. */
    data->surface.others = NULL;
    data->surface.other_count = data->surface.rank = 0;
    if (hd_surface_is_profile(&result->surface)) {
        data->before = result->surface.is_section ? result->measured : result->input;
        data->before_range = hd_map_range(&own, data->before);
    }
    if (status == HD_OK)
        status = hd_settings_parse(&own, result->settings, &data->config);
    if (status == HD_OK && needs & HD_NEEDS_LEVELLED && result->surface.is_section)
        status = level_map(&own, data);
    if (status == HD_OK)
        status = find_features(&own, data);
    if (status == HD_OK && data->has & HD_NEEDS_CONTOURS)
        status = prepare_contours(&own, data);
    if (status == HD_OK)
        status = find_curves(&own, data);
    if (status == HD_OK)
        status = find_marks(&own, needs, data);
    if (status == HD_OK)
        status = find_imperfections(&own, needs, data);
    for (size_t i = 0; i < own.doubts.count; i++)
        if (!hd_notes_have(&result->doubts.sentences, own.doubts.items[i].text))
            hd_doubts_append(&data->doubts, &own.doubts.items[i]);
    if (status == HD_OK && (own.doubts.sentences.failed || data->doubts.sentences.failed))
        status = hd_no_memory(job);
    return hd_job_end(&own, status);
}

void hd_figure_data_clear(hd_figure_data *data)
{
    hd_surface_clear(&data->surface);
    hd_graph_free(data->graph);
    hd_map_free(data->sample);
    free(data->contour_heights.z);
    hd_map_free(data->levelled);
    for (int side = 0; side < 2; side++)
        free(data->pruning[side].ends);
    for (size_t kind = 0; kind < HD_CURVE_KINDS; kind++)
        free(data->curves[kind].rows);
    for (size_t kind = 0; kind < HD_MARK_KINDS; kind++)
        hd_step_marks_clear(&data->marks[kind]);
    hd_measurands_clear(&data->values);
    hd_doubts_clear(&data->doubts);
    *data = (hd_figure_data){0};
}

const hd_measurand *hd_marked_parameter(const hd_figure_data *data, const char *ending)
{
    for (size_t i = 0; i < data->values.count; i++)
        if (strcmp(data->values.items[i].key + 1, ending) == 0)
            return &data->values.items[i];
    return NULL;
}

double hd_marked_value(const hd_figure_data *data, const char *ending)
{
    const hd_measurand *item = hd_marked_parameter(data, ending);
    return item ? item->value.number : NAN;
}

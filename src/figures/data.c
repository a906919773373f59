#include "figures/data.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"

/* Hills and dales after pruning: beyond what a page can show, and what a sample holds. */
static const double DENSE = 50000, SAMPLED = 2000;

static unsigned possible(const hd_surface *surface)
{
    if (hd_surface_is_flat(surface))
        return 0;
    bool areal = surface->map->nx > 1 && surface->map->ny > 1;
    unsigned all = surface->range.measured >= 3 ? HD_NEEDS_MATERIAL : 0;
    if (!hd_surface_lacks_waves(surface))
        all |= HD_NEEDS_CORRELATION | HD_NEEDS_SPECTRUM | (areal ? HD_NEEDS_DIRECTIONS : 0);
    if (areal)
        all |= HD_NEEDS_MOTIFS | HD_NEEDS_PRUNING |
               (surface->network.mesh == HD_MESH_EIGHT ? 0 : HD_NEEDS_GRAPH);
    return all;
}

/* `count` points of `all`, round the one at `middle`; returns the first. */
static size_t first_of(size_t middle, size_t count, size_t all)
{
    size_t first = middle > count / 2 ? middle - count / 2 : 0;
    return first + count > all ? all - count : first;
}

/* Only pruning by Wolf height means the same on a part as on the whole. */
static hd_status take_sample(hd_job *job, hd_study *study)
{
    const hd_surface *surface = &study->surface;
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
    hd_grid_window window = {first_of(middle % map->nx, nx, map->nx),
                             first_of(map->ny - 1 - middle / map->nx, ny, map->ny), nx, ny};
    hd_status status = hd_crop(job, map, window, &study->sample);
    if (status == HD_OK)
        study->sample_range = hd_map_range(job, study->sample);
    return status;
}

static hd_status find_graph(hd_job *job, hd_study *study)
{
    const hd_surface *surface = &study->surface;
    hd_segmentation *closed = NULL;
    hd_status status = take_sample(job, study);
    if (status == HD_OK)
        status = study->sample
                     ? hd_segment(job, study->sample, surface->network.mesh, true, &closed)
                     : hd_surface_closed_segmentation(job, surface, &closed);
    if (status == HD_OK)
        status = hd_graph_extract(job, closed, &study->graph);
    hd_segmentation_free(closed);
    hd_graph_pruning how = {&surface->network, hd_surface_sz(surface), .records_counts = true};
    return status == HD_OK ? hd_graph_prune(job, study->graph, how, NULL) : status;
}

static hd_status find_features(hd_job *job, hd_study *study)
{
    hd_surface *surface = &study->surface;
    hd_status status = HD_OK;
    if (study->has & (HD_NEEDS_MOTIFS | HD_NEEDS_PRUNING | HD_NEEDS_GRAPH))
        status = hd_surface_segment(job, surface);
    for (hd_side side = HD_DALES; side <= HD_HILLS && study->has & HD_NEEDS_PRUNING; side++)
        if (status == HD_OK)
            status =
                hd_pruning_curve_find(job, surface->segmentation, side, surface->network.border,
                                      hd_surface_sz(surface), &study->pruning[side]);
    return status == HD_OK && study->has & HD_NEEDS_GRAPH ? find_graph(job, study) : status;
}

static hd_status find_curves(hd_job *job, hd_study *study)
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
    hd_surface *surface = &study->surface;
    hd_status status = HD_OK;
    for (size_t i = 0; i < HD_COUNT(rows) && status == HD_OK; i++) {
        if (!(study->has & rows[i].need))
            continue;
        status = hd_evaluate(job, surface,
                             hd_surface_is_profile(surface) ? rows[i].of_profile : rows[i].of_map,
                             &study->values);
        if (status == HD_OK && rows[i].kind == HD_CURVE_AUTOCORRELATION)
            study->decay = hd_autocorrelation_decay(&surface->autocorrelation, HD_STUDY_THRESHOLD);
        else if (status == HD_OK)
            status = hd_curve_find(job, surface, rows[i].kind, &study->curves[rows[i].kind]);
    }
    return status;
}

static bool lists(const hd_notes *notes, const char *sentence)
{
    for (size_t i = 0; i < notes->count; i++)
        if (strcmp(notes->items[i], sentence) == 0)
            return true;
    return false;
}

hd_status hd_study_start(hd_job *job, const hd_result *result, unsigned needs, hd_study *study)
{
    *study = (hd_study){.result = result, .has = needs & possible(&result->surface)};
    hd_job own = hd_job_within(job);
    hd_status status = hd_surface_copy(&own, &result->surface, &study->surface);
    if (status == HD_OK)
        status = hd_settings_parse(&own, result->settings, &study->config);
    if (status == HD_OK)
        status = find_features(&own, study);
    if (status == HD_OK)
        status = find_curves(&own, study);
    for (size_t i = 0; i < own.warnings.count; i++)
        if (!lists(&result->warnings, own.warnings.items[i]))
            hd_notes_add(&study->warnings, "%s", own.warnings.items[i]);
    if (status == HD_OK && (own.warnings.failed || study->warnings.failed))
        status = hd_no_memory(job);
    return hd_job_end(&own, status);
}

void hd_study_clear(hd_study *study)
{
    hd_surface_clear(&study->surface);
    hd_graph_free(study->graph);
    hd_map_free(study->sample);
    for (int side = 0; side < 2; side++)
        free(study->pruning[side].ends);
    for (size_t kind = 0; kind < HD_CURVE_KINDS; kind++)
        free(study->curves[kind].rows);
    hd_measurands_clear(&study->values);
    hd_notes_clear(&study->warnings);
    *study = (hd_study){0};
}

/* The pipeline for networks: map, scale-limited surface, full graph, contracted graph. */
#include "pipeline/network.h"

#include <string.h>

#include "base/memory.h"
#include "network/check.h"
#include "network/store.h"

static hd_status check(hd_job *job, const hd_graph *graph)
{
    hd_status status = hd_graph_check(job, graph);
    if (status == HD_OK)
        status = hd_lines_check(job, graph);
    if (status == HD_OK)
        hd_record(job, "Check: rules P0 to P8 hold, and every line reaches its peak or pit");
    return status;
}

static hd_status contract(hd_job *job, const hd_config *config, hd_network *network)
{
    const hd_network_options *options = &config->network;
    hd_graph *graph = network->graph;
    double start = hd_seconds();
    network->options = *options;
    network->contours = config->contours;
    network->has_detail = config->graph.has_detail;
    if (!network->has_detail && config->graph.detail_prune.kind != HD_PRUNE_NONE)
        return hd_fail(job, HD_EINVAL, "--detail-prune needs the rectangle of --detail");
    hd_graph_pruning how = {.options = options,
                            .sz = network->sz,
                            .detail = network->has_detail ? config->graph.detail : NULL,
                            .detail_prune = config->graph.detail_prune,
                            .records_counts = true};
    hd_status status = hd_graph_prune(job, graph, how, &network->made);
    network->contraction_seconds = hd_seconds() - start;
    if (status == HD_OK && config->graph.check)
        status = check(job, graph);
    network->steps = job->steps;
    network->doubts = job->doubts;
    job->steps = (hd_notes){0};
    job->doubts = (hd_doubts){0};
    return status == HD_OK && (network->steps.failed || network->doubts.sentences.failed)
               ? hd_no_memory(job)
               : status;
}

static void record_graph(hd_job *job, hd_mesh_kind mesh, const hd_graph *graph)
{
    size_t islands = 1;
    for (uint32_t pass = graph->passes.count; pass-- > 0 && graph->passes.point[pass] == HD_NONE;)
        islands++;
    hd_record(job, "Network: %s, closed by the virtual pit; %s, %s and %s",
              hd_mesh_description(mesh), hd_counted(graph->extrema[HD_HILLS].count, "peak").text,
              hd_counted(graph->extrema[HD_DALES].count, "pit").text,
              hd_counted(graph->passes.count, "pass").text);
    if (islands > 1)
        hd_warn(job, HD_DOUBT_ISLANDS,
                "Missing points cut the field into %zu islands, which virtual passes join.",
                islands);
}

static hd_status extract(hd_job *job, const hd_map *map, hd_config *config, hd_network *network)
{
    hd_status status = hd_result_start(job, map, NULL, network->settings, config, &network->origin);
    if (status != HD_OK)
        return status;
    hd_surface *surface = &network->origin->surface;
    if (hd_surface_is_profile(surface))
        return hd_fail(job, HD_EUNSUPPORTED, "a profile has no surface network");
    if (hd_surface_is_flat(surface))
        hd_warn(job, HD_DOUBT_FLAT,
                "The surface is flat; only the order of the points gives it a peak.");
    network->sz = hd_surface_sz(surface);
    status = hd_surface_fill(job, surface);
    double start = hd_seconds();
    if (status == HD_OK)
        status = hd_surface_find_basins(job, surface);
    surface->segment_seconds = hd_seconds() - start;
    if (status == HD_OK)
        status = hd_begin_stage(job, "network", 0.5);
    if (status == HD_OK)
        status = hd_graph_extract(job, surface->segmentation, &network->graph);
    network->extraction_seconds = hd_seconds() - start - surface->segment_seconds;
    if (status != HD_OK)
        return status;
    record_graph(job, config->network.mesh, network->graph);
    return hd_result_finish(job, network->origin);
}

bool hd_setting_acts_on_graph(const hd_setting *row, const hd_setting_group *group)
{
    return group == &hd_graph_settings ||
           (group == &hd_network_settings && strcmp(row->name, "mesh") != 0);
}

static hd_status refuse_map_settings(hd_job *job, const hd_settings *settings,
                                     const hd_result *origin)
{
    const hd_setting_group *group;
    const hd_setting *row;
    for (size_t i = 0; (row = hd_setting_at(i, &group)); i++)
        if (group->recorded && !hd_setting_acts_on_graph(row, group) &&
            hd_settings_has(settings, row->name) &&
            !(origin && hd_settings_agree(settings, origin->settings, row->name)))
            return hd_fail(job, HD_EINVAL, "--%s cannot change a %s network; start from the map",
                           row->name, origin ? "finished" : "saved");
    return HD_OK;
}

static hd_status load(hd_job *job, hd_bytes file, hd_network *network)
{
    hd_stored_network stored;
    hd_status status = hd_store_read(job, file, &stored);
    if (status == HD_OK) {
        network->graph = stored.graph;
        network->sz = stored.sz;
        network->record = stored.record;
    }
    return status;
}

static hd_status restore(hd_job *job, const hd_network *level, hd_network *network)
{
    network->sz = level->sz;
    if (level->origin)
        network->origin = hd_result_share(level->origin);
    else if (!(network->record = hd_strdup(level->record)))
        return hd_no_memory(job);
    hd_status status = hd_graph_copy(job, level->graph, &network->graph);
    if (status == HD_OK)
        hd_refine_fully(network->graph, &level->made);
    return status;
}

static hd_status find_graph(hd_job *job, hd_graph_source from, hd_config *config,
                            hd_network *network)
{
    if (from.map)
        return extract(job, from.map, config, network);
    hd_status status =
        refuse_map_settings(job, network->settings, from.level ? from.level->origin : NULL);
    if (status != HD_OK)
        return status;
    return from.level ? restore(job, from.level, network) : load(job, from.file, network);
}

hd_status hd_network_make(hd_job *job, hd_graph_source from, const hd_settings *settings,
                          hd_config *config, hd_network **out)
{
    hd_network *network = hd_alloc_zero(1, sizeof *network);
    if (!network)
        return hd_no_memory(job);
    bool overruled =
        hd_settings_chose(settings, "border") && config->network.border != HD_BORDER_VIRTUAL_PIT;
    config->network.border = HD_BORDER_VIRTUAL_PIT;
    hd_status status = hd_settings_copy(job, settings, &network->settings);
    if (status == HD_OK)
        status = hd_settings_settle(job, network->settings, "border", "virtual-pit");
    if (status == HD_OK)
        status = find_graph(job, from, config, network);
    if (overruled)
        hd_warn(job, HD_DOUBT_NO_EFFECT,
                "A network is always closed by the virtual pit, whatever --border says.");
    if (status == HD_OK)
        status = hd_begin_stage(job, "prune", 0.7);
    if (status == HD_OK)
        status = hd_complete(job, contract(job, config, network));
    if (status == HD_OK)
        *out = network;
    else
        hd_network_free(network);
    return status;
}

hd_status hd_network_motifs(hd_job *job, const hd_network *network, hd_motifs motifs[2])
{
    if (!network->origin)
        return hd_fail(job, HD_EUNSUPPORTED,
                       "a saved network has no heights to measure or label; start from the map");
    const hd_segmentation *segmentation = network->origin->surface.segmentation;
    if (network->has_detail || network->options.importance != HD_LEAST_WEIGHT)
        return hd_motifs_of_graph(job, segmentation, network->graph, motifs);
    return hd_prune_as_set(job, segmentation, &network->options, network->sz, motifs);
}

void hd_network_free(hd_network *network)
{
    if (!network)
        return;
    hd_graph_free(network->graph);
    free(network->made.items);
    hd_result_free(network->origin);
    free(network->record);
    hd_settings_free(network->settings);
    hd_notes_clear(&network->steps);
    hd_doubts_clear(&network->doubts);
    free(network);
}

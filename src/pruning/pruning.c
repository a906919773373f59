#include "pruning/pruning.h"

#include "base/memory.h"
#include "base/units.h"
#include "pruning/detail.h"
#include "pruning/fragility.h"
#include "pruning/removal.h"
#include "segment/sides.h"

const char *const hd_border_names[] = {"drop", "keep", "virtual-pit", "inner", NULL};

static const char *const importance_names[] = {"least weight", "greatest weight", "summed weight",
                                               "longest edge", "steepest edge",   "degree"};

hd_threshold hd_threshold_of(hd_pruning pruning, double sz)
{
    if (pruning.kind == HD_PRUNE_COUNT)
        return (hd_threshold){0, (size_t)pruning.value};
    double height = pruning.kind == HD_PRUNE_PERCENT ? pruning.value / 100 * sz : pruning.value;
    return (hd_threshold){pruning.kind == HD_PRUNE_NONE ? -1 : height, HD_ANY_COUNT};
}

/* hd_threshold_of() in the unit of `importance`, for a graph that has not been contracted. A
   percentage is of Sz for weights, and otherwise of the greatest importance. */
static hd_status graph_threshold(hd_job *job, const hd_graph *graph, hd_importance importance,
                                 hd_pruning pruning, double sz, hd_threshold *threshold)
{
    if (importance >= HD_SLOPE && pruning.kind == HD_PRUNE_HEIGHT && pruning.value > 0)
        return hd_fail(job, HD_EINVAL, "the %s is no length; prune by a percentage or a count",
                       importance_names[importance]);
    bool is_weight = importance < HD_LENGTH;
    *threshold =
        hd_threshold_of(pruning, is_weight ? sz : hd_greatest_importance(graph, importance));
    return HD_OK;
}

static void describe(const hd_network_options *options, double least, char *how, size_t size)
{
    hd_pruning pruning = options->prune;
    hd_short_text amount =
        options->importance >= HD_SLOPE ? hd_rounded(least, 4) : hd_length_shown(least);
    if (pruning.kind == HD_PRUNE_NONE)
        hd_format(how, size, "switched off");
    else if (pruning.kind == HD_PRUNE_COUNT)
        hd_format(how, size, "to a count of %.0f", pruning.value);
    else if (pruning.kind == HD_PRUNE_PERCENT)
        hd_format(how, size, "at %g %% of %s (%s)", pruning.value,
                  options->importance < HD_LENGTH ? "Sz" : "the greatest", amount.text);
    else
        hd_format(how, size, "at %s", amount.text);
}

static void record(hd_job *job, const hd_network_options *options, double least,
                   const uint32_t counts[2])
{
    hd_short_text hills = hd_counted(counts[HD_HILLS], "hill"),
                  dales = hd_counted(counts[HD_DALES], "dale");
    char how[128];
    describe(options, least, how, sizeof how);
    if (options->importance == HD_LEAST_WEIGHT) {
        hd_record(job, "Wolf pruning %s: %s and %s remain", how, hills.text, dales.text);
    } else {
        const char *name = importance_names[options->importance];
        hd_record(job, "Contraction by %s (not ISO) %s: %s and %s remain", name, how, hills.text,
                  dales.text);
        hd_warn(job, HD_DOUBT_NOT_ISO,
                "Features were ranked by their %s, which is not ISO 25178's Wolf pruning.", name);
    }
    for (hd_side side = HD_DALES; side <= HD_HILLS && options->prune.kind == HD_PRUNE_COUNT;
         side++) {
        const char *name = side == HD_DALES ? "dales" : "hills";
        if (counts[side] < options->prune.value)
            hd_warn_on(job, HD_DOUBT_PRUNE_COUNT, hd_pruned_topic(side),
                       "The surface has only %u %s, fewer than the count asked for.", counts[side],
                       name);
        if (counts[side] > options->prune.value)
            hd_warn_on(job, HD_DOUBT_PRUNE_COUNT, hd_pruned_topic(side),
                       "%u %s remain, more than the count asked for: missing points or craters "
                       "keep them apart.",
                       counts[side], name);
    }
}

static hd_status contract(hd_job *job, hd_graph *graph, hd_graph_pruning how, hd_refinements *made)
{
    const hd_network_options *options = how.options;
    hd_threshold threshold, fine = {0};
    hd_status status =
        graph_threshold(job, graph, options->importance, options->prune, how.sz, &threshold);
    if (status == HD_OK && how.detail)
        status = graph_threshold(job, graph, options->importance, how.detail_prune, how.sz, &fine);
    if (status == HD_OK && options->prune.kind != HD_PRUNE_NONE)
        status = hd_generalise(job, graph, options->importance, threshold, made);
    if (status == HD_OK && how.records_counts) {
        hd_graph_counts counts = hd_graph_count(graph);
        HD_ASSERT(counts.extrema[HD_DALES] > 0);
        counts.extrema[HD_DALES]--; /* the virtual pit */
        record(job, options, threshold.height, counts.extrema);
    }
    return status == HD_OK && how.detail
               ? hd_restore_detail(job, graph, how.detail, fine.height, made)
               : status;
}

hd_status hd_graph_prune(hd_job *job, hd_graph *graph, hd_graph_pruning how, hd_refinements *made)
{
    hd_refinements unwanted = {0};
    made = made ? made : &unwanted;
    hd_status status = contract(job, graph, how, made);
    for (size_t i = 0; i < how.options->removal_count && status == HD_OK; i++)
        status = hd_remove_extremum(job, graph, how.options->removals[i], made);
    free(unwanted.items);
    return status;
}

hd_status hd_motifs_of_graph(hd_job *job, const hd_segmentation *segmentation,
                             const hd_graph *graph, hd_motifs motifs[2])
{
    hd_status status = HD_OK;
    for (hd_side side = HD_DALES; side <= HD_HILLS && status == HD_OK; side++) {
        const uint32_t *absorber = graph->extrema[side].absorber;
        uint32_t basins = segmentation->basins[side].count;
        uint32_t *parent = hd_alloc(basins + 1, sizeof *parent);
        if (!parent)
            return hd_no_memory(job);
        for (uint32_t basin = 0; basin < basins; basin++)
            parent[basin] = absorber[basin] == HD_NONE ? basin : absorber[basin];
        parent[basins] = basins;
        status = hd_motifs_group(job, segmentation, side, parent, &motifs[side]);
    }
    return status;
}

/* Leaves the removals to be made on the motifs. */
static hd_status prune_by_contraction(hd_job *job, const hd_segmentation *segmentation,
                                      const hd_network_options *options, double sz,
                                      hd_motifs motifs[2])
{
    hd_graph *graph = NULL;
    hd_refinements made = {0};
    hd_status status = hd_graph_extract(job, segmentation, &graph);
    if (status == HD_OK)
        status =
            contract(job, graph, (hd_graph_pruning){options, sz, .records_counts = true}, &made);
    if (status == HD_OK)
        status = hd_motifs_of_graph(job, segmentation, graph, motifs);
    free(made.items);
    hd_graph_free(graph);
    return status;
}

typedef struct {
    const hd_segmentation *segmentation;
    hd_threshold threshold;
    hd_motifs *motifs;
} wolf_pruning;

static hd_status prune_side(hd_job *job, hd_side side, void *context)
{
    const wolf_pruning *both = context;
    return hd_prune(job, both->segmentation, side, both->threshold, &both->motifs[side]);
}

static hd_status prune_by_wolf_height(hd_job *job, const hd_segmentation *segmentation,
                                      const hd_network_options *options, double sz,
                                      hd_motifs motifs[2])
{
    hd_threshold threshold = hd_threshold_of(options->prune, sz);
    hd_status status =
        hd_for_both_sides(job, 4 * (size_t)segmentation->basins[HD_DALES].count, prune_side,
                          &(wolf_pruning){segmentation, threshold, motifs});
    if (status != HD_OK)
        return status;
    record(job, options, threshold.height, (uint32_t[]){motifs[0].count, motifs[1].count});
    hd_warn_of_fragile_counts(job, segmentation, options->prune, sz, motifs);
    return HD_OK;
}

hd_status hd_prune_as_set(hd_job *job, const hd_segmentation *segmentation,
                          const hd_network_options *options, double sz, hd_motifs motifs[2])
{
    hd_status status = options->importance == HD_LEAST_WEIGHT
                           ? prune_by_wolf_height(job, segmentation, options, sz, motifs)
                           : prune_by_contraction(job, segmentation, options, sz, motifs);
    uint32_t islands = segmentation->basins[HD_HILLS].count - segmentation->merges[HD_HILLS].count;
    if (islands > 1 && options->border != HD_BORDER_DROP && options->border != HD_BORDER_INNER)
        hd_warn(job, HD_DOUBT_ISLANDS,
                "Missing points cut the field into %u islands, and each counts as at least one "
                "hill, even a stray point. --border drop or --mask leaves them out.",
                islands);
    for (size_t i = 0; i < options->removal_count && status == HD_OK; i++)
        status = hd_remove_motif(job, segmentation, options->removals[i], motifs);
    return status;
}

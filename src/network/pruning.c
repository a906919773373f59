#include "network/pruning.h"

#include "base/units.h"

hd_threshold hd_threshold_of(hd_pruning pruning, double sz)
{
    if (pruning.kind == HD_PRUNE_COUNT)
        return (hd_threshold){0, (size_t)pruning.value};
    double height = pruning.kind == HD_PRUNE_PERCENT ? pruning.value / 100 * sz : pruning.value;
    return (hd_threshold){height, HD_ANY_COUNT};
}

static void record(hd_job *job, hd_pruning pruning, double height, const hd_motifs motifs[2])
{
    char how[96];
    if (pruning.kind == HD_PRUNE_COUNT)
        hd_format(how, sizeof how, "to a count of %.0f", pruning.value);
    else if (pruning.kind == HD_PRUNE_PERCENT)
        hd_format(how, sizeof how, "at %g %% of Sz (%s)", pruning.value,
                  hd_length_shown(height).text);
    else
        hd_format(how, sizeof how, "at %s", hd_length_shown(height).text);
    hd_record(job, "Wolf pruning %s: %u hills and %u dales remain", how, motifs[HD_HILLS].count,
              motifs[HD_DALES].count);

    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        const char *name = side == HD_DALES ? "dales" : "hills";
        if (motifs[side].tied)
            hd_warn(job,
                    "Several %s share the Wolf height at which the count is reached; their "
                    "order in the map decided which remain.",
                    name);
        if (pruning.kind == HD_PRUNE_COUNT && motifs[side].count < pruning.value)
            hd_warn(job, "The surface has only %u %s, fewer than the count asked for.",
                    motifs[side].count, name);
        if (pruning.kind == HD_PRUNE_COUNT && motifs[side].count > pruning.value)
            hd_warn(job,
                    "Missing points cut the field into %u parts, and each keeps one of the "
                    "%s: more than the count asked for.",
                    motifs[side].count, name);
    }
}

hd_status hd_prune_as_set(hd_job *job, const hd_segmentation *segmentation,
                          const hd_network_options *options, double sz, hd_motifs motifs[2])
{
    hd_threshold threshold = hd_threshold_of(options->prune, sz);
    hd_status status = hd_prune(job, segmentation, HD_DALES, threshold, &motifs[HD_DALES]);
    if (status == HD_OK)
        status = hd_prune(job, segmentation, HD_HILLS, threshold, &motifs[HD_HILLS]);
    if (status == HD_OK)
        record(job, options->prune, threshold.height, motifs);
    return status;
}

#include "network/segmentation.h"

#include "base/memory.h"
#include "network/passes.h"

static hd_status segment(hd_job *job, bool virtual_pit, hd_segmentation *all)
{
    hd_keyed *passes[2] = {NULL, NULL};
    size_t counts[2] = {0, 0};
    hd_status status = HD_OK;
    for (hd_side side = HD_DALES; side <= HD_HILLS && status == HD_OK; side++) {
        hd_basins *basins = &all->basins[side];
        status = hd_basins_find(job, &all->mesh, side, virtual_pit && side == HD_DALES, basins);
        if (status == HD_OK)
            status = hd_checkpoint(job);
        if (status == HD_OK)
            status = hd_passes_find(job, &all->mesh, basins, &passes[side], &counts[side]);
    }
    if (status == HD_OK) {
        bool flooded[2];
#pragma omp parallel for num_threads(hd_threads_for(job, counts[HD_DALES]))
        for (int side = 0; side < 2; side++)
            flooded[side] =
                hd_flood(&all->basins[side], passes[side], counts[side], &all->merges[side]);
        if (!flooded[HD_DALES] || !flooded[HD_HILLS])
            status = hd_no_memory(job);
    }
    free(passes[HD_DALES]);
    free(passes[HD_HILLS]);
    return status;
}

hd_status hd_segment(hd_job *job, const hd_map *map, hd_mesh_kind kind, bool virtual_pit,
                     hd_segmentation **out)
{
    hd_segmentation *all = hd_alloc_zero(1, sizeof *all);
    if (!all)
        return hd_no_memory(job);
    atomic_init(&all->owners, 1);
    hd_status status = hd_mesh_build(job, map, kind, &all->mesh);
    if (status == HD_OK)
        status = segment(job, virtual_pit, all);
    if (status == HD_OK)
        *out = all;
    else
        hd_segmentation_free(all);
    return status;
}

hd_segmentation *hd_segmentation_share(hd_segmentation *segmentation)
{
    atomic_fetch_add(&segmentation->owners, 1);
    return segmentation;
}

void hd_segmentation_free(hd_segmentation *segmentation)
{
    if (!segmentation || atomic_fetch_sub(&segmentation->owners, 1) > 1)
        return;
    hd_mesh_clear(&segmentation->mesh);
    for (int side = 0; side < 2; side++) {
        hd_basins_clear(&segmentation->basins[side]);
        hd_merges_clear(&segmentation->merges[side]);
    }
    free(segmentation);
}

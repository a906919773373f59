#include "segment/segmentation.h"

#include "base/memory.h"

static hd_status segment(hd_job *job, bool virtual_pit, hd_segmentation *all)
{
    for (hd_side side = HD_DALES; side <= HD_HILLS; side++) {
        hd_status status = hd_basins_find(job, &all->mesh, side, virtual_pit && side == HD_DALES,
                                          &all->basins[side]);
        if (status != HD_OK)
            return status;
    }
    return hd_flood(job, &all->mesh, all->basins, hd_band_rows(all->mesh.map), all->merges);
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

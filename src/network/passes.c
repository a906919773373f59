#include "network/passes.h"

#include "base/memory.h"

/* A border point that drains to the virtual pit has a pass to each of its runs. */
static unsigned passes_at(hd_star star, hd_side side, bool virtual_pit)
{
    unsigned runs = hd_star_runs(star, side);
    unsigned drains_outside = virtual_pit & ((hd_star_edges(star) & HD_AXES) != HD_AXES);
    return runs - ((runs > 0) & !drains_outside);
}

static size_t count_passes(const hd_mesh *mesh, const hd_basins *basins, size_t first, size_t end)
{
    hd_side side = basins->side;
    bool virtual_pit = basins->virtual_pit;
    unsigned count = 0;
#pragma omp simd reduction(+ : count)
    for (size_t i = first; i < end; i++)
        count += passes_at(mesh->stars[i], side, virtual_pit);
    return count;
}

/* Writes the passes of points `first` to `end` from place `at` on. The sort is stable, so they go
   in the order of points for dales, and against it for hills. */
static void list_passes(const hd_mesh *mesh, const hd_basins *basins, size_t first, size_t end,
                        hd_keyed *passes, size_t total, size_t at)
{
    enum { CHUNK = 1024 };
    hd_side side = basins->side;
    for (; first < end; first += CHUNK) {
        uint32_t points[CHUNK];
        size_t found = 0;
        for (size_t i = first; i < first + CHUNK && i < end; i++) {
            points[found] = (uint32_t)i;
            found += passes_at(mesh->stars[i], side, basins->virtual_pit) > 0;
        }
        for (size_t k = 0; k < found; k++) {
            size_t point = points[k];
            hd_star star = mesh->stars[point];
            bool drains_outside = basins->virtual_pit && hd_star_on_border(star);
            unsigned lower = hd_star_lower(star, side), directions[4];
            unsigned count =
                hd_other_runs(mesh, side, point, hd_ring(lower, hd_mesh_bridges(mesh, star)), lower,
                              drains_outside ? HD_STAYS : hd_star_drain(star, side), directions);
            hd_keyed *to = passes + (side == HD_DALES ? at : total - at - count);
            for (unsigned j = 0; j < count; j++)
                to[j] =
                    (hd_keyed){hd_side_sign(side) * mesh->map->z[point], basins->of_point[point],
                               basins->of_point[point + mesh->step[directions[j]]]};
            at += count;
        }
    }
}

hd_status hd_passes_find(hd_job *job, const hd_mesh *mesh, const hd_basins *basins,
                         hd_keyed **passes, size_t *count)
{
    size_t n = hd_map_points(mesh->map), starts[HD_PARTS + 1] = {0};
#pragma omp parallel for num_threads(hd_threads_for(job, n))
    for (size_t k = 0; k < HD_PARTS; k++)
        starts[k + 1] = count_passes(mesh, basins, hd_part(n, k), hd_part(n, k + 1));
    for (size_t k = 0; k < HD_PARTS; k++)
        starts[k + 1] += starts[k];
    size_t total = starts[HD_PARTS];
    hd_keyed *found = hd_alloc(total, sizeof *found);
    if (!found)
        return hd_no_memory(job);
#pragma omp parallel for num_threads(hd_threads_for(job, n)) schedule(dynamic, 8)
    for (size_t k = 0; k < HD_PARTS; k++)
        list_passes(mesh, basins, hd_part(n, k), hd_part(n, k + 1), found, total, starts[k]);

    hd_status status = hd_sort_keyed(job, &found, total);
    if (status != HD_OK) {
        free(found);
        return status;
    }
    *passes = found;
    *count = total;
    return HD_OK;
}

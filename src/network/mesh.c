#include "network/mesh.h"

#include <math.h>
#include <omp.h>

#include "base/memory.h"
#include "network/guilbert.h"
#include "network/sweep.h"

enum { BAND_ROWS = 64 };

static const hd_sweep *sweep_for(hd_isa isa)
{
#if defined(__x86_64__)
    if (isa == HD_ISA_AVX512)
        return &hd_sweep_avx512;
    if (isa == HD_ISA_AVX2)
        return &hd_sweep_avx2;
#endif
    (void)isa;
    return &hd_sweep_portable;
}

/* `cells` starts with both diagonals everywhere, which is what `eight` keeps. */
static void split_row(const hd_mesh *mesh, const hd_sweep *sweep, const uint8_t *given, size_t y,
                      hd_cell_row cells)
{
    const hd_map *map = mesh->map;
    for (size_t x = 0; given && x + 1 < map->nx; x++) {
        cells.no_rising[x] = given[y * map->nx + x] & HD_FALLING ? -1 : 0;
        cells.no_falling[x] = ~cells.no_rising[x];
    }
    if (mesh->kind != HD_MESH_STEEPEST)
        return;
    size_t done = sweep->split(map, y, 0, map->nx - 1, cells);
    hd_sweep_portable.split(map, y, done, map->nx - 1, cells);
}

static void classify_band(const hd_mesh *mesh, const hd_sweep *sweep, const uint8_t *given,
                          size_t first, int64_t *room)
{
    size_t nx = mesh->map->nx, ny = mesh->map->ny;
    hd_cell_row above = {room, room + nx}, below = {room + 2 * nx, room + 3 * nx};
    if (first > 0)
        split_row(mesh, sweep, given, first - 1, above);
    for (size_t y = first; y < first + BAND_ROWS && y < ny; y++) {
        if (y + 1 < ny)
            split_row(mesh, sweep, given, y, below);
        size_t done = hd_sweep_portable.classify(mesh, y, 0, 1, above, below);
        if (y > 0 && y + 1 < ny && nx > 2)
            done = sweep->classify(mesh, y, done, nx - 1, above, below);
        hd_sweep_portable.classify(mesh, y, done, nx, above, below);
        hd_cell_row spent = above;
        above = below;
        below = spent;
    }
}

hd_status hd_mesh_classify(hd_job *job, const hd_mesh *mesh, const uint8_t *cells)
{
    size_t nx = mesh->map->nx, bands = (mesh->map->ny + BAND_ROWS - 1) / BAND_ROWS;
    int threads = hd_threads_for(job, hd_map_points(mesh->map));
    int64_t *room = hd_alloc_zero((size_t)threads * 4, nx * sizeof *room);
    if (!room)
        return hd_no_memory(job);
    const hd_sweep *sweep = sweep_for(job->isa);
#pragma omp parallel for num_threads(threads) schedule(dynamic)
    for (size_t band = 0; band < bands; band++)
        if (!hd_is_cancelled(job))
            classify_band(mesh, sweep, cells, band * BAND_ROWS,
                          room + (size_t)omp_get_thread_num() * 4 * nx);
    free(room);
    return hd_checkpoint(job);
}

hd_status hd_mesh_build(hd_job *job, const hd_map *map, hd_mesh_kind kind, hd_mesh *mesh)
{
    double x = map->dx, y = map->dy, diagonal = hypot(map->dx, map->dy);
    *mesh = (hd_mesh){
        .map = hd_map_share(map),
        .kind = kind,
        .stars = hd_alloc(hd_map_points(map), sizeof(hd_star)),
        .length = {x, diagonal, y, diagonal, x, diagonal, y, diagonal},
    };
    hd_steps_of(map->nx, mesh->step);
    hd_status status = !mesh->stars               ? hd_no_memory(job)
                       : kind == HD_MESH_GUILBERT ? hd_guilbert_mesh(job, mesh)
                                                  : hd_mesh_classify(job, mesh, NULL);
    if (status != HD_OK)
        hd_mesh_clear(mesh);
    return status;
}

void hd_mesh_clear(hd_mesh *mesh)
{
    hd_map_free(mesh->map);
    free(mesh->stars);
    *mesh = (hd_mesh){0};
}

double hd_mesh_area(const hd_job *job, const hd_mesh *mesh)
{
    size_t nx = mesh->map->nx, ny = mesh->map->ny, halves = 0;
#pragma omp parallel for num_threads(hd_threads_for(job, nx *ny)) reduction(+ : halves)
    for (size_t y = 1; y < ny; y++) {
        const hd_star *top = mesh->stars + (y - 1) * nx, *bottom = top + nx;
        unsigned in_row = 0;
#pragma omp simd reduction(+ : in_row)
        for (size_t x = 1; x < nx; x++) {
            int outside = hd_star_outside(top[x - 1]) + hd_star_outside(top[x]) +
                          hd_star_outside(bottom[x - 1]) + hd_star_outside(bottom[x]);
            in_row += (unsigned)((outside < 1) + (outside < 2));
        }
        halves += in_row;
    }
    return (double)halves / 2 * mesh->map->dx * mesh->map->dy;
}

const char *hd_mesh_description(hd_mesh_kind kind)
{
    return kind == HD_MESH_EIGHT      ? "eight neighbours"
           : kind == HD_MESH_GUILBERT ? "Guilbert's saddle-preserving mesh"
                                      : "mesh of steepest diagonals";
}

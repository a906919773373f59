#include "segment/mesh.h"

#include <math.h>
#include <omp.h>

#include "base/memory.h"
#include "segment/bilinear.h"
#include "segment/guilbert.h"
#include "segment/sweep.h"

enum { BAND_ROWS = 64 };

/* A thread's buffer has a row for each array of an hd_sweep_row. */
enum { CELL_ROWS = 4, ROUNDED_ROWS = 3, BUFFER_ROWS = CELL_ROWS + ROUNDED_ROWS };
_Static_assert(sizeof(float) == sizeof(int32_t), "the rows of a buffer have one size");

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

static void open_alternating_cells(const hd_map *map, size_t y, hd_cell_row cells)
{
    const double *top = map->z + y * map->nx, *bottom = top + map->nx;
    for (size_t x = 0; x + 1 < map->nx; x++) {
        bool alternates = hd_cell_alternates(top[x], top[x + 1], bottom[x], bottom[x + 1]);
        cells.no_falling[x] |= alternates ? HD_ABSENT : 0;
        cells.no_rising[x] |= alternates ? HD_ABSENT : 0;
    }
}

/* `cells` starts with both diagonals everywhere, which is what `eight` keeps. */
static void split_row(const hd_mesh *mesh, const hd_sweep *sweep, const uint8_t *given, size_t y,
                      hd_cell_row cells)
{
    const hd_map *map = mesh->map;
    for (size_t x = 0; given && x + 1 < map->nx; x++) {
        cells.no_rising[x] = given[y * map->nx + x] & HD_FALLING ? HD_ABSENT : 0;
        cells.no_falling[x] = ~cells.no_rising[x];
    }
    if (mesh->kind != HD_MESH_STEEPEST && mesh->kind != HD_MESH_BILINEAR)
        return;
    size_t done = sweep->split(map, y, 0, map->nx - 1, cells);
    hd_sweep_portable.split(map, y, done, map->nx - 1, cells);
    if (mesh->kind == HD_MESH_BILINEAR)
        open_alternating_cells(map, y, cells);
}

static size_t count_outside(const hd_star *stars, size_t count)
{
    uint32_t outside = 0;
#pragma omp simd reduction(+ : outside)
    for (size_t x = 0; x < count; x++)
        outside += hd_star_outside(stars[x]) ? 1 : 0;
    return outside;
}

/* `buffer` has BUFFER_ROWS rows. Returns how many of the band's points are outside. */
static size_t classify_band(const hd_mesh *mesh, const hd_sweep *sweep, const uint8_t *given,
                            size_t first, int32_t *buffer)
{
    size_t nx = mesh->map->nx, ny = mesh->map->ny, outside = 0;
    float *rounded = (float *)(buffer + CELL_ROWS * nx);
    hd_sweep_row row = {first,
                        {buffer, buffer + nx},
                        {buffer + 2 * nx, buffer + 3 * nx},
                        {rounded, rounded + nx, rounded + 2 * nx}};
    if (first > 0)
        split_row(mesh, sweep, given, first - 1, row.above);
    for (size_t k = first > 0 ? 0 : 1; sweep->narrow && k < 2; k++)
        sweep->narrow(mesh->map->z + (first + k - 1) * nx, nx, row.rounded[k]);
    for (size_t y = first; y < first + BAND_ROWS && y < ny; y++) {
        if (y + 1 < ny)
            split_row(mesh, sweep, given, y, row.below);
        if (y + 1 < ny && sweep->narrow)
            sweep->narrow(mesh->map->z + (y + 1) * nx, nx, row.rounded[2]);
        size_t done = hd_sweep_portable.classify(mesh, &row, 0, 1);
        if (y > 0 && y + 1 < ny && nx > 2)
            done = sweep->classify(mesh, &row, done, nx - 1);
        hd_sweep_portable.classify(mesh, &row, done, nx);
        outside += count_outside(mesh->stars + y * nx, nx);
        row = (hd_sweep_row){
            y + 1, row.below, row.above, {row.rounded[1], row.rounded[2], row.rounded[0]}};
    }
    return outside;
}

hd_status hd_mesh_classify(hd_job *job, hd_mesh *mesh, const uint8_t *cells)
{
    size_t nx = mesh->map->nx, bands = (mesh->map->ny + BAND_ROWS - 1) / BAND_ROWS, outside = 0;
    int threads = bands > 1 ? hd_threads_for(job, hd_map_points(mesh->map)) : 1;
    int32_t *buffers = hd_alloc_zero((size_t)threads * BUFFER_ROWS, nx * sizeof *buffers);
    if (!buffers)
        return hd_no_memory(job);
    const hd_sweep *sweep = sweep_for(job->isa);
    /* Neighbouring bands share pages, and a thread would wait while another faults one in. */
#pragma omp parallel for num_threads(threads) schedule(guided) reduction(+ : outside)
    for (size_t band = 0; band < bands; band++)
        if (!hd_is_cancelled(job))
            outside += classify_band(mesh, sweep, cells, band * BAND_ROWS,
                                     buffers + (size_t)omp_get_thread_num() * BUFFER_ROWS * nx);
    mesh->outside = outside;
    free(buffers);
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
    /* A cell with no corner outside counts as two halves, and one with a single such corner as one.
     */
    size_t nx = mesh->map->nx, ny = mesh->map->ny, halves = 0;
    if (mesh->outside == 0)
        return (double)((nx - 1) * (ny - 1)) * mesh->map->dx * mesh->map->dy;
#pragma omp parallel for num_threads(hd_threads_for(job, nx *ny)) reduction(+ : halves)
    for (size_t y = 1; y < ny; y++) {
        const hd_star *top = mesh->stars + (y - 1) * nx, *bottom = top + nx;
        unsigned in_row = 0;
#pragma omp simd reduction(+ : in_row)
        for (size_t x = 1; x < nx; x++) {
            int outside = hd_star_outside(top[x - 1]) + hd_star_outside(top[x]) +
                          hd_star_outside(bottom[x - 1]) + hd_star_outside(bottom[x]);
            in_row += (outside < 1 ? 1u : 0) + (outside < 2 ? 1u : 0);
        }
        halves += in_row;
    }
    return (double)halves / 2 * mesh->map->dx * mesh->map->dy;
}

size_t hd_mesh_next_border(const hd_mesh *mesh, size_t point)
{
    size_t nx = mesh->map->nx, n = hd_map_points(mesh->map);
    /* In a full field, the next after an inner point is the last of its row. */
    if (mesh->outside == 0 && point < n && !hd_star_on_border(mesh->stars[point]))
        return point - point % nx + nx - 1;
    while (point < n && !hd_star_on_border(mesh->stars[point]))
        point++;
    return point;
}

const char *hd_mesh_description(hd_mesh_kind kind)
{
    return kind == HD_MESH_EIGHT      ? "eight neighbours"
           : kind == HD_MESH_GUILBERT ? "Guilbert's saddle-preserving mesh"
           : kind == HD_MESH_BILINEAR ? "bilinear cells"
                                      : "mesh of steepest diagonals";
}

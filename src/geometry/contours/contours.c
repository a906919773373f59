#include "geometry/contours/contours.h"

#include <string.h>

#include "base/memory.h"
#include "geometry/contours/seeds.h"

/* Leaves out a vertex that repeats the one before, as round a point at the contour's own height. */
static bool add_vertex(const hd_mesh *mesh, hd_crossing edge, hd_contour *contour, hd_contours *all)
{
    const hd_map *map = mesh->map;
    uint32_t high = edge.point, low = hd_far_end(mesh, edge);
    double share = (map->z[high] - contour->z) / (map->z[high] - map->z[low]);
    double x = hd_map_x(map, high), y = hd_map_y(map, high);
    hd_position at = {x + share * (hd_map_x(map, low) - x), y + share * (hd_map_y(map, low) - y)};
    size_t next = contour->first + contour->count;
    if (contour->count > 0 && all->vertices[next - 1].x == at.x &&
        all->vertices[next - 1].y == at.y)
        return true;
    if (!hd_reserve(&all->vertices, &all->vertex_capacity, next + 1, sizeof at))
        return false;
    all->vertices[next] = at;
    contour->count++;
    return true;
}

/* A whole bilinear cell does not bend along its diagonal. */
static bool has_vertex(const hd_faces *faces, hd_crossing edge)
{
    return faces->mesh->kind != HD_MESH_BILINEAR || hd_in_set(HD_AXES, edge.direction) ||
           !hd_has_face_on_left(faces, edge) || !hd_has_face_on_right(faces, edge);
}

/* `crossed` has, by point, the directions of the edges that contours at this height have crossed.
   False for lack of memory. */
static bool trace(const hd_faces *faces, hd_crossing edge, double height, uint8_t *crossed,
                  hd_contours *all)
{
    hd_contour contour = {.z = height, .first = all->vertex_count};
    if (!has_vertex(faces, edge))
        edge = hd_next_crossing(faces->mesh, edge, height);
    for (;;) {
        if (has_vertex(faces, edge) && !add_vertex(faces->mesh, edge, &contour, all))
            return false;
        contour.is_closed = hd_in_set(crossed[edge.point], edge.direction);
        crossed[edge.point] |= hd_set_of(edge.direction);
        if (contour.is_closed || !hd_has_face_on_left(faces, edge))
            break;
        edge = hd_next_crossing(faces->mesh, edge, height);
    }
    if (contour.count < 2)
        return true;
    if (!hd_reserve(&all->items, &all->capacity, all->count + 1, sizeof contour))
        return false;
    all->items[all->count++] = contour;
    all->vertex_count += contour.count;
    return true;
}

hd_status hd_contours_find(hd_job *job, const hd_segmentation *segmentation, const hd_map *measured,
                           hd_contour_heights heights, hd_contours *contours)
{
    hd_faces faces = {&segmentation->mesh, measured->z};
    hd_seeds seeds = {0};
    size_t points = hd_map_points(measured);
    uint8_t *crossed = hd_alloc(points, sizeof *crossed);
    if (!crossed)
        return hd_no_memory(job);
    hd_status status = hd_seeds_find(job, segmentation, &faces, heights, &seeds);
    for (size_t k = 0; status == HD_OK && k < seeds.count && !hd_is_cancelled_at(job, k); k++) {
        hd_keyed seed = seeds.items[k];
        hd_crossing edge = {seed.a, seed.b};
        if (k == 0 || seed.key != seeds.items[k - 1].key)
            memset(crossed, 0, points);
        if (!hd_in_set(crossed[edge.point], edge.direction) && hd_has_face_on_left(&faces, edge) &&
            !trace(&faces, edge, seed.key, crossed, contours))
            status = hd_no_memory(job);
    }
    free(seeds.items);
    free(crossed);
    return status == HD_OK ? hd_checkpoint(job) : status;
}

void hd_contours_clear(hd_contours *contours)
{
    free(contours->items);
    free(contours->vertices);
    *contours = (hd_contours){0};
}

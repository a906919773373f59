/* Contours from seeds, against a scan of every cell. */
#include "network/terrain.h"

#include "geometry/contours/contours.h"

typedef struct {
    hd_position from, to;
} segment;

typedef struct {
    const hd_mesh *mesh;
    const hd_map *measured;
    double height;
    segment *items;
    size_t count, capacity;
} scan;

static bool is_same(const hd_map *map, hd_position a, hd_position b)
{
    return fabs(a.x - b.x) < 1e-9 * map->dx && fabs(a.y - b.y) < 1e-9 * map->dy;
}

static hd_position crossing(const scan *all, size_t a, size_t b)
{
    const hd_map *map = all->mesh->map;
    double t = (all->height - map->z[a]) / (map->z[b] - map->z[a]);
    return (hd_position){(1 - t) * hd_map_x(map, a) + t * hd_map_x(map, b),
                         (1 - t) * hd_map_y(map, a) + t * hd_map_y(map, b)};
}

/* The corners go anticlockwise. A segment leads from a side that falls to one that rises: the next
   such side if the high corners are joined, and otherwise the one before. */
static void scan_face(scan *all, const size_t *corners, size_t count)
{
    double z[4];
    for (size_t k = 0; k < count; k++)
        z[k] = all->measured->z[corners[k]] - all->height;
    for (size_t k = 0; k < count; k++)
        if (isnan(z[k]))
            return;
    for (size_t k = 0; k < count; k++) {
        if (!(z[k] >= 0 && z[(k + 1) % count] < 0))
            continue;
        bool joined = count == 3 || z[k] * z[(k + 2) % 4] >= z[(k + 1) % 4] * z[(k + 3) % 4];
        size_t m = k;
        while (!(z[m] < 0 && z[(m + 1) % count] >= 0))
            m = (joined ? m + 1 : m + count - 1) % count;
        segment found = {crossing(all, corners[k], corners[(k + 1) % count]),
                         crossing(all, corners[m], corners[(m + 1) % count])};
        require(hd_reserve(&all->items, &all->capacity, all->count + 1, sizeof found));
        if (!is_same(all->measured, found.from, found.to))
            all->items[all->count++] = found;
    }
}

static void scan_cells(scan *all)
{
    const hd_map *map = all->mesh->map;
    for (size_t a = 0; a + map->nx < hd_map_points(map); a++) {
        if (a % map->nx + 1 == map->nx)
            continue;
        size_t b = a + 1, c = a + map->nx, d = c + 1;
        bool is_whole = !isnan(map->z[a] + map->z[b] + map->z[c] + map->z[d]);
        if (is_whole && all->mesh->kind == HD_MESH_BILINEAR) {
            scan_face(all, (const size_t[]){a, c, d, b}, 4);
        } else if (hd_in_set(hd_star_edges(all->mesh->stars[a]), HD_SE)) {
            scan_face(all, (const size_t[]){a, c, d}, 3);
            scan_face(all, (const size_t[]){a, d, b}, 3);
        } else {
            scan_face(all, (const size_t[]){a, c, b}, 3);
            scan_face(all, (const size_t[]){b, c, d}, 3);
        }
    }
}

static void strike_out(scan *all, hd_position from, hd_position to)
{
    if (is_same(all->measured, from, to))
        return;
    size_t k = 0;
    while (k < all->count && !(is_same(all->measured, all->items[k].from, from) &&
                               is_same(all->measured, all->items[k].to, to)))
        k++;
    require(k < all->count);
    all->items[k] = all->items[--all->count];
}

/* At a height that no point has, no open contour goes on as another. */
static void assert_unbroken(const hd_map *map, const hd_contours *contours, hd_contour contour)
{
    hd_position end = contours->vertices[contour.first + contour.count - 1];
    for (size_t k = 0; k < contours->count; k++) {
        hd_contour other = contours->items[k];
        if (other.z == contour.z)
            require(is_same(map, end, contours->vertices[other.first]) ==
                    (contour.is_closed && other.first == contour.first));
    }
}

static void contours_equal_an_exhaustive_scan(void **state)
{
    (void)state;
    static const hd_mesh_kind kinds[] = {HD_MESH_STEEPEST, HD_MESH_GUILBERT, HD_MESH_BILINEAR};
    size_t closed = 0, open = 0;
    for (uint64_t trial = 0; trial < 1500; trial++) {
        uint64_t seed = trial / 3;
        hd_map *measured = measured_terrain(seed, 22), *filled = terrain(seed, 22);
        hd_segmentation *segmentation;
        assert_ok(hd_segment(job, filled, kinds[trial % 3], true, &segmentation));
        /* The middle height is that of a point, and on terraces that of many. */
        double tie = measured->z[0];
        double heights[] = {tie - 2.3e-6, tie - 0.7e-6, tie, tie + 0.31e-6, tie + 1.9e-6};
        hd_contours contours = {0};
        assert_ok(hd_contours_find(job, segmentation, measured,
                                   (hd_contour_heights){heights, HD_COUNT(heights)}, &contours));
        size_t next = 0;
        for (size_t level = 0; level < HD_COUNT(heights); level++) {
            scan all = {
                .mesh = &segmentation->mesh, .measured = measured, .height = heights[level]};
            scan_cells(&all);
            for (; next < contours.count && contours.items[next].z == all.height; next++) {
                hd_contour contour = contours.items[next];
                const hd_position *line = contours.vertices + contour.first;
                for (size_t i = 1; i < contour.count; i++)
                    strike_out(&all, line[i - 1], line[i]);
                if (all.height != tie)
                    assert_unbroken(measured, &contours, contour);
                ++*(contour.is_closed ? &closed : &open);
            }
            assert_int_equal(all.count, 0);
            free(all.items);
        }
        assert_int_equal(next, contours.count);
        hd_contours_clear(&contours);
        hd_segmentation_free(segmentation);
        hd_map_free(measured);
        hd_map_free(filled);
    }
    print_message("# %zu closed and %zu open contours\n", closed, open);
    assert_true(closed > 5000 && open > 5000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(contours_equal_an_exhaustive_scan),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Taking all passes from low to high would visit the basins all over the memory. So each band of
   rows is flooded alone, within the cache. A lake is closed while nothing outside the band can have
   joined it, and a closed lake that meets a lower pit ends there whatever happens elsewhere. Only
   the passes at which an open lake would end are put off, to one flooding of the whole map. */
#include "segment/flood.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "segment/passes.h"
#include "segment/sides.h"

_Static_assert(HD_MOST_RUNS *HD_MAX_POINTS - 1 <= UINT32_MAX, "a rank fits 32 bits");

typedef struct {
    double level;
    uint32_t a, b, rank;
} late_pass;

/* The passes that a band puts off. */
typedef struct {
    late_pass *items;
    size_t count, capacity;
} late_passes;

typedef struct {
    const hd_mesh *mesh;
    const hd_basins *basins;
    hd_merges *merges;
    size_t band_points, bands;
    late_passes *late; /* by band */
} flooding;

/* The lakes of the band that a thread is flooding. The band's own basins, whose pits it holds,
 * count from `first` here; any other wraps round to `count` or more. */
typedef struct {
    hd_pass_list passes;
    uint32_t first, count;
    uint32_t *parent; /* a union-find whose roots are the lakes' lowest pits */
    bool *open;       /* with one more item, which takes the writes for other basins */
    size_t parent_capacity, open_capacity;
} band_lakes;

static bool is_lower(const hd_basins *basins, uint32_t a, uint32_t b)
{
    return hd_pit_is_lower(basins->side, basins->bottom[a], a, basins->bottom[b], b);
}

static void end_lake(hd_merges *merges, uint32_t young, late_pass pass, bool at_a)
{
    merges->level[young] = pass.level;
    merges->rank[young] = pass.rank;
    merges->from[young] = hd_either(at_a, pass.a, pass.b);
    merges->into[young] = hd_either(at_a, pass.b, pass.a);
}

static void never_end(hd_merges *merges, uint32_t basin)
{
    end_lake(merges, basin, (late_pass){INFINITY, basin, basin, HD_NONE}, true);
}

static uint32_t first_pit_from(const hd_basins *basins, size_t point)
{
    uint32_t low = 0, high = basins->count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (basins->pit[middle] < point)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Whatever reaches beyond the band, or has a pass there, has a point in its top or bottom row. */
static bool start_lakes(const flooding *f, size_t first, size_t end, band_lakes *lakes)
{
    lakes->first = first_pit_from(f->basins, first);
    lakes->count = first_pit_from(f->basins, end) - lakes->first;
    if (!hd_reserve(&lakes->parent, &lakes->parent_capacity, lakes->count + 1, sizeof(uint32_t)) ||
        !hd_reserve(&lakes->open, &lakes->open_capacity, lakes->count + 1, sizeof(bool)))
        return false;
    for (uint32_t i = 0; i < lakes->count; i++) {
        lakes->parent[i] = i;
        lakes->open[i] = false;
        never_end(f->merges, lakes->first + i);
    }
    size_t nx = f->mesh->map->nx;
    for (size_t x = 0; x < 2 * nx; x++) {
        size_t in_top_or_bottom_row = x < nx ? first + x : end - 2 * nx + x;
        uint32_t own = f->basins->of_point[in_top_or_bottom_row] - lakes->first;
        lakes->open[own < lakes->count ? own : lakes->count] = true;
    }
    return true;
}

/* False if the pass must be put off. */
static inline bool settle(const flooding *f, const band_lakes *lakes, late_pass pass)
{
    uint32_t a = pass.a - lakes->first, b = pass.b - lakes->first;
    if (a >= lakes->count || b >= lakes->count) {
        if (a < lakes->count || b < lakes->count)
            lakes->open[hd_near_root_of(lakes->parent, a < b ? a : b)] = true;
        return pass.a == pass.b;
    }
    a = hd_near_root_of(lakes->parent, a);
    b = hd_near_root_of(lakes->parent, b);
    if (a == b)
        return true;
    bool a_ends = is_lower(f->basins, lakes->first + b, lakes->first + a);
    uint32_t young = hd_either(a_ends, a, b), old = hd_either(a_ends, b, a);
    lakes->parent[young] = old;
    if (lakes->open[young]) {
        lakes->open[old] = true;
        return false;
    }
    HD_ASSERT(pass.level >= f->basins->bottom[lakes->first + young]);
    end_lake(f->merges, lakes->first + young, pass, a_ends);
    return true;
}

/* False for lack of memory. */
static bool flood_band(const flooding *f, size_t band, band_lakes *lakes)
{
    size_t n = hd_map_points(f->mesh->map), first = band * f->band_points;
    size_t end = n - first < f->band_points ? n : first + f->band_points;
    if (!start_lakes(f, first, end, lakes) ||
        !hd_passes_find(f->mesh, f->basins, first, end, &lakes->passes))
        return false;
    /* Each band has ranks for as many passes as it could have. Hills take the points backwards. */
    uint32_t rank = HD_MOST_RUNS * (uint32_t)(f->basins->side == HD_DALES ? first : n - end);
    late_passes *late = &f->late[band];
    for (size_t k = 0; k < lakes->passes.count; k++) {
        hd_keyed found = lakes->passes.items[k];
        late_pass pass = {found.key, found.a, found.b, rank};
        rank++;
        if (settle(f, lakes, pass))
            continue;
        if (!hd_reserve(&late->items, &late->capacity, late->count + 1, sizeof pass))
            return false;
        late->items[late->count++] = pass;
    }
    return true;
}

static hd_status flood_bands(hd_job *job, const flooding sides[2])
{
    size_t bands = sides->bands;
    int failures = 0;
#pragma omp parallel num_threads(hd_threads_for(job, hd_map_points(sides->mesh->map))) reduction(+ : failures)
    {
        band_lakes lakes = {0};
#pragma omp for schedule(dynamic)
        for (size_t k = 0; k < bands; k++) {
            /* From both ends of the map, so that two threads seldom wait for one fresh page. */
            size_t band = k % 2 ? bands - 1 - k / 2 : k / 2;
            for (int side = 0; side < 2 && !failures && !hd_is_cancelled(job); side++)
                if (!flood_band(&sides[side], band, &lakes))
                    failures++;
        }
        free(lakes.passes.items);
        free(lakes.passes.spare);
        free(lakes.parent);
        free(lakes.open);
    }
    return failures ? hd_no_memory(job) : hd_checkpoint(job);
}

/* Passes that were put off are sorted by records whose `a` is the band, and `b` the place in its
 * list. */
static inline const late_pass *late_pass_of(const flooding *f, const hd_keyed *record)
{
    return &f->late[record->a].items[record->b];
}

/* What a pass needs is fetched in three stages, since each gives the addresses for the next: the
 * pass, its basins' parents, and their parents and pits. */
static void flood_late(const hd_job *job, const flooding *f, const hd_keyed *order, size_t count,
                       uint32_t *parent)
{
    enum { LOOK_AHEAD = 8 };
    for (size_t k = 0; k < count && !hd_is_cancelled_at(job, k); k++) {
        if (k + 3 * LOOK_AHEAD < count) {
            const late_pass *near = late_pass_of(f, order + k + LOOK_AHEAD);
            const late_pass *far = late_pass_of(f, order + k + 2 * LOOK_AHEAD);
            __builtin_prefetch(late_pass_of(f, order + k + 3 * LOOK_AHEAD));
            __builtin_prefetch(&parent[far->a]);
            __builtin_prefetch(&parent[far->b]);
            __builtin_prefetch(&parent[parent[near->a]]);
            __builtin_prefetch(&parent[parent[near->b]]);
            __builtin_prefetch(&f->basins->bottom[parent[near->a]]);
            __builtin_prefetch(&f->basins->bottom[parent[near->b]]);
        }
        late_pass pass = *late_pass_of(f, order + k);
        uint32_t a = hd_root_of(parent, pass.a), b = hd_root_of(parent, pass.b);
        if (a == b)
            continue;
        bool a_ends = is_lower(f->basins, b, a);
        uint32_t young = hd_either(a_ends, a, b), old = hd_either(a_ends, b, a);
        HD_ASSERT(young < f->basins->count && isinf(f->merges->level[young]));
        parent[young] = old;
        end_lake(f->merges, young, pass, a_ends);
    }
}

/* No pass that was put off touches a lake before a band ended it, so those merges can come first.
 */
static hd_status flood_whole(hd_job *job, hd_side side, void *sides)
{
    const flooding *f = (const flooding *)sides + side;
    size_t count = 0;
    for (size_t band = 0; band < f->bands; band++)
        count += f->late[band].count;
    hd_keyed *order = hd_alloc(count, sizeof *order), *next = order;
    uint32_t *parent = hd_alloc(f->basins->count + 1, sizeof *parent);
    for (size_t k = 0; order && k < f->bands; k++) {
        uint32_t band = (uint32_t)(side == HD_DALES ? k : f->bands - 1 - k);
        for (uint32_t i = 0; i < f->late[band].count; i++)
            *next++ = (hd_keyed){f->late[band].items[i].level, band, i};
    }
    hd_status status = order && parent ? hd_sort_keyed(job, &order, count) : hd_no_memory(job);
    if (status == HD_OK) {
        memcpy(parent, f->merges->into, (f->basins->count + 1) * sizeof *parent);
        for (uint32_t basin = 0; basin < f->basins->count; basin++)
            hd_near_root_of(parent, basin);
        flood_late(job, f, order, count, parent);
        for (uint32_t basin = 0; basin < f->basins->count; basin++)
            f->merges->count += parent[basin] != basin ? 1 : 0;
        status = hd_checkpoint(job);
    }
    free(order);
    free(parent);
    return status;
}

static bool start_side(flooding *f)
{
    size_t all = f->basins->count + 1;
    hd_merges *merges = f->merges;
    *merges = (hd_merges){0, hd_alloc(all, sizeof(double)), hd_alloc(all, sizeof(uint32_t)),
                          hd_alloc(all, sizeof(uint32_t)), hd_alloc(all, sizeof(uint32_t))};
    f->late = hd_alloc_zero(f->bands, sizeof *f->late);
    if (!f->late || !merges->level || !merges->rank || !merges->from || !merges->into)
        return false;
    never_end(merges, f->basins->count);
    return true;
}

hd_status hd_flood(hd_job *job, const hd_mesh *mesh, const hd_basins basins[2], size_t band_rows,
                   hd_merges merges[2])
{
    enum { WORK_PER_BASIN = 16 }; /* in the cheap items of hd_threads_for() */
    size_t bands = (mesh->map->ny + band_rows - 1) / band_rows;
    flooding sides[2];
    bool ready = true;
    for (int side = 0; side < 2; side++) {
        sides[side] =
            (flooding){mesh, &basins[side], &merges[side], band_rows * mesh->map->nx, bands, NULL};
        if (!start_side(&sides[side]))
            ready = false;
    }
    hd_status status = ready ? flood_bands(job, sides) : hd_no_memory(job);
    if (status == HD_OK)
        status = hd_for_both_sides(job, WORK_PER_BASIN * (size_t)basins->count, flood_whole, sides);
    for (int side = 0; side < 2; side++) {
        for (size_t band = 0; sides[side].late && band < bands; band++)
            free(sides[side].late[band].items);
        free(sides[side].late);
    }
    return status;
}

void hd_merges_clear(hd_merges *merges)
{
    free(merges->level);
    free(merges->rank);
    free(merges->from);
    free(merges->into);
    *merges = (hd_merges){0};
}

hd_status hd_merges_in_order(hd_job *job, const hd_basins *basins, const hd_merges *merges,
                             hd_keyed **order)
{
    *order = hd_alloc(merges->count, sizeof **order);
    if (!*order)
        return hd_no_memory(job);
    /* Two stable sorts: by rank, and then by level. */
    uint32_t listed = 0;
    for (uint32_t basin = 0; basin < basins->count; basin++)
        if (!isinf(merges->level[basin]))
            (*order)[listed++] = (hd_keyed){merges->rank[basin], basin, 0};
    HD_ASSERT(listed == merges->count);
    hd_status status = hd_sort_keyed(job, order, merges->count);
    for (uint32_t k = 0; k < merges->count; k++)
        (*order)[k].key = merges->level[(*order)[k].a];
    return status == HD_OK ? hd_sort_keyed(job, order, merges->count) : status;
}

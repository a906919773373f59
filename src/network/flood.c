#include "network/flood.h"

#include <math.h>

#include "base/memory.h"

/* Passes come in order of height, so their basins lie anywhere in memory. */
enum { LOOK_AHEAD = 16 };

static void flood(const hd_basins *basins, const hd_keyed *passes, size_t count, uint32_t *parent,
                  hd_merges *merges)
{
    const double *bottom = basins->bottom;
    uint32_t made = 0;
    for (size_t k = 0; k < count; k++) {
        if (k + 2 * LOOK_AHEAD < count) {
            const hd_keyed *far = &passes[k + 2 * LOOK_AHEAD], *near = &passes[k + LOOK_AHEAD];
            __builtin_prefetch(&parent[far->a]);
            __builtin_prefetch(&parent[far->b]);
            __builtin_prefetch(&parent[parent[near->a]]);
            __builtin_prefetch(&parent[parent[near->b]]);
            __builtin_prefetch(&bottom[parent[near->a]]);
            __builtin_prefetch(&bottom[parent[near->b]]);
        }
        hd_keyed pass = passes[k];
        uint32_t a = hd_root_of(parent, pass.a), b = hd_root_of(parent, pass.b);
        if (a == b)
            continue;
        bool a_is_old = hd_pit_is_lower(basins->side, bottom[a], a, bottom[b], b);
        uint32_t young = a_is_old ? b : a;
        parent[young] = a_is_old ? a : b;
        merges->level[made] = pass.key;
        merges->wolf[made] = pass.key - bottom[young];
        merges->young[made] = young;
        merges->from[made] = a_is_old ? pass.b : pass.a;
        merges->into[made++] = a_is_old ? pass.a : pass.b;
    }
    merges->count = made;
}

bool hd_flood(const hd_basins *basins, const hd_keyed *passes, size_t count, hd_merges *merges)
{
    size_t most = basins->count;
    *merges = (hd_merges){0,
                          hd_alloc(most, sizeof(double)),
                          hd_alloc(most, sizeof(double)),
                          hd_alloc(most, sizeof(uint32_t)),
                          hd_alloc(most, sizeof(uint32_t)),
                          hd_alloc(most, sizeof(uint32_t))};
    uint32_t *parent = hd_alloc(most + 1, sizeof *parent);
    bool ready =
        parent && merges->level && merges->wolf && merges->young && merges->from && merges->into;
    if (ready) {
        for (uint32_t basin = 0; basin <= most; basin++)
            parent[basin] = basin;
        flood(basins, passes, count, parent, merges);
    } else {
        hd_merges_clear(merges);
    }
    free(parent);
    return ready;
}

void hd_merges_clear(hd_merges *merges)
{
    free(merges->level);
    free(merges->wolf);
    free(merges->young);
    free(merges->from);
    free(merges->into);
    *merges = (hd_merges){0};
}

void hd_wolf_by_basin(const hd_merges *merges, uint32_t count, double *wolf)
{
    for (uint32_t basin = 0; basin < count; basin++)
        wolf[basin] = INFINITY;
    for (uint32_t k = 0; k < merges->count; k++)
        wolf[merges->young[k]] = merges->wolf[k];
}

/* Records are dealt into buckets of equal width, and each bucket is dealt again over its own range.
   Heights are spread smoothly, so two rounds, the second within the cache, nearly always suffice;
   a spike or a run of equal keys costs one more. */
#include "network/sort.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "map/map.h"

enum { FEW = 24, OUTER_BUCKETS = 1024, INNER_BUCKETS = 4096, MAX_DEPTH = 6 };

typedef struct {
    double low, per_key;
    size_t last;
} buckets;

static size_t bucket_of(const buckets *scale, double key)
{
    size_t bucket = (size_t)(int64_t)((key - scale->low) * scale->per_key);
    return bucket < scale->last ? bucket : scale->last;
}

/* per_key is 0 for a range that is empty, or too extreme to divide. */
static buckets buckets_over(double low, double high, size_t count)
{
    double per_key = high > low ? (double)count / (high - low) : 0;
    return (buckets){low, isfinite(per_key) ? per_key : 0, count - 1};
}

static void insertion_sort(hd_keyed *items, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        hd_keyed item = items[i];
        size_t at = i;
        for (; at > 0 && items[at - 1].key > item.key; at--)
            items[at] = items[at - 1];
        items[at] = item;
    }
}

/* For keys spread over many orders of magnitude, where dealing makes little progress. */
static void merge_sort(hd_keyed *items, hd_keyed *spare, size_t count)
{
    if (count <= FEW) {
        insertion_sort(items, count);
        return;
    }
    size_t half = count / 2;
    merge_sort(items, spare, half);
    merge_sort(items + half, spare, count - half);
    memcpy(spare, items, half * sizeof *items);
    for (size_t left = 0, right = half, to = 0; left < half; to++)
        items[to] =
            right < count && items[right].key < spare[left].key ? items[right++] : spare[left++];
}

static void sort_bucket(hd_keyed *items, hd_keyed *spare, size_t count, int depth)
{
    if (count <= FEW || depth == MAX_DEPTH) {
        merge_sort(items, spare, count);
        return;
    }
    double low = items->key, high = low;
    for (size_t i = 1; i < count; i++) {
        low = items[i].key < low ? items[i].key : low;
        high = items[i].key > high ? items[i].key : high;
    }
    if (low == high)
        return;
    buckets scale = buckets_over(low, high, count < INNER_BUCKETS ? count : INNER_BUCKETS);
    if (scale.per_key == 0) {
        merge_sort(items, spare, count);
        return;
    }
    uint32_t ends[INNER_BUCKETS + 1];
    memset(ends, 0, (scale.last + 2) * sizeof *ends);
    for (size_t i = 0; i < count; i++)
        ends[bucket_of(&scale, items[i].key) + 1]++;
    for (size_t k = 1; k <= scale.last; k++)
        ends[k] += ends[k - 1];
    memcpy(spare, items, count * sizeof *items);
    for (size_t i = 0; i < count; i++)
        items[ends[bucket_of(&scale, spare[i].key)]++] = spare[i];
    for (size_t k = 0, first = 0; k <= scale.last; first = ends[k++])
        if (ends[k] - first > FEW)
            sort_bucket(items + first, spare, ends[k] - first, depth + 1);
    insertion_sort(items, count);
}

static buckets outer_buckets(int threads, const hd_keyed *items, size_t count)
{
    double low = INFINITY, high = -INFINITY;
#pragma omp parallel for num_threads(threads) reduction(min : low) reduction(max : high)
    for (size_t i = 0; i < count; i++) {
        low = items[i].key < low ? items[i].key : low;
        high = items[i].key > high ? items[i].key : high;
    }
    return buckets_over(low, high, OUTER_BUCKETS);
}

/* Each thread deals one slice; `places` has a row of OUTER_BUCKETS for each, and starts as zeros.
   Afterwards its last row holds the buckets' ends. */
static void deal(int threads, const buckets *scale, const hd_keyed *items, size_t count,
                 size_t *places, hd_keyed *dealt)
{
    size_t slices = (size_t)threads;
#pragma omp parallel for num_threads(threads)
    for (size_t s = 0; s < slices; s++)
        for (size_t i = count * s / slices, end = count * (s + 1) / slices; i < end; i++)
            places[s * OUTER_BUCKETS + bucket_of(scale, items[i].key)]++;
    for (size_t k = 0, total = 0; k < OUTER_BUCKETS; k++) {
        for (size_t s = 0; s < slices; s++) {
            size_t in_slice = places[s * OUTER_BUCKETS + k];
            places[s * OUTER_BUCKETS + k] = total;
            total += in_slice;
        }
    }
#pragma omp parallel for num_threads(threads)
    for (size_t s = 0; s < slices; s++)
        for (size_t i = count * s / slices, end = count * (s + 1) / slices; i < end; i++)
            dealt[places[s * OUTER_BUCKETS + bucket_of(scale, items[i].key)]++] = items[i];
}

hd_status hd_sort_keyed(hd_job *job, hd_keyed **items, size_t count)
{
    int threads = hd_threads_for(job, count);
    hd_keyed *dealt = hd_alloc(count, sizeof *dealt), *spare = *items;
    size_t *places = hd_alloc_zero((size_t)threads * OUTER_BUCKETS, sizeof *places);
    if (!dealt || !places) {
        free(dealt);
        free(places);
        return hd_no_memory(job);
    }
    buckets scale = outer_buckets(threads, *items, count);
    if (scale.per_key == 0) {
        sort_bucket(*items, dealt, count, 0);
        spare = dealt;
    } else {
        deal(threads, &scale, *items, count, places, dealt);
        const size_t *ends = places + (size_t)(threads - 1) * OUTER_BUCKETS;
#pragma omp parallel for num_threads(threads) schedule(dynamic, 4)
        for (size_t k = 0; k < OUTER_BUCKETS; k++) {
            size_t first = k > 0 ? ends[k - 1] : 0;
            sort_bucket(dealt + first, spare + first, ends[k] - first, 0);
        }
        *items = dealt;
    }
    free(spare);
    free(places);
    return HD_OK;
}

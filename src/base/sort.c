/* Records are dealt into buckets of equal width, which fit the cache. Within one, a radix sort on
   two digits puts them into so many finer buckets that few share one, since heights are spread
   smoothly; those that do are sorted again over their own range. */
#include "base/sort.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/progress.h"
#include "base/team.h"

enum { FEW = 24, OUTER_BUCKETS = 1024, MOST_DIGIT_BITS = 10, MAX_DEPTH = 6, IN_CACHE = 1 << 15 };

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

static void deal_by_digit(const buckets *scale, unsigned shift, size_t mask, uint32_t *places,
                          const hd_keyed *items, size_t count, hd_keyed *dealt)
{
    for (uint32_t digit = 0, total = 0; digit <= mask; digit++) {
        total += places[digit];
        places[digit] = total - places[digit];
    }
    const buckets own = *scale;
    for (size_t i = 0; i < count; i++)
        dealt[places[bucket_of(&own, items[i].key) >> shift & mask]++] = items[i];
}

static void radix_sort(buckets scale, unsigned bits, hd_keyed *items, hd_keyed *spare, size_t count)
{
    uint32_t low[1 << MOST_DIGIT_BITS], high[1 << MOST_DIGIT_BITS];
    size_t mask = ((size_t)1 << bits) - 1;
    memset(low, 0, (mask + 1) * sizeof *low);
    memset(high, 0, (mask + 1) * sizeof *high);
    for (size_t i = 0; i < count; i++) {
        size_t bucket = bucket_of(&scale, items[i].key);
        low[bucket & mask]++;
        high[bucket >> bits]++;
    }
    deal_by_digit(&scale, 0, mask, low, items, count, spare);
    deal_by_digit(&scale, bits, mask, high, spare, count, items);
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
    unsigned bits = 5;
    while (bits < MOST_DIGIT_BITS && (size_t)1 << 2 * bits < 16 * count)
        bits++;
    buckets scale = buckets_over(low, high, (size_t)1 << 2 * bits);
    if (scale.per_key == 0) {
        merge_sort(items, spare, count);
        return;
    }
    radix_sort(scale, bits, items, spare, count);
    for (size_t i = 1; i < count; i++) {
        if (items[i - 1].key <= items[i].key)
            continue;
        size_t bucket = bucket_of(&scale, items[i].key), first = i - 1;
        while (first > 0 && bucket_of(&scale, items[first - 1].key) == bucket)
            first--;
        while (i + 1 < count && bucket_of(&scale, items[i + 1].key) == bucket)
            i++;
        sort_bucket(items + first, spare, i + 1 - first, depth + 1);
    }
}

void hd_sort_within(hd_keyed *items, hd_keyed *spare, size_t count)
{
    sort_bucket(items, spare, count, 0);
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
    buckets scale = count > IN_CACHE ? outer_buckets(threads, *items, count) : (buckets){0};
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

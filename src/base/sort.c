/* Records are dealt into buckets of equal width, which fit the cache. Within one, a radix sort on
   two digits puts them into so many finer buckets that few share one, since heights are spread
   smoothly; those that do are sorted again over their own range. */
#include "base/sort.h"
#include "base/assert.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/progress.h"
#include "base/team.h"

enum {
    FEW = 24,           /* records, for which insertion is fastest */
    IN_CACHE = 1 << 15, /* records, which need no outer buckets */
    OUTER_BUCKETS = 1024,
    FINE_BUCKETS_PER_RECORD = 16,
    LEAST_DIGIT_BITS = 5,
    MOST_DIGIT_BITS = 10,
    MAX_DEPTH = 6 /* of buckets within buckets; merging takes over from there */
};

typedef struct {
    double low, per_key;
    size_t last;
} buckets;

static size_t bucket_of(const buckets *scale, double key)
{
    HD_ASSERT(key >= scale->low);
    /* Processors convert to a signed integer in one step. */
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
    for (size_t left = 0, right = half, to = 0; left < half; to++) {
        bool right_is_less = right < count && items[right].key < spare[left].key;
        items[to] = right_is_less ? items[right++] : spare[left++];
    }
}

/* The number of a fine bucket has two digits, of `bits` bits each. */
enum { LOW_DIGIT, HIGH_DIGIT };

static inline size_t digit_values(unsigned bits)
{
    return (size_t)1 << bits;
}

static inline size_t fine_buckets(unsigned bits)
{
    return digit_values(2 * bits);
}

static inline size_t digit_of(size_t bucket, unsigned bits, unsigned which)
{
    HD_ASSERT(bucket < fine_buckets(bits));
    return which == HIGH_DIGIT ? bucket >> bits : bucket & (digit_values(bits) - 1);
}

/* `places` comes with the number of records for each value of the digit. */
static inline void deal_by_digit(buckets scale, unsigned bits, unsigned which, uint32_t *places,
                                 const hd_keyed *items, size_t count, hd_keyed *dealt)
{
    uint32_t total = 0;
    for (size_t digit = 0; digit < digit_values(bits); digit++) {
        uint32_t with_digit = places[digit];
        places[digit] = total;
        total += with_digit;
    }
    HD_ASSERT(total == count);
    for (size_t i = 0; i < count; i++) {
        size_t digit = digit_of(bucket_of(&scale, items[i].key), bits, which);
        dealt[places[digit]++] = items[i];
    }
}

static void radix_sort(buckets scale, unsigned bits, hd_keyed *items, hd_keyed *spare, size_t count)
{
    uint32_t low[1 << MOST_DIGIT_BITS], high[1 << MOST_DIGIT_BITS];
    memset(low, 0, digit_values(bits) * sizeof *low);
    memset(high, 0, digit_values(bits) * sizeof *high);
    for (size_t i = 0; i < count; i++) {
        size_t bucket = bucket_of(&scale, items[i].key);
        low[digit_of(bucket, bits, LOW_DIGIT)]++;
        high[digit_of(bucket, bits, HIGH_DIGIT)]++;
    }
    deal_by_digit(scale, bits, LOW_DIGIT, low, items, count, spare);
    deal_by_digit(scale, bits, HIGH_DIGIT, high, spare, count, items);
}

static void assert_sorted(const hd_keyed *items, size_t count)
{
    for (size_t i = 1; i < count; i++)
        HD_ASSERT(items[i - 1].key <= items[i].key);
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
    unsigned bits = LEAST_DIGIT_BITS;
    while (bits < MOST_DIGIT_BITS && fine_buckets(bits) < FINE_BUCKETS_PER_RECORD * count)
        bits++;
    buckets scale = buckets_over(low, high, fine_buckets(bits));
    if (scale.per_key == 0) {
        merge_sort(items, spare, count);
        return;
    }
    radix_sort(scale, bits, items, spare, count);
    /* Two records that are still out of order share a fine bucket, which is sorted by itself. */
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
    assert_sorted(items, count);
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
    assert_sorted(*items, count);
    return HD_OK;
}

#include "support/support.h"

#include "base/heap.h"

enum { STEPS = 600 };

/* The slow twin: a list that is sorted whenever its first item is wanted. */
typedef struct {
    hd_heap_item items[STEPS];
    size_t count;
} list;

static int last_to_first(const void *a, const void *b)
{
    const hd_heap_item *p = a, *q = b;
    const double of_p[] = {p->key, p->tie, p->id}, of_q[] = {q->key, q->tie, q->id};
    for (size_t i = 0; i < HD_COUNT(of_p); i++)
        if (of_p[i] != of_q[i])
            return of_p[i] < of_q[i] ? 1 : -1;
    return 0;
}

static void pop_both(hd_heap *heap, list *twin)
{
    qsort(twin->items, twin->count, sizeof *twin->items, last_to_first);
    hd_heap_item expected = twin->items[--twin->count], got = hd_heap_pop(heap);
    require(got.key == expected.key && got.tie == expected.tie && got.id == expected.id);
}

static void remove_id(list *twin, uint32_t id)
{
    size_t kept = 0;
    for (size_t i = 0; i < twin->count; i++)
        if (twin->items[i].id != id)
            twin->items[kept++] = twin->items[i];
    twin->count = kept;
}

static void compare_with_list(uint64_t seed, bool tracked)
{
    static const double keys[] = {-INFINITY, -1, -0.0, 0, 1, INFINITY};
    test_random random = {seed};
    size_t ids = 1 + random_below(&random, 150);
    hd_heap heap = {0};
    list twin = {.count = 0};
    require(!tracked || hd_heap_track(&heap, ids));
    for (int step = 0; step < STEPS; step++) {
        hd_heap_item item;
        item.key = seed % 2 ? keys[random_below(&random, HD_COUNT(keys))] : random_normal(&random);
        item.tie = keys[random_below(&random, HD_COUNT(keys))];
        item.id = (uint32_t)random_below(&random, ids);
        if (tracked) {
            hd_heap_update(&heap, item);
            remove_id(&twin, item.id);
        } else {
            require(hd_heap_push(&heap, item));
        }
        twin.items[twin.count++] = item;
        if (random_below(&random, 3) == 0)
            pop_both(&heap, &twin);
        assert_int_equal(heap.count, twin.count);
    }
    while (twin.count > 0)
        pop_both(&heap, &twin);
    assert_int_equal(heap.count, 0);
    hd_heap_clear(&heap);
}

static void items_leave_by_key_then_tie_then_id(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 20; seed++)
        compare_with_list(seed, false);
}

static void an_update_replaces_the_item_of_its_id(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 40; seed++)
        compare_with_list(seed, true);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(items_leave_by_key_then_tie_then_id),
        cmocka_unit_test(an_update_replaces_the_item_of_its_id),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

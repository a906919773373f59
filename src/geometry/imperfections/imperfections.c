#include "geometry/imperfections/imperfections.h"

#include "base/memory.h"
#include "geometry/imperfections/residual.h"

hd_status hd_imperfection_add(hd_job *job, hd_imperfection_list *list, hd_imperfection item)
{
    if (!hd_reserve(&list->items, &list->capacity, list->count + 1, sizeof item)) {
        free(item.points);
        return hd_no_memory(job);
    }
    list->items[list->count++] = item;
    return HD_OK;
}

static int by_falling_volume(const void *one, const void *other)
{
    const hd_imperfection *a = one, *b = other;
    if (a->volume != b->volume)
        return a->volume > b->volume ? -1 : 1;
    if (a->area != b->area)
        return a->area > b->area ? -1 : 1;
    return (a->extreme > b->extreme) - (a->extreme < b->extreme);
}

void hd_imperfection_list_sort(hd_imperfection_list *list)
{
    if (list->count > 1)
        qsort(list->items, list->count, sizeof *list->items, by_falling_volume);
}

void hd_imperfection_list_clear(hd_imperfection_list *list)
{
    for (size_t k = 0; k < list->count; k++)
        free(list->items[k].points);
    free(list->items);
    *list = (hd_imperfection_list){0};
}

void hd_imperfections_clear(hd_imperfections *found)
{
    hd_residual_clear(&found->residual);
    hd_imperfection_list_clear(&found->list);
    hd_imperfection_list_clear(&found->gaps);
}

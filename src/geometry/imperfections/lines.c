#include "geometry/imperfections/lines.h"

#include <math.h>

#include "base/memory.h"
#include "geometry/scratches/scratches.h"

/* Marks of a point. Those of raisings are shifted left by one. */
enum { IN_BAND = 1, CROSSED = 4, BESIDE = 16, OUTLINED = 64 };

/* In σ: a height on both sides of a scratch that belongs to a pit or a particle. */
static const double NO_TEXTURE = 2.5;

/* How many times its depth a spot of a scratch may have. */
static const double UNEVEN = 1.3;

/* The share of an imperfection that lies beside a scratch if it is a sliver of its wall. */
static const double SLIVER = 0.9;

typedef struct {
    hd_imperfections *found;
    hd_scratch_lines *lines;
    const hd_scratch *scratch;
    hd_imperfection item;
    size_t capacity;
    double deepest; /* of its points, but for crossings */
    bool failed;
} visit;

static uint8_t mark_of(const visit *v, int mark)
{
    return (uint8_t)(mark << v->item.kind);
}

/* Its ends are round. */
static bool is_within(const visit *v, size_t station, double ahead, double aside, double reach)
{
    bool is_beyond = ahead < 0 ? station == 0 : station + 1 == v->scratch->course.count;
    return !is_beyond || hypot(ahead, aside) <= reach;
}

static void mark_band(void *context, size_t point, size_t station, double ahead, double aside)
{
    visit *v = context;
    if (is_within(v, station, ahead, aside, v->scratch->foot))
        v->lines->marks[point] |= mark_of(v, IN_BAND);
}

static void mark_wall(void *context, size_t point, size_t station, double ahead, double aside)
{
    visit *v = context;
    (void)station, (void)ahead, (void)aside;
    if (-v->scratch->sign * v->found->residual.map->z[point] < v->item.height)
        v->lines->marks[point] |= mark_of(v, BESIDE);
}

static void mark_crossing(void *context, size_t point, size_t station, double ahead, double aside)
{
    visit *v = context;
    (void)station, (void)ahead, (void)aside;
    if (v->lines->marks[point] & mark_of(v, IN_BAND))
        v->lines->marks[point] |= mark_of(v, CROSSED);
}

/* The depth beside the band; 0 in another scratch. */
static double depth_of_bank(const visit *v, hd_station at)
{
    const hd_map *map = v->lines->whole;
    double depth = hd_depth_at(map, v->scratch->sign, at);
    if (isnan(depth))
        return 0;
    size_t point = (size_t)round(at.y / map->dy) * map->nx + (size_t)round(at.x / map->dx);
    return v->lines->marks[point] & mark_of(v, IN_BAND) ? 0 : depth;
}

/* The depth that the point would have without the scratch: none, unless that runs through a pit. */
static double depth_without(const visit *v, size_t station, double ahead)
{
    const hd_map *map = v->lines->whole;
    hd_station at = v->scratch->course.items[station];
    double bank = v->scratch->foot + fmax(map->dx, map->dy);
    double depth = fmin(depth_of_bank(v, hd_moved(at, ahead, -bank)),
                        depth_of_bank(v, hd_moved(at, ahead, bank)));
    return depth > NO_TEXTURE * v->found->residual.sigma ? depth : 0;
}

/* Deeper than the scratch and the texture explain. A crossing may have any depth. */
static bool is_in_pit(const visit *v, size_t point)
{
    return !(v->lines->marks[point] & mark_of(v, CROSSED)) &&
           -v->scratch->sign * v->lines->whole->z[point] >
               v->scratch->base + UNEVEN * v->scratch->greatest_depth + v->found->residual.reach;
}

/* A break has no area, unless the texture hides it. */
static bool is_in_outline(const visit *v, size_t station, double ahead, double aside)
{
    const hd_scratch *s = v->scratch;
    const hd_map *map = v->lines->whole;
    double spacing = fmax(map->dx, map->dy), sigma = v->found->residual.sigma;
    return fabs(aside) <= fmax(s->width, spacing) / 2 &&
           is_within(v, station, ahead, 0, fmax(s->width - s->half_width, spacing) / 2) &&
           s->depths[station] >= fmin(s->depth / 4, s->depth - 4 * sigma);
}

static void outline(void *context, size_t point, size_t station, double ahead, double aside)
{
    visit *v = context;
    uint8_t *marks = &v->lines->marks[point];
    if (*marks & OUTLINED || !is_in_outline(v, station, ahead, aside) || v->failed)
        return;
    v->failed = !hd_reserve(&v->item.points, &v->capacity, v->item.count + 1, sizeof(uint32_t));
    if (v->failed)
        return;
    v->item.points[v->item.count++] = (uint32_t)point;
    *marks |= OUTLINED;
    double depth = -v->scratch->sign * v->lines->whole->z[point] - depth_without(v, station, ahead);
    if (!(*marks & mark_of(v, CROSSED)) && !is_in_pit(v, point))
        v->deepest = fmax(v->deepest, depth);
}

/* The volume of a crossing goes to the first scratch that fills it. */
static void fill_in(void *context, size_t point, size_t station, double ahead, double aside)
{
    visit *v = context;
    hd_map *map = v->found->residual.map;
    double sign = v->scratch->sign, whole = v->lines->whole->z[point];
    if (map->z[point] != whole || is_in_pit(v, point) ||
        !is_within(v, station, ahead, aside, v->scratch->foot))
        return;
    double without = depth_without(v, station, ahead), depth = -sign * whole;
    /* A channel and the ridge beside it share their bands by sign. */
    if (depth < 0 && v->lines->marks[point] & IN_BAND << !v->item.kind)
        return;
    v->item.volume += (depth - (without > 0 ? without : v->scratch->base)) * map->dx * map->dy;
    /* What stands out on the other side is not of this scratch. */
    if (depth > -v->found->residual.reach)
        map->z[point] = -sign * without;
}

static visit visit_of(hd_imperfections *found, hd_scratch_lines *lines, const hd_scratch *scratch)
{
    return (visit){found, lines, scratch,
                   .item.kind = scratch->sign > 0 ? HD_RECESSION : HD_RAISING};
}

static void measure(const visit *v, hd_imperfection *item)
{
    const hd_scratch *scratch = v->scratch;
    hd_residual whole = v->found->residual;
    whole.map = v->lines->whole;
    hd_imperfection_measure(&whole, item);
    /* Of its course: the centre of its volume would move to a pit that it crosses. */
    item->x = whole.x;
    item->y = whole.y + hd_map_y(whole.map, 0);
    for (size_t k = 0; k < scratch->course.count; k++) {
        item->x += scratch->course.items[k].x / (double)scratch->course.count;
        item->y -= scratch->course.items[k].y / (double)scratch->course.count;
    }
    item->angle = scratch->angle;
    item->shape = HD_OUTLINE_LINE;
    item->length = scratch->length;
    item->width = scratch->width;
    item->touches_border |= scratch->touches_border;
    /* A single point may owe as much as the texture's reach to the texture. */
    item->height = fmax(scratch->greatest_depth, v->deepest - whole.reach);
}

static hd_status set_aside(hd_job *job, visit *v)
{
    const hd_scratch *scratch = v->scratch;
    const hd_imperfection_options *options = &v->found->options;
    hd_imperfection *item = &v->item;
    hd_visit_band(v->lines->whole, scratch, scratch->foot, outline, v);
    for (size_t k = 0; k < item->count; k++)
        v->lines->marks[item->points[k]] &= (uint8_t)~OUTLINED;
    if (v->failed || item->count == 0) {
        free(item->points);
        return v->failed ? hd_no_memory(job) : HD_OK;
    }
    measure(v, item);
    /* A spot that the search by height would count makes its whole scratch count. */
    if (item->height < options->least_height &&
        v->deepest >= fmax(options->least_height, v->found->residual.reach))
        item->height = v->deepest;
    bool is_deep_enough = item->height >= options->least_height;
    if (is_deep_enough) {
        hd_visit_band(v->lines->whole, scratch, scratch->foot, fill_in, v);
        hd_visit_band(v->lines->whole, scratch, 2 * scratch->foot, mark_wall, v);
    }
    item->volume = fmax(item->volume, item->area * scratch->depth / 4);
    if (is_deep_enough && item->length >= options->least_size &&
        hd_is_sought(options, item->kind) && (!scratch->is_lay || options->least_height > 0))
        return hd_imperfection_add(job, &v->lines->list, *item);
    free(item->points);
    return HD_OK;
}

static hd_status set_all_aside(hd_job *job, const hd_scratches *scratches, hd_imperfections *found,
                               hd_scratch_lines *lines)
{
    hd_map *copy = NULL;
    if (!(lines->marks = hd_alloc_zero(hd_map_points(found->residual.map), 1)))
        return hd_no_memory(job);
    hd_status status = hd_map_copy(job, found->residual.map, &copy);
    if (status != HD_OK)
        return status;
    lines->whole = found->residual.map;
    found->residual.map = copy;
    size_t grooves = 0;
    for (const hd_scratch *s = scratches->items; s < scratches->items + scratches->count; s++) {
        visit v = visit_of(found, lines, s);
        hd_visit_band(copy, s, s->foot, mark_crossing, &v);
        hd_visit_band(copy, s, s->foot, mark_band, &v);
        grooves += s->is_lay && hd_is_sought(&found->options, v.item.kind);
    }
    for (size_t k = 0; k < scratches->count && status == HD_OK; k++) {
        visit v = visit_of(found, lines, &scratches->items[k]);
        status = set_aside(job, &v);
    }
    if (grooves > 0 && found->options.least_height == 0)
        hd_record_method(job,
                         "Scratches: %zu lines with many like them are taken as the lay; a least "
                         "height counts them too",
                         grooves);
    return status;
}

hd_status hd_set_scratches_aside(hd_job *job, hd_imperfections *found, hd_scratch_lines *lines)
{
    const hd_residual *r = &found->residual;
    hd_scratches scratches;
    hd_status status = hd_scratches_find(job, r->map, r->sigma, r->reach, &scratches);
    if (status == HD_OK && scratches.count > 0)
        status = set_all_aside(job, &scratches, found, lines);
    hd_scratches_clear(&scratches);
    if (status == HD_OK && found->options.least_height == 0 && lines->list.count > 0)
        hd_record_method(job,
                         "Scratches: a line that stands out from its like counts at any depth");
    return status;
}

static bool is_sliver(const hd_scratch_lines *lines, const hd_imperfection *item)
{
    size_t beside = 0;
    for (size_t k = 0; k < item->count; k++)
        beside += (lines->marks[item->points[k]] & BESIDE << item->kind) != 0;
    return (double)beside >= SLIVER * (double)item->count &&
           lines->marks[item->extreme] & BESIDE << item->kind;
}

hd_status hd_put_scratches_back(hd_job *job, hd_status status, hd_imperfections *found,
                                hd_scratch_lines *lines)
{
    hd_imperfection_list *list = &found->list;
    if (lines->whole) {
        hd_map_free(found->residual.map);
        found->residual.map = lines->whole;
        size_t kept = 0;
        for (size_t k = 0; k < list->count; k++) {
            if (is_sliver(lines, &list->items[k]))
                free(list->items[k].points);
            else
                list->items[kept++] = list->items[k];
        }
        list->count = kept;
    }
    while (status == HD_OK && lines->list.count > 0)
        status = hd_imperfection_add(job, list, lines->list.items[--lines->list.count]);
    hd_imperfection_list_clear(&lines->list);
    free(lines->marks);
    *lines = (hd_scratch_lines){0};
    return status;
}

#include "geometry/scratches/scratches.h"

#include "base/memory.h"
#include "geometry/scratches/contrast.h"

enum { MOST_LEVELS = 12, NARROWEST_LEVEL = 16, FEWEST_STEPS = 7 };

/* A map full of lines must not take for ever. A level gives up after so many courses that were no
   scratch, and one more for so many of its cells. */
enum { MISSES = 50, CELLS_PER_MISS = 10000 };

/* In σ. */
static const double LEAST_DEPTH = 0.25;

/* In widths: the least length of a line that counts only because it is deep, and of a faint one. */
static const double SLENDER = 10, SLENDER_IF_FAINT = 15;

/* Grooves are alike within this angle, and from this share of the depth on. */
static const double LIKE_ANGLE = 8, LIKE_DEPTH = 0.5;

/* So many like grooves make a lay. For one beyond the texture's reach, only those count that run
   out of the field, as the marks of a tool do. */
enum { FAINT_LAY = 5, DEEP_LAY = 10 };

typedef struct {
    hd_job *job;
    const hd_map *map;
    double sigma, reach;
    hd_scratch_level levels[MOST_LEVELS];
    uint8_t *tried[MOST_LEVELS]; /* by cell: a mask of the kinds that were traced there in vain */
    size_t misses[MOST_LEVELS], level_count;
    uint8_t *taken; /* by point: a mask of the kinds of scratch that lie there */
    hd_scratch_seeds seeds;
    hd_course course;
    hd_scratches *found;
} search;

static hd_status find_seeds(search *s)
{
    const hd_map *map = s->map;
    double block_x = fmax(round(map->dy / map->dx), 1), block_y = fmax(round(map->dx / map->dy), 1);
    hd_status status = HD_OK;
    for (size_t k = 0; k < MOST_LEVELS && status == HD_OK; k++) {
        double nx = (double)map->nx / block_x, ny = (double)map->ny / block_y;
        if (fmin(nx, ny) < NARROWEST_LEVEL || fmax(nx, ny) < HD_SEED_LENGTH)
            break;
        hd_scratch_level *level = &s->levels[s->level_count++];
        status =
            hd_scratch_level_make(s->job, map, s->sigma, (size_t)block_x, (size_t)block_y, level);
        if (status == HD_OK)
            status = hd_find_scratch_seeds(s->job, level, k, &s->seeds);
        if (status == HD_OK && !(s->tried[k] = hd_alloc_zero(level->nx, level->ny)))
            status = hd_no_memory(s->job);
        block_x *= 2;
        block_y *= 2;
    }
    hd_scratch_seeds_sort(&s->seeds);
    return status;
}

/* NULL outside the level. */
static uint8_t *tried_at(const search *s, size_t index, hd_station at)
{
    const hd_scratch_level *level = &s->levels[index];
    double x = round(at.x), y = round(at.y);
    bool is_inside = x >= 0 && y >= 0 && x < (double)level->nx && y < (double)level->ny;
    return is_inside ? &s->tried[index][(size_t)y * level->nx + (size_t)x] : NULL;
}

static bool is_new(const search *s, const hd_tracing *tracing, const hd_scratch_seed *seed)
{
    int known = 0;
    for (int k = -2; k <= 2; k++) {
        hd_station at = hd_moved(seed->middle, k * HD_SEED_LENGTH / 5.0, 0);
        const uint8_t *tried = tried_at(s, seed->level, at);
        known += hd_is_taken(tracing, at) || (tried && *tried & tracing->mask);
    }
    return known < 3;
}

static void mark_tried(search *s, size_t index, uint8_t mask)
{
    s->misses[index]++;
    for (size_t k = 0; k < s->course.count; k++)
        for (int ahead = -HD_TRACE_STEP / 2; ahead <= HD_TRACE_STEP / 2; ahead++)
            for (int aside = -1; aside <= 1; aside++) {
                uint8_t *tried = tried_at(s, index, hd_moved(s->course.items[k], ahead, aside));
                if (tried)
                    *tried |= mask;
            }
}

typedef struct {
    uint8_t *taken, mask;
} marking;

static void mark_taken(void *context, size_t point, size_t station, double ahead, double aside)
{
    const marking *m = context;
    (void)station, (void)ahead, (void)aside;
    m->taken[point] |= m->mask;
}

/* Whether a third of the course lies beyond the texture's reach. */
static bool is_often_deep(const search *s, const hd_tracing *tracing)
{
    size_t deep = 0;
    for (size_t k = 0; k < s->course.count; k++)
        deep += hd_depth_at(s->map, tracing->sign,
                            hd_on_map(s->map, tracing->level, s->course.items[k])) >= s->reach;
    return 3 * deep >= s->course.count;
}

static bool is_scratch(const search *s, const hd_scratch *scratch, bool is_certain)
{
    double depth = fmin(scratch->depth, scratch->depth + scratch->base);
    /* Filters and the reference leave slight creases along the border. */
    if (!scratch->is_flanked && depth < s->reach)
        return false;
    /* The land between two grooves is no ridge, and neither is the shoulder of one. */
    if (depth < scratch->depth / 3 || (scratch->bank > scratch->depth && depth < s->reach))
        return false;
    /* A furrow within a dent belongs to the dent. */
    if (scratch->flank > fmax(s->reach, scratch->depth / 4))
        return false;
    if (is_certain)
        return depth >= s->reach || (scratch->depth >= LEAST_DEPTH * s->sigma &&
                                     scratch->length >= SLENDER_IF_FAINT * scratch->half_width);
    return depth >= s->reach && scratch->base < scratch->depth / 2 &&
           scratch->length >= SLENDER * scratch->half_width;
}

/* Leaves the length 0 unless the course is that of a scratch. */
static hd_status judge(search *s, const hd_tracing *tracing, hd_scratch *scratch)
{
    size_t taken = 0;
    for (size_t k = 0; k < s->course.count; k++)
        taken += hd_is_taken(tracing, s->course.items[k]);
    if (s->course.count < FEWEST_STEPS || 2 * taken > s->course.count)
        return HD_OK;
    hd_contrast contrast = hd_contrast_of(tracing, &s->course);
    if (!contrast.is_certain && !(contrast.is_distinct && is_often_deep(s, tracing)))
        return HD_OK;
    hd_status status = hd_scratch_measure(s->job, s->map, s->sigma, tracing, &s->course, scratch);
    if (!is_scratch(s, scratch, contrast.is_certain))
        scratch->length = 0;
    return status;
}

static hd_status try_seed(search *s, const hd_scratch_seed *seed)
{
    const hd_scratch_level *level = &s->levels[seed->level];
    const hd_tracing tracing = {level, seed->bend > 0 ? 1 : -1, s->taken, seed->bend > 0 ? 1 : 2,
                                s->map->nx};
    if (s->misses[seed->level] > MISSES + level->nx * level->ny / CELLS_PER_MISS ||
        !is_new(s, &tracing, seed))
        return HD_OK;
    hd_status status = hd_trace_scratch(s->job, &tracing, seed, &s->course);
    if (status != HD_OK || s->course.count == 0)
        return status;
    hd_scratches *found = s->found;
    hd_scratch scratch = {0};
    status = judge(s, &tracing, &scratch);
    if (status == HD_OK && scratch.length > 0) {
        if (hd_reserve(&found->items, &found->capacity, found->count + 1, sizeof scratch)) {
            hd_visit_band(s->map, &scratch, scratch.foot, mark_taken,
                          &(marking){s->taken, tracing.mask});
            found->items[found->count++] = scratch;
            return hd_checkpoint(s->job);
        }
        status = hd_no_memory(s->job);
    }
    hd_scratch_clear(&scratch);
    mark_tried(s, seed->level, tracing.mask);
    return status == HD_OK ? hd_checkpoint(s->job) : status;
}

static void mark_lay(hd_scratches *found, double reach)
{
    for (hd_scratch *one = found->items; one < found->items + found->count; one++) {
        bool is_deep = one->depth >= reach;
        size_t like = 0;
        for (const hd_scratch *other = found->items; other < found->items + found->count; other++)
            like += other != one && other->sign == one->sign &&
                    (!is_deep || other->touches_border) &&
                    fabs(remainder(other->angle - one->angle, 180)) <= LIKE_ANGLE &&
                    other->depth >= LIKE_DEPTH * one->depth;
        one->is_lay = like >= (is_deep ? DEEP_LAY : FAINT_LAY);
    }
}

hd_status hd_scratches_find(hd_job *job, const hd_map *map, double sigma, double reach,
                            hd_scratches *found)
{
    *found = (hd_scratches){0};
    search s = {.job = job, .map = map, .sigma = sigma, .reach = reach, .found = found};
    hd_status status = find_seeds(&s);
    if (status == HD_OK && !(s.taken = hd_alloc_zero(map->nx, map->ny)))
        status = hd_no_memory(job);
    for (size_t k = 0; k < s.seeds.count && status == HD_OK; k++)
        status = try_seed(&s, &s.seeds.items[k]);
    if (found->count > 0)
        mark_lay(found, reach);
    for (size_t k = 0; k < s.level_count; k++) {
        free(s.levels[k].cells);
        free(s.tried[k]);
    }
    free(s.taken);
    free(s.seeds.items);
    free(s.course.items);
    return status;
}

void hd_scratches_clear(hd_scratches *found)
{
    for (size_t k = 0; k < found->count; k++)
        hd_scratch_clear(&found->items[k]);
    free(found->items);
    *found = (hd_scratches){0};
}

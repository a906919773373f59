#include "geometry/scratches/trace.h"

#include <string.h>

#include "base/memory.h"

enum { BEAM = 12, RUN_IN = 8, MOST_IDLE_STEPS = 40, CENTRING_REACH = 4 };

/* Changes of direction in one step, in radians, and what they cost in log-likelihood. */
static const struct {
    double angle, cost;
} swerves[] = {{0, 0}, {0.035, 0.6}, {-0.035, 0.6}, {0.11, 2.5}, {-0.11, 2.5}};

/* The share of a swerve that stays as a curve, and the tightest curve, in radians a step. */
static const double LASTING = 0.25, TIGHTEST = 0.3;

/* How far recent swerves may add up, in a channel and in a break. The limit keeps a course from
   turning off into a neighbour. */
static const double MOST_SWERVED = 0.3, MOST_SWERVED_IN_BREAK = 0.15, FORGETTING = 0.7;

/* In σ of the texture's curvature: from this contrast on, more does not make a step surer. */
static const double SURE = 3;

/* The share of the expected curvature at which a step neither gains nor loses: a half for a faint
   line, and less for a sure one. */
static const double EVEN_IF_FAINT = 0.5, EVEN_IF_SURE = 0.33;

/* So many times the expected curvature belongs to another groove. */
static const double ANOTHER = 2.5;

/* The longest break, in steps. */
static const double LONGEST_BREAK = 14;

/* A course that falls so far behind the best is given up. */
static const double HOPELESS = 8;

/* How fast the expected curvature follows that of a sure line. */
static const double ADAPTING = 0.15;

typedef struct {
    hd_station at;
    double curve, swerved, expected, score;
    bool is_in_channel;
    size_t before; /* the index of the state that it came from */
} state;

typedef struct {
    const hd_tracing *tracing;
    double least_expected;
    state *states;
    size_t count, capacity;
} search;

bool hd_is_taken(const hd_tracing *tracing, hd_station at)
{
    const hd_scratch_level *level = tracing->level;
    if (!(at.x >= 0 && at.y >= 0 && at.x <= (double)level->nx - 1 && at.y <= (double)level->ny - 1))
        return false;
    size_t column = (size_t)((at.x + 0.5) * (double)level->block_x);
    size_t row = (size_t)((at.y + 0.5) * (double)level->block_y);
    return tracing->taken[row * tracing->map_nx + column] & tracing->mask;
}

/* The curvature across, less any along that the texture does not explain: a pit is no channel. */
static double channel_at(const hd_tracing *t, hd_station at)
{
    hd_bending b;
    if (!hd_bending_at(t->level, at.x, at.y, &b))
        return 0;
    double along = t->sign * hd_bend(b, at.along_x, at.along_y);
    double excess = along - 2 * hd_typical_bend(t->level, at.along_x, at.along_y);
    return t->sign * hd_bend(b, -at.along_y, at.along_x) - (excess > 0 ? excess : 0);
}

/* The angle is small. */
static hd_station turned(hd_station at, double angle)
{
    double tangent = angle / 2, scale = 1 / (1 + tangent * tangent);
    double cosine = (1 - tangent * tangent) * scale, sine = 2 * tangent * scale;
    return (hd_station){at.x, at.y, cosine * at.along_x - sine * at.along_y,
                        sine * at.along_x + cosine * at.along_y};
}

static double noise_at(const search *s, hd_station at)
{
    return hd_typical_bend(s->tracing->level, -at.along_y, at.along_x);
}

/* What a step gains for all of the expected curvature, and at what share of that it is even. */
static double worth_of(const search *s, const state *from, double *even)
{
    double contrast = from->expected / noise_at(s, from->at);
    *even = hd_within(EVEN_IF_FAINT * SURE / contrast, EVEN_IF_SURE, EVEN_IF_FAINT);
    contrast = hd_within(contrast, 1, SURE);
    return contrast * contrast;
}

static state step_from(const search *s, size_t index, size_t swerve)
{
    const state *from = &s->states[index];
    double angle = swerves[swerve].angle, even, worth = worth_of(s, from, &even);
    state to = *from;
    to.before = index;
    to.at = hd_moved(turned(from->at, from->curve + angle), HD_TRACE_STEP, 0);
    double bend = (channel_at(s->tracing, hd_moved(to.at, -0.25 * HD_TRACE_STEP, 0)) +
                   channel_at(s->tracing, hd_moved(to.at, -0.75 * HD_TRACE_STEP, 0))) /
                  2;
    double slack = noise_at(s, to.at) / from->expected;
    double share = hd_within(bend / from->expected, -slack, 1.1 + slack);
    if (share > even / 2 &&
        (bend > (ANOTHER + 2 * slack) * from->expected || hd_is_taken(s->tracing, to.at)))
        share = even / 2;
    to.score += worth * (share - even) - swerves[swerve].cost;
    to.is_in_channel = share > even;
    to.swerved += fabs(angle);
    if (to.is_in_channel) {
        to.curve = hd_within(to.curve + LASTING * angle, -TIGHTEST, TIGHTEST);
        to.swerved *= from->is_in_channel ? FORGETTING : 1;
        to.expected *= 1 + ADAPTING * (share - 1);
        to.expected = to.expected > s->least_expected ? to.expected : s->least_expected;
    }
    return to;
}

static bool is_alike(const state *a, const state *b)
{
    double x = a->at.x - b->at.x, y = a->at.y - b->at.y;
    return x * x + y * y < 0.16 &&
           fabs(a->at.along_x * b->at.along_y - a->at.along_y * b->at.along_x) < 0.025;
}

/* Appends the best unlike successors of the states from `first` on, the best first. */
static bool advance(search *s, size_t first)
{
    state next[BEAM * HD_COUNT(swerves)];
    size_t count = 0, end = s->count;
    for (size_t k = first; k < end; k++)
        for (size_t swerve = 0; swerve < HD_COUNT(swerves); swerve++) {
            const state *from = &s->states[k];
            if (swerve > 0 && from->swerved + fabs(swerves[swerve].angle) >
                                  (from->is_in_channel ? MOST_SWERVED : MOST_SWERVED_IN_BREAK))
                continue;
            next[count++] = step_from(s, k, swerve);
        }
    if (!hd_reserve(&s->states, &s->capacity, end + BEAM, sizeof *s->states))
        return false;
    while (count > 0 && s->count < end + BEAM) {
        size_t best = 0;
        for (size_t k = 1; k < count; k++)
            best = next[k].score > next[best].score ? k : best;
        const state *chosen = &s->states[s->count];
        s->states[s->count++] = next[best];
        for (size_t k = count; k-- > 0;)
            if (next[k].score < s->states[end].score - HOPELESS || is_alike(&next[k], chosen))
                next[k] = next[--count];
    }
    return true;
}

/* Sets `best` to the state at which the best course from `start` ends. */
static bool follow(search *s, state start, size_t most_steps, size_t *best)
{
    if (!hd_reserve(&s->states, &s->capacity, 1, sizeof start))
        return false;
    start.score = start.swerved = 0;
    s->states[0] = start;
    s->count = 1;
    *best = 0;
    for (size_t first = 0, steps = 0, idle = 0; steps < most_steps && idle < MOST_IDLE_STEPS;
         steps++) {
        size_t end = s->count;
        if (!advance(s, first))
            return false;
        first = end;
        double even, worth = worth_of(s, &s->states[*best], &even);
        double deficit = s->states[*best].score - s->states[first].score;
        if (deficit > LONGEST_BREAK * worth * even)
            break;
        idle = deficit < 0 ? 0 : idle + 1;
        *best = deficit < 0 ? first : *best;
    }
    return true;
}

/* Appends the stations from a state back to the start. */
static bool append_way_back(const search *s, size_t index, hd_course *course)
{
    for (;; index = s->states[index].before) {
        if (!hd_reserve(&course->items, &course->capacity, course->count + 1, sizeof(hd_station)))
            return false;
        course->items[course->count++] = s->states[index].at;
        if (index == 0)
            return true;
    }
}

static void reverse(hd_course *course)
{
    for (size_t k = 0; k < course->count / 2; k++) {
        hd_station kept = course->items[k];
        course->items[k] = course->items[course->count - 1 - k];
        course->items[course->count - 1 - k] = kept;
    }
}

/* A ring would be followed round and round. */
static void end_where_it_repeats(hd_course *course)
{
    const hd_station *at = course->items;
    for (size_t k = RUN_IN; k < course->count; k++)
        for (size_t j = 0; j + RUN_IN <= k; j++)
            if (fabs(at[k].x - at[j].x) + fabs(at[k].y - at[j].y) < HD_TRACE_STEP &&
                fabs(at[k].along_x * at[j].along_x + at[k].along_y * at[j].along_y) > 0.95) {
                course->count = k;
                return;
            }
}

/* Moves each station towards the bottom of the channel, as the stations round it show that. */
static bool centre(const hd_tracing *t, hd_course *course)
{
    size_t count = course->count;
    double *leaning = hd_alloc(count, sizeof *leaning), sharpness = 0;
    if (!leaning)
        return false;
    for (size_t k = 0; k < count; k++) {
        double left = channel_at(t, hd_moved(course->items[k], 0, -1));
        double right = channel_at(t, hd_moved(course->items[k], 0, 1));
        leaning[k] = (right - left) / 2;
        sharpness += (2 * channel_at(t, course->items[k]) - left - right) / (double)count;
    }
    for (size_t k = 0; k < count && sharpness > 0; k++) {
        double sum = 0, weights = 0;
        for (size_t j = k > CENTRING_REACH ? k - CENTRING_REACH : 0;
             j < count && j <= k + CENTRING_REACH; j++) {
            double weight = CENTRING_REACH + 1 - fabs((double)j - (double)k);
            sum += weight * hd_within(leaning[j] / sharpness, -1, 1);
            weights += weight;
        }
        course->items[k] = hd_moved(course->items[k], 0, sum / weights);
    }
    free(leaning);
    hd_course_aim(course);
    return true;
}

/* The seed knows neither the curve nor the exact direction. So a first run finds them, and the
   course is followed both ways from a little way into that. */
static bool follow_both_ways(search *s, state start, hd_course *course)
{
    size_t best, most_steps = s->tracing->level->nx + s->tracing->level->ny;
    if (!follow(s, start, RUN_IN, &best))
        return false;
    start = s->states[best];
    for (int back = 0; back < 2 && best > 0; back++, start = s->states[best])
        best = s->states[best].before;
    if (!follow(s, start, most_steps / 2, &best) || !append_way_back(s, best, course))
        return false;
    size_t ahead = --course->count;
    start.at = turned(start.at, start.curve);
    start.at.along_x *= -1;
    start.at.along_y *= -1;
    start.curve *= -1;
    if (!follow(s, start, most_steps / 2, &best) || !append_way_back(s, best, course))
        return false;
    reverse(&(hd_course){course->items + ahead, course->count - ahead, 0});
    return true;
}

hd_status hd_trace_scratch(hd_job *job, const hd_tracing *tracing, const hd_scratch_seed *seed,
                           hd_course *course)
{
    search s = {.tracing = tracing};
    double bends[HD_SEED_LENGTH];
    for (int k = 0; k < HD_SEED_LENGTH; k++)
        bends[k] = channel_at(tracing, hd_moved(seed->middle, k - HD_SEED_LENGTH / 2.0, 0));
    course->count = 0;
    /* A pit or a crossing has all of its curvature in a short part of the seed. */
    if (hd_quantile_of(bends, HD_SEED_LENGTH, 0.5) < fabs(seed->bend) / 2)
        return HD_OK;
    state start = {.at = seed->middle, .expected = fabs(seed->bend), .is_in_channel = true};
    s.least_expected = fmin(0.8 * start.expected, 1.5 * SURE * noise_at(&s, start.at));
    bool has_memory = follow_both_ways(&s, start, course);
    free(s.states);
    if (has_memory && course->count > 1) {
        hd_course_aim(course);
        end_where_it_repeats(course);
        has_memory = centre(tracing, course);
    }
    return has_memory ? HD_OK : hd_no_memory(job);
}

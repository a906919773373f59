#include "geometry/scratches/contrast.h"

enum { MOST_STATIONS = 256, COPIES = 400, NEAREST_PARALLEL = 5, PARALLELS_A_SIDE = 24 };

enum { TURNING_STEPS = 4, CREASE_SAMPLES = 2000 };

/* A course that turns was chosen from more too: the bar rises by this share for each radian. Turns
   under JITTER are those of the tracing. */
static const double FREEDOM_OF_A_TURN = 0.15, JITTER = 0.05;

static const double MOST_CREASING = 2.5;

/* In σ of its like. */
static const double DISTINCT = 3, CERTAIN = 7.5;

/* The share of its sharper curvatures that two thirds of an even course have. */
static const double EVEN = 0.5;

/* A longer course was chosen from more: each step adds this to the square of what chance gives. */
static const double FREEDOM_OF_A_STEP = 0.6;

/* Upper quantiles take in the few deep grooves that a median overlooks. These are the magnitudes
   that 75 % and 90 % of Gaussian values do not exceed, in σ. */
static const double AT_75 = 1.150, AT_90 = 1.645;

/* The parallels are few, so they decide only where they are clearly rougher than the copies. */
static const double TRUST_IN_PARALLELS = 0.8;

/* Multiples of these cover the unit square evenly (the plastic number's sequence). */
static const double STRIDE_X = 0.7548776662466927, STRIDE_Y = 0.5698402909980532;

typedef struct {
    const hd_tracing *tracing;
    hd_station at[MOST_STATIONS];
    size_t count;
    bool is_even; /* unlike a row of pits */
    double limit; /* of one station's curvature, lest a pit decide */
} probe;

/* Shifted round the map as on a torus, and moved aside. NaN if over half of it has no fit. */
static double mean_bend(const probe *p, double x, double y, double aside)
{
    const hd_scratch_level *level = p->tracing->level;
    double sum = 0, count = 0, nx = (double)level->nx, ny = (double)level->ny;
    for (size_t k = 0; k < p->count; k++) {
        hd_station at = hd_moved(p->at[k], 0, aside);
        at.x += x > 0 && at.x + x >= nx ? x - nx : x;
        at.y += y > 0 && at.y + y >= ny ? y - ny : y;
        double bend = hd_bend_across(level, at);
        if (!isnan(bend)) {
            sum += hd_within(bend, -p->limit, p->limit);
            count++;
        }
    }
    return 2 * count >= (double)p->count ? p->tracing->sign * sum / count : NAN;
}

static void start_probe(const hd_course *course, probe *p)
{
    double bends[MOST_STATIONS], noise = 0;
    size_t halves = 2 * course->count - 1, known = 0;
    p->count = halves < MOST_STATIONS ? halves : MOST_STATIONS;
    for (size_t k = 0; k < p->count; k++) {
        size_t half = k * halves / p->count;
        p->at[k] = hd_moved(course->items[half / 2], half % 2 ? HD_TRACE_STEP / 2.0 : 0, 0);
        bends[known] = fabs(hd_bend_across(p->tracing->level, p->at[k]));
        known += !isnan(bends[known]);
        noise += hd_typical_bend(p->tracing->level, -p->at[k].along_y, p->at[k].along_x);
    }
    p->is_even = hd_quantile_of(bends, known, 0.35) >= EVEN * hd_quantile_of(bends, known, 0.75);
    p->limit = 1.5 * hd_quantile_of(bends, known, 0.5) + 2 * noise / (double)p->count;
}

/* In radians, both ways added. */
static double turning_of(const hd_course *course)
{
    double sum = 0;
    for (size_t k = TURNING_STEPS; k < course->count; k += TURNING_STEPS) {
        const hd_station *a = &course->items[k - TURNING_STEPS], *b = &course->items[k];
        sum += fmax(fabs(a->along_x * b->along_y - a->along_y * b->along_x) - JITTER, 0);
    }
    return sum;
}

/* How much sharper the texture's own creases are than its ridges, or the reverse; at least 1.
   Between grains, a course finds creases wherever it goes. */
static double creasing_of(const probe *p)
{
    const hd_scratch_level *level = p->tracing->level;
    double bends[CREASE_SAMPLES];
    size_t count = 0;
    for (size_t k = 1; k <= CREASE_SAMPLES; k++) {
        hd_station at = p->at[k % p->count];
        at.x = fmod((double)k * STRIDE_X, 1) * (double)level->nx;
        at.y = fmod((double)k * STRIDE_Y, 1) * (double)level->ny;
        bends[count] = p->tracing->sign * hd_bend_across(level, at);
        count += !isnan(bends[count]);
    }
    double own = hd_quantile_of(bends, count, 0.97), other = -hd_quantile_of(bends, count, 0.03);
    return own > other ? own / fmax(other, own / MOST_CREASING) : 1;
}

hd_contrast hd_contrast_of(const hd_tracing *tracing, const hd_course *course)
{
    probe p = {.tracing = tracing};
    start_probe(course, &p);
    double own = mean_bend(&p, 0, 0, 0), others[COPIES];
    size_t count = 0;
    for (int k = 0; k < 2 * PARALLELS_A_SIDE; k++) {
        int aside = (k % 2 ? 1 : -1) * (NEAREST_PARALLEL + k / 2);
        others[count] = fabs(mean_bend(&p, 0, 0, aside));
        count += !isnan(others[count]);
    }
    double certain = sqrt(CERTAIN * CERTAIN + FREEDOM_OF_A_STEP * (double)p.count / 2);
    certain *= 1 + FREEDOM_OF_A_TURN * turning_of(course);
    hd_contrast contrast = {
        p.is_even && own > DISTINCT * HD_SIGMA_PER_MEDIAN * hd_quantile_of(others, count, 0.5),
        own > certain * TRUST_IN_PARALLELS * hd_quantile_of(others, count, 0.75) / AT_75};
    if (!contrast.is_certain)
        return contrast;
    count = 0;
    for (int k = 1; k <= 4 * COPIES && count < COPIES; k++) {
        others[count] = fabs(mean_bend(&p, fmod(k * STRIDE_X, 1) * (double)tracing->level->nx,
                                       fmod(k * STRIDE_Y, 1) * (double)tracing->level->ny, 0));
        count += !isnan(others[count]);
    }
    contrast.is_certain =
        count >= COPIES / 8 &&
        own > certain * creasing_of(&p) * hd_quantile_of(others, count, 0.9) / AT_90;
    return contrast;
}

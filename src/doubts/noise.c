/* White noise that the S-filter leaves in the surface.

   Fourth differences of the measured heights cancel any texture that the grid resolves, so their
   size gives the noise. The filter's gain then gives its share in the variance of the heights, of
   the slopes and of the curvatures, which are differences of the orders 0, 1 and 2. */
#include <math.h>

#include "base/memory.h"
#include "base/units.h"
#include "doubts/suspicion.h"
#include "filter/median.h"

/* Shares of a variance. */
static const double EVIDENT = 0.5, NOTICEABLE = 0.04, HARMLESS = 0.02;

enum { ORDERS = 3, SAMPLES = 1024, LONGEST_FACTOR = 8 };

static const unsigned topics_of_order[ORDERS] = {HD_ON_AMPLITUDE | HD_ON_EXTREMES, HD_ON_SLOPES,
                                                 HD_ON_CURVATURE};

static double difference(const double *z, size_t step, int order)
{
    static const double weights[5][5] = {{1}, {-1, 1}, {1, -2, 1}, {0}, {1, -4, 6, -4, 1}};
    double sum = 0;
    for (int k = 0; k <= order; k++)
        sum += weights[order][k] * z[(size_t)k * step];
    return sum;
}

/* Differences along x or y, at places that are spread evenly over the window without a period. */
static void sample(const hd_map *map, hd_grid_window window, bool along_y, int order,
                   double values[SAMPLES])
{
    static const double ACROSS = 0.7548776662466927, DOWN = 0.5698402909980532;
    size_t columns = window.nx - (along_y ? 0 : (size_t)order),
           rows = window.ny - (along_y ? (size_t)order : 0);
    size_t top = map->ny - window.bottom - window.ny;
    for (size_t i = 0; i < SAMPLES; i++) {
        double u = (double)i * ACROSS, v = (double)i * DOWN;
        size_t column = window.left + (size_t)((u - floor(u)) * (double)columns);
        size_t row = top + (size_t)((v - floor(v)) * (double)rows);
        values[i] = difference(&map->z[row * map->nx + column], along_y ? map->nx : 1, order);
    }
}

/* From the median, so that edges and spikes do not count. */
static double white_variance(const hd_scene *scene, bool along_y, double values[2 * SAMPLES])
{
    static const double MEDIAN_OF_NORMAL = 0.6745, SQUARED_WEIGHTS = 70;
    sample(scene->measured, scene->window, along_y, 4, values);
    double deviation = hd_median_magnitude(values, SAMPLES, values + SAMPLES) / MEDIAN_OF_NORMAL;
    return deviation * deviation / SQUARED_WEIGHTS;
}

static double mean_square(const double values[SAMPLES])
{
    double sum = 0, count = 0;
    for (size_t i = 0; i < SAMPLES; i++) {
        if (!isnan(values[i])) {
            sum += values[i] * values[i];
            count++;
        }
    }
    return sum / fmax(count, 1);
}

/* The variance that a Gaussian of `cutoff` spacings and a difference make of white noise of 1. */
static double passed(double cutoff, int order)
{
    enum { STEPS = 64 };
    double highest = fmin(0.5, 3 / fmax(cutoff, 1)), sum = 0; /* waves per spacing */
    for (int i = 0; i < STEPS; i++) {
        double frequency = highest * (i + 0.5) / STEPS, ratio = cutoff * frequency;
        double gain = exp2(-ratio * ratio), step = 2 * sin(M_PI * frequency);
        for (int k = 0; k < order; k++)
            gain *= step;
        sum += gain * gain;
    }
    return 2 * highest * sum / STEPS;
}

/* The same along the rows of a map. */
static double passed_by(const hd_map *map, double s_filter, int order)
{
    return passed(s_filter / map->dx, order) * (map->ny > 1 ? passed(s_filter / map->dy, 0) : 1);
}

/* The S-filter that leaves no more than a harmless variance of noise, or the longest that is
 * sensible. */
static double longer_s_filter(const hd_scene *scene, double white, double harmless, int order)
{
    const hd_map *map = scene->surface->map;
    const hd_operators *operators = &scene->config->operators;
    double base = fmax(operators->s_filter, 2 * map->dx);
    double longest = fmin(LONGEST_FACTOR * base, hd_shorter_side(map) / 5);
    if (operators->l_filter > 0)
        longest = fmin(longest, operators->l_filter / 3);
    double index = 0, next = hd_nesting_index(1.5 * base);
    while (next <= longest) {
        index = next;
        if (white * passed_by(map, index, order) <= harmless)
            break;
        next = hd_nesting_index(1.1 * next);
    }
    return index;
}

/* Infinite for pruning to a count, which noise does not change. */
static double pruning_height(const hd_scene *scene)
{
    const hd_surface *surface = scene->surface;
    hd_threshold threshold = hd_threshold_of(surface->network.prune, hd_surface_sz(surface));
    return threshold.count == HD_ANY_COUNT ? fmax(threshold.height, 0) : INFINITY;
}

/* Noise of which a bump can reach the threshold makes features of its own. */
static unsigned pruned_topics(const hd_scene *scene, double noise_sq)
{
    return 5 * noise_sq > pruning_height(scene) ? HD_ON_PRUNED | HD_ON_PROFILE_FEATURES : 0;
}

static void suspect(const hd_scene *scene, double white, double *values, hd_suspicions *list)
{
    static const char *const names[ORDERS] = {"heights", "slopes", "curvatures"};
    const hd_map *map = scene->surface->map;
    double s_filter = scene->config->operators.s_filter, noise[ORDERS], all[ORDERS];
    unsigned evident = 0, noticeable = 0;
    int named = -1; /* the lowest order in doubt; a filter that cures a higher one may cost more */
    for (int order = ORDERS - 1; order >= 0; order--) {
        if (!(scene->asked & topics_of_order[order]) && order > 0)
            continue;
        sample(map, (hd_grid_window){0, 0, map->nx, map->ny}, false, order, values);
        all[order] = mean_square(values);
        noise[order] = white * passed_by(map, s_filter, order);
        bool is_evident =
            noise[order] >= EVIDENT * all[order] && scene->asked & topics_of_order[order];
        bool is_noticeable =
            noise[order] >= NOTICEABLE * all[order] && scene->limited & topics_of_order[order];
        evident |= is_evident ? topics_of_order[order] : 0;
        noticeable |= is_noticeable ? topics_of_order[order] : 0;
        if (is_noticeable || (is_evident && !noticeable))
            named = order;
    }
    noticeable |= scene->limited & pruned_topics(scene, sqrt(noise[0]));
    if (!evident && !noticeable)
        return;
    named = named < 0 ? 0 : named;
    hd_suspicion *found = hd_suspect(
        list, HD_DOUBT_NOISE, evident ? evident : noticeable,
        "What varies from point to point, and is likely noise, has an Sq of %s. After the S-filter "
        "it makes %.0f %% of the variance of the %s.",
        hd_length_shown(sqrt(white)).text, fmin(100 * noise[named] / all[named], 99), names[named]);
    found->is_evident = evident != 0;
    double harmless = HARMLESS * fmax(all[named] - noise[named], HARMLESS * all[named]);
    /* The highest of the noise's bumps span about eight deviations. */
    if (named == 0 && noticeable & (HD_ON_PRUNED | HD_ON_PROFILE_FEATURES))
        harmless = fmin(harmless, pow(pruning_height(scene) / 8, 2));
    double index = longer_s_filter(scene, white, harmless, named);
    if (index > 0)
        hd_propose(found, "s-filter", hd_length_setting(index).text);
    /* Where noise rules, any filter may leave too much of it or take too much of the texture. */
    if (evident & topics_of_order[named]) {
        hd_suspicion *rest = hd_suspect(list, HD_DOUBT_NOISE, topics_of_order[named], "%s", "");
        /* The share is known to about a fifth. */
        rest->factors[0] = sqrt(fmax(1 - 1.2 * noise[named] / all[named], HARMLESS));
        rest->factors[1] = 1;
    }
}

hd_status hd_seek_noise(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    enum { SMALLEST_SIDE = 32 };
    const hd_operators *operators = &scene->config->operators;
    hd_grid_window window = scene->window;
    if (operators->s_type != HD_FILTER_GAUSSIAN || operators->median_window > 0 ||
        window.nx < SMALLEST_SIDE || (window.ny > 1 && window.ny < SMALLEST_SIDE))
        return HD_OK;
    double *values = hd_alloc(2 * SAMPLES, sizeof *values);
    if (!values)
        return hd_no_memory(job);
    /* Noise is in every direction; a fine lay is not. */
    double white = white_variance(scene, false, values);
    if (window.ny > 1)
        white = fmin(white, white_variance(scene, true, values));
    if (white > 0)
        suspect(scene, white, values, list);
    free(values);
    return HD_OK;
}

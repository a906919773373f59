/* Filters that do not suit the map. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/units.h"
#include "doubts/suspicion.h"

/* Three times the distance between the lines of a raster scan can be longer than all the texture
   that each line resolves. */
hd_status hd_seek_raster(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    (void)job;
    const hd_map *map = scene->measured;
    double index = scene->config->operators.s_filter;
    double fine = fmin(map->dx, map->dy), coarse = fmax(map->dx, map->dy);
    if (coarse < 1.99 * fine || index != hd_automatic_s_filter(fmax(map->dx, map->dy)))
        return HD_OK;
    hd_suspicion *found = hd_suspect(
        list, HD_DOUBT_RASTER, HD_ON_EVERYTHING,
        "The automatic S-filter of %s follows the %s between the scan's lines, and removes texture "
        "that the %s along them resolve.",
        hd_length_shown(index).text, hd_length_shown(coarse).text, hd_length_shown(fine).text);
    /* Milder grids are common, and only a limit is worth a second analysis of them. */
    found->needs_comparing = coarse >= 4 * fine;
    hd_propose(found, "s-filter", hd_length_setting(hd_automatic_s_filter(fine)).text);
    return HD_OK;
}

/* The share of their amplitude that a Gaussian has taken from the waves that it left: half its
   variance times their mean square slope, over their mean square height. */
static double damping(const hd_map *map, double cutoff)
{
    static const double DEVIATION_PER_CUTOFF = 0.1874;
    size_t stride = hd_stride_for(map), below = map->ny > 1 ? map->nx : 0;
    size_t step =
        (map->ny > 1 ? stride * stride : stride) | 1; /* odd, to walk across the columns */
    double heights = 0, slopes = 0;
    for (size_t i = 0; i + below + 1 < hd_map_points(map); i += step) {
        double x = (map->z[i + 1] - map->z[i]) / map->dx,
               y = (map->z[i + below] - map->z[i]) / map->dy;
        if (isnan(x + y) || (i + 1) % map->nx == 0)
            continue;
        heights += map->z[i] * map->z[i];
        slopes += x * x + y * y;
    }
    double deviation = DEVIATION_PER_CUTOFF * cutoff;
    return 1 - exp(-deviation * deviation * slopes / heights / 2);
}

/* Noise is damped too, and rightly, so this follows the search for it. */
hd_status hd_seek_fine_texture(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    (void)job;
    const hd_operators *operators = &scene->config->operators;
    double index = operators->s_filter;
    if (!(scene->limited & HD_ON_AMPLITUDE) || operators->s_type != HD_FILTER_GAUSSIAN ||
        index != scene->automatic_s_filter)
        return HD_OK;
    if (hd_is_suspected(list, HD_DOUBT_NOISE) || hd_is_suspected(list, HD_DOUBT_RASTER))
        return HD_OK;
    double lost = damping(scene->surface->map, index);
    if (!(lost >= 0.22))
        return HD_OK;
    hd_suspicion *found =
        hd_suspect(list, HD_DOUBT_FINE_TEXTURE, HD_ON_AMPLITUDE,
                   "The automatic S-filter of %s takes about %.0f %% of the texture's height.",
                   hd_length_shown(index).text, 100 * lost);
    hd_propose(found, "s-filter", hd_length_setting(hd_nesting_index(index / 4)).text);
    return HD_OK;
}

/* An S-filter as long as a usual cut-off, without an L-filter, was probably meant as one. */
hd_status hd_seek_long_s_filter(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    (void)job;
    const hd_map *map = scene->measured;
    const hd_operators *operators = &scene->config->operators;
    double index = operators->s_filter, usual = hd_automatic_s_filter(fmax(map->dx, map->dy));
    bool is_long = index >= 10 * usual && (index >= 0.08e-3 || index >= hd_shorter_side(map) / 8);
    if (!is_long || operators->l_filter > 0 || hd_is_morphological(operators->s_type))
        return HD_OK;
    hd_suspicion *found =
        hd_suspect(list, HD_DOUBT_LONG_FILTER, HD_ON_EVERYTHING,
                   "The S-filter of %s is %.0f spacings long, so it removes the roughness and "
                   "leaves the waviness. A cut-off is given with --l-filter.",
                   hd_length_shown(index).text, index / fmax(map->dx, map->dy));
    found->is_evident = true;
    hd_format(found->remedy, sizeof found->remedy, "--s-filter auto --l-filter %s",
              hd_length_setting(index).text);
    return HD_OK;
}

/* The rms at the worst edge. A profile has a few points there, a map a whole line. */
static double rms_at_edges(const hd_map *map, size_t depth)
{
    const hd_grid_window edges[] = {{0, 0, depth, map->ny},
                                    {map->nx - depth, 0, depth, map->ny},
                                    {0, 0, map->nx, 1},
                                    {0, map->ny - 1, map->nx, 1}};
    double worst = NAN;
    for (size_t i = 0; i < (map->ny == 1 ? 2 : HD_COUNT(edges)); i++)
        worst = fmax(worst, hd_rms_within(map, edges[i]));
    return worst;
}

/* Without run-in a Gaussian averages one side only, so it takes a slope at an end for roughness. */
hd_status hd_seek_end_effects(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    (void)job;
    const hd_operators *operators = &scene->config->operators;
    const hd_map *map = scene->surface->map;
    double cutoff = operators->l_filter;
    bool is_one_sided =
        operators->ends == HD_ENDS_RENORMALISE || operators->ends == HD_ENDS_REFLECT;
    if (cutoff == 0 || operators->l_type != HD_FILTER_GAUSSIAN || !is_one_sided)
        return HD_OK;
    bool is_profile = map->ny == 1;
    size_t x = (size_t)fmin(cutoff / 2 / map->dx, (double)map->nx / 3);
    size_t y = is_profile ? 0 : (size_t)fmin(cutoff / 2 / map->dy, (double)map->ny / 3);
    double inside = hd_rms_within(map, (hd_grid_window){x, y, map->nx - 2 * x, map->ny - 2 * y});
    double ratio = rms_at_edges(map, is_profile ? x / 16 + 1 : 1) / inside;
    /* By chance, the few points at a profile's end stray further than a map's whole edge. */
    double noticeable = is_profile ? 2.5 : 1.4, evident = is_profile ? 4 : 2.5;
    double run_in = fmin((double)scene->surface->before, (double)scene->surface->after) * map->dx;
    bool has_run_in = is_profile && run_in >= 0.4 * cutoff;
    if (!(ratio >= noticeable) || has_run_in)
        return HD_OK;
    hd_suspicion *found =
        hd_suspect(list, HD_DOUBT_END_EFFECTS,
                   HD_ON_AMPLITUDE | HD_ON_EXTREMES | HD_ON_FEATURES | HD_ON_PROFILE_FEATURES,
                   "The L-filter has no run-in, so it leaves form at the %s: the heights there are "
                   "%.1f times those inside.",
                   is_profile ? "ends" : "edges", fmin(ratio, 999));
    found->is_evident = ratio >= evident;
    hd_propose(found, "end-effects",
               hd_shorter_side(map) >= 2.5 * cutoff ? "discard" : "point-reflect");
    return HD_OK;
}

/* The longest of the usual cut-offs up to 0.8 mm that fits five times. */
static double usual_cutoff(const hd_map *profile)
{
    static const double cutoffs[] = {0.8e-3, 0.25e-3, 0.08e-3};
    for (size_t i = 0; i < HD_COUNT(cutoffs); i++)
        if (5 * cutoffs[i] <= 1.01 * hd_shorter_side(profile))
            return cutoffs[i];
    return hd_nesting_index(hd_shorter_side(profile) / 8);
}

/* An alternative for a doubt that a stage raised, if it did. */
static hd_suspicion *add_alternative(const hd_job *job, hd_suspicions *list, hd_doubt_code code,
                                     const char *setting, const char *value)
{
    if (!hd_doubts_find(&job->doubts, code))
        return NULL;
    hd_suspicion *found = hd_suspect(list, code, HD_ON_EVERYTHING, "%s", "");
    hd_propose(found, setting, value);
    return found;
}

static void add_threshold(const hd_job *job, hd_suspicions *list, const char *value)
{
    hd_suspicion *found = add_alternative(job, list, HD_DOUBT_THRESHOLD, "prune", value);
    if (found)
        found->remedy[0] = '\0'; /* the doubt has its own, or no threshold is the better one */
}

/* A doubt about the threshold names a height as its remedy, or speaks of a tenth more or less. */
static void add_thresholds(const hd_job *job, hd_pruning prune, hd_suspicions *list)
{
    bool is_steep = false;
    for (size_t i = 0; i < job->doubts.count; i++) {
        const hd_raised_doubt *doubt = &job->doubts.items[i];
        if (doubt->code == HD_DOUBT_THRESHOLD && doubt->remedy)
            add_threshold(job, list, doubt->remedy + strlen("--prune "));
        is_steep |= doubt->code == HD_DOUBT_THRESHOLD && !doubt->remedy;
    }
    for (int sign = -1; sign <= 1 && is_steep && prune.kind == HD_PRUNE_PERCENT; sign += 2) {
        hd_short_text percent;
        hd_format(percent.text, sizeof percent.text, "%.6g%%",
                  fmin(prune.value * (1 + 0.1 * sign), 100));
        add_threshold(job, list, percent.text);
    }
}

hd_status hd_seek_alternatives(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    const hd_config *config = scene->config;
    if (config->operators.robust_form)
        add_alternative(job, list, HD_DOUBT_FORM_UNSETTLED, "form-fit", "least-squares");
    else
        add_alternative(job, list, HD_DOUBT_FORM_UNSETTLED, "form", "poly:2");
    add_alternative(job, list, HD_DOUBT_FILTER_UNSETTLED,
                    config->operators.l_type == HD_FILTER_ROBUST ? "l-filter-type"
                                                                 : "s-filter-type",
                    "gaussian");
    const hd_profile_plan *plan = &config->texture.plan;
    if (plan->other_cutoff > 0)
        add_alternative(job, list, HD_DOUBT_CUTOFF_CHOICE, "l-filter",
                        hd_length_setting(plan->other_cutoff).text);
    double cutoff =
        plan->stated.l_filter > 0 ? plan->stated.l_filter : usual_cutoff(scene->measured);
    if (cutoff > 3 * config->operators.s_filter)
        add_alternative(job, list, HD_DOUBT_NO_CUTOFF, "l-filter", hd_length_setting(cutoff).text);
    add_thresholds(job, config->network.prune, list);
    return HD_OK;
}

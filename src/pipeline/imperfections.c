/* What may mislead about imperfections: a least height that nobody chose, patches that were not
   measured, terraces, and a field too crowded for its reference. */
#include <math.h>

#include "base/memory.h"
#include "pipeline/weighing.h"
#include "texture/geometry/imperfection_parameters.h"

/* Nearby least heights, as multiples of that from the texture. A much lower one would be reached
   by any Gaussian texture, so it is a choice only on others. */
static const double HIGHER = 1.2, LOWER = 0.95, FAR_HIGHER = 2, FAR_LOWER = 0.6;

/* A texture is far from Gaussian beyond this kurtosis, or if imperfections raise its Sq so much. */
static const double FAR_KURTOSIS = 5, FAR_SQ = 1.5;

/* So many of the greatest imperfections are exceptions on any texture, unless they sprawl. More, or
   sprawling ones over this share of the field, may be the texture itself. */
enum { EXCEPTIONS = 10 };
static const double SPRAWLING_SHARE = 0.03;

typedef struct {
    double kurtosis; /* of the texture */
    double sq;       /* of it with the imperfections that may belong to it */
    double deepest;  /* its greatest height on the sides that are sought */
} character;

static double sq_with_imperfections(const hd_imperfections *found)
{
    const hd_map *map = found->residual.map;
    double diagonal = hypot((double)map->nx * map->dx, (double)map->ny * map->dy);
    double squares = 0, points = 0, all = (double)hd_map_points(map);
    for (size_t k = 0; k < found->list.count; k++) {
        const hd_imperfection *item = &found->list.items[k];
        bool sprawls = item->length > diagonal / 3 && item->shape != HD_OUTLINE_ROUND;
        if (k < EXCEPTIONS && !sprawls)
            continue;
        points += (double)item->count;
        for (size_t i = 0; i < item->count; i++)
            squares += pow(map->z[item->points[i]], 2);
    }
    double sigma = found->residual.sigma;
    return points > SPRAWLING_SHARE * all ? sqrt(sigma * sigma + squares / all) : sigma;
}

static character character_of(const hd_imperfections *found)
{
    const hd_residual *r = &found->residual;
    double count = 0, squares = 0, fourths = 0, low = 0, high = 0;
    for (size_t i = 0; i < hd_map_points(r->map); i++) {
        double u = r->map->z[i] / r->sigma;
        if (isnan(u) || r->stands_out[i] || isnan(r->unfiltered->z[i]))
            continue;
        count++;
        squares += u * u;
        fourths += u * u * u * u;
        low = u < low ? u : low;
        high = u > high ? u : high;
    }
    /* Without any texture, σ is only a floor, and what is left under it has no character. */
    bool has_texture = squares > count / 2;
    return (character){has_texture ? count * fourths / (squares * squares) : 0,
                       sq_with_imperfections(found),
                       r->sigma * fmax(hd_is_sought(&found->options, HD_RECESSION) ? -low : 0,
                                       hd_is_sought(&found->options, HD_RAISING) ? high : 0)};
}

static void add_height(hd_weighing *w, const char *text, bool is_evident, double other)
{
    hd_suspicion *suspicion =
        hd_suspect(&w->suspicions, HD_DOUBT_IMPERFECTION_HEIGHT, HD_ON_IMPERFECTIONS, "%s", text);
    suspicion->is_evident = is_evident;
    if (other > 0)
        hd_propose(suspicion, "imperfection-height",
                   hd_length_setting(hd_strtod(hd_rounded(other, 3).text, NULL)).text);
    *suspicion->remedy = '\0'; /* only the drawing knows the right one */
}

static void seek_height(hd_weighing *w, const hd_imperfections *found, bool has_limit)
{
    character c = character_of(found);
    double least = found->least_height, lowest = INFINITY;
    bool is_far = c.kurtosis > FAR_KURTOSIS || c.sq > FAR_SQ * found->residual.sigma;
    double higher =
        is_far ? least * fmax(FAR_HIGHER, c.sq / found->residual.sigma) : least * HIGHER;
    double lower = least * (is_far ? FAR_LOWER : LOWER);
    for (size_t k = 0; k < found->list.count; k++)
        lowest = fmin(lowest, found->list.items[k].height);
    char text[240];
    hd_format(text, sizeof text, "The least height of an imperfection, %s, was taken from the %s.",
              hd_length_shown(least).text,
              is_far ? "texture. That is far from Gaussian, as on a honed or porous surface, so "
                       "its own grooves or pores may count, or hide an imperfection"
                     : "texture, and something on the surface lies close to it");
    /* Each other height costs a search, so it is tried only where it can change the list. */
    add_height(w, text, is_far, has_limit && lowest < higher ? higher : 0);
    if (has_limit && c.deepest >= lower)
        add_height(w, text, is_far, lower);
}

/* What a parameter may be at most, if `found` is not all. */
typedef double greatest_value(const hd_imperfections *found, hd_sim parameter, double value);

static void add_bound(hd_weighing *w, const hd_imperfections *found, hd_suspicion *suspicion,
                      greatest_value *greatest)
{
    hd_value_reading *values = w->outcomes[suspicion - w->suspicions.items].values;
    suspicion->is_evident = true;
    for (size_t k = 0; k < hd_imperfection_parameters.count; k++) {
        const hd_parameter *row = &hd_imperfection_parameters.rows[k];
        const hd_measurand *item = hd_measurand_find(&w->result->parameters, row->name);
        if (item && !isnan(item->value.number))
            values[item - w->result->parameters.items].value =
                greatest(found, (hd_sim)row->variant, item->value.number);
    }
}

static double with_gaps_within(const hd_imperfections *found, hd_sim parameter, double value)
{
    for (size_t k = 0; k < found->list.count; k++) {
        const hd_imperfection *item = &found->list.items[k];
        hd_sim own_height = item->kind == HD_RECESSION ? HD_SIM_DEPTH : HD_SIM_HEIGHT;
        if (item->hides_extreme && (parameter == own_height || parameter == HD_SIM_VOLUME))
            return INFINITY;
        /* A wall is filled as a ramp, but may be upright. */
        if (parameter == HD_SIM_VOLUME)
            value += item->area * (double)item->missing / (double)item->count * item->height / 2;
    }
    return value;
}

static double with_gaps_alone(const hd_imperfections *found, hd_sim parameter, double value)
{
    if (parameter == HD_SIM_DEPTH || parameter == HD_SIM_HEIGHT || parameter == HD_SIM_VOLUME)
        return INFINITY;
    double more = hd_sim_of(&found->gaps, parameter);
    return parameter == HD_SIM_NUMBER || parameter == HD_SIM_TOTAL_AREA ? value + more
                                                                        : fmax(value, more);
}

static double without_bound(const hd_imperfections *found, hd_sim parameter, double value)
{
    (void)found, (void)parameter, (void)value;
    return INFINITY;
}

static void seek_gaps_within(hd_weighing *w, const hd_imperfections *found)
{
    size_t count = 0, first = 0;
    for (size_t k = found->list.count; k-- > 0;)
        if (found->list.items[k].missing > 0) {
            count++;
            first = k;
        }
    if (count == 0)
        return;
    const hd_imperfection *item = &found->list.items[first];
    add_bound(
        w, found,
        hd_suspect(&w->suspicions, HD_DOUBT_IMPERFECTION_GAPS, HD_ON_IMPERFECTIONS,
                   "Patches were not measured within %s, such as %zu of the %zu points of "
                   "number %zu. They were filled smoothly, so depths and volumes may be greater.",
                   hd_counted(count, "imperfection").text, item->missing, item->count, first + 1),
        with_gaps_within);
}

static void seek_gaps_alone(hd_weighing *w, const hd_imperfections *found)
{
    if (found->gaps.count == 0)
        return;
    const hd_imperfection *largest = &found->gaps.items[0];
    add_bound(w, found,
              hd_suspect(&w->suspicions, HD_DOUBT_UNMEASURED_PATCH, HD_ON_IMPERFECTIONS,
                         "Imperfections that are too steep to measure may lie in %s of missing "
                         "points, which did not count. The largest is %s long, at x = %s, y = %s.",
                         hd_counted(found->gaps.count, "hole").text,
                         hd_length_shown(largest->length).text, hd_length_shown(largest->x).text,
                         hd_length_shown(largest->y).text),
              with_gaps_alone);
}

/* The share of the points in the fullest band of σ/2 that lies σ/2 or more from the reference. A
   Gaussian texture has 15 % there, and a honed plateau lies nearer. Much more is a land, off a
   reference that has sunk. */
static double share_of_land_beside(const hd_residual *r)
{
    enum { BINS_IN_SIGMA = 8, MIDDLE = 4 * BINS_IN_SIGMA, BAND = BINS_IN_SIGMA / 2 };
    double counts[2 * MIDDLE] = {0}, all = 0, most = 0;
    for (size_t i = 0; i < hd_map_points(r->map); i++) {
        double bin = r->map->z[i] / r->sigma * BINS_IN_SIGMA + MIDDLE;
        all += !isnan(bin);
        if (bin >= 0 && bin < 2 * MIDDLE)
            counts[(size_t)bin]++;
    }
    for (size_t first = 0; first + BAND <= HD_COUNT(counts); first++) {
        double count = 0;
        for (size_t k = first; k < first + BAND; k++)
            count += counts[k];
        most = first >= MIDDLE + BAND || first + BAND <= MIDDLE - BAND ? fmax(most, count) : most;
    }
    return most / all;
}

static void seek_crowding(hd_weighing *w, const hd_imperfections *found)
{
    static const double MOST_IN_BAND = 0.3;
    if (share_of_land_beside(&found->residual) > MOST_IN_BAND)
        add_bound(w, found,
                  hd_suspect(&w->suspicions, HD_DOUBT_CROWDED, HD_ON_IMPERFECTIONS,
                             "Much of the field lies on a level beside the reference, as where "
                             "pores cover a third of it. Imperfections may be missed, or read too "
                             "small."),
                  without_bound);
}

void hd_seek_imperfection_doubts(hd_weighing *w, unsigned limited)
{
    const hd_imperfections *found = w->result->surface.imperfections;
    if (!found)
        return;
    if (found->options.least_height == 0)
        seek_height(w, found, limited & HD_ON_IMPERFECTIONS);
    seek_crowding(w, found);
    seek_gaps_within(w, found);
    seek_gaps_alone(w, found);
    if (found->residual.terraces > 0)
        add_bound(w, found,
                  hd_suspect(&w->suspicions, HD_DOUBT_TERRACES, HD_ON_IMPERFECTIONS,
                             "Steps part the field into %zu terraces, which were not taken for "
                             "imperfections. A band along each step was not searched.",
                             found->residual.terraces),
                  without_bound);
}

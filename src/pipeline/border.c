/* The border rule: what "drop" leaves out, and which rule gives a value where the one in force
   gives none. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "pipeline/weighing.h"

static bool is_of_features(const hd_measurand *item)
{
    return item->value.topics & HD_ON_FEATURES && !item->value.histogram;
}

static hd_status try_rule(hd_weighing *w, hd_border border, hd_suspicion **found,
                          hd_value_reading **values)
{
    *values = w->outcomes[w->suspicions.count].values;
    *found = hd_suspect(&w->suspicions, HD_DOUBT_BORDER, HD_ON_FEATURES, "%s", "");
    hd_propose(*found, "border", hd_border_names[border]);
    return hd_try_border(w->job, w->result, border, w->wanted, *values);
}

/* Such as "36 of 100 hills and 4 of 4 dales", for the sides that were asked for. */
static void count_left_out(const hd_surface *surface, unsigned topics, char *text, size_t size)
{
    *text = '\0';
    for (int side = HD_HILLS; side >= HD_DALES; side--) {
        if (!(topics & hd_pruned_topic((hd_side)side)))
            continue;
        size_t inner = 0, left_out = 0, used = strlen(text);
        for (uint32_t motif = 0; motif < surface->motifs[side].count; motif++) {
            const hd_feature *feature = &surface->features[side][motif];
            inner += !feature->lies_on_border;
            left_out += !feature->lies_on_border && feature->touches_border;
        }
        if (left_out > 0)
            hd_format(text + used, size - used, "%s%zu of %s", used > 0 ? " and " : "", left_out,
                      hd_counted(inner, side == HD_HILLS ? "hill" : "dale").text);
    }
}

/* The parameter that the sentence quotes: one that differs much, best one with a limit. */
static size_t most_telling(const hd_weighing *w, const hd_value_reading *values)
{
    size_t best = w->count;
    int best_score = 0;
    for (size_t i = 0; i < w->count; i++) {
        const hd_measurand *item = &w->result->parameters.items[i];
        int score = hd_differs(item, values[i].value, 0)
                        ? 1 + hd_differs(item, values[i].value, HD_MUCH) + 2 * w->limited[i]
                        : 0;
        if (score > best_score) {
            best = i;
            best_score = score;
        }
    }
    return best;
}

static void quote_value(const hd_measurand *item, double other, hd_suspicion *found)
{
    size_t used = strlen(found->text);
    hd_format(found->text + used, sizeof found->text - used, " With %s, %.80s is %s%s%s.",
              found->remedy, item->key, hd_value_shown(other, item->unit).text,
              isnan(item->value.number) ? "" : " and not ",
              isnan(item->value.number) ? "" : hd_value_shown(item->value.number, item->unit).text);
}

/* Whether "drop" leaves out so little that the usual parameters cannot differ much: under a tenth
   of the number, area and volume, and nothing near the greatest height or depth. */
static bool leaves_out_little(const hd_surface *surface, hd_side side)
{
    double extreme = side == HD_HILLS ? surface->range.max : surface->range.min;
    double sums[2][3] = {{0}}; /* of those that count, and of those left out */
    for (uint32_t motif = 0; motif < surface->motifs[side].count; motif++) {
        const hd_feature *feature = &surface->features[side][motif];
        if (feature->lies_on_border)
            continue;
        if (feature->touches_border && feature->height / extreme > 0.9)
            return false;
        double *sum = sums[feature->touches_border ? 1 : 0];
        sum[0] += 1;
        sum[1] += feature->area;
        sum[2] += feature->volume;
    }
    return 10 * sums[1][0] < sums[0][0] && 10 * sums[1][1] < sums[0][1] &&
           10 * sums[1][2] < sums[0][2];
}

static bool were_named(const hd_result *result)
{
    return hd_settings_chose(result->settings, "parameters") ||
           hd_settings_chose(result->settings, "fc");
}

/* "drop" loses the largest motifs first, and half of all in a small field. */
static hd_status compare_with_inner(hd_weighing *w)
{
    const hd_measurand *items = w->result->parameters.items;
    /* A noisy map has so many motifs that evaluating them again would be felt. */
    const hd_surface *surface = &w->result->surface;
    bool may_differ = were_named(w->result) || !leaves_out_little(surface, HD_HILLS) ||
                      !leaves_out_little(surface, HD_DALES);
    for (size_t i = 0; i < w->count; i++)
        w->wanted[i] = is_of_features(&items[i]) && (may_differ || w->limited[i]);
    hd_suspicion *found;
    hd_value_reading *values;
    hd_status status = try_rule(w, HD_BORDER_INNER, &found, &values);
    found->needs_comparing = true;
    unsigned topics = 0;
    for (size_t i = 0; i < w->count; i++)
        topics |= hd_differs(&items[i], values[i].value, 0) ? items[i].value.topics : 0;
    char counts[128];
    count_left_out(&w->result->surface, topics, counts, sizeof counts);
    const char *extrema = !(topics & HD_ON_HILLS)   ? "pits"
                          : !(topics & HD_ON_DALES) ? "peaks"
                                                    : "peaks and pits";
    if (*counts)
        hd_format(found->text, sizeof found->text,
                  "Left out at the border, though their %s lie inside the field: %s.", extrema,
                  counts);
    else
        hd_format(found->text, sizeof found->text,
                  "Features that lie inside the field but reach its border were left out.");
    size_t quoted = most_telling(w, values);
    if (quoted < w->count)
        quote_value(&items[quoted], values[quoted].value, found);
    return status;
}

/* Marks as wanted the undefined parameters for which no rule has given a value yet. */
static bool want_undefined(hd_weighing *w, size_t first_suspicion, hd_border border)
{
    const hd_result *result = w->result;
    /* A second segmentation is not worth its time for a parameter that nobody named. */
    bool is_dear = !hd_borders_share_motifs(border, result->surface.network.border);
    bool any = false;
    for (size_t i = 0; i < w->count; i++) {
        const hd_measurand *item = &result->parameters.items[i];
        w->wanted[i] = is_of_features(item) && isnan(item->value.number) &&
                       (!is_dear || were_named(result) || w->limited[i]);
        for (size_t k = first_suspicion; k < w->suspicions.count; k++)
            w->wanted[i] &= isnan(w->outcomes[k].values[i].value);
        any |= w->wanted[i];
    }
    return any;
}

static hd_status seek_values(hd_weighing *w, hd_border border)
{
    hd_suspicion *found;
    hd_value_reading *values;
    hd_status status = try_rule(w, border, &found, &values);
    size_t quoted = most_telling(w, values);
    if (quoted == w->count) {
        w->suspicions.count--;
        return status;
    }
    const hd_measurand *item = &w->result->parameters.items[quoted];
    found->needs_comparing = true;
    hd_format(found->text, sizeof found->text, "%.80s has no value, since %.120s.", item->key,
              item->value.reason);
    quote_value(item, values[quoted].value, found);
    return status;
}

/* An undefined value names the first rule that gives it one. */
static void add_remedies(hd_weighing *w, size_t first_suspicion)
{
    for (size_t i = 0; i < w->count; i++) {
        hd_value *value = &w->result->parameters.items[i].value;
        size_t k = first_suspicion, used = strlen(value->reason);
        while (k < w->suspicions.count && isnan(w->outcomes[k].values[i].value))
            k++;
        if (isnan(value->number) && k < w->suspicions.count)
            hd_format(value->reason + used, sizeof value->reason - used, "; try %s",
                      w->suspicions.items[k].remedy);
    }
}

hd_status hd_seek_border(hd_weighing *w)
{
    /* From the least biased on. "keep" comes last, as it counts slopes that the border cuts. */
    static const hd_border rules[] = {HD_BORDER_INNER, HD_BORDER_VIRTUAL_PIT, HD_BORDER_KEEP};
    const hd_surface *surface = &w->result->surface;
    if (!surface->segmentation || hd_surface_is_flat(surface) ||
        surface->network.importance != HD_LEAST_WEIGHT)
        return HD_OK;
    hd_border own = surface->network.border;
    size_t first = w->suspicions.count;
    hd_status status = own == HD_BORDER_DROP ? compare_with_inner(w) : HD_OK;
    for (size_t k = 0; k < HD_COUNT(rules) && status == HD_OK; k++) {
        bool was_tried = rules[k] == own || (own == HD_BORDER_DROP && rules[k] == HD_BORDER_INNER);
        if (!was_tried && want_undefined(w, first, rules[k]))
            status = seek_values(w, rules[k]);
    }
    if (status == HD_OK)
        add_remedies(w, first);
    return status;
}

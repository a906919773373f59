/* Settings for segmentation and pruning, and those that only a network has. */
#include <string.h>

#include "base/memory.h"
#include "base/units.h"
#include "settings/lengths.h"
#include "settings/settings.h"

static hd_status parse_pruning(const char *value, hd_pruning *prune)
{
    size_t count;
    double number;
    const char *rest;
    if (hd_same_word(value, "none"))
        *prune = (hd_pruning){HD_PRUNE_NONE, 0};
    else if (strncmp(value, "count:", 6) == 0 &&
             hd_parse_count(value + 6, 1, HD_MAX_POINTS, &count))
        *prune = (hd_pruning){HD_PRUNE_COUNT, (double)count};
    else if (hd_parse_number(value, &number, &rest) && strcmp(rest, "%") == 0 && number <= 100)
        *prune = (hd_pruning){HD_PRUNE_PERCENT, number};
    else if (hd_parse_length(value, &number) ||
             (hd_parse_number(value, &number, NULL) && number == 0))
        *prune = (hd_pruning){HD_PRUNE_HEIGHT, number};
    else
        return HD_EINVAL;
    return prune->value >= 0 ? HD_OK : HD_EINVAL;
}

static hd_status parse_prune(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return parse_pruning(value, &config->network.prune);
}

static hd_status parse_mesh(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    int choice =
        hd_choice(value, (const char *const[]){"steepest", "eight", "guilbert", "bilinear", NULL});
    config->network.mesh = (hd_mesh_kind)choice;
    return choice < 0 ? HD_EINVAL : HD_OK;
}

static hd_status parse_importance(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    int choice = hd_choice(value, (const char *const[]){"least", "greatest", "sum", "length",
                                                        "slope", "degree", NULL});
    config->network.importance = (hd_importance)choice;
    return choice < 0 ? HD_EINVAL : HD_OK;
}

static hd_status parse_border(hd_job *job, const char *value, hd_config *config)
{
    int choice = hd_choice(value, hd_border_names);
    config->network.border = (hd_border)choice;
    if (config->network.importance != HD_LEAST_WEIGHT && choice != HD_BORDER_VIRTUAL_PIT)
        return hd_fail(job, HD_EINVAL, "any --importance but least needs virtual-pit, not %s",
                       value);
    return choice < 0 ? HD_EINVAL : HD_OK;
}

static const char *default_border(const hd_settings *settings)
{
    return hd_same_word(hd_settings_value(settings, "importance", 0), "least") ? "drop"
                                                                               : "virtual-pit";
}

static hd_status parse_remove(hd_job *job, const char *value, hd_config *config)
{
    hd_network_options *options = &config->network;
    bool pit = strncmp(value, "pit:", 4) == 0, peak = strncmp(value, "peak:", 5) == 0;
    double place[2];
    hd_status status = hd_parse_lengths(job, value + 4 * pit + 5 * peak, 2, place);
    if (status != HD_OK)
        return status;
    if (options->removal_count == HD_MAX_REMOVALS)
        return hd_fail(job, HD_EINVAL, "at most %d features can be removed", HD_MAX_REMOVALS);
    options->removals[options->removal_count++] = (hd_removal){place[0], place[1], {!peak, !pit}};
    return HD_OK;
}

#define ON_THE_SURFACE                                                                             \
    "positions are those of the figures and exports, whose origin --crop and --end-effects "       \
    "discard move"

static const hd_setting network_rows[] = {
    {"prune", "a share of Sz such as 5%, a height such as 0.2um, count:N, or none", "5%",
     "hills and dales of less Wolf height are merged into their neighbours", .parse = parse_prune},
    {"mesh", "steepest, eight, guilbert or bilinear", "steepest",
     "which diagonal neighbours are joined; bilinear finds passes within the cells too",
     .parse = parse_mesh},
    {"importance", "least, greatest, sum, length, slope or degree", "least",
     "what --prune measures on a feature's edges; only the least weight is ISO's Wolf pruning, and "
     "the others imply --border virtual-pit",
     .parse = parse_importance},
    {"border", "drop, inner, keep or virtual-pit", "drop",
     "what becomes of motifs at the border; inner counts those whose peak or pit lies inside",
     .parse = parse_border, .default_for = default_border},
    {"remove", "X,Y such as 120um,80um, or peak:X,Y or pit:X,Y", NULL,
     "after pruning, merges the nearest peak or pit into its neighbour; " ON_THE_SURFACE,
     .parse = parse_remove, .flags = HD_SETTING_REPEATS},
};

const hd_setting_group hd_network_settings = {"network", network_rows, HD_COUNT(network_rows),
                                              true};

static hd_status parse_detail(hd_job *job, const char *value, hd_config *config)
{
    hd_rectangle box = {0};
    config->graph.has_detail = !hd_same_word(value, "none");
    hd_status status = config->graph.has_detail ? hd_parse_rectangle(job, value, &box) : HD_OK;
    memcpy(config->graph.detail, (double[]){box.x0, box.y0, box.x1, box.y1},
           sizeof config->graph.detail);
    return status;
}

static hd_status parse_detail_prune(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    hd_pruning *prune = &config->graph.detail_prune;
    return parse_pruning(value, prune) == HD_OK && prune->kind != HD_PRUNE_COUNT ? HD_OK
                                                                                 : HD_EINVAL;
}

static hd_status parse_check(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return hd_parse_switch(value, &config->graph.check);
}

static hd_status parse_contour(hd_job *job, const char *value, hd_config *config)
{
    static const char EVERY[] = "every:";
    hd_contour_options *options = &config->contours;
    bool is_interval = strncmp(value, EVERY, strlen(EVERY)) == 0;
    double length;
    hd_status status = hd_parse_lengths(job, value + (is_interval ? strlen(EVERY) : 0), 1, &length);
    if (status != HD_OK)
        return status;
    if (is_interval) {
        options->interval = length;
        return length > 0 ? HD_OK : HD_EINVAL;
    }
    if (options->count == HD_MAX_CONTOUR_HEIGHTS)
        return hd_fail(job, HD_EINVAL, "at most %d heights can be listed; use every:INTERVAL",
                       HD_MAX_CONTOUR_HEIGHTS);
    options->heights[options->count++] = length;
    return HD_OK;
}

static const char *without_report(const hd_usage *usage)
{
    return usage->omits_report ? "without --pdf" : NULL;
}

static const hd_setting graph_rows[] = {
    {"detail", "none, or two corners X0,Y0,X1,Y1 such as 0,0,200um,100um", "none",
     "where the network is finer than --prune; " ON_THE_SURFACE, .parse = parse_detail},
    {"detail-prune", "a share of Sz such as 1%, a height such as 0.05um, or none", "none",
     "the threshold within --detail", .parse = parse_detail_prune},
    {"contour", "a height such as -0.2um, or an interval such as every:0.5um", NULL,
     "where contours are traced on the scale-limited surface; without it, a round interval is "
     "chosen",
     .parse = parse_contour, .flags = HD_SETTING_REPEATS, .why_idle = without_report},
    {"check", "yes or no", "no", "checks Wolf's rules P0 to P8, and the lines",
     .parse = parse_check, .flags = HD_SETTING_SWITCH},
};

const hd_setting_group hd_graph_settings = {"graph", graph_rows, HD_COUNT(graph_rows), false};

/* Settings for segmentation and pruning. */
#include <string.h>

#include "base/memory.h"
#include "base/units.h"
#include "inspect/settings.h"

static hd_status parse_prune(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    hd_pruning *prune = &config->network.prune;
    size_t count;
    double number;
    const char *rest;
    if (strncmp(value, "count:", 6) == 0 && hd_parse_count(value + 6, 1, HD_MAX_POINTS, &count))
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

static hd_status parse_mesh(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    int choice = hd_choice(value, (const char *const[]){"steepest", "eight", NULL});
    config->network.mesh = (hd_mesh_kind)choice;
    return choice < 0 ? HD_EINVAL : HD_OK;
}

static hd_status parse_border(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    int choice = hd_choice(value, (const char *const[]){"drop", "keep", "virtual-pit", NULL});
    config->network.border = (hd_border)choice;
    return choice < 0 ? HD_EINVAL : HD_OK;
}

static const hd_setting rows[] = {
    {"prune", "a share of Sz such as 5%, a height such as 0.2um, or count:N", "5%",
     "hills and dales of less Wolf height are merged into their neighbours", parse_prune, 0},
    {"mesh", "steepest or eight", "steepest", "which diagonal neighbours are joined", parse_mesh,
     0},
    {"border", "drop, keep or virtual-pit", "drop", "what becomes of motifs at the border",
     parse_border, 0},
};

const hd_setting_group hd_network_settings = {"network", rows, HD_COUNT(rows), true};

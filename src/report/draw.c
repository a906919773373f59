/* The public functions that write one figure as a file. */
#include <string.h>

#include "hilldale-report.h"
#include "inspect/network.h"
#include "report/figures.h"

enum { WIDTH = 560 };

hd_status hd_network_draw(const hd_network *network, const char *figure, const char *path,
                          hd_error *error)
{
    hd_job job = hd_job_start(0, error);
    if (!network || !figure || !path)
        return hd_fail(&job, HD_EINVAL, "hd_network_draw() needs a network, a figure and a path");
    bool is_tree = strcmp(figure, "change-tree") == 0;
    if (!is_tree && strcmp(figure, "network") != 0)
        return hd_fail(&job, HD_EINVAL, "a network has the figures network and change-tree");
    char title[64];
    hd_format(title, sizeof title, "%s%s", is_tree ? "Change tree" : "Surface network",
              hd_network_is_iso(network) ? "" : " (pruning not ISO)");
    hd_network_subject subject = {title, network->graph, NULL, {0}};
    if (network->origin) {
        subject.map = network->origin->surface.map;
        subject.range = network->origin->surface.range;
    }
    return hd_job_end(&job, hd_figure_write(&job, path, WIDTH, is_tree ? 360 : 600,
                                            is_tree ? hd_change_tree_figure : hd_network_figure,
                                            &subject));
}

hd_status hd_result_draw(const hd_result *result, const char *figure, const char *path,
                         hd_error *error)
{
    hd_job job = hd_job_start(0, error);
    if (!result || !figure || !path)
        return hd_fail(&job, HD_EINVAL, "hd_result_draw() needs a result, a figure and a path");
    if (strcmp(figure, "pruning") != 0)
        return hd_fail(&job, HD_EINVAL, "a result has no figure '%.200s'", figure);
    if (!result->surface.segmentation)
        return hd_fail(&job, HD_EUNSUPPORTED,
                       "a pruning curve needs an areal map, analysed for a feature parameter");
    return hd_job_end(&job,
                      hd_figure_write(&job, path, WIDTH, 290, hd_pruning_figure, &result->surface));
}

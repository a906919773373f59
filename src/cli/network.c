#include <string.h>

#include "cli/cli.h"
#include "hilldale-report.h"

/* Each option names a format, or with "plot" a figure. */
static int write_outputs(const cli_call *call, const hd_network *network)
{
    hd_error error;
    int status = CLI_DONE;
    for (int i = 0; call->command->options[i].name; i++) {
        const char *name = call->command->options[i].name, *path = call->options[i];
        const char *figure = strcmp(name, "plot") == 0        ? "network"
                             : strcmp(name, "tree-plot") == 0 ? "change-tree"
                                                              : NULL;
        if (path &&
            (figure ? hd_network_draw(network, figure, cli_progress_writing(path), &error)
                    : hd_network_write(network, name, cli_progress_writing(path), &error)) != HD_OK)
            status = cli_report(&error);
    }
    if (!cli_writes_standard_output(call) &&
        hd_network_write(network, "text", cli_progress_writing("-"), &error) != HD_OK)
        status = cli_report(&error);
    return status;
}

static int run(const cli_call *call)
{
    hd_error error;
    hd_network *network;
    cli_progress_show("read");
    if (hd_network_read(call->operands[0], call->settings, &network, &error) != HD_OK)
        return cli_report(&error);
    int status = write_outputs(call, network);
    hd_network_free(network);
    return status;
}

const cli_command cli_network = {
    .name = "network",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Extract the surface network of a measurement, or take a level from a saved one",
    .settings = " recipe input instrument operators network graph run ",
    .options =
        {
            {"json", "FILE", "nodes, edges with their lines, hills, dales and cells", HD_KIND_JSON},
            {"summary", "FILE", "only the counts and measures, as JSON", HD_KIND_JSON},
            {"graphml", "FILE", "the graph as GraphML", HD_KIND_GRAPHML},
            {"csv", "FILE", "a row for each hill and dale", HD_KIND_TABLE},
            {"hill-labels", "FILE", "each point's hill, as a CSV matrix", HD_KIND_LABELS},
            {"dale-labels", "FILE", "each point's dale, as a CSV matrix", HD_KIND_LABELS},
            {"contour-lines", "FILE", "a row for each vertex of the contours", HD_KIND_TABLE},
            {"tree", "FILE", "the change tree as JSON", HD_KIND_JSON},
            {"refinements", "FILE", "what was contracted, with its dependencies, as JSON",
             HD_KIND_JSON},
            {"save", "FILE", "the full network, for other levels later without the map",
             HD_KIND_NETWORK},
            {"plot", "FILE", "the network over the height map, as PNG, SVG or PDF", CLI_PICTURE},
            {"tree-plot", "FILE", "the change tree as PNG, SVG or PDF", CLI_PICTURE},
        },
    .run = run,
};

#include <string.h>

#include "cli/cli.h"
#include "hilldale-report.h"

static int write_outputs(const cli_call *call, const hd_result *result)
{
    hd_error error;
    int status = CLI_DONE;
    for (int i = 0; call->command->options[i].name; i++) {
        const char *name = call->command->options[i].name, *path = call->options[i];
        if (path && (strcmp(name, "plot") == 0
                         ? hd_result_draw(result, "pruning", cli_progress_writing(path), &error)
                         : hd_pruning_curve_write(result, name, cli_progress_writing(path),
                                                  &error)) != HD_OK)
            status = cli_report(&error);
    }
    if (!cli_writes_standard_output(call) &&
        hd_pruning_curve_write(result, "text", cli_progress_writing("-"), &error) != HD_OK)
        status = cli_report(&error);
    return status;
}

static int run(const cli_call *call)
{
    hd_error error;
    hd_map *map = NULL;
    hd_result *result = NULL;
    cli_progress_show("read");
    bool done = hd_settings_set(call->settings, "parameters", "Shn,Sdn", &error) == HD_OK &&
                hd_map_read(call->operands[0], call->settings, &map, &error) == HD_OK &&
                hd_analyze(map, call->settings, &result, &error) == HD_OK;
    int status = done ? write_outputs(call, result) : cli_report(&error);
    hd_result_free(result);
    hd_map_free(map);
    return status;
}

const cli_command cli_curve = {
    .name = "curve",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Count hills and dales against the pruning threshold, and suggest one",
    .settings = " recipe input instrument operators prune mesh border run ",
    .options =
        {
            {"json", "FILE", "the counts, the suggestion and the persistence diagram",
             HD_KIND_JSON},
            {"csv", "FILE", "the counts as CSV", HD_KIND_TABLE},
            {"diagram", "FILE", "the persistence diagram as CSV", HD_KIND_TABLE},
            {"plot", "FILE", "the counts and the diagram as PNG, SVG or PDF", CLI_PICTURE},
        },
    .run = run,
};

#include "cli/cli.h"

static int run(const cli_call *call)
{
    const char *json = cli_option_value(call, "json");
    hd_error error;
    hd_map *map = NULL;
    cli_progress_show("read");
    hd_status status = hd_map_read(call->operands[0], call->settings, &map, &error);
    if (status == HD_OK && json)
        status = hd_map_describe(map, "json", cli_progress_writing(json), &error);
    if (status == HD_OK && !cli_writes_standard_output(call))
        status = hd_map_describe(map, "text", cli_progress_writing("-"), &error);
    hd_map_free(map);
    return status == HD_OK ? CLI_DONE : cli_report(&error);
}

const cli_command cli_info = {
    .name = "info",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Show a measurement's origin, grid, heights and missing points",
    .settings = " input threads ",
    .options = {{"json", "FILE", "write the description as JSON; - is standard output",
                 HD_KIND_JSON}},
    .run = run,
};

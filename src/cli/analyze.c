#include "cli/cli.h"
#include "hilldale-report.h"

/* Each is an option, a value of the setting "curve" and a format of the result. */
static const char *const curves[] = {"material-ratio", "autocorrelation", "power-spectrum",
                                     "angular-spectrum", NULL};

/* An output that fails does not cost the others. */
static int write_outputs(const cli_call *call, const hd_result *result)
{
    const char *json = cli_option_value(call, "json");
    hd_error error;
    int status = cli_verdict_status(hd_result_verdict(result));
    /* The report comes first, so that the others can give its time. */
    const char *pdf = cli_option_value(call, "pdf");
    if (pdf && hd_report_write(result, call->settings, pdf, &error) != HD_OK)
        status = cli_report(&error);
    if (json && hd_result_write(result, "json", json, &error) != HD_OK)
        status = cli_report(&error);
    for (const char *const *curve = curves; *curve; curve++) {
        const char *path = cli_option_value(call, *curve);
        if (path && hd_result_write(result, *curve, path, &error) != HD_OK)
            status = cli_report(&error);
    }
    if (!cli_writes_standard_output(call) && hd_result_write(result, "text", "-", &error) != HD_OK)
        status = cli_report(&error);
    return status;
}

static int run(const cli_call *call)
{
    hd_error error;
    for (const char *const *curve = curves; *curve; curve++)
        if (cli_option_value(call, *curve) &&
            hd_settings_set(call->settings, "curve", *curve, &error) != HD_OK)
            return cli_report(&error);
    hd_map *map = NULL;
    hd_result *result = NULL;
    int status = hd_map_read(call->operands[0], call->settings, &map, &error) == HD_OK &&
                         hd_analyze(map, call->settings, &result, &error) == HD_OK
                     ? write_outputs(call, result)
                     : cli_report(&error);
    hd_result_free(result);
    hd_map_free(map);
    return status;
}

const cli_command cli_analyze = {
    .name = "analyze",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "Compute the texture parameters of a measurement",
    .settings = " input operators network parameters features verdict report run ",
    .options = {{"json", "FILE", "write the result as JSON; - is standard output", CLI_OUTPUT},
                {"pdf", "FILE", "write a report as PDF", CLI_OUTPUT},
                {"material-ratio", "FILE", "write the material ratio curve as CSV", CLI_OUTPUT},
                {"autocorrelation", "FILE", "write the autocorrelation as CSV", CLI_OUTPUT},
                {"power-spectrum", "FILE", "write the power spectral density as CSV", CLI_OUTPUT},
                {"angular-spectrum", "FILE", "write the angular spectrum as CSV", CLI_OUTPUT}},
    .run = run,
};

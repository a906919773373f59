#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "cli/cli.h"
#include "hilldale-report.h"

/* An option that is a format of the result too, and the value of the setting "curve" for it. */
static const struct curve {
    const char *option, *setting;
} curves[] = {{"material-ratio", "material-ratio"},      {"autocorrelation", "autocorrelation"},
              {"autocorrelation-2d", "autocorrelation"}, {"power-spectrum", "power-spectrum"},
              {"angular-spectrum", "angular-spectrum"},  {NULL, NULL}};

/* An output that fails does not cost the others. */
static int write_outputs(const cli_call *call, const hd_result *result)
{
    const char *json = cli_option_value(call, "json");
    hd_error error;
    int status = cli_verdict_status(hd_result_verdict(result));
    /* The report comes first, so that the others can give its time. */
    const char *pdf = cli_option_value(call, "pdf");
    if (pdf && hd_report_write(result, call->settings, cli_progress_writing(pdf), &error) != HD_OK)
        status = cli_report(&error);
    if (json && hd_result_write(result, "json", cli_progress_writing(json), &error) != HD_OK)
        status = cli_report(&error);
    const char *features = cli_option_value(call, "features");
    if (features &&
        hd_result_write(result, "features", cli_progress_writing(features), &error) != HD_OK)
        status = cli_report(&error);
    for (const struct curve *curve = curves; curve->option; curve++) {
        const char *path = cli_option_value(call, curve->option);
        if (path &&
            hd_result_write(result, curve->option, cli_progress_writing(path), &error) != HD_OK)
            status = cli_report(&error);
    }
    if (!cli_writes_standard_output(call) &&
        hd_result_write(result, "text", cli_progress_writing("-"), &error) != HD_OK)
        status = cli_report(&error);
    return status;
}

/* `part` is NULL for a single measurement. */
static int measure(const cli_call *call, const char *path, hd_workpiece *part)
{
    hd_error error;
    hd_map *map = NULL;
    hd_result *result = NULL;
    cli_progress_show("read");
    hd_status status = hd_map_read(path, call->settings, &map, &error);
    if (status == HD_OK)
        status = hd_analyze(map, call->settings, &result, &error);
    if (status == HD_OK && part)
        status = hd_workpiece_add(part, result, &error);
    if (status == HD_OK && part && !cli_writes_standard_output(call)) {
        status = hd_result_write(result, "text", cli_progress_writing("-"), &error);
        putchar('\n');
    }
    int outcome = status != HD_OK ? cli_report(&error)
                  : part          ? CLI_DONE
                                  : write_outputs(call, result);
    hd_result_free(result);
    hd_map_free(map);
    return outcome;
}

static int write_part(const cli_call *call, const hd_workpiece *part)
{
    const char *json = cli_option_value(call, "json");
    hd_error error;
    int status = cli_verdict_status(hd_workpiece_verdict(part));
    const char *pdf = cli_option_value(call, "pdf");
    if (pdf &&
        hd_report_write_workpiece(part, call->settings, cli_progress_writing(pdf), &error) != HD_OK)
        status = cli_report(&error);
    if (json && hd_workpiece_write(part, "json", cli_progress_writing(json), &error) != HD_OK)
        status = cli_report(&error);
    if (!cli_writes_standard_output(call) &&
        hd_workpiece_write(part, "text", cli_progress_writing("-"), &error) != HD_OK)
        status = cli_report(&error);
    return status;
}

/* Without one of its measurements, a part has no verdict. */
static int measure_part(const cli_call *call)
{
    for (const struct curve *curve = curves; curve->option; curve++)
        if (cli_option_value(call, curve->option))
            return cli_fail("--%s takes a single FILE. Analyse each by itself, or use --curve %s "
                            "with --json",
                            curve->option, curve->setting);
    if (cli_option_value(call, "features"))
        return cli_fail("--features takes a single FILE. Analyse each by itself");
    hd_error error;
    hd_workpiece *part = NULL;
    int status = hd_workpiece_new(&part, &error) == HD_OK ? CLI_DONE : cli_report(&error);
    for (int i = 0; i < call->operand_count && status == CLI_DONE; i++) {
        cli_progress_count(i + 1, call->operand_count);
        status = measure(call, call->operands[i], part);
    }
    cli_progress_count(0, 0);
    if (status == CLI_DONE)
        status = write_part(call, part);
    hd_workpiece_free(part);
    return status;
}

static int run(const cli_call *call)
{
    if (call->operand_count > 1)
        return measure_part(call);
    hd_error error;
    for (const struct curve *curve = curves; curve->option; curve++)
        if (cli_option_value(call, curve->option) &&
            hd_settings_set(call->settings, "curve", curve->setting, &error) != HD_OK)
            return cli_report(&error);
    return measure(call, call->operands[0], NULL);
}

static void more_help(void)
{
    puts("\nSeveral files are measurements of one part, which gets one verdict by "
         "--acceptance-rule.\n"
         "For many parts, see 'hilldale batch'.");
}

const cli_command cli_analyze = {
    .name = "analyze",
    .operands = "FILE...",
    .least_operands = 1,
    .most_operands = INT_MAX,
    .summary = "Compute the texture parameters of a measurement, and judge them",
    .settings = " recipe input operators network contour parameters features calibration verdict "
                "report run ",
    .use = CLI_JUDGES_WORKPIECE,
    .options = {{"json", "FILE", "write the result as JSON; - is standard output", HD_KIND_JSON},
                {"pdf", "FILE", "write a report as PDF", HD_KIND_PDF},
                {"features", "FILE", "write each hill, dale and imperfection that counts as CSV",
                 HD_KIND_TABLE},
                {"material-ratio", "FILE", "write the material ratio curve as CSV", HD_KIND_TABLE},
                {"autocorrelation", "FILE", "write the autocorrelation as CSV", HD_KIND_TABLE},
                {"autocorrelation-2d", "FILE",
                 "write the autocorrelation at every lag in x and y as CSV", HD_KIND_TABLE},
                {"power-spectrum", "FILE", "write the power spectral density as CSV",
                 HD_KIND_TABLE},
                {"angular-spectrum", "FILE", "write the angular spectrum as CSV", HD_KIND_TABLE}},
    .run = run,
    .more_help = more_help,
};

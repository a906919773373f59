#include "cli/cli.h"
#include "hilldale-report.h"

/* An output that fails does not cost the others. */
static int write_outputs(const cli_call *call, const hd_verification *verification)
{
    const char *folder = cli_option_value(call, "export"), *pdf = cli_option_value(call, "pdf"),
               *json = cli_option_value(call, "json");
    int status = hd_verification_passed(verification) ? CLI_DONE : CLI_OUT_OF_TOLERANCE;
    hd_error error;
    /* These come first: only now are their names known, and a refusal must precede any output. */
    if (folder &&
        hd_verification_write(verification, "sdf", cli_progress_writing(folder), &error) != HD_OK) {
        status = cli_report(&error);
        if (error.status == HD_EINVAL)
            return status;
    }
    if (pdf && hd_report_write_validation(verification, call->settings, cli_progress_writing(pdf),
                                          &error) != HD_OK)
        status = cli_report(&error);
    if (json &&
        hd_verification_write(verification, "json", cli_progress_writing(json), &error) != HD_OK)
        status = cli_report(&error);
    if (!cli_writes_standard_output(call) &&
        hd_verification_write(verification, "text", cli_progress_writing("-"), &error) != HD_OK)
        status = cli_report(&error);
    return status;
}

static int run(const cli_call *call)
{
    hd_error error;
    hd_verification *verification = NULL;
    const char *path = call->operand_count ? call->operands[0] : NULL;
    cli_progress_show("verify");
    int status = hd_verify(path, call->settings, &verification, &error) == HD_OK
                     ? write_outputs(call, verification)
                     : cli_report(&error);
    hd_verification_free(verification);
    return status;
}

const cli_command cli_verify = {
    .name = "verify",
    .operands = "[FILE|DIR]",
    .most_operands = 1,
    .summary = "Check this copy of Hilldale against softgauges, the supplied ones or your own",
    .settings = " meta report threads ",
    .use = CLI_ONLY_REPORTS,
    .options = {{"json", "FILE", "write the outcome as JSON; - is standard output", HD_KIND_JSON},
                {"pdf", "FILE", "write a validation report as PDF", HD_KIND_PDF},
                {"export", "DIR", "write each softgauge there as SDF, for other programs",
                 CLI_PLAIN}},
    .run = run,
};

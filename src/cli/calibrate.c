#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/suggest.h"
#include "hilldale-report.h"

static const struct kind {
    const char *name, *files;
} kinds[] = {
    {"noise", "two or more measurements of one place on a flat"},
    {"flatness", "measurements of different places on a flat, best ten"},
    {"step", "one or more measurements of one groove or ridge. With --certified it "
             "calibrates the height scale; steps of other heights add linearity"},
    {"grating", "one measurement of a cross grating, with its --certified pitch: "
                "lateral scale, squareness and mapping deviation"},
    {"show", "an instrument file, to check and print"},
    {NULL, NULL},
};

/* An output that fails does not cost the others. */
static int write_outputs(const cli_call *call, const hd_instrument *instrument)
{
    const char *json = cli_option_value(call, "json"), *pdf = cli_option_value(call, "pdf");
    hd_error error;
    int status = CLI_DONE;
    if (pdf && hd_report_write_calibration(instrument, call->settings, cli_progress_writing(pdf),
                                           &error) != HD_OK)
        status = cli_report(&error);
    if (json &&
        hd_instrument_write(instrument, "json", cli_progress_writing(json), &error) != HD_OK)
        status = cli_report(&error);
    if (!cli_writes_standard_output(call) &&
        hd_instrument_write(instrument, "text", cli_progress_writing("-"), &error) != HD_OK)
        status = cli_report(&error);
    return status;
}

static int calibrate(const cli_call *call, const char *path, hd_instrument **instrument)
{
    size_t count = (size_t)call->operand_count - 1;
    hd_map **maps = calloc(count + 1, sizeof(hd_map *));
    if (!maps)
        return cli_fail("out of memory");
    hd_error error;
    hd_status status = path ? hd_settings_set(call->settings, "instrument", path, &error) : HD_OK;
    cli_progress_show("read");
    for (size_t k = 0; k < count && status == HD_OK; k++)
        status = hd_map_read(call->operands[k + 1], call->settings, &maps[k], &error);
    cli_progress_show("calibrate");
    if (status == HD_OK)
        status = hd_calibrate(call->operands[0], (const hd_map *const *)maps, count, call->settings,
                              instrument, &error);
    for (size_t k = 0; k < count; k++)
        hd_map_free(maps[k]);
    free(maps);
    return status == HD_OK ? CLI_DONE : cli_report(&error);
}

static int show(const cli_call *call, const char *path, hd_instrument **instrument)
{
    if (call->operand_count != (path ? 1 : 2))
        return cli_fail("calibrate show needs one instrument file");
    hd_entry setting;
    for (size_t i = 0; hd_list(HD_SETTINGS, i, &setting); i++)
        if (cli_setting_value(call, setting.name) &&
            !cli_lists_setting(" meta report run ", &setting))
            return cli_fail("calibrate show changes nothing, so it takes no --%s", setting.name);
    hd_error error;
    return hd_instrument_read(path ? path : call->operands[1], instrument, &error) == HD_OK
               ? CLI_DONE
               : cli_report(&error);
}

static int run(const cli_call *call)
{
    hd_guess guess = {.word = call->operands[0]};
    for (const struct kind *kind = kinds; kind->name; kind++)
        hd_guess_consider(&guess, kind->name);
    if (guess.likely && strcmp(guess.likely, guess.word) != 0)
        return cli_fail("'%s' cannot be calibrated%s", guess.word, cli_hint_or(&guess, "").text);
    const char *path = cli_option_value(call, "instrument");
    hd_instrument *instrument = NULL;
    int status = strcmp(call->operands[0], "show") == 0 ? show(call, path, &instrument)
                                                        : calibrate(call, path, &instrument);
    if (status == CLI_DONE)
        status = write_outputs(call, instrument);
    hd_instrument_free(instrument);
    return status;
}

static void list_kinds(void)
{
    puts("\nKinds, and their files");
    for (const struct kind *kind = kinds; kind->name; kind++)
        cli_print_row(kind->name, kind->files);
}

const cli_command cli_calibrate = {
    .name = "calibrate",
    .operands = "KIND FILE...",
    .least_operands = 1,
    .most_operands = 10000,
    .summary = "Find an instrument's noise, flatness and scales, and keep them in a file",
    .settings = " input crop artefact meta report threads ",
    .use = CLI_ONLY_REPORTS,
    .options = {{"instrument", "FILE", "add the calibration to this file, which may be new",
                 HD_KIND_INSTRUMENT},
                {"json", "FILE", "write the calibrations as JSON; - is standard output",
                 HD_KIND_JSON},
                {"pdf", "FILE", "write a report of the calibrations as PDF", HD_KIND_PDF}},
    .run = run,
    .more_help = list_kinds,
};

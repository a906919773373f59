#include <stdio.h>
#include <string.h>

#include "cli/suggest.h"
#include "hilldale-report.h"

static void list_figures(void)
{
    char names[512] = "";
    for (size_t i = 0; hd_figure_name(i); i++) {
        size_t used = strlen(names);
        snprintf(names + used, sizeof names - used, "%s%s", i ? ", " : "", hd_figure_name(i));
    }
    puts("\nFigures");
    cli_print_row("FIGURE", names);
}

static int check_figure(const char *figure)
{
    hd_guess guess = {.word = figure};
    for (size_t i = 0; hd_figure_name(i); i++)
        hd_guess_consider(&guess, hd_figure_name(i));
    if (guess.likely && strcmp(guess.likely, figure) == 0)
        return CLI_DONE;
    return cli_fail("there is no figure '%s'%s", figure,
                    cli_hint_or(&guess, "; see 'hilldale plot --help'").text);
}

static int run(const cli_call *call)
{
    const char *figure = call->operands[0], *input = call->operands[1], *path = call->operands[2];
    if (check_figure(figure) != CLI_DONE)
        return CLI_BAD;
    if (cli_same_file(input, path))
        return cli_fail("%s: the picture would replace the measurement", path);
    if (cli_check_output(path, CLI_PICTURE) != CLI_DONE)
        return CLI_BAD;
    hd_error error;
    hd_map *map = NULL;
    hd_result *result = NULL;
    cli_progress_show("read");
    /* A figure computes what it needs, so the cheapest parameter will do. */
    bool done = hd_settings_set(call->settings, "parameters", "Sz", &error) == HD_OK &&
                hd_map_read(input, call->settings, &map, &error) == HD_OK &&
                hd_analyze(map, call->settings, &result, &error) == HD_OK &&
                hd_result_draw(result, figure, cli_progress_writing(path), &error) == HD_OK;
    hd_result_free(result);
    hd_map_free(map);
    return done ? CLI_DONE : cli_report(&error);
}

const cli_command cli_plot = {
    .name = "plot",
    .operands = "FIGURE FILE PICTURE",
    .least_operands = 3,
    .most_operands = 3,
    .summary = "Write one figure of a report as PNG, SVG or PDF",
    .settings =
        " recipe input operators network instrument section standard setting-class sections "
        "contour imperfections imperfection-height imperfection-size class-window layout units "
        "language "
        "threads ",
    .run = run,
    .more_help = list_figures,
};

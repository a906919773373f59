#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "cli/cli.h"

static const cli_command *const commands[] = {
    &cli_analyze,   &cli_plot,   &cli_network, &cli_curve,   &cli_batch,   &cli_watch,
    &cli_merge,     &cli_recipe, &cli_info,    &cli_convert, &cli_formats, &cli_parameters,
    &cli_calibrate, &cli_synth,  &cli_verify,  NULL,
};

static void print_overview(void)
{
    puts("Usage: hilldale COMMAND [ARGUMENT...]\n\n"
         "Surface-texture parameters, surface networks and reports from height maps.\n\nCommands");
    for (const cli_command *const *command = commands; *command; command++)
        cli_print_row((*command)->name, (*command)->summary);
    puts("\n'hilldale COMMAND --help' lists a command's options.\n"
         "Exit status: 0 done, 1 out of tolerance, 2 bad call or bad input, 3 undecided.");
}

static int dispatch(int argc, char **argv)
{
    if (argc < 2)
        return cli_fail("no command given; see 'hilldale --help'");
    const char *name = argv[1], *best = NULL;
    if (strcmp(name, "--version") == 0) {
        printf("hilldale %s\n", hd_version());
        return CLI_DONE;
    }
    bool help = strcmp(name, "help") == 0 || strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0;
    if (help && argc == 2) {
        print_overview();
        return CLI_DONE;
    }
    name = help ? argv[2] : name;
    for (const cli_command *const *command = commands; *command; command++) {
        cli_suggest(name, (*command)->name, &best);
        if (strcmp((*command)->name, name) != 0)
            continue;
        if (!help)
            return cli_run(*command, argc - 2, argv + 2);
        cli_help(*command);
        return CLI_DONE;
    }
    if (best)
        return cli_fail("there is no command '%s'; did you mean '%s'?", name, best);
    return cli_fail("there is no command '%s'; see 'hilldale --help'", name);
}

int main(int argc, char **argv)
{
    int status = dispatch(argc, argv);
    if (status != CLI_BAD && (fflush(stdout) != 0 || ferror(stdout)))
        return cli_fail("standard output: cannot write: %s", strerror(errno));
    return status;
}

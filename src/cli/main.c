#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/suggest.h"

static const cli_command *const commands[] = {
    &cli_analyze, &cli_batch,   &cli_watch,      &cli_merge, &cli_network, &cli_curve,
    &cli_plot,    &cli_recipe,  &cli_calibrate,  &cli_info,  &cli_convert, &cli_verify,
    &cli_synth,   &cli_formats, &cli_parameters, NULL,
};

static void print_overview(void)
{
    puts("Usage: hilldale COMMAND [ARGUMENT...]\n\n"
         "Surface-texture parameters, surface networks and reports from height maps.\n\nCommands");
    for (const cli_command *const *command = commands; *command; command++)
        cli_print_row((*command)->name, (*command)->summary);
    puts("\n'hilldale COMMAND --help' lists a command's options; 'hilldale --version' gives the "
         "version.\n"
         "Exit status: 0 done, 1 out of tolerance, 2 bad call or bad input, 3 undecided.");
}

static int dispatch(int argc, char **argv)
{
    if (argc < 2)
        return cli_fail("no command given; see 'hilldale --help'");
    const char *name = argv[1];
    if (strcmp(name, "--version") == 0) {
        printf("hilldale %s\n", hd_version());
        return CLI_DONE;
    }
    bool help = strcmp(name, "help") == 0 || strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0;
    if (help && (argc == 2 || argv[2][0] == '-' || strcmp(argv[2], "help") == 0)) {
        print_overview();
        return CLI_DONE;
    }
    name = help ? argv[2] : name;
    hd_guess guess = {.word = name};
    for (const cli_command *const *command = commands; *command; command++) {
        hd_guess_consider(&guess, (*command)->name);
        if (strcmp((*command)->name, name) != 0)
            continue;
        if (!help)
            return cli_run(*command, argc - 2, argv + 2);
        cli_help(*command);
        return CLI_DONE;
    }
    hd_guess_consider(&guess, "--version");
    hd_guess_consider(&guess, "--help");
    if (!guess.likely && access(name, F_OK) == 0)
        return cli_fail("there is no command '%s'; did you mean 'analyze %s'?", name, name);
    return cli_fail("there is no command '%s'%s", name,
                    cli_hint_or(&guess, "; see 'hilldale --help'").text);
}

static bool finished;

/* Libraries, OpenMP's among them, give up with exit(1), which would mean "out of tolerance". */
static void refuse_early_exit(void)
{
    if (!finished)
        _exit(cli_fail("stopped by a system library, probably for lack of memory or threads"));
}

/* A closed stream's number would go to the next file that is opened, and our text into that file.
   Opened the wrong way round, /dev/null holds the number and still fails when it is used. */
static bool hold_standard_streams(void)
{
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
        if (fcntl(fd, F_GETFD) < 0 &&
            open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) != fd)
            return false;
    return true;
}

int main(int argc, char **argv)
{
    /* A reader that has gone and a limit on the size of files are errors, like a full disk. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    int status = hold_standard_streams() && atexit(refuse_early_exit) == 0
                     ? dispatch(argc, argv)
                     : cli_fail("cannot start: %s", strerror(errno));
    /* Whoever pipes a list into head(1) needs no message. */
    if (status != CLI_BAD && fflush(stdout) != 0)
        status = errno == EPIPE ? CLI_BAD
                                : cli_fail("standard output: cannot write: %s", strerror(errno));
    if (status != CLI_BAD && ferror(stdout))
        status = cli_fail("standard output: cannot write");
    finished = true;
    return status;
}

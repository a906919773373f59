#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "cli/suggest.h"

static void print_truth(const char *path, const hd_map *map)
{
    cli_progress_hide();
    printf("Wrote %s\n", path);
    for (const char *text = hd_map_comment(map); *text;) {
        const char *end = strstr(text, ". ");
        int length = end ? (int)(end - text) + 1 : (int)strlen(text);
        printf("  %.*s\n", length, text);
        text += length + (end != NULL);
    }
}

static int check_kind(const char *name)
{
    hd_guess guess = {.word = name};
    hd_entry kind;
    for (size_t i = 0; hd_list(HD_SURFACES, i, &kind); i++)
        hd_guess_consider(&guess, kind.name);
    if (!guess.likely || strcasecmp(guess.likely, name) == 0)
        return CLI_DONE;
    return cli_fail("there is no kind of surface '%s'%s", name, cli_hint_or(&guess, "").text);
}

static int run(const cli_call *call)
{
    const char *path = call->operands[1];
    if (check_kind(call->operands[0]) != CLI_DONE ||
        cli_check_format(cli_option_value(call, "format"), path) != CLI_DONE)
        return CLI_BAD;
    hd_error error = {0};
    hd_map *map = NULL;
    cli_progress_show("generate");
    int status = hd_map_synthesize(call->operands[0], call->settings, &map, &error) == HD_OK &&
                         hd_map_write(map, cli_option_value(call, "format"),
                                      cli_progress_writing(path), &error) == HD_OK
                     ? CLI_DONE
                     : cli_report(&error);
    if (status == CLI_DONE && error.message[0])
        cli_warn("%s: %s", path, error.message);
    if (status == CLI_DONE && !cli_is_standard_output(path))
        print_truth(path, map);
    hd_map_free(map);
    return status;
}

static void list_kinds(void)
{
    puts("\nKinds. Each takes --size, --spacing, --seed and --noise, and the settings in brackets");
    hd_entry kind;
    for (size_t i = 0; hd_list(HD_SURFACES, i, &kind); i++) {
        char text[256];
        snprintf(text, sizeof text, "%s [%s]", kind.help, kind.values);
        cli_print_row(kind.name, text);
    }
}

const cli_command cli_synth = {
    .name = "synth",
    .operands = "KIND OUT",
    .least_operands = 2,
    .most_operands = 2,
    .summary = "Write a synthetic surface whose truth is known",
    .settings = " spacing synth threads ",
    .options = {CLI_FORMAT_OPTION},
    .run = run,
    .more_help = list_kinds,
};

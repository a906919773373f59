#include <stdio.h>
#include <string.h>

#include "cli/cli.h"

static void print_truth(const char *path, const hd_map *map)
{
    printf("Wrote %s\n", path);
    for (const char *text = hd_map_comment(map); *text;) {
        const char *end = strstr(text, ". ");
        int length = end ? (int)(end - text) + 1 : (int)strlen(text);
        printf("  %.*s\n", length, text);
        text += length + (end != NULL);
    }
}

static int run(const cli_call *call)
{
    const char *path = call->operands[1];
    hd_error error = {0};
    hd_map *map = NULL;
    int status = hd_map_synthesize(call->operands[0], call->settings, &map, &error) == HD_OK &&
                         hd_map_write(map, cli_option_value(call, "format"), path, &error) == HD_OK
                     ? CLI_DONE
                     : cli_report(&error);
    if (status == CLI_DONE && error.message[0])
        fprintf(stderr, "hilldale: warning: %s\n", error.message);
    if (status == CLI_DONE && strcmp(path, "-") != 0 && strcmp(path, "/dev/stdout") != 0)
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
    .options = {{"format", "NAME", "the format to write, if OUT's extension does not say",
                 CLI_PLAIN}},
    .run = run,
    .more_help = list_kinds,
};

/* Help for one command, from its options and the library's table of settings. */
#include <stdio.h>
#include <string.h>

#include "cli/cli.h"

enum { LABEL_WIDTH = 24, LINE_WIDTH = 96 };

void cli_print_row(const char *label, const char *text)
{
    int column = printf("  %s", label);
    for (bool first = true; *text; text += strspn(text, " "), first = false) {
        int length = (int)strcspn(text, " ");
        if (first ? column > LABEL_WIDTH - 2 : column + 1 + length > LINE_WIDTH) {
            putchar('\n');
            column = 0;
        }
        column +=
            printf("%*s%.*s", column < LABEL_WIDTH ? LABEL_WIDTH - column : 1, "", length, text);
        text += length;
    }
    putchar('\n');
}

static void print_setting(const hd_entry *setting)
{
    char label[64], text[1024];
    snprintf(label, sizeof label, "--%s%s", setting->name, setting->values ? " VALUE" : "");
    if (!setting->values)
        snprintf(text, sizeof text, "%s", setting->help);
    else
        snprintf(text, sizeof text, "%s. Takes %s (%s%s)", setting->help, setting->values,
                 setting->fallback ? "default: " : "may be repeated",
                 setting->fallback ? setting->fallback : "");
    cli_print_row(label, text);
}

void cli_help(const cli_command *command)
{
    printf("Usage: hilldale %s %s%s[OPTION...]\n\n%s.\n", command->name, command->operands,
           *command->operands ? " " : "", command->summary);
    for (int i = 0; i < CLI_MAX_OPTIONS && command->options[i].name; i++) {
        const cli_option *option = &command->options[i];
        char label[64];
        snprintf(label, sizeof label, "--%s%s%s", option->name, option->value ? " " : "",
                 option->value ? option->value : "");
        if (i == 0)
            puts("\nOptions");
        cli_print_row(label, option->help);
    }
    const char *group = "";
    hd_entry setting;
    for (size_t i = 0; hd_list(HD_SETTINGS, i, &setting); i++) {
        if (!cli_takes_setting(command, &setting))
            continue;
        if (strcmp(group, setting.group) != 0)
            printf("\nSettings: %s\n", group = setting.group);
        print_setting(&setting);
    }
    if (command->more_help)
        command->more_help();
}

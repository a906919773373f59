/* Help for one command, from its options and the library's table of settings. */
#include <stdio.h>
#include <string.h>

#include "cli/cli.h"

enum { NAME_WIDTH = 24, GAP = 2, LINE_WIDTH = 96 };

void cli_print_row(const char *name, const char *text)
{
    int column = printf("  %s", name);
    for (bool first = true; *text; text += strspn(text, " "), first = false) {
        int length = (int)strcspn(text, " ");
        bool fits = first ? column + GAP <= NAME_WIDTH : column + 1 + length <= LINE_WIDTH;
        if (!fits) {
            putchar('\n');
            column = 0;
        }
        int spaces = column < NAME_WIDTH ? NAME_WIDTH - column : 1;
        column += printf("%*s%.*s", spaces, "", length, text);
        text += length;
    }
    putchar('\n');
}

static void print_setting(const hd_entry *setting)
{
    char name[64], text[1024];
    snprintf(name, sizeof name, "--%s%s", setting->name, setting->values ? " VALUE" : "");
    if (!setting->values)
        snprintf(text, sizeof text, "%s", setting->help);
    else
        snprintf(text, sizeof text, "%s. Takes %s (%s%s)", setting->help, setting->values,
                 setting->fallback ? "default: " : "may be repeated",
                 setting->fallback ? setting->fallback : "");
    cli_print_row(name, text);
}

void cli_help(const cli_command *command)
{
    printf("Usage: hilldale %s %s%s[OPTION...]\n\n%s.\n", command->name, command->operands,
           *command->operands ? " " : "", command->summary);
    for (int i = 0; i < CLI_MAX_OPTIONS && command->options[i].name; i++) {
        const cli_option *option = &command->options[i];
        char name[64];
        snprintf(name, sizeof name, "--%s%s%s", option->name, option->value ? " " : "",
                 option->value ? option->value : "");
        if (i == 0)
            puts("\nOptions");
        cli_print_row(name, option->help);
    }
    const char *group = "";
    hd_entry setting;
    for (size_t i = 0; hd_list(HD_SETTINGS, i, &setting); i++) {
        if (!cli_lists_setting(command->settings, &setting))
            continue;
        if (strcmp(group, setting.group) != 0)
            printf("\nSettings: %s\n", group = setting.group);
        print_setting(&setting);
    }
    if (command->more_help)
        command->more_help();
}

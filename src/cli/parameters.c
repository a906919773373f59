#include <stdio.h>
#include <string.h>

#include "cli/cli.h"

static int run(const cli_call *call)
{
    (void)call;
    puts("Name with its default arguments, unit in JSON, and definition. * marks the default set.");
    const char *group = "";
    hd_entry row;
    for (size_t i = 0; hd_list(HD_PARAMETERS, i, &row); i++) {
        if (strcmp(group, row.group) != 0)
            printf("\n%s\n", group = row.group);
        char term[64];
        snprintf(term, sizeof term, "%s(%s)", row.name, row.arguments ? row.arguments : "");
        printf("%c %-16s %-6s %s\n", strcmp(row.fallback, "yes") == 0 ? '*' : ' ',
               row.arguments ? term : row.name, row.values, row.help);
    }
    puts("\nChoose with, for instance: hilldale analyze FILE --parameters "
         "'Sa,Smr(1um),Sdc(5%,95%)'");
    return CLI_DONE;
}

const cli_command cli_parameters = {
    .name = "parameters",
    .operands = "",
    .summary = "List the parameters, with their units, definitions and defaults",
    .settings = "",
    .run = run,
};

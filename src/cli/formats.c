#include <stdio.h>

#include "cli/cli.h"

static int run(const cli_call *call)
{
    (void)call;
    printf("%-10s %-12s %-40s %s\n", "Format", "Access", "Description", "Usual extensions");
    hd_entry format;
    for (size_t i = 0; hd_list(HD_FORMATS, i, &format); i++)
        printf("%-10s %-12s %-40s %s\n", format.name, format.fallback ? "read, write" : "read",
               format.help, format.values);
    return CLI_DONE;
}

const cli_command cli_formats = {
    .name = "formats",
    .operands = "",
    .summary = "List the file formats that are read and written",
    .run = run,
};

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "cli/suggest.h"

static bool is_set(const cli_call *call, const char *name)
{
    const char *value = cli_setting_value(call, name);
    return value && strcmp(value, "none") != 0;
}

static bool asks_for_operators(const cli_call *call)
{
    hd_entry setting;
    for (size_t i = 0; hd_list(HD_SETTINGS, i, &setting); i++)
        if (strcmp(setting.group, "operators") == 0 && cli_setting_value(call, setting.name))
            return true;
    return is_set(call, "instrument") || is_set(call, "section");
}

static bool asks_for_many_profiles(const cli_call *call)
{
    const char *section = cli_setting_value(call, "section");
    static const char *const sets[] = {"across", "rows", "columns"};
    for (size_t i = 0; section && i < sizeof sets / sizeof *sets; i++)
        if (strncasecmp(section, sets[i], strlen(sets[i])) == 0)
            return true;
    return false;
}

/* Applies the operators that were asked for, and not those that an analysis applies by default. */
static hd_status process(const cli_call *call, hd_map **map, hd_error *error)
{
    hd_status status = HD_OK;
    if (!cli_setting_value(call, "form"))
        status = hd_settings_set(call->settings, "form", "none", error);
    if (status == HD_OK && !cli_setting_value(call, "s-filter"))
        status = hd_settings_set(call->settings, "s-filter", "none", error);
    hd_map *processed = NULL;
    if (status == HD_OK)
        status = hd_map_process(*map, call->settings, &processed, error);
    hd_map_free(*map);
    *map = processed;
    return status;
}

static int run(const cli_call *call)
{
    const char *in = call->operands[0], *out = call->operands[1];
    const char *format = cli_option_value(call, "format");
    if (strcmp(out, "-") != 0 && cli_same_file(in, out))
        return cli_fail("%s: the output would overwrite the input", out);
    if (cli_check_format(format, out) != CLI_DONE)
        return CLI_BAD;
    if (asks_for_many_profiles(call))
        return cli_fail("--section: a file holds one profile; give row:N, column:N or X0,Y0,X1,Y1");

    hd_error error;
    hd_map *map = NULL;
    cli_progress_show("read");
    hd_status status = hd_map_read(in, call->settings, &map, &error);
    if (status == HD_OK && asks_for_operators(call))
        status = process(call, &map, &error);
    if (status == HD_OK)
        status = hd_map_write(map, format, cli_progress_writing(out), &error);
    for (size_t i = 0; status == HD_OK && hd_map_warning(map, i); i++)
        cli_warn("%s: %s", in, hd_map_warning(map, i));
    if (status == HD_OK && *error.message)
        cli_warn("%s: %s", out, error.message);
    hd_map_free(map);
    return status == HD_OK ? CLI_DONE : cli_report(&error);
}

static void more_help(void)
{
    puts("\nThe operators' defaults do not apply here: only those that you give are used. With "
         "none,\nthe heights stay as they were read; with any, or with --instrument or --section, "
         "their\nmean is removed too.");
}

const cli_command cli_convert = {
    .name = "convert",
    .operands = "IN OUT",
    .least_operands = 2,
    .most_operands = 2,
    .summary = "Write a measurement in another format, optionally levelled and filtered",
    .settings = " input instrument operators section threads ",
    .use = CLI_ONLY_TYPED_OPERATORS,
    .options = {CLI_FORMAT_OPTION},
    .run = run,
    .more_help = more_help,
};

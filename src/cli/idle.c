/* Settings that act only together with another. They are no error, since a script may always pass
   them, but whoever typed one expects something of it. */
#include <string.h>

#include "cli/cli.h"

static const struct need {
    const char *setting, *needs;
} needs[] = {
    {"layout", "pdf"},
    {"logo", "pdf"},
    {"trials", "uncertainty"},
    {"trial-seed", "uncertainty"},
    {"height-uncertainty", "uncertainty"},
    {"lateral-uncertainty", "uncertainty"},
    {"decision-rule", "limit"},
    {"acceptance-rule", "limit"},
    {"max-missing", "limit"},
    {NULL, NULL},
};

static bool is_lacking(const cli_call *call, const char *name)
{
    if (strcmp(name, "pdf") == 0)
        return cli_has_option(call->command, name) && !cli_option_value(call, name);
    const char *value = cli_setting_value(call, name);
    /* A recipe may hold it. */
    return value ? strcmp(value, "no") == 0 : !cli_setting_value(call, "recipe");
}

static void warn_if_idle(const cli_call *call, const char *setting, const char *needed)
{
    if (cli_setting_value(call, setting) && is_lacking(call, needed))
        cli_warn("--%s has no effect without --%s", setting, needed);
}

void cli_warn_of_idle_settings(const cli_call *call)
{
    if (call->command == &cli_recipe)
        return;
    for (const struct need *need = needs; need->setting; need++)
        warn_if_idle(call, need->setting, need->needs);
    if (call->command == &cli_verify || call->command == &cli_calibrate)
        warn_if_idle(call, "meta", "pdf");
    bool is_workpiece = call->command == &cli_analyze && call->operand_count > 1;
    if (!is_workpiece && cli_setting_value(call, "acceptance-rule"))
        cli_warn("--acceptance-rule has no effect on a single measurement of a part");
    const char *s_filter = cli_setting_value(call, "s-filter");
    if (s_filter ? strcmp(s_filter, "none") != 0 : call->command != &cli_convert)
        return;
    if (cli_setting_value(call, "s-filter-type"))
        cli_warn("--s-filter-type has no effect without an S-filter");
    if (!cli_setting_value(call, "setting-class"))
        warn_if_idle(call, "end-effects", "l-filter");
}

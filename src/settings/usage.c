/* What the rows of the settings say about a command line. */
#include <string.h>

#include "base/assert.h"
#include "settings/settings.h"

unsigned hd_setting_flags(const char *name)
{
    const hd_setting *row = hd_setting_called(name);
    HD_ASSERT(row);
    return row ? row->flags : 0;
}

const char *hd_typed_value(const hd_typed *typed, const char *name)
{
    const char *value = NULL;
    for (; typed->name; typed++)
        if (strcmp(typed->name, name) == 0)
            value = typed->value;
    return value;
}

bool hd_usage_lacks(const hd_usage *usage, const char *name)
{
    HD_ASSERT(hd_setting_called(name));
    const char *value = hd_typed_value(usage->typed, name);
    if (value)
        return strcmp(value, "no") == 0;
    for (const hd_typed *typed = usage->typed; typed->name; typed++) {
        const hd_setting *row = hd_setting_called(typed->name);
        if (row->flags & HD_SETTING_LOADS || (row->serves_as && strcmp(row->serves_as, name) == 0))
            return false;
    }
    return true;
}

void hd_find_idle_settings(const hd_usage *usage,
                           void (*warn)(const char *setting, const char *why))
{
    const hd_setting *row;
    for (size_t i = 0; (row = hd_setting_at(i, NULL)); i++) {
        if (!hd_typed_value(usage->typed, row->name))
            continue;
        if (row->needs && hd_usage_lacks(usage, row->needs)) {
            char without[64];
            hd_format(without, sizeof without, "without --%s", row->needs);
            warn(row->name, without);
        }
        const char *why = row->why_idle ? row->why_idle(usage) : NULL;
        if (why)
            warn(row->name, why);
    }
}

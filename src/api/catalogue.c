/* The library's tables, as a caller lists them. */

#include <stdlib.h>

#include "io/format.h"
#include "settings/settings.h"
#include "texture/parameters.h"

void hd_free(void *text_or_array)
{
    free(text_or_array);
}

static bool list_setting(size_t index, hd_entry *entry)
{
    const hd_setting_group *group;
    const hd_setting *row = hd_setting_at(index, &group);
    if (row)
        *entry = (hd_entry){
            row->name,     group->name, row->flags & HD_SETTING_SWITCH ? NULL : row->values,
            row->fallback, row->help,   NULL};
    return row != NULL;
}

static bool list_parameter(size_t index, hd_entry *entry)
{
    const hd_parameter_family *family;
    const hd_parameter *row = hd_parameter_at(index, &family);
    /* One of the default set is listed under its key, which has no arguments. */
    if (row)
        *entry = (hd_entry){row->name,
                            family->title,
                            hd_unit_of(row->unit)->si,
                            row->by_default ? "yes" : "no",
                            row->definition,
                            row->signature && !row->by_default ? row->signature->defaults : NULL};
    return row != NULL;
}

static bool list_format(size_t index, hd_entry *entry)
{
    const hd_file_format *row = hd_file_format_at(index);
    if (row)
        *entry =
            (hd_entry){row->name, "", row->extensions, row->written_extension, row->title, NULL};
    return row != NULL;
}

static bool list_surface(size_t index, hd_entry *entry)
{
    const hd_synth_kind *row = hd_synth_kind_at(index);
    if (row)
        *entry = (hd_entry){row->name, "", row->takes, NULL, row->help, NULL};
    return row != NULL;
}

static bool list_doubt(size_t index, hd_entry *entry)
{
    if (index >= HD_DOUBT_CODES)
        return false;
    const hd_doubt_kind *row = &hd_doubt_kinds[index];
    *entry = (hd_entry){row->name, "", row->decided_by[0], NULL, row->summary, NULL};
    return true;
}

int hd_list(hd_catalogue table, size_t index, hd_entry *entry)
{
    if (!entry)
        return 0;
    switch (table) {
    case HD_SETTINGS:
        return list_setting(index, entry);
    case HD_PARAMETERS:
        return list_parameter(index, entry);
    case HD_FORMATS:
        return list_format(index, entry);
    case HD_SURFACES:
        return list_surface(index, entry);
    case HD_DOUBTS:
        return list_doubt(index, entry);
    default:
        return 0;
    }
}

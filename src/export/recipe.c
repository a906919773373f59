#include "export/recipe.h"

#include <string.h>

#include "base/memory.h"
#include "export/result.h"
#include "io/containers/xml.h"
#include "settings/recipe/paths.h"
#include "settings/recipe/recipe.h"

static void append_attribute(hd_text *xml, const char *name, const char *value)
{
    if (!value)
        return;
    hd_text_format(xml, " %s=\"", name);
    for (; *value; value++) {
        const char *entity = *value == '&'   ? "&amp;"
                             : *value == '<' ? "&lt;"
                             : *value == '"' ? "&quot;"
                                             : NULL;
        hd_text_append(xml, entity ? entity : value, entity ? strlen(entity) : 1);
    }
    hd_text_format(xml, "\"");
}

static hd_status append_limit(hd_job *job, hd_text *xml, const char *text)
{
    const hd_limit_attributes *names = &hd_limit_attribute_names;
    hd_limit_words words;
    char *copy = hd_strdup(text);
    hd_status status = copy ? hd_limit_split(job, copy, &words) : hd_no_memory(job);
    if (status == HD_OK) {
        hd_text_format(xml, "  <limit");
        append_attribute(xml, "parameter", words.subject);
        for (int side = HD_LOWER; side <= HD_UPPER; side++)
            append_attribute(xml, names->bounds[side][words.strict[side]], words.bounds[side]);
        append_attribute(xml, names->uncertainty[words.is_expanded], words.uncertainty);
        append_attribute(xml, "rule", words.rule);
        hd_text_format(xml, "/>\n");
    }
    free(copy);
    return status;
}

static hd_status append_setting(hd_job *job, hd_text *xml, const hd_given *given, const char *path)
{
    if (strcmp(given->row->name, "limit") == 0)
        return append_limit(job, xml, given->value);
    hd_text value = {0};
    hd_status status = hd_path_for_recipe(job, given->row, given->value, path, &value);
    hd_text_format(xml, "  <setting name=\"%s\"", given->row->name);
    char *clean = value.data ? hd_clean_text(value.data, value.size) : NULL;
    xml->failed |= value.data && !clean;
    append_attribute(xml, "value", clean);
    free(clean);
    hd_text_format(xml, "/>\n");
    free(value.data);
    return status;
}

static void append_prose(hd_text *xml, const char *name, const char *text)
{
    char *clean = hd_clean_text(text ? text : "", text ? strlen(text) : 0);
    if (!clean)
        xml->failed = true;
    else if (*clean)
        hd_xml_append(xml, "  ", name, clean);
    free(clean);
}

hd_status hd_export_recipe(hd_job *job, const hd_settings *settings, const char *title,
                           const char *description, const char *path)
{
    hd_status status = HD_OK;
    hd_text xml = {0};
    hd_text_format(&xml, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<recipe version=\"1\">\n");
    append_prose(&xml, "title", title);
    append_prose(&xml, "description", description);
    const hd_setting *row;
    const hd_setting_group *group;
    for (size_t r = 0; settings && (row = hd_setting_at(r, &group)); r++)
        for (size_t i = 0; i < settings->count && status == HD_OK; i++)
            if (settings->given[i].row == row && settings->given[i].is_chosen &&
                group != &hd_recipe_settings)
                status = append_setting(job, &xml, &settings->given[i], path);
    hd_text_format(&xml, "</recipe>\n");
    if (status == HD_OK)
        status = xml.failed ? hd_no_memory(job)
                            : hd_file_write(job, path, HD_KIND_RECIPE, xml.data, xml.size);
    free(xml.data);
    return status;
}

static hd_status show(hd_job *job, const char *name, hd_output *out)
{
    hd_recipe recipe;
    hd_status status = hd_recipe_read(job, name, &recipe);
    if (status == HD_OK) {
        hd_clean_in_place(recipe.path);
        hd_output_format(out, "File   %s\n", recipe.path);
        if (recipe.title)
            hd_output_format(out, "Title  %s\n", recipe.title);
        if (recipe.description)
            hd_notes_text(out, "Description",
                          &(hd_notes){.items = &recipe.description, .count = 1});
        hd_output_text(out, "\nSettings; all others have their defaults\n");
        for (size_t i = 0; i < recipe.settings->count; i++) {
            const hd_given *given = &recipe.settings->given[i];
            if (given->row != hd_recipe_settings.rows)
                hd_output_format(out, "  %-18s %s\n", given->row->name, given->value);
        }
    }
    hd_recipe_clear(&recipe);
    return status;
}

static hd_status list(hd_job *job, hd_output *out)
{
    hd_notes names = {0};
    hd_status status = hd_supplied_recipes(job, &names);
    for (size_t i = 0; i < names.count && status == HD_OK; i++) {
        hd_recipe recipe;
        status = hd_recipe_read(job, names.items[i], &recipe);
        if (status == HD_OK)
            hd_output_format(out, "%-20s %s\n", names.items[i], recipe.title ? recipe.title : "");
        hd_recipe_clear(&recipe);
    }
    hd_notes_clear(&names);
    return status;
}

hd_status hd_export_recipe_text(hd_job *job, const char *name, const char *path)
{
    hd_output out;
    hd_status status = hd_output_open(job, path, HD_KIND_TEXT, &out);
    if (status != HD_OK)
        return status;
    status = name ? show(job, name, &out) : list(job, &out);
    /* A fault of the recipe is none of the output's. */
    hd_job quiet = hd_job_start(1, NULL);
    return hd_output_close(status == HD_OK ? job : &quiet, &out, status);
}

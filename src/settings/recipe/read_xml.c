/* Version 1 of the XML form, which profiles/recipe.xsd describes. */
#include <string.h>

#include "io/containers/document.h"
#include "settings/recipe/paths.h"
#include "settings/recipe/recipe.h"

static hd_status read_prose(hd_job *job, const xmlNode *element, char **text)
{
    if (*text)
        return hd_element_fail(job, element, "<%s> stands twice", (const char *)element->name);
    hd_status status = hd_element_check(job, element, (hd_element_rule){"", "", NULL});
    if (status == HD_OK && !(*text = hd_element_text(element)))
        return hd_no_memory(job);
    return status;
}

/* Takes over `value`. */
static hd_status put(hd_job *job, const xmlNode *element, const char *name, hd_text value,
                     hd_recipe *recipe)
{
    hd_status status =
        value.failed ? hd_no_memory(job)
                     : hd_recipe_put(job, recipe->settings, name, value.data ? value.data : "");
    free(value.data);
    return hd_at_line(job, status, element);
}

static const hd_setting *find_row(const char *name)
{
    const hd_setting *row;
    for (size_t i = 0; (row = hd_setting_at(i, NULL)); i++)
        if (strcmp(row->name, name) == 0)
            break;
    return row;
}

static hd_status read_setting(hd_job *job, const xmlNode *element, hd_recipe *recipe)
{
    hd_status status = hd_element_check(job, element, (hd_element_rule){"name value", "", ""});
    if (status != HD_OK)
        return status;
    const char *name = hd_element_attribute(element, "name");
    const hd_setting *row = find_row(name);
    if (strcmp(name, "recipe") == 0)
        return hd_element_fail(job, element,
                               "a recipe cannot name another; 'hilldale recipe write' derives one");
    if (row && !(row->flags & HD_SETTING_REPEATS) && hd_settings_has(recipe->settings, name))
        return hd_element_fail(job, element, "%s is set twice", name);
    hd_text value = {0};
    if (row)
        hd_path_from_recipe(row, hd_element_attribute(element, "value"), recipe->path, &value);
    return put(job, element, name, value, recipe);
}

/* One of two attributes that exclude each other, or NULL. */
static hd_status either(hd_job *job, const xmlNode *element, const char *const names[2],
                        const char **value, bool *is_second)
{
    const char *first = hd_element_attribute(element, names[0]);
    const char *second = hd_element_attribute(element, names[1]);
    *value = first ? first : second;
    *is_second = !first;
    if (first && second)
        return hd_element_fail(job, element, "<limit> has both %s and %s", names[0], names[1]);
    if (*value && strpbrk(*value, "<>="))
        return hd_element_fail(job, element, "%s=\"%.60s\" is not a number and its unit",
                               names[*is_second], *value);
    return HD_OK;
}

const hd_limit_attributes hd_limit_attribute_names = {
    {{"min", "above"}, {"max", "below"}}, {"standard-uncertainty", "expanded-uncertainty"}};

static hd_status read_limit(hd_job *job, const xmlNode *element, hd_recipe *recipe)
{
    const hd_limit_attributes *names = &hd_limit_attribute_names;
    hd_status status = hd_element_check(
        job, element,
        (hd_element_rule){
            "parameter", "min max above below standard-uncertainty expanded-uncertainty rule", ""});
    hd_limit_words words = {.subject = hd_element_attribute(element, "parameter"),
                            .rule = hd_element_attribute(element, "rule")};
    for (int side = HD_LOWER; side <= HD_UPPER && status == HD_OK; side++)
        status =
            either(job, element, names->bounds[side], &words.bounds[side], &words.strict[side]);
    if (status == HD_OK)
        status = either(job, element, names->uncertainty, &words.uncertainty, &words.is_expanded);
    if (status != HD_OK)
        return status;
    if (!words.bounds[HD_LOWER] && !words.bounds[HD_UPPER])
        return hd_element_fail(job, element, "<limit> needs min, max or both");
    hd_text text = {0};
    hd_limit_join(&words, &text);
    return put(job, element, "limit", text, recipe);
}

static hd_status read_child(hd_job *job, const xmlNode *element, hd_recipe *recipe)
{
    const char *name = (const char *)element->name;
    if (strcmp(name, "setting") == 0)
        return read_setting(job, element, recipe);
    if (strcmp(name, "limit") == 0)
        return read_limit(job, element, recipe);
    return read_prose(job, element,
                      strcmp(name, "title") == 0 ? &recipe->title : &recipe->description);
}

hd_status hd_recipe_from_xml(hd_job *job, const unsigned char *bytes, size_t size,
                             hd_recipe *recipe)
{
    static const hd_element_rule rule = {"version", "noNamespaceSchemaLocation",
                                         "title description setting limit"};
    hd_document document;
    hd_status status = hd_document_parse(job, bytes, size, "recipe", "1", &document);
    if (status == HD_OK)
        status = hd_element_check(job, document.root, rule);
    for (const xmlNode *node = status == HD_OK ? document.root->children : NULL;
         node && status == HD_OK; node = node->next)
        if (node->type == XML_ELEMENT_NODE)
            status = read_child(job, node, recipe);
    hd_document_clear(&document);
    return status;
}

/* Settings that say what to evaluate. */
#include <string.h>

#include "base/memory.h"
#include "settings/lengths.h"
#include "settings/settings.h"
#include "texture/curves.h"
#include "texture/parameters.h"

static hd_status parse_parameters(hd_job *job, const char *value, hd_config *config)
{
    config->parameters = value;
    return hd_evaluate(job, NULL, value, NULL);
}

static hd_status parse_curve(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    int kind = hd_choice(value, hd_curve_names);
    if (kind < 0 && !hd_same_word(value, "all"))
        return HD_EINVAL;
    config->texture.curves |= kind < 0 ? (1U << HD_CURVE_KINDS) - 1 : 1U << kind;
    return HD_OK;
}

static hd_status parse_line(hd_job *job, const char *value, hd_section *line)
{
    double ends[4] = {0};
    hd_status status = hd_parse_lengths(job, value, 4, ends);
    memcpy(line->from, ends, sizeof line->from);
    memcpy(line->to, ends + 2, sizeof line->to);
    return status;
}

/* "across", "rows" or "columns", with or without ":N". */
static bool parse_parallel(const char *value, hd_section *section)
{
    size_t length = strcspn(value, ":");
    hd_short_text word;
    hd_format(word.text, sizeof word.text, "%.*s", (int)length, value);
    int choice = hd_choice(word.text, (const char *const[]){"rows", "columns", "across", NULL});
    size_t count = HD_USUAL_PROFILES;
    if (choice < 0 ||
        (value[length] && !hd_parse_count(value + length + 1, 1, HD_MAX_PROFILES, &count)))
        return false;
    *section = (hd_section){.kind = HD_SECTION_ROWS + choice, .count = count};
    return true;
}

static hd_status parse_section(hd_job *job, const char *value, hd_config *config)
{
    hd_section *section = &config->texture.section;
    *section = (hd_section){0};
    if (parse_parallel(value, section))
        return HD_OK;
    section->kind = hd_same_word(value, "none")         ? HD_NO_SECTION
                    : strncmp(value, "row:", 4) == 0    ? HD_SECTION_ROW
                    : strncmp(value, "column:", 7) == 0 ? HD_SECTION_COLUMN
                                                        : HD_SECTION_LINE;
    if (section->kind == HD_SECTION_LINE)
        return parse_line(job, value, section);
    bool valid = section->kind == HD_NO_SECTION ||
                 hd_parse_count(value + strcspn(value, ":") + 1, 0, HD_MAX_POINTS, &section->index);
    return valid ? HD_OK : HD_EINVAL;
}

static hd_status parse_standard(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    config->texture.standard = hd_standard_called(value);
    return config->texture.standard < HD_STANDARDS ? HD_OK : HD_EINVAL;
}

static hd_status parse_setting_class(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    config->texture.setting_class =
        hd_choice(value, (const char *const[]){"none", "Sc1", "Sc2", "Sc3", "Sc4", "Sc5", NULL});
    return config->texture.setting_class < 0 ? HD_EINVAL : HD_OK;
}

static hd_status parse_sections(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    config->texture.sections = 0;
    return hd_same_word(value, "auto") ||
                   hd_parse_count(value, 1, 100000, &config->texture.sections)
               ? HD_OK
               : HD_EINVAL;
}

static hd_status parse_element_rule(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    hd_discrimination *rule = &config->texture.element_rule;
    rule->is_set = !hd_same_word(value, "auto");
    if (!rule->is_set)
        return HD_OK;
    const char *rest;
    if (!hd_parse_number(value, &rule->height, &rest) || strncmp(rest, "%,", 2) != 0)
        return HD_EINVAL;
    rest += 2 + strspn(rest + 2, " ");
    if (!hd_parse_number(rest, &rule->width, &rest) || strcmp(rest, "%") != 0)
        return HD_EINVAL;
    return rule->height >= 0 && rule->height < 100 && rule->width >= 0 && rule->width < 100
               ? HD_OK
               : HD_EINVAL;
}

static const hd_setting rows[] = {
    {"parameters", "default, all, or a list such as Sq,Spd,Sdc(10%,90%)", "default",
     "the parameters to compute", .parse = parse_parameters},
    {"curve", "material-ratio, autocorrelation, power-spectrum, angular-spectrum, or all", NULL,
     "a curve to add to the result", .parse = parse_curve, .flags = HD_SETTING_REPEATS},
    {"section",
     "none, across, rows, columns, one of those three with :N for 1 to 1000 profiles, row:N, "
     "column:N, or the ends X0,Y0,X1,Y1 such as 0,50um,1mm,50um",
     "none",
     "analyse profiles of a map: 12 parallel ones, across the lay or along rows or columns, or a "
     "single one; rows count from 0 at the top, and columns from 0 at the left",
     .parse = parse_section},
    {"standard", "iso21920, iso4287, asme or jis", "iso21920",
     "the definitions and rules for profiles", .parse = parse_standard},
    {"setting-class", "none, Sc1, Sc2, Sc3, Sc4 or Sc5", "none",
     "a profile's filters and evaluation length by ISO 21920-3", .parse = parse_setting_class,
     .replaces = {"s-filter", "l-filter"}},
    {"sections", "auto, or a number", "auto",
     "the sections or sampling lengths of a profile; auto is one per cut-off, or five with a "
     "setting "
     "class or without a cut-off",
     .parse = parse_sections},
    {"element-rule", "auto, or a height and a width such as 10%,1%", "auto",
     "the least hill or dale of a profile element, for Rsm; auto is the standard's rule",
     .parse = parse_element_rule},
};

const hd_setting_group hd_parameter_settings = {"parameters", rows, HD_COUNT(rows), true};

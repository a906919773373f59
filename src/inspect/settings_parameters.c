/* Settings that say what to evaluate. */
#include <string.h>

#include "base/memory.h"
#include "inspect/settings.h"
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

static bool parse_line(const char *value, hd_section *line)
{
    double *lengths[] = {&line->from[0], &line->from[1], &line->to[0], &line->to[1]};
    for (size_t k = 0; k < HD_COUNT(lengths); k++) {
        value += strspn(value, " ");
        size_t size = strcspn(value, ",");
        char word[64];
        if (size >= sizeof word || (value[size] == ',') != (k + 1 < HD_COUNT(lengths)))
            return false;
        hd_format(word, sizeof word, "%.*s", (int)size, value);
        if (!hd_parse_length(strcmp(word, "0") == 0 ? "0m" : word, lengths[k]))
            return false;
        value += size + 1;
    }
    return true;
}

static hd_status parse_section(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    hd_section *section = &config->texture.section;
    section->kind = hd_same_word(value, "none")         ? HD_NO_SECTION
                    : strncmp(value, "row:", 4) == 0    ? HD_SECTION_ROW
                    : strncmp(value, "column:", 7) == 0 ? HD_SECTION_COLUMN
                                                        : HD_SECTION_LINE;
    bool valid =
        section->kind == HD_NO_SECTION ||
        (section->kind == HD_SECTION_LINE
             ? parse_line(value, section)
             : hd_parse_count(value + strcspn(value, ":") + 1, 0, HD_MAX_POINTS, &section->index));
    return valid ? HD_OK : HD_EINVAL;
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

static const hd_setting rows[] = {
    {"parameters", "default, all, or a list such as Sq,Spd,Sdc(10%,90%)", "default",
     "the parameters to compute", parse_parameters, 0},
    {"curve", "material-ratio, autocorrelation, power-spectrum, angular-spectrum, or all", NULL,
     "a curve to add to the result", parse_curve, HD_SETTING_REPEATS},
    {"section", "none, row:N, column:N, or the ends X0,Y0,X1,Y1 such as 0,50um,1mm,50um", "none",
     "analyse this profile through the map; rows count from 0 at the top", parse_section, 0},
    {"setting-class", "none, or Sc1 to Sc5", "none",
     "a profile's filters and evaluation length by ISO 21920-3", parse_setting_class, 0},
    {"sections", "auto, or a number", "auto",
     "the sections of a profile, for Rz; auto is five, or one per cut-off if only an L-filter is "
     "set",
     parse_sections, 0},
};

const hd_setting_group hd_parameter_settings = {"parameters", rows, HD_COUNT(rows), true};

/* Settings for reading files. */
#include <string.h>

#include "base/memory.h"
#include "base/units.h"
#include "settings/lengths.h"
#include "settings/settings.h"

static hd_status parse_spacing(hd_job *job, const char *value, hd_config *config)
{
    double spacing[2] = {0, 0};
    hd_status status = hd_same_word(value, "file") ? HD_OK : hd_parse_sizes(job, value, spacing);
    config->input.dx = spacing[0];
    config->input.dy = spacing[1];
    return status;
}

static hd_status parse_unit(const char *value, double *unit)
{
    *unit = hd_length_unit(value);
    return *unit > 0 || hd_same_word(value, "file") || (hd_parse_length(value, unit) && *unit > 0)
               ? HD_OK
               : HD_EINVAL;
}

static hd_status parse_xy_unit(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return parse_unit(value, &config->input.xy_unit);
}

static hd_status parse_z_unit(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return parse_unit(value, &config->input.z_unit);
}

static hd_status parse_grid(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    hd_read_options *input = &config->input;
    input->grid = 0;
    input->resample = !hd_same_word(value, "none");
    if (!input->resample || hd_same_word(value, "auto"))
        return HD_OK;
    return hd_parse_length(value, &input->grid) && hd_is_spacing(input->grid) ? HD_OK : HD_EINVAL;
}

static hd_status parse_channel(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    if (!*value || strlen(value) >= sizeof config->input.channel)
        return HD_EINVAL;
    if (!hd_same_word(value, "auto"))
        hd_format(config->input.channel, sizeof config->input.channel, "%s", value);
    return HD_OK;
}

static hd_status parse_reader(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    int choice = hd_choice(value, (const char *const[]){"native", "gwyddion", NULL});
    config->input.gwyddion = choice == 1;
    return choice < 0 ? HD_EINVAL : HD_OK;
}

static hd_status parse_missing_value(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    hd_missing_value *missing = &config->input.missing;
    *missing = (hd_missing_value){.is_given = !hd_same_word(value, "none")};
    if (!missing->is_given || hd_parse_length(value, &missing->number))
        return HD_OK;
    bool is_number = hd_parse_number(value, &missing->number, NULL);
    missing->in_file_unit = missing->number != 0;
    return is_number ? HD_OK : HD_EINVAL;
}

static const hd_setting rows[] = {
    {"spacing", "file, a length such as 1um, or two such as 1um,2um", "file",
     "distance between points in x and y; overriding that of a file gives a warning",
     .parse = parse_spacing},
    {"xy-unit", "file, a unit such as mm, or the length of one count such as 0.1um", "file",
     "unit of the stored coordinates and steps; overriding that of a file gives a warning",
     .parse = parse_xy_unit},
    {"z-unit", "file, a unit such as um, or the height of one count such as 0.5nm", "file",
     "unit of the stored heights; overriding that of a file gives a warning",
     .parse = parse_z_unit},
    {"missing-value", "none, a number in the file's unit such as 0 or -9999, or a length", "none",
     "points of exactly this height were not measured", .parse = parse_missing_value},
    {"grid", "none, auto, or a length such as 0.5um", "none",
     "resamples an unevenly spaced profile at this spacing; auto is its usual one",
     .parse = parse_grid},
    {"channel", "auto, a name, or a number from 1", "auto",
     "which of a file's channels to read; auto is the first with heights", .parse = parse_channel},
    {"reader", "native or gwyddion", "native",
     "what reads the file; the program Gwyddion, if installed, opens many more formats",
     .parse = parse_reader},
};

const hd_setting_group hd_input_settings = {"input", rows, HD_COUNT(rows), true};

/* Settings for form removal and filters. */
#include <string.h>

#include "base/memory.h"
#include "filter/form.h"
#include "inspect/settings.h"

static hd_status parse_form(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    int named = hd_choice(value, (const char *const[]){"none", "plane", NULL});
    size_t degree = (size_t)named;
    if (named < 0 &&
        !(strncmp(value, "poly:", 5) == 0 && hd_parse_count(value + 5, 0, HD_MAX_DEGREE, &degree)))
        return HD_EINVAL;
    config->operators.form_degree = (int)degree;
    return HD_OK;
}

static hd_status parse_s_filter(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    config->operators.s_filter = HD_AUTO_INDEX;
    return hd_same_word(value, "auto")
               ? HD_OK
               : hd_parse_length_or_none(value, &config->operators.s_filter);
}

static hd_status parse_l_filter(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return hd_parse_length_or_none(value, &config->operators.l_filter);
}

static const hd_setting rows[] = {
    {"form", "plane, none, or poly:N with N up to 12", "plane",
     "form to remove by least squares; none removes the mean only", parse_form, 0},
    {"s-filter", "auto, none, or a length such as 2.5um", "auto",
     "removes shorter wavelengths; auto is the least standard index that spans three spacings",
     parse_s_filter, 0},
    {"l-filter", "none, or a length such as 0.8mm", "none", "removes longer wavelengths",
     parse_l_filter, 0},
};

const hd_setting_group hd_operator_settings = {"operators", rows, HD_COUNT(rows), true};

/* Settings that say what to evaluate. */
#include "base/memory.h"
#include "inspect/settings.h"
#include "texture/parameters.h"

static hd_status parse_parameters(hd_job *job, const char *value, hd_config *config)
{
    config->parameters = value;
    return hd_evaluate(job, NULL, value, NULL);
}

static const hd_setting rows[] = {
    {"parameters", "default, all, or a list such as Sq,Spd", "default", "the parameters to compute",
     parse_parameters, 0},
};

const hd_setting_group hd_parameter_settings = {"parameters", rows, HD_COUNT(rows), true};

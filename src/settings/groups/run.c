/* Settings that never change a value. */
#include "base/memory.h"
#include "settings/settings.h"

static hd_status parse_threads(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    size_t threads = 0;
    if (!hd_same_word(value, "all") && !hd_parse_count(value, 1, 1024, &threads))
        return HD_EINVAL;
    config->threads = (int)threads;
    return HD_OK;
}

static hd_status parse_timings(hd_job *job, const char *value, hd_config *config)
{
    (void)job;
    return hd_parse_switch(value, &config->timings);
}

/* The writers of tables read it from the settings. */
static hd_status parse_csv_style(hd_job *job, const char *value, hd_config *config)
{
    (void)job, (void)config;
    return hd_same_word(value, "comma") || hd_same_word(value, "semicolon") ? HD_OK : HD_EINVAL;
}

static const hd_setting rows[] = {
    {"threads", "all, or a number up to 1024", "all", "cores to use; never changes a result",
     .parse = parse_threads, .flags = HD_SETTING_UNRECORDED},
    {"timings", "yes or no", "no", "adds the seconds of each stage to the result",
     .parse = parse_timings, .flags = HD_SETTING_SWITCH},
    {"csv-style", "comma or semicolon", "comma",
     "of results in CSV; semicolon suits spreadsheets that write decimal commas",
     .parse = parse_csv_style, .flags = HD_SETTING_UNRECORDED},
};

const hd_setting_group hd_run_settings = {"run", rows, HD_COUNT(rows), false};

/* How reports look. The report library reads these as text, and opens the files. */
#include "base/memory.h"
#include "settings/display.h"

static hd_status parse_name(hd_job *job, const char *value, hd_config *config)
{
    (void)job, (void)config;
    return *value ? HD_OK : HD_EINVAL;
}

static hd_status parse_units(hd_job *job, const char *value, hd_config *config)
{
    (void)job, (void)config;
    return hd_parse_units(value, &(hd_units){0}) ? HD_OK : HD_EINVAL;
}

static hd_status parse_language(hd_job *job, const char *value, hd_config *config)
{
    (void)job, (void)config;
    return hd_choice(value, (const char *const[]){"en", "de", NULL}) < 0 ? HD_EINVAL : HD_OK;
}

static const char *without_report(const hd_usage *usage)
{
    return usage->omits_report ? "without --pdf" : NULL;
}

static const hd_setting rows[] = {
    {"layout", "full, everything, summary, lot, or the path of a layout", "full",
     "the blocks, paper, logo and labels of reports", .parse = parse_name,
     .flags = HD_SETTING_PATH | HD_SETTING_REPORT_CHECKS, .why_idle = without_report},
    {"logo", "auto, none, or the path of a PNG file", "auto",
     "heads a report; auto is the layout's logo", .parse = parse_name, .flags = HD_SETTING_PATH,
     .why_idle = without_report},
    {"units", "auto, um, nm or uin", "um",
     "of heights in text, reports and figures; JSON, CSV and Q-DAS keep theirs",
     .parse = parse_units},
    {"language", "en or de", "en", "of reports and figures; the German is model-made",
     .parse = parse_language, .why_idle = without_report},
};

const hd_setting_group hd_report_settings = {"report", rows, HD_COUNT(rows), false};

#include "texture/feature/threshold.h"

hd_fc_pruning hd_fc_pruning_of(const hd_fc *fc, hd_pruning setting, double height, double extent)
{
    if (fc->threshold.kind == HD_FC_ABSENT)
        return (hd_fc_pruning){fc->criterion, hd_threshold_of(setting, height)};
    double size = fc->threshold.value;
    if (fc->threshold.kind == HD_FC_PERCENT)
        size = size / 100 * (fc->criterion == HD_FC_LOCAL_HEIGHT ? height : extent);
    return (hd_fc_pruning){fc->criterion, {size, HD_ANY_COUNT}};
}

void hd_fc_record(hd_job *job, hd_fc_pruning pruning, hd_fc_domain domain, const char *format, ...)
{
    static const char *const sizes[] = {[HD_FC_LOCAL_HEIGHT] = "a Wolf height",
                                        [HD_FC_AREA] = "an area",
                                        [HD_FC_VOLUME] = "a volume",
                                        [HD_FC_CIRCUMFERENCE] = "a circumference",
                                        [HD_FC_LENGTH] = "a developed length",
                                        [HD_FC_WIDTH] = "a width"};
    char outcome[160];
    va_list arguments;
    va_start(arguments, format);
    hd_vformat(outcome, sizeof outcome, format, arguments);
    va_end(arguments);
    hd_unit unit = hd_fc_unit_of(pruning.criterion, domain);
    if (pruning.threshold.count != HD_ANY_COUNT)
        hd_record(job, "Features: pruning to a count of %zu leaves %s", pruning.threshold.count,
                  outcome);
    else
        hd_record(job, "Features: pruning at %s of %s %s leaves %s", sizes[pruning.criterion],
                  hd_shown(pruning.threshold.height, unit).text, hd_unit_of(unit)->shown, outcome);
}

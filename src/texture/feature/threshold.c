#include "texture/feature/threshold.h"

#include <math.h>

hd_fc_pruning hd_fc_pruning_of(const hd_fc *fc, const hd_network_options *options, double height,
                               double extent)
{
    hd_threshold set = hd_threshold_of(options->prune, height);
    if (fc->threshold.kind == HD_FC_ABSENT)
        return (hd_fc_pruning){fc->criterion, set, true};
    double size = fc->threshold.value;
    if (fc->threshold.kind == HD_FC_PERCENT)
        size = size / 100 * (fc->criterion == HD_FC_LOCAL_HEIGHT ? height : extent);
    bool as_set = fc->criterion == HD_FC_LOCAL_HEIGHT && set.count == HD_ANY_COUNT &&
                  set.height == size && options->importance == HD_LEAST_WEIGHT &&
                  options->removal_count == 0;
    return (hd_fc_pruning){fc->criterion, {size, HD_ANY_COUNT}, as_set};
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
        hd_record_method(job, "Features: pruning to a count of %zu leaves %s",
                         pruning.threshold.count, outcome);
    else
        hd_record_method(job, "Features: pruning at %s of %s %s leaves %s",
                         sizes[pruning.criterion],
                         hd_shown(fmax(pruning.threshold.height, 0), unit).text,
                         hd_unit_of(unit)->shown, outcome);
}

#include "base/memory.h"
#include "hilldale-report.h"
#include "report/blocks.h"

static void compose(hd_flow *flow, const void *result)
{
    static hd_block *const blocks[] = {hd_title_block,   hd_measurement_block, hd_warnings_block,
                                       hd_heights_block, hd_processing_block,  hd_parameters_block,
                                       hd_motifs_block,  hd_record_block};
    for (size_t i = 0; i < HD_COUNT(blocks); i++)
        blocks[i](flow, result);
}

hd_status hd_report_write(const hd_result *result, const hd_settings *settings, const char *path,
                          hd_error *error)
{
    double start = hd_seconds();
    hd_job job;
    hd_config config;
    hd_status status = hd_settings_start(settings, error, &job, &config);
    if (status != HD_OK)
        return hd_job_end(&job, status);
    if (!result || !path)
        return hd_job_end(&job, hd_fail(&job, HD_EINVAL, "a report needs a result and a path"));
    hd_document document = {HD_A4, hd_part_name(result), compose, result};
    status = hd_document_write(&job, &document, path);
    if (status == HD_OK)
        atomic_store(&((hd_result *)result)->timings.report, hd_seconds() - start);
    return hd_job_end(&job, status);
}

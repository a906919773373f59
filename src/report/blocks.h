/* The blocks that a part's report is made of. Each adds one section to the flow. */
#ifndef HD_REPORT_BLOCKS_H
#define HD_REPORT_BLOCKS_H

#include "report/flow.h"

typedef void hd_block(hd_flow *flow, const hd_result *result);

hd_block hd_title_block, hd_measurement_block, hd_warnings_block, hd_heights_block,
    hd_processing_block, hd_parameters_block, hd_motifs_block, hd_record_block;

/* The name of the measured file without its folders, or words that stand in for it. */
const char *hd_part_name(const hd_result *result);

#endif

/* Networks and pruning curves as files. */
#ifndef HD_EXPORT_NETWORK_NETWORK_H
#define HD_EXPORT_NETWORK_NETWORK_H

#include "pipeline/network.h"

/* The work of hd_pruning_curve_write(). */
hd_status hd_export_pruning_curve(hd_job *job, const hd_result *result, const char *format,
                                  const char *path);

/* The work of hd_network_write(). */
hd_status hd_export_network(hd_job *job, const hd_network *network, const char *format,
                            const char *path);

#endif

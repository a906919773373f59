/* A CSV row for each hill, dale and imperfection that counts. */
#ifndef HD_EXPORT_FEATURES_H
#define HD_EXPORT_FEATURES_H

#include "pipeline/result.h"

hd_status hd_features_write(hd_job *job, const hd_result *result, const char *path);

#endif

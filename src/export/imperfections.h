/* A result's imperfections, as JSON and as a short table for people. Each adds nothing if none was
   sought. */
#ifndef HD_EXPORT_IMPERFECTIONS_H
#define HD_EXPORT_IMPERFECTIONS_H

#include "export/json.h"
#include "pipeline/result.h"

/* Adds to a document, as hd_json_with() does. */
json_t *hd_with_imperfections(json_t *document, const hd_result *result);
void hd_imperfections_text(hd_output *out, const hd_result *result);

#endif

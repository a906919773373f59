/* A result's verdict, limits and meta data, as JSON and for people. */
#ifndef HD_EXPORT_VERDICT_H
#define HD_EXPORT_VERDICT_H

#include "export/json.h"
#include "pipeline/result.h"
#include "settings/display.h"

/* Adds "meta" and "limits" if there are any, and "verdict". */
json_t *hd_verdict_json(json_t *document, const hd_result *result);

/* A limit's text, parameter, unit and bounds. */
json_t *hd_limit_json(const char *text, const hd_limit *limit);

/* Each writes nothing if the result has nothing of the kind. */
void hd_callouts_text(hd_output *out, const hd_callout_readings *callouts);
void hd_meta_text(hd_output *out, const hd_meta *meta);
void hd_verdict_text(hd_output *out, const hd_judgements *judgements, hd_units units);

/* The start of a limit's line, up to the limit itself. `value` may be NULL. */
void hd_limit_text(hd_output *out, hd_verdict verdict, const hd_limit *limit, const char *value);

/* Ends that line, and writes any reason below it. */
void hd_limit_reason_text(hd_output *out, const char *reason);

#endif

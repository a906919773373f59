/* A result as JSON, and as a table for people. */
#ifndef HD_EXPORT_RESULT_H
#define HD_EXPORT_RESULT_H

#include "export/doubts.h"
#include "export/json.h"
#include "pipeline/result.h"
#include "settings/display.h"

json_t *hd_result_json(const hd_result *result);
void hd_result_text(hd_output *out, const hd_result *result);
void hd_timings_text(hd_output *out, const hd_result *result);

/* The setting "units", settled for this result. */
hd_units hd_result_units(const hd_result *result);

/* The value of a setting, or the array of them if it repeats. */
json_t *hd_setting_json(const hd_settings *settings, const hd_setting *row);

/* What every document made from a map opens with: schema, software, input, settings, which of
   them were chosen, and processing. */
json_t *hd_record_json(const hd_result *result, const char *schema);

/* Adds what it closes with: warnings, doubts, and timings if they were asked for. */
json_t *hd_closing_json(json_t *document, const hd_result *result);

/* A heading and its sentences, wrapped; nothing if there is none. */
void hd_notes_text(hd_output *out, const char *heading, const hd_notes *notes);

/* The work of hd_result_write(). */
hd_status hd_export_result(hd_job *job, const hd_result *result, const char *format,
                           const char *path);

#endif

/* The description of a measured map that opens every result. */
#ifndef HD_EXPORT_INPUT_H
#define HD_EXPORT_INPUT_H

#include "export/json.h"
#include "map/map.h"
#include "settings/display.h"

json_t *hd_input_json(const hd_map *map, hd_range range);
void hd_input_text(hd_output *out, const hd_map *map, hd_range range, hd_units units);

/* The work of hd_map_describe(). */
hd_status hd_export_input(hd_job *job, const hd_map *map, const char *format, const char *path);

#endif

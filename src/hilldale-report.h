/* Hilldale's reports. SPDX-License-Identifier: GPL-3.0-or-later
 *
 * A library of its own, so that a program without reports needs neither Cairo nor Pango.
 * The conventions are those of hilldale.h. Use both libraries in the same version.
 */
#ifndef HILLDALE_REPORT_H
#define HILLDALE_REPORT_H

#include "hilldale.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Writes the report of `result` as PDF. `settings` govern the drawing only: the report records
   those of the analysis. It is dated now, or by the environment's SOURCE_DATE_EPOCH. */
HD_API hd_status hd_report_write(const hd_result *result, const hd_settings *settings,
                                 const char *path, hd_error *error);

/* Each writes one figure as PNG, SVG or PDF, by the path's extension. A result has the figure
   "pruning"; a network has "network" and "change-tree". */
HD_API hd_status hd_result_draw(const hd_result *result, const char *figure, const char *path,
                                hd_error *error);
HD_API hd_status hd_network_draw(const hd_network *network, const char *figure, const char *path,
                                 hd_error *error);

#ifdef __cplusplus
}
#endif
#endif

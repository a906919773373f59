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

/* Each writes a PDF, dated now or by the environment's SOURCE_DATE_EPOCH. Of `settings`, "layout",
   "logo", "threads" and the progress callback count; with NULL, a result's report takes those of
   its analysis. The other three print "meta" too. */
HD_API hd_status hd_report_write(const hd_result *result, const hd_settings *settings,
                                 const char *path, hd_error *error);
HD_API hd_status hd_report_write_lot(const hd_lot *lot, const hd_settings *settings,
                                     const char *path, hd_error *error);
HD_API hd_status hd_report_write_validation(const hd_verification *verification,
                                            const hd_settings *settings, const char *path,
                                            hd_error *error);
HD_API hd_status hd_report_write_calibration(const hd_instrument *instrument,
                                             const hd_settings *settings, const char *path,
                                             hd_error *error);

/* The same for several measurements of one part: each value, their mean and spread, the verdict,
   and a picture of each of the first 100. It prints "meta" too. Since 1.1. */
HD_API hd_status hd_report_write_workpiece(const hd_workpiece *part, const hd_settings *settings,
                                           const char *path, hd_error *error);

/* Reads the layout and the logo, so that a fault in them shows before a long run. */
HD_API hd_status hd_report_check(const hd_settings *settings, hd_error *error);

/* The figures that a result has, such as "surface"; NULL after the last. */
HD_API const char *hd_figure_name(size_t index);

/* Each writes one figure as PNG, SVG or PDF, by the path's extension, with the labels of the layout
   that it was analysed with. A network has the figures "network" and "change-tree". */
HD_API hd_status hd_result_draw(const hd_result *result, const char *figure, const char *path,
                                hd_error *error);
HD_API hd_status hd_network_draw(const hd_network *network, const char *figure, const char *path,
                                 hd_error *error);

#ifdef __cplusplus
}
#endif
#endif

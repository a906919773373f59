/* The construction of ISO 13565-2 on the material ratio curve, which is an hd_curve. */
#ifndef HD_FIGURES_MATERIAL_H
#define HD_FIGURES_MATERIAL_H

#include "figures/axis.h"
#include "figures/data.h"

/* The equivalent line runs from (0 %, upper) to (100 %, lower). The triangle of the peaks has its
   corners at (0 %, top), (0 %, upper) and (first_ratio, upper); that of the dales lies opposite. */
typedef struct {
    double top, upper, lower, bottom; /* metres: Spk, Sk and Svk lie between them */
    double first_ratio, second_ratio; /* percent: Smrk1 and Smrk2 */
    hd_axis z; /* ends a little beyond all that, so that a spike cannot flatten the curve */
} hd_core_construction;

HD_SHARED hd_core_construction hd_core_construction_of(const hd_figure_data *data);

#endif

/* The formats of a lot that have a file of their own. */
#ifndef HD_EXPORT_LOT_H
#define HD_EXPORT_LOT_H

#include "base/file.h"
#include "quality/lot/lot.h"

hd_status hd_lot_csv(hd_job *job, hd_output *out, const hd_lot *lot);
hd_status hd_lot_qdas(hd_job *job, hd_output *out, const hd_lot *lot);

#endif

/* A lot as CSV, Q-DAS, JSON and text. */
#ifndef HD_EXPORT_LOT_H
#define HD_EXPORT_LOT_H

#include "base/file.h"
#include "quality/lot/lot.h"

hd_status hd_lot_csv(hd_job *job, hd_output *out, const hd_lot *lot);
hd_status hd_lot_csv_semicolon(hd_job *job, hd_output *out, const hd_lot *lot);
hd_status hd_lot_qdas(hd_job *job, hd_output *out, const hd_lot *lot);

/* The work of hd_lot_write(). */
hd_status hd_export_lot(hd_job *job, const hd_lot *lot, const char *format, const char *path);

#endif

/* Making, checking, reading and saving the records of an instrument file. */
#ifndef HD_CALIBRATION_RECORD_H
#define HD_CALIBRATION_RECORD_H

#include "calibration/instrument.h"
#include "io/containers/document.h"

#define HD_INSTRUMENT_VERSION "1"

/* A calibration with its names, and without values. */
hd_calibration hd_calibration_start(hd_calibration_kind kind);
void hd_calibration_clear(hd_calibration *calibration);
hd_status hd_calibration_add_input(hd_job *job, hd_calibration *calibration, const char *file,
                                   const char *sha256);

/* Refuses a finding that is absent though it is needed, or that no instrument can have. */
hd_status hd_finding_check(hd_job *job, const hd_calibration *calibration, size_t place);

/* Takes over what `calibration` holds, also after a failure, and supersedes what it replaces. */
hd_status hd_instrument_add(hd_job *job, hd_instrument *instrument, hd_calibration *calibration);

/* The day in UTC that is `later` days from now, or from SOURCE_DATE_EPOCH. */
hd_status hd_day(hd_job *job, size_t later, char day[11]);

/* Whether `text` is a day of the calendar, as YYYY-MM-DD. */
bool hd_is_day(const char *text);

/* Messages name the file. `document` may be NULL; if not, clear it after a failure too. */
hd_status hd_instrument_load(hd_job *job, const char *path, hd_document *document,
                             hd_instrument **out);

/* Writes `document` with the calibrations from `first` on added, so that all it holds is kept,
   comments too. An empty document becomes a new file. */
hd_status hd_instrument_save(hd_job *job, const hd_instrument *instrument, size_t first,
                             hd_document *document, const char *path);

#endif

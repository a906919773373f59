/* How each callout of a result was read. */
#ifndef HD_PIPELINE_CALLOUT_READING_H
#define HD_PIPELINE_CALLOUT_READING_H

#include "filter/low_pass.h"
#include "settings/callout.h"
#include "texture/standard.h"

typedef enum {
    HD_BAND_STATED,
    HD_BAND_BY_LIMIT,   /* from the standard's table, for the callout's value */
    HD_BAND_BY_PROFILE, /* from that table for the measured profile, or as the instrument was set */
    HD_BAND_BY_SETTINGS
} hd_band_origin;

typedef struct {
    hd_callout callout;
    const char *standard;             /* its title */
    double short_cutoff, long_cutoff; /* as they were applied, in metres; 0 for none */
    hd_band_origin band_origin;
    char filter_type[24];    /* as --l-filter-type takes it */
    size_t sampling_lengths; /* that were evaluated; 0 on a map, and without a cut-off */
    size_t lengths_asked;    /* more than that if the profile was too short */
    hd_acceptance_rule rule;
} hd_callout_reading;

typedef struct {
    hd_callout_reading *items;
    size_t count;
} hd_callout_readings;

typedef struct {
    char text[400];
} hd_callout_sentence;

/* Completes `reading`, which has its callout, from the analysis that was made for it. */
void hd_read_back_callout(const hd_result *part, hd_callout_reading *reading);

/* "Ra ≤ 0.8 µm by ISO 4287; …" */
hd_callout_sentence hd_callout_spelt_out(const hd_callout_reading *reading);

#endif

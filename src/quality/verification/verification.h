/* Softgauges and the outcome of running them, as the exports and the report read it. */
#ifndef HD_QUALITY_VERIFICATION_VERIFICATION_H
#define HD_QUALITY_VERIFICATION_VERIFICATION_H

#include "base/units.h"
#include "settings/settings.h"

/* Numbers are in SI units. All text is clean, and belongs to the verification. */
typedef struct {
    const char *parameter; /* its key in a result */
    bool is_feature_string;
    const char *formula; /* of the true value */
    double expected, tolerance;
    size_t reason; /* of the tolerance: an index into the verification's reasons */

    hd_unit unit;
    double got;          /* NaN without a value */
    const char *problem; /* why there is none; otherwise NULL */
    bool passed;
} hd_check;

/* One analysis of a softgauge. */
typedef struct {
    hd_settings *settings; /* those that the file gives */
    hd_check *checks;
    size_t count, capacity;
} hd_trial;

typedef struct {
    const char *name, *description;
    const char *file, *sha256;
    hd_notes surfaces; /* the arguments of `hilldale synth` for each; their sum is the map */
    hd_notes symbols;  /* "A = 1e-6": what the formulas use */
    hd_map *map;
    hd_trial *trials;
    size_t count, capacity;
} hd_softgauge;

struct hd_verification {
    hd_softgauge *gauges;
    size_t count, capacity;
    hd_notes reasons;
    size_t checks, failures;
    char date[24]; /* ISO 8601, UTC */
    hd_isa isa;
    char **texts; /* the owner of the const texts above */
    size_t text_count, text_capacity;
};

/* Takes over `text` and returns it. NULL stands for lack of memory, in both. */
const char *hd_verification_keep(hd_verification *verification, char *text);

/* Appends the softgauges of one file, with their maps. Their checks are not run yet. */
hd_status hd_softgauges_read(hd_job *job, const char *path, hd_verification *verification);

/* Runs the softgauges of `path`, or the supplied ones, into a verification that starts as {0}. */
hd_status hd_verification_run(hd_job *job, const char *path, hd_verification *v);

/* Appends "--name value" for each setting that was given. */
void hd_settings_as_options(const hd_settings *settings, hd_text *text);

#endif

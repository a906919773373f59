/* The result of one analysis, as the exports and the report read it. */
#ifndef HD_PIPELINE_RESULT_H
#define HD_PIPELINE_RESULT_H

#include "calibration/instrument.h"
#include "pipeline/callout_reading.h"
#include "pipeline/parallel.h"
#include "settings/meta.h"
#include "settings/settings.h"
#include "texture/curves.h"
#include "texture/parameters.h"
#include "verdict/verdict.h"

typedef struct {
    double read, form, filter, segment, parameters;
    _Atomic double report; /* set by the report library; all else in a result is constant */
} hd_timings;

struct hd_result {
    hd_map *input;
    hd_range input_range;
    hd_instrument *instrument; /* NULL without an instrument file */
    hd_map *corrected;         /* the input after that file's corrections, and mended */
    hd_map *measured;          /* that, or the section through it: what the operators were given */
    hd_map *form_marks;        /* NULL, or as in hd_operators */
    hd_parallel *parallel; /* NULL, or several sections, of which `measured` is the middle one */
    hd_settings *settings; /* as resolved: no "auto" is left where the map decided */
    /* NULL, unless only callouts were asked for. `settings` are then those of the first. */
    hd_settings *asked;
    hd_callout_readings callouts;
    bool is_of_callout; /* a drawing set the band and the lengths in `settings` */
    hd_surface surface;
    hd_measurands parameters;
    hd_curve curves[HD_CURVE_KINDS]; /* those that were asked for */
    unsigned propagated; /* the sources of the parameters' uncertainties; see propagate.h */
    hd_judgements judgements;
    hd_meta meta;
    hd_notes steps;
    hd_doubts doubts;
    bool has_timings;
    hd_timings timings;
    atomic_size_t owners;
};

/* The stages up to the scale-limited surface, for every command that needs one. The result has no
   parameters and no notes yet. `earlier`, a result of the same map or NULL, may spare the work. */
hd_status hd_result_start(hd_job *job, const hd_map *map, const hd_result *earlier,
                          const hd_settings *settings, hd_config *config, hd_result **out);

/* All stages of an analysis. The result takes the job's notes. */
hd_status hd_result_make(hd_job *job, const hd_map *map, const hd_result *earlier,
                         const hd_settings *settings, hd_config *config, hd_result **out);

/* The same without the callouts, the last call of the progress callback, and the file's name in a
   message. */
hd_status hd_result_make_plain(hd_job *job, const hd_map *map, const hd_result *earlier,
                               const hd_settings *settings, hd_config *config, hd_result **out);

/* The settings that repeat the result. */
static inline const hd_settings *hd_recorded_settings(const hd_result *result)
{
    return result->asked ? result->asked : result->settings;
}

/* Adds an owner, who must free it too. */
hd_result *hd_result_share(hd_result *result);

/* Moves the job's notes into the result. */
hd_status hd_result_finish(hd_job *job, hd_result *result);

#endif

/* An instrument file: the calibrations of one instrument with one objective, oldest first.
   A later calibration supersedes an earlier one of its kind, which stays on record. */
#ifndef HD_CALIBRATION_INSTRUMENT_H
#define HD_CALIBRATION_INSTRUMENT_H

#include "base/job.h"
#include "base/units.h"
#include "calibration/spectrum.h"

typedef enum {
    HD_CAL_NOISE,
    HD_CAL_FLATNESS,
    HD_CAL_STEP,         /* one material measure; steps of different heights stand side by side */
    HD_CAL_HEIGHT_SCALE, /* fitted to the steps */
    HD_CAL_LATERAL_SCALE,
    HD_CAL_KINDS
} hd_calibration_kind;

/* The places of each kind's findings. */
enum { HD_NOISE_SQ, HD_NOISE_CORRELATION_X, HD_NOISE_CORRELATION_Y };
enum { HD_FLATNESS_DEVIATION };
enum { HD_STEP_INDICATED, HD_STEP_CERTIFIED };
enum { HD_AMPLIFICATION_Z, HD_LINEARITY };
enum { HD_AMPLIFICATION_X, HD_AMPLIFICATION_Y, HD_SQUARENESS, HD_MAPPING, HD_PITCH_X, HD_PITCH_Y };
enum { HD_MAX_FINDINGS = 6 };

/* One figure of a calibration. An amplification is the indicated length over the true one. */
typedef struct {
    const char *name;  /* static, in files: "amplification-x"; NULL where the kind has no more */
    const char *title; /* static, for people */
    hd_unit unit;      /* a length, degrees or a pure number */
    double value;      /* NaN if it was not found */
    double standard;   /* its standard uncertainty */
} hd_finding;

typedef struct {
    char *file;
    char sha256[65];
} hd_calibration_input;

/* Texts are clean. */
typedef struct {
    hd_calibration_kind kind;
    const char *name, *title; /* static: "height-scale", and the same for people */
    bool in_force;
    char date[11], expires[11]; /* YYYY-MM-DD; it is valid on both days */
    char *method;
    char *artefact, *software; /* NULL if not stated */
    double dx, dy;             /* of the measurements; 0 if not stated */
    hd_finding findings[HD_MAX_FINDINGS];
    hd_noise_spectrum *spectrum; /* only of noise; NULL if not stated */
    hd_calibration_input *inputs;
    size_t input_count, input_capacity;
    hd_notes warnings;
} hd_calibration;

struct hd_instrument {
    char *file, *name; /* the name is NULL if not stated */
    char sha256[65];
    hd_calibration *calibrations;
    size_t count, capacity;
};

/* The last calibration of a kind, or NULL. `instrument` may be NULL. */
static inline const hd_calibration *hd_in_force(const hd_instrument *instrument,
                                                hd_calibration_kind kind)
{
    for (size_t i = instrument ? instrument->count : 0; i-- > 0;)
        if (instrument->calibrations[i].kind == kind)
            return &instrument->calibrations[i];
    return NULL;
}

#endif

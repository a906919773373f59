/* The table of doubts. A code is permanent once it is released; its wording is not. */
#ifndef HD_BASE_DOUBT_CODES_H
#define HD_BASE_DOUBT_CODES_H

#include <stdbool.h>
#include <stddef.h>

/* What a parameter tells of. A doubt bears on the parameters that share a topic with it. */
enum {
    HD_ON_AMPLITUDE = 1 << 0, /* heights at large: Sa, Sk, Rz */
    HD_ON_EXTREMES = 1 << 1,  /* what a few points can rule: Sz, Sku, S5p */
    HD_ON_SLOPES = 1 << 2,
    HD_ON_WAVES = 1 << 3,    /* autocorrelation and spectra */
    HD_ON_WAVINESS = 1 << 4, /* the only topic of the P and W profiles beside an R profile */
    HD_ON_HILLS = 1 << 5,    /* these three are the features of a map */
    HD_ON_DALES = 1 << 6,
    HD_ON_PASSES = 1 << 7,       /* with ridges and courses */
    HD_ON_PRUNED_HILLS = 1 << 8, /* as the setting "prune" says, and not by a string's threshold */
    HD_ON_PRUNED_DALES = 1 << 9,
    HD_ON_OUTLINES = 1 << 10, /* where one motif ends and the next begins: areas and shapes */
    HD_ON_CURVATURE = 1 << 11,
    HD_ON_PROFILE_FEATURES = 1 << 12,
    HD_ON_GEOMETRY = 1 << 13, /* shapes on the unfiltered map, such as imperfections */
    HD_ON_IMPERFECTIONS = 1 << 14,

    HD_ON_FEATURES = HD_ON_HILLS | HD_ON_DALES | HD_ON_PASSES,
    HD_ON_PRUNED = HD_ON_PRUNED_HILLS | HD_ON_PRUNED_DALES,
    HD_ON_EVERYTHING = (1 << 15) - 1,

    /* No topic: the doubt names its parameters, by default the one that is being evaluated. */
    HD_ON_SUBJECT = 1 << 15
};

typedef enum {
    /* Reading */
    HD_DOUBT_LAYOUT,
    HD_DOUBT_SCALE_ASSUMED,
    HD_DOUBT_SCALE_OVERRIDDEN,
    HD_DOUBT_IMPLAUSIBLE_HEIGHTS,
    HD_DOUBT_GAPS_ASSUMED,
    HD_DOUBT_ZEROS,
    HD_DOUBT_ODD_EDGE,
    HD_DOUBT_RESAMPLED,
    HD_DOUBT_DAMAGED_FILE,
    HD_DOUBT_ORIENTATION,
    HD_DOUBT_CHANNEL,
    HD_DOUBT_PRECISION,
    /* Operators */
    HD_DOUBT_MISSING,
    HD_DOUBT_MAX_MISSING,
    HD_DOUBT_REGION,
    HD_DOUBT_STRAY_POINTS,
    HD_DOUBT_SHIFTED_ROWS,
    HD_DOUBT_SPIKE,
    HD_DOUBT_DESPIKED,
    HD_DOUBT_FORM,
    HD_DOUBT_FORM_RADIUS,
    HD_DOUBT_FORM_UNSETTLED,
    HD_DOUBT_RASTER,
    HD_DOUBT_FINE_TEXTURE,
    HD_DOUBT_SHORT_FILTER,
    HD_DOUBT_LONG_FILTER,
    HD_DOUBT_FILTER_UNSETTLED,
    HD_DOUBT_END_EFFECTS,
    HD_DOUBT_NOISE,
    HD_DOUBT_SECTION,
    HD_DOUBT_ALONG_LAY,
    HD_DOUBT_SHORT_MAP,
    HD_DOUBT_SETTING_CLASS,
    HD_DOUBT_NO_CUTOFF,
    HD_DOUBT_CUTOFF_CHOICE,
    HD_DOUBT_SAMPLING_LENGTHS,
    HD_DOUBT_ALREADY_FILTERED,
    HD_DOUBT_OLDER_MEANING,
    /* Parameters */
    HD_DOUBT_BORDER,
    HD_DOUBT_THRESHOLD,
    HD_DOUBT_NARROW_FEATURES,
    HD_DOUBT_FEW_FEATURES,
    HD_DOUBT_PRUNE_COUNT,
    HD_DOUBT_TIES,
    HD_DOUBT_NOT_ISO,
    HD_DOUBT_ISLANDS,
    HD_DOUBT_FILLED_HOLES,
    HD_DOUBT_FILL_UNSETTLED,
    HD_DOUBT_FLAT,
    HD_DOUBT_UNEVEN_TERRACES,
    HD_DOUBT_THIRD_TERRACE,
    HD_DOUBT_STEP_TILT,
    HD_DOUBT_UNEVEN_GROOVE,
    HD_DOUBT_NARROW_GROOVE,
    HD_DOUBT_UNCLEAR_HATCH,
    HD_DOUBT_FEATURE_STRING,
    HD_DOUBT_CORRELATION_LENGTH,
    HD_DOUBT_IMPERFECTION_HEIGHT,
    HD_DOUBT_IMPERFECTION_GAPS,
    HD_DOUBT_UNMEASURED_PATCH,
    HD_DOUBT_TERRACES,
    HD_DOUBT_CROWDED,
    /* Calibration, uncertainty and limits */
    HD_DOUBT_CALIBRATION_EXPIRED,
    HD_DOUBT_CALIBRATION_MISMATCH,
    HD_DOUBT_CALIBRATION_QUALITY,
    HD_DOUBT_UNCERTAINTY_INCOMPLETE,
    HD_DOUBT_UNDEFINED_TRIALS,
    HD_DOUBT_NOISE_BIAS,
    HD_DOUBT_IMPLAUSIBLE_LIMIT,
    HD_DOUBT_ONE_SIDED_DIRECTION,
    HD_DOUBT_NO_EFFECT,
    /* Workpieces and lots */
    HD_DOUBT_UNLIKE_MEASUREMENTS,
    HD_DOUBT_REPEATED_MEASUREMENT,
    HD_DOUBT_INCOMPLETE_LOT,
    /* Stored files */
    HD_DOUBT_UNCODED,
    HD_DOUBT_CODES
} hd_doubt_code;

typedef struct {
    const char *name;
    const char *summary;
    const char *advice;        /* the remedy where no option is known to work on this map */
    const char *decided_by[2]; /* choosing one of these settings lifts its block */
    unsigned topics;   /* unless the doubt says otherwise; 0 if it is about the call alone */
    bool is_of_length; /* too little was measured, which matters only to a part near its limit */
} hd_doubt_kind;

extern const hd_doubt_kind hd_doubt_kinds[HD_DOUBT_CODES];

/* HD_DOUBT_CODES if there is none of that name. */
hd_doubt_code hd_doubt_called(const char *name);

#endif

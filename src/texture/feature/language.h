/* Feature characterization strings: FC; type; pruning; significance; attribute; statistic. */
#ifndef HD_TEXTURE_FEATURE_LANGUAGE_H
#define HD_TEXTURE_FEATURE_LANGUAGE_H

#include "base/job.h"
#include "base/units.h"

typedef enum { HD_FC_MAP, HD_FC_PROFILE } hd_fc_domain;

/* The first four are an hd_side, plus 2 for the motif's extreme point. */
typedef enum {
    HD_FC_DALE,
    HD_FC_HILL,
    HD_FC_PIT,
    HD_FC_PEAK,
    HD_FC_PASS,
    HD_FC_RIDGE,
    HD_FC_COURSE
} hd_fc_type;

typedef enum { HD_FC_ALL, HD_FC_OPEN, HD_FC_CLOSED, HD_FC_FOREMOST } hd_fc_significance;

/* Some serve as criteria for pruning too. */
typedef enum {
    HD_FC_COUNT,
    HD_FC_LOCAL_HEIGHT,
    HD_FC_HEIGHT,
    HD_FC_CURVATURE,
    HD_FC_AREA,
    HD_FC_VOLUME,
    HD_FC_EDGE_VOLUME,
    HD_FC_CIRCUMFERENCE,
    HD_FC_DIAMETER,
    HD_FC_FORM_FACTOR,
    HD_FC_ROUNDNESS,
    HD_FC_ASPECT_RATIO,
    HD_FC_LENGTH, /* of a line, or along a profile's motif */
    HD_FC_WIDTH
} hd_fc_attribute;

typedef enum {
    HD_FC_MEAN,
    HD_FC_MAX,
    HD_FC_MIN,
    HD_FC_SUM,
    HD_FC_RMS,
    HD_FC_DEVIATION,
    HD_FC_SHARE,
    HD_FC_HISTOGRAM,
    HD_FC_DENSITY
} hd_fc_statistic;

/* What follows a word. */
typedef struct {
    enum { HD_FC_ABSENT, HD_FC_PERCENT, HD_FC_ABSOLUTE } kind;
    double value; /* percent, SI units, or a count */
} hd_fc_amount;

enum { HD_FC_MOST_BINS = 32 };

typedef struct {
    hd_fc_type type;
    hd_fc_attribute criterion;
    hd_fc_amount threshold; /* absent: as the setting "prune" says */
    hd_fc_significance significance;
    hd_fc_amount level; /* of Open and Closed, or the count of Top and Bot */
    hd_fc_attribute attribute;
    hd_fc_statistic statistic;
    hd_fc_amount argument; /* of Perc and Hist */
    hd_unit unit;          /* of the result; for a histogram, of its edges */
    double scale;          /* the window of a curvature; 0 for the nearest points */
} hd_fc;

/* Warns of how it read anything doubtful. The message of a failure points at the token. */
hd_status hd_fc_parse(hd_job *job, const char *text, hd_fc_domain domain, hd_fc *fc);

/* Succeeds if the string has a meaning for maps or for profiles, and never warns. The unit can
   differ between the two, as a density's does: *fc is the reading for maps if there is one. */
hd_status hd_fc_check(hd_job *job, const char *text, hd_fc *fc);

hd_unit hd_fc_unit_of(hd_fc_attribute attribute, hd_fc_domain domain);

/* "dale", "peak", "ridge line" and so on. */
const char *hd_fc_noun(hd_fc_type type);

#endif

/* The deepest groove of a profile that is roughly level.

   A groove is a recess whose walls both rise past half its depth, with a flat land beside at least
   one of them. Its depth counts from a line through the lands, and its width is that at half the
   depth. */
#ifndef HD_GEOMETRY_STEPS_CROSS_SECTION_H
#define HD_GEOMETRY_STEPS_CROSS_SECTION_H

#include "base/job.h"

typedef struct {
    double *x, *z; /* x rises; no height is missing */
    size_t count;
} hd_cross_section;

typedef enum { HD_FLOOR_FLAT, HD_FLOOR_ROUND, HD_FLOOR_POINTED } hd_floor_shape;

typedef struct {
    double depth;    /* 0 if there is no groove */
    double walls[2]; /* where they pass half the depth */
    double bottom;   /* where the depth is taken */
    hd_floor_shape shape;
    double level, slope; /* of the lands' line: z = level + slope x */
    double lands[2][2];  /* from and to, on either side; NaN where there is none */
    double mismatch;     /* how far the two lands differ in height, if each keeps its own */
} hd_groove_section;

static inline double hd_land_at(const hd_groove_section *groove, double x)
{
    return groove->level + groove->slope * x;
}

static inline double hd_groove_width(const hd_groove_section *groove)
{
    return groove->walls[1] - groove->walls[0];
}

/* What is no deeper than `rounding` is no groove. */
hd_status hd_find_deepest_groove(hd_job *job, const hd_cross_section *section, double rounding,
                                 hd_groove_section *groove);

#endif

/* One scratch, measured on the map itself. Its section is the median of the sections along its
   course, in which the texture cancels. */
#ifndef HD_GEOMETRY_SCRATCHES_SCRATCH_H
#define HD_GEOMETRY_SCRATCHES_SCRATCH_H

#include "geometry/scratches/trace.h"

/* Lengths are in metres. Depths are positive, also for a ridge. */
typedef struct {
    double sign;      /* 1 for a channel, -1 for a ridge */
    hd_course course; /* from the map's top left point, with y downward; owned */
    double *depths;   /* by station, smoothed along the course; owned */
    double length;    /* along the course, between the places where it has half its depth */
    double angle;     /* of the line between its ends: degrees anticlockwise from x, under 180 */
    double base;      /* the depth of the texture beside it */
    double depth;     /* of its section, below the base */
    double bank;      /* the greatest height of its section above the base */
    double flank;     /* the depth beside its foot, on the deeper side */
    double greatest_depth; /* of any stretch, as far as the texture does not explain it */
    double half_width;     /* the full width of its section at half the depth */
    double width;          /* the same at the rim, where it is within σ of the base */
    double foot;           /* how far from the course the section reaches */
    bool is_flanked;       /* the map has both of those sides */
    bool touches_border;
    bool is_lay; /* it is one of many alike */
} hd_scratch;

/* Measures a course of a level. Leaves `length` 0 if the heights show no groove with two walls
   there, or one that another level suits better. The caller clears the scratch, also after a
   failure. */
hd_status hd_scratch_measure(hd_job *job, const hd_map *map, double sigma,
                             const hd_tracing *tracing, const hd_course *course,
                             hd_scratch *scratch);
void hd_scratch_clear(hd_scratch *scratch);

/* The depth of the map at a place, interpolated; NaN outside it. */
double hd_depth_at(const hd_map *map, double sign, hd_station at);

/* Calls `visit` for the points within `reach` of the course, and as far beyond its ends: for each
   at least once, and with a station that is next to it. */
typedef void hd_band_visitor(void *context, size_t point, size_t station, double ahead,
                             double aside);
void hd_visit_band(const hd_map *map, const hd_scratch *scratch, double reach,
                   hd_band_visitor *visit, void *context);

#endif

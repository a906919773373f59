/* Any of the filters, with a chosen treatment of the ends. For maps and profiles. */
#ifndef HD_FILTER_LOW_PASS_H
#define HD_FILTER_LOW_PASS_H

#include "map/map.h"

typedef enum {
    HD_FILTER_GAUSSIAN,
    HD_FILTER_ROBUST,
    HD_FILTER_SPLINE,
    HD_FILTER_DOUBLE_GAUSSIAN,
    HD_FILTER_CLOSING_BALL,
    HD_FILTER_OPENING_BALL,
    HD_FILTER_CLOSING_FLAT,
    HD_FILTER_OPENING_FLAT
} hd_filter_type;

typedef enum {
    HD_ENDS_RENORMALISE,   /* the filter uses the points that there are */
    HD_ENDS_REFLECT,       /* z(-x) = z(x) */
    HD_ENDS_POINT_REFLECT, /* z(-x) = 2 z(0) - z(x) */
    HD_ENDS_DISCARD        /* filters as RENORMALISE does; the caller cuts the margin off */
} hd_ends;

typedef struct {
    hd_filter_type type;
    double index_m; /* a cut-off wavelength, a ball's radius or a flat disc's diameter */
    hd_ends ends;
} hd_filter;

static inline bool hd_is_morphological(hd_filter_type type)
{
    return type >= HD_FILTER_CLOSING_BALL;
}

/* How far from an end a filter with this cut-off feels it. The double Gaussian filters twice. */
static inline double hd_run_in(hd_filter_type type, double cutoff)
{
    return type == HD_FILTER_DOUBLE_GAUSSIAN ? cutoff : cutoff / 2;
}

/* For the processing chain: "Gaussian". hd_filter_standard() gives "ISO 16610-21". */
const char *hd_filter_name(hd_filter_type type);
const char *hd_filter_standard(hd_filter_type type, bool profile);

/* Replaces the heights by their mean surface or envelope. Missing points stay missing. */
hd_status hd_low_pass(hd_job *job, hd_map *map, const hd_filter *filter);

/* The heights less their low-pass. */
hd_status hd_high_pass(hd_job *job, hd_map *map, const hd_filter *filter);

#endif

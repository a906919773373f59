/* Points scattered at random over a map, none close to another: the places of grains and pores. */
#ifndef HD_MAP_SYNTH_SITES_H
#define HD_MAP_SYNTH_SITES_H

#include "map/synth/kinds.h"
#include "map/synth/random.h"

typedef struct {
    double x, y;
    double clearance; /* the distance to the nearest other site, but no more than the pitch */
} hd_site;

typedef struct {
    hd_site *at; /* by rising y; the owner frees it */
    size_t count;
    double pitch; /* the side of a square with the area of one site's share */
} hd_sites;

/* Refuses a count whose sites, called `what`, the grid cannot resolve or spread out. */
hd_status hd_sites_check(const hd_synth *synth, double count, const char *what);

hd_status hd_sites_scatter(const hd_synth *synth, size_t count, hd_stream stream, hd_sites *out);

/* The two sites nearest to a point, with their squared distances. Only sites within 1.6 pitches
   are seen; where one lacks, its index is HD_NO_SITE and its distance is that reach. */
typedef struct {
    uint32_t site[2];
    double squared[2];
} hd_nearest;

#define HD_NO_SITE UINT32_MAX

/* Adds height() at each point of the map. It is called from several threads. */
void hd_sites_paint(const hd_synth *synth, const hd_sites *sites,
                    double (*height)(const void *context, const hd_nearest *nearest, double x,
                                     double y),
                    const void *context);

#endif

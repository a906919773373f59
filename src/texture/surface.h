/* A scale-limited surface under evaluation. What parameters share is computed when the first of
   them needs it, so only what is asked for costs time. */
#ifndef HD_TEXTURE_SURFACE_H
#define HD_TEXTURE_SURFACE_H

#include "filter/fill.h"
#include "texture/autocorrelation.h"
#include "texture/feature_options.h"
#include "texture/features.h"
#include "texture/spectrum.h"
#include "texture/stratified.h"

typedef struct {
    double sa, sq, ssk, sku;
} hd_moments;

typedef struct hd_surface hd_surface;
struct hd_surface {
    hd_map *map; /* its mean is zero */
    hd_range range;
    hd_network_options network;
    hd_feature_options feature_options;
    hd_feature_cache *feature_cache;
    const hd_surface *lender; /* of the same map, whose filling and segmentation may serve */

    /* A profile is the roughness profile, and owns the other two. Without an L-filter they are
       NULL. hd_surface_called() in profile.h chooses among them. */
    hd_surface *primary, *waviness;
    size_t sections; /* of equal length, for Rz and its kin */

    hd_material_curve material;         /* after hd_surface_sort() */
    hd_autocorrelation autocorrelation; /* after hd_surface_correlate() */
    hd_spectrum spectrum;               /* after hd_surface_transform() */
    hd_angular_spectrum angular;        /* after hd_surface_find_directions() */

    bool has_moments, has_core;
    hd_moments moments;
    hd_core core;

    hd_map *filled; /* after hd_surface_fill() */
    hd_fill_report holes;

    /* After hd_surface_segment(); arrays are by hd_side. */
    hd_segmentation *segmentation;
    hd_motifs motifs[2];
    hd_feature *features[2];
    double field_area;

    double fill_seconds, segment_seconds;
};

/* Shares `map`. */
void hd_surface_start(const hd_job *job, const hd_map *map, const hd_network_options *network,
                      hd_surface *surface);
void hd_surface_clear(hd_surface *surface);

/* Each does its work once, and records it in the job. */
hd_status hd_surface_fill(hd_job *job, hd_surface *surface);
hd_status hd_surface_segment(hd_job *job, hd_surface *surface);

/* Finds the material ratio curve, once. */
hd_status hd_surface_sort(hd_job *job, hd_surface *surface);

/* NULL, or the reason why the three after it must not be called. Each does its work once. */
const char *hd_surface_lacks_waves(const hd_surface *surface);
hd_status hd_surface_correlate(hd_job *job, hd_surface *surface);
hd_status hd_surface_transform(hd_job *job, hd_surface *surface);
hd_status hd_surface_find_directions(hd_job *job, hd_surface *surface);

static inline bool hd_surface_is_profile(const hd_surface *surface)
{
    return surface->map->ny == 1;
}

static inline double hd_surface_sz(const hd_surface *surface)
{
    return surface->range.max - surface->range.min;
}

/* The order of points gives even a level map one pit and one peak; they are no features. */
static inline bool hd_surface_is_flat(const hd_surface *surface)
{
    return hd_surface_sz(surface) == 0;
}

#endif

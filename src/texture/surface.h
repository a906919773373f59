/* A scale-limited surface under evaluation. What parameters share is computed when the first of
   them needs it, so only what is asked for costs time.

   No field owns anything: `holdings` does, and the fields are views of what it holds. To add a
   field, make its content in memory from hd_hold(), and then set the view. Copying and clearing
   a surface need no change for it. */
#ifndef HD_TEXTURE_SURFACE_H
#define HD_TEXTURE_SURFACE_H

#include "base/holdings.h"
#include "filter/fill.h"
#include "geometry/imperfections/imperfections.h"
#include "texture/autocorrelation.h"
#include "texture/feature_options.h"
#include "texture/features.h"
#include "texture/options.h"
#include "texture/spectrum.h"
#include "texture/stratified.h"

typedef struct {
    double sa, sq, ssk, sku;
} hd_moments;

typedef struct hd_surface hd_surface;
struct hd_surface {
    hd_holdings *holdings;
    hd_map *map; /* about its mean, or about the mean line of a profile's filter */
    hd_range range;
    hd_network_options network;
    hd_feature_options feature_options;
    struct hd_feature_cache *feature_cache; /* what feature strings share; see feature/cache.h */

    /* What geometry/ works on, in place of `map`. */
    const hd_unlevelled *measurement;
    hd_imperfection_options imperfection_options;
    const hd_imperfections *imperfections; /* after hd_surface_find_imperfections() */

    /* Found for an earlier surface of the same map, and taken up when they are needed. */
    struct {
        hd_map *filled;
        hd_fill_report holes;
        hd_segmentation *segmentation;
    } inherited;

    /* A profile is the roughness profile, and has the other two. Without an L-filter they are
       NULL. hd_surface_called() in profile.h chooses among them. */
    hd_surface *primary, *waviness;
    hd_surface *stratified; /* NULL, or the profile of ISO 13565-1, for Rk and its kin */
    size_t sections;        /* or sampling lengths: of equal length, for Rz and its kin */
    size_t remainder;       /* the points after the last of them */
    size_t before, after;   /* the points of the cropped profile that are not evaluated */
    hd_standard standard;
    hd_discrimination element_rule;
    hd_profile_kind stated_kind; /* what the file said that it holds */

    /* The middle one of parallel profiles has the others, in their order on the map. `rank` of them
       lie before it. A parameter is then evaluated on all: see spread.h. */
    hd_surface **others;
    size_t other_count, rank;
    bool is_section; /* taken from a map by the setting of that name */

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

/* Each of these three makes a surface, which is to be cleared after a failure too. */
hd_status hd_surface_start(hd_job *job, const hd_map *map, const hd_network_options *network,
                           hd_surface *surface);

/* A surface of the same map for other settings. It keeps alive only what does not depend on the
   pruning, so a long series of them does not pile up. */
hd_status hd_surface_restart(hd_job *job, const hd_surface *earlier,
                             const hd_network_options *network, hd_surface *surface);

/* The same surface with all that it has found. Either may go on, or be cleared, by itself. */
hd_status hd_surface_copy(hd_job *job, const hd_surface *surface, hd_surface *copy);
void hd_surface_clear(hd_surface *surface);

/* Further things for the surface to hold, all zero; NULL for lack of memory. */
typedef struct {
    hd_motifs motifs[2];
    hd_feature *features[2];
} hd_measured_motifs;
hd_measured_motifs *hd_surface_hold_motifs(hd_surface *surface);
hd_segmentation **hd_surface_hold_segmentation(hd_surface *surface);
hd_surface *hd_surface_hold_surface(hd_surface *surface);

/* Sets `measurement`. The surface was made of `measured` by those operators. */
hd_status hd_surface_hold_measurement(hd_job *job, hd_surface *surface, const hd_map *measured,
                                      const hd_operators *operators);

/* Gives the surface `count` others, all zero. */
hd_status hd_surface_hold_others(hd_job *job, hd_surface *surface, size_t count);

/* Each does its work once, and records it in the job. */
hd_status hd_surface_fill(hd_job *job, hd_surface *surface);
hd_status hd_surface_segment(hd_job *job, hd_surface *surface);

/* The first half of hd_surface_segment(), for a filled surface: it sets `segmentation` alone. */
hd_status hd_surface_find_basins(hd_job *job, hd_surface *surface);

/* The segmentation of a filled surface with the virtual pit, which a graph needs whatever the
   border rule. The caller frees it. */
hd_status hd_surface_closed_segmentation(hd_job *job, const hd_surface *surface,
                                         hd_segmentation **out);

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

/* The k-th of parallel profiles, up to `other_count`. */
static inline hd_surface *hd_surface_profile_at(const hd_surface *middle, size_t k)
{
    return k == middle->rank ? (hd_surface *)middle : middle->others[k - (k > middle->rank)];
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

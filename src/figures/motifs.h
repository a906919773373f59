/* Hills and dales: where they lie, and how their attributes are distributed. The surface must have
   been segmented. */
#ifndef HD_FIGURES_MOTIFS_H
#define HD_FIGURES_MOTIFS_H

#include "figures/histogram.h"
#include "figures/shapes.h"
#include "texture/surface.h"

/* Basins before pruning, or motifs after it. The region `count` drains to the virtual pit. */
typedef struct {
    const hd_map *map;
    hd_side side;
    uint32_t count;
    uint32_t counted;           /* by the border rule */
    const uint32_t *of_point;   /* the basin of each point of the map */
    const uint32_t *of_basin;   /* after pruning: the motif of each basin */
    const uint32_t *pits;       /* before pruning */
    const hd_feature *features; /* after it */
} hd_regions;

/* They refer to the surface. hd_raster_regions() gives their picture. */
HD_SHARED hd_regions hd_regions_of(const hd_surface *surface, hd_side side, bool pruned);

/* The point of a region's peak or pit. */
static inline uint32_t hd_region_point(const hd_regions *regions, uint32_t region)
{
    return regions->pits ? regions->pits[region] : regions->features[region].point;
}

static inline bool hd_region_counts(const hd_regions *regions, uint32_t region)
{
    return region < regions->count && (regions->pits || regions->features[region].significant);
}

/* The peaks or pits of the regions that count, in metres. */
HD_SHARED hd_critical_points hd_region_extrema(const hd_regions *regions);

/* The point in the middle of the map or, if that lies outside the field, a peak or pit near it. */
HD_SHARED size_t hd_middle_of_field(const hd_surface *surface, hd_side side);

/* The motifs that count, by falling area: the one with the id k + 1 is (*order)[k].a, in every
   figure and table of a result. The caller frees *order, also after a failure. */
HD_SHARED hd_status hd_number_motifs(hd_job *job, const hd_surface *surface, hd_side side,
                                     hd_keyed **order, size_t *count);

typedef enum { HD_LOCAL_HEIGHT, HD_MOTIF_AREA, HD_MOTIF_VOLUME, HD_ATTRIBUTES } hd_attribute;

/* Over the motifs that count. The axis has no name, and is logarithmic if the values span more than
   two decades. */
HD_SHARED hd_bars hd_attribute_histogram(const hd_surface *surface, hd_side side,
                                         hd_attribute attribute);

#endif

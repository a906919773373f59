/* Contour lines. A contour parts the points that are at least as high as it from those below.
   Its vertices lie on the mesh's edges; on the bilinear mesh, on the sides of the cells. */
#ifndef HD_GEOMETRY_CONTOURS_CONTOURS_H
#define HD_GEOMETRY_CONTOURS_CONTOURS_H

#include "network/graph.h"

/* It has the higher ground on its left. A closed one ends with its first vertex again; an open one
   starts and ends at the border or at a gap. */
typedef struct {
    double z;
    size_t first, count; /* among the vertices */
    bool is_closed;
} hd_contour;

/* From low to high. Starts as {0}. */
typedef struct {
    hd_contour *items;
    size_t count, capacity;
    hd_position *vertices;
    size_t vertex_count, vertex_capacity;
} hd_contours;

/* Distinct heights, from low to high. */
typedef struct {
    double *z;
    size_t count;
} hd_contour_heights;

/* Every contour of the segmentation's surface, except those that are a single point. The
   segmentation must be one for hd_graph_extract(). `measured` is its map before holes were filled:
   contours end at those too. The caller clears `contours`, also after a failure. */
hd_status hd_contours_find(hd_job *job, const hd_segmentation *segmentation, const hd_map *measured,
                           hd_contour_heights heights, hd_contours *contours);
void hd_contours_clear(hd_contours *contours);

#endif

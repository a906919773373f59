/* Guilbert's saddle-preserving mesh (2021), with lines that are corrected for drift. */
#ifndef HD_SEGMENT_GUILBERT_H
#define HD_SEGMENT_GUILBERT_H

#include "segment/mesh.h"

/* By point, for the cell to its lower right. */
enum { HD_FALLING = 1, HD_PINNED = 2 };

/* Chooses the diagonals, classifies the points, and sets the drainage along the lines. */
hd_status hd_guilbert_mesh(hd_job *job, hd_mesh *mesh);

/* Sets the stars for given diagonals, or with `cells` NULL for those of the mesh's kind. */
hd_status hd_mesh_classify(hd_job *job, hd_mesh *mesh, const uint8_t *cells);

/* The steepest edge strays from the gradient by up to 22 degrees, always to the same side. This
   sends the line from `point` along the gradient instead, until it meets one in `traced`, which has
   a bit for each side by point. */
void hd_correct_drift(const hd_mesh *mesh, hd_side side, size_t point, uint8_t *traced);

#endif

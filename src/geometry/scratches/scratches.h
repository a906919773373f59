/* Scratches: long, narrow channels and ridges, which may be no deeper than the texture is rough.

   level.h gives the curvatures at scales that double. seeds.h sums them along short straight lines,
   trace.h follows the best of those to their ends, contrast.h tells them from the texture, and
   scratch.h measures them. The most sharply bent seeds go first, so each scratch is traced at the
   scale that suits its width. */
#ifndef HD_GEOMETRY_SCRATCHES_SCRATCHES_H
#define HD_GEOMETRY_SCRATCHES_SCRATCHES_H

#include "geometry/scratches/scratch.h"

typedef struct {
    hd_scratch *items;
    size_t count, capacity;
} hd_scratches;

/* `map` holds the heights about the mean surface, `sigma` is the texture's root mean square, and
   `reach` the height that the texture hardly ever reaches. The caller clears `found`, also after a
   failure. */
hd_status hd_scratches_find(hd_job *job, const hd_map *map, double sigma, double reach,
                            hd_scratches *found);
void hd_scratches_clear(hd_scratches *found);

#endif

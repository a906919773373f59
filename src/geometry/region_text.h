/* A region as an argument. Rectangles and circles are spelt as for a mask. */
#ifndef HD_GEOMETRY_REGION_TEXT_H
#define HD_GEOMETRY_REGION_TEXT_H

#include "filter/level/region.h"

#define HD_REGION_SPELLINGS                                                                        \
    "X, interval:X0,X1, rectangle:X0,Y0,X1,Y1 or circle:X,Y,R in lengths such as 50um"

/* The comma after the region with which `list` starts; NULL if there is none. */
char *hd_region_end(char *list);

/* A single X is an interval without a width. An interval is a box without bounds in y. */
bool hd_parse_region(const char *text, hd_mask *region);

/* In micrometres, to a picometre. */
void hd_spell_region(const hd_mask *region, char *text, size_t size);

#endif

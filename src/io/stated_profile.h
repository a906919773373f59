/* What a file states of its profile, in words. The formats that are written have no field for it,
   so it travels at the start of their comment. */
#ifndef HD_IO_STATED_PROFILE_H
#define HD_IO_STATED_PROFILE_H

#include "io/bytes.h"
#include "map/map.h"

/* "primary", "roughness" or "waviness"; NULL if the kind is not stated. */
const char *hd_stated_kind_name(hd_profile_kind kind);

/* For people, such as "roughness, L-filter 800 µm, sampling lengths 5"; empty if nothing is
   stated. */
hd_string hd_stated_profile_shown(const hd_stated_profile *profile);

/* The same for the start of a comment, with exact lengths. "; " must part it from what follows. */
hd_string hd_stated_profile_comment(const hd_stated_profile *profile);

/* Moves such a start of source->comment into source->profile, if it fits `map`. */
void hd_restore_stated_profile(hd_source *source, const hd_map *map);

#endif

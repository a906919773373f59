/* Seeded maps that are hard on a network. */
#ifndef HD_TESTS_NETWORK_TERRAIN_H
#define HD_TESTS_NETWORK_TERRAIN_H

#include "support/support.h"

/* Noise, terraces, monkey saddles and craters, each with holes or without; some fall into islands.
 */
hd_map *measured_terrain(uint64_t seed, size_t largest);

/* The same with its enclosed holes filled. */
hd_map *terrain(uint64_t seed, size_t largest);

#endif

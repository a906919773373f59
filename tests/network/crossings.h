/* A geometric test of a network's lines that knows nothing of how they were traced. */
#ifndef HD_TESTS_NETWORK_CROSSINGS_H
#define HD_TESTS_NETWORK_CROSSINGS_H

#include "network/paths.h"

/* Whether two lines of neighbouring grid points cross, as opposed to touching or running along
   each other and parting on the side on which they met. */
bool lines_cross(const hd_graph *graph, const hd_path *a, const hd_path *b);

/* Every line leads from its pass to its extremum, and no ridge crosses a course. */
void assert_sound_lines(const hd_graph *graph);

#endif

/* The alternative to the text reader's doubt about a table's first or last values. */
#include <math.h>

#include "doubts/suspicion.h"
#include "io/text/layout/edges.h"

hd_status hd_seek_odd_edges(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    const hd_map *input = scene->input;
    if (!scene->limited || !hd_doubts_find(&input->source.doubts, HD_DOUBT_ODD_EDGE))
        return HD_OK;
    hd_odd_edges odd = hd_find_odd_edges(input, NAN);
    if (odd.left + odd.right + odd.top + odd.bottom == 0)
        return HD_OK;
    hd_suspicion *found = hd_suspect(list, HD_DOUBT_ODD_EDGE, HD_ON_EVERYTHING, "%s", "");
    hd_status status = hd_map_copy(job, input, &found->input);
    for (size_t row = 0; status == HD_OK && row < input->ny; row++) {
        bool odd_row = row < odd.top || row + odd.bottom >= input->ny;
        for (size_t column = 0; column < input->nx; column++)
            if (odd_row || column < odd.left || column + odd.right >= input->nx)
                found->input->z[row * input->nx + column] = NAN;
    }
    return status;
}

/* Parallel profiles of a map. Each goes through the stages of a single section. */
#ifndef HD_PIPELINE_PARALLEL_H
#define HD_PIPELINE_PARALLEL_H

#include "settings/settings.h"
#include "texture/lines/lines.h"
#include "texture/surface.h"

typedef struct {
    hd_line_set lines;
    hd_spot origin;  /* of the lines' places on the whole map: the first point of the crop */
    double s_filter; /* what "auto" stands for */

    /* The lines that are not mostly gaps, and the middle one of those. */
    size_t count, middle;
    size_t line[HD_MAX_PROFILES];
    hd_map *measured[HD_MAX_PROFILES];
    hd_map *form_marks[HD_MAX_PROFILES]; /* NULL, or as in hd_operators */
} hd_parallel;

/* Lays the section's lines and takes their heights. The masks and the crop are applied here, which
   `config->operators.selected` then says. Free *out after a failure too. */
hd_status hd_take_parallel(hd_job *job, const hd_map *map, hd_config *config, hd_parallel **out);
void hd_parallel_free(hd_parallel *parallel);

/* `surface` has been started as the middle profile, and gets the others. */
hd_status hd_start_others(hd_job *job, const hd_parallel *parallel, const hd_config *config,
                          hd_surface *surface);

/* Where a point of one of the lines lies on the whole map. */
static inline hd_spot hd_parallel_place(const hd_parallel *parallel, size_t line, double point)
{
    hd_spot at = hd_line_place(&parallel->lines, line, point);
    return (hd_spot){parallel->origin.column + at.column, parallel->origin.row + at.row};
}

#endif

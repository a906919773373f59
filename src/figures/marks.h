/* Where a step, a groove or a cross-hatch was found. All is in metres. */
#ifndef HD_FIGURES_MARKS_H
#define HD_FIGURES_MARKS_H

#include "figures/shapes.h"
#include "texture/parameters.h"

typedef enum { HD_MARKS_STEP, HD_MARKS_GROOVE, HD_MARKS_HATCH, HD_MARK_KINDS } hd_mark_kind;

/*           on the map                          on the section
   step      outlines of the two fitted areas    the two fitted levels
   groove    its walls; the edges of its lands   its width and depth; the lands' line
   hatch     a line along each family            none */
typedef struct {
    hd_map *map; /* levelled; NULL for a profile */
    hd_range range;
    hd_polyline on_map[2];
    hd_polyline section, on_section[2]; /* empty if there is no section */
} hd_step_marks;

static inline bool hd_has_marks(const hd_step_marks *marks)
{
    return marks->map || marks->section.count > 0;
}

/* Whether the parameter is one that marks of this kind explain. */
HD_SHARED bool hd_is_marked_by(const hd_measurand *item, hd_mark_kind kind);

/* A step is marked as the first such parameter of `asked` takes it. The marks stay empty if nothing
   is found. The caller clears them, also after a failure. */
hd_status hd_mark_geometry(hd_job *job, const hd_surface *surface, const hd_measurands *asked,
                           hd_mark_kind kind, hd_step_marks *marks);
void hd_step_marks_clear(hd_step_marks *marks);

#endif

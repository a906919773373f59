/* A section along the lay, which crosses few of the grooves that make the roughness. */
#include <math.h>

#include "doubts/suspicion.h"
#include "texture/lines/lines.h"

/* Degrees from the lay. At the wider angle, the waves are twice as long as across it. */
static const double NEAR = 30, EVIDENT = 15;
static const double NOTICEABLE_LAY = 0.5;

enum { LAY_POINTS = 1 << 18 };

static double degrees_of(const hd_section *section)
{
    if (section->kind == HD_SECTION_LINE)
        return atan2(section->to[1] - section->from[1], section->to[0] - section->from[0]) * 180 /
               M_PI;
    return section->kind == HD_SECTION_ROW || section->kind == HD_SECTION_ROWS ? 0 : 90;
}

static hd_status find_lay(hd_job *job, const hd_scene *scene, hd_lay *lay)
{
    const hd_operators *operators = &scene->config->operators;
    hd_job quiet = hd_job_within(job);
    hd_map *part = operators->selected ? NULL : hd_map_share(scene->corrected);
    hd_status status = part ? HD_OK : hd_mask_and_crop(&quiet, scene->corrected, operators, &part);
    if (status == HD_OK)
        status = hd_find_lay(&quiet, part, operators->l_filter, LAY_POINTS, lay);
    hd_map_free(part);
    return hd_job_end(&quiet, status);
}

hd_status hd_seek_along_lay(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    const hd_section *section = &scene->config->texture.section;
    if (section->kind == HD_NO_SECTION || section->kind == HD_SECTION_ACROSS)
        return HD_OK;
    hd_lay lay = {0};
    hd_status status = find_lay(job, scene, &lay);
    double angle = fabs(remainder(degrees_of(section) - lay.degrees, 180));
    if (status != HD_OK || lay.strength < NOTICEABLE_LAY || angle > NEAR)
        return status;
    hd_suspicion *found =
        hd_suspect(list, HD_DOUBT_ALONG_LAY, HD_ON_EVERYTHING,
                   "The section runs along the lay, %.0f° from it, so it misses much of the "
                   "roughness. The lay is at %.0f° from x.",
                   angle, fmod(round(lay.degrees), 180));
    found->is_evident = lay.strength >= HD_CLEAR_LAY && angle <= EVIDENT;
    found->needs_comparing = !found->is_evident;
    hd_propose(found, "section", "across");
    return HD_OK;
}

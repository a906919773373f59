/* What the grid of the measurement decides, and not the surface. */
#include <math.h>

#include "base/units.h"
#include "doubts/suspicion.h"
#include "filter/form.h"
#include "texture/section.h"

/* The rms of what interpolation takes from the section, after the same operators. */
static hd_status rms_of_loss(hd_job *job, const hd_scene *scene, double *rms)
{
    hd_job quiet = hd_job_within(job);
    hd_operators operators = scene->config->operators;
    operators.selected = true;
    hd_map *level = NULL, *loss = NULL, *limited = NULL;
    hd_operator_seconds seconds;
    hd_status status = hd_map_copy(&quiet, scene->corrected, &level);
    if (status == HD_OK)
        status = hd_remove_polynomial(&quiet, level, 2);
    if (status == HD_OK)
        status = hd_section_loss(&quiet, level, &scene->config->texture.section, &loss);
    /* What is lost has no form, and a circle would not fit it. */
    operators.form_shape = HD_SHAPE_NONE;
    operators.form_marks = NULL;
    operators.mask_count = operators.form_mask_count = 0;
    if (status == HD_OK && hd_map_range(job, loss).measured > 0)
        status = hd_scale_limit(&quiet, loss, &operators, &limited, &seconds);
    *rms = limited ? hd_rms_within(limited, (hd_grid_window){0, 0, limited->nx, 1}) : 0;
    hd_map_free(level);
    hd_map_free(loss);
    hd_map_free(limited);
    return hd_job_end(&quiet, status == HD_ENOMEM || status == HD_ECANCELLED ? status : HD_OK);
}

/* A line along an axis, moved onto the nearest row or column. */
static void propose_grid_line(const hd_map *map, hd_section line, hd_suspicion *found)
{
    int across = line.from[1] == line.to[1] ? 1 : 0;
    if (line.from[across] != line.to[across])
        return;
    double spacing = across == 1 ? map->dy : map->dx;
    line.from[across] = line.to[across] = round(line.from[across] / spacing) * spacing;
    char value[sizeof found->value];
    hd_format(value, sizeof value, "%.9gum,%.9gum,%.9gum,%.9gum", line.from[0] * 1e6,
              line.from[1] * 1e6, line.to[0] * 1e6, line.to[1] * 1e6);
    hd_propose(found, "section", value);
}

/* The mean of two unrelated rows is smoother than either. */
hd_status hd_seek_interpolation(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    const hd_section *line = &scene->config->texture.section;
    const hd_map *profile = scene->surface->map;
    double loss = 0;
    hd_status status = line->kind == HD_SECTION_LINE ? rms_of_loss(job, scene, &loss) : HD_OK;
    if (status != HD_OK || !(loss > 0))
        return status;
    double rq = hd_rms_within(profile, (hd_grid_window){0, 0, profile->nx, 1});
    double factor = hypot(rq, loss) / rq;
    if (factor < 1.05)
        return HD_OK;
    hd_suspicion *found = hd_suspect(list, HD_DOUBT_SECTION, HD_ON_EVERYTHING,
                                     "The section is interpolated between points that have little "
                                     "in common, which smooths it: they have %.2f times its Rq.",
                                     factor);
    found->is_evident = factor >= 1.1;
    propose_grid_line(scene->corrected, *line, found);
    if (!found->setting) {
        found->factors[0] = 1;
        found->factors[1] = factor;
    }
    return HD_OK;
}

static bool is_level(const hd_map *map, size_t point, double rounding)
{
    const double *z = map->z + point;
    return fabs(z[-1] - *z) <= rounding && fabs(z[1] - *z) <= rounding &&
           fabs(*(z - map->nx) - *z) <= rounding && fabs(z[map->nx] - *z) <= rounding;
}

/* A plateau drains nowhere, so the order of its points gives it to one motif or another. */
hd_status hd_seek_ties(hd_job *job, const hd_scene *scene, hd_suspicions *list)
{
    (void)job;
    const hd_map *map = scene->surface->map;
    if (!(scene->asked & HD_ON_OUTLINES))
        return HD_OK;
    size_t stride = hd_stride_for(map), level = 0, count = 0;
    for (size_t row = 1; row + 1 < map->ny; row += stride) {
        for (size_t column = 1; column + 1 < map->nx; column += stride) {
            size_t point = row * map->nx + column;
            level += is_level(map, point, 1e-12 * hd_surface_sz(scene->surface));
            count += !isnan(map->z[point]);
        }
    }
    double share = count > 0 ? (double)level / (double)count : 0;
    if (share < 0.2)
        return HD_OK;
    hd_suspicion *found = hd_suspect(list, HD_DOUBT_TIES, HD_ON_OUTLINES,
                                     "%.0f %% of the field is exactly level, so the order of the "
                                     "points decided to which hill or dale it belongs.",
                                     100 * share);
    found->is_evident = true;
    found->factors[0] = fmax(1 - share, 0.01);
    found->factors[1] = 1 / found->factors[0];
    return HD_OK;
}

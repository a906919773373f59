#include "texture/geometry/steps.h"

/* The degree of the form that is fitted together with the levels. A sphere or cylinder has been
   removed by then, and what a step did to its fit is a tilt and a bow. */
static int degree_of(const hd_operators *operators)
{
    return operators->form_shape ? 2 : operators->form_degree > 1 ? operators->form_degree : 1;
}

/* A plane that was fitted to the whole field is left in, so that two cursors read what they read on
   the instrument. The surface has recorded the other steps already. */
static hd_status unfiltered_heights(hd_job *job, const hd_unlevelled *measurement, hd_map **out)
{
    hd_operators operators = measurement->operators;
    operators.s_filter = operators.l_filter = 0;
    operators.median_window = 0;
    operators.keeps_mean_line = false;
    if (degree_of(&operators) == 1 && operators.form_mask_count == 0 && !operators.robust_form &&
        !hd_masks_heights(operators.masks, operators.mask_count))
        operators.form_degree = 0;
    hd_job quiet = hd_job_within(job);
    hd_operator_seconds seconds;
    return hd_job_end(&quiet, hd_scale_limit(&quiet, measurement->map, &operators, out, &seconds));
}

/* Regions count from the input's corner, as masks do. */
static hd_mask on_kept_part(const hd_unlevelled *measurement, const hd_map *kept, hd_mask region)
{
    const hd_operators *operators = &measurement->operators;
    hd_rectangle box = region.box;
    if (operators->cropped && !operators->selected) {
        hd_grid_window window = hd_window_of(measurement->map, operators->crop);
        double x = (double)window.left * kept->dx, y = (double)window.bottom * kept->dy;
        box = (hd_rectangle){box.x0 - x, box.y0 - y, box.x1 - x, box.y1 - y};
    }
    double right = hd_map_x(kept, kept->nx - 1), top = hd_map_y(kept, 0);
    if (operators->mirror_x)
        box = (hd_rectangle){right - box.x1, box.y0, right - box.x0, box.y1};
    if (operators->mirror_y)
        box = (hd_rectangle){box.x0, top - box.y1, box.x1, top - box.y0};
    region.box = box;
    return region;
}

hd_status hd_surface_find_step(hd_job *job, const hd_surface *surface,
                               const hd_arguments *arguments, hd_surface_step *found)
{
    const hd_unlevelled *measurement = surface->measurement;
    int degree = degree_of(&measurement->operators);
    *found = (hd_surface_step){0};
    hd_status status = unfiltered_heights(job, measurement, &found->map);
    if (status != HD_OK)
        return status;
    if (arguments->count == 0) {
        status = hd_find_terraces(job, found->map, degree, &found->terraces);
        return status == HD_OK ? hd_step_of_terraces(job, &found->terraces, &found->step) : status;
    }
    for (int k = 0; k < 2; k++)
        found->regions[k] = on_kept_part(measurement, found->map, arguments->items[k].region);
    return hd_step_of_regions(job, found->map, degree, found->regions, &found->step);
}

void hd_surface_step_clear(hd_surface_step *found)
{
    hd_map_free(found->map);
    hd_terraces_clear(&found->terraces);
    found->map = NULL;
}

hd_status hd_surface_find_groove(hd_job *job, const hd_surface *surface, hd_surface_groove *found)
{
    const hd_unlevelled *measurement = surface->measurement;
    *found = (hd_surface_groove){0};
    hd_status status = unfiltered_heights(job, measurement, &found->map);
    if (status != HD_OK)
        return status;
    return hd_measure_groove(job, found->map, degree_of(&measurement->operators), &found->groove);
}

void hd_surface_groove_clear(hd_surface_groove *found)
{
    hd_map_free(found->map);
    hd_found_groove_clear(&found->groove);
    found->map = NULL;
}

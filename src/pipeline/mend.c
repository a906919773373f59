#include "pipeline/mend.h"

#include <math.h>

#include "base/memory.h"
#include "texture/section.h"

/* A reader has done it already, unless the map was made otherwise or read without the setting. */
static hd_status drop_missing_value(hd_job *job, hd_missing_value value, hd_result *result)
{
    double height = hd_missing_height(value, result->input->source.z_unit);
    if (isnan(height))
        return hd_fail(
            job, HD_EINVAL,
            "the map has no unit of its own, so --missing-value needs one, as in -9999um");
    if (hd_count_height(result->input, height) == 0)
        return HD_OK;
    hd_map *map = NULL;
    hd_status status = hd_map_copy(job, result->corrected, &map);
    if (status == HD_OK) {
        hd_drop_height(job, result->input, height, map);
        hd_map_free(result->corrected);
        result->corrected = map;
    }
    return status;
}

static void apply_all(hd_map *map, const hd_mask *masks, size_t count)
{
    for (size_t i = 0; i < count; i++)
        hd_apply_mask(map, &masks[i]);
}

/* A copy with the points that are evaluated, of which `used` marks those that a form is fitted to.
   Returns their number in `count`. */
static hd_status take_field(hd_job *job, const hd_map *map, const hd_operators *operators,
                            hd_map **field, bool *used, size_t *count)
{
    hd_map *part = NULL;
    hd_status status = hd_map_copy(job, map, field);
    if (status != HD_OK)
        return status;
    apply_all(*field, operators->masks, operators->mask_count);
    if (operators->cropped)
        hd_apply_mask(*field, &(hd_mask){.box = operators->crop, .outside = true});
    status = hd_map_copy(job, *field, &part);
    if (status != HD_OK)
        return status;
    apply_all(part, operators->form_masks, operators->form_mask_count);
    for (size_t i = 0; i < hd_map_points(map); i++) {
        used[i] = !isnan(part->z[i]);
        *count += used[i];
    }
    hd_map_free(part);
    return HD_OK;
}

/* A plane is the least that the lines are aligned on. A section's circle says little of the map. */
static hd_form form_of_map(const hd_config *config)
{
    const hd_operators *operators = &config->operators;
    if (operators->form_shape && config->texture.section.kind != HD_NO_SECTION)
        return (hd_form){2, HD_SHAPE_NONE};
    return (hd_form){operators->form_degree > 1 ? operators->form_degree : 1,
                     operators->form_shape};
}

static hd_status align(hd_job *job, hd_map *field, const bool *used, const hd_config *config,
                       bool columns)
{
    static const char *const removed[] = {[HD_ALIGN_MEDIAN] = "its median",
                                          [HD_ALIGN_MEDIAN_DIFFERENCE] =
                                              "its median difference from the one before",
                                          [HD_ALIGN_LINE] = "its robust straight line"};
    hd_alignment method = columns ? config->operators.align_columns : config->operators.align_rows;
    if (method == HD_ALIGN_NONE)
        return HD_OK;
    const char *line = columns ? "column" : "row";
    size_t unaligned = 0;
    hd_status status =
        hd_align_lines(job, field, used, form_of_map(config), method, columns, &unaligned);
    hd_record(job,
              "Alignment: each %s less %s; any lay or waviness whose crests run along the %ss is "
              "removed too",
              line, removed[method], line);
    if (unaligned > 0)
        hd_warn(job, HD_DOUBT_REGION, "Form masks cover all of %s, which cannot be aligned.",
                hd_counted(unaligned, line).text);
    return status;
}

static hd_status align_scan(hd_job *job, const hd_config *config, hd_result *result)
{
    const hd_map *map = result->corrected;
    if (map->nx == 1 || map->ny == 1) {
        hd_warn(job, HD_DOUBT_NO_EFFECT, "A profile has no rows or columns to align.");
        return HD_OK;
    }
    hd_map *field = NULL;
    size_t count = 0;
    bool *used = hd_alloc(hd_map_points(map), sizeof *used);
    hd_status status =
        used ? take_field(job, map, &config->operators, &field, used, &count) : hd_no_memory(job);
    /* The stages that follow say why no point is left. */
    for (int columns = 0; columns < 2 && status == HD_OK && count > 0; columns++)
        status = align(job, field, used, config, columns);
    free(used);
    if (status != HD_OK) {
        hd_map_free(field);
        return status;
    }
    /* Masks and the crop take their points out later, and count them. */
    for (size_t i = 0; i < hd_map_points(map); i++)
        field->z[i] = isnan(field->z[i]) ? map->z[i] : field->z[i];
    hd_map_free(result->corrected);
    result->corrected = field;
    return HD_OK;
}

hd_status hd_mend(hd_job *job, const hd_config *config, hd_result *result)
{
    hd_status status = HD_OK;
    if (config->input.missing.is_given)
        status = drop_missing_value(job, config->input.missing, result);
    if (status == HD_OK && (config->operators.align_rows || config->operators.align_columns))
        status = align_scan(job, config, result);
    return status;
}

static void mark_regions(hd_job *job, const hd_map *map, const hd_operators *operators,
                         hd_map *marks)
{
    for (size_t i = 0; i < operators->form_mask_count; i++) {
        const hd_mask *mask = &operators->form_masks[i];
        if (mask->kind != HD_MASK_REGION)
            continue;
        size_t masked = hd_apply_mask(marks, mask);
        hd_record(job, "Form mask %zu: %zu points %s a %s left out of the fit", i + 1, masked,
                  mask->outside ? "outside" : "inside", mask->circle ? "circle" : "rectangle");
        if (masked == 0)
            hd_warn(job, HD_DOUBT_REGION, "Form mask %zu covers no measured point.", i + 1);
    }
    /* With the map's own gaps, a cropped section of the marks ends where that of the map does. */
    for (size_t i = 0; i < hd_map_points(map); i++)
        marks->z[i] = isnan(map->z[i]) ? NAN : isnan(marks->z[i]) ? 0 : 1;
}

static hd_status mark_lines(hd_job *job, const hd_map *marks, hd_parallel *parallel)
{
    hd_status status = HD_OK;
    for (size_t k = 0; k < parallel->count && status == HD_OK; k++) {
        status = hd_map_copy(job, parallel->measured[k], &parallel->form_marks[k]);
        for (size_t i = 0; status == HD_OK && i < parallel->measured[k]->nx; i++)
            parallel->form_marks[k]->z[i] =
                hd_nearest_height(marks, hd_parallel_place(parallel, parallel->line[k], (double)i));
    }
    return status;
}

hd_status hd_mark_form(hd_job *job, hd_config *config, hd_result *result)
{
    hd_operators operators = config->operators;
    if (!hd_masks_regions(operators.form_masks, operators.form_mask_count))
        return HD_OK;
    hd_map *marks = NULL;
    hd_status status = hd_map_copy(job, result->corrected, &marks);
    if (status != HD_OK)
        return status;
    mark_regions(job, result->corrected, &operators, marks);
    hd_job quiet = hd_job_within(job);
    hd_parallel *parallel = result->parallel;
    status = parallel ? mark_lines(&quiet, marks, parallel)
                      : hd_select(&quiet, marks, &config->texture.section, &operators,
                                  &result->form_marks);
    config->operators.form_marks =
        parallel ? parallel->form_marks[parallel->middle] : result->form_marks;
    hd_map_free(marks);
    return hd_job_end(&quiet, status);
}

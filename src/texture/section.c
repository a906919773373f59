#include "texture/section.h"

#include <math.h>

#include "base/units.h"

/* A position in columns from the left and rows from the top. */
typedef struct {
    double column, row;
} place;

/* Spacings stored as floats are a little off, which must not move a point off its grid line. */
static double snapped(double position)
{
    return fabs(position - round(position)) <= 1e-6 * fmax(position, 1) ? round(position)
                                                                        : position;
}

/* Bilinear; NaN if a point that has weight is missing. */
static double height_at(const hd_map *map, place at)
{
    double sum = 0;
    for (size_t corner = 0; corner < 4; corner++) {
        size_t column = (size_t)at.column + corner % 2, row = (size_t)at.row + corner / 2;
        double weight = (1 - fabs(at.column - (double)column)) * (1 - fabs(at.row - (double)row));
        if (weight > 1e-12)
            sum += weight * map->z[row * map->nx + column];
    }
    return sum;
}

/* The difference of the two points between which a section interpolates, weighted so that
   its square is the variance that the interpolation loses. */
static double loss_at(const hd_map *map, place at)
{
    place before = {floor(at.column), floor(at.row)}, after = {ceil(at.column), ceil(at.row)};
    /* A section crosses at a column or at a row, so one of the two shares is 0 but for rounding. */
    bool between_rows = fabs(at.row - round(at.row)) > fabs(at.column - round(at.column));
    double share = between_rows ? at.row - before.row : at.column - before.column;
    if (between_rows)
        before.column = after.column = round(at.column);
    else
        before.row = after.row = round(at.row);
    return sqrt(share * (1 - share)) * (height_at(map, after) - height_at(map, before));
}

typedef double sampler(const hd_map *map, place at);

/* A section has a point wherever it crosses a column, or a row if it crosses more of those. So a
   line along an axis has the map's own spacing, and is not smoothed along its length. */
typedef struct {
    place from, step;
    double lead, steps; /* from `from` to the first point, and from there to the last */
} course;

static course course_between(place from, place to)
{
    double across = to.column - from.column, down = to.row - from.row;
    double span = fmax(fabs(across), fabs(down));
    double start = fabs(across) == span ? copysign(from.column, across) : copysign(from.row, down);
    double lead = ceil(start) - start;
    return (course){from, {across / span, down / span}, lead, floor(snapped(span - lead))};
}

static place point_of(const course *line, double point)
{
    return (place){line->from.column + (line->lead + point) * line->step.column,
                   line->from.row + (line->lead + point) * line->step.row};
}

static place place_of(const hd_map *map, const double xy[2])
{
    return (place){snapped(xy[0] / map->dx), (double)map->ny - 1 - snapped(xy[1] / map->dy)};
}

static course course_of(const hd_map *map, const hd_section *section)
{
    double at = (double)section->index;
    if (section->kind == HD_SECTION_ROW)
        return course_between((place){0, at}, (place){(double)map->nx - 1, at});
    if (section->kind == HD_SECTION_COLUMN)
        return course_between((place){at, 0}, (place){at, (double)map->ny - 1});
    return course_between(place_of(map, section->from), place_of(map, section->to));
}

void hd_section_point(const hd_map *map, const hd_section *section, double point, double *column,
                      double *row)
{
    course line = course_of(map, section);
    place at = point_of(&line, point);
    *column = at.column;
    *row = at.row;
}

static hd_status sample(hd_job *job, const hd_map *map, const hd_section *section,
                        sampler *at_place, hd_map **out)
{
    course line = course_of(map, section);
    if (line.steps < 1)
        return hd_fail(job, HD_EINVAL, "the section holds fewer than two points");
    double spacing = hypot(line.step.column * map->dx, line.step.row * map->dy);
    hd_status status = hd_map_new(job, (size_t)line.steps + 1, 1, spacing, spacing, out);
    for (size_t i = 0; status == HD_OK && i < (*out)->nx; i++) {
        place at = point_of(&line, (double)i);
        (*out)->z[i] = at_place(map, (place){fmax(fmin(at.column, (double)map->nx - 1), 0),
                                             fmax(fmin(at.row, (double)map->ny - 1), 0)});
    }
    return status;
}

static hd_status take_line(hd_job *job, const hd_map *map, const hd_section *line,
                           sampler *at_place, hd_map **out)
{
    double right = (double)map->nx - 1, top = (double)map->ny - 1;
    for (int k = 0; k < 2; k++) {
        place end = place_of(map, k == 0 ? line->from : line->to);
        if (!(end.column >= 0 && end.column <= right && end.row >= 0 && end.row <= top))
            return hd_fail(
                job, HD_EINVAL,
                "the section leaves the map, where x runs from 0 to %s and y from 0 to %s",
                hd_length_shown(right * map->dx).text, hd_length_shown(top * map->dy).text);
    }
    hd_record(job, "Section: from (%s, %s) to (%s, %s), linear between the nearest points",
              hd_length_shown(line->from[0]).text, hd_length_shown(line->from[1]).text,
              hd_length_shown(line->to[0]).text, hd_length_shown(line->to[1]).text);
    return sample(job, map, line, at_place, out);
}

static hd_status take_grid_line(hd_job *job, const hd_map *map, bool is_row, size_t index,
                                hd_map **out)
{
    const char *name = is_row ? "row" : "column";
    size_t count = is_row ? map->ny : map->nx;
    if (index >= count)
        return hd_fail(job, HD_EINVAL, "the section asks for %s %zu, but the map has %ss 0 to %zu",
                       name, index, name, count - 1);
    hd_record(job, "Section: %s %zu, from the %s", name, index, is_row ? "left" : "top");
    hd_section section = {.kind = is_row ? HD_SECTION_ROW : HD_SECTION_COLUMN, .index = index};
    return sample(job, map, &section, height_at, out);
}

hd_status hd_take_section(hd_job *job, const hd_map *map, const hd_section *section, hd_map **out)
{
    if (section->kind == HD_SECTION_LINE)
        return take_line(job, map, section, height_at, out);
    if (section->kind != HD_NO_SECTION)
        return take_grid_line(job, map, section->kind == HD_SECTION_ROW, section->index, out);
    if (map->nx == 1 && map->ny > 1)
        return take_grid_line(job, map, false, 0, out);
    *out = hd_map_share(map);
    return HD_OK;
}

hd_status hd_section_loss(hd_job *job, const hd_map *map, const hd_section *line, hd_map **out)
{
    return take_line(job, map, line, loss_at, out);
}

static hd_status trim_missing_ends(hd_job *job, const hd_map *profile, hd_map **out)
{
    size_t first = 0, end = profile->nx;
    while (first < end && isnan(profile->z[first]))
        first++;
    while (first < end && isnan(profile->z[end - 1]))
        end--;
    if (end - first < 2)
        return hd_fail(job, HD_EINVAL, "the crop holds under two measured points of the section");
    hd_record(job, "Crop: %zu of the section's %zu points kept, from %s along it", end - first,
              profile->nx, hd_length_shown((double)first * profile->dx).text);
    return hd_crop(job, profile, (hd_grid_window){first, 0, end - first, 1}, out);
}

/* The section keeps its place on the whole map, so the crop shortens it afterwards. */
static hd_status take_cropped_section(hd_job *job, const hd_map *map, const hd_section *section,
                                      hd_operators operators, hd_map **out)
{
    hd_map *masked = NULL, *whole = NULL;
    operators.cropped = false;
    hd_status status = hd_mask_and_crop(job, map, &operators, &masked);
    if (status == HD_OK) {
        hd_apply_mask(masked, &(hd_mask){.box = operators.crop, .outside = true});
        status = hd_take_section(job, masked, section, &whole);
    }
    if (status == HD_OK)
        status = trim_missing_ends(job, whole, out);
    hd_map_free(whole);
    hd_map_free(masked);
    return status;
}

hd_status hd_select(hd_job *job, const hd_map *map, const hd_section *section,
                    hd_operators *operators, hd_map **out)
{
    hd_grid_window kept = operators->cropped ? hd_window_of(map, operators->crop)
                                             : (hd_grid_window){0, 0, map->nx, map->ny};
    bool has_section = section->kind != HD_NO_SECTION;
    bool becomes_row = has_section || (map->ny > 1 && (kept.nx == 1 || kept.ny == 1));
    operators->selected = becomes_row && (operators->cropped || operators->mask_count > 0);
    if (!operators->selected)
        return hd_take_section(job, map, section, out);
    if (has_section && operators->cropped)
        return take_cropped_section(job, map, section, *operators, out);
    hd_map *part = NULL;
    hd_status status = hd_mask_and_crop(job, map, operators, &part);
    if (status == HD_OK)
        status = hd_take_section(job, part, section, out);
    hd_map_free(part);
    return status;
}

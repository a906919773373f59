/* A track is a straight line without ends. It has an offset from the map's first point, at right
   angles to the step on the grid, and its points are whole steps from the foot of that offset. */
#include "texture/lines/lines.h"

#include <math.h>
#include <stdlib.h>

#include "base/units.h"

enum { MOST_TRACKS = 512, LAY_POINTS = 1 << 20 };

static const hd_spot ALONG_ROWS = {1, 0}, ALONG_COLUMNS = {0, 1};

bool hd_is_raster_scan(const hd_map *map)
{
    return fmax(map->dx, map->dy) >= 4 * fmin(map->dx, map->dy);
}

double hd_step_degrees(const hd_map *map, hd_spot step)
{
    double degrees = atan2(-step.row * map->dy, step.column * map->dx) * 180 / M_PI;
    return fmod(round(degrees * 10) + 1800, 1800) / 10;
}

static double spacing_of(const hd_map *map, hd_spot step)
{
    return hypot(step.column * map->dx, step.row * map->dy);
}

static bool is_along_axis(hd_spot step)
{
    return step.column == 0 || step.row == 0;
}

static hd_spot step_across(const hd_map *map, hd_lay lay)
{
    if (lay.strength < HD_WEAK_LAY && hd_is_raster_scan(map) && map->nx > 1 && map->ny > 1)
        return map->dx < map->dy ? ALONG_ROWS : ALONG_COLUMNS;
    if (lay.strength < HD_WEAK_LAY) {
        bool is_wide = (double)(map->nx - 1) * map->dx >= (double)(map->ny - 1) * map->dy;
        return is_wide ? ALONG_ROWS : ALONG_COLUMNS;
    }
    /* Measured points are worth a slant that lengthens the waves by 0.1 %, or by 1.5 % where the
       direction is vague anyway. */
    double tolerated = lay.strength >= HD_CLEAR_LAY ? 2.5 : 10;
    if (fabs(remainder(lay.degrees, 90)) <= tolerated)
        return fabs(lay.degrees - 90) < 45 ? ALONG_ROWS : ALONG_COLUMNS;
    double angle = (lay.degrees - 90) * M_PI / 180;
    double right = cos(angle) / map->dx, down = -sin(angle) / map->dy, length = hypot(right, down);
    return (hd_spot){right / length, down / length};
}

/* Offsets grow downwards for rows, and to the right for columns. */
static hd_spot on_track(hd_spot step, double offset, double point)
{
    double aside = step.column == 0 ? -offset : offset;
    return (hd_spot){point * step.column - aside * step.row,
                     point * step.row + aside * step.column};
}

typedef struct {
    double first, last;
} interval;

/* What the map covers of the direction `unit`. */
static interval shadow_of(const hd_map *map, hd_spot unit)
{
    double right = (double)(map->nx - 1) * unit.column, down = (double)(map->ny - 1) * unit.row;
    return (interval){fmin(right, 0) + fmin(down, 0), fmax(right, 0) + fmax(down, 0)};
}

/* The measured part of a track. */
typedef struct {
    double offset, first, points, measured;
} chord;

static double worth_of(chord stretch)
{
    return 4 * stretch.measured - (stretch.points - stretch.measured);
}

/* The stretch in which measured points most outweigh the missing ones, of which four count as one.
   So it bridges gaps in the part, but does not reach out to a few stray points. */
static chord chord_at(const hd_map *map, hd_spot step, double offset)
{
    interval along = shadow_of(map, step);
    chord best = {.offset = offset}, run = best;
    for (ptrdiff_t i = (ptrdiff_t)along.first; i <= (ptrdiff_t)along.last; i++) {
        if (worth_of(run) <= 0)
            run = (chord){.offset = offset, .first = (double)i};
        run.points++;
        run.measured += !isnan(hd_nearest_height(map, on_track(step, offset, (double)i)));
        best = worth_of(run) > worth_of(best) ? run : best;
    }
    return best;
}

/* Chords at even distances over the whole map. */
typedef struct {
    chord items[MOST_TRACKS];
    size_t count;
    double pitch;
} survey;

static int longer_first(const void *a, const void *b)
{
    const chord *one = a, *other = b;
    return (one->points < other->points) - (one->points > other->points);
}

/* Those that are mostly gaps count as empty, unless all are. */
static void survey_chords(const hd_map *map, hd_spot step, survey *all)
{
    interval offsets = shadow_of(map, on_track(step, 1, 0));
    double width = floor(offsets.last) - ceil(offsets.first) + 1;
    all->pitch = ceil(width / MOST_TRACKS);
    all->count = (size_t)ceil(width / all->pitch);
    bool is_any_sound = false;
    for (size_t k = 0; k < all->count; k++) {
        chord found = chord_at(map, step, ceil(offsets.first) + (double)k * all->pitch);
        is_any_sound |= found.points > 0 && 2 * found.measured >= found.points;
        all->items[k] = found;
    }
    for (size_t k = 0; k < all->count && is_any_sound; k++)
        if (2 * all->items[k].measured < all->items[k].points)
            all->items[k].points = 0;
    qsort(all->items, all->count, sizeof *all->items, longer_first);
}

/* The longer the lines, the narrower the band of the map that holds them. Length counts twice in
   that trade. The band narrows further, down to two spacings a line, for the evaluation length and
   its run-in, or for any section at all. */
static double choose_points(const survey *all, size_t lines, double cutoff_points, size_t sections)
{
    double points = 0, best = 0;
    for (size_t k = 0; k < all->count; k++) {
        double length = all->items[k].points, merit = length * length * (double)(k + 1);
        points = merit > best ? length : points;
        best = fmax(best, merit);
    }
    if (cutoff_points == 0)
        return points;
    size_t narrowest = (size_t)fmin(2 * (double)lines / all->pitch, (double)all->count - 1);
    double cutoffs = floor((all->items[narrowest].points - 2) / cutoff_points);
    cutoffs = fmin(cutoffs, (double)sections + 1);
    bool is_worth_it = cutoffs >= (double)sections || points < 2 * cutoff_points;
    return is_worth_it && cutoffs >= 1 ? fmax(points, floor(cutoffs * cutoff_points) + 2) : points;
}

/* The offsets between which chords have that many points. */
static interval band_of(const survey *all, double points)
{
    interval band = {all->items[0].offset, all->items[0].offset};
    for (size_t k = 0; k < all->count && all->items[k].points >= points; k++)
        band = (interval){fmin(band.first, all->items[k].offset),
                          fmax(band.last, all->items[k].offset)};
    return band;
}

/* Each line lies in the middle of its share of the band, and of its chord if `is_centred`. */
static void spread_over(const hd_map *map, interval band, bool is_centred, hd_line_set *lines)
{
    double width = band.last - band.first + 1;
    lines->count = (size_t)fmin((double)lines->count, width);
    lines->pitch = width / (double)lines->count;
    interval along = shadow_of(map, lines->step);
    for (size_t k = 0; k < lines->count; k++) {
        double offset = band.first + ((double)k + 0.5) * lines->pitch, first = 0;
        offset = is_along_axis(lines->step) ? floor(offset) : offset - 0.5;
        if (is_centred) {
            chord own = chord_at(map, lines->step, offset);
            first = own.first + floor((own.points - (double)lines->points) / 2);
            first =
                fmax(fmin(first, floor(along.last) + 1 - (double)lines->points), ceil(along.first));
        }
        lines->starts[k] = on_track(lines->step, offset, first);
    }
}

static hd_status lay_across(hd_job *job, const hd_map *map, hd_line_needs needs, hd_line_set *lines)
{
    hd_status status = hd_find_lay(job, map, needs.cutoff, LAY_POINTS, &lines->lay);
    if (status != HD_OK)
        return status;
    lines->step = step_across(map, lines->lay);
    survey all;
    survey_chords(map, lines->step, &all);
    double points = choose_points(&all, lines->count, needs.cutoff / spacing_of(map, lines->step),
                                  needs.sections);
    lines->points = (size_t)points;
    spread_over(map, band_of(&all, points), true, lines);
    return HD_OK;
}

hd_status hd_lay_lines(hd_job *job, const hd_map *map, const hd_section *section,
                       hd_line_needs needs, hd_line_set *lines)
{
    hd_status status = HD_OK;
    lines->count = section->count;
    if (section->kind == HD_SECTION_ACROSS) {
        status = lay_across(job, map, needs, lines);
    } else {
        bool are_rows = section->kind == HD_SECTION_ROWS;
        lines->step = are_rows ? ALONG_ROWS : ALONG_COLUMNS;
        lines->points = are_rows ? map->nx : map->ny;
        spread_over(map, (interval){0, (double)(are_rows ? map->ny : map->nx) - 1}, false, lines);
    }
    if (status == HD_OK && lines->points < 2)
        return hd_fail(job, HD_EINVAL, "the section holds fewer than two points");
    return status;
}

static void record_lay(hd_job *job, const hd_map *map, hd_lay lay)
{
    if (lay.strength >= HD_CLEAR_LAY)
        hd_record(job, "Lay: at %.1f° from x, of strength %.2f", lay.degrees, lay.strength);
    else if (lay.strength >= HD_WEAK_LAY)
        hd_record(job,
                  "Lay: weak or crossed, of strength %.2f about %.0f° from x; the profiles follow "
                  "the greatest roughness",
                  lay.strength, lay.degrees);
    else
        hd_record(job, "Lay: none, at a strength of %.2f; the profiles follow the %s", lay.strength,
                  hd_is_raster_scan(map) ? "lines of the scan" : "longer side");
}

void hd_record_lines(hd_job *job, const hd_map *map, const hd_section *section,
                     const hd_line_set *lines)
{
    if (section->kind == HD_SECTION_ACROSS)
        record_lay(job, map, lines->lay);
    double spacing = spacing_of(map, lines->step);
    char apart[64] = "";
    if (lines->count > 1)
        hd_format(apart, sizeof apart, ", %s apart",
                  hd_length_shown(lines->pitch * map->dx * map->dy / spacing).text);
    hd_record(job, "Section: %s of %s at %.1f° from x%s; %s, at a spacing of %s",
              hd_counted(lines->count, "profile").text,
              hd_length_shown((double)lines->points * spacing).text,
              hd_step_degrees(map, lines->step), apart,
              lines->step.row == 0      ? "along rows"
              : lines->step.column == 0 ? "along columns"
                                        : "interpolated without smoothing",
              hd_length_shown(spacing).text);
}

hd_status hd_sample_line(hd_job *job, const hd_map *map, const hd_line_set *lines, size_t line,
                         hd_map **out)
{
    double spacing = spacing_of(map, lines->step);
    hd_shift_series series = hd_shift_series_make();
    hd_status status = hd_map_new(job, lines->points, 1, spacing, spacing, out);
    for (size_t i = 0; status == HD_OK && i < lines->points; i++)
        (*out)->z[i] = hd_height_between(&series, map, hd_line_place(lines, line, (double)i));
    return status;
}

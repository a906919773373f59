/* Step, GrooveWidth, GrooveDepth and CrossHatch: their values, their record and their doubts. */
#include <math.h>

#include "base/memory.h"
#include "texture/geometry/steps.h"
#include "texture/lines/hatch.h"

static const double UNEVEN = 0.03, BOWED = 0.01; /* shares of a step or depth that are doubted */
static const double LIKE_SIZE = 0.7;   /* of a third terrace or family, beside the second */
static const double FEWEST_ACROSS = 6; /* spacings in a groove's width */
static const double ALONG_AXIS = 2;    /* degrees within which a family has no clear side */

/* By the doubt `code`, the value may as well be `other`. */
static void allow(hd_value *value, hd_doubt_code code, double other)
{
    double factor = value->number != 0 ? other / value->number : 1;
    hd_add_leeway(value, (hd_leeway){code, {fmin(factor, 1), fmax(factor, 1)}});
}

static void allow_either_way(hd_value *value, hd_doubt_code code, double change)
{
    allow(value, code, value->number - change);
    allow(value, code, value->number + change);
}

/* The area of so many points, or on a profile their length. */
static hd_short_text extent_of(const hd_map *map, double points)
{
    if (map->ny == 1)
        return hd_length_shown(points * map->dx);
    hd_short_text shown;
    hd_format(shown.text, sizeof shown.text, "%s %s",
              hd_shown(points * map->dx * map->dy, HD_UNIT_AREA).text,
              hd_unit_of(HD_UNIT_AREA)->shown);
    return shown;
}

static void doubt_other_terraces(hd_job *job, const hd_terraces *t, hd_value *value)
{
    const double *heights = t->levels.heights;
    double second = fmin(t->points[t->lower], t->points[t->upper]);
    for (size_t k = 0; k < t->levels.count; k++) {
        if (k == t->lower || k == t->upper || t->points[k] < LIKE_SIZE * second)
            continue;
        hd_warn(job, HD_DOUBT_THIRD_TERRACE,
                "Of %zu terraces, a third is about as large as one of those that Step is taken "
                "between.",
                t->levels.count);
        allow(value, HD_DOUBT_THIRD_TERRACE, fabs(heights[k] - heights[t->lower]));
        allow(value, HD_DOUBT_THIRD_TERRACE, fabs(heights[k] - heights[t->upper]));
    }
}

static void doubt_unevenness(hd_job *job, const hd_step *step, hd_value *value)
{
    double size = fabs(step->height), change = fmax(3 * step->unevenness, 1.5 * fabs(step->bow));
    if (step->unevenness <= UNEVEN * size && fabs(step->bow) <= BOWED * size)
        return;
    hd_warn(job, HD_DOUBT_UNEVEN_TERRACES,
            "The two sides of the step are not flat and parallel, which may change it by %s.",
            hd_length_shown(change).text);
    allow_either_way(value, HD_DOUBT_UNEVEN_TERRACES, change);
}

static hd_status take_terraces(hd_job *job, const hd_surface_step *found, hd_value *value)
{
    const hd_terraces *t = &found->terraces;
    if (isnan(found->step.height))
        return hd_undefined(value, "no two flat terraces stand clear of the texture; name two "
                                   "regions as arguments, or give a curved part its --form");
    value->number = found->step.height;
    hd_record_method(job,
                     "Step: %zu terraces in the unfiltered heights; parallel fits of degree %d to "
                     "%s of the lower and %s of the upper of the two largest, clear of their edges",
                     t->levels.count, t->levels.form.degree,
                     extent_of(found->map, found->step.points[0]).text,
                     extent_of(found->map, found->step.points[1]).text);
    doubt_other_terraces(job, t, value);
    doubt_unevenness(job, &found->step, value);
    return HD_OK;
}

static hd_status take_regions(hd_job *job, const hd_surface *surface, const hd_step *step,
                              hd_value *value)
{
    static const char *const tilts[] = {[HD_TILT_OF_BOTH] = "parallel fits to both",
                                        [HD_TILT_OF_TERRACES] = "levelled by the terraces",
                                        [HD_TILT_OF_FIELD] = "less the form of the whole field",
                                        [HD_TILT_UNKNOWN] = "the difference of their mean heights"};
    if (isnan(step->height))
        return hd_undefined(value, "the %s region holds no measured point",
                            step->points[0] == 0 ? "first" : "second");
    value->number = step->height;
    hd_record_method(job, "%s: %s and %s of the unfiltered heights; %s", job->subject,
                     hd_counted((size_t)step->points[0], "point").text,
                     hd_counted((size_t)step->points[1], "point").text, tilts[step->tilt]);
    bool is_levelled_by_choice = surface->measurement->operators.form_mask_count > 0;
    if (step->tilt != HD_TILT_UNKNOWN) {
        doubt_unevenness(job, step, value);
    } else if (!is_levelled_by_choice &&
               fabs(step->levelled - step->height) > BOWED * fabs(step->height)) {
        hd_warn(job, HD_DOUBT_STEP_TILT,
                "The regions are too narrow to show a tilt, and there are no terraces, so the step "
                "of %s includes it. Above the field's mean plane it is %s.",
                hd_length_shown(step->height).text, hd_length_shown(step->levelled).text);
        allow(value, HD_DOUBT_STEP_TILT, step->levelled);
    }
    return HD_OK;
}

static hd_status evaluate_step(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                               hd_value *value)
{
    (void)parameter;
    hd_surface_step found;
    hd_status status = hd_surface_find_step(job, surface, &value->arguments, &found);
    if (status == HD_OK)
        status = value->arguments.count == 0 ? take_terraces(job, &found, value)
                                             : take_regions(job, surface, &found.step, value);
    hd_surface_step_clear(&found);
    return status;
}

static void record_groove(hd_job *job, const hd_surface_groove *found)
{
    static const char *const floors[] = {"flat", "round", "pointed"};
    const hd_found_groove *g = &found->groove;
    const hd_groove_section *shape = &g->shape;
    char place[128];
    if (found->map->ny == 1)
        hd_format(place, sizeof place, "at x = %s", hd_length_shown(shape->bottom).text);
    else
        hd_format(place, sizeof place, "at %.1f° to x, averaged over a length of %s",
                  fmod(round(atan2(g->along.sine, g->along.cosine) * 1800 / M_PI) + 3600, 1800) /
                      10,
                  hd_length_shown(g->stretch[1] - g->stretch[0]).text);
    hd_record_method(job,
                     "Groove: the deepest in the unfiltered heights, %s; %s floor, land on %s; "
                     "width at half depth",
                     place, floors[shape->shape],
                     isnan(shape->lands[0][0] + shape->lands[1][0]) ? "one side" : "both sides");
}

static void doubt_groove(hd_job *job, const hd_found_groove *g, bool of_width, hd_value *value)
{
    double depth = g->shape.depth, width = hd_groove_width(&g->shape);
    double change = fmax(g->variation, g->shape.mismatch / 2);
    if (change > 2 * UNEVEN * depth) {
        hd_warn(job, HD_DOUBT_UNEVEN_GROOVE, "The groove's depth differs by %s %s.",
                hd_length_shown(2 * change).text,
                change == g->variation ? "along its length" : "from one land to the other");
        allow_either_way(value, HD_DOUBT_UNEVEN_GROOVE, change / depth * value->number);
    }
    if (width < FEWEST_ACROSS * g->across.spacing) {
        hd_warn(job, HD_DOUBT_NARROW_GROOVE,
                "The groove is only %.1f spacings wide, so it may be deeper than it reads.",
                width / g->across.spacing);
        if (of_width)
            allow_either_way(value, HD_DOUBT_NARROW_GROOVE, g->across.spacing);
        else
            allow(value, HD_DOUBT_NARROW_GROOVE, depth * (1 + 2 * g->across.spacing / width));
    }
}

static hd_status evaluate_groove(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                                 hd_value *value)
{
    hd_surface_groove found;
    hd_status status = hd_surface_find_groove(job, surface, &found);
    const hd_groove_section *shape = &found.groove.shape;
    bool of_width = parameter->variant == HD_GROOVE_WIDTH;
    if (status == HD_OK && shape->depth == 0) {
        hd_undefined(value, "no straight groove with two walls and a flat land stands clear of the "
                            "texture; choose one with --crop, or give a curved part its --form");
    } else if (status == HD_OK) {
        value->number = of_width ? hd_groove_width(shape) : shape->depth;
        record_groove(job, &found);
        doubt_groove(job, &found.groove, of_width, value);
    }
    hd_surface_groove_clear(&found);
    return status;
}

static void doubt_hatch(hd_job *job, const hd_hatch *hatch, double about, hd_value *value)
{
    const double *degrees = hatch->degrees;
    if (fmin(fabs(remainder(degrees[0] - about, 180)), fabs(remainder(degrees[1] - about, 180))) <
        ALONG_AXIS) {
        hd_warn(job, HD_DOUBT_UNCLEAR_HATCH,
                "A family of grooves runs along the direction of %g°, so the angle about it may as "
                "well be %.1f°.",
                about, 180 - value->number);
        allow(value, HD_DOUBT_UNCLEAR_HATCH, 180 - value->number);
    }
    if (hatch->count > 2 && hatch->strengths[2] > LIKE_SIZE * hatch->strengths[1]) {
        hd_warn(job, HD_DOUBT_UNCLEAR_HATCH,
                "A third family of grooves, at %.1f° to x, is about as strong as the second.",
                degrees[2]);
        for (int k = 0; k < 2; k++)
            allow(value, HD_DOUBT_UNCLEAR_HATCH, hd_opening_about(degrees[k], degrees[2], about));
    }
}

static hd_status evaluate_hatch(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                                hd_value *value)
{
    (void)parameter;
    if (hd_surface_is_profile(surface))
        return hd_undefined(value, "a profile shows no directions; CrossHatch needs a map");
    hd_hatch hatch;
    hd_status status = hd_find_hatch(job, surface->map, surface->measurement->map, &hatch);
    if (status != HD_OK)
        return status;
    if (hatch.count == 0)
        return hd_undefined(value, "the surface has no families of straight grooves");
    if (hatch.count == 1)
        return hd_undefined(value, "the surface has only one family of grooves, at %.1f° to x",
                            hatch.degrees[0]);
    double about = value->arguments.items[0].number;
    value->number = hd_opening_about(hatch.degrees[0], hatch.degrees[1], about);
    hd_record_method(job,
                     "Cross-hatch: grooves at %.1f° and %.1f° to x, by the angular spectrum; the "
                     "second family is %.0f %% as strong as the first",
                     hatch.degrees[0], hatch.degrees[1], 100 * hatch.strengths[1]);
    doubt_hatch(job, &hatch, about, value);
    return HD_OK;
}

static const hd_signature regions = {
    NULL, {{"from", HD_UNIT_LENGTH, .is_region = true}, {"to", HD_UNIT_LENGTH, .is_region = true}}};
static const hd_signature circumference = {"0deg", {{"about", HD_UNIT_DEGREE, .number = 0}}};

static const hd_parameter rows[] = {
    {"Step", HD_UNIT_LENGTH, false, "step height between two terraces or regions", evaluate_step,
     .variant = HD_STEP, .ignores_letter = true, .signature = &regions},
    {"GrooveWidth", HD_UNIT_LENGTH, false, "width of the deepest groove at half its depth",
     evaluate_groove, .variant = HD_GROOVE_WIDTH, .ignores_letter = true},
    {"GrooveDepth", HD_UNIT_LENGTH, false, "depth of the deepest groove", evaluate_groove,
     .variant = HD_GROOVE_DEPTH, .ignores_letter = true},
    {"CrossHatch", HD_UNIT_DEGREE, false, "angle between two families of grooves", evaluate_hatch,
     .variant = HD_CROSS_HATCH, .ignores_letter = true, .signature = &circumference},
};

const hd_parameter_family hd_step_parameters = {"Steps and grooves", rows, HD_COUNT(rows),
                                                HD_ON_GEOMETRY};

#include "texture/geometry/imperfection_parameters.h"

#include <math.h>

#include "base/memory.h"

static double share_of(const hd_imperfection *item, hd_sim parameter)
{
    switch (parameter) {
    case HD_SIM_NUMBER:
        return 1;
    case HD_SIM_TOTAL_AREA:
    case HD_SIM_AREA:
        return item->area;
    case HD_SIM_LENGTH:
        return item->length;
    case HD_SIM_WIDTH:
        return item->width;
    case HD_SIM_DEPTH:
        return item->kind == HD_RECESSION ? item->iso_height : 0;
    case HD_SIM_HEIGHT:
        return item->kind == HD_RAISING ? item->iso_height : 0;
    default:
        return item->volume;
    }
}

double hd_sim_of(const hd_imperfection_list *list, hd_sim parameter)
{
    bool is_total =
        parameter == HD_SIM_NUMBER || parameter == HD_SIM_TOTAL_AREA || parameter == HD_SIM_VOLUME;
    double value = 0;
    for (size_t k = 0; k < list->count; k++) {
        double share = share_of(&list->items[k], parameter);
        value = is_total ? value + share : fmax(value, share);
    }
    return value;
}

const char *hd_surface_lacks_imperfections(const hd_surface *surface)
{
    const hd_map *map = surface->map;
    if (hd_surface_is_profile(surface) || !surface->measurement)
        return "imperfections are sought on a map, not on a profile";
    if (map->nx < HD_LEAST_SEARCHED_SIDE || map->ny < HD_LEAST_SEARCHED_SIDE ||
        surface->range.measured < (size_t)HD_LEAST_SEARCHED_SIDE * HD_LEAST_SEARCHED_SIDE)
        return "the search for imperfections needs 64 measured points, and 8 a side";
    return NULL;
}

static void clear_imperfections(void *found)
{
    hd_imperfections_clear(found);
}

hd_status hd_surface_find_imperfections(hd_job *job, hd_surface *surface)
{
    if (surface->imperfections)
        return HD_OK;
    hd_imperfections *made = hd_hold(&surface->holdings, sizeof *made, clear_imperfections);
    if (!made)
        return hd_no_memory(job);
    hd_status status =
        hd_imperfections_find(job, surface->measurement, &surface->imperfection_options, made);
    if (status == HD_OK)
        surface->imperfections = made;
    return status;
}

/* A depth of 0 would pass a limit although no recession was sought. */
static bool is_of_sought_kind(const hd_surface *surface, const hd_parameter *parameter)
{
    const hd_imperfection_options *options = &surface->imperfection_options;
    return (parameter->variant != HD_SIM_DEPTH || hd_is_sought(options, HD_RECESSION)) &&
           (parameter->variant != HD_SIM_HEIGHT || hd_is_sought(options, HD_RAISING));
}

static hd_status evaluate(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                          hd_value *value)
{
    const char *obstacle = hd_surface_lacks_imperfections(surface);
    if (obstacle)
        return hd_undefined(value, "%s", obstacle);
    if (!is_of_sought_kind(surface, parameter))
        return hd_undefined(value, "%s were not sought; set --imperfections both",
                            parameter->variant == HD_SIM_DEPTH ? "recessions" : "raisings");
    hd_status status = hd_surface_find_imperfections(job, surface);
    if (status == HD_OK)
        value->number = hd_sim_of(&surface->imperfections->list, (hd_sim)parameter->variant);
    return status;
}

static const hd_parameter rows[] = {
    {"SIMn", HD_UNIT_COUNT, false, "number of imperfections", evaluate, .variant = HD_SIM_NUMBER},
    {"SIMt", HD_UNIT_AREA, false, "total area of imperfections", evaluate,
     .variant = HD_SIM_TOTAL_AREA},
    {"SIMa", HD_UNIT_AREA, false, "greatest area of an imperfection", evaluate,
     .variant = HD_SIM_AREA},
    {"SIMe", HD_UNIT_LENGTH, false, "greatest length of an imperfection", evaluate,
     .variant = HD_SIM_LENGTH},
    {"SIMw", HD_UNIT_LENGTH, false, "greatest width of an imperfection", evaluate,
     .variant = HD_SIM_WIDTH},
    {"SIMsd", HD_UNIT_LENGTH, false, "greatest depth of a recession, from the peaks round it",
     evaluate, .variant = HD_SIM_DEPTH},
    {"SIMsh", HD_UNIT_LENGTH, false, "greatest height of a raising, above the peaks round it",
     evaluate, .variant = HD_SIM_HEIGHT},
    {"SIMv", HD_UNIT_VOLUME, false, "total volume of imperfections", evaluate,
     .variant = HD_SIM_VOLUME},
};

const hd_parameter_family hd_imperfection_parameters = {
    "Imperfection parameters", rows, HD_COUNT(rows), HD_ON_GEOMETRY | HD_ON_IMPERFECTIONS};

hd_status hd_evaluate_imperfections(hd_job *job, hd_surface *surface, hd_measurands *results)
{
    if (surface->imperfection_options.kinds == 0)
        return HD_OK;
    if (hd_surface_is_profile(surface)) {
        hd_warn(job, HD_DOUBT_NO_EFFECT, "--imperfections has no effect on a profile.");
        return HD_OK;
    }
    hd_status status = HD_OK;
    for (size_t i = 0; i < HD_COUNT(rows) && status == HD_OK; i++)
        if (is_of_sought_kind(surface, &rows[i]))
            status = hd_evaluate(job, surface, rows[i].name, results);
    return status;
}

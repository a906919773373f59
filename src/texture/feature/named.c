/* The named feature parameters: statistics over the significant hills or dales. */
#include <math.h>

#include "base/memory.h"
#include "texture/parameters.h"

/* A row's variant is one of these plus its hd_side. */
enum { COUNT = 0, DENSITY = 2, CURVATURE = 4, LOCAL_HEIGHT = 6, AREA = 8, VOLUME = 10, FIVE = 12 };

static const char *const motif_name[] = {"dale", "hill"}, *const point_name[] = {"pit", "peak"};

static size_t count_significant(const hd_surface *surface, hd_side side)
{
    size_t count = 0;
    for (uint32_t motif = 0; motif < surface->motifs[side].count; motif++)
        count += surface->features[side][motif].significant;
    return count;
}

static hd_status explain_none(const hd_surface *surface, hd_side side, hd_value *value)
{
    if (hd_surface_is_flat(surface))
        return hd_undefined(value, "the surface is flat, so it has no %s", motif_name[side]);
    if (surface->network.border == HD_BORDER_VIRTUAL_PIT)
        return hd_undefined(value, "every dale drains to the border; try --border keep");
    return hd_undefined(value, "every %s touches the border; try --border keep", motif_name[side]);
}

static hd_status mean(hd_job *job, const hd_surface *surface, hd_side side, int attribute,
                      hd_value *value)
{
    double sum = 0;
    size_t count = 0, lacking = 0;
    for (uint32_t motif = 0; motif < surface->motifs[side].count; motif++) {
        const hd_feature *feature = &surface->features[side][motif];
        double item = attribute == CURVATURE      ? feature->curvature
                      : attribute == LOCAL_HEIGHT ? feature->local_height
                      : attribute == AREA         ? feature->area
                                                  : feature->volume;
        if (!feature->significant)
            continue;
        lacking += isnan(item) != 0;
        count += !isnan(item);
        sum += isnan(item) ? 0 : item;
    }
    if (count == 0 && attribute == CURVATURE)
        return hd_undefined(value, "every %s lies on the border, where curvature is unknown",
                            point_name[side]);
    if (count == 0)
        return hd_undefined(value, "no %s has a pass to another; try a lower --prune",
                            motif_name[side]);
    if (lacking > 0 && attribute != CURVATURE)
        hd_warn(job,
                "Local heights and volumes leave out %zu %ss that missing points cut off "
                "from all others.",
                lacking, motif_name[side]);
    value->number = sum / (double)count;
    return HD_OK;
}

static double five_point_height(hd_job *job, const hd_surface *surface, hd_side side)
{
    double best[6], sum = 0;
    size_t count = 0;
    for (uint32_t motif = 0; motif < surface->motifs[side].count; motif++) {
        const hd_feature *feature = &surface->features[side][motif];
        if (!feature->significant)
            continue;
        double height = -hd_side_sign(side) * feature->height;
        size_t at = count;
        for (; at > 0 && best[at - 1] < height; at--)
            best[at] = best[at - 1];
        best[at] = height;
        count += count < 5;
    }
    if (count < 5)
        hd_warn(job, "%s averages only %zu of five %ss.", side == HD_HILLS ? "S5p" : "S5v", count,
                point_name[side]);
    for (size_t i = 0; i < count; i++)
        sum += best[i];
    return sum / (double)count;
}

static hd_status evaluate(hd_job *job, hd_surface *surface, int variant, hd_value *value)
{
    hd_side side = (hd_side)(variant % 2);
    int statistic = variant - variant % 2;
    hd_status status = hd_surface_segment(job, surface);
    if (status != HD_OK)
        return status;
    size_t count = count_significant(surface, side);
    if (surface->field_area == 0)
        return hd_undefined(value, "the measured points enclose no area");
    if (statistic == COUNT || statistic == DENSITY)
        value->number = (double)count / (statistic == DENSITY ? surface->field_area : 1);
    else if (count == 0)
        return explain_none(surface, side, value);
    else if (statistic == FIVE)
        value->number = five_point_height(job, surface, side);
    else
        return mean(job, surface, side, statistic, value);
    return HD_OK;
}

static hd_status one_side(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                          hd_value *value)
{
    return evaluate(job, surface, parameter->variant, value);
}

static hd_status both_sides(hd_job *job, hd_surface *surface, const hd_parameter *parameter,
                            hd_value *value)
{
    hd_status status = evaluate(job, surface, parameter->variant + HD_HILLS, value);
    double hills = value->number;
    if (status == HD_OK && !isnan(hills))
        status = evaluate(job, surface, parameter->variant + HD_DALES, value);
    value->number += hills;
    return status;
}

static const hd_parameter rows[] = {
    {"Spd", HD_UNIT_PER_AREA, true, "density of peaks", one_side, DENSITY + HD_HILLS},
    {"Svd", HD_UNIT_PER_AREA, true, "density of pits", one_side, DENSITY + HD_DALES},
    {"Spc", HD_UNIT_PER_LENGTH, true, "mean peak curvature", one_side, CURVATURE + HD_HILLS},
    {"Svc", HD_UNIT_PER_LENGTH, true, "mean pit curvature", one_side, CURVATURE + HD_DALES},
    {"S5p", HD_UNIT_LENGTH, true, "five-point peak height", one_side, FIVE + HD_HILLS},
    {"S5v", HD_UNIT_LENGTH, true, "five-point pit depth", one_side, FIVE + HD_DALES},
    {"S10z", HD_UNIT_LENGTH, true, "ten-point height", both_sides, FIVE},
    {"Shn", HD_UNIT_COUNT, true, "number of hills", one_side, COUNT + HD_HILLS},
    {"Sdn", HD_UNIT_COUNT, true, "number of dales", one_side, COUNT + HD_DALES},
    {"Shh", HD_UNIT_LENGTH, true, "mean hill local height", one_side, LOCAL_HEIGHT + HD_HILLS},
    {"Sdd", HD_UNIT_LENGTH, true, "mean dale local depth", one_side, LOCAL_HEIGHT + HD_DALES},
    {"Sha", HD_UNIT_AREA, true, "mean hill area", one_side, AREA + HD_HILLS},
    {"Sda", HD_UNIT_AREA, true, "mean dale area", one_side, AREA + HD_DALES},
    {"Shv", HD_UNIT_VOLUME, true, "mean hill local volume", one_side, VOLUME + HD_HILLS},
    {"Sdv", HD_UNIT_VOLUME, true, "mean dale local volume", one_side, VOLUME + HD_DALES},
};

const hd_parameter_family hd_feature_parameters = {"Feature parameters", rows, HD_COUNT(rows)};

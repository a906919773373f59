/* The table of a part's figures. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "report/figures/figures.h"

static double draw_network(hd_canvas *canvas, hd_rect box, const void *data)
{
    hd_network_subject subject = hd_network_subject_of(data);
    return hd_network_figure(canvas, box, &subject);
}

static double draw_change_tree(hd_canvas *canvas, hd_rect box, const void *data)
{
    hd_network_subject subject = hd_network_subject_of(data);
    return hd_change_tree_figure(canvas, box, &subject);
}

// clang-format off
static const hd_part_figure figures[] = {
    {"surface", HD_SAY_SURFACE, HD_FOR_ANY, 0, 420, hd_surface_figure},
    {"before-after", HD_SAY_PROCESSING, HD_FOR_ANY, 0, 260, hd_before_after_figure},
    {"sections", HD_SAY_PROFILES, HD_FOR_SECTIONS, HD_NEEDS_LEVELLED, 300, hd_sections_figure},
    {"profiles", HD_SAY_PROFILES, HD_FOR_PROFILES, 0, 420, hd_profiles_figure},
    {"profile-stages", HD_SAY_PROCESSING, HD_FOR_PROFILES, 0, 420, hd_profile_stages_figure},
    {"shaded-view", HD_SAY_RELIEF, HD_FOR_MAPS, 0, 350, hd_shaded_figure},
    {"classes", HD_SAY_RELIEF, HD_FOR_MAPS, HD_NEEDS_HEIGHTS, 350, hd_classes_figure},
    {"contours", HD_SAY_RELIEF, HD_FOR_MAPS, HD_NEEDS_CONTOURS, 480, hd_contours_figure},
    {"imperfections", HD_SAY_IMPERFECTIONS, HD_FOR_MAPS, HD_NEEDS_IMPERFECTIONS, 400, hd_imperfections_figure},
    {"worst-imperfections", HD_SAY_IMPERFECTIONS, HD_FOR_MAPS, HD_NEEDS_IMPERFECTIONS | HD_NEEDS_AN_IMPERFECTION, 480, hd_worst_imperfections_figure},
    {"hills", HD_SAY_MOTIFS, HD_FOR_MAPS, HD_NEEDS_MOTIFS, 280, hd_hills_figure},
    {"dales", HD_SAY_MOTIFS, HD_FOR_MAPS, HD_NEEDS_MOTIFS, 280, hd_dales_figure},
    {"network", HD_SAY_MOTIFS, HD_FOR_MAPS, HD_NEEDS_GRAPH, 480, draw_network},
    {"pruning", HD_SAY_MOTIFS, HD_FOR_MAPS, HD_NEEDS_PRUNING, 240, hd_pruning_figure},
    {"change-tree", HD_SAY_MOTIFS, HD_FOR_MAPS, HD_NEEDS_GRAPH, 240, draw_change_tree},
    {"hill-histograms", HD_SAY_MOTIFS, HD_FOR_MAPS, HD_NEEDS_MOTIFS, 130, hd_hill_histograms_figure},
    {"dale-histograms", HD_SAY_MOTIFS, HD_FOR_MAPS, HD_NEEDS_MOTIFS, 130, hd_dale_histograms_figure},
    {"step", HD_SAY_STEPS, HD_FOR_ANY, HD_NEEDS_STEP, 300, hd_step_figure},
    {"groove", HD_SAY_STEPS, HD_FOR_ANY, HD_NEEDS_GROOVE, 260, hd_groove_figure},
    {"cross-hatch", HD_SAY_STEPS, HD_FOR_MAPS, HD_NEEDS_HATCH, 300, hd_cross_hatch_figure},
    {"height-histogram", HD_SAY_DISTRIBUTION, HD_FOR_ANY, HD_NEEDS_HEIGHTS, 220, hd_height_histogram_figure},
    {"material-ratio", HD_SAY_MATERIAL, HD_FOR_ANY, HD_NEEDS_MATERIAL, 240, hd_material_figure},
    {"autocorrelation", HD_SAY_SPATIAL, HD_FOR_ANY, HD_NEEDS_CORRELATION, 230, hd_autocorrelation_figure},
    {"texture-direction", HD_SAY_SPATIAL, HD_FOR_MAPS, HD_NEEDS_DIRECTIONS, 230, hd_direction_figure},
    {"spectrum", HD_SAY_SPATIAL, HD_FOR_ANY, HD_NEEDS_SPECTRUM, 190, hd_spectrum_figure},
};
// clang-format on

const hd_part_figure *hd_part_figure_at(size_t index)
{
    return index < HD_COUNT(figures) ? &figures[index] : NULL;
}

hd_status hd_part_figure_called(hd_job *job, const char *name, const hd_part_figure **figure)
{
    const char *nearest = NULL;
    for (size_t i = 0; i < HD_COUNT(figures); i++) {
        hd_keep_nearest(name, figures[i].name, &nearest);
        if (strcmp(name, figures[i].name) == 0) {
            *figure = &figures[i];
            return HD_OK;
        }
    }
    return hd_fail(job, HD_EINVAL, "no figure is called '%.200s'; the nearest is '%s'", name,
                   nearest);
}

bool hd_figure_suits(const hd_part_figure *figure, const hd_surface *surface)
{
    if (figure->domain == HD_FOR_SECTIONS)
        return surface->is_section;
    return figure->domain != (hd_surface_is_profile(surface) ? HD_FOR_MAPS : HD_FOR_PROFILES);
}

hd_phrase hd_figure_obstacle(const hd_figure_data *data, unsigned needs)
{
    const hd_surface *surface = &data->surface;
    if ((data->has & needs) == needs)
        return HD_PHRASES;
    if (needs & (HD_NEEDS_STEP | HD_NEEDS_GROOVE | HD_NEEDS_HATCH))
        return HD_SAY_NONE_FOUND;
    if (needs & data->has & HD_NEEDS_IMPERFECTIONS)
        return HD_SAY_NO_IMPERFECTION;
    if (hd_surface_is_flat(surface))
        return HD_SAY_TOO_FLAT;
    return needs & (HD_NEEDS_GRAPH | HD_NEEDS_CONTOURS) && surface->network.mesh == HD_MESH_EIGHT
               ? HD_SAY_NO_NETWORK
               : HD_SAY_TOO_SMALL;
}

const char *hd_marked_text(hd_canvas *canvas, const hd_figure_data *data, const char *ending)
{
    const hd_measurand *item = hd_marked_parameter(data, ending);
    if (!item)
        return "";
    if (isnan(item->value.number))
        return hd_print(canvas, "%s: %s", item->key, hd_say(canvas, UNDEFINED));
    const char *value = hd_judged_on(canvas, &data->result->judgements, item->key,
                                     item->value.number, hd_item_unit(canvas, item));
    return hd_print(canvas, "%s\u00A0=\u00A0%s", item->key,
                    hd_with_unit(canvas, value, hd_item_unit(canvas, item)));
}

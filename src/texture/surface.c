#include "texture/surface.h"

#include <stdlib.h>

#include "base/memory.h"
#include "filter/laplace.h"

static void clear_map(void *map)
{
    hd_map_free(*(hd_map **)map);
}

static void clear_segmentation(void *segmentation)
{
    hd_segmentation_free(*(hd_segmentation **)segmentation);
}

static void clear_motifs(void *thing)
{
    hd_measured_motifs *measured = thing;
    for (int side = 0; side < 2; side++) {
        hd_motifs_clear(&measured->motifs[side]);
        free(measured->features[side]);
    }
}

static void clear_surface(void *surface)
{
    hd_surface_clear(surface);
}

static void clear_material(void *curve)
{
    free(((hd_material_curve *)curve)->heights);
}

static void clear_autocorrelation(void *autocorrelation)
{
    free(((hd_autocorrelation *)autocorrelation)->values);
}

static void clear_spectrum(void *spectrum)
{
    free(((hd_spectrum *)spectrum)->amplitudes.values);
}

static void clear_angular(void *spectrum)
{
    free(((hd_angular_spectrum *)spectrum)->values);
}

hd_measured_motifs *hd_surface_hold_motifs(hd_surface *surface)
{
    return hd_hold(&surface->holdings, sizeof(hd_measured_motifs), clear_motifs);
}

hd_segmentation **hd_surface_hold_segmentation(hd_surface *surface)
{
    return hd_hold(&surface->holdings, sizeof(hd_segmentation *), clear_segmentation);
}

hd_surface *hd_surface_hold_surface(hd_surface *surface)
{
    return hd_hold(&surface->holdings, sizeof(hd_surface), clear_surface);
}

hd_status hd_surface_hold_others(hd_job *job, hd_surface *surface, size_t count)
{
    surface->other_count = 0;
    surface->others = hd_hold(&surface->holdings, count * sizeof(hd_surface *), NULL);
    for (size_t k = 0; surface->others && k < count; k++)
        if (!(surface->others[k] = hd_surface_hold_surface(surface)))
            return hd_no_memory(job);
    if (!surface->others)
        return hd_no_memory(job);
    surface->other_count = count;
    return HD_OK;
}

static void clear_measurement(void *measurement)
{
    const hd_unlevelled *held = measurement;
    hd_map_free(held->map);
    hd_map_free((hd_map *)held->operators.form_marks);
}

hd_status hd_surface_hold_measurement(hd_job *job, hd_surface *surface, const hd_map *measured,
                                      const hd_operators *operators)
{
    hd_unlevelled *held = hd_hold(&surface->holdings, sizeof *held, clear_measurement);
    if (!held)
        return hd_no_memory(job);
    *held = (hd_unlevelled){hd_map_share(measured), *operators};
    if (operators->form_marks)
        hd_map_share(operators->form_marks);
    surface->measurement = held;
    return HD_OK;
}

static hd_map **hold_map(hd_surface *surface)
{
    return hd_hold(&surface->holdings, sizeof(hd_map *), clear_map);
}

static hd_status share_map(hd_job *job, hd_surface *surface, const hd_map *map, hd_map **view)
{
    hd_map **held = hold_map(surface);
    if (!held)
        return hd_no_memory(job);
    *view = *held = hd_map_share(map);
    return HD_OK;
}

hd_status hd_surface_start(hd_job *job, const hd_map *map, const hd_network_options *network,
                           hd_surface *surface)
{
    *surface = (hd_surface){.range = hd_map_range(job, map), .network = *network, .sections = 5};
    return share_map(job, surface, map, &surface->map);
}

hd_status hd_surface_restart(hd_job *job, const hd_surface *earlier,
                             const hd_network_options *network, hd_surface *surface)
{
    hd_status status = hd_surface_start(job, earlier->map, network, surface);
    if (status != HD_OK || !earlier->filled)
        return status;
    surface->inherited.holes = earlier->holes;
    status = share_map(job, surface, earlier->filled, &surface->inherited.filled);
    hd_segmentation *found = earlier->segmentation;
    if (status != HD_OK || !found || found->mesh.kind != network->mesh ||
        found->basins[HD_DALES].virtual_pit != (network->border == HD_BORDER_VIRTUAL_PIT))
        return status;
    hd_segmentation **held = hd_surface_hold_segmentation(surface);
    if (!held)
        return hd_no_memory(job);
    surface->inherited.segmentation = *held = hd_segmentation_share(found);
    return HD_OK;
}

hd_status hd_surface_copy(hd_job *job, const hd_surface *surface, hd_surface *copy)
{
    *copy = *surface;
    copy->holdings = hd_holdings_share(surface->holdings);
    /* The cache and the other profiles are the only things that change once they are made. */
    copy->feature_cache = NULL;
    hd_status status =
        surface->others ? hd_surface_hold_others(job, copy, surface->other_count) : HD_OK;
    for (size_t k = 0; surface->others && k < surface->other_count && status == HD_OK; k++)
        status = hd_surface_copy(job, surface->others[k], copy->others[k]);
    hd_surface **parts[] = {&copy->primary, &copy->waviness, &copy->stratified};
    for (size_t i = 0; i < HD_COUNT(parts) && status == HD_OK; i++) {
        const hd_surface *original = *parts[i];
        if (!original)
            continue;
        *parts[i] = hd_surface_hold_surface(copy);
        status = *parts[i] ? hd_surface_copy(job, original, *parts[i]) : hd_no_memory(job);
    }
    return status;
}

void hd_surface_clear(hd_surface *surface)
{
    hd_holdings_free(surface->holdings);
    *surface = (hd_surface){0};
}

hd_status hd_surface_sort(hd_job *job, hd_surface *surface)
{
    if (surface->material.heights)
        return HD_OK;
    hd_material_curve *made = hd_hold(&surface->holdings, sizeof *made, clear_material);
    if (!made)
        return hd_no_memory(job);
    hd_status status = hd_material_curve_find(job, surface->map, surface->range, made);
    if (status == HD_OK)
        surface->material = *made;
    return status;
}

static hd_status find_filled(hd_job *job, hd_surface *surface)
{
    if (surface->inherited.filled) {
        surface->filled = surface->inherited.filled;
        surface->holes = surface->inherited.holes;
        return HD_OK;
    }
    if (surface->range.measured == hd_map_points(surface->map)) {
        surface->filled = surface->map;
        return HD_OK;
    }
    hd_map **made = hold_map(surface);
    if (!made)
        return hd_no_memory(job);
    hd_status status = hd_fill_holes(job, surface->map, made, &surface->holes);
    surface->filled = *made;
    return status;
}

hd_status hd_surface_fill(hd_job *job, hd_surface *surface)
{
    if (surface->filled)
        return HD_OK;
    double start = hd_seconds();
    hd_status status = find_filled(job, surface);
    surface->fill_seconds = hd_seconds() - start;
    if (status != HD_OK)
        return status;
    if (surface->holes.iterations == HD_LAPLACE_ITERATIONS)
        hd_warn(job, HD_DOUBT_FILL_UNSETTLED,
                "The filling of holes did not settle; features inside them may be false.");
    size_t filled = surface->holes.filled, field = filled + surface->range.measured;
    if (filled + surface->holes.outside > 0)
        hd_record_method(
            job,
            "Missing points: %zu in holes filled by Laplace interpolation for features and "
            "spectra; %zu at the edge left outside the field",
            filled, surface->holes.outside);
    if (10 * filled > field && !hd_surface_is_profile(surface))
        hd_warn(job, HD_DOUBT_FILLED_HOLES,
                "Filled holes and masks are %.1f %% of the field. They hold no peak or pit but "
                "count as area, so densities may read low, and areas of motifs high.",
                100 * (double)filled / (double)field);
    return HD_OK;
}

const char *hd_surface_lacks_waves(const hd_surface *surface)
{
    const hd_map *map = surface->map;
    if (hd_surface_is_flat(surface))
        return "the surface is flat, so it has no autocorrelation or spectrum";
    if (map->nx < 4 || (map->ny > 1 && map->ny < 4) || surface->range.measured < 16)
        return "autocorrelation and spectra need 16 measured points, and 4 a side";
    return NULL;
}

hd_status hd_surface_correlate(hd_job *job, hd_surface *surface)
{
    if (surface->autocorrelation.values)
        return HD_OK;
    hd_record_method(
        job, "Autocorrelation: mean over the measured pairs of each lag, up to half a side");
    hd_autocorrelation *made = hd_hold(&surface->holdings, sizeof *made, clear_autocorrelation);
    if (!made)
        return hd_no_memory(job);
    hd_status status = hd_autocorrelation_find(job, surface->map, surface->range, made);
    if (status == HD_OK)
        surface->autocorrelation = *made;
    return status;
}

hd_status hd_surface_transform(hd_job *job, hd_surface *surface)
{
    if (surface->spectrum.amplitudes.values)
        return HD_OK;
    hd_status status = hd_surface_fill(job, surface);
    if (status != HD_OK)
        return status;
    hd_record_method(job, "Spectrum: Hann window");
    hd_spectrum *made = hd_hold(&surface->holdings, sizeof *made, clear_spectrum);
    if (!made)
        return hd_no_memory(job);
    status = hd_spectrum_find(job, surface->filled, hd_surface_sz(surface), made);
    if (status == HD_OK)
        surface->spectrum = *made;
    return status;
}

hd_status hd_surface_find_directions(hd_job *job, hd_surface *surface)
{
    hd_status status = hd_surface_transform(job, surface);
    if (status != HD_OK || surface->angular.values)
        return status;
    hd_angular_spectrum *made = hd_hold(&surface->holdings, sizeof *made, clear_angular);
    if (!made)
        return hd_no_memory(job);
    status = hd_angular_spectrum_find(job, &surface->spectrum, made);
    if (status == HD_OK)
        surface->angular = *made;
    return status;
}

static void record_border(hd_job *job, const hd_surface *surface)
{
    size_t counted[2] = {0, 0}, cut[2] = {0, 0};
    for (int side = 0; side < 2; side++) {
        for (uint32_t motif = 0; motif < surface->motifs[side].count; motif++) {
            const hd_feature *feature = &surface->features[side][motif];
            counted[side] += feature->significant;
            cut[side] += feature->significant && feature->touches_border;
        }
    }
    static const char *const rules[] = {
        [HD_BORDER_DROP] = "motifs that touch it are left out",
        [HD_BORDER_KEEP] = "motifs that touch it are kept",
        [HD_BORDER_VIRTUAL_PIT] = "joined to a virtual pit",
        [HD_BORDER_INNER] = "motifs whose peak or pit lies on it are left out",
    };
    char of_which[160] = "";
    if (surface->network.border == HD_BORDER_INNER)
        hd_format(of_which, sizeof of_which,
                  ", of which the border cuts %zu and %zu; those count with what lies in the field",
                  cut[HD_HILLS], cut[HD_DALES]);
    hd_record_method(job, "Border: %s; %s and %s count%s", rules[surface->network.border],
                     hd_counted(counted[HD_HILLS], "hill").text,
                     hd_counted(counted[HD_DALES], "dale").text, of_which);
}

hd_status hd_surface_find_basins(hd_job *job, hd_surface *surface)
{
    HD_ASSERT(surface->filled && !surface->segmentation);
    if (surface->inherited.segmentation) {
        surface->segmentation = surface->inherited.segmentation;
        return HD_OK;
    }
    hd_segmentation **made = hd_surface_hold_segmentation(surface);
    if (!made)
        return hd_no_memory(job);
    hd_status status = hd_begin_stage(job, "segment", 0.35);
    if (status == HD_OK)
        status = hd_segment(job, surface->filled, surface->network.mesh,
                            surface->network.border == HD_BORDER_VIRTUAL_PIT, made);
    surface->segmentation = *made;
    return status;
}

hd_status hd_surface_closed_segmentation(hd_job *job, const hd_surface *surface,
                                         hd_segmentation **out)
{
    HD_ASSERT(surface->filled);
    if (!surface->segmentation || surface->network.border != HD_BORDER_VIRTUAL_PIT)
        return hd_segment(job, surface->filled, surface->network.mesh, true, out);
    *out = hd_segmentation_share(surface->segmentation);
    return HD_OK;
}

static hd_status find_motifs(hd_job *job, hd_surface *surface)
{
    const hd_network_options *options = &surface->network;
    hd_measured_motifs *made = hd_surface_hold_motifs(surface);
    if (!made)
        return hd_no_memory(job);
    hd_status status =
        hd_prune_as_set(job, surface->segmentation, options, hd_surface_sz(surface), made->motifs);
    if (status == HD_OK)
        status = hd_checkpoint(job);
    if (status == HD_OK)
        status = hd_features_measure(job, surface->segmentation, made->motifs, options->border,
                                     made->features);
    for (int side = 0; side < 2 && status == HD_OK; side++) {
        surface->motifs[side] = made->motifs[side];
        surface->features[side] = made->features[side];
    }
    return status;
}

hd_status hd_surface_segment(hd_job *job, hd_surface *surface)
{
    if (surface->segmentation)
        return HD_OK;
    hd_status status = hd_surface_fill(job, surface);
    if (status != HD_OK)
        return status;
    const hd_network_options *options = &surface->network;
    double start = hd_seconds();
    status = hd_surface_find_basins(job, surface);
    if (status == HD_OK)
        status = hd_begin_stage(job, "prune", 0.7);
    if (status != HD_OK)
        return status;
    const hd_segmentation *segmentation = surface->segmentation;
    hd_record_method(job, "Segmentation: %s; %s and %s", hd_mesh_description(options->mesh),
                     hd_counted(segmentation->basins[HD_HILLS].count, "peak").text,
                     hd_counted(segmentation->basins[HD_DALES].count, "pit").text);
    /* This looks up the label of every point, so it counts as segmentation. */
    status = find_motifs(job, surface);
    surface->segment_seconds = hd_seconds() - start;
    if (status == HD_OK)
        status = hd_begin_stage(job, "parameters", 0.9);
    if (status != HD_OK)
        return status;
    surface->field_area = hd_mesh_area(job, &segmentation->mesh);
    if (hd_surface_is_flat(surface))
        for (int side = 0; side < 2; side++)
            for (uint32_t motif = 0; motif < surface->motifs[side].count; motif++)
                surface->features[side][motif].significant = false;
    record_border(job, surface);
    return HD_OK;
}

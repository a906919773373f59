#include "texture/curves.h"

#include <math.h>

#include "base/memory.h"

const char *const hd_curve_names[] = {"material-ratio", "autocorrelation", "power-spectrum",
                                      "angular-spectrum", NULL};

static hd_status make_rows(hd_job *job, hd_curve *curve)
{
    curve->rows = hd_alloc_zero(curve->points, sizeof *curve->rows);
    return curve->rows ? HD_OK : hd_no_memory(job);
}

static hd_status material_ratio(hd_job *job, hd_surface *surface, hd_curve *curve)
{
    *curve = (hd_curve){.columns = 2, .points = 1001, .column = {{"ratio", "%"}, {"height", "m"}}};
    hd_status status = hd_surface_sort(job, surface);
    if (status == HD_OK)
        status = make_rows(job, curve);
    for (size_t i = 0; status == HD_OK && i < curve->points; i++) {
        curve->rows[i][0] = (double)i / 10;
        curve->rows[i][1] = hd_material_height(&surface->material, curve->rows[i][0]);
    }
    return status;
}

static double mean_on_circle(const hd_autocorrelation *acf, double lag)
{
    enum { DIRECTIONS = 180 };
    double sum = 0;
    for (int k = 0; k < DIRECTIONS; k++)
        sum += hd_autocorrelation_at(acf, lag * cos(M_PI * k / DIRECTIONS),
                                     lag * sin(M_PI * k / DIRECTIONS));
    return sum / DIRECTIONS;
}

static hd_status autocorrelation(hd_job *job, hd_surface *surface, hd_curve *curve)
{
    hd_status status = hd_surface_correlate(job, surface);
    if (status != HD_OK)
        return status;
    const hd_autocorrelation *acf = &surface->autocorrelation;
    bool areal = !hd_surface_is_profile(surface);
    double reach = fmax((double)acf->reach_x * acf->dx, (double)acf->reach_y * acf->dy);
    double step =
        fmax(fmin(acf->dx, acf->dy), reach / (double)(surface->map->nx + surface->map->ny));
    *curve = (hd_curve){.columns = areal ? 6 : 2,
                        .points = (size_t)(reach / step + 1e-6) + 1,
                        .column = {{"lag", "m"},
                                   {"x", "1"},
                                   {"y", "1"},
                                   {"fastest", "1"},
                                   {"slowest", "1"},
                                   {"mean", "1"}}};
    hd_decay decay = hd_autocorrelation_decay(acf, 0.2);
    const double angles[] = {0, M_PI / 2, decay.fastest, decay.slowest};
    status = make_rows(job, curve);
    for (size_t i = 0; status == HD_OK && i < curve->points; i++) {
        double *row = curve->rows[i], lag = (double)i * step;
        row[0] = lag;
        for (size_t k = 0; k < HD_COUNT(angles); k++)
            row[1 + k] = hd_autocorrelation_at(acf, lag * cos(angles[k]), lag * sin(angles[k]));
        row[5] = areal ? mean_on_circle(acf, lag) : NAN;
    }
    return status;
}

/* Sums the squared amplitudes in rings `step` apart into column 1, and counts them in column 2. */
static void add_rings(const hd_spectrum *spectrum, double step, hd_curve *curve)
{
    const hd_amplitudes *all = &spectrum->amplitudes;
    size_t half = all->length_x / 2;
    for (size_t j = 0; j < all->length_y; j++) {
        double y =
            (double)(2 * j > all->length_y ? all->length_y - j : j) * spectrum->step_y / step;
        for (size_t i = 0; i <= half; i++) {
            double x = (double)i * spectrum->step_x / step;
            size_t ring = (size_t)(sqrt(x * x + y * y) + 0.5);
            if (ring == 0 || ring > curve->points)
                continue;
            double amplitude = all->values[j * (half + 1) + i], copies = i > 0 && i < half ? 2 : 1;
            curve->rows[ring - 1][1] += copies * amplitude * amplitude;
            curve->rows[ring - 1][2] += copies;
        }
    }
}

/* A map's density is the mean over rings; a profile's is one-sided. */
static hd_status power_spectrum(hd_job *job, hd_surface *surface, hd_curve *curve)
{
    hd_status status = hd_surface_transform(job, surface);
    if (status != HD_OK)
        return status;
    const hd_spectrum *spectrum = &surface->spectrum;
    bool areal = !hd_surface_is_profile(surface);
    double step = fmax(spectrum->step_x, spectrum->step_y);
    *curve = (hd_curve){.columns = 2,
                        .points = (size_t)(spectrum->limit / step + 1e-6),
                        .column = {{"frequency", "1/m"}, {"density", areal ? "m4" : "m3"}}};
    status = make_rows(job, curve);
    if (status != HD_OK)
        return status;
    add_rings(spectrum, step, curve);
    for (size_t i = 0; i < curve->points; i++) {
        curve->rows[i][0] = (double)(i + 1) * step;
        curve->rows[i][1] *= spectrum->density / (areal ? curve->rows[i][2] : 1);
    }
    return HD_OK;
}

/* Means over half a degree, as a share of the greatest. */
static hd_status angular_spectrum(hd_job *job, hd_surface *surface, hd_curve *curve)
{
    if (hd_surface_is_profile(surface)) {
        curve->reason = "a profile has no directions";
        return HD_OK;
    }
    *curve =
        (hd_curve){.columns = 2, .points = 360, .column = {{"angle", "deg"}, {"amplitude", "1"}}};
    hd_status status = hd_surface_find_directions(job, surface);
    if (status == HD_OK)
        status = make_rows(job, curve);
    if (status != HD_OK)
        return status;
    size_t count = surface->angular.count, each = count / curve->points;
    for (size_t k = 0; k < count; k++) {
        /* A radius midway between two points counts half for each. */
        curve->rows[(k + each / 2) / each % curve->points][1] += surface->angular.values[k];
        curve->rows[(k + (each - 1) / 2) / each % curve->points][1] += surface->angular.values[k];
    }
    double greatest = 0;
    for (size_t i = 0; i < curve->points; i++)
        greatest = fmax(greatest, curve->rows[i][1]);
    for (size_t i = 0; i < curve->points; i++) {
        curve->rows[i][0] = (double)i / 2;
        curve->rows[i][1] /= greatest;
    }
    return HD_OK;
}

hd_status hd_curve_find(hd_job *job, hd_surface *surface, hd_curve_kind kind, hd_curve *curve)
{
    static hd_status (*const finders[])(hd_job *, hd_surface *, hd_curve *) = {
        material_ratio, autocorrelation, power_spectrum, angular_spectrum};
    *curve = (hd_curve){
        .reason = kind == HD_CURVE_MATERIAL_RATIO ? NULL : hd_surface_lacks_waves(surface)};
    return curve->reason ? HD_OK : finders[kind](job, surface, curve);
}

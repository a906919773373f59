/* Noise and flatness deviation, from measurements of a flat (ISO 25178-700). */
#include <math.h>

#include "base/memory.h"
#include "calibration/artefacts/artefacts.h"
#include "filter/form.h"

/* Above this correlation of neighbours, heights are topography rather than noise. */
static const double SMOOTH = 0.9;
enum { LEAST_POINTS = 256 };

typedef struct {
    double points, squares, fourths;
    double products[2], pair_squares[2]; /* of neighbours in x and in y */
} moments;

static void add_moments(const hd_map *map, moments *sums)
{
    for (size_t i = 0, column = 0; i < hd_map_points(map); i++, column++) {
        column = column == map->nx ? 0 : column;
        double z = map->z[i];
        if (isnan(z))
            continue;
        sums->points++;
        sums->squares += z * z;
        sums->fourths += z * z * z * z;
        double before[2] = {column > 0 ? map->z[i - 1] : NAN,
                            i >= map->nx ? map->z[i - map->nx] : NAN};
        for (int axis = 0; axis < 2; axis++)
            if (!isnan(before[axis])) {
                sums->products[axis] += z * before[axis];
                sums->pair_squares[axis] += (z * z + before[axis] * before[axis]) / 2;
            }
    }
}

static double sq_of(const moments *sums)
{
    return sqrt(sums->squares / sums->points);
}

/* NaN where there are no neighbours. */
static double correlation(const moments *sums, int axis)
{
    return sums->products[axis] / sums->pair_squares[axis];
}

static double greater_correlation(const moments *sums)
{
    return fmax(fabs(correlation(sums, 0)), fabs(correlation(sums, 1)));
}

/* Planes are fitted to the same points in every map, or their differences would be tilted. */
static hd_status level_alike(hd_job *job, const hd_measurements *m)
{
    size_t common = 0;
    for (size_t i = 0; i < hd_map_points(m->maps[0]); i++) {
        bool missing = false;
        for (size_t k = 0; k < m->count; k++)
            missing |= isnan(m->maps[k]->z[i]);
        for (size_t k = 0; missing && k < m->count; k++)
            m->maps[k]->z[i] = NAN;
        common += !missing;
    }
    if (common < LEAST_POINTS)
        return hd_fail(job, HD_EUNDEFINED,
                       "only %zu points are measured in every file; at least %d are needed", common,
                       LEAST_POINTS);
    hd_status status = HD_OK;
    for (size_t k = 0; k < m->count && status == HD_OK; k++)
        status = hd_remove_polynomial(job, m->maps[k], 1);
    return status;
}

/* Each leaves maps whose mean square is that of the noise, and returns their number. */
static size_t subtract_next(const hd_measurements *m)
{
    for (size_t k = 0; k + 1 < m->count; k++)
        for (size_t i = 0; i < hd_map_points(m->maps[0]); i++)
            m->maps[k]->z[i] = (m->maps[k]->z[i] - m->maps[k + 1]->z[i]) / M_SQRT2;
    return m->count - 1;
}

static size_t subtract_average(const hd_measurements *m)
{
    double n = (double)m->count, gain = 1 / sqrt(1 - 1 / n);
    for (size_t i = 0; i < hd_map_points(m->maps[0]); i++) {
        double sum = 0;
        for (size_t k = 0; k < m->count; k++)
            sum += m->maps[k]->z[i];
        for (size_t k = 0; k < m->count; k++)
            m->maps[k]->z[i] = (m->maps[k]->z[i] - sum / n) * gain;
    }
    return m->count;
}

/* `samples` is the number of independent ones if the noise were white. */
static void set_noise(const moments *all, double samples, double scatter, hd_calibration *out)
{
    for (int axis = 0; axis < 2; axis++) {
        double r = correlation(all, axis);
        samples *= isnan(r) ? 1 : (1 - r * r) / (1 + r * r);
    }
    for (int axis = 0; axis < 2; axis++) {
        double r = correlation(all, axis);
        hd_set_finding(out, HD_NOISE_CORRELATION_X + (size_t)axis, r, (1 - r * r) / sqrt(samples));
    }
    hd_set_finding(out, HD_NOISE_SQ, sq_of(all), fmax(sq_of(all) / sqrt(2 * samples), scatter));
}

hd_status hd_find_noise(hd_job *job, const hd_measurements *m, hd_calibration *out)
{
    hd_status status = level_alike(job, m);
    if (status != HD_OK)
        return status;
    moments first = {0}, all = {0};
    add_moments(m->maps[0], &first);
    bool averaging = m->options->noise_method == HD_METHOD_AVERAGING ||
                     (m->options->noise_method == HD_METHOD_AUTO && m->count > 2);
    size_t count = averaging ? subtract_average(m) : subtract_next(m);
    double n = (double)count, mean = 0, spread = 0;
    for (size_t k = 0; k < count; k++) {
        moments one = {0};
        add_moments(m->maps[k], &one);
        add_moments(m->maps[k], &all);
        double step = sq_of(&one) - mean;
        mean += step / (double)(k + 1);
        spread += step * (sq_of(&one) - mean);
    }
    if (!(sq_of(&all) > 1e-6 * sq_of(&first)) || sq_of(&all) < 1e-15)
        return hd_fail(job, HD_EUNDEFINED,
                       "the measurements differ by a plane at most, so they show no noise");
    if (!(greater_correlation(&all) <= SMOOTH))
        return hd_fail(job, HD_EUNDEFINED,
                       "the measurements differ in their topography, not by noise alone; measure "
                       "a flat again and again without moving it");
    /* Successive differences share a map, which correlates their mean squares by 1/4. */
    double maps = averaging ? n - 1 : n / (1 + (n - 1) / n / 2);
    set_noise(&all, first.points * maps, count > 1 ? sqrt(spread / (n - 1) / n) : 0, out);
    hd_record_method(
        job,
        averaging ? "Averaging: Sq of %zu levelled measurements about their average, divided "
                    "by sqrt(1 - 1/n); no filter."
                  : "Subtraction: Sq of successive differences of %zu levelled measurements, "
                    "divided by sqrt(2); no filter.",
        m->count);
    if (all.fourths * all.points > 6 * all.squares * all.squares)
        hd_warn(job, HD_DOUBT_CALIBRATION_QUALITY,
                "The differences are far from Gaussian; outliers or a movement of the "
                "artefact may have raised the noise.");
    if (sq_of(&first) > fmax(20 * sq_of(&all), 50e-9))
        hd_warn(job, HD_DOUBT_CALIBRATION_QUALITY,
                "The surface, of Sq %s, is no flat; any movement has raised the noise.",
                hd_length_shown(sq_of(&first)).text);
    return hd_find_spectrum(job, m->maps, count, &out->spectrum);
}

/* Dust and scratches stand out from a polynomial that follows the instrument's own form. */
static hd_status remove_blemishes(hd_job *job, hd_map *map)
{
    static const double ROUGHEST_FLAT = 10e-9;
    hd_map *rest = NULL;
    hd_status status = hd_map_copy(job, map, &rest);
    if (status == HD_OK)
        status = hd_remove_polynomial(job, rest, 8);
    moments sums = {0};
    if (status == HD_OK)
        add_moments(rest, &sums);
    double sq = sq_of(&sums);
    if (status == HD_OK && sq > ROUGHEST_FLAT && greater_correlation(&sums) > 2.0 / 3)
        status = hd_fail(job, HD_EUNDEFINED, "this is no flat: it has a texture of Sq %s",
                         hd_length_shown(sq).text);
    for (size_t i = 0; status == HD_OK && i < hd_map_points(map); i++)
        if (fabs(rest->z[i]) > 3 * sq)
            map->z[i] -= rest->z[i];
    hd_map_free(rest);
    return status;
}

hd_status hd_find_flatness(hd_job *job, const hd_measurements *m, hd_calibration *out)
{
    hd_status status = level_alike(job, m);
    for (size_t k = 0; k < m->count && status == HD_OK; k++)
        status = hd_blame(job, remove_blemishes(job, m->maps[k]), m->names[k]);
    if (status != HD_OK)
        return status;
    /* The difference of two halves lacks the instrument's form, and has the average's noise. */
    size_t odd = m->count / 2, even = m->count - odd;
    double n = (double)m->count, gain = sqrt((double)(odd * even)) / n;
    hd_map *average = m->maps[0], *difference = m->maps[1];
    for (size_t i = 0; i < hd_map_points(average); i++) {
        double halves[2] = {0, 0};
        for (size_t k = 0; k < m->count; k++)
            halves[k % 2] += m->maps[k]->z[i];
        average->z[i] = (halves[0] + halves[1]) / n;
        difference->z[i] = (halves[0] / (double)even - halves[1] / (double)odd) * gain;
    }
    hd_range whole = hd_map_range(job, average), rest = hd_map_range(job, difference);
    double deviation = whole.max - whole.min, noise = rest.max - rest.min;
    hd_set_finding(out, HD_FLATNESS_DEVIATION, deviation, noise / sqrt(3));
    hd_record_method(job,
                     "Sz of the average of %zu levelled measurements, with points over 3 Sq from a "
                     "polynomial of degree 8 put on it; no filter.",
                     m->count);
    if (noise > deviation / 2)
        hd_warn(job, HD_DOUBT_CALIBRATION_QUALITY,
                "Noise and the flat's own texture give an Sz of %s, so the deviation is only an "
                "upper bound; average more places.",
                hd_length_shown(noise).text);
    return HD_OK;
}

/* The shares come from the autocovariance, as in Blackman and Tukey's method. Each lag is averaged
   over the pairs that were measured, so neither gaps nor edges leak power into other bands. */
#include "calibration/spectrum.h"

#include <math.h>

#include "base/memory.h"
#include "base/number.h"
#include "texture/transform.h"

/* The longest lag, which resolves the narrowest band. */
enum { LONGEST_LAG = 2 * HD_BANDS * HD_BANDS };

/* Laid out as hd_transform_lag_sums() gives them. */
typedef struct {
    size_t reach_x, reach_y;
    double *products, *pairs;
} lag_sums;

static void heights_row(const void *context, size_t row, double *values)
{
    const hd_map *map = context;
    const double *z = map->z + row * map->nx;
    for (size_t i = 0; i < map->nx; i++)
        values[i] = isnan(z[i]) ? 0 : z[i];
}

static void measured_row(const void *context, size_t row, double *values)
{
    const hd_map *map = context;
    for (size_t i = 0; i < map->nx; i++)
        values[i] = !isnan(map->z[row * map->nx + i]);
}

/* What the covariance at a lag adds to each band. It fades out towards the longest lag. */
static void band_weights(size_t lag, size_t reach, double weights[HD_BANDS])
{
    double turn = M_PI * (double)lag, fade = (1 + cos(turn / (double)(reach + 1))) / 2;
    for (size_t band = 0; band < HD_BANDS; band++) {
        double from = 2 * hd_band_edge(band), to = 2 * hd_band_edge(band + 1);
        weights[band] = lag == 0 ? to - from : fade * (sin(turn * to) - sin(turn * from)) / turn;
    }
}

static double covariance_at(const lag_sums *sums, size_t place)
{
    return sums->pairs[place] > 0.5 ? sums->products[place] / sums->pairs[place] : 0;
}

/* `along_x` has the band_weights() of each lag in x. A row of lags stands for its mirror too. */
static void add_row(const lag_sums *sums, size_t lag_y, const double *along_x,
                    hd_noise_spectrum *spectrum)
{
    size_t middle = lag_y * (2 * sums->reach_x + 1) + sums->reach_x;
    double row[HD_BANDS] = {0}, along_y[HD_BANDS];
    for (size_t lag = 0; lag <= sums->reach_x; lag++) {
        double both = covariance_at(sums, middle + lag);
        both += lag > 0 ? covariance_at(sums, middle - lag) : 0;
        for (size_t i = 0; i < HD_BANDS; i++)
            row[i] += both * along_x[lag * HD_BANDS + i];
    }
    band_weights(lag_y, sums->reach_y, along_y);
    for (size_t j = 0; j < HD_BANDS; j++)
        for (size_t i = 0; i < HD_BANDS; i++)
            spectrum->shares[j][i] += (lag_y > 0 ? 2 : 1) * along_y[j] * row[i];
}

/* Returns the sum before. Chance can leave an empty band a little below zero. */
static double normalise(hd_noise_spectrum *spectrum)
{
    double sum = 0;
    for (size_t j = 0; j < HD_BANDS; j++)
        for (size_t i = 0; i < HD_BANDS; i++)
            sum += spectrum->shares[j][i] = fmax(spectrum->shares[j][i], 0);
    for (size_t j = 0; j < HD_BANDS && sum > 0; j++)
        for (size_t i = 0; i < HD_BANDS; i++)
            spectrum->shares[j][i] /= sum;
    return sum;
}

static size_t reach_for(size_t points)
{
    return points / 2 < LONGEST_LAG ? points / 2 : LONGEST_LAG;
}

hd_status hd_find_spectrum(hd_job *job, hd_map *const *maps, size_t count, hd_noise_spectrum **out)
{
    hd_signal signal = {maps[0]->nx, maps[0]->ny, measured_row, maps[0]};
    lag_sums sums = {.reach_x = reach_for(signal.nx), .reach_y = reach_for(signal.ny)};
    hd_noise_spectrum *spectrum = hd_alloc_zero(1, sizeof *spectrum);
    double *along_x = hd_alloc(sums.reach_x + 1, HD_BANDS * sizeof *along_x);
    hd_status status = spectrum && along_x ? HD_OK : hd_no_memory(job);
    if (status == HD_OK)
        status = hd_transform_lag_sums(job, &signal, sums.reach_x, sums.reach_y, &sums.pairs);
    for (size_t lag = 0; lag <= sums.reach_x && status == HD_OK; lag++)
        band_weights(lag, sums.reach_x, along_x + lag * HD_BANDS);
    signal.row = heights_row;
    for (size_t k = 0; k < count && status == HD_OK; k++) {
        signal.context = maps[k];
        sums.products = NULL;
        status = hd_transform_lag_sums(job, &signal, sums.reach_x, sums.reach_y, &sums.products);
        for (size_t lag = 0; lag <= sums.reach_y && status == HD_OK; lag++)
            add_row(&sums, lag, along_x, spectrum);
        free(sums.products);
    }
    if (status == HD_OK) {
        normalise(spectrum);
        *out = spectrum;
    } else {
        free(spectrum);
    }
    free(sums.pairs);
    free(along_x);
    return status;
}

static hd_status read_shares(hd_job *job, const char *text, hd_noise_spectrum *spectrum)
{
    enum { SHARES = HD_BANDS * HD_BANDS };
    size_t count = 0;
    for (; *text && count < SHARES; count++) {
        double *share = &spectrum->shares[count / HD_BANDS][count % HD_BANDS];
        if (!hd_parse_number(text, share, &text) || (*text && text[-1] != ' ') ||
            !(*share >= 0 && *share <= 1))
            return hd_fail(job, HD_EFORMAT, "share %zu of the spectrum is no number from 0 to 1",
                           count + 1);
    }
    if (*text || count < SHARES)
        return hd_fail(job, HD_EFORMAT, "the spectrum has too %s shares; it needs %d rows of %d",
                       *text ? "many" : "few", HD_BANDS, HD_BANDS);
    double sum = normalise(spectrum);
    if (fabs(sum - 1) > 0.01)
        return hd_fail(job, HD_EFORMAT, "the shares of the spectrum add up to %.3g, not to 1", sum);
    return HD_OK;
}

hd_status hd_spectrum_parse(hd_job *job, const char *text, hd_noise_spectrum **out)
{
    hd_noise_spectrum *spectrum = hd_alloc(1, sizeof *spectrum);
    hd_status status = spectrum ? read_shares(job, text, spectrum) : hd_no_memory(job);
    if (status == HD_OK)
        *out = spectrum;
    else
        free(spectrum);
    return status;
}

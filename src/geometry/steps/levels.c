#include "geometry/steps/levels.h"

#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"

enum { UNKNOWNS = HD_FORM_TERMS + HD_MAX_LEVELS, MOST_PAIRS = 4096 };

static const double OUTLIER = 4.5; /* standard deviations */

hd_robust_spread hd_robust_spread_of(double *values, size_t count)
{
    if (count == 0)
        return (hd_robust_spread){0, 0};
    double median = gsl_stats_median(values, 1, count);
    for (size_t i = 0; i < count; i++)
        values[i] = fabs(values[i] - median);
    return (hd_robust_spread){median, 1.4826 * gsl_stats_median(values, 1, count)};
}

static void legendre(double x, int degree, double *p)
{
    p[0] = 1;
    p[1] = x;
    for (int k = 2; k <= degree; k++)
        p[k] = ((2 * k - 1) * x * p[k - 1] - (k - 1) * p[k - 2]) / k;
}

/* Returns their number. */
static size_t terms_at(const hd_shared_form *form, double u, double v, double *terms)
{
    double in_u[HD_MAX_DEGREE + 1], in_v[HD_MAX_DEGREE + 1];
    legendre(u, form->degree, in_u);
    legendre(v, form->degree, in_v);
    size_t count = 0;
    for (int total = 1; total <= form->degree; total++)
        for (int j = 0; j <= (form->is_profile ? 0 : total); j++)
            terms[count++] = in_u[total - j] * in_v[j];
    return count;
}

double hd_shared_form_at(const hd_shared_form *form, double u, double v)
{
    double terms[HD_FORM_TERMS], sum = 0;
    size_t count = terms_at(form, u, v, terms);
    for (size_t k = 0; k < count; k++)
        sum += form->factors[k] * terms[k];
    return sum;
}

void hd_subtract_shared_form(const hd_shared_form *form, hd_map *map)
{
    for (size_t row = 0; row < map->ny; row++) {
        double v = hd_patch_coordinate((double)(map->ny - 1 - row), map->ny);
        for (size_t column = 0; column < map->nx; column++)
            map->z[row * map->nx + column] -=
                hd_shared_form_at(form, hd_patch_coordinate((double)column, map->nx), v);
    }
}

/* The upper triangle of the normal equations, with the right side in column `count`. */
typedef struct {
    size_t count;
    double a[UNKNOWNS][UNKNOWNS + 1];
} equations;

static void start(equations *e, size_t count)
{
    e->count = count;
    memset(e->a, 0, count * sizeof e->a[0]);
}

/* `row` has the terms and then the value. */
static void observe(equations *e, const double *row, double weight)
{
    for (size_t i = 0; i < e->count; i++)
        for (size_t j = i; row[i] != 0 && j <= e->count; j++)
            e->a[i][j] += weight * row[i] * row[j];
}

/* An unknown that the earlier ones leave undetermined becomes zero. */
static void solve(equations *e, double *x)
{
    size_t n = e->count;
    double least[UNKNOWNS];
    for (size_t i = 0; i < n; i++)
        least[i] = 1e-11 * e->a[i][i];
    for (size_t i = 0; i < n; i++) {
        for (size_t j = i + 1; e->a[i][i] > least[i] && j < n; j++) {
            double factor = e->a[i][j] / e->a[i][i];
            for (size_t k = j; k <= n; k++)
                e->a[j][k] -= factor * e->a[i][k];
        }
    }
    for (size_t i = n; i-- > 0;) {
        double sum = e->a[i][n];
        for (size_t j = i + 1; j < n; j++)
            sum -= e->a[i][j] * x[j];
        x[i] = e->a[i][i] > least[i] ? sum / e->a[i][i] : 0;
    }
}

typedef struct {
    equations equations;
    const hd_patch *ends[2 * MOST_PAIRS][2];
    double misfits[2 * MOST_PAIRS], scratch[2 * MOST_PAIRS];
    size_t count;
} pairs;

/* Pairs that lie `across` and `down` patches apart, spread evenly over the map. */
static void add_pairs(const hd_patches *patches, size_t across, size_t down, pairs *p)
{
    if (across >= patches->nx || down >= patches->ny)
        return;
    size_t nx = patches->nx - across, all = nx * (patches->ny - down);
    size_t taken = all < MOST_PAIRS ? all : MOST_PAIRS;
    for (size_t k = 0; k < taken; k++) {
        /* The golden ratio keeps a sample out of step with the rows and with any grating. */
        size_t i =
            taken == all ? k : (size_t)(fmod((double)k * 0.6180339887498949, 1) * (double)all);
        const hd_patch *a = &patches->items[i / nx * patches->nx + i % nx];
        const hd_patch *b = a + down * patches->nx + across;
        if (a->points > 0 && b->points > 0) {
            p->ends[p->count][0] = a;
            p->ends[p->count++][1] = b;
        }
    }
}

/* Returns the median of their sizes. */
static double find_misfits(pairs *p, const hd_shared_form *form)
{
    for (size_t k = 0; k < p->count; k++) {
        p->misfits[k] = hd_above_form(form, p->ends[k][1]) - hd_above_form(form, p->ends[k][0]);
        p->scratch[k] = fabs(p->misfits[k]);
    }
    return gsl_stats_median(p->scratch, 1, p->count);
}

/* Least absolute misfits first, which need no start, and then Tukey's biweight, which ignores the
   edges. Returns the scatter of one patch. */
static double fit_pairs(pairs *p, hd_shared_form *form)
{
    enum { ABSOLUTE_ROUNDS = 8, ROUNDS = 14 };
    double row[HD_FORM_TERMS + 1], first[HD_FORM_TERMS];
    size_t terms = terms_at(form, 0, 0, row);
    double usual = find_misfits(p, form);
    for (int round = 0; round < ROUNDS && usual > 0; round++) {
        start(&p->equations, terms);
        for (size_t k = 0; k < p->count; k++) {
            const hd_patch *a = p->ends[k][0], *b = p->ends[k][1];
            double size = fabs(p->misfits[k]) / usual, inside = fmax(1 - size * size / 36, 0);
            terms_at(form, a->u, a->v, first);
            terms_at(form, b->u, b->v, row);
            for (size_t t = 0; t < terms; t++)
                row[t] -= first[t];
            row[terms] = b->z - a->z;
            observe(&p->equations, row,
                    round < ABSOLUTE_ROUNDS ? 1 / fmax(size, 0.1) : inside * inside);
        }
        solve(&p->equations, form->factors);
        usual = find_misfits(p, form);
    }
    return 1.4826 * usual / M_SQRT2;
}

/* The mean logarithm of the gaps between percentiles: the lower, the more the heights crowd into
   levels. */
static double entropy_of(const hd_shared_form *form, pairs *p, const hd_patches *patches)
{
    enum { GAPS = 32 };
    size_t count = 0, all = hd_patch_count(patches), stride = all / MOST_PAIRS + 1;
    for (size_t i = 0; i < all; i += stride)
        if (patches->items[i].points > 0)
            p->scratch[count++] = hd_above_form(form, &patches->items[i]);
    if (count == 0)
        return 0;
    gsl_sort(p->scratch, 1, count);
    double sum = 0, least = 1e-6 * (p->scratch[count - 1] - p->scratch[0]) + 1e-300;
    for (size_t k = 0; k < GAPS; k++)
        sum += log(p->scratch[(k + 1) * (count - 1) / GAPS] - p->scratch[k * (count - 1) / GAPS] +
                   least);
    return sum / GAPS;
}

/* Near pairs seldom cross an edge, and far ones feel the noise less; so several are tried. */
hd_status hd_guess_shared_form(hd_job *job, const hd_patches *patches, hd_shared_form *form,
                               double *scatter)
{
    static const size_t parts[] = {6, 16, 64, 256};
    pairs *p = hd_alloc(1, sizeof *p);
    if (!p)
        return hd_no_memory(job);
    const hd_shared_form none = {.degree = form->degree, .is_profile = form->is_profile};
    double least = INFINITY;
    *form = none;
    *scatter = INFINITY;
    for (size_t k = 0; k < HD_COUNT(parts); k++) {
        p->count = 0;
        add_pairs(patches, patches->nx / parts[k] + 1, 0, p);
        add_pairs(patches, 0, patches->ny / parts[k] + 1, p);
        if (p->count == 0)
            continue;
        hd_shared_form tried = none;
        double own = fit_pairs(p, &tried), entropy = entropy_of(&tried, p, patches);
        *scatter = fmin(*scatter, own);
        if (entropy < least) {
            least = entropy;
            *form = tried;
        }
    }
    *scatter = isfinite(*scatter) ? *scatter : 0;
    free(p);
    return HD_OK;
}

hd_status hd_fit_levels(hd_job *job, const hd_patch *patches, const uint8_t *labels, size_t count,
                        hd_levels *levels)
{
    equations *e = hd_alloc(1, sizeof *e);
    if (!e)
        return hd_no_memory(job);
    double row[UNKNOWNS + 1] = {0}, *terms = row + levels->count, x[UNKNOWNS] = {0};
    size_t term_count = terms_at(&levels->form, 0, 0, terms);
    start(e, levels->count + term_count);
    for (size_t i = 0; i < count; i++) {
        if (labels[i] == HD_NO_LEVEL)
            continue;
        terms_at(&levels->form, patches[i].u, patches[i].v, terms);
        terms[term_count] = patches[i].z;
        row[labels[i]] = 1;
        observe(e, row, patches[i].points);
        row[labels[i]] = 0;
    }
    solve(e, x);
    memcpy(levels->heights, x, levels->count * sizeof *x);
    memcpy(levels->form.factors, x + levels->count, term_count * sizeof *x);
    free(e);
    return HD_OK;
}

/* Returns how many lost their label. */
static size_t drop_outliers(const hd_patch *patches, uint8_t *labels, size_t count,
                            const hd_levels *levels, size_t level, double *scratch)
{
    size_t members = 0, dropped = 0;
    for (size_t i = 0; i < count; i++)
        if (labels[i] == level)
            scratch[members++] = hd_above_form(&levels->form, &patches[i]);
    hd_robust_spread spread = hd_robust_spread_of(scratch, members);
    /* Heights in coarse digits have a median distance of zero. */
    double span = fabs(levels->heights[levels->count - 1] - levels->heights[0]);
    double reach = fmax(OUTLIER * spread.deviation, 2e-3 * span);
    for (size_t i = 0; i < count; i++) {
        if (labels[i] == level &&
            fabs(hd_above_form(&levels->form, &patches[i]) - spread.median) > reach) {
            labels[i] = HD_NO_LEVEL;
            dropped++;
        }
    }
    return dropped;
}

hd_status hd_fit_levels_robustly(hd_job *job, const hd_patch *patches, uint8_t *labels,
                                 size_t count, hd_levels *levels)
{
    enum { ROUNDS = 2 };
    double *scratch = hd_alloc(count, sizeof *scratch);
    hd_status status =
        scratch ? hd_fit_levels(job, patches, labels, count, levels) : hd_no_memory(job);
    for (int round = 0; round < ROUNDS && status == HD_OK; round++) {
        size_t dropped = 0;
        for (size_t level = 0; level < levels->count; level++)
            dropped += drop_outliers(patches, labels, count, levels, level, scratch);
        if (dropped == 0)
            break;
        status = hd_fit_levels(job, patches, labels, count, levels);
    }
    free(scratch);
    return status;
}

static size_t zone_of(double x, double from, double to, size_t zones)
{
    return to > from ? (size_t)fmin((x - from) / (to - from) * (double)zones, (double)zones - 1)
                     : 0;
}

double hd_level_unevenness(const hd_patch *patches, const uint8_t *labels, size_t count,
                           const hd_levels *levels, uint8_t level)
{
    enum { SIDE = 4, ZONES = SIDE * SIDE };
    hd_rectangle box = {1, 1, -1, -1};
    for (size_t i = 0; i < count; i++)
        if (labels[i] == level)
            box = (hd_rectangle){fmin(box.x0, patches[i].u), fmin(box.y0, patches[i].v),
                                 fmax(box.x1, patches[i].u), fmax(box.y1, patches[i].v)};
    double sums[ZONES] = {0}, members[ZONES] = {0}, all = 0, squares = 0, between = 0, zones = 0;
    for (size_t i = 0; i < count; i++) {
        if (labels[i] != level)
            continue;
        double residual = hd_above_form(&levels->form, &patches[i]) - levels->heights[level];
        size_t zone = zone_of(patches[i].v, box.y0, box.y1, SIDE) * SIDE +
                      zone_of(patches[i].u, box.x0, box.x1, SIDE);
        sums[zone] += residual;
        members[zone]++;
        squares += residual * residual;
        all++;
    }
    for (size_t zone = 0; zone < ZONES; zone++) {
        between += members[zone] > 0 ? sums[zone] * sums[zone] / members[zone] : 0;
        zones += members[zone] > 0;
    }
    if (all <= zones)
        return 0;
    double noise = (squares - between) / (all - zones);
    return sqrt(fmax(between - 2 * zones * noise, 0) / all);
}

/* The normal equations at a point hold the moments of the weights, and of the weighted heights,
   under the Gaussian. These are separable convolutions with u^p exp(-u^2 / 2). The kernels are
   real, so weights and weighted heights share a transform, as its real and imaginary parts.

   The mean surface is smooth, so it is solved at nodes a twelfth of the cut-off apart or closer,
   and interpolated. Folding a spectrum before a short inverse transform gives the exact moments at
   the nodes, which leaves one full transform a row as the main cost. */
#include "filter/regression.h"

#include <math.h>
#include <omp.h>
#include <string.h>

#include "base/assert.h"
#include "base/memory.h"
#include "filter/fft.h"
#include "filter/level/normal_equations.h"

enum { POWERS = 5, NODES_PER_CUTOFF = 12, STENCIL = 8 };

/* Solves (1 + t) exp(-t) = 1/2 with t = pi GAMMA^2: half of a wave passes at the cut-off. */
static const double GAMMA = 0.7309134280946760;

/* In cut-offs. A weight there is 1e-16 of the central one. */
static const double REACH = 2.5;

typedef struct {
    size_t first;
    double weight[STENCIL];
} stencil;

typedef struct {
    size_t points, stride, nodes, taps;
    hd_fft full, folded;
    fftw_complex *gain; /* a spectrum for each power */
    stencil *stencils;  /* for each point */
} axis;

struct hd_regression {
    axis x, y;
    int threads;
    fftw_complex *row_moments; /* [row][node][power] */
    double *at_nodes;          /* [y node][x node] */
    fftw_complex *work;        /* `work_each` items for each thread */
    size_t work_each;
};

/* The greatest stride up to `most` that keeps transforms fast. */
static size_t smooth_stride(double most)
{
    size_t best = 1;
    for (size_t odd = 1; odd <= 5; odd += 2)
        for (size_t stride = odd; (double)stride <= most; stride *= 2)
            best = stride > best ? stride : best;
    return best;
}

/* Lagrange's weights for the nodes nearest to each point. */
static void set_stencils(axis *along)
{
    for (size_t i = 0; i < along->points; i++) {
        stencil *s = &along->stencils[i];
        size_t node = i / along->stride, before = (along->taps - 1) / 2;
        s->first = node < before ? 0 : node - before;
        if (s->first + along->taps > along->nodes)
            s->first = along->nodes - along->taps;
        double at = (double)i / (double)along->stride - (double)s->first;
        for (size_t k = 0; k < along->taps; k++) {
            s->weight[k] = 1;
            for (size_t j = 0; j < along->taps; j++)
                if (j != k)
                    s->weight[k] *= (at - (double)j) / ((double)k - (double)j);
        }
    }
}

/* Lengths are in a unit, and weights have a sum, that keep the moments near 1. */
static void set_gains(axis *along, double cutoff_px, size_t radius)
{
    size_t length = along->full.length;
    fftw_complex *kernel = along->gain + POWERS * length;
    double sigma = GAMMA * cutoff_px / sqrt(2 * M_PI);
    double unit = fmax(1, fmin(sigma, (double)along->points / 3));
    for (size_t power = 0; power < POWERS; power++) {
        memset(kernel, 0, length * sizeof *kernel);
        for (size_t k = 0; k <= 2 * radius; k++) {
            double offset = (double)k - (double)radius, u = offset / sigma;
            kernel[(length + radius - k) % length][0] = pow(offset / unit, (double)power) *
                                                        exp(-u * u / 2) /
                                                        (sqrt(2 * M_PI) * unit * (double)length);
        }
        fftw_execute_dft(along->full.forward, kernel, along->gain + power * length);
    }
}

static hd_status plan_axis(hd_job *job, size_t points, double cutoff_px, axis *along)
{
    size_t stride = smooth_stride(fmin(cutoff_px, (double)points / 2) / NODES_PER_CUTOFF);
    along->points = points;
    along->stride = stride;
    along->nodes = (points + stride - 2) / stride + 1; /* the last is at or beyond the last point */
    along->taps = stride == 1 ? 1 : STENCIL;
    HD_ASSERT(along->taps <= along->nodes);
    size_t span = (along->nodes - 1) * stride;
    size_t radius = (size_t)fmin(ceil(REACH * cutoff_px), (double)span);
    size_t folded = hd_fft_length((span + radius) / stride + 1);
    hd_status status = hd_fft_plan(job, folded * stride, &along->full);
    if (status == HD_OK)
        status = hd_fft_plan(job, folded, &along->folded);
    if (status != HD_OK)
        return status;
    along->gain = hd_alloc(along->full.length, (POWERS + 1) * sizeof *along->gain);
    along->stencils = hd_alloc(points, sizeof *along->stencils);
    if (!along->gain || !along->stencils)
        return hd_no_memory(job);
    set_gains(along, cutoff_px, radius);
    set_stencils(along);
    return HD_OK;
}

static void clear_axis(axis *along)
{
    hd_fft_clear(&along->full);
    hd_fft_clear(&along->folded);
    free(along->gain);
    free(along->stencils);
}

void hd_regression_free(hd_regression *regression)
{
    if (!regression)
        return;
    clear_axis(&regression->x);
    clear_axis(&regression->y);
    free(regression->row_moments);
    free(regression->at_nodes);
    free(regression->work);
    free(regression);
}

hd_status hd_regression_new(hd_job *job, const hd_map *map, double cutoff_m, hd_regression **out)
{
    hd_regression *r = hd_alloc_zero(1, sizeof *r);
    if (!r)
        return hd_no_memory(job);
    hd_status status = plan_axis(job, map->nx, cutoff_m / map->dx, &r->x);
    if (status == HD_OK)
        status = plan_axis(job, map->ny, cutoff_m / map->dy, &r->y);
    if (status == HD_OK) {
        size_t for_row = 3 * r->x.full.length;
        size_t for_column = (POWERS + 1) * r->y.full.length + r->y.folded.length * POWERS * POWERS;
        r->work_each = for_row > for_column ? for_row : for_column;
        r->threads = hd_threads_for(job, hd_map_points(map));
        r->row_moments = hd_alloc(map->ny * r->x.nodes, POWERS * sizeof *r->row_moments);
        r->at_nodes = hd_alloc(r->y.nodes * r->x.nodes, sizeof *r->at_nodes);
        r->work = hd_alloc(r->work_each, (size_t)r->threads * sizeof *r->work);
        if (!r->row_moments || !r->at_nodes || !r->work)
            status = hd_no_memory(job);
    }
    if (status == HD_OK)
        *out = r;
    else
        hd_regression_free(r);
    return status;
}

/* Pads `line` with zeros. */
static void transform(const axis *along, fftw_complex *line, fftw_complex *spectrum)
{
    memset(line + along->points, 0, (along->full.length - along->points) * sizeof *line);
    fftw_execute_dft(along->full.forward, line, spectrum);
}

/* One moment of a line at each node. `folded` is scratch. */
static void moment(const axis *along, size_t power, fftw_complex *spectrum, fftw_complex *folded,
                   fftw_complex *out)
{
    size_t length = along->folded.length;
    memset(folded, 0, length * sizeof *folded);
    for (size_t start = 0; start < along->full.length; start += length) {
        fftw_complex *s = spectrum + start, *g = along->gain + power * along->full.length + start;
#pragma omp simd
        for (size_t f = 0; f < length; f++) {
            folded[f][0] += s[f][0] * g[f][0] - s[f][1] * g[f][1];
            folded[f][1] += s[f][0] * g[f][1] + s[f][1] * g[f][0];
        }
    }
    fftw_execute_dft(along->folded.backward, folded, out);
}

static void convolve_row(const hd_regression *r, const double *z, const double *weight,
                         fftw_complex *work, fftw_complex *moments)
{
    const axis *x = &r->x;
    fftw_complex *spectrum = work + x->full.length, *out = spectrum + x->full.length;
    for (size_t i = 0; i < x->points; i++) {
        work[i][0] = isnan(z[i]) ? 0 : weight[i];
        work[i][1] = isnan(z[i]) ? 0 : weight[i] * z[i];
    }
    transform(x, work, spectrum);
    for (size_t p = 0; p < POWERS; p++) {
        moment(x, p, spectrum, work, out);
        for (size_t node = 0; node < x->nodes; node++)
            memcpy(moments[node * POWERS + p], out[node], sizeof *out);
    }
}

/* The moment of x^p y^q is at moments[(p * POWERS + q) * step]. */
static double solve_node(fftw_complex *moments, size_t step)
{
    /* The terms 1, x, y, x², xy and y², each as p * POWERS + q; so a product of two is their sum.
     */
    static const size_t term[HD_UNKNOWNS] = {0, POWERS, 1, POWERS + POWERS, POWERS + 1, 2};
    hd_normal_equations system;
#pragma GCC unroll 6
    for (int i = 0; i < HD_UNKNOWNS; i++) {
#pragma GCC unroll 6
        for (int j = i; j < HD_UNKNOWNS; j++)
            system.a[i][j] = moments[(term[i] + term[j]) * step][0];
        system.b[i] = moments[term[i] * step][1];
    }
    /* The absolute part stands above the rounding of the transforms. */
    hd_solve_normal_equations(&system, 1e-12 * fabs(system.a[0][0]) + 1e-15);
    return system.b[0];
}

static void solve_column(const hd_regression *r, size_t column, fftw_complex *work)
{
    const axis *y = &r->y;
    size_t length = y->full.length, step = y->folded.length;
    fftw_complex *spectrum = work + POWERS * length, *moments = spectrum + length;
    for (size_t row = 0; row < y->points; row++)
        for (size_t p = 0; p < POWERS; p++)
            memcpy(work[p * length + row], r->row_moments[(row * r->x.nodes + column) * POWERS + p],
                   sizeof *work);
    for (size_t p = 0; p < POWERS; p++) {
        transform(y, work + p * length, spectrum);
        for (size_t q = 0; p + q < POWERS; q++)
            moment(y, q, spectrum, work, moments + (p * POWERS + q) * step);
    }
    for (size_t node = 0; node < y->nodes; node++)
        r->at_nodes[node * r->x.nodes + column] = solve_node(moments + node, step);
}

static void interpolate_row(const hd_regression *r, size_t row, double *line, double *mean)
{
    const stencil *down = &r->y.stencils[row];
    memset(line, 0, r->x.nodes * sizeof *line);
    for (size_t k = 0; k < r->y.taps; k++) {
        const double *nodes = r->at_nodes + (down->first + k) * r->x.nodes;
#pragma omp simd
        for (size_t node = 0; node < r->x.nodes; node++)
            line[node] += down->weight[k] * nodes[node];
    }
    if (r->x.stride == 1) {
        memcpy(mean, line, r->x.points * sizeof *line);
        return;
    }
    for (size_t i = 0; i < r->x.points; i++) {
        const stencil *across = &r->x.stencils[i];
        double sum = 0;
#pragma GCC unroll 8
        for (size_t k = 0; k < STENCIL; k++)
            sum += across->weight[k] * line[across->first + k];
        mean[i] = sum;
    }
}

void hd_regress(const hd_job *job, const hd_regression *regression, const double *z,
                const double *weight, double *mean)
{
    const hd_regression *r = regression;
    size_t nx = r->x.points, ny = r->y.points;
#pragma omp parallel num_threads(r->threads)
    {
        fftw_complex *work = r->work + (size_t)omp_get_thread_num() * r->work_each;
#pragma omp for schedule(dynamic, 16)
        for (size_t row = 0; row < ny; row++)
            if (!hd_is_cancelled(job))
                convolve_row(r, z + row * nx, weight + row * nx, work,
                             r->row_moments + row * r->x.nodes * POWERS);
#pragma omp for schedule(dynamic, 8)
        for (size_t column = 0; column < r->x.nodes; column++)
            if (!hd_is_cancelled(job))
                solve_column(r, column, work);
#pragma omp for schedule(dynamic, 16)
        for (size_t row = 0; row < ny; row++)
            if (!hd_is_cancelled(job))
                interpolate_row(r, row, work[0], mean + row * nx);
    }
}

#include "texture/feature/profile_motifs.h"

#include <math.h>

#include "base/heap.h"
#include "base/memory.h"

static double height_at(const hd_trace *trace, double extremum)
{
    return trace->z[(size_t)extremum];
}

/* Indices of a dale's peaks and neighbours. */
enum { LEFT, RIGHT };

static int other(int side)
{
    return side == LEFT ? RIGHT : LEFT;
}

/* Of equal peaks the left one is the lower. */
static int lower_side(const hd_trace *trace, const hd_profile_dale *dale)
{
    return height_at(trace, dale->peaks[RIGHT]) < height_at(trace, dale->peaks[LEFT]) ? RIGHT
                                                                                      : LEFT;
}

double hd_profile_dale_level(const hd_trace *trace, const hd_profile_dale *dale)
{
    return height_at(trace, dale->peaks[lower_side(trace, dale)]);
}

/* The water in a dale, from its lower peak to the farthest shore, under straight segments. */
typedef struct {
    double width, area, length;
} lake;

static lake lake_of(const hd_trace *trace, const hd_profile_dale *dale)
{
    int side = lower_side(trace, dale);
    double level = hd_profile_dale_level(trace, dale), from = dale->peaks[side];
    ptrdiff_t step = side == RIGHT ? -1 : 1, end = (ptrdiff_t)dale->peaks[other(side)];
    ptrdiff_t first = (ptrdiff_t)(side == RIGHT ? floor(from) : ceil(from));
    double dx = trace->dx, along = fabs((double)first - from) * dx;
    lake water = {0};
    for (ptrdiff_t i = first; i != end; i += step) {
        double near = level - trace->z[i], far = level - trace->z[i + step];
        double segment = hypot(dx, far - near);
        if (near > 0 || far > 0) {
            double depth = fmax(near, 0) + fmax(far, 0);
            double wet = near >= 0 && far >= 0 ? 1 : depth / fabs(far - near);
            double shore = far >= 0 ? 1 : wet;
            water.area += wet * dx * depth / 2;
            water.width = (fabs((double)i - from) + shore) * dx;
            water.length = along + shore * segment;
        }
        along += segment;
    }
    return water;
}

double hd_profile_dale_size(const hd_trace *trace, const hd_profile_dale *dale,
                            hd_fc_attribute attribute)
{
    switch (attribute) {
    case HD_FC_LOCAL_HEIGHT:
        return hd_profile_dale_level(trace, dale) - height_at(trace, dale->pit);
    case HD_FC_HEIGHT:
        return -height_at(trace, dale->pit);
    case HD_FC_WIDTH:
        return lake_of(trace, dale).width;
    case HD_FC_VOLUME:
        return lake_of(trace, dale).area / ((double)trace->n * trace->dx);
    case HD_FC_LENGTH:
        return lake_of(trace, dale).length;
    default:
        return 1;
    }
}

static size_t find_dales(const hd_trace *trace, hd_profile_dale *dales)
{
    const double *z = trace->z;
    size_t count = 0;
    double peak = NAN, pit = NAN;
    for (size_t first = 0, end; first < trace->n; first = end) {
        for (end = first + 1; end < trace->n && z[end] == z[first];)
            end++;
        if (first == 0 || end == trace->n)
            continue;
        double middle = (double)(first + end - 1) / 2;
        if (z[first - 1] > z[first] && z[end] > z[first])
            pit = middle;
        if (z[first - 1] < z[first] && z[end] < z[first]) {
            if (!isnan(peak))
                dales[count++] = (hd_profile_dale){pit, {peak, middle}};
            peak = middle;
        }
    }
    return count;
}

typedef struct {
    double size;   /* NaN once it is pruned */
    double bottom; /* of its lowest point */
    uint32_t beside[2];
} link;

typedef struct {
    const hd_trace *trace;
    hd_fc_attribute criterion;
    hd_threshold threshold;
    hd_profile_dale *dales;
    link *links;
    hd_heap queue;
} pruner;

/* Whether a dale of this size stays for good: one that takes in another never shrinks. */
static bool is_safe(const pruner *p, double size)
{
    return p->threshold.count == HD_ANY_COUNT && size >= p->threshold.height;
}

static bool measure(pruner *p, uint32_t dale)
{
    double size = hd_profile_dale_size(p->trace, &p->dales[dale], p->criterion);
    p->links[dale].size = size;
    return is_safe(p, size) || hd_heap_push(&p->queue, (hd_heap_item){.key = size, .id = dale});
}

static bool spill(pruner *p, uint32_t small)
{
    const hd_profile_dale *from = &p->dales[small];
    int side = lower_side(p->trace, from);
    uint32_t into = p->links[small].beside[side], behind = p->links[small].beside[other(side)];
    p->links[small].size = NAN;
    if (behind != HD_NONE)
        p->links[behind].beside[side] = into;
    if (into == HD_NONE)
        return true;
    p->links[into].beside[other(side)] = behind;
    hd_profile_dale *to = &p->dales[into];
    double level = hd_profile_dale_level(p->trace, to), bottom = p->links[small].bottom;
    p->links[into].bottom = fmin(p->links[into].bottom, bottom);
    to->peaks[other(side)] = from->peaks[other(side)];
    bool same_lake = bottom >= level && hd_profile_dale_level(p->trace, to) == level;
    return same_lake || is_safe(p, p->links[into].size) || measure(p, into);
}

static bool prune(pruner *p, size_t *count)
{
    bool ready = true;
    for (uint32_t i = 0; i < *count && ready; i++) {
        p->links[i] = (link){0,
                             height_at(p->trace, p->dales[i].pit),
                             {i > 0 ? i - 1 : HD_NONE, i + 1 < *count ? i + 1 : HD_NONE}};
        ready = measure(p, i);
    }
    for (size_t left = *count; ready && p->queue.count > 0;) {
        hd_heap_item small = hd_heap_pop(&p->queue);
        if (small.key >= p->threshold.height && left <= p->threshold.count)
            break;
        if (p->links[small.id].size == small.key) {
            ready = spill(p, small.id);
            left--;
        }
    }
    size_t kept = 0;
    for (size_t i = 0; i < *count && ready; i++)
        if (!isnan(p->links[i].size))
            p->dales[kept++] = p->dales[i];
    *count = kept;
    return ready;
}

hd_status hd_profile_dales(hd_job *job, const hd_trace *trace, hd_fc_attribute criterion,
                           hd_threshold threshold, hd_profile_dale **dales, size_t *count)
{
    pruner p = {trace,
                criterion,
                threshold,
                hd_alloc(trace->n / 2, sizeof *p.dales),
                hd_alloc(trace->n / 2, sizeof *p.links),
                {0}};
    bool ready = p.dales && p.links;
    if (ready) {
        *count = find_dales(trace, p.dales);
        ready = prune(&p, count);
    }
    free(p.links);
    hd_heap_clear(&p.queue);
    if (!ready) {
        free(p.dales);
        return hd_no_memory(job);
    }
    *dales = p.dales;
    return HD_OK;
}

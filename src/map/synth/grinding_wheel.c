/* Each grain is a convex polyhedron, and the bond falls away from the nearest grain. So the
   surface has one summit to a grain, and levelling, which only tilts it, cannot add another. */
#include "base/memory.h"
#include "map/synth/sites.h"

enum { FLANKS = 7, CAP_FACETS = 4, FACETS = FLANKS + CAP_FACETS };

/* Shares of the amplitude. Noise of this Sq makes no hill of 5 % of Sz after the S-filter. */
static const double LOWEST_GRAIN = 0.4, SAFE_NOISE = 0.01;

/* A plane over the offset from the grain's site. */
typedef struct {
    double z, slope_x, slope_y;
} facet;

typedef struct {
    double radius, rim_slope; /* a steep cone keeps the grain within its clearance */
    facet facets[FACETS];
} grain;

typedef struct {
    hd_sites sites;
    grain *grains;
    double bond_slope;
} wheel;

/* The k-th of n facets that face all round, falling from `z` at the site by `slope`. */
static facet draw_facet(hd_random *random, double turn, int k, int n, double z, double slope)
{
    double direction = turn + 2 * M_PI * (k + hd_draw(random, -0.3, 0.3)) / n;
    return (facet){z, -slope * cos(direction), -slope * sin(direction)};
}

static void draw_grain(hd_random *random, double clearance, double height, grain *g)
{
    g->radius = 0.62 * clearance;
    g->rim_slope = 4 * height / g->radius;
    double turn = hd_draw(random, 0, 2 * M_PI);
    for (int k = 0; k < FLANKS; k++) {
        double foot = g->radius * hd_draw(random, 0.55, 0.95);
        double z = height * hd_draw(random, 1.5, 2.6);
        g->facets[k] = draw_facet(random, turn, k, FLANKS, z, z / foot);
    }
    turn = hd_draw(random, 0, 2 * M_PI);
    for (int k = 0; k < CAP_FACETS; k++) {
        double slope = height / g->radius * hd_draw(random, 0.15, 1);
        g->facets[FLANKS + k] = draw_facet(random, turn, k, CAP_FACETS, height, slope);
    }
}

static double grain_height(const grain *g, double x, double y, double squared)
{
    if (squared >= g->radius * g->radius)
        return 0;
    double z = g->rim_slope * (g->radius - sqrt(squared));
    for (int k = 0; k < FACETS; k++) {
        double plane = g->facets[k].z + g->facets[k].slope_x * x + g->facets[k].slope_y * y;
        z = plane < z ? plane : z;
    }
    return z;
}

static double wheel_height(const void *context, const hd_nearest *nearest, double x, double y)
{
    const wheel *w = context;
    double z = 0;
    for (int k = 0; k < 2 && nearest->site[k] != HD_NO_SITE; k++) {
        const hd_site *site = &w->sites.at[nearest->site[k]];
        double own = grain_height(&w->grains[nearest->site[k]], x - site->x, y - site->y,
                                  nearest->squared[k]);
        z = own > z ? own : z;
    }
    return z - w->bond_slope * sqrt(nearest->squared[0]);
}

hd_status hd_add_grinding_wheel(hd_synth *synth)
{
    double count = hd_given_or(synth->options.count, 60);
    double amplitude = hd_given_or(synth->options.amplitude, 120e-6);
    wheel w = {0};
    hd_status status = hd_sites_check(synth, count, "grains");
    if (status == HD_OK)
        status = hd_sites_scatter(synth, (size_t)count, HD_STREAM_SITES, &w.sites);
    if (status == HD_OK) {
        w.grains = hd_alloc(w.sites.count, sizeof *w.grains);
        status = w.grains ? HD_OK : hd_no_memory(synth->job);
    }
    if (status == HD_OK) {
        hd_random random = hd_random_start(synth->options.seed, HD_STREAM_SHAPES);
        size_t tallest = (size_t)hd_draw(&random, 0, count);
        for (size_t i = 0; i < w.sites.count; i++) {
            double share = i == tallest ? 1 : hd_draw(&random, LOWEST_GRAIN, 1);
            draw_grain(&random, w.sites.at[i].clearance, share * amplitude, &w.grains[i]);
        }
        /* Few grains tilt the mean plane more, and the bond must still fall after levelling. */
        w.bond_slope = (0.1 + 0.5 / sqrt(count) + 1.5 / count) * amplitude / w.sites.pitch;
        hd_sites_paint(synth, &w.sites, wheel_height, &w);
        hd_tell(synth, "%.0f grain%s, standing %s to %s above the bond.", count,
                count == 1 ? "" : "s", HD_LENGTH(LOWEST_GRAIN * amplitude), HD_LENGTH(amplitude));
        if (hd_noise_within(synth, SAFE_NOISE * amplitude))
            hd_tell(synth, " Shn is %.0f with --prune 5%% --border keep.", count);
    }
    free(w.sites.at);
    free(w.grains);
    return status;
}

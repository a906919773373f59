/* Crystals are the cells of one set of sites, with a groove along each boundary; pores lie at
   another. All but the pores stays within 15 % of the deepest pore. */
#include "base/memory.h"
#include "map/synth/sites.h"

/* Shares of the amplitude. */
static const double SHALLOWEST_PORE = 0.55, BOUNDARY_DEPTH = 0.085, CRYSTAL_RELIEF = 0.025,
                    SAFE_NOISE = 0.005;

typedef struct {
    hd_sites crystals, pores;
    hd_random shapes;
    size_t deepest;
    double amplitude, pore_radius;
} layer;

/* One of the few random numbers that belong to a site. */
static double trait(const layer *l, uint32_t site, unsigned which)
{
    return hd_uniform_at(l->shapes, 4 * (uint64_t)site + which);
}

/* From 1 at the centre to 0 where the squared relative distance reaches 1, level at both ends. */
static double bell(double squared)
{
    return squared < 1 ? (1 - squared) * (1 - squared) : 0;
}

static double crystal_height(const void *context, const hd_nearest *nearest, double x, double y)
{
    (void)x;
    (void)y;
    const layer *l = context;
    double top = CRYSTAL_RELIEF * trait(l, nearest->site[0], 0), groove = 0;
    if (nearest->site[1] != HD_NO_SITE) {
        const hd_site *a = &l->crystals.at[nearest->site[0]],
                      *b = &l->crystals.at[nearest->site[1]];
        double apart = (a->x - b->x) * (a->x - b->x) + (a->y - b->y) * (a->y - b->y);
        double excess = nearest->squared[1] - nearest->squared[0];
        double half_width = 0.6 * l->pore_radius;
        groove = bell(excess * excess / (4 * apart * half_width * half_width));
    }
    return l->amplitude * (top * (1 - groove) - BOUNDARY_DEPTH * groove);
}

static double pore_height(const void *context, const hd_nearest *nearest, double x, double y)
{
    (void)x;
    (void)y;
    const layer *l = context;
    uint32_t site = nearest->site[0];
    if (site == HD_NO_SITE || nearest->squared[0] > 2 * l->pore_radius * l->pore_radius)
        return 0;
    double size = site == l->deepest ? 1 : trait(l, site, 1);
    double radius = l->pore_radius * (0.9 + 0.5 * size);
    return -l->amplitude * (SHALLOWEST_PORE + (1 - SHALLOWEST_PORE) * size) *
           bell(nearest->squared[0] / (radius * radius));
}

hd_status hd_add_anodised(hd_synth *synth)
{
    const hd_map *map = synth->map;
    double count = hd_given_or(synth->options.count, 30);
    layer l = {.shapes = hd_random_start(synth->options.seed, HD_STREAM_SHAPES),
               .amplitude = hd_given_or(synth->options.amplitude, 5e-6)};
    hd_status status = hd_sites_check(synth, count, "pores");
    if (status == HD_OK)
        status = hd_sites_scatter(synth, (size_t)count, HD_STREAM_SITES, &l.pores);
    if (status == HD_OK)
        status =
            hd_sites_scatter(synth, (size_t)fmax(2 * count, 12), HD_STREAM_CRYSTALS, &l.crystals);
    if (status == HD_OK) {
        l.deepest = (size_t)(trait(&l, 0, 2) * count);
        l.pore_radius = fmax(0.12 * l.crystals.pitch, 3 * hd_coarser_spacing(map));
        hd_sites_paint(synth, &l.crystals, crystal_height, &l);
        hd_sites_paint(synth, &l.pores, pore_height, &l);
        hd_tell(synth, "%.0f pore%s, %s to %s deep, among %zu crystals with boundaries %s deep.",
                count, count == 1 ? "" : "s", HD_LENGTH(SHALLOWEST_PORE * l.amplitude),
                HD_LENGTH(l.amplitude), l.crystals.count, HD_LENGTH(BOUNDARY_DEPTH * l.amplitude));
        if (hd_noise_within(synth, SAFE_NOISE * l.amplitude))
            hd_tell(synth, " Sdn is %.0f with --prune 15%% --border keep.", count);
    }
    free(l.pores.at);
    free(l.crystals.at);
    return status;
}

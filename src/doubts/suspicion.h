/* The search for what may mislead in a result: form, spikes, noise and so on.

   Each search is a cheap look at the surface, and ends in a suspicion: what is wrong, and an
   alternative analysis in which it is not. pipeline/weigh.c tries the alternative where a verdict
   may depend on it, and makes doubts of the suspicions that are evident or that matter. */
#ifndef HD_DOUBTS_SUSPICION_H
#define HD_DOUBTS_SUSPICION_H

#include "settings/settings.h"
#include "texture/surface.h"

/* What a search may look at. */
typedef struct {
    const hd_map *input; /* as it was read */
    hd_range input_range;
    const hd_map *corrected; /* that after the instrument's corrections, and mended */
    const hd_map *measured;  /* that, or the section through it: what the operators were given */
    const hd_surface *surface;
    hd_grid_window window;     /* where the surface lies in `measured` */
    double automatic_s_filter; /* what "auto" stands for */
    const hd_config *config;
    unsigned asked;   /* the topics of all parameters */
    unsigned limited; /* and of those with a limit */
} hd_scene;

enum { HD_MAX_SUSPICIONS = 32, HD_MAX_REMEDY = 1024 };

typedef struct {
    hd_doubt_code code;
    unsigned topics;
    char text[320];  /* empty if it adds an alternative to a doubt that is raised already */
    bool is_evident; /* a doubt whatever the alternative gives; otherwise only if that matters */
    bool needs_comparing;       /* only the alternative can tell whether it is evident */
    bool is_hidden;             /* it shows only once another is remedied */
    char remedy[HD_MAX_REMEDY]; /* options; empty for the code's advice */

    /* The alternative is one of these, or none. */
    const char *setting; /* to be given `value` */
    char value[160];
    hd_map *input;     /* the input with further points missing; the suspicion owns it */
    double factors[2]; /* the true values lie between these multiples of the found ones */
} hd_suspicion;

typedef struct {
    hd_suspicion items[HD_MAX_SUSPICIONS];
    size_t count;
} hd_suspicions;

/* Adds a suspicion, for the caller to complete. */
hd_suspicion *hd_suspect(hd_suspicions *list, hd_doubt_code code, unsigned topics,
                         const char *format, ...) HD_PRINTF(4, 5);

/* Makes a setting the alternative, and the remedy. */
void hd_propose(hd_suspicion *suspicion, const char *setting, const char *value);

bool hd_is_suspected(const hd_suspicions *list, hd_doubt_code code);
void hd_suspicions_clear(hd_suspicions *list);

/* Runs every search. */
hd_status hd_search(hd_job *job, const hd_scene *scene, hd_suspicions *list);

/* Those searches again that may find more in another of parallel profiles, which `number` names.
   It adds no code that the list has. */
hd_status hd_search_profile(hd_job *job, const hd_scene *scene, size_t number, hd_suspicions *list);

typedef hd_status hd_searcher(hd_job *job, const hd_scene *scene, hd_suspicions *list);
hd_searcher hd_seek_form, hd_seek_spikes, hd_seek_zeros, hd_seek_odd_edges, hd_seek_strays,
    hd_seek_shifted_rows, hd_seek_noise, hd_seek_raster, hd_seek_end_effects, hd_seek_fine_texture,
    hd_seek_long_s_filter, hd_seek_interpolation, hd_seek_along_lay, hd_seek_ties,
    hd_seek_alternatives;

/* ---- For the searches ---- */

/* In metres; of a profile, its length. */
double hd_shorter_side(const hd_map *map);

/* The stride in x and y at which some thousands of points stand for the map. */
size_t hd_stride_for(const hd_map *map);

/* Every stride-th point, as a map. */
hd_status hd_thin(hd_job *job, const hd_map *map, size_t stride, hd_map **out);

/* Where a window of `measured` lies on the surface, which may be mirrored. */
hd_grid_window hd_window_on_surface(const hd_scene *scene, hd_grid_window in_measured);

/* Where a point of the surface lies in `measured`. */
hd_grid_window hd_place_in_measured(const hd_scene *scene, size_t point);

/* The first point of that height, which the map must have. */
size_t hd_point_at_height(const hd_map *map, double height);

/* The root mean square of the measured heights within a window; NaN if there is none. */
double hd_rms_within(const hd_map *map, hd_grid_window window);

/* The topics that some wrong points bear on, if the squares of their errors sum to `squares`. */
unsigned hd_topics_of_outliers(const hd_surface *surface, double squares);

/* Appends to a remedy a mask over a window of the input. False if the remedy has no more space. */
bool hd_append_mask(char remedy[HD_MAX_REMEDY], const hd_map *map, hd_grid_window window);

#endif

/* The height map. Whoever makes one fills it in; once handed on, it never changes. */
#ifndef HD_MAP_MAP_H
#define HD_MAP_MAP_H

#include "base/progress.h"
#include "base/team.h"

/* 32768 × 32768. Indices of points fit in 32 bits, with bits left for flags. */
#define HD_MAX_POINTS ((size_t)1 << 30)

/* What X3P says of the instrument, field by field, to be written back as it was. */
typedef enum {
    HD_ORIGIN_MANUFACTURER,
    HD_ORIGIN_MODEL,
    HD_ORIGIN_SERIAL,
    HD_ORIGIN_VERSION,
    HD_ORIGIN_CALIBRATION_DATE, /* ISO 8601 */
    HD_ORIGIN_PROBE_TYPE,
    HD_ORIGIN_PROBE,
    HD_ORIGIN_FIELDS
} hd_origin_field;

typedef enum {
    HD_PROFILE_UNSTATED, /* or as traced */
    HD_PROFILE_PRIMARY,
    HD_PROFILE_ROUGHNESS,
    HD_PROFILE_WAVINESS
} hd_profile_kind;

static inline bool hd_is_filtered_kind(hd_profile_kind kind)
{
    return kind == HD_PROFILE_ROUGHNESS || kind == HD_PROFILE_WAVINESS;
}

/* What a file says of its profile. Lengths are in metres; whatever it does not state is 0. */
typedef struct {
    hd_profile_kind kind;
    double s_filter, l_filter; /* the cut-offs that the instrument was set to */
    size_t sections;           /* its number of sampling lengths */
    double pre_travel,
        post_travel; /* stored at either end for the filter, and not to be evaluated */
} hd_stated_profile;

/* Where a map came from. Each text is clean (hd_clean_text), owned, and NULL when unknown. */
typedef struct {
    char *file;
    char sha256[65];    /* of the file's bytes; empty without a file */
    const char *format; /* its static name in the table of formats, "synth" or "buffer" */
    char reader[48];    /* the other program that read it, with its version; else empty */
    char *channel, *instrument, *operator_name;
    char *date; /* ISO 8601 */
    char *comment;
    char *origin[HD_ORIGIN_FIELDS];
    hd_stated_profile profile;
    double z_unit;    /* metres per unit of height in the file; 0 without a file */
    hd_doubts doubts; /* raised while reading; every result repeats them */
    hd_notes steps;   /* what was done to the heights since they were read */
    double read_seconds;
} hd_source;

/* Rows run from the top down, as in a picture: z[row * nx + column] lies at x = column * dx,
   y = (ny - 1 - row) * dy. Readers of bottom-up formats flip. A profile has ny = 1 and dy = dx. */
struct hd_map {
    size_t nx, ny;
    double dx, dy; /* metres, positive */
    double *z;     /* metres; NaN where not measured, never infinite */
    hd_source source;
    atomic_size_t owners;
};

/* Far outside any instrument's range, yet areas, volumes and curvatures stay finite. */
static inline bool hd_is_spacing(double metres)
{
    return metres >= 1e-30 && metres <= 1e30;
}

/* A map with heights not yet set. Refuses sizes beyond the limit and impossible spacings. */
hd_status hd_map_new(hd_job *job, size_t nx, size_t ny, double dx, double dy, hd_map **out);

/* A copy of the grid and the heights, without the source. */
hd_status hd_map_copy(hd_job *job, const hd_map *map, hd_map **out);

/* Adds an owner, who must call hd_map_free() too. */
hd_map *hd_map_share(const hd_map *map);

/* Frees what it owns. */
void hd_source_clear(hd_source *source);

/* Copies `source` into one that is still empty, for a map that was made from it. The notes are
   the job's, which must have begun with those of `source`. */
hd_status hd_source_inherit(hd_job *job, const hd_source *source, hd_source *heir);

void hd_map_flip_rows(hd_map *map);

static inline size_t hd_map_points(const hd_map *map)
{
    return map->nx * map->ny;
}

static inline double hd_map_x(const hd_map *map, size_t point)
{
    return (double)(point % map->nx) * map->dx;
}

static inline double hd_map_y(const hd_map *map, size_t point)
{
    size_t row = point / map->nx;
    return (double)(map->ny - 1 - row) * map->dy;
}

/* Over the measured points; NaN when there is none. */
typedef struct {
    size_t measured;
    double min, max, mean;
} hd_range;

hd_range hd_map_range(const hd_job *job, const hd_map *map);

/* Sums over a map are taken in this many fixed parts and added in order, so that their rounding
   does not depend on the number of threads. Part k of n items starts at hd_part(n, k). */
enum { HD_PARTS = 256 };

static inline size_t hd_part(size_t n, size_t k)
{
    return (size_t)((unsigned long long)n * k / HD_PARTS);
}

#endif

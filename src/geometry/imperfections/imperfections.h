/* Imperfections (ISO 8785): what stands out of the texture, below or above its mean surface.

   residual.h takes a robust reference from the levelled map. regions.h finds what lies far from
   it, parting.h decides what is one imperfection, and find.c outlines each at its rim. */
#ifndef HD_GEOMETRY_IMPERFECTIONS_IMPERFECTIONS_H
#define HD_GEOMETRY_IMPERFECTIONS_IMPERFECTIONS_H

#include "geometry/levelled.h"

typedef enum { HD_RECESSION, HD_RAISING } hd_imperfection_kind;
typedef enum { HD_OUTLINE_ROUND, HD_OUTLINE_LINE, HD_OUTLINE_OTHER } hd_imperfection_shape;

/* sign × residual is positive within an imperfection of that kind. */
static inline double hd_kind_sign(hd_imperfection_kind kind)
{
    return kind == HD_RECESSION ? -1 : 1;
}

static inline const char *hd_imperfection_kind_name(hd_imperfection_kind kind)
{
    return kind == HD_RECESSION ? "recession" : "raising";
}

static inline const char *hd_imperfection_shape_name(hd_imperfection_shape shape)
{
    return shape == HD_OUTLINE_ROUND ? "round" : shape == HD_OUTLINE_LINE ? "line" : "other";
}

typedef struct {
    unsigned kinds;      /* bit k asks for hd_imperfection_kind k; 0 if none was asked for */
    double least_height; /* 0 takes it from the texture */
    double least_size;   /* the least length; 0 for any */
} hd_imperfection_options;

/* A parameter that is asked for without a kind takes both. */
static inline bool hd_is_sought(const hd_imperfection_options *options, hd_imperfection_kind kind)
{
    return options->kinds == 0 || options->kinds >> kind & 1;
}

/* In SI units. */
typedef struct {
    hd_imperfection_kind kind;
    hd_imperfection_shape shape;
    uint32_t *points; /* within its outline, on the grid of the residual; owned */
    size_t count;
    double x, y; /* its centre on the input, as masks count */
    double length, width;
    double angle; /* of its length: degrees anticlockwise from x, from 0 to under 180 */
    double area, volume;
    double height;     /* from the reference; positive */
    double iso_height; /* from the highest peak of the texture round it; not negative */
    size_t missing;    /* the points in patches of it that were not measured */
    uint32_t extreme;  /* its deepest or highest point */
    bool touches_border;
    bool hides_extreme; /* an unmeasured patch lies where it may be deeper or higher still */
} hd_imperfection;

/* The heights less the reference. */
typedef struct {
    hd_map *map;         /* S-filtered, with holes filled; NaN where nothing is sought */
    hd_map *unfiltered;  /* NaN where there is no height */
    double x, y;         /* where its bottom left point lies on the input */
    uint8_t *gaps;       /* as in hd_levelled */
    uint8_t *stands_out; /* by point: it is no texture, whatever the options count */
    double sigma;        /* the root mean square of the texture; above zero */
    double reach;        /* the height that a Gaussian texture of this size hardly ever reaches */
    int degree;          /* of the reference's polynomial */
    double cutoff;       /* down to which the reference follows waviness; 0 if it needs not */
    size_t terraces;     /* that were brought to one level; 0 if the field has no step */
} hd_residual;

typedef struct {
    hd_imperfection *items;
    size_t count, capacity;
} hd_imperfection_list;

typedef struct {
    hd_imperfection_options options;
    hd_residual residual;
    double least_height;       /* as given, or from the texture */
    hd_imperfection_list list; /* by falling volume; the id of items[k] is k + 1 */
    hd_imperfection_list gaps; /* unmeasured patches that may hide one; they have no heights */
} hd_imperfections;

/* The least number of points along each side of a map that is searched. */
enum { HD_LEAST_SEARCHED_SIDE = 8 };

/* Records the method. The caller clears `found`, also after a failure. */
hd_status hd_imperfections_find(hd_job *job, const hd_unlevelled *measurement,
                                const hd_imperfection_options *options, hd_imperfections *found);
void hd_imperfections_clear(hd_imperfections *found);

/* From its kind and its points, sets all else but its volume, `iso_height` and gaps.
   Points without a residual weigh alike. */
void hd_imperfection_measure(const hd_residual *residual, hd_imperfection *item);

/* Takes over the item's points, also after a failure. */
hd_status hd_imperfection_add(hd_job *job, hd_imperfection_list *list, hd_imperfection item);
void hd_imperfection_list_clear(hd_imperfection_list *list);

/* Puts the greatest volume first, and of equal ones the greatest area. */
void hd_imperfection_list_sort(hd_imperfection_list *list);

#endif

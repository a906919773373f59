/* The outlines of motifs, seen from above. */
#ifndef HD_TEXTURE_FEATURE_OUTLINE_H
#define HD_TEXTURE_FEATURE_OUTLINE_H

#include "segment/motifs.h"

/* The Cauchy-Crofton formula on the grid: a region's perimeter is the sum of `weight` over the
   steps that lead out of it, times `unit`. Weights are whole numbers, so sums of them are exact. */
enum { HD_CROFTON_STEPS = 16 };

typedef struct {
    struct {
        int x, y;
        double weight;
    } steps[HD_CROFTON_STEPS];
    double unit;
} hd_crofton;

hd_crofton hd_crofton_for(const hd_map *map);

/* The label that step k leads to from a point; HD_NONE beyond the map. */
static inline uint32_t hd_crofton_label(const hd_crofton *crofton, const hd_map *map,
                                        const hd_motifs *motifs, size_t x, size_t y, int k)
{
    x += (size_t)crofton->steps[k].x;
    y += (size_t)crofton->steps[k].y;
    return x < map->nx && y < map->ny ? hd_motif_at(motifs, y * map->nx + x) : HD_NONE;
}

/* Adds to sums[motif] the weights of the steps that lead out of it. */
void hd_crofton_sum(const hd_job *job, const hd_crofton *crofton, const hd_map *map,
                    const hd_motifs *motifs, double *sums);

/* The perimeter from such a sum; never less than that of a disc of the same area. */
double hd_crofton_perimeter(const hd_crofton *crofton, double sum, double area);

/* The greatest and the least distance between parallel lines that hold the motif. Its outline
   runs halfway between its points and their neighbours in rows and columns. */
typedef struct {
    double most, least;
} hd_callipers;

/* Sets *out to an array by motif, which the caller frees. */
hd_status hd_callipers_measure(hd_job *job, const hd_map *map, const hd_motifs *motifs,
                               hd_callipers **out);

#endif

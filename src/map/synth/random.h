/* Counter-based random numbers: the k-th number of a stream depends on nothing but the stream
   and k, so threads may draw in any order. */
#ifndef HD_MAP_SYNTH_RANDOM_H
#define HD_MAP_SYNTH_RANDOM_H

#include <gsl/gsl_cdf.h>
#include <stdint.h>

typedef struct {
    uint64_t key, next;
} hd_random;

/* One stream for each use, so that they are independent under one seed. */
typedef enum {
    HD_STREAM_NOISE,
    HD_STREAM_FIELD,
    HD_STREAM_SITES,
    HD_STREAM_CRYSTALS,
    HD_STREAM_SHAPES
} hd_stream;

/* The output function of SplitMix64 (Steele, Lea and Flood, 2014). */
static inline uint64_t hd_random_bits(uint64_t key, uint64_t k)
{
    uint64_t bits = key + (k + 1) * 0x9e3779b97f4a7c15U;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111ebU;
    return bits ^ bits >> 31;
}

static inline hd_random hd_random_start(uint64_t seed, hd_stream stream)
{
    return (hd_random){hd_random_bits(hd_random_bits(seed, 0), stream), 0};
}

/* Strictly between 0 and 1. */
static inline double hd_uniform_at(hd_random random, uint64_t k)
{
    /* The middle of one of 2^52 equal intervals, which a double holds exactly. */
    enum { UNUSED_BITS = 64 - 52 };
    uint64_t interval = hd_random_bits(random.key, k) >> UNUSED_BITS;
    return ((double)interval + 0.5) * 0x1p-52;
}

static inline double hd_normal_at(hd_random random, uint64_t k)
{
    return gsl_cdf_ugaussian_Pinv(hd_uniform_at(random, k));
}

/* The stream's next number. Call it once to a statement: C leaves the order within one open. */
static inline double hd_draw(hd_random *random, double least, double most)
{
    return least + (most - least) * hd_uniform_at(*random, random->next++);
}

#endif

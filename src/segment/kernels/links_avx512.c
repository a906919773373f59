/* links_portable.c on 16 points at once. A path mostly runs on within its own vector for a while.
   That part is followed in the register: each lane takes over the target of the lane that it leads
   to, which doubles the steps covered, so four rounds cover all 16. */
#include "segment/links.h"

#if defined(__x86_64__)
#include <immintrin.h>

#define KERNEL __attribute__((target("avx512f,popcnt")))
enum { LANES = 16, DOUBLINGS = 4 };

#define all(value) _mm512_set1_epi32((int)(value))
#define gather(otherwise, which, table, items)                                                     \
    _mm512_mask_i32gather_epi32(otherwise, which, items, table, sizeof(uint32_t))
/* Read with a sign, links are the values below HD_NONE, which is -1. */
#define links_of(values) _mm512_cmplt_epi32_mask(values, all(HD_NONE))

KERNEL static uint32_t link_points(hd_links *links, uint32_t first, uint32_t end)
{
    const hd_links own = *links;
    const __m512i lanes = _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    const __m512i steps = _mm512_loadu_si512(own.step),
                  shift = all(hd_star_shift(own.side, HD_STAR_DRAIN_SHIFT));
    uint32_t i = first, found = own.found;
    for (; i + LANES <= end; i += LANES) {
        __m512i stars = _mm512_loadu_si512(own.stars + i), self = _mm512_add_epi32(lanes, all(i));
        __m512i lacking = ~(stars | _mm512_srli_epi32(stars, HD_STAR_SIDE_BITS)) & all(own.needed);
        /* The look-up reads only the last four bits of each lane, which hold the drain. */
        __m512i step = _mm512_permutexvar_epi32(_mm512_srlv_epi32(stars, shift), steps);
        /* Counted from the vector's first point, until the paths have left it. */
        __m512i to = _mm512_add_epi32(lanes, step);
        __mmask16 in_band = _mm512_cmplt_epu32_mask(_mm512_add_epi32(to, all(i)), all(own.count));
        __mmask16 goes_on = in_band & _mm512_testn_epi32_mask(lacking, lacking);
        to = _mm512_mask_mov_epi32(lanes, goes_on, to);
        __mmask16 ends = _mm512_cmpeq_epi32_mask(to, lanes);
        _mm512_storeu_si512(own.ends + found, _mm512_maskz_compress_epi32(ends, self));
        found += (uint32_t)__builtin_popcount(ends);
#pragma GCC unroll 4
        for (int doubling = 0; doubling < DOUBLINGS; doubling++)
            to = _mm512_mask_permutexvar_epi32(to, _mm512_cmplt_epu32_mask(to, all(LANES)), to, to);
        /* A path that leads to an earlier vector takes over the link that it finds there. */
        __mmask16 behind = _mm512_cmplt_epi32_mask(to, all(0));
        to = _mm512_add_epi32(to, all(i));
        _mm512_storeu_si512(own.goal + i, gather(to | all(HD_LINK), behind, own.goal, to));
    }
    links->found = found;
    return i;
}

/* Replaces each link by what its point holds. */
KERNEL static inline __m512i step_on(const uint32_t *goal, __m512i values)
{
    return gather(values, links_of(values), goal, values ^ all(HD_LINK));
}

KERNEL static void follow(uint32_t *goal, uint32_t first, uint32_t end)
{
    for (uint32_t i = end; i > first;) {
        i -= LANES;
        __m512i values = step_on(goal, _mm512_loadu_si512(goal + i));
        for (int steps = 0; links_of(values); steps++) {
            __m512i before = values;
            values = step_on(goal, values);
            /* Halving the longer paths keeps a zigzag from being walked again and again. */
            if (steps >= 2) {
                values = step_on(goal, values);
                _mm512_mask_i32scatter_epi32(goal, links_of(before), before ^ all(HD_LINK), values,
                                             sizeof *goal);
            }
        }
        _mm512_storeu_si512(goal + i, values);
    }
}

KERNEL static size_t resolve(uint32_t *goal, size_t points, uint32_t least, uint32_t count,
                             const uint32_t *resolved)
{
    size_t i = 0;
    for (; i + LANES <= points; i += LANES) {
        __m512i before = _mm512_loadu_si512(goal + i), item = _mm512_sub_epi32(before, all(least));
        __mmask16 listed = _mm512_cmplt_epu32_mask(item, all(count));
        if (listed)
            _mm512_storeu_si512(goal + i, gather(before, listed, resolved, item));
    }
    return i;
}

const hd_link_kernels hd_links_avx512 = {link_points, follow, resolve};
#endif

#include "segment/sweep.h"

#if defined(__x86_64__)
#include <immintrin.h>

#define KERNEL __attribute__((target("avx512f,avx512dq")))
enum { LANES = 8 };
typedef __m512d reals;
typedef uint64_t words __attribute__((vector_size(64)));
typedef __mmask8 mask;

#define real(value) _mm512_set1_pd(value)
#define word(value) ((words)_mm512_set1_epi64(value))
#define load(from) _mm512_loadu_pd(from)
#define load_halves(from)                                                                          \
    ((words)_mm512_cvtepi32_epi64(_mm256_loadu_si256((const __m256i *)(from))))
#define store_halves(to, value)                                                                    \
    _mm256_storeu_si256((__m256i *)(to), _mm512_cvtepi64_epi32((__m512i)(value)))
#define absolute(value) _mm512_abs_pd(value)
#define COMPARE(a, b, how) _mm512_cmp_pd_mask(a, b, how)
#define choose(which, yes, no) _mm512_mask_blend_pd(which, no, yes)
#define choose_words(which, yes, no)                                                               \
    ((words)_mm512_mask_blend_epi64(which, (__m512i)(no), (__m512i)(yes)))

typedef __m512 floats;
typedef uint32_t ints __attribute__((vector_size(64)));
typedef __mmask16 verdicts;

#define greater(a, b) _mm512_max_ps(a, b)
#define lesser(a, b) _mm512_min_ps(a, b)
#define COMPARE_FLOATS(a, b, how) _mm512_cmp_ps_mask(a, b, how)
#define is_zero(value) _mm512_testn_epi32_mask((__m512i)(value), (__m512i)(value))
#define all_hold(which) ((which) == (1 << 2 * LANES) - 1) /* a bit for each float */

#include "segment/kernels/sweep_vector.h"

const hd_sweep hd_sweep_avx512 = {split, classify, narrow};
#endif

#include "segment/sweep.h"

#if defined(__x86_64__)
#include <immintrin.h>

#define KERNEL __attribute__((target("avx2")))
enum { LANES = 4 };
typedef __m256d reals;
typedef uint64_t words __attribute__((vector_size(32)));
typedef words mask;

#define real(value) _mm256_set1_pd(value)
#define word(value) ((words)_mm256_set1_epi64x(value))
#define load(from) _mm256_loadu_pd(from)
#define load_halves(from) ((words)_mm256_cvtepi32_epi64(_mm_loadu_si128((const __m128i *)(from))))
#define absolute(value) _mm256_andnot_pd(real(-0.0), value)
#define COMPARE(a, b, how) ((mask)_mm256_cmp_pd(a, b, how))
#define choose(which, yes, no) _mm256_blendv_pd(no, yes, (reals)(which))
#define choose_words(which, yes, no) ((words)choose(which, (reals)(yes), (reals)(no)))

KERNEL static inline void store_halves(void *to, words value)
{
    __m256i low_halves = _mm256_setr_epi32(0, 2, 4, 6, 0, 0, 0, 0);
    __m256i packed = _mm256_permutevar8x32_epi32((__m256i)value, low_halves);
    _mm_storeu_si128((__m128i *)to, _mm256_castsi256_si128(packed));
}

typedef __m256 floats;
typedef uint32_t ints __attribute__((vector_size(32)));
typedef ints verdicts;

#define greater(a, b) _mm256_max_ps(a, b)
#define lesser(a, b) _mm256_min_ps(a, b)
#define COMPARE_FLOATS(a, b, how) ((verdicts)_mm256_cmp_ps(a, b, how))
#define is_zero(value) ((verdicts)((value) == 0))
#define all_hold(which)                                                                            \
    (_mm256_movemask_ps((floats)(which)) == (1 << 2 * LANES) - 1) /* a bit for each float */

#include "segment/kernels/sweep_vector.h"

const hd_sweep hd_sweep_avx2 = {split, classify, narrow};
#endif

#include "network/sweep.h"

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
#define load_words(from) ((words)_mm256_loadu_si256((const __m256i *)(from)))
#define store_words(to, value) _mm256_storeu_si256((__m256i *)(to), (__m256i)(value))
#define absolute(value) _mm256_andnot_pd(real(-0.0), value)
#define COMPARE(a, b, how) ((mask)_mm256_cmp_pd(a, b, how))
#define choose(which, yes, no) _mm256_blendv_pd(no, yes, (reals)(which))
#define choose_words(which, yes, no) ((words)choose(which, (reals)(yes), (reals)(no)))

KERNEL static inline void store_stars(hd_star *to, words stars)
{
    __m256i low_halves = _mm256_setr_epi32(0, 2, 4, 6, 0, 0, 0, 0);
    __m256i packed = _mm256_permutevar8x32_epi32((__m256i)stars, low_halves);
    _mm_storeu_si128((__m128i *)to, _mm256_castsi256_si128(packed));
}

#include "network/sweep_vector.h"

const hd_sweep hd_sweep_avx2 = {split, classify};
#endif

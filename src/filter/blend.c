#include "filter/blend.h"

#include "base/assert.h"

#define KERNEL
#define LANES 2
#define NAME(name) name##_portable
#include "filter/blend_vector.h"

#if defined(__x86_64__)
#define KERNEL __attribute__((target("avx2")))
#define LANES 4
#define NAME(name) name##_avx2
#include "filter/blend_vector.h"

#define KERNEL __attribute__((target("avx512f")))
#define LANES 8
#define NAME(name) name##_avx512
#include "filter/blend_vector.h"
#endif

static const struct {
    void (*from_tile)(hd_blend blend, hd_tile tile);
    void (*into_tile)(hd_blend blend, hd_tile tile);
} kernels[] = {
    [HD_ISA_PORTABLE] = {from_tile_portable, into_tile_portable},
#if defined(__x86_64__)
    [HD_ISA_AVX2] = {from_tile_avx2, into_tile_avx2},
    [HD_ISA_AVX512] = {from_tile_avx512, into_tile_avx512},
#endif
};

void hd_blend_from_tile(hd_isa isa, const hd_blend *blend, hd_tile tile)
{
    HD_ASSERT(blend->columns % HD_BLEND_STEP == 0 && blend->columns <= HD_TILE_COLUMNS);
    kernels[isa].from_tile(*blend, tile);
}

void hd_blend_into_tile(hd_isa isa, const hd_blend *blend, hd_tile tile)
{
    HD_ASSERT(blend->columns % HD_BLEND_STEP == 0 && blend->columns <= HD_TILE_COLUMNS);
    kernels[isa].into_tile(*blend, tile);
}

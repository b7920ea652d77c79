/* Four lanes in AVX2. Only the kernel's own functions are compiled for it. */
#include "engine/lanes.h"

#ifdef __x86_64__
#include <immintrin.h>

#define KERNEL __attribute__((target("avx2")))
enum { LANES = 4 };
typedef key keys __attribute__((vector_size(LANES * sizeof(key)), may_alias));
typedef uint64_t unsigned_keys __attribute__((vector_size(sizeof(keys))));

KERNEL static inline keys keys_min(keys a, keys b)
{
    return (keys)_mm256_min_pd((__m256d)a, (__m256d)b);
}

#include "engine/lanes_kernel.h"
#endif

const lane_kernel *wscs_avx2_kernel(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2")) return &KERNEL_FUNCTIONS;
#endif
    return NULL;
}

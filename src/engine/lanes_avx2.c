/* The kernel in AVX2. Only its own functions are compiled for that. */
#include "engine/lanes.h"

#ifdef __x86_64__
#include <immintrin.h>

#define KERNEL __attribute__((target("avx2")))
typedef uint64_t words __attribute__((vector_size(32)));
typedef double doubles __attribute__((vector_size(32)));

KERNEL static inline words keys_min(words a, words b)
{
    return (words)_mm256_min_pd((__m256d)a, (__m256d)b);
}

KERNEL static inline words shares_min(words a, words b)
{
    return (words)_mm256_min_epi16((__m256i)a, (__m256i)b);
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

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

KERNEL static inline key least_key(words keys)
{
    __m128d half =
        _mm_min_pd(_mm256_castpd256_pd128((__m256d)keys), _mm256_extractf128_pd((__m256d)keys, 1));
    return (key)_mm_cvtsi128_si64((__m128i)_mm_min_pd(half, _mm_unpackhi_pd(half, half)));
}

#include "engine/lanes_vectors.h"

#include "engine/lanes_fill.h"
#include "engine/lanes_search.h"

static const lane_kernel KERNEL_FUNCTIONS = {load, fill, search_lane};
#endif

const lane_kernel *wscs_avx2_kernel(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2")) return &KERNEL_FUNCTIONS;
#endif
    return NULL;
}

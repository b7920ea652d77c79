/* The kernel in the compiler's generic vectors, which become SSE2, NEON or plain integers. */
#include "engine/lanes.h"

#define KERNEL
typedef uint64_t words __attribute__((vector_size(16)));
typedef double doubles __attribute__((vector_size(16)));
typedef int16_t fields __attribute__((vector_size(16)));

static inline words keys_min(words a, words b)
{
    doubles x = (doubles)a, y = (doubles)b;
    for (int at = 0; at < 2; at++) x[at] = x[at] < y[at] ? x[at] : y[at];
    return (words)x;
}

static inline words shares_min(words a, words b)
{
    fields x = (fields)a, y = (fields)b;
#pragma GCC unroll 8
    for (int at = 0; at < 8; at++) x[at] = (int16_t)(x[at] < y[at] ? x[at] : y[at]);
    return (words)x;
}

static inline key least_key(words keys)
{
    return keys[0] < keys[1] ? keys[0] : keys[1];
}

#include "engine/lanes_vectors.h"

#include "engine/lanes_fill.h"
#include "engine/lanes_search.h"

static const lane_kernel KERNEL_FUNCTIONS = {load, fill, search_lane};

const lane_kernel *wscs_portable_kernel(void)
{
    return &KERNEL_FUNCTIONS;
}

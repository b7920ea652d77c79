/* Two lanes in the compiler's generic vectors, which become SSE2, NEON or plain integers. */
#include "engine/lanes.h"

#define KERNEL
enum { LANES = 2 };
typedef key keys __attribute__((vector_size(LANES * sizeof(key)), may_alias));
typedef uint64_t unsigned_keys __attribute__((vector_size(sizeof(keys))));
typedef double doubles __attribute__((vector_size(sizeof(keys))));

static inline keys keys_min(keys a, keys b)
{
    keys less = (keys)((doubles)a < (doubles)b);
    return (a & less) | (b & ~less);
}

#include "engine/lanes_kernel.h"

const lane_kernel *wscs_portable_kernel(void)
{
    return &KERNEL_FUNCTIONS;
}

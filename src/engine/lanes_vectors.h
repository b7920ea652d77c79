/* Vector arithmetic for a lane_kernel, which is compiled once per instruction set. The including
 * file first defines the vector types `words` and `doubles`; keys_min, shares_min and least_key;
 * and KERNEL, the functions' attributes. */

enum { WORDS = sizeof(words) / sizeof(key), VECTORS = LANES / WORDS };
enum { NUCLEOTIDES = 4 }; /* the alphabet size that gets code of its own */

/* A lane_entry. */
typedef struct __attribute__((may_alias)) {
    words keys[VECTORS], shares[VECTORS];
} bounds;

#define INLINE KERNEL static inline __attribute__((always_inline))
// NOLINTNEXTLINE(bugprone-macro-parentheses): `index` is a name to declare
#define EACH(index, count) _Pragma("GCC unroll 8") for (int index = 0; index < (count); index++)

INLINE bounds bounds_of(key sum, uint64_t shares)
{
    bounds all;
    EACH (v, VECTORS) all.keys[v] = (words){0} + sum;
    EACH (v, VECTORS) all.shares[v] = (words){0} + shares;
    return all;
}

INLINE bounds bounds_plus(bounds a, bounds b)
{
    EACH (v, VECTORS) a.keys[v] += b.keys[v];
    EACH (v, VECTORS) a.shares[v] += b.shares[v];
    return a;
}

INLINE bounds bounds_min(bounds a, bounds b)
{
    EACH (v, VECTORS) a.keys[v] = keys_min(a.keys[v], b.keys[v]);
    EACH (v, VECTORS) a.shares[v] = shares_min(a.shares[v], b.shares[v]);
    return a;
}

/* Makes a key KEY_NONE or more if the shares, which include SHARES_START, pass a budget. */
INLINE words screen(words keys, words shares)
{
    return keys | ((((shares & SHARES_OVER) >> 15) + (KEY_NONE - 1)) & KEY_NONE);
}

/* The next two take costs, and the first gives 0 for a banned one. */
INLINE words keys_of(words costs)
{
    words steps = (costs + ((1 << KEY_DROPPED_BITS) - 1)) >> KEY_DROPPED_BITS;
    return steps << KEY_LINK_BITS;
}

/* Converts by way of a double's own bits, since few processors convert 64-bit integers in vectors.
 * Under 2^37 a double keeps 16 bits of fraction, so the result is rounded down, give or take far
 * less than one share over a whole chain. */
INLINE words shares_of(words costs, doubles shares_per_cost, int side)
{
    const doubles integers = (doubles){0} + 0x1p52;
    const words banned = (words){0} - (costs >> __builtin_ctzll(COST_BANNED));
    doubles spent = (doubles)((costs & ~banned) | (words)integers) - integers;
    words part = (words)(spent * shares_per_cost + 0x1p36) >> 16 & 0xffff;
    words spread = side ? part << 16 | part << 32 | part << 49 : part | part << 33 | part << 48;
    return spread | (banned & SHARES_NONE);
}

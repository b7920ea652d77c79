/* The first layer, for short motifs: tables over (k, i, j) of the least summed cost of k links in
 * the suffixes from (i, j), for several pairs at once, one in each vector lane.
 *
 * An entry is a *key*: the sum in its high bits and its chain's first link in the low ones. So a
 * minimum also breaks ties, the same way in every lane and on every processor, and a traceback
 * takes one load per link. Sums are rounded down to 2^-36 bits, so they are lower bounds; whether
 * a chain keeps its budgets is always decided on the unrounded costs. */
#ifndef WSCS_ENGINE_LANES_H
#define WSCS_ENGINE_LANES_H

#include "engine/pair.h"

enum {
    MAX_LANES = 4,
    LANE_MAX_WIDTH = 48,
    KEY_LETTER_BITS = 5,
    KEY_POSITION_BITS = 6,
    KEY_LINK_BITS = KEY_LETTER_BITS + 2 * KEY_POSITION_BITS,
    KEY_DROPPED_BITS = 6, /* of a cost */
    LANE_MAX_LETTERS = 1 << KEY_LETTER_BITS
};

typedef int64_t key;
#define KEY_LINK_MASK (((key)1 << KEY_LINK_BITS) - 1)
/* Every key in a table of sums includes this once. It makes the bits those of a normal double, and
 * processors that have no minimum of 64-bit integers have one of doubles. */
#define KEY_BIAS ((key)1 << 52)
#define KEY_NONE ((key)1 << 61) /* stands for 256 bits */
#define LANE_MAX_BUDGET (120 * COST_ONE_BIT)

typedef struct {
    const profile *first;
    const profile *seconds[MAX_LANES]; /* all of one width; a spare lane repeats another */
    uint32_t lane_count, rows, columns;
    key *second_keys; /* [letter][j][lane] */
    key *links;       /* [i][j][lane]: the cheapest letter, with no bias */
    key *sums;        /* [k - 1][i][j][lane], where i <= rows - k and j <= columns - k */
    uint32_t most_links[MAX_LANES]; /* the greatest k whose sum is within both budgets together */
} lane_tables;

typedef struct {
    uint32_t lane_count;
    void (*fill_links)(lane_tables *tables);
    /* These two need the links. */
    void (*fill_sums)(lane_tables *tables);
    /* Fills sums[diagonal][lane]; diagonal rows - 1 + j - i holds cell (i, j). */
    void (*fill_diagonals)(lane_tables *tables);
} lane_kernel;

const lane_kernel *wscs_portable_kernel(void);
/* NULL if the processor has no AVX2. */
const lane_kernel *wscs_avx2_kernel(void);

static inline bool fits_lanes(const profile *motif)
{
    return motif->width <= LANE_MAX_WIDTH && motif->letters <= LANE_MAX_LETTERS &&
           motif->budget <= LANE_MAX_BUDGET;
}

/* For a cost of at most both budgets together. */
static inline key key_of_cost(cost spent)
{
    return spent >> KEY_DROPPED_BITS << KEY_LINK_BITS;
}

/* The greatest key, less the bias, that a chain within both budgets can have. */
static inline key key_limit(const profile *first, const profile *second)
{
    return key_of_cost(first->budget + second->budget) | KEY_LINK_MASK;
}

static inline key key_of_link(uint32_t i, uint32_t j, uint32_t letter)
{
    return (key)((i << KEY_POSITION_BITS | j) << KEY_LETTER_BITS | letter);
}

static inline chain_link link_of_key(key packed)
{
    uint32_t bits = (uint32_t)(packed & KEY_LINK_MASK), cell = bits >> KEY_LETTER_BITS;
    return (chain_link){{cell >> KEY_POSITION_BITS, cell & ((1U << KEY_POSITION_BITS) - 1)},
                        bits & (LANE_MAX_LETTERS - 1)};
}

#endif

/* The first layer, for short motifs: a table over (k, i, j) of lower bounds on k links in the
 * suffixes from (i, j), for several pairs at once, one in each vector lane.
 *
 * A *key* has the least summed cost in its high bits, and that chain's first link in the low ones.
 * So a minimum also breaks ties, the same way in every lane and on every processor, and a traceback
 * takes one load per link. Costs are rounded up to 2^-36 bits, so only a free link has a sum of 0.
 *
 * *Shares* are four 16-bit fields, each least on its own: x, y, 2x + y and x + 2y, where x and y
 * are the parts of the two budgets that are spent, rounded down.
 *
 * Both only rank and prune: whether a chain keeps its budgets is decided on the unrounded costs. */
#ifndef WSCS_ENGINE_LANES_H
#define WSCS_ENGINE_LANES_H

#include "engine/pair.h"

#include <string.h>

enum {
    LANES = 4,
    LANE_MAX_WIDTH = 48,
    KEY_LETTER_BITS = 5,
    KEY_POSITION_BITS = 6,
    KEY_LINK_BITS = KEY_LETTER_BITS + 2 * KEY_POSITION_BITS,
    KEY_DROPPED_BITS = 6, /* of a cost */
    LANE_MAX_LETTERS = 1 << KEY_LETTER_BITS
};

typedef uint64_t key;
#define KEY_LINK_MASK (((key)1 << KEY_LINK_BITS) - 1)
/* Every key that is compared in a vector includes this once. It makes the bits those of a normal
 * double, and processors that have no minimum of 64-bit integers have one of doubles. */
#define KEY_BIAS ((key)1 << 52)
#define KEY_NONE ((key)1 << 61) /* stands for 256 bits */
#define LANE_MAX_BUDGET (120 * COST_ONE_BIT)

enum { WHOLE_SHARE = 2048 };
#define SHARES(x, y) ((x)*UINT64_C(0x0001000200000001) + (y)*UINT64_C(0x0002000100010000))
#define SHARES_NONE UINT64_C(0x1fff1fff1fff1fff)
/* Shares added to SHARES_START set a bit of SHARES_OVER if they pass a budget. Three times
 * SHARES_NONE more cannot carry into the next field. */
#define SHARES_OVER UINT64_C(0x8000800080008000)
#define SHARES_START (~SHARES_OVER - SHARES(WHOLE_SHARE, WHOLE_SHARE))

typedef struct {
    _Alignas(64) key keys[LANES];
    uint64_t shares[LANES];
} lane_entry;

typedef struct {
    const profile *motifs[2][LANES]; /* a side has one width; a spare lane repeats another */
    bool gapped;
    key limits[LANES];      /* the greatest key that a chain within both budgets can have */
    lane_entry *letters[2]; /* [position][letter]; only side 0's keys have the bias */
    lane_entry *links;      /* [i][j]: the cheapest letter, with no bias */
    lane_entry *states;     /* [k][i][j] */
    size_t row_step, level_step;
    key roots[LANES]; /* of the cheapest chain of the length last filled */
} lane_tables;

/* The last chain that the search brought to a state. */
typedef struct {
    cost spent[2];
    uint64_t search;
} visit;

/* Some of a cell's letters, as links that the search has yet to try. A key bounds a whole chain. */
typedef struct {
    _Alignas(32) key ranks[LANES];
    size_t left; /* links still to choose, this one included */
} offer;

/* The search stops past MAX_OFFERS, and one step adds no more than every letter of every cell. */
enum {
    MAX_OFFERS = 4096,
    OFFER_ROOM = MAX_OFFERS + LANE_MAX_WIDTH * LANE_MAX_WIDTH * LANE_MAX_LETTERS / LANES
};

/* Kept between pairs, so that it need not be cleared. */
typedef struct {
    visit *visits; /* [k][i][j], zeroed at first */
    offer *offers;
    uint64_t search_count;
    /* [position][letter / LANES], with a letter in each lane. The owner clears `has_first` when
     * the tables' first motif changes. */
    lane_entry *columns[2];
    bool has_first;
    int64_t allowance; /* offers that one search may make */
} search_memory;

typedef struct {
    /* Fills the letters of one side from its motifs. */
    void (*load)(lane_tables *tables, int side);
    /* Fills the links and states that a chain of `length` links can visit, given those of every
     * greater length. Returns a bit for each lane in which the bounds allow such a chain. */
    unsigned (*fill)(lane_tables *tables, uint32_t length);
    /* The cheapest chain of the length last filled that keeps both budgets: WSCS_OK or
     * WSCS_INFEASIBLE, or WSCS_ELIMIT when the allowance or the room for offers runs out. */
    wscs_status (*search)(const lane_tables *tables, unsigned lane, uint32_t length,
                          search_memory *memory, chain *best);
} lane_kernel;

const lane_kernel *wscs_portable_kernel(void);
/* NULL if the processor has no AVX2. */
const lane_kernel *wscs_avx2_kernel(void);

static inline bool fits_lanes(const profile *motif)
{
    return motif->width <= LANE_MAX_WIDTH && motif->letters <= LANE_MAX_LETTERS &&
           motif->budget <= LANE_MAX_BUDGET;
}

/* Allows for each letter of a chain being rounded up. */
static inline key key_limit(const profile *first, const profile *second)
{
    key steps = (key)(first->budget + second->budget) >> KEY_DROPPED_BITS;
    return KEY_BIAS + ((steps + (key)2 * LANE_MAX_WIDTH) << KEY_LINK_BITS | KEY_LINK_MASK);
}

static inline key key_of_link(uint32_t i, uint32_t j, uint32_t letter)
{
    return (i << KEY_POSITION_BITS | j) << KEY_LETTER_BITS | letter;
}

static inline chain_link link_of_key(key packed)
{
    uint32_t bits = (uint32_t)(packed & KEY_LINK_MASK), cell = bits >> KEY_LETTER_BITS;
    return (chain_link){{cell >> KEY_POSITION_BITS, cell & ((1U << KEY_POSITION_BITS) - 1)},
                        bits & (LANE_MAX_LETTERS - 1)};
}

#endif

#ifndef WSCS_ENGINE_LANE_SEARCH_H
#define WSCS_ENGINE_LANE_SEARCH_H

#include "engine/lanes.h"

/* The last chain that the search brought to a state. */
typedef struct {
    cost spent[2];
    uint64_t search;
} visit;

/* Kept between pairs, so that it need not be cleared. */
typedef struct {
    visit *visits; /* [k - 1][i][j], zeroed at first */
    uint64_t search_count;
} search_memory;

/* The best chain of one lane, from its filled sums. Returns false if that would take more than
 * `allowance` steps. */
bool wscs_search_lane(const lane_tables *tables, uint32_t lane, search_memory *memory,
                      int64_t allowance, chain *best);

#endif

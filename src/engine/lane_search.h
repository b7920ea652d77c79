#ifndef WSCS_ENGINE_LANE_SEARCH_H
#define WSCS_ENGINE_LANE_SEARCH_H

#include "engine/lanes.h"

/* The last chain that the search brought to a state. */
typedef struct {
    cost spent[2];
    uint64_t search;
} visit;

/* A link that the search has yet to try. Its key bounds the whole chain. */
typedef struct {
    key rank;
    size_t left; /* links to follow it */
} offer;

enum { MAX_OFFERS = 4096 };

/* Kept between pairs, so that it need not be cleared. */
typedef struct {
    visit *visits; /* [k][i][j], zeroed at first */
    offer *offers;
    uint64_t search_count;
    int64_t steps_left;
} search_memory;

/* The chain of least sum, whether or not it keeps the budgets. `length` was the last to be filled,
 * and the bounds allow it in this lane. */
static inline void trace_lane(const lane_tables *tables, unsigned lane, uint32_t length,
                              chain *found)
{
    const cost *first = tables->motifs[0][lane]->costs, *second = tables->motifs[1][lane]->costs;
    const size_t letters = tables->motifs[0][lane]->letters;
    const size_t row_step = tables->row_step, level_step = tables->level_step;
    const lane_entry *level = tables->states + length * level_step + row_step + 1;
    cost spent[2] = {0, 0};
    key next = tables->roots[lane];
    for (chain_link *out = found->links, *end = out + length; out < end; out++) {
        chain_link link = *out = link_of_key(next);
        level -= level_step;
        next = level[link.position[0] * row_step + link.position[1]].keys[lane];
        spent[0] += first[link.position[0] * letters + link.letter];
        spent[1] += second[link.position[1] * letters + link.letter];
    }
    *found = (chain){found->links, length, {spent[0], spent[1]}};
}

/* The cheapest such chain that keeps both budgets: WSCS_OK or WSCS_INFEASIBLE, or WSCS_ELIMIT when
 * the memory's steps or offers run out. */
wscs_status wscs_search_lane(const lane_tables *tables, unsigned lane, uint32_t length,
                             search_memory *memory, chain *best);

#endif

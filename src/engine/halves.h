/* The paper's final algorithm: Pareto fronts from both ends, split where motif 0's probability
 * passes 1/sqrt(z), and joined by Merge. The lattices' bounds prune the fronts. */
#ifndef WSCS_ENGINE_HALVES_H
#define WSCS_ENGINE_HALVES_H

#include "engine/lattice.h"

/* What a chain must reach to be of interest: more than `links` links, or that many with a sum of
 * at most `sum`. */
typedef struct {
    cost budgets[2]; /* not negative */
    uint32_t links;  /* no fewer than the lattices' least_links */
    cost sum;
    uint32_t most_links; /* more are not sought */
    bool most_even;      /* seek the least excess over the worse budget, not the least sum */
} goal;

/* Needs both lattices. Finds the best chain that reaches the goal; `found` is left alone unless
 * the status is WSCS_OK. Otherwise it is WSCS_INFEASIBLE or WSCS_ELIMIT. */
wscs_status wscs_meet_halves(bounded_pair *bounded, const goal *sought, chain *found);

#endif

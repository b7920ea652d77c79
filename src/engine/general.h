/* Chains for pairs of any width and hardness, from the lattices and the fronts. */
#ifndef WSCS_ENGINE_GENERAL_H
#define WSCS_ENGINE_GENERAL_H

#include "base/arena.h"
#include "engine/pair.h"

/* The best chain of at least `least_links` links, which is at most the lesser width: WSCS_OK,
 * WSCS_INFEASIBLE or WSCS_ELIMIT. It tries the longest that the bounds allow before it falls back
 * on wscs_solve_sqrtz's method. */
wscs_status wscs_solve_general(arena *memory, const pair *motifs, uint32_t least_links,
                               chain *best);

/* The best chain, by one run of the paper's final algorithm over every length still in doubt. */
wscs_status wscs_solve_sqrtz(arena *memory, const pair *motifs, chain *best);

/* A chain's level is the greater of base[0] + spent[0] and base[1] + spent[1]. Lowers levels[k] to
 * the least level of a chain of k or more links, for each k from `least_links`, or from the most
 * links that cost nothing if that is more. The budgets must admit every chain.
 * Returns WSCS_OK or WSCS_ELIMIT. */
wscs_status wscs_lower_levels(arena *memory, const pair *motifs, uint32_t least_links,
                              const cost base[2], cost *levels);

#endif

/* Chains held to one diagonal, with every overlapping position linked: unbroken sites. */
#ifndef WSCS_ENGINE_DIAGONAL_H
#define WSCS_ENGINE_DIAGONAL_H

#include "base/arena.h"
#include "engine/pair.h"

/* The best unbroken overlap of at least `least_links` links: WSCS_OK, WSCS_INFEASIBLE or
 * WSCS_ELIMIT. */
wscs_status wscs_solve_overlap(arena *memory, const pair *motifs, uint32_t least_links,
                               chain *best);

/* wscs_lower_levels for overlaps of exactly k positions. An overlap that is no lower than some
 * longer one may be left out. */
wscs_status wscs_lower_overlap_levels(arena *memory, const pair *motifs, const cost base[2],
                                      cost *levels);

#endif

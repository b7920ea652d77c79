/* The paper's slower algorithms, written plainly, to check and to measure the engine against. */
#ifndef WSCS_REFERENCE_REFERENCE_H
#define WSCS_REFERENCE_REFERENCE_H

#include "motif/profile.h"
#include "wscs.h"

/* A position's costs are regrets, so its letters' probabilities are 2^-cost, scaled to sum to 1,
 * except that a letter too improbable to be in any match is banned. */
typedef struct {
    profile profile;
    const double *heavy_bits; /* [position]: -log2 of the probability of its best letter */
} weighted_string;

/* Finds the shared letters of a shortest supersequence by WSCS_ALGORITHM_MITM, _BANDED, _DP or
 * _NAIVE. Neither budget is negative. If the thresholds differ, `log2z` is the greater. Returns
 * WSCS_OK, or WSCS_ELIMIT if it needs more than `max_memory` bytes or an allocation fails. */
wscs_status wscs_reference_solve(wscs_algorithm algorithm, const weighted_string strings[2],
                                 double log2z, size_t max_memory, chain *answer);

#endif

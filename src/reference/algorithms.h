/* Each algorithm appends the shared letters of its string to an empty chain, in any order, and
 * returns false when memory runs out. */
#ifndef WSCS_REFERENCE_ALGORITHMS_H
#define WSCS_REFERENCE_ALGORITHMS_H

#include "reference/ledger.h"
#include "reference/reference.h"

/* The SCS of every pair of matching strings: O(n^2 z^2). */
bool wscs_reference_naive(const weighted_string strings[2], ledger *memory, chain *answer);

/* Compute, O(n^3 z), if `band` is DP_NO_BAND; Improved1, O(n^2 z log z), if it is 2 log2 z. */
bool wscs_reference_dp(const weighted_string strings[2], size_t band, ledger *memory,
                       chain *answer);

/* Improved2, O(n^2 sqrt(z) log^2 z). `half_bits` is at least half of log2 z. */
bool wscs_reference_mitm(const weighted_string strings[2], size_t band, double half_bits,
                         ledger *memory, chain *answer);

#endif

#include "reference/reference.h"

#include <float.h>
#include <stdlib.h>

#include "reference/algorithms.h"
#include "reference/dp_table.h"

/* A bound on the cost of any site that passes, however its sum was rounded. The band and the split
 * stay exact if they are given too much, but not if they are given too little. */
static double generous_log2z(double log2z, size_t positions)
{
    double per_position = cost_to_bits(2) + 2 * DBL_EPSILON * log2z;
    return log2z + 2 * TOLERANCE_BITS + (double)positions * per_position;
}

static bool run_algorithm(wscs_algorithm algorithm, const weighted_string strings[2], double log2z,
                          ledger *memory, chain *answer)
{
    size_t positions = (size_t)strings[0].profile.width + strings[1].profile.width;
    double bits = generous_log2z(log2z, positions);
    size_t band = 2 * bits < (double)positions ? (size_t)(2 * bits) : positions;
    switch (algorithm) {
    case WSCS_ALGORITHM_NAIVE:
        return wscs_reference_naive(strings, memory, answer);
    case WSCS_ALGORITHM_DP:
        return wscs_reference_dp(strings, DP_NO_BAND, memory, answer);
    case WSCS_ALGORITHM_BANDED:
        return wscs_reference_dp(strings, band, memory, answer);
    default:
        return wscs_reference_mitm(strings, band, bits / 2, memory, answer);
    }
}

static int compare_links(const void *first, const void *second)
{
    uint32_t a = ((const chain_link *)first)->position[0];
    uint32_t b = ((const chain_link *)second)->position[0];
    return (a > b) - (a < b);
}

wscs_status wscs_reference_solve(wscs_algorithm algorithm, const weighted_string strings[2],
                                 double log2z, size_t max_memory, chain *answer)
{
    *answer = (chain){.links = answer->links};
    ledger memory = {.remaining = max_memory};
    bool solved = run_algorithm(algorithm, strings, log2z, &memory, answer);
    wscs_ledger_free(&memory);
    if (!solved) return WSCS_ELIMIT;

    qsort(answer->links, answer->length, sizeof *answer->links, compare_links);
    /* A position outside the chain takes its heavy letter, which can only raise a probability. */
    for (const chain_link *link = answer->links; link < answer->links + answer->length; link++)
        for (int k = 0; k < 2; k++)
            answer->spent[k] +=
                profile_column(&strings[k].profile, link->position[k])[link->letter];
    return WSCS_OK;
}

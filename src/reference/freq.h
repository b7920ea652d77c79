/* The paper's Freq arrays: the distinct probabilities of the strings that match each prefix of a
 * weighted string. A probability is held as its regret, so the most probable comes first. */
#ifndef WSCS_REFERENCE_FREQ_H
#define WSCS_REFERENCE_FREQ_H

#include "reference/ledger.h"
#include "reference/reference.h"

#define FREQ_NONE UINT32_MAX

typedef struct {
    uint32_t count;
    uint32_t extendable; /* the next array is built from this many entries */
    cost *regrets;       /* rising, and within the budget */
    uint32_t *before;    /* [entry][letter]: the previous array's entry, or FREQ_NONE */
} freq;

typedef struct {
    double bits;    /* keep prefixes of probability 2^-bits or more; may be INFINITY */
    bool overshoot; /* and those prefixes with any one letter more */
} freq_limit;

/* One array for each prefix length from 0 to the width, or NULL when memory runs out. */
const freq *wscs_freq_build(const weighted_string *string, freq_limit limit, ledger *memory);

#endif

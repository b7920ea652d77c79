/* The textbook shortest common supersequence of two standard strings. */
#ifndef WSCS_REFERENCE_PLAIN_SCS_H
#define WSCS_REFERENCE_PLAIN_SCS_H

#include <stdbool.h>

#include "motif/profile.h"
#include "reference/ledger.h"

typedef struct {
    uint32_t width[2];
    uint32_t *letters[2]; /* the caller writes the two strings here */
    uint32_t *shared;     /* [i][j]: the longest common subsequence of the two prefixes */
} plain_scs;

bool wscs_plain_scs_init(plain_scs *table, const profile motifs[2], ledger *memory);
void wscs_plain_scs_fill(plain_scs *table);
/* Appends the shared letters of a filled table, last first. */
void wscs_plain_scs_trace(const plain_scs *table, chain *answer);

/* The length for the first i letters of one string and the first j of the other. */
static inline size_t plain_scs_length(const plain_scs *table, size_t i, size_t j)
{
    return i + j - table->shared[i * ((size_t)table->width[1] + 1) + j];
}

#endif

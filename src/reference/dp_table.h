/* The paper's array DP[i, j, l, p], in regrets: over the strings of length l that hold a match of
 * the first i positions of motif 1 with regret p, the least regret of a match of the first j
 * positions of motif 2. COST_BANNED stands for the paper's 0.
 *
 * l runs from max(i, j) to i + j only: no string is shorter, and a longer one has a letter that
 * neither motif uses. */
#ifndef WSCS_REFERENCE_DP_TABLE_H
#define WSCS_REFERENCE_DP_TABLE_H

#include "reference/freq.h"

#define DP_NO_BAND SIZE_MAX

typedef struct {
    size_t shortest, longest; /* the interval L[i, j] */
    size_t offset;            /* of its [l][p] block in `values` */
} dp_cell;

typedef struct {
    profile motifs[2];
    const freq *freqs; /* [i], of motif 1 */
    dp_cell *cells;    /* [i][j] */
    cost *values;
} dp_table;

typedef struct {
    uint32_t i, j;
    size_t length;
    uint32_t entry; /* p, as an index into freqs[i] */
} dp_state;

/* Allocates the states whose p is within `limit` and whose l is within `band` of the length for
 * the heavy strings. Returns false when memory runs out. */
bool wscs_dp_table_init(dp_table *table, const weighted_string strings[2], freq_limit limit,
                        size_t band, ledger *memory);
/* The paper's Compute. */
void wscs_dp_table_fill(dp_table *table);
/* Appends the shared letters of the string behind a state that is not banned, last first. */
void wscs_dp_table_trace(const dp_table *table, dp_state state, chain *answer);

static inline dp_cell *dp_table_cell(const dp_table *table, size_t i, size_t j)
{
    return &table->cells[i * ((size_t)table->motifs[1].width + 1) + j];
}

/* The values for every p, or NULL if `length` is outside L[i, j]. */
static inline cost *dp_table_row(const dp_table *table, uint32_t i, uint32_t j, size_t length)
{
    const dp_cell *cell = dp_table_cell(table, i, j);
    if (length < cell->shortest || length > cell->longest) return NULL;
    return table->values + cell->offset + (length - cell->shortest) * table->freqs[i].count;
}

#endif

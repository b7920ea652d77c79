#include <math.h>

#include "reference/algorithms.h"
#include "reference/dp_table.h"

/* The table holds no regret above a budget, so any final state that is not banned passes. The
 * heavy strings' own supersequence is one. */
static dp_state shortest_final_state(const dp_table *table)
{
    dp_state state = {.i = table->motifs[0].width, .j = table->motifs[1].width};
    for (state.length = dp_table_cell(table, state.i, state.j)->shortest;; state.length++) {
        const cost *row = dp_table_row(table, state.i, state.j, state.length);
        for (state.entry = 0; state.entry < table->freqs[state.i].count; state.entry++)
            if (row[state.entry] != COST_BANNED) return state;
    }
}

bool wscs_reference_dp(const weighted_string strings[2], size_t band, ledger *memory, chain *answer)
{
    dp_table table;
    if (!wscs_dp_table_init(&table, strings, (freq_limit){INFINITY, false}, band, memory))
        return false;
    wscs_dp_table_fill(&table);
    wscs_dp_table_trace(&table, shortest_final_state(&table), answer);
    return true;
}

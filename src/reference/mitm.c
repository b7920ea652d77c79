/* Any match of motif 1 is a prefix of probability 1/sqrt(z) or more, one letter, and a suffix of
 * probability 1/sqrt(z) or more. The forward table holds the first two parts. The backward table
 * holds the third, as a prefix of the reversed strings. */
#include <string.h>

#include "reference/algorithms.h"
#include "reference/dp_table.h"

typedef struct {
    dp_state left, right;
} meeting;

static bool reverse_string(const weighted_string *string, weighted_string *out, ledger *memory)
{
    const profile *motif = &string->profile;
    size_t column_size = motif->letters * sizeof(cost);
    cost *costs = wscs_ledger_take(memory, motif->width, column_size);
    double *heavy_bits = wscs_ledger_take(memory, motif->width, sizeof *heavy_bits);
    if (!costs || !heavy_bits) return false;
    for (uint32_t position = 0; position < motif->width; position++) {
        uint32_t mirror = motif->width - 1 - position;
        memcpy(costs + (size_t)position * motif->letters, profile_column(motif, mirror),
               column_size);
        heavy_bits[position] = string->heavy_bits[mirror];
    }
    *out = (weighted_string){*motif, heavy_bits};
    out->profile.costs = costs;
    return true;
}

/* The paper's Merge: finds a p for each side of `at` that keeps both budgets, and sets the two
 * entries. As the left regret falls, more of the right side fits motif 1's budget, and of those
 * only the least regret in motif 2 matters. */
static bool merge(const dp_table *forward, const dp_table *backward, meeting *at)
{
    const freq *left = &forward->freqs[at->left.i], *right = &backward->freqs[at->right.i];
    const cost *left_row = dp_table_row(forward, at->left.i, at->left.j, at->left.length);
    const cost *right_row = dp_table_row(backward, at->right.i, at->right.j, at->right.length);
    cost least = COST_BANNED;
    uint32_t fitting = 0;
    for (uint32_t entry = left->count; entry-- > 0;) {
        cost room = forward->motifs[0].budget - left->regrets[entry];
        for (; fitting < right->count && right->regrets[fitting] <= room; fitting++) {
            if (right_row[fitting] >= least) continue;
            least = right_row[fitting];
            at->right.entry = fitting;
        }
        if (left_row[entry] + least <= forward->motifs[1].budget) {
            at->left.entry = entry;
            return true;
        }
    }
    return false;
}

static size_t total_length(const meeting *at)
{
    return at->left.length + at->right.length;
}

/* Improved2 for one (i, j). */
static void meet_at(const dp_table *forward, const dp_table *backward, uint32_t i, uint32_t j,
                    meeting *best)
{
    meeting at = {{.i = i, .j = j},
                  {.i = forward->motifs[0].width - i, .j = forward->motifs[1].width - j}};
    const dp_cell *left = dp_table_cell(forward, i, j);
    const dp_cell *right = dp_table_cell(backward, at.right.i, at.right.j);
    for (at.left.length = left->shortest; at.left.length <= left->longest; at.left.length++)
        for (at.right.length = right->shortest; at.right.length <= right->longest;
             at.right.length++)
            if (merge(forward, backward, &at) && total_length(&at) < total_length(best)) *best = at;
}

bool wscs_reference_mitm(const weighted_string strings[2], size_t band, double half_bits,
                         ledger *memory, chain *answer)
{
    weighted_string reversed[2];
    dp_table forward, backward;
    if (!reverse_string(&strings[0], &reversed[0], memory) ||
        !reverse_string(&strings[1], &reversed[1], memory) ||
        !wscs_dp_table_init(&forward, strings, (freq_limit){half_bits, true}, band, memory) ||
        !wscs_dp_table_init(&backward, reversed, (freq_limit){half_bits, false}, band, memory))
        return false;
    wscs_dp_table_fill(&forward);
    wscs_dp_table_fill(&backward);

    meeting best = {.left.length = SIZE_MAX};
    for (uint32_t i = 0; i <= strings[0].profile.width; i++)
        for (uint32_t j = 0; j <= strings[1].profile.width; j++)
            meet_at(&forward, &backward, i, j, &best);

    wscs_dp_table_trace(&backward, best.right, answer);
    for (uint32_t link = 0; link < answer->length; link++) {
        uint32_t *position = answer->links[link].position;
        for (int k = 0; k < 2; k++) position[k] = strings[k].profile.width - 1 - position[k];
    }
    wscs_dp_table_trace(&forward, best.left, answer);
    return true;
}

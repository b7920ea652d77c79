#include "reference/dp_table.h"

#include "reference/plain_scs.h"

static uint32_t heavy_letter(const profile *motif, uint32_t position)
{
    const cost *column = profile_column(motif, position);
    uint32_t best = 0;
    for (uint32_t letter = 1; letter < motif->letters; letter++)
        if (column[letter] < column[best]) best = letter;
    return best;
}

/* The paper's array T. */
static bool align_heavy_strings(plain_scs *heavy, const profile motifs[2], ledger *memory)
{
    if (!wscs_plain_scs_init(heavy, motifs, memory)) return false;
    for (int k = 0; k < 2; k++)
        for (uint32_t position = 0; position < motifs[k].width; position++)
            heavy->letters[k][position] = heavy_letter(&motifs[k], position);
    wscs_plain_scs_fill(heavy);
    return true;
}

/* Sets every interval and offset, and returns the number of states. `heavy` is NULL for no band. */
static size_t lay_out_cells(dp_table *table, const plain_scs *heavy, size_t band)
{
    size_t states = 0;
    for (size_t i = 0; i <= table->motifs[0].width; i++) {
        for (size_t j = 0; j <= table->motifs[1].width; j++) {
            dp_cell cell = {i > j ? i : j, i + j, states};
            if (heavy) {
                size_t centre = plain_scs_length(heavy, i, j);
                if (centre - cell.shortest > band) cell.shortest = centre - band;
                if (cell.longest - centre > band) cell.longest = centre + band;
            }
            *dp_table_cell(table, i, j) = cell;
            size_t lengths = cell.longest - cell.shortest + 1;
            states = saturating_sum(states, saturating_product(lengths, table->freqs[i].count));
        }
    }
    return states;
}

bool wscs_dp_table_init(dp_table *table, const weighted_string strings[2], freq_limit limit,
                        size_t band, ledger *memory)
{
    *table = (dp_table){.motifs = {strings[0].profile, strings[1].profile}};
    size_t cells =
        saturating_product((size_t)table->motifs[0].width + 1, (size_t)table->motifs[1].width + 1);
    table->cells = wscs_ledger_take(memory, cells, sizeof *table->cells);
    if (!table->cells) return false;
    table->freqs = wscs_freq_build(&strings[0], limit, memory);
    if (!table->freqs) return false;

    plain_scs heavy;
    if (band != DP_NO_BAND && !align_heavy_strings(&heavy, table->motifs, memory)) return false;
    size_t states = lay_out_cells(table, band != DP_NO_BAND ? &heavy : NULL, band);
    table->values = wscs_ledger_take(memory, states, sizeof *table->values);
    return table->values != NULL;
}

/* Which motifs use the last letter of a string. */
typedef enum { USED_BY_FIRST = 1, USED_BY_SECOND = 2, USED_BY_BOTH = 3 } letter_use;

typedef struct {
    cost value;
    letter_use use;
    uint32_t letter;
    uint32_t entry; /* p before the letter */
} dp_step;

/* What the states (i, j, l, any p) are computed from. A row is NULL if it holds no states. */
typedef struct {
    const cost *rows[USED_BY_BOTH + 1];
    const uint32_t *before; /* NULL if i is 0 */
    const cost *column;     /* of motif 2; NULL if j is 0 */
    uint32_t letters;
    cost budget; /* of motif 2 */
} dp_sources;

static dp_sources find_sources(const dp_table *table, uint32_t i, uint32_t j, size_t length)
{
    const profile *second = &table->motifs[1];
    dp_sources from = {.letters = second->letters, .budget = second->budget};
    if (i > 0) {
        from.before = table->freqs[i].before;
        from.rows[USED_BY_FIRST] = dp_table_row(table, i - 1, j, length - 1);
    }
    if (j > 0) {
        from.column = profile_column(second, j - 1);
        from.rows[USED_BY_SECOND] = dp_table_row(table, i, j - 1, length - 1);
    }
    if (i > 0 && j > 0) from.rows[USED_BY_BOTH] = dp_table_row(table, i - 1, j - 1, length - 1);
    return from;
}

static inline void try_step(const dp_sources *from, dp_step step, dp_step *best)
{
    if (!from->rows[step.use] || step.entry == FREQ_NONE) return;
    step.value += from->rows[step.use][step.entry];
    if (step.value <= from->budget && step.value < best->value) *best = step;
}

/* The recurrence: the best last letter for the state whose p is `entry`. */
static inline dp_step best_step(const dp_sources *from, uint32_t entry)
{
    dp_step best = {.value = COST_BANNED};
    for (uint32_t letter = 0; letter < from->letters; letter++) {
        uint32_t before =
            from->before ? from->before[(size_t)entry * from->letters + letter] : FREQ_NONE;
        cost regret = from->column ? from->column[letter] : COST_BANNED;
        try_step(from, (dp_step){0, USED_BY_FIRST, letter, before}, &best);
        try_step(from, (dp_step){regret, USED_BY_SECOND, letter, entry}, &best);
        try_step(from, (dp_step){regret, USED_BY_BOTH, letter, before}, &best);
    }
    return best;
}

static void fill_cell(dp_table *table, uint32_t i, uint32_t j)
{
    cost *row;
    size_t length = dp_table_cell(table, i, j)->shortest;
    for (; (row = dp_table_row(table, i, j, length)) != NULL; length++) {
        dp_sources from = find_sources(table, i, j, length);
        for (uint32_t entry = 0; entry < table->freqs[i].count; entry++)
            row[entry] = best_step(&from, entry).value;
    }
}

void wscs_dp_table_fill(dp_table *table)
{
    table->values[0] = 0; /* the empty string */
    for (uint32_t i = 0; i <= table->motifs[0].width; i++)
        for (uint32_t j = i == 0 ? 1 : 0; j <= table->motifs[1].width; j++) fill_cell(table, i, j);
}

void wscs_dp_table_trace(const dp_table *table, dp_state state, chain *answer)
{
    while (state.i > 0 && state.j > 0) {
        dp_sources from = find_sources(table, state.i, state.j, state.length);
        dp_step step = best_step(&from, state.entry);
        if (step.use != USED_BY_SECOND) state.i--;
        if (step.use != USED_BY_FIRST) state.j--;
        state.length--;
        state.entry = step.entry;
        if (step.use == USED_BY_BOTH)
            answer->links[answer->length++] = (chain_link){{state.i, state.j}, step.letter};
    }
}

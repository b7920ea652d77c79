/* The best regrets have exact p-values. The rest of the way to the budget is cut into even bins,
 * each with an upper bound on the p-value at its far end. */
#include <stdlib.h>

#include "motif/pvalue.h"
#include "motif/pvalue_exact.h"
#include "motif/pvalue_grid.h"

enum { EXACT_LEVELS = 2048, BINS = 2048 };

struct pvalue_table {
    level_list best;
    double highest;              /* the p-value at the budget, or a bound on it */
    double bins_start, bin_bits; /* regrets */
    float *bins;                 /* log2 of the p-value, rounded up; NULL if `best` is complete */
};

/* Floats hold a logarithm of up to 1,100 to within 2^-14. */
#define FLOAT_ROUNDING 0x1p-13

static bool fill_bins(pvalue_table *table, const word_model *words, double limit)
{
    regret_grid grid;
    table->bins = malloc(BINS * sizeof *table->bins);
    if (!table->bins || !wscs_grid_build(words, GRID_FINE, &grid)) return false;
    /* A wide motif's best regrets all have p-values below any double: spend no bins on them. */
    double last_exact = cost_to_bits(table->best.levels[table->best.count - 1].regret);
    table->bins_start = fmax(last_exact, wscs_grid_last_within(&grid, MASS_OF_ALL * 0x1p-1074));
    table->bin_bits = fmax(limit - table->bins_start, TOLERANCE_BITS) / (BINS - 1);
    for (size_t bin = 0; bin < BINS; bin++) {
        double mass = wscs_grid_mass(&grid, table->bins_start + (double)bin * table->bin_bits);
        table->bins[bin] = (float)(log2(mass) - log2(MASS_OF_ALL) + FLOAT_ROUNDING);
    }
    table->highest = fmin(wscs_grid_mass(&grid, limit) / MASS_OF_ALL, 1);
    free(grid.mass);
    return true;
}

static bool tighten_highest(pvalue_table *table, const word_model *words, double limit)
{
    word_halves halves;
    bool ok = wscs_halves_build(words, limit, &halves);
    if (halves.complete)
        table->highest = fmin(wscs_halves_mass(&halves, halves.limit) / MASS_OF_ALL, 1);
    wscs_halves_free(&halves);
    return ok;
}

pvalue_table *wscs_pvalue_table_create(const word_model *words, double budget)
{
    pvalue_table *table = calloc(1, sizeof *table);
    if (!table) return NULL;
    /* A site may pass the budget by one tolerance, and ties with words one further. */
    double limit = fmax(budget, 0) + 2 * TOLERANCE_BITS;
    table->highest = 1;
    if (wscs_levels_of_best(words, limit, EXACT_LEVELS, &table->best) &&
        (table->best.complete ||
         (fill_bins(table, words, limit) && tighten_highest(table, words, limit))))
        return table;
    wscs_pvalue_table_destroy(table);
    return NULL;
}

void wscs_pvalue_table_destroy(pvalue_table *table)
{
    if (!table) return;
    free(table->best.levels);
    free(table->bins);
    free(table);
}

static double exact_pvalue(const level_list *list, cost regret)
{
    const regret_level *level = list->levels;
    for (size_t count = list->count; count > 1; count -= count / 2)
        level += level[count / 2].regret <= regret ? count / 2 : 0;
    return level->mass / MASS_OF_ALL;
}

double wscs_pvalue_table_get(const pvalue_table *table, double regret)
{
    double tied = (regret > 0 ? regret : 0) + TOLERANCE_BITS;
    cost fixed = cost_or_banned(tied);
    double pvalue;
    if (!table->bins || fixed <= table->best.levels[table->best.count - 1].regret) {
        pvalue = exact_pvalue(&table->best, fixed);
    } else {
        double bin = fmax(ceil((tied - table->bins_start) / table->bin_bits), 0);
        pvalue = bin < BINS ? exp2((double)table->bins[(size_t)bin]) : 1;
    }
    return pvalue < table->highest ? pvalue : table->highest;
}

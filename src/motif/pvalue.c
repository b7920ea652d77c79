#include "motif/pvalue.h"

#include <float.h>
#include <stdlib.h>

#include "motif/pvalue_exact.h"
#include "motif/pvalue_grid.h"

/* A p-value may exceed the threshold by this share, so that rounding does not fail an equal one. */
#define PVALUE_SLACK 1e-12

/* The mass of the words in which no letter's regret exceeds `limit`. */
static double mass_of_letters_within(const word_model *words, double limit)
{
    double mass = MASS_OF_ALL;
    for (size_t position = 0; position < words->width; position++)
        mass *= column_chance(words, position, limit);
    return mass;
}

double wscs_pvalue_of_best(const word_model *words)
{
    return mass_of_letters_within(words, TOLERANCE_BITS) / MASS_OF_ALL;
}

/* More than any possible word's regret, however its terms were rounded. */
static double above_every_regret(const word_model *words)
{
    double sum = 0;
    for (size_t position = 0; position < words->width; position++)
        sum += column_range(words, position);
    return sum + TOLERANCE_BITS * (double)words->width;
}

static bool grid_regret(const word_model *words, grid_detail detail, double mass, double *regret,
                        double *margin)
{
    regret_grid grid;
    if (!wscs_grid_build(words, detail, &grid)) return false;
    *regret = wscs_grid_last_within(&grid, mass);
    *margin = grid.most_residue + 2 * grid.step;
    free(grid.mass);
    return true;
}

/* Sets *crossing to the least regret at which the words' mass exceeds `mass`, or to -1 if there
 * are too many half words to tell. A coarse grid says which of them can be left out. */
static bool find_crossing(const word_model *words, double mass, cost *crossing)
{
    double estimate, margin;
    if (!grid_regret(words, GRID_COARSE, mass, &estimate, &margin)) return false;
    const double limits[] = {fmax(estimate, 0) + margin, above_every_regret(words)};
    bool ok = true, complete = true;
    *crossing = -1;
    for (size_t i = 0; i < 2 && ok && complete && *crossing < 0; i++) {
        word_halves halves;
        ok = wscs_halves_build(words, limits[i], &halves);
        complete = halves.complete;
        if (complete) *crossing = wscs_halves_first_above(&halves, mass);
        wscs_halves_free(&halves);
    }
    return ok;
}

bool wscs_pvalue_budget(const word_model *words, double pvalue, double *budget)
{
    double mass = pvalue * MASS_OF_ALL * (1 + PVALUE_SLACK);
    if (mass_of_letters_within(words, TOLERANCE_BITS) > mass) {
        *budget = -1;
        return true;
    }
    if (mass_of_letters_within(words, DBL_MAX) <= mass) {
        *budget = above_every_regret(words);
        return true;
    }
    /* One tolerance fails the words that tie with the crossing; the caller adds the other. */
    cost crossing;
    if (!find_crossing(words, mass, &crossing)) return false;
    if (crossing >= 0) {
        *budget = cost_to_bits(crossing - 1 - 2 * cost_from_bits(TOLERANCE_BITS));
    } else {
        double regret, margin;
        if (!grid_regret(words, GRID_FINE, mass, &regret, &margin)) return false;
        *budget = regret - 3 * TOLERANCE_BITS; /* the third covers the rounding of this line */
    }
    *budget = fmax(*budget, 0); /* the best word passes */
    return true;
}

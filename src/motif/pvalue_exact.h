/* The exact distribution of regrets, summed in the engine's fixed point so that both agree on
 * every word. */
#ifndef WSCS_MOTIF_PVALUE_EXACT_H
#define WSCS_MOTIF_PVALUE_EXACT_H

#include <stdbool.h>

#include "motif/profile.h"
#include "motif/pvalue_words.h"

static inline cost cost_or_banned(double bits)
{
    return bits < cost_to_bits(COST_MAX_BUDGET) ? cost_from_bits(bits) : COST_BANNED;
}

typedef struct {
    cost regret;
    double mass;
} regret_level;

/* Distinct regrets, rising. */
typedef struct {
    regret_level *levels;
    size_t count;
    bool complete; /* no regret up to the limit was left out */
} level_list;

/* The lowest `most` regrets up to `limit` bits, each with the mass of the words at or below it.
 * The caller frees list->levels. Returns false when memory runs out. */
bool wscs_levels_of_best(const word_model *words, double limit, size_t most, level_list *list);

/* Every word with a regret up to `limit`, as a pair of half words. */
typedef struct {
    level_list left, right; /* the masses on the right are cumulative */
    cost limit;
    bool complete; /* false if the halves would be too long; nothing can be asked then */
} word_halves;

/* `limit` is in bits. Returns false when memory runs out. Free the halves either way. */
bool wscs_halves_build(const word_model *words, double limit, word_halves *halves);
void wscs_halves_free(word_halves *halves);

/* The mass of the words with at most this regret. */
double wscs_halves_mass(const word_halves *halves, cost regret);

/* The least regret at which that exceeds `mass`, or -1 if none up to the limit does. */
cost wscs_halves_first_above(const word_halves *halves, double mass);

#endif

/* The chance that a random word scores as well as a site. Scores are given as regrets: the bits
 * by which a word falls short of the best one. Regrets within TOLERANCE_BITS tie.
 * docs/thresholds.md says where the results are exact; elsewhere a p-value is never too low. */
#ifndef WSCS_MOTIF_PVALUE_H
#define WSCS_MOTIF_PVALUE_H

#include <stdbool.h>

#include "motif/pvalue_words.h"

/* Sets *budget so that a word has a p-value of at most `pvalue` when its regret is at most
 * *budget + TOLERANCE_BITS. It is -1 if no word has. Returns false when memory runs out. */
bool wscs_pvalue_budget(const word_model *words, double pvalue, double *budget);

/* The p-value of the best word. */
double wscs_pvalue_of_best(const word_model *words);

/* Answers p-values for regrets up to `budget`. Keeps no pointer into `words`. For a budget from
 * wscs_pvalue_budget, no answer exceeds its `pvalue` by more than rounding. */
typedef struct pvalue_table pvalue_table;

pvalue_table *wscs_pvalue_table_create(const word_model *words, double budget);
void wscs_pvalue_table_destroy(pvalue_table *table);
double wscs_pvalue_table_get(const pvalue_table *table, double regret);

#endif

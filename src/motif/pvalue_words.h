/* A motif as the p-value code sees it. */
#ifndef WSCS_MOTIF_PVALUE_WORDS_H
#define WSCS_MOTIF_PVALUE_WORDS_H

#include <math.h>
#include <stddef.h>

/* A mass is a probability times this, so that those far below any double do not underflow. */
#define MASS_OF_ALL 0x1p900
#define MASS_OF_HALF 0x1p450 /* for half a word: the product of two is a mass */

typedef struct {
    size_t width, letters;
    const double *regret;     /* [position][letter]; INFINITY for an impossible letter */
    const double *background; /* [letter] */
} word_model;

static inline const double *word_column(const word_model *words, size_t position)
{
    return words->regret + position * words->letters;
}

/* The highest regret of a possible letter. The lowest is 0. */
static inline double column_range(const word_model *words, size_t position)
{
    const double *regret = word_column(words, position);
    double range = 0;
    for (size_t letter = 0; letter < words->letters; letter++)
        if (isfinite(regret[letter]) && regret[letter] > range) range = regret[letter];
    return range;
}

/* The chance of a letter whose regret is at most `limit`. */
static inline double column_chance(const word_model *words, size_t position, double limit)
{
    const double *regret = word_column(words, position);
    double chance = 0;
    size_t count = 0;
    for (size_t letter = 0; letter < words->letters; letter++) {
        if (regret[letter] > limit) continue;
        chance += words->background[letter];
        count++;
    }
    return count == words->letters ? 1 : chance;
}

#endif

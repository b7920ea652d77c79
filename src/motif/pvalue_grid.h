/* A proven upper bound on the distribution of regrets, for motifs of any width.
 *
 * Each regret is rounded down to a multiple of a step, and the rounded sums' distribution is
 * found by dynamic programming. Rounding never raises a sum, so that is a bound already. Over many
 * columns the residues left by rounding average out, and Hoeffding's inequality gives better ones:
 * their sum falls t below its mean with a chance of at most exp(-2 t^2 / sum of squared ranges). */
#ifndef WSCS_MOTIF_PVALUE_GRID_H
#define WSCS_MOTIF_PVALUE_GRID_H

#include <stdbool.h>

#include "motif/pvalue_words.h"

enum { GRID_BOUNDS = 26 };

typedef enum { GRID_COARSE, GRID_FINE } grid_detail;

typedef struct {
    double step;         /* bits */
    double most_residue; /* bits by which rounding can lower a word's regret */
    size_t first, count; /* cell i is for a rounded sum of first + i steps */
    double *mass;        /* cumulative */
    /* Words whose residues sum to less than `residue` have a mass of at most `exceptions`. */
    struct {
        double residue, exceptions;
    } bounds[GRID_BOUNDS];
} regret_grid;

/* The caller frees grid->mass. Returns false when memory runs out. */
bool wscs_grid_build(const word_model *words, grid_detail detail, regret_grid *grid);

/* At least the mass of the words with at most this regret. It never falls as `regret` rises. */
double wscs_grid_mass(const regret_grid *grid, double regret);

/* The highest regret at which that is at most `mass`; it may be negative. */
double wscs_grid_last_within(const regret_grid *grid, double mass);

#endif

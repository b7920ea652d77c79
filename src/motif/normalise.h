/* Counts, probabilities or log-odds to log-probabilities. */
#ifndef WSCS_MOTIF_NORMALISE_H
#define WSCS_MOTIF_NORMALISE_H

#include "motif/motif.h"

/* Fills log2p[position][letter]. Each position is scaled by its own total, after `pseudocount`
 * is shared out by `background`, which is positive and sums to 1. A zero gives -INFINITY, and
 * every position has a finite entry. */
void wscs_normalise(const wscs_motif *motif, double pseudocount, const double *background,
                    double *log2p);

#endif

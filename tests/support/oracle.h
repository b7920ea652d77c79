/* The problems as they are defined, by trying every word. It shares no code with the library. */
#ifndef WSCS_TESTS_ORACLE_H
#define WSCS_TESTS_ORACLE_H

#include "support/random_motif.h"

typedef struct {
    wscs_problem problem;
    wscs_algorithm algorithm;
    wscs_threshold threshold; /* not WSCS_THRESHOLD_LOG2_Z */
    double value, pseudocount;
    const double *background; /* sums to 1; NULL for uniform */
    bool contiguous, both_strands;
} question;

typedef struct {
    bool feasible;
    size_t length;
    double merit; /* both sites' log2 probabilities, or scores under a threshold on scores */
} verdict;

enum { ORACLE_MAX_WIDTH = 10, ORACLE_MAX_WORDS = 1024 };

/* The library's options for a question; the caller destroys them. */
wscs_options *options_for(const question *asked, size_t letter_count);

verdict oracle_solve(const question *asked, const sample motifs[2]);

/* least_log2z[length]: the least at which some two sites need exactly that length, or INFINITY. */
void oracle_curve(const question *asked, const sample motifs[2],
                  double least_log2z[2 * ORACLE_MAX_WIDTH + 1]);

/* Fails the test unless the result's sites lie where it says, pass the threshold and have the
 * figures that it gives. Returns its merit. Only a p-value needs the motifs to be short. */
double check_witness(const question *asked, const sample motifs[2], const wscs_result *result);

#endif

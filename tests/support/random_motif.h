/* Seeded motifs with the awkward features of real ones: zeros, ties and certain positions. */
#ifndef WSCS_TESTS_RANDOM_MOTIF_H
#define WSCS_TESTS_RANDOM_MOTIF_H

#include "wscs.h"

#define BINARY_LETTERS "ab"
#define DNA_LETTERS "ACGT"
#define PROTEIN_LETTERS "ACDEFGHIKLMNPQRSTVWY"

/* A motif with the counts that it was made from, so that tests can work from the definition. */
typedef struct {
    wscs_motif *motif;
    const char *letters;
    size_t width, letter_count;
    double *counts; /* [position][letter]; no position is empty */
} sample;

/* These fail the test if the library refuses the motif. */
sample sample_from_counts(const char *id, const char *letters, size_t width, const double *counts);
sample sample_random(uint64_t *seed, const char *id, const char *letters, size_t width);
void sample_free(sample *made);

#endif

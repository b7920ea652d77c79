#ifndef WSCS_MOTIF_OPTIONS_H
#define WSCS_MOTIF_OPTIONS_H

#include "motif/motif.h"

/* Holds no pointers, so it is copied by assignment. */
struct wscs_options {
    wscs_problem problem;
    wscs_algorithm algorithm;
    bool has_threshold, has_pseudocount;
    wscs_threshold threshold;
    double threshold_value;
    double pseudocount;
    bool contiguous, both_strands, simd;
    size_t max_memory;
    size_t background_size;                   /* 0: uniform */
    char background_letters[MAX_LETTERS + 1]; /* empty: in each alphabet's order */
    double background[MAX_LETTERS];
};

/* Checks `options` and copies them with the default threshold and pseudocount filled in, and
 * with WSCS_THRESHOLD_Z restated as WSCS_THRESHOLD_LOG2_Z. */
wscs_status wscs_options_resolve(const wscs_options *options, wscs_options *resolved,
                                 wscs_error *error);

/* The background in the order of the motif's letters; WSCS_EINPUT if it does not fit them. */
wscs_status wscs_options_background(const wscs_options *options, const wscs_motif *motif,
                                    double background[MAX_LETTERS], wscs_error *error);

/* Whether sites are ranked by log-odds rather than by probability. */
static inline bool options_use_scores(const wscs_options *options)
{
    return options->threshold == WSCS_THRESHOLD_REL_SCORE ||
           options->threshold == WSCS_THRESHOLD_PVALUE;
}

#endif

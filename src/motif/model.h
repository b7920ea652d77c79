#ifndef WSCS_MOTIF_MODEL_H
#define WSCS_MOTIF_MODEL_H

#include "motif/motif.h"
#include "motif/profile.h"
#include "motif/pvalue.h"

enum { FORWARD, REVERSE };

/* Readable bytes after a consensus, so that short runs can be copied in one fixed-size move. */
enum { COPY_SLACK = 32 };

/* The motif as it lies along the answer: the reverse strand is reverse-complemented.
 * A cost is a regret, the bits by which a letter falls short of its position's best in
 * probability or in score. For a subsequence it is -log2 of the probability. */
typedef struct {
    profile profile;
    char *consensus; /* the best letter of each position; the first of equals */
} model_strand;

struct wscs_model {
    const wscs_motif *motif;
    wscs_problem problem;
    wscs_threshold threshold; /* never WSCS_THRESHOLD_Z, which becomes WSCS_THRESHOLD_LOG2_Z */
    double threshold_value;
    unsigned strand_count;
    model_strand strands[2];
    double *log2p;          /* [position][letter], forward */
    double consensus_log2p; /* of the forward consensus */

    /* Only under a relative score or a p-value: */
    bool scored;
    double best_score, score_range; /* bits */
    double best_pvalue;
    pvalue_table *pvalues; /* NULL if left out */
};

/* wscs_model_build for resolved options. The p-value table is left out unless asked for. */
wscs_status wscs_model_prepare(const wscs_motif *motif, const wscs_options *options,
                               bool with_pvalues, wscs_model **model, wscs_error *error);

#endif

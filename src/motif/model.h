#ifndef WSCS_MOTIF_MODEL_H
#define WSCS_MOTIF_MODEL_H

#include "base/copy_run.h"
#include "motif/motif.h"
#include "motif/profile.h"
#include "motif/pvalue.h"

enum { FORWARD, REVERSE };

/* The motif as it lies along the answer: the reverse strand is reverse-complemented.
 * A cost is a regret, the bits by which a letter falls short of its position's best in
 * probability or in score. For a subsequence it is -log2 of the probability. */
typedef struct {
    profile profile;
    char *consensus; /* each position's first best letter, then COPY_SLACK bytes */
} model_strand;

/* What every pair reads comes first, to share a cache line. */
struct wscs_model {
    double consensus_log2p; /* of the forward consensus */
    uint8_t strand_count;
    bool is_rna;
    bool scored; /* the threshold is a relative score or a p-value */
    model_strand strands[2];

    const wscs_motif *motif;
    wscs_problem problem;
    wscs_threshold threshold; /* never WSCS_THRESHOLD_Z, which becomes WSCS_THRESHOLD_LOG2_Z */
    double threshold_value;
    double *log2p; /* [position][letter], forward */
    uint8_t *best; /* [position]: the number of the forward consensus letter */

    /* Only if scored: */
    double best_score, score_range; /* bits */
    double best_pvalue;
    pvalue_table *pvalues; /* NULL if left out */
};

/* Whether any site meets the threshold. */
static inline bool model_is_feasible(const wscs_model *model)
{
    return model->strands[FORWARD].profile.budget >= 0;
}

/* wscs_model_build for resolved options. The p-value table is left out unless asked for. */
wscs_status wscs_model_prepare(const wscs_motif *motif, const wscs_options *options,
                               bool with_pvalues, wscs_model **model, wscs_error *error);

#endif

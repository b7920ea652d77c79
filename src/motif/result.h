#ifndef WSCS_MOTIF_RESULT_H
#define WSCS_MOTIF_RESULT_H

#include "motif/model.h"

/* The fields mean what their accessors in wscs.h say. */
struct wscs_site {
    const wscs_model *model;
    bool reverse;
    size_t length;
    char *letters;
    uint32_t *positions;
    double log2p;
    double regret; /* bits spent of the model's budget */
};

struct wscs_result {
    wscs_status status;
    wscs_problem problem;
    size_t length;
    char *sequence; /* followed by COPY_SLACK readable bytes */
    wscs_site sites[2];
    wscs_result *next;
};

/* The alphabet that an answer is spelled in: DNA if one motif is DNA and the other RNA. */
static inline const alphabet *answer_alphabet(const wscs_model *first, const wscs_model *second)
{
    return &(first->is_rna ? second : first)->motif->alphabet;
}

#endif

#ifndef WSCS_SOLVER_SOLVER_H
#define WSCS_SOLVER_SOLVER_H

#include "engine/engine.h"
#include "motif/options.h"
#include "motif/result.h"

struct wscs_solver {
    wscs_options options; /* resolved */
    engine chains;
    arena answers; /* in proportion to the motifs' widths, so outside the memory cap */
    bool with_sites;
};

/* wscs_solver_build for resolved options with a memory cap. NULL when memory runs out. */
wscs_solver *wscs_solver_create(const wscs_options *options, bool with_sites);

/* WSCS_EINPUT if the two cannot be paired. */
wscs_status wscs_check_alphabets(const wscs_motif *first, const wscs_motif *second,
                                 wscs_error *error);

/* Solves `first` with each of `seconds`, which suit it and the solver. The results are valid until
 * the next call. NULL when memory runs out. */
wscs_result *wscs_solver_run_row(wscs_solver *solver, const wscs_model *first,
                                 const wscs_model *const *seconds, size_t count);

/* Finishes `result` from a pair's jobs, one per strand. Returns false when memory runs out. */
bool wscs_solver_finish(wscs_solver *solver, const job *strands, wscs_result *result);

static inline unsigned solver_strand_count(const wscs_solver *solver)
{
    return solver->options.both_strands ? 2 : 1;
}

static inline chain_shape solver_shape(const wscs_solver *solver)
{
    if (solver->options.problem == WSCS_PROBLEM_CONSENSUS) return SHAPE_WHOLE;
    return solver->options.contiguous ? SHAPE_OVERLAP : SHAPE_GAPPED;
}

#endif

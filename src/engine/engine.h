/* Gives each pair to the quickest method that can solve it exactly. */
#ifndef WSCS_ENGINE_ENGINE_H
#define WSCS_ENGINE_ENGINE_H

#include "base/arena.h"
#include "engine/lanes.h"

typedef enum {
    SHAPE_GAPPED,
    SHAPE_OVERLAP, /* unbroken sites */
    SHAPE_WHOLE    /* every position linked; the widths are equal */
} chain_shape;

typedef struct job {
    const profile *second;
    chain best;
    wscs_status status; /* WSCS_OK, WSCS_INFEASIBLE or WSCS_ELIMIT */
    struct job *next;   /* the engine's own */
} job;

typedef struct {
    arena memory; /* all that grows with a pair's size or hardness */
    const lane_kernel *kernel;
    lane_tables tables;
    search_memory searched;
    void *lane_block;
} engine;

/* Returns false when memory runs out. Either way, wscs_engine_free undoes it. */
bool wscs_engine_init(engine *solver, bool simd, size_t max_memory);
void wscs_engine_free(engine *solver);

/* Solves `first` with each job's motif. A job's answer does not depend on the other jobs. */
void wscs_engine_run(engine *solver, chain_shape shape, const profile *first, job *jobs,
                     size_t count);

#endif

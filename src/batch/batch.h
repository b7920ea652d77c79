#ifndef WSCS_BATCH_BATCH_H
#define WSCS_BATCH_BATCH_H

#include "batch/plan.h"
#include "motif/options.h"
#include "write/caption.h"

enum { OUTPUT_KINDS = WSCS_OUTPUT_ALIGNMENT + 1, OUTCOMES = WSCS_ELIMIT + 1 };

/* A motif of the plan, ready to be solved and written. */
typedef struct {
    wscs_model *model;
    caption text;
} entry;

/* The pairs that ended with one status, and the one that best explains them. */
typedef struct {
    uint64_t count;
    const wscs_model *example[2];
} tally;

struct wscs_batch {
    wscs_options options; /* resolved, with a memory cap */
    plan pairs;
    uint64_t shard, shard_count;
    unsigned threads;

    struct {
        wscs_write_fn write;
        void *context;
    } outputs[OUTPUT_KINDS];
    wscs_result_fn take_result;
    wscs_progress_fn report_progress;
    void *result_context, *progress_context;

    entry *entries; /* [motif of the plan] */
    size_t entry_count;
    tally tallies[OUTCOMES];
    wscs_error summaries[OUTCOMES];
};

/* Whether any callback sees more of an answer than FASTA shows. */
static inline bool batch_needs_sites(const wscs_batch *batch)
{
    return batch->outputs[WSCS_OUTPUT_TSV].write || batch->outputs[WSCS_OUTPUT_ALIGNMENT].write ||
           batch->take_result;
}

/* Builds an entry for each motif of the plan, in place of any earlier ones. */
wscs_status wscs_batch_prepare(wscs_batch *batch, wscs_error *error);
void wscs_batch_free_entries(wscs_batch *batch);

/* Solves `count` pairs from `start`, and hands them to the callbacks in order. */
wscs_status wscs_batch_solve(wscs_batch *batch, cursor start, uint64_t count, wscs_error *error);

#endif

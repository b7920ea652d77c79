/* Consecutive pairs that one thread solves and formats, to be delivered in their turn. */
#ifndef WSCS_BATCH_CHUNK_H
#define WSCS_BATCH_CHUNK_H

#include "batch/batch.h"
#include "motif/result.h"

enum { MAX_CHUNK_PAIRS = 1024 };

/* A zeroed chunk is empty. Its buffers are reused. */
typedef struct {
    buffer text[OUTPUT_KINDS];
    buffer results; /* wscs_result *: copies, for the result callback */
    tally tallies[OUTCOMES];
} chunk;

/* Adds the results of a row. Returns false when memory runs out. */
bool wscs_chunk_add(chunk *out, const wscs_batch *batch, row pairs, const wscs_result *results,
                    bool keep_results);

/* Passes the chunk to the batch's outputs and tallies, and empties it. *wants_results is cleared
 * once the result callback has had enough. Returns false if a write fails. */
bool wscs_chunk_deliver(chunk *done, wscs_batch *batch, bool *wants_results);

void wscs_chunk_free(chunk *done);

#endif

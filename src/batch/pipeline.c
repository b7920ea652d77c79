/* Threads claim chunks in order and solve them in any order. Whichever thread finds the oldest
 * chunk finished delivers it, so output keeps the input's order with no thread set aside for it.
 * A ring of slots bounds how far the threads run ahead, and so the memory. */
#include "base/error.h"
#include "batch/chunk.h"
#include "batch/threads.h"
#include "solver/solver.h"

#include <pthread.h>
#include <stdlib.h>

enum { SLOTS_PER_THREAD = 8, CHUNKS_PER_THREAD = 16, CELLS_PER_CHUNK = 1 << 18 };

typedef struct {
    chunk content;
    uint64_t pair_count;
    bool finished;
} slot;

typedef struct {
    wscs_batch *batch;
    unsigned threads;
    uint64_t total, chunk_pairs;
    slot *slots;
    size_t slot_count;
    /* Held shared to solve within a thread's share of the memory cap, alone to use all of it. */
    pthread_rwlock_t memory;

    pthread_mutex_t lock; /* guards all that follows, and each slot's `finished` */
    pthread_cond_t slot_freed;
    cursor next;
    uint64_t claimed_pairs, delivered_pairs, claimed_chunks, delivered_chunks;
    bool delivering, wants_results;
    wscs_status status;
} pipeline;

static bool hit_limit(const wscs_result *results, size_t count)
{
    for (size_t at = 0; at < count; at++)
        if (results[at].status == WSCS_ELIMIT) return true;
    return false;
}

/* A row that outgrows its share is solved again with the whole cap while the other threads wait,
 * so whether a pair hits the limit does not depend on their number. */
static const wscs_result *solve_row(pipeline *run, wscs_solver *solver, row pairs)
{
    const entry *entries = run->batch->entries;
    const wscs_model *first = entries[pairs.first].model, *seconds[MAX_CHUNK_PAIRS];
    for (size_t at = 0; at < pairs.count; at++) seconds[at] = entries[pairs.seconds[at]].model;

    size_t cap = run->batch->options.max_memory;
    arena_set_limit(&solver->chains.memory, cap / run->threads);
    pthread_rwlock_rdlock(&run->memory);
    const wscs_result *results = wscs_solver_run_row(solver, first, seconds, pairs.count);
    pthread_rwlock_unlock(&run->memory);
    if (run->threads == 1 || !results || !hit_limit(results, pairs.count)) return results;

    arena_set_limit(&solver->chains.memory, cap);
    pthread_rwlock_wrlock(&run->memory);
    results = wscs_solver_run_row(solver, first, seconds, pairs.count);
    pthread_rwlock_unlock(&run->memory);
    return results;
}

static bool solve_chunk(pipeline *run, wscs_solver *solver, cursor at, slot *out, bool keep_results)
{
    for (uint64_t left = out->pair_count; left;) {
        row pairs = wscs_plan_take(&run->batch->pairs, &at, left);
        const wscs_result *results = solve_row(run, solver, pairs);
        if (!results || !wscs_chunk_add(&out->content, run->batch, pairs, results, keep_results))
            return false;
        left -= pairs.count;
    }
    return true;
}

/* The next three are called with the lock held. */

/* Keeps the first failure, and wakes the threads that wait for a slot. */
static void report(pipeline *run, wscs_status status)
{
    if (run->status == WSCS_OK) run->status = status;
    pthread_cond_broadcast(&run->slot_freed);
}

/* NULL when there is no more to do. */
static slot *claim(pipeline *run, cursor *start)
{
    while (run->status == WSCS_OK && run->claimed_pairs < run->total &&
           run->claimed_chunks - run->delivered_chunks == run->slot_count)
        pthread_cond_wait(&run->slot_freed, &run->lock);
    if (run->status != WSCS_OK || run->claimed_pairs == run->total) return NULL;

    slot *claimed = &run->slots[run->claimed_chunks++ % run->slot_count];
    uint64_t left = run->total - run->claimed_pairs;
    claimed->pair_count = left < run->chunk_pairs ? left : run->chunk_pairs;
    run->claimed_pairs += claimed->pair_count;
    *start = run->next;
    wscs_plan_skip(&run->batch->pairs, &run->next, claimed->pair_count);
    return claimed;
}

static void deliver_finished(pipeline *run)
{
    wscs_batch *batch = run->batch;
    while (!run->delivering && run->status == WSCS_OK) {
        slot *oldest = &run->slots[run->delivered_chunks % run->slot_count];
        if (!oldest->finished) return;
        uint64_t done = run->delivered_pairs += oldest->pair_count;
        bool wants_results = run->wants_results;
        run->delivering = true;
        pthread_mutex_unlock(&run->lock);

        wscs_status status = WSCS_OK;
        if (!wscs_chunk_deliver(&oldest->content, batch, &wants_results))
            status = WSCS_EIO;
        else if (batch->report_progress &&
                 !batch->report_progress(batch->progress_context, done, run->total))
            status = WSCS_ECANCELLED;

        pthread_mutex_lock(&run->lock);
        run->delivering = oldest->finished = false;
        run->wants_results = wants_results;
        run->delivered_chunks++;
        report(run, status);
    }
}

static void *work(void *context)
{
    pipeline *run = context;
    wscs_solver *solver = wscs_solver_create(&run->batch->options, batch_needs_sites(run->batch));
    pthread_mutex_lock(&run->lock);
    if (!solver) report(run, WSCS_ENOMEM);
    cursor start;
    for (slot *claimed = NULL; solver && (claimed = claim(run, &start));) {
        bool keep_results = run->wants_results;
        pthread_mutex_unlock(&run->lock);
        bool solved = solve_chunk(run, solver, start, claimed, keep_results);
        pthread_mutex_lock(&run->lock);
        claimed->finished = true;
        if (!solved) report(run, WSCS_ENOMEM);
        deliver_finished(run);
    }
    pthread_mutex_unlock(&run->lock);
    wscs_solver_destroy(solver);
    return NULL;
}

/* Enough pairs to fill the vector lanes, but few enough to share out evenly and to show progress.
 */
static uint64_t pairs_per_chunk(const wscs_batch *batch, uint64_t total)
{
    uint64_t width = 0;
    for (size_t index = 0; index < batch->entry_count; index++)
        width += plan_motif(&batch->pairs, index)->width;
    width = width / (batch->entry_count ? batch->entry_count : 1) + 1;
    uint64_t pairs = CELLS_PER_CHUNK / (width * width);
    uint64_t even_share = total / ((uint64_t)batch->threads * CHUNKS_PER_THREAD);
    if (pairs > even_share) pairs = even_share;
    if (batch->options.algorithm != WSCS_ALGORITHM_AUTO) pairs /= 64;
    return pairs < MAX_CHUNK_PAIRS ? pairs + 1 : MAX_CHUNK_PAIRS;
}

wscs_status wscs_batch_solve(wscs_batch *batch, cursor start, uint64_t count, wscs_error *error)
{
    pipeline run = {.batch = batch,
                    .threads = threads_for(batch->threads, count),
                    .total = count,
                    .chunk_pairs = pairs_per_chunk(batch, count),
                    .memory = PTHREAD_RWLOCK_INITIALIZER,
                    .lock = PTHREAD_MUTEX_INITIALIZER,
                    .slot_freed = PTHREAD_COND_INITIALIZER,
                    .next = start,
                    .wants_results = batch->take_result != NULL};
    run.slot_count = run.threads > 1 ? (size_t)run.threads * SLOTS_PER_THREAD : 1;
    run.slots = calloc(run.slot_count, sizeof *run.slots);
    if (!run.slots) return FAIL_NO_MEMORY(error);

    wscs_run_on_threads(run.threads, work, &run);

    for (size_t at = 0; at < run.slot_count; at++) wscs_chunk_free(&run.slots[at].content);
    free(run.slots);
    pthread_cond_destroy(&run.slot_freed);
    pthread_mutex_destroy(&run.lock);
    pthread_rwlock_destroy(&run.memory);
    if (run.status == WSCS_ENOMEM) return FAIL_NO_MEMORY(error);
    if (run.status == WSCS_EIO) return FAIL(error, WSCS_EIO, "cannot write the output");
    return run.status == WSCS_OK ? WSCS_OK : FAIL(error, run.status, "cancelled");
}

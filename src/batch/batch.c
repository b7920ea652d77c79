/* A batch's settings, and the steps of a run. */
#include "batch/batch.h"

#include "base/error.h"
#include "base/memory_limit.h"
#include "batch/threads.h"
#include "solver/explain.h"
#include "write/tsv.h"

#include <inttypes.h>
#include <stdlib.h>

wscs_status wscs_batch_build(const wscs_options *options, wscs_batch **batch, wscs_error *error)
{
    *batch = NULL;
    wscs_options resolved;
    wscs_status status = wscs_options_resolve(options, &resolved, error);
    if (status != WSCS_OK) return status;
    if (!resolved.max_memory) resolved.max_memory = wscs_default_memory_limit();
    *batch = malloc(sizeof **batch);
    if (!*batch) return FAIL_NO_MEMORY(error);
    **batch = (wscs_batch){.options = resolved, .shard_count = 1, .threads = 1};
    return WSCS_OK;
}

void wscs_batch_destroy(wscs_batch *batch)
{
    if (!batch) return;
    wscs_batch_free_entries(batch);
    wscs_plan_free(&batch->pairs);
    free(batch);
}

wscs_status wscs_batch_add_within(wscs_batch *batch, const wscs_motif *const *motifs, size_t count,
                                  wscs_error *error)
{
    return wscs_plan_add(&batch->pairs, motifs, count, NULL, 0) ? WSCS_OK : FAIL_NO_MEMORY(error);
}

wscs_status wscs_batch_add_across(wscs_batch *batch, const wscs_motif *const *first,
                                  size_t first_count, const wscs_motif *const *second,
                                  size_t second_count, wscs_error *error)
{
    if (!second_count || wscs_plan_add(&batch->pairs, first, first_count, second, second_count))
        return WSCS_OK;
    return FAIL_NO_MEMORY(error);
}

wscs_status wscs_batch_set_shard(wscs_batch *batch, uint64_t index, uint64_t count,
                                 wscs_error *error)
{
    if (index >= count || count > UINT32_MAX)
        return FAIL(error, WSCS_EUSAGE, "a shard is one of 1 to %" PRIu32 " slices", UINT32_MAX);
    batch->shard = index;
    batch->shard_count = count;
    return WSCS_OK;
}

void wscs_batch_set_threads(wscs_batch *batch, unsigned threads)
{
    batch->threads = threads_for(MAX_THREADS, threads);
}

void wscs_batch_set_output(wscs_batch *batch, wscs_output kind, wscs_write_fn write, void *context)
{
    if ((unsigned)kind >= OUTPUT_KINDS) return;
    batch->outputs[kind].write = write;
    batch->outputs[kind].context = context;
}

void wscs_batch_on_result(wscs_batch *batch, wscs_result_fn take, void *context)
{
    batch->take_result = take;
    batch->result_context = context;
}

void wscs_batch_on_progress(wscs_batch *batch, wscs_progress_fn report, void *context)
{
    batch->report_progress = report;
    batch->progress_context = context;
}

/* pairs * shard / shard_count, without overflow. */
static uint64_t shard_start(const wscs_batch *batch, uint64_t shard)
{
    uint64_t pairs = batch->pairs.pair_count, count = batch->shard_count;
    return pairs / count * shard + pairs % count * shard / count;
}

static wscs_status write_header(const wscs_batch *batch, wscs_error *error)
{
    if (!batch->outputs[WSCS_OUTPUT_TSV].write) return WSCS_OK;
    buffer header = {0};
    wscs_write_tsv_header(&header, batch->options.problem, options_use_scores(&batch->options));
    wscs_status status = header.failed ? FAIL_NO_MEMORY(error) : WSCS_OK;
    if (status == WSCS_OK &&
        !batch->outputs[WSCS_OUTPUT_TSV].write(batch->outputs[WSCS_OUTPUT_TSV].context,
                                               header.bytes, header.size))
        status = FAIL(error, WSCS_EIO, "cannot write the output");
    wscs_buffer_free(&header);
    return status;
}

static void summarise(wscs_batch *batch, wscs_status status, uint64_t total)
{
    const tally *ended = &batch->tallies[status];
    if (!ended->count) return;
    wscs_error cause;
    wscs_explain(&batch->options, status, ended->example[0], ended->example[1], &cause);
    const char *outcome = ended->count == 1 ? "is infeasible" : "are infeasible";
    const char *which = ended->count == 1 ? ":" : "; for one,";
    if (status == WSCS_ELIMIT) outcome = "hit the memory limit";
    if (ended->count > 1 &&
        !(model_is_feasible(ended->example[0]) && model_is_feasible(ended->example[1])))
        which = "; at worst,";
    wscs_error_set(&batch->summaries[status], "%" PRIu64 " of %" PRIu64 " %s %s%s %.900s",
                   ended->count, total, total == 1 ? "pair" : "pairs", outcome, which,
                   cause.message);
}

wscs_status wscs_batch_run(wscs_batch *batch, wscs_error *error)
{
    memset(batch->tallies, 0, sizeof batch->tallies);
    memset(batch->summaries, 0, sizeof batch->summaries);
    wscs_status status = wscs_plan_check(&batch->pairs, error);
    if (status == WSCS_OK) status = wscs_batch_prepare(batch, error);
    if (status == WSCS_OK) status = write_header(batch, error);
    if (status != WSCS_OK) return status;

    uint64_t first = shard_start(batch, batch->shard);
    uint64_t count = shard_start(batch, batch->shard + 1) - first;
    cursor start = {0};
    wscs_plan_skip(&batch->pairs, &start, first);
    if (count) status = wscs_batch_solve(batch, start, count, error);
    summarise(batch, WSCS_INFEASIBLE, count);
    summarise(batch, WSCS_ELIMIT, count);
    return status;
}

uint64_t wscs_batch_count(const wscs_batch *batch, wscs_status status)
{
    return (unsigned)status < OUTCOMES ? batch->tallies[status].count : 0;
}

const char *wscs_batch_summary(const wscs_batch *batch, wscs_status status)
{
    return (unsigned)status < OUTCOMES ? batch->summaries[status].message : "";
}

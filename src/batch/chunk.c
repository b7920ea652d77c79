#include "batch/chunk.h"

#include "solver/explain.h"
#include "write/alignment.h"
#include "write/fasta.h"
#include "write/tsv.h"

#include <math.h>

enum { PREFETCH_DISTANCE = 6 }; /* pairs; a database's captions do not stay in the cache */

static double worst_shortfall(const tally *ended)
{
    return fmax(wscs_shortfall(ended->example[0]), wscs_shortfall(ended->example[1]));
}

/* The example is the first pair with the motif furthest from its threshold. */
static void add_tally(tally *to, const tally *more)
{
    if (more->count && more->example[0] &&
        (!to->example[0] || worst_shortfall(more) > worst_shortfall(to)))
        memcpy(to->example, more->example, sizeof to->example);
    to->count += more->count;
}

static bool keep_result(chunk *out, const wscs_result *result)
{
    if (!buffer_reserve(&out->results, sizeof(void *))) return false;
    wscs_result *copy = wscs_result_copy(result);
    if (copy) wscs_buffer_append(&out->results, &copy, sizeof(void *));
    return copy != NULL;
}

bool wscs_chunk_add(chunk *out, const wscs_batch *batch, row pairs, const wscs_result *results,
                    bool keep_results)
{
    const caption *first = &batch->entries[pairs.first].text;
    for (size_t at = 0; at < pairs.count; at++) {
        const wscs_result *result = &results[at];
        const caption *second = &batch->entries[pairs.seconds[at]].text;
        if (at + PREFETCH_DISTANCE < pairs.count)
            __builtin_prefetch(
                batch->entries[pairs.seconds[at + PREFETCH_DISTANCE]].text.storage.bytes);
        if (result->status == WSCS_OK) {
            out->tallies[WSCS_OK].count++;
            if (batch->outputs[WSCS_OUTPUT_FASTA].write)
                wscs_write_fasta(&out->text[WSCS_OUTPUT_FASTA], result, first, second);
            if (batch->outputs[WSCS_OUTPUT_ALIGNMENT].write)
                wscs_write_alignment(&out->text[WSCS_OUTPUT_ALIGNMENT], result);
        } else {
            add_tally(&out->tallies[result->status],
                      &(tally){1, {result->sites[0].model, result->sites[1].model}});
        }
        if (batch->outputs[WSCS_OUTPUT_TSV].write)
            wscs_write_tsv(&out->text[WSCS_OUTPUT_TSV], result, first, second);
        if (keep_results && !keep_result(out, result)) return false;
    }
    for (int kind = 0; kind < OUTPUT_KINDS; kind++)
        if (out->text[kind].failed) return false;
    return true;
}

static void drop_results(chunk *done)
{
    for (size_t at = 0; at < done->results.size / sizeof(void *); at++)
        wscs_result_destroy(((wscs_result **)done->results.bytes)[at]);
    done->results.size = 0;
}

bool wscs_chunk_deliver(chunk *done, wscs_batch *batch, bool *wants_results)
{
    for (int kind = 0; kind < OUTPUT_KINDS; kind++) {
        buffer *text = &done->text[kind];
        if (text->size &&
            !batch->outputs[kind].write(batch->outputs[kind].context, text->bytes, text->size))
            return false;
        text->size = 0;
    }
    for (size_t at = 0; *wants_results && at < done->results.size / sizeof(void *); at++)
        *wants_results =
            batch->take_result(batch->result_context, ((wscs_result **)done->results.bytes)[at]);
    drop_results(done);
    for (int status = 0; status < OUTCOMES; status++) {
        add_tally(&batch->tallies[status], &done->tallies[status]);
        done->tallies[status] = (tally){0};
    }
    return true;
}

void wscs_chunk_free(chunk *done)
{
    drop_results(done);
    wscs_buffer_free(&done->results);
    for (int kind = 0; kind < OUTPUT_KINDS; kind++) wscs_buffer_free(&done->text[kind]);
}

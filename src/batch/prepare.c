/* Builds each motif's model once, on threads: a p-value's cut-off can take a while. */
#include "base/error.h"
#include "batch/batch.h"
#include "batch/threads.h"

#include <stdatomic.h>
#include <stdlib.h>

typedef struct {
    wscs_batch *batch;
    atomic_size_t next;
    atomic_bool failed;
} preparation;

/* The entry has a model only if all went well. */
static wscs_status build_entry(wscs_batch *batch, size_t index, wscs_error *error)
{
    const wscs_motif *motif = plan_motif(&batch->pairs, index);
    entry *built = &batch->entries[index];
    wscs_caption_free(&built->text);
    if (!wscs_caption_init(&built->text, motif)) return FAIL_NO_MEMORY(error);
    return wscs_model_prepare(motif, &batch->options, batch_needs_sites(batch), &built->model,
                              error);
}

static void *build_entries(void *context)
{
    preparation *work = context;
    while (!work->failed) {
        size_t index = work->next++;
        if (index >= work->batch->entry_count) break;
        if (build_entry(work->batch, index, NULL) != WSCS_OK) work->failed = true;
    }
    return NULL;
}

wscs_status wscs_batch_prepare(wscs_batch *batch, wscs_error *error)
{
    wscs_batch_free_entries(batch);
    size_t count = plan_motif_count(&batch->pairs);
    batch->entries = calloc(count + 1, sizeof *batch->entries);
    if (!batch->entries) return FAIL_NO_MEMORY(error);
    batch->entry_count = count;

    unsigned threads = threads_for(batch->threads, count);
    if (threads > 1) wscs_run_on_threads(threads, build_entries, &(preparation){.batch = batch});
    /* What is left is done in order, so that the error is the first motif's on any threads. */
    wscs_status status = WSCS_OK;
    for (size_t index = 0; index < count && status == WSCS_OK; index++)
        if (!batch->entries[index].model) status = build_entry(batch, index, error);
    return status;
}

void wscs_batch_free_entries(wscs_batch *batch)
{
    for (size_t index = 0; index < batch->entry_count; index++) {
        wscs_model_destroy(batch->entries[index].model);
        wscs_caption_free(&batch->entries[index].text);
    }
    free(batch->entries);
    batch->entries = NULL;
    batch->entry_count = 0;
}

#include "reference/ledger.h"

#include <stdlib.h>

typedef union ledger_block {
    union ledger_block *older;
    max_align_t alignment;
} ledger_block;

void *wscs_ledger_take(ledger *memory, size_t count, size_t size)
{
    size_t bytes = saturating_sum(saturating_product(count, size), sizeof(ledger_block));
    if (bytes > memory->remaining || bytes > PTRDIFF_MAX) return NULL;
    ledger_block *block = calloc(1, bytes);
    if (!block) return NULL;
    block->older = memory->newest;
    memory->newest = block;
    memory->remaining -= bytes;
    return block + 1;
}

void wscs_ledger_free(ledger *memory)
{
    while (memory->newest) {
        ledger_block *block = memory->newest;
        memory->newest = block->older;
        free(block);
    }
}

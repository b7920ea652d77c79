#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier): for madvise
#include "base/arena.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

enum { BLOCK_BYTES = 1 << 20, LARGE_BYTES = BLOCK_BYTES / 8, MAX_SPARE_BLOCKS = 8 };

struct arena_block {
    arena_block *older;
    _Alignas(ARENA_ALIGNMENT) char bytes[];
};

/* Without this, a hard pair spends a third of its time in page faults. It is only advice. */
static void ask_for_huge_pages(char *start, size_t bytes)
{
#ifdef MADV_HUGEPAGE
    enum { HUGE_PAGE = 2 << 20 };
    size_t before = -(uintptr_t)start % HUGE_PAGE;
    if (bytes >= before + HUGE_PAGE)
        madvise(start + before, (bytes - before) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#else
    (void)start, (void)bytes;
#endif
}

void *wscs_arena_take_slowly(arena *memory, size_t bytes)
{
    arena_mark *top = &memory->top;
    arena_block *block = bytes > LARGE_BYTES ? NULL : memory->spare;
    if (block) {
        memory->spare = block->older;
        memory->spare_count--;
    } else {
        block = malloc(sizeof *block + (bytes > LARGE_BYTES ? bytes : BLOCK_BYTES));
        if (!block) return NULL;
    }

    if (bytes > LARGE_BYTES) {
        ask_for_huge_pages(block->bytes, bytes);
        block->older = top->large;
        top->large = block;
    } else {
        block->older = top->block;
        top->block = block;
        top->next = block->bytes + bytes;
        top->end = block->bytes + BLOCK_BYTES;
    }
    top->used += bytes;
    return block->bytes;
}

static void free_until(arena_block *block, const arena_block *kept)
{
    while (block != kept) {
        arena_block *older = block->older;
        free(block);
        block = older;
    }
}

void wscs_arena_rewind(arena *memory, arena_mark mark)
{
    free_until(memory->top.large, mark.large);
    arena_block *block = memory->top.block;
    while (block != mark.block && memory->spare_count < MAX_SPARE_BLOCKS) {
        arena_block *older = block->older;
        block->older = memory->spare;
        memory->spare = block;
        memory->spare_count++;
        block = older;
    }
    free_until(block, mark.block);
    memory->top = mark;
}

void wscs_arena_free(arena *memory)
{
    wscs_arena_rewind(memory, (arena_mark){0});
    free_until(memory->spare, NULL);
    *memory = (arena){.limit = memory->limit};
}

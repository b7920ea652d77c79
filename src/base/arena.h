/* Stack-like working memory under a cap. A zeroed arena with a `limit` is ready for use.
 * The cap counts the bytes asked for, so hitting it does not depend on earlier use. */
#ifndef WSCS_BASE_ARENA_H
#define WSCS_BASE_ARENA_H

#include <stddef.h>

typedef struct arena_block arena_block;

typedef struct {
    arena_block *block; /* the small-object block being filled */
    arena_block *large; /* objects with a block of their own, newest first */
    char *next, *end;
    size_t used;
} arena_mark;

typedef struct {
    arena_mark top;
    arena_block *spare;
    size_t spare_count;
    size_t limit;
} arena;

enum { ARENA_ALIGNMENT = 8 };

void *wscs_arena_take_slowly(arena *memory, size_t bytes);

/* Gives back all that was taken since `mark` was copied from `top`. A few blocks are kept. */
void wscs_arena_rewind(arena *memory, arena_mark mark);
void wscs_arena_free(arena *memory);

/* Uninitialised room for `count` objects; NULL past the cap or when memory runs out. */
static inline void *arena_take(arena *memory, size_t count, size_t size)
{
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > memory->limit) return NULL;
    bytes = (bytes + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    arena_mark *top = &memory->top;
    if (top->used + bytes > memory->limit) return NULL;
    if (bytes >= (size_t)(top->end - top->next)) return wscs_arena_take_slowly(memory, bytes);
    top->used += bytes;
    top->next += bytes;
    return top->next - bytes;
}

#define ARENA_NEW(memory, type, count) ((type *)arena_take((memory), (count), sizeof(type)))

/* The highest limit: it is never reached and cannot overflow a sum. */
#define ARENA_UNLIMITED ((size_t)-1 / 4)

static inline void arena_set_limit(arena *memory, size_t bytes)
{
    memory->limit = bytes < ARENA_UNLIMITED ? bytes : ARENA_UNLIMITED;
}

#endif

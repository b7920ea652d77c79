/* Allocations that count against one cap and are freed together. */
#ifndef WSCS_REFERENCE_LEDGER_H
#define WSCS_REFERENCE_LEDGER_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    size_t remaining; /* bytes */
    union ledger_block *newest;
} ledger;

/* Zeroed room for `count` items of `size` bytes, or NULL if the cap or the system refuses. */
void *wscs_ledger_take(ledger *memory, size_t count, size_t size);
void wscs_ledger_free(ledger *memory);

/* These stop at SIZE_MAX, which no ledger grants. */
static inline size_t saturating_sum(size_t first, size_t second)
{
    return first > SIZE_MAX - second ? SIZE_MAX : first + second;
}

static inline size_t saturating_product(size_t first, size_t second)
{
    return second != 0 && first > SIZE_MAX / second ? SIZE_MAX : first * second;
}

#endif

/* Which pairs a batch has, in memory that grows with the motifs and not with the pairs. */
#ifndef WSCS_BATCH_PLAN_H
#define WSCS_BATCH_PLAN_H

#include "base/buffer.h"
#include "wscs.h"

/* Each first member with each second one or, if `within`, with each later one of the same run. */
typedef struct {
    size_t firsts, first_count, seconds, second_count; /* runs of the plan's members */
    bool within;
} block;

/* A zeroed plan is empty. */
typedef struct {
    buffer motifs;  /* const wscs_motif *, each once */
    buffer members; /* uint32_t: indices into the motifs */
    buffer blocks;
    uint64_t pair_count;

    uint32_t *slots; /* a hash table of 1 + the index of each motif */
    size_t slot_count;
} plan;

/* A place in the order of the pairs. A zeroed one is the start. */
typedef struct {
    size_t block, row, column;
} cursor;

/* Consecutive pairs that share their first motif. */
typedef struct {
    uint32_t first;
    const uint32_t *seconds;
    size_t count;
} row;

/* `second` is NULL for the pairs within `first`. On false, memory ran out and no pair was added. */
bool wscs_plan_add(plan *pairs, const wscs_motif *const *first, size_t first_count,
                   const wscs_motif *const *second, size_t second_count);
void wscs_plan_free(plan *pairs);

/* Takes 1 to `most` pairs from `at`, which is before the end, and moves it past them. */
row wscs_plan_take(const plan *pairs, cursor *at, uint64_t most);
void wscs_plan_skip(const plan *pairs, cursor *at, uint64_t count);

/* WSCS_EINPUT if the alphabets of any pair differ. */
wscs_status wscs_plan_check(const plan *pairs, wscs_error *error);

static inline size_t plan_motif_count(const plan *pairs)
{
    return pairs->motifs.size / sizeof(void *);
}

static inline const wscs_motif *plan_motif(const plan *pairs, size_t index)
{
    return ((const wscs_motif *const *)pairs->motifs.bytes)[index];
}

#endif

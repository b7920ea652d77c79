#include "batch/plan.h"

#include "solver/solver.h"

#include <stdlib.h>

static const uint32_t *members_of(const plan *pairs)
{
    return (const uint32_t *)pairs->members.bytes;
}

static size_t member_count(const plan *pairs)
{
    return pairs->members.size / sizeof(uint32_t);
}

static block *blocks_of(const plan *pairs)
{
    return (block *)pairs->blocks.bytes;
}

static size_t block_count(const plan *pairs)
{
    return pairs->blocks.size / sizeof(block);
}

static uint32_t *slot_for(const plan *pairs, const wscs_motif *motif)
{
    size_t at = (size_t)(((uint64_t)(uintptr_t)motif * 0x9e3779b97f4a7c15U) >> 32);
    for (;; at++) {
        uint32_t *slot = &pairs->slots[at & (pairs->slot_count - 1)];
        if (!*slot || plan_motif(pairs, *slot - 1) == motif) return slot;
    }
}

static bool grow_slots(plan *pairs)
{
    size_t count = pairs->slot_count ? 2 * pairs->slot_count : 64;
    uint32_t *slots = calloc(count, sizeof *slots);
    if (!slots) return false;
    free(pairs->slots);
    pairs->slots = slots;
    pairs->slot_count = count;
    for (uint32_t index = 0; index < plan_motif_count(pairs); index++)
        *slot_for(pairs, plan_motif(pairs, index)) = index + 1;
    return true;
}

static bool add_members(plan *pairs, const wscs_motif *const *motifs, size_t count)
{
    for (size_t at = 0; at < count; at++) {
        if ((2 * plan_motif_count(pairs) >= pairs->slot_count && !grow_slots(pairs)) ||
            !buffer_reserve(&pairs->motifs, sizeof(void *)) ||
            !buffer_reserve(&pairs->members, sizeof(uint32_t)))
            return false;
        uint32_t *slot = slot_for(pairs, motifs[at]);
        if (!*slot) {
            wscs_buffer_append(&pairs->motifs, &motifs[at], sizeof(void *));
            *slot = (uint32_t)plan_motif_count(pairs);
        }
        wscs_buffer_append(&pairs->members, &(uint32_t){*slot - 1}, sizeof(uint32_t));
    }
    return true;
}

/* The last block, if it is a single row of this motif that can grow: the engine is quickest on
 * long rows. */
static block *open_row(const plan *pairs, const wscs_motif *first)
{
    if (!block_count(pairs)) return NULL;
    block *last = &blocks_of(pairs)[block_count(pairs) - 1];
    bool open = last->first_count == 1 && last->seconds + last->second_count == member_count(pairs);
    return open && plan_motif(pairs, members_of(pairs)[last->firsts]) == first ? last : NULL;
}

bool wscs_plan_add(plan *pairs, const wscs_motif *const *first, size_t first_count,
                   const wscs_motif *const *second, size_t second_count)
{
    uint64_t count = second ? (uint64_t)first_count * second_count
                            : (uint64_t)first_count * (first_count - 1) / 2;
    if (!count) return true;

    block *open = first_count == 1 ? open_row(pairs, first[0]) : NULL;
    if (open) {
        if (!add_members(pairs, second, second_count)) return false;
        open->second_count += second_count;
    } else {
        size_t start = member_count(pairs);
        block added = second ? (block){start, first_count, start + first_count, second_count, false}
                             : (block){start, first_count, start, first_count, true};
        if (!buffer_reserve(&pairs->blocks, sizeof added) ||
            !add_members(pairs, first, first_count) ||
            (second && !add_members(pairs, second, second_count)))
            return false;
        wscs_buffer_append(&pairs->blocks, &added, sizeof added);
    }
    pairs->pair_count += count;
    return true;
}

void wscs_plan_free(plan *pairs)
{
    wscs_buffer_free(&pairs->motifs);
    wscs_buffer_free(&pairs->members);
    wscs_buffer_free(&pairs->blocks);
    free(pairs->slots);
}

row wscs_plan_take(const plan *pairs, cursor *at, uint64_t most)
{
    const block *here = &blocks_of(pairs)[at->block];
    size_t column = at->column + (here->within ? at->row + 1 : 0);
    size_t left = here->second_count - column;
    row taken = {members_of(pairs)[here->firsts + at->row],
                 members_of(pairs) + here->seconds + column, most < left ? (size_t)most : left};
    if (taken.count < left)
        at->column += taken.count;
    else if (at->row + 1 + here->within < here->first_count)
        *at = (cursor){at->block, at->row + 1, 0};
    else
        *at = (cursor){at->block + 1, 0, 0};
    return taken;
}

void wscs_plan_skip(const plan *pairs, cursor *at, uint64_t count)
{
    while (count) count -= wscs_plan_take(pairs, at, count).count;
}

/* Pairing is an equivalence, so each member is checked against one partner only. */
wscs_status wscs_plan_check(const plan *pairs, wscs_error *error)
{
    wscs_status status = WSCS_OK;
    for (size_t index = 0; index < block_count(pairs); index++) {
        const block *here = &blocks_of(pairs)[index];
        const uint32_t *firsts = members_of(pairs) + here->firsts;
        const uint32_t *seconds = members_of(pairs) + here->seconds;
        for (size_t at = 0; at < here->second_count && status == WSCS_OK; at++)
            status = wscs_check_alphabets(plan_motif(pairs, firsts[0]),
                                          plan_motif(pairs, seconds[at]), error);
        for (size_t at = 0; at < here->first_count && status == WSCS_OK; at++)
            status = wscs_check_alphabets(plan_motif(pairs, firsts[at]),
                                          plan_motif(pairs, seconds[0]), error);
    }
    return status;
}

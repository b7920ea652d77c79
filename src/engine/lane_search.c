/* For the pairs whose chain of least sum breaks a budget: a depth-first search over the links that
 * the bounds leave open, the most promising first. Which links are open is as good as random, so
 * the inner loop chooses with no branch. */
#include "engine/lane_search.h"

#define INLINE static inline __attribute__((always_inline))

/* The chain so far. */
typedef struct {
    cost spent[2];
    key sum; /* no bias, no link */
    uint64_t shares;
    key last_link;
} prefix;

typedef struct {
    const lane_tables *tables;
    size_t lane, letters, rows, columns;
    key limit; /* falls as chains are found */
    key best_offer;
    offer *top, *full;
    int64_t steps_left;
} search;

#define NO_OFFER UINT64_MAX

INLINE bool is_open(const search *run, const prefix *from, const lane_entry *rest)
{
    return !((from->shares + rest->shares[run->lane]) & SHARES_OVER) &
           (from->sum + rest->keys[run->lane] <= run->limit);
}

/* Offers each letter as the link (i, j). The best offer stays in hand, and the others are stacked.
 */
INLINE void offer_cell(search *run, const prefix *from, size_t left, size_t i, size_t j)
{
    const lane_tables *tables = run->tables;
    const size_t lane = run->lane;
    if (run->top >= run->full) run->steps_left = 0;
    if (--run->steps_left < 0) return;

    const lane_entry *rest =
        &tables->states[left * tables->level_step + (i + 1) * tables->row_step + j + 1];
    const lane_entry *own = &tables->letters[0][i * run->letters];
    const lane_entry *other = &tables->letters[1][j * run->letters];
    const key sum = from->sum + (rest->keys[lane] & ~KEY_LINK_MASK) - KEY_BIAS;
    const uint64_t shares = from->shares + rest->shares[lane];
#pragma GCC unroll 4
    for (size_t letter = 0; letter < run->letters; letter++) {
        bool over = (shares + own[letter].shares[lane] + other[letter].shares[lane]) & SHARES_OVER;
        key rank = (sum + own[letter].keys[lane] + other[letter].keys[lane]) | -(key)over;
        key worse = rank > run->best_offer ? rank : run->best_offer;
        run->best_offer ^= rank ^ worse;
        *run->top = (offer){worse, left};
        run->top += worse <= run->limit;
    }
}

/* Offers every cell from (from_i, from_j) on that leaves room for `left` more links. */
INLINE void offer_quadrant(search *run, const prefix *from, size_t left, size_t from_i,
                           size_t from_j)
{
    const lane_tables *tables = run->tables;
    const lane_entry *level = tables->states + (left + 1) * tables->level_step;
    size_t end_j = run->columns - left, i = from_i, j = from_j;
    for (;;) {
        offer_cell(run, from, left, i, j);
        /* A free link can replace any that lies beyond it in both motifs. */
        size_t at = i * tables->row_step + j;
        end_j = tables->links[at].keys[run->lane] <= KEY_LINK_MASK ? j : end_j;
        if (++j < end_j && is_open(run, from, &level[at + 1])) continue;
        j = from_j;
        if (++i >= run->rows - left || j >= end_j ||
            !is_open(run, from, &level[i * tables->row_step + j]))
            return;
    }
}

/* An unbroken overlap starts where one motif does, and ends where one does. */
INLINE void offer_overlaps(search *run, const prefix *from, size_t length)
{
    const size_t last_i = run->rows - length, last_j = run->columns - length;
    const size_t step = last_i && last_j ? last_i + last_j : 1;
    for (size_t shift = 0; shift <= last_i + last_j; shift += step)
        offer_cell(run, from, length - 1, shift < last_i ? last_i - shift : 0,
                   shift > last_i ? shift - last_i : 0);
}

/* Whether no cheaper chain has been to the state after `link`. If so, this one is recorded. */
INLINE bool is_new(const search *run, search_memory *memory, const prefix *here, size_t left,
                   chain_link link)
{
    visit *seen =
        &memory->visits[(left * run->rows + link.position[0]) * run->columns + link.position[1]];
    if ((seen->search == memory->search_count) & (seen->spent[0] <= here->spent[0]) &
        (seen->spent[1] <= here->spent[1]))
        return false;
    *seen = (visit){{here->spent[0], here->spent[1]}, memory->search_count};
    return true;
}

INLINE prefix take_link(const search *run, const prefix *from, key rank)
{
    const lane_tables *tables = run->tables;
    const chain_link link = link_of_key(rank);
    prefix longer = {.sum = from->sum - KEY_BIAS, .shares = from->shares, .last_link = rank};
    for (int side = 0; side < 2; side++) {
        size_t at = link.position[side] * run->letters + link.letter;
        longer.spent[side] = from->spent[side] + tables->motifs[side][run->lane]->costs[at];
        longer.sum += tables->letters[side][at].keys[run->lane] & ~KEY_LINK_MASK;
        longer.shares += tables->letters[side][at].shares[run->lane];
    }
    return longer;
}

INLINE void run_search(search *run, uint32_t length, search_memory *memory, chain *best)
{
    const lane_tables *tables = run->tables;
    prefix path[LANE_MAX_WIDTH + 1]; /* [links left] */
    path[length] = (prefix){.shares = SHARES_START};
    size_t left = length, i = 0, j = 0;
    for (bool extend = true; run->steps_left >= 0;) {
        run->best_offer = NO_OFFER;
        if (extend && tables->gapped)
            offer_quadrant(run, &path[left], left - 1, i, j);
        else if (extend && left == length)
            offer_overlaps(run, &path[left], length);
        else if (extend)
            offer_cell(run, &path[left], left - 1, i, j);

        offer next = {run->best_offer, left - 1};
        while (next.rank > run->limit) {
            if (run->top == memory->offers) return;
            next = *--run->top;
        }
        left = next.left;
        const chain_link link = link_of_key(next.rank);
        const prefix *here = &path[left];
        path[left] = take_link(run, &path[left + 1], next.rank);
        i = link.position[0] + 1;
        j = link.position[1] + 1;
        extend = (here->spent[0] <= tables->motifs[0][run->lane]->budget) &
                 (here->spent[1] <= tables->motifs[1][run->lane]->budget);
        if (extend && !left) {
            *best = (chain){best->links, length, {here->spent[0], here->spent[1]}};
            for (uint32_t at = 0; at < length; at++)
                best->links[at] = link_of_key(path[length - 1 - at].last_link);
            run->limit = (next.rank & ~KEY_LINK_MASK) - 1;
        }
        extend = extend && left && is_new(run, memory, here, left, link);
    }
}

wscs_status wscs_search_lane(const lane_tables *tables, unsigned lane, uint32_t length,
                             search_memory *memory, chain *best)
{
    search run = {.tables = tables,
                  .lane = lane,
                  .letters = tables->motifs[0][lane]->letters,
                  .rows = tables->motifs[0][lane]->width,
                  .columns = tables->motifs[1][lane]->width,
                  .limit = tables->limits[lane],
                  .top = memory->offers,
                  .full = memory->offers + MAX_OFFERS - LANE_MAX_LETTERS,
                  .steps_left = memory->steps_left};
    memory->search_count++;
    best->length = 0;
    /* The first call is compiled for nucleotides. */
    if (run.letters == 4) // NOLINT(bugprone-branch-clone)
        run_search(&run, length, memory, best);
    else
        run_search(&run, length, memory, best);
    memory->steps_left = run.steps_left;
    if (run.steps_left < 0) return WSCS_ELIMIT;
    return best->length ? WSCS_OK : WSCS_INFEASIBLE;
}

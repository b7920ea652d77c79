/* A Lagrangian bound on the number of links, from a table over (i, j) alone.
 *
 * Let a link be worth `link_worth`, and let each motif's cost have a price. A chain that keeps
 * the budgets pays at most `funds`, so
 *
 *     links * link_worth <= (the most that any chain gains: worth less price) + funds.
 *
 * That holds for any prices; the search for good ones only makes it tighter. */
#ifndef WSCS_ENGINE_RELAXATION_H
#define WSCS_ENGINE_RELAXATION_H

#include "base/arena.h"
#include "engine/pair.h"

/* Far below any gain, yet two prices can still be taken from it. */
enum { GAIN_NONE = -(1 << 30) };

typedef struct {
    const pair *mirrored;
    uint32_t least_links; /* only the diagonals that such a chain can visit are filled */
    uint32_t most_links;  /* the bound */
    int32_t link_worth;
    double price[2]; /* per unit of cost */
    int64_t funds;

    int32_t *column_prices; /* [letter][position] of the mirrored motif 1 */
    /* Every `period`th row is kept; the rows between two of them are worked out when asked for. */
    size_t stride;
    uint32_t period, cached_period;
    int32_t *checkpoints, *cache;
} relaxation;

/* The gains of the suffixes after cells (i, first) to (i, last), read by gain_after. */
typedef struct {
    uint32_t first, last;
    const int32_t *from_last;
} gain_row;

/* With `tune` unset the prices are 0. `least_links` is at most the lesser width.
 * Returns false past the memory cap. */
bool wscs_relaxation_build(relaxation *bound, arena *memory, const pair *mirrored,
                           uint32_t least_links, bool tune);

/* Valid until the next call. Rows asked for in order cost one pass over the table in all. */
gain_row wscs_relaxation_row(relaxation *bound, uint32_t i);

static inline int32_t gain_after(const gain_row *row, uint32_t j)
{
    return j >= row->first && j <= row->last ? row->from_last[row->last - j] : GAIN_NONE;
}

/* Rounded down, so that a chain is never overcharged. */
static inline int32_t price_of(const relaxation *bound, int side, cost spent)
{
    enum { MAX_PRICE = 1 << 28 };
    double price = bound->price[side] * (double)spent;
    return spent != COST_BANNED && price < MAX_PRICE ? (int32_t)price : MAX_PRICE;
}

#endif

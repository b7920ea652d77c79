/* What the algorithms see of a motif: a cost per position and letter, and a budget. */
#ifndef WSCS_MOTIF_PROFILE_H
#define WSCS_MOTIF_PROFILE_H

#include <stdbool.h>
#include <stdint.h>

/* A site passes if its cost is at most its limit plus this. */
#define TOLERANCE_BITS 1e-9

/* Bits in fixed point, so that sums are exact in any order. The unit, 2^-42, is 4,000 times
 * finer than the tolerance. */
typedef int64_t cost;
enum { COST_FRACTION_BITS = 42 };
#define COST_ONE_BIT ((cost)1 << COST_FRACTION_BITS)
/* Above any two budgets together; three of these can be added without overflow. */
#define COST_BANNED ((cost)1 << 61)
#define COST_MAX_BUDGET (COST_BANNED / 2 - 1)

typedef struct {
    uint32_t width, letters;
    const cost *costs; /* [position][letter]; COST_BANNED if alone it exceeds the budget */
    cost budget;       /* tolerance included; negative if nothing passes */
} profile;

/* One letter of the answer that both motifs use. */
typedef struct {
    uint32_t position[2];
    uint32_t letter;
} chain_link;

/* Links whose positions rise in both motifs. */
typedef struct {
    chain_link *links; /* the owner gives room for the lesser width */
    uint32_t length;
    cost spent[2];
} chain;

/* A limit in bits as a budget, with the tolerance added; at most COST_MAX_BUDGET. */
cost wscs_budget_from_bits(double bits);

/* `source` under a budget: dearer letters are banned, and a budget too large to be spent is cut
 * to what can be. The new costs go to `costs`, which may be the source's own. */
void wscs_profile_restrict(const profile *source, cost budget, cost *costs, profile *restricted);

/* -log2 of the probability of a position's free choice, when each choice weighs 2^-cost. For
 * regrets in probability that is the heavy letter, among the letters not banned. */
double wscs_profile_heavy_bits(const profile *motif, uint32_t position);

static inline cost cost_min(cost a, cost b)
{
    return a < b ? a : b;
}

static inline cost cost_max(cost a, cost b)
{
    return a > b ? a : b;
}

static inline const cost *profile_column(const profile *motif, uint32_t position)
{
    return motif->costs + (uint64_t)position * motif->letters;
}

static inline double cost_to_bits(cost value)
{
    return (double)value / (double)COST_ONE_BIT;
}

/* `bits` is finite, not negative, and less than COST_BANNED stands for. */
static inline cost cost_from_bits(double bits)
{
    return (cost)(bits * (double)COST_ONE_BIT + 0.5);
}

#endif

#include "motif/profile.h"

#include <math.h>

cost wscs_budget_from_bits(double bits)
{
    bits += TOLERANCE_BITS;
    if (bits < 0) return -1;
    return bits < cost_to_bits(COST_MAX_BUDGET) ? cost_from_bits(bits) : COST_MAX_BUDGET;
}

void wscs_profile_restrict(const profile *source, cost budget, cost *costs, profile *restricted)
{
    cost spendable = 0;
    for (uint32_t position = 0; position < source->width; position++) {
        const cost *from = profile_column(source, position);
        cost *to = costs + (uint64_t)position * source->letters;
        cost dearest = 0;
        for (uint32_t letter = 0; letter < source->letters; letter++) {
            to[letter] = from[letter] <= budget ? from[letter] : COST_BANNED;
            if (to[letter] != COST_BANNED && to[letter] > dearest) dearest = to[letter];
        }
        spendable = cost_min(spendable + dearest, COST_MAX_BUDGET);
    }
    *restricted = (profile){source->width, source->letters, costs, cost_min(budget, spendable)};
}

double wscs_profile_heavy_bits(const profile *motif, uint32_t position)
{
    const cost *column = profile_column(motif, position);
    double others = 0;
    bool has_free = false;
    for (uint32_t letter = 0; letter < motif->letters; letter++) {
        if (column[letter] == 0 && !has_free)
            has_free = true;
        else if (column[letter] != COST_BANNED)
            others += exp2(-cost_to_bits(column[letter]));
    }
    return log2(1 + others);
}

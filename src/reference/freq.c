#include "reference/freq.h"

#include <string.h>

/* The merge of one sorted list per letter: the previous array, shifted by that letter's regret. */
typedef struct {
    const freq *previous;
    const cost *column;
    uint32_t letters;
    uint32_t *cursors; /* [letter]: that list's next entry */
    cost most;
} list_merge;

static cost list_head(const list_merge *lists, uint32_t letter)
{
    uint32_t entry = lists->cursors[letter];
    if (entry == lists->previous->extendable) return COST_BANNED;
    return lists->previous->regrets[entry] + lists->column[letter];
}

/* Counts the distinct regrets and, unless `out` is NULL, stores them. */
static size_t merge_lists(list_merge *lists, freq *out)
{
    memset(lists->cursors, 0, lists->letters * sizeof *lists->cursors);
    for (size_t count = 0;; count++) {
        cost least = COST_BANNED;
        for (uint32_t letter = 0; letter < lists->letters; letter++)
            if (list_head(lists, letter) < least) least = list_head(lists, letter);
        if (least > lists->most) return count;
        if (out) out->regrets[count] = least;
        for (uint32_t letter = 0; letter < lists->letters; letter++) {
            uint32_t entry = FREQ_NONE;
            if (list_head(lists, letter) == least) entry = lists->cursors[letter]++;
            if (out) out->before[count * lists->letters + letter] = entry;
        }
    }
}

static bool build_array(list_merge *lists, cost most_extendable, freq *out, ledger *memory)
{
    size_t count = merge_lists(lists, NULL);
    if (count >= FREQ_NONE) return false;
    out->count = (uint32_t)count;
    out->regrets = wscs_ledger_take(memory, count, sizeof *out->regrets);
    out->before = wscs_ledger_take(memory, count, lists->letters * sizeof *out->before);
    if (!out->regrets || !out->before) return false;
    merge_lists(lists, out);
    while (out->extendable < count && out->regrets[out->extendable] <= most_extendable)
        out->extendable++;
    return true;
}

static cost regret_allowed(double bits, cost budget)
{
    if (bits < 0) return -1;
    if (bits >= cost_to_bits(budget)) return budget;
    cost allowed = cost_from_bits(bits);
    return allowed < budget ? allowed : budget;
}

const freq *wscs_freq_build(const weighted_string *string, freq_limit limit, ledger *memory)
{
    const profile *motif = &string->profile;
    freq *arrays = wscs_ledger_take(memory, (size_t)motif->width + 1, sizeof *arrays);
    uint32_t *cursors = wscs_ledger_take(memory, motif->letters, sizeof *cursors);
    cost *zero = wscs_ledger_take(memory, 1, sizeof *zero);
    if (!arrays || !cursors || !zero) return NULL;
    arrays[0] = (freq){.count = 1, .extendable = 1, .regrets = zero};

    double bits_left = limit.bits;
    for (uint32_t i = 0; i < motif->width; i++) {
        bits_left -= string->heavy_bits[i];
        cost allowed = regret_allowed(bits_left, motif->budget);
        list_merge lists = {&arrays[i], profile_column(motif, i), motif->letters, cursors,
                            limit.overshoot ? motif->budget : allowed};
        if (!build_array(&lists, allowed, &arrays[i + 1], memory)) return NULL;
    }
    return arrays;
}

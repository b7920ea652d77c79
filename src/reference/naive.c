#include "reference/algorithms.h"
#include "reference/plain_scs.h"

/* A string that matches a prefix: the paper's triple of probability, rest and last letter. */
typedef struct match {
    cost regret;
    const struct match *rest;
    uint32_t letter;
} match;

typedef struct {
    match *strings;
    size_t count;
} match_set;

/* Counts the strings that are one letter longer and still pass and, unless `out` is NULL, stores
 * them. */
static size_t extend_matches(match_set set, const profile *motif, uint32_t position, match *out)
{
    const cost *column = profile_column(motif, position);
    size_t count = 0;
    for (const match *rest = set.strings; rest < set.strings + set.count; rest++) {
        for (uint32_t letter = 0; letter < motif->letters; letter++) {
            cost regret = rest->regret + column[letter];
            if (regret > motif->budget) continue;
            if (out) out[count] = (match){regret, rest, letter};
            count++;
        }
    }
    return count;
}

/* The paper's Matched_z(W). */
static bool list_matches(const profile *motif, match_set *set, ledger *memory)
{
    *set = (match_set){wscs_ledger_take(memory, 1, sizeof(match)), 1};
    for (uint32_t position = 0; set->strings && position < motif->width; position++) {
        size_t count = extend_matches(*set, motif, position, NULL);
        match *longer = wscs_ledger_take(memory, count, sizeof *longer);
        if (longer) extend_matches(*set, motif, position, longer);
        *set = (match_set){longer, count};
    }
    return set->strings != NULL;
}

static void spell(const match *string, plain_scs *table, int side)
{
    for (uint32_t position = table->width[side]; position-- > 0; string = string->rest)
        table->letters[side][position] = string->letter;
}

bool wscs_reference_naive(const weighted_string strings[2], ledger *memory, chain *answer)
{
    const profile motifs[2] = {strings[0].profile, strings[1].profile};
    plain_scs table;
    match_set first, second;
    if (!wscs_plain_scs_init(&table, motifs, memory) || !list_matches(&motifs[0], &first, memory) ||
        !list_matches(&motifs[1], &second, memory))
        return false;

    size_t shortest = SIZE_MAX;
    for (size_t a = 0; a < first.count; a++) {
        spell(&first.strings[a], &table, 0);
        for (size_t b = 0; b < second.count; b++) {
            spell(&second.strings[b], &table, 1);
            wscs_plain_scs_fill(&table);
            size_t length = plain_scs_length(&table, table.width[0], table.width[1]);
            if (length >= shortest) continue;
            shortest = length;
            answer->length = 0;
            wscs_plain_scs_trace(&table, answer);
        }
    }
    return true;
}

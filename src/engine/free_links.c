/* The bit-parallel recurrence of Crochemore, Iliopoulos, Pinzon and Reid (2001): a zero bit marks
 * a column at which the row of the classic table steps up. */
#include "engine/free_links.h"

#include <string.h>

static void advance(uint64_t *row, const uint64_t *matches, size_t words)
{
    bool carry = false;
    for (size_t word = 0; word < words; word++) {
        uint64_t sum = 0;
        bool overflow = __builtin_add_overflow(row[word], row[word] & matches[word], &sum);
        carry = __builtin_add_overflow(sum, (uint64_t)carry, &sum) || overflow;
        row[word] = sum | (row[word] & ~matches[word]);
    }
}

bool wscs_count_free_links(arena *memory, const pair *motifs, uint32_t *count)
{
    const profile *rows = &motifs->motif[0], *columns = &motifs->motif[1];
    size_t words = (columns->width + 63) / 64;
    arena_mark mark = memory->top;
    uint64_t *row = ARENA_NEW(memory, uint64_t, (rows->letters + 2) * words);
    if (!row) return false;
    uint64_t *matches = row + words, *free_at = matches + words; /* [letter][word] */

    memset(row, 0xff, words * sizeof *row);
    memset(free_at, 0, rows->letters * words * sizeof *row);
    for (uint32_t j = 0; j < columns->width; j++)
        for (uint32_t letter = 0; letter < rows->letters; letter++)
            if (profile_column(columns, j)[letter] == 0)
                free_at[letter * words + j / 64] |= (uint64_t)1 << j % 64;

    for (uint32_t i = 0; i < rows->width; i++) {
        memset(matches, 0, words * sizeof *row);
        for (uint32_t letter = 0; letter < rows->letters; letter++)
            if (profile_column(rows, i)[letter] == 0)
                for (size_t word = 0; word < words; word++)
                    matches[word] |= free_at[letter * words + word];
        advance(row, matches, words);
    }

    *count = 0;
    for (size_t word = 0; word < words; word++)
        *count += (uint32_t)__builtin_popcountll(~row[word]);
    wscs_arena_rewind(memory, mark);
    return true;
}

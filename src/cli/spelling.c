#include "spelling.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>
#include <strings.h>

enum { MAX_COMPARED = 64, MIN_FRAGMENT = 3 };

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool same(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Insertions, deletions, substitutions and swaps of neighbours. */
static size_t count_edits(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t edits[MAX_COMPARED + 1][MAX_COMPARED + 1];
    for (size_t i = 0; i <= a_length; i++) edits[i][0] = i;
    for (size_t j = 0; j <= b_length; j++) edits[0][j] = j;
    size_t best = a_length + b_length;
    for (size_t i = 1; i <= a_length; i++) {
        for (size_t j = 1; j <= b_length; j++) {
            best = least(edits[i - 1][j], edits[i][j - 1]) + 1;
            best = least(best, edits[i - 1][j - 1] + !same(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1]))
                best = least(best, edits[i - 2][j - 2] + 1);
            edits[i][j] = best;
        }
    }
    return best;
}

/* 1 if `part` is a whole word of `text`, as TAL1 is of TAL1::TCF3; 3 if it is only inside it. */
static size_t fragment_distance(const char *part, size_t length, const char *text)
{
    size_t distance = SPELLING_FAR;
    for (const char *at = text; *at; at++) {
        if (strncasecmp(at, part, length) != 0) continue;
        bool starts_word = at == text || !isalnum((unsigned char)at[-1]);
        if (starts_word && !isalnum((unsigned char)at[length])) return 1;
        distance = 3;
    }
    return distance;
}

size_t spelling_distance(const char *typed, const char *known)
{
    size_t typed_length = strlen(typed), known_length = strlen(known);
    size_t distance = SPELLING_FAR;
    if (typed_length >= MIN_FRAGMENT) distance = fragment_distance(typed, typed_length, known);
    if (typed_length > MAX_COMPARED || known_length > MAX_COMPARED) return distance;
    size_t edits = count_edits(typed, typed_length, known, known_length);
    bool near = edits < typed_length && edits <= least(1 + typed_length / 5, 3);
    return near ? least(distance, 2 * edits) : distance;
}

#include "support/random_motif.h"

#include "support/random.h"
#include "support/unit.h"

#include <string.h>

sample sample_from_counts(const char *id, const char *letters, size_t width, const double *counts)
{
    sample made = {.letters = letters, .width = width, .letter_count = strlen(letters)};
    size_t bytes = width * made.letter_count * sizeof *counts;
    made.counts = malloc(bytes);
    require(made.counts);
    memcpy(made.counts, counts, bytes);
    wscs_motif *motif = NULL;
    require(wscs_motif_from_matrix(id, NULL, letters, width, counts, WSCS_VALUES_COUNTS, &motif,
                                   NULL) == WSCS_OK);
    made.motif = motif;
    return made;
}

sample sample_random(uint64_t *seed, const char *id, const char *letters, size_t width)
{
    static const double ZERO_CHANCES[] = {0, 0.3, 0.6, 0.9};
    unsigned letter_count = (unsigned)strlen(letters);
    double *counts = calloc(width * letter_count + 1, sizeof *counts);
    require(counts && letter_count);
    double zero_chance = ZERO_CHANCES[random_below(seed, 4)];
    bool small_counts = random_below(seed, 2); /* these tie, with each other and with thresholds */
    for (double *column = counts; column < counts + width * letter_count; column += letter_count) {
        for (unsigned letter = 0; letter < letter_count; letter++)
            if (random_unit(seed) >= zero_chance)
                column[letter] =
                    small_counts ? 1 << random_below(seed, 3) : exp2(6 * random_unit(seed));
        column[random_below(seed, letter_count)] = small_counts ? 4 : 64;
    }
    sample made = sample_from_counts(id, letters, width, counts);
    free(counts);
    return made;
}

void sample_free(sample *made)
{
    wscs_motif_destroy(made->motif);
    free(made->counts);
}

#include "motif/normalise.h"

#include <math.h>

static const double DEFAULT_SITES = 20; /* as in MEME */

static double sum(const double *values, unsigned count)
{
    double total = 0;
    for (unsigned i = 0; i < count; i++) total += values[i];
    return total;
}

/* log2(part / whole), even where the quotient would underflow. */
static double log2_share(double part, double whole)
{
    if (part == 0) return -INFINITY;
    return isnormal(part / whole) ? log2(part / whole) : log2(part) - log2(whole);
}

static void from_counts(const double *counts, unsigned letters, double pseudocount,
                        const double *background, double *log2p)
{
    double total = sum(counts, letters);
    for (unsigned letter = 0; letter < letters; letter++)
        log2p[letter] = total == 0 ? -log2(letters)
                                   : log2_share(counts[letter] + pseudocount * background[letter],
                                                total + pseudocount);
}

/* Stays in logarithms, so that no score underflows to an impossible letter. */
static void from_log_odds(const double *bits, unsigned letters, const double *background,
                          double *log2p)
{
    double highest = -INFINITY, total = 0;
    for (unsigned letter = 0; letter < letters; letter++) {
        log2p[letter] = bits[letter] + log2(background[letter]);
        highest = fmax(highest, log2p[letter]);
    }
    for (unsigned letter = 0; letter < letters; letter++) total += exp2(log2p[letter] - highest);
    for (unsigned letter = 0; letter < letters; letter++)
        log2p[letter] = (log2p[letter] - highest) - log2(total);
}

/* Turns the position back into the counts of `sites` sites, to weigh the pseudocount against. */
static void add_pseudocount(double *log2p, unsigned letters, double sites, double pseudocount,
                            const double *background)
{
    double counts[MAX_LETTERS];
    for (unsigned letter = 0; letter < letters; letter++)
        counts[letter] = sites * exp2(log2p[letter]);
    from_counts(counts, letters, pseudocount, background, log2p);
}

void wscs_normalise(const wscs_motif *motif, double pseudocount, const double *background,
                    double *log2p)
{
    unsigned letters = motif->alphabet.size;
    bool counted = motif->values == WSCS_VALUES_COUNTS;
    for (size_t position = 0; position < motif->width; position++, log2p += letters) {
        const double *cells = motif->matrix + position * letters;
        if (motif->values == WSCS_VALUES_LOG_ODDS)
            from_log_odds(cells, letters, motif->background ? motif->background : background,
                          log2p);
        else
            from_counts(cells, letters, counted ? pseudocount : 0, background, log2p);
        if (!counted && pseudocount > 0)
            add_pseudocount(log2p, letters, motif->sites > 0 ? motif->sites : DEFAULT_SITES,
                            pseudocount, background);
    }
}

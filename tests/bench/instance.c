/* Writes a hard or a long pair of motifs as MEME text, and its threshold on standard error.
 *
 *     instance partition-no|partition-yes|related|unrelated COLUMNS SEED
 *
 * docs/performance.md describes the four kinds.
 */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/random.h"

enum { LEAST_ITEM = 1000000, MOST_ITEM = 5000000, MOST_ITEMS = 500, MOST_COLUMNS = 100000 };

/* An odd total misses each budget by half of this: 100 times the solver's tolerance. */
#define BITS_PER_UNIT 2e-7

static void start_motif(int side, size_t width)
{
    if (side == 0) puts("MEME version 4\n\nALPHABET= ACGT");
    printf("\nMOTIF W%d\nletter-probability matrix: alength= 4 w= %zu\n", side + 1, width);
}

static void write_column(unsigned likely, double probability, unsigned other)
{
    double column[4] = {0};
    column[other] = 1 - probability;
    column[likely] = probability;
    printf("%.17g %.17g %.17g %.17g\n", column[0], column[1], column[2], column[3]);
}

/* Draws items whose total is odd or, if `planted`, that split into two equal sums. */
static void draw_items(long *items, size_t count, bool planted, uint64_t *random)
{
    for (;;) {
        long imbalance = 0; /* between the two sides of a random split of all but the last */
        for (size_t i = 0; i < count; i++) {
            items[i] = LEAST_ITEM + (long)random_below(random, MOST_ITEM - LEAST_ITEM + 1);
            if (i + 1 < count) imbalance += random_below(random, 2) ? items[i] : -items[i];
        }
        if (planted) items[count - 1] = labs(imbalance);
        long last = items[count - 1];
        bool odd = (imbalance + last) % 2 != 0;
        if (odd != planted && last >= LEAST_ITEM && last <= MOST_ITEM) return;
    }
}

static void write_partition(size_t count, bool planted, uint64_t *random)
{
    long items[MOST_ITEMS];
    draw_items(items, count, planted, random);
    double log2z = 0;
    for (int side = 0; side < 2; side++) {
        start_motif(side, count);
        for (size_t i = 0; i < count; i++) {
            double regret = (double)items[i] * BITS_PER_UNIT;
            double probability = 1 / (1 + exp2(-regret));
            write_column(side, probability, 1 - side);
            if (side == 0) log2z += regret / 2 - log2(probability);
        }
    }
    fprintf(stderr, "-z %.17g\n", exp2(log2z));
}

static void write_blurred(int side, const unsigned char *letters, size_t width, uint64_t *random)
{
    start_motif(side, width);
    for (size_t i = 0; i < width; i++) {
        double probability = random_below(random, 100) == 0 ? 0.55 + 0.35 * random_unit(random) : 1;
        write_column(letters[i], probability, (letters[i] + 1 + random_below(random, 3)) % 4);
    }
}

static void write_long_pair(size_t width, bool related, uint64_t *random)
{
    static unsigned char first[MOST_COLUMNS], second[2 * MOST_COLUMNS];
    size_t second_width = 0;
    for (size_t i = 0; i < width; i++) {
        first[i] = (unsigned char)random_below(random, 4);
        if (related && random_below(random, 20) != 0) {
            second[second_width++] = first[i];
            continue;
        }
        for (unsigned fresh = related ? random_below(random, 3) : 1; fresh > 0; fresh--)
            second[second_width++] = (unsigned char)random_below(random, 4);
    }
    write_blurred(0, first, width, random);
    write_blurred(1, second, second_width, random);
    fputs("--fold 1000\n", stderr);
}

static bool write_instance(const char *kind, size_t width, uint64_t seed)
{
    bool planted = strcmp(kind, "partition-yes") == 0, related = strcmp(kind, "related") == 0;
    if (width < 4) return false;
    if ((planted || strcmp(kind, "partition-no") == 0) && width <= MOST_ITEMS)
        write_partition(width, planted, &seed);
    else if ((related || strcmp(kind, "unrelated") == 0) && width <= MOST_COLUMNS)
        write_long_pair(width, related, &seed);
    else
        return false;
    return true;
}

int main(int argc, char **argv)
{
    if (argc == 4 &&
        write_instance(argv[1], strtoul(argv[2], NULL, 10), strtoull(argv[3], NULL, 10)))
        return fflush(stdout) != 0 || ferror(stdout);
    fprintf(stderr,
            "usage: instance partition-no|partition-yes COLUMNS SEED   (4 to %d columns)\n"
            "       instance related|unrelated COLUMNS SEED            (4 to %d columns)\n",
            MOST_ITEMS, MOST_COLUMNS);
    return 2;
}

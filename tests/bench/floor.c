/* The yardstick: the textbook shortest common supersequence of the consensus strings of every pair
 * of motifs, as FASTA. It ignores the probabilities, so its problem is far easier than that of
 * wscs, and it shares no code with wscs, so that tuning one cannot move the other.
 *
 *     floor <bracketed-jaspar-file
 */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_MOTIFS = 1 << 16, MOST_COLUMNS = 127, ID_ROOM = 64, FLUSH_AT = 1 << 16 };

typedef struct {
    size_t id_size, width;
    char id[ID_ROOM];
    char letters[MOST_COLUMNS];
} consensus;

/* Reads "A [ 3 0 12 ]", and takes its letter wherever it beats the rows before. */
static bool read_row(consensus *motif, double *highest)
{
    char letter;
    if (scanf(" %c [", &letter) != 1) return false;
    size_t column = 0;
    for (char word[32]; scanf(" %31[0-9.eE+-]", word) == 1; column++) {
        if (column == MOST_COLUMNS) return false;
        double count = strtod(word, NULL);
        if (motif->letters[column] && count <= highest[column]) continue;
        highest[column] = count;
        motif->letters[column] = letter;
    }
    if (motif->width != 0 && motif->width != column) return false;
    motif->width = column;
    return getchar() == ']';
}

/* Returns 0 unless the whole input is understood. */
static size_t read_database(consensus *motifs)
{
    for (size_t count = 0; count < MOST_MOTIFS; count++) {
        consensus *motif = &motifs[count];
        if (scanf(" >%63s%*[^\n]", motif->id) != 1) return feof(stdin) ? count : 0;
        motif->id_size = strlen(motif->id);
        double highest[MOST_COLUMNS] = {0};
        for (int row = 0; row < 4; row++)
            if (!read_row(motif, highest)) return 0;
    }
    return 0;
}

/* shared[i][j] is the longest common subsequence of the suffixes from i and from j. */
typedef int suffix_table[MOST_COLUMNS + 1][MOST_COLUMNS + 1];

static void fill_table(const consensus *first, const consensus *second, suffix_table shared)
{
    memset(shared[first->width], 0, (second->width + 1) * sizeof(int));
    for (size_t i = first->width; i-- > 0;) {
        int best = shared[i][second->width] = 0;
        for (size_t j = second->width; j-- > 0;) {
            int diagonal = shared[i + 1][j + 1] + (first->letters[i] == second->letters[j]);
            if (diagonal > best) best = diagonal;
            if (shared[i + 1][j] > best) best = shared[i + 1][j];
            shared[i][j] = best;
        }
    }
}

static char *put(char *end, const char *bytes, size_t size)
{
    memcpy(end, bytes, size);
    return end + size;
}

static char *put_record(char *end, const consensus *first, const consensus *second,
                        suffix_table shared)
{
    end = put(put(end, ">", 1), first->id, first->id_size);
    end = put(put(end, "__", 2), second->id, second->id_size);
    end = put(end, "\n", 1);
    size_t i = 0, j = 0;
    while (i < first->width && j < second->width) {
        if (first->letters[i] == second->letters[j]) {
            *end++ = first->letters[i++];
            j++;
        } else if (shared[i + 1][j] == shared[i][j]) {
            *end++ = first->letters[i++];
        } else {
            *end++ = second->letters[j++];
        }
    }
    end = put(end, first->letters + i, first->width - i);
    end = put(end, second->letters + j, second->width - j);
    return put(end, "\n", 1);
}

int main(void)
{
    static consensus motifs[MOST_MOTIFS];
    static suffix_table shared;
    static char output[FLUSH_AT + 2 * sizeof(consensus)];

    size_t count = read_database(motifs);
    if (count < 2) {
        fprintf(stderr, "floor: give 2 or more bracketed JASPAR motifs of up to %d columns\n",
                MOST_COLUMNS);
        return 1;
    }
    char *end = output;
    for (const consensus *first = motifs; first < motifs + count; first++) {
        for (const consensus *second = first + 1; second < motifs + count; second++) {
            fill_table(first, second, shared);
            end = put_record(end, first, second, shared);
            if (end - output < FLUSH_AT) continue;
            fwrite(output, 1, (size_t)(end - output), stdout);
            end = output;
        }
    }
    fwrite(output, 1, (size_t)(end - output), stdout);
    return fflush(stdout) != 0 || ferror(stdout);
}

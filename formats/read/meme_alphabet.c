#include "read/meme_alphabet.h"

#include "read/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double SUM_TOLERANCE = 0.1;    /* MEME's own */
static const double LEAST_FREQUENCY = 1e-4; /* stands for one that was rounded to zero */

bool wscs_meme_declare(meme_alphabet *self, char letter, char complement, report *log)
{
    if (!wscs_is_symbol(letter))
        return REFUSE(log, "a symbol of an alphabet is a letter, a digit, '*', '-' or '.'");
    if (strchr(self->letters, letter)) return REFUSE(log, "the alphabet gives %c twice", letter);
    self->letters[strlen(self->letters)] = letter;
    if (complement) memcpy(strchr(self->complements, '\0'), (char[]){letter, complement}, 2);
    return true;
}

void wscs_meme_note_frequency(meme_alphabet *self, char letter, double frequency)
{
    if (!wscs_is_symbol(letter) || strchr(self->background_letters, letter)) return;
    size_t count = strlen(self->background_letters);
    self->background_letters[count] = letter;
    self->background[count] = frequency;
}

bool wscs_meme_is_symbol_line(const char *line)
{
    return line[0] && (!line[1] || strchr(" \t=~", line[1]));
}

/* The first '=' or '~' outside quotes and comments, or NULL. */
static const char *find_relation(const char *line)
{
    for (bool quoted = false; *line && (quoted || *line != '#'); line++) {
        if (quoted && *line == '\\' && line[1])
            line++;
        else if (*line == '"')
            quoted = !quoted;
        else if (!quoted && (*line == '=' || *line == '~'))
            return line;
    }
    return NULL;
}

bool wscs_meme_take_symbol_line(meme_alphabet *self, const char *line, report *log)
{
    const char *relation = find_relation(line + 1);
    if (relation && *relation == '=') return true;
    char complement = (char)(relation ? *skip_blanks(relation + 1) : 0);
    if (!wscs_meme_declare(self, *line, complement, log)) return false;
    if (relation && complement != *line && !wscs_meme_declare(self, complement, 0, log))
        return false;
    alphabet sorted;
    if (!wscs_alphabet_from_letters(&sorted, self->letters)) return true;
    /* A standard alphabet comes back in capitals, but more letters may follow. */
    char declared[MAX_LETTERS + 1];
    memcpy(declared, self->letters, sizeof declared);
    for (unsigned i = 0; i < sorted.size; i++) {
        char letter = sorted.letters[i];
        self->letters[i] = (char)(strchr(declared, letter) ? letter : ascii_lower(letter));
    }
    return true;
}

static bool check_probabilities(reading *file)
{
    const grid *numbers = &file->grid;
    for (size_t i = 0; i < grid_row_count(numbers); i++) {
        const grid_row *row = grid_rows(numbers) + i;
        double total = 0;
        for (size_t j = 0; j < row->count; j++) {
            if (grid_values(numbers, row)[j] < 0)
                return REFUSE_AT(&file->report, row->line,
                                 "position %zu has a negative probability", i + 1);
            total += grid_values(numbers, row)[j];
        }
        if (total > 0 && fabs(total - 1) > SUM_TOLERANCE + 1e-9 &&
            file->settings->values != WSCS_VALUES_COUNTS)
            return REFUSE_AT(&file->report, row->line,
                             "the probabilities of position %zu sum to %.4g, not 1; if the matrix "
                             "holds counts, give --values counts",
                             i + 1, total);
    }
    return true;
}

static bool attach_background(reading *file, const meme_alphabet *declared, wscs_motif *motif)
{
    unsigned size = motif->alphabet.size;
    motif->background = calloc(size, sizeof *motif->background);
    if (!motif->background) return NO_MEMORY(&file->report);
    for (size_t i = 0; declared->background_letters[i]; i++) {
        int letter = wscs_alphabet_find(&motif->alphabet, declared->background_letters[i]);
        double frequency = declared->background[i];
        if (letter >= 0 && frequency >= 0 && frequency <= 1)
            motif->background[letter] = frequency > 0 ? frequency : LEAST_FREQUENCY;
    }
    for (unsigned letter = 0; letter < size; letter++)
        if (motif->background[letter] == 0)
            return REFUSE_AT(&file->report, motif->line,
                             "the log-odds need a background frequency from 0 to 1 for %c",
                             motif->alphabet.letters[letter]);
    return true;
}

static const char *choose_letters(const reading *file, const meme_alphabet *declared, size_t count)
{
    if (*declared->letters) return declared->letters;
    alphabet named;
    if (!*file->settings->letters && strlen(declared->background_letters) == count &&
        wscs_alphabet_from_letters(&named, declared->background_letters))
        return named.kind == ALPHABET_CUSTOM ? declared->background_letters
               : named.kind == ALPHABET_RNA  ? RNA_LETTERS
                                             : wscs_assumed_letters(file, count);
    return wscs_assumed_letters(file, count);
}

bool wscs_meme_add(reading *file, const meme_alphabet *declared, sketch drawn, size_t width)
{
    report *log = &file->report;
    size_t rows = grid_row_count(&file->grid);
    if (rows == 0) return REFUSE_AT(log, drawn.line, "there is no matrix");
    const grid_row *first = grid_rows(&file->grid);
    drawn.letters = choose_letters(file, declared, first->count);
    if (!drawn.letters)
        return REFUSE_AT(log, first->line,
                         "the row has %u values, and no alphabet is declared; give --alphabet",
                         first->count);
    drawn.complements = declared->complements;
    drawn.row_count = rows;
    drawn.rows = ROWS_POSITIONS;
    wscs_motif *motif = wscs_reading_add(file, &drawn);
    if (!motif) return false;
    if (width && rows != width)
        return REFUSE_AT(log, first[rows > width ? width : rows - 1].line,
                         "the matrix has %zu row%s, but its width is declared as %zu", rows,
                         plural(rows), width);

    bool sound = drawn.values == WSCS_VALUES_PROBABILITIES
                     ? check_probabilities(file)
                     : !*declared->background_letters || attach_background(file, declared, motif);
    wscs_grid_clear(&file->grid);
    return sound;
}

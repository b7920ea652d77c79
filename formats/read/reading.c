#include "read/reading.h"

#include "read/cells.h"
#include "read/limits.h"
#include "read/text.h"

#include <string.h>

const char *const wscs_format_names[FORMAT_KINDS] = {"auto",   "meme",     "meme-xml",
                                                     "jaspar", "transfac", "pwm"};

bool wscs_reading_next(reading *self)
{
    if (!wscs_input_line(&self->input)) return false;
    buffer *line = &self->input.line;
    /* Excel takes this first line as a note of the delimiter. */
    if (self->report.line == 1 && ascii_after(line->bytes, "sep=")) line->bytes[line->size = 0] = 0;
    wscs_unpack_cells(line, self->delimiter);
    self->line = line->bytes;
    return true;
}

const char *wscs_assumed_letters(const reading *self, size_t count)
{
    const char *given = self->settings->letters;
    if (*given) return strlen(given) == count ? given : NULL;
    return count == 4 ? DNA_LETTERS : count == 20 ? PROTEIN_LETTERS : NULL;
}

static bool check_shape(reading *self, const sketch *drawn, size_t letters)
{
    report *log = &self->report;
    if (drawn->row_count == 0) return REFUSE_AT(log, drawn->line, "the matrix has no rows");
    const grid_row *rows = grid_rows(&self->grid) + drawn->first_row;
    bool by_letter = drawn->rows == ROWS_LETTERS;
    size_t expected = by_letter ? rows->count : letters + drawn->skipped;
    for (size_t i = 0; i < drawn->row_count; i++) {
        size_t count = rows[i].count;
        if (count == expected) continue;
        if (by_letter)
            return REFUSE_AT(log, rows[i].line, "row %c has %zu value%s, but row %c has %zu",
                             drawn->letters[i], count, plural(count), drawn->letters[0], expected);
        return REFUSE_AT(log, rows[i].line, "the row has %zu value%s, but %zu are expected", count,
                         plural(count), expected);
    }
    if ((by_letter ? expected : drawn->row_count) > MAX_WIDTH)
        return REFUSE_AT(log, drawn->line, "the width is over the limit of %d positions",
                         MAX_WIDTH);
    return self->motifs->count < MAX_MOTIFS ||
           REFUSE_AT(log, drawn->line, "the file is over the limit of %d motifs", MAX_MOTIFS);
}

/* Returns the line of the first negative value, or 0. */
static size_t fill(wscs_motif *motif, const grid *numbers, const sketch *drawn)
{
    size_t size = motif->alphabet.size, place[MAX_LETTERS] = {0}, negative_line = 0;
    for (size_t i = 0; i < size; i++)
        place[i] = (size_t)wscs_alphabet_find(&motif->alphabet, drawn->letters[i]);
    for (size_t i = 0; i < drawn->row_count; i++) {
        const grid_row *row = grid_rows(numbers) + drawn->first_row + i;
        const double *values = grid_values(numbers, row) + drawn->skipped;
        for (size_t j = 0; j < row->count - drawn->skipped; j++) {
            size_t cell = drawn->rows == ROWS_LETTERS ? j * size + place[i] : i * size + place[j];
            motif->matrix[cell] = values[j];
            if (values[j] < 0 && !negative_line) negative_line = row->line;
        }
    }
    return negative_line;
}

static bool keep(reading *self, wscs_motif *motif, const sketch *drawn)
{
    size_t negative_line = fill(motif, &self->grid, drawn);
    wscs_buffer_append(&self->negative_lines, &negative_line, sizeof negative_line);
    if (drawn->rows == ROWS_UNKNOWN) {
        square_table square = {.motif = motif};
        memcpy(square.letters, drawn->letters, motif->alphabet.size);
        wscs_buffer_append(&self->squares, &square, sizeof square);
    }
    return wscs_motifs_append(self->motifs, motif) && !self->negative_lines.failed &&
           !self->squares.failed;
}

wscs_motif *wscs_reading_add(reading *self, const sketch *drawn)
{
    alphabet symbols;
    if (!wscs_alphabet_from_letters(&symbols, drawn->letters)) {
        (void)REFUSE_AT(&self->report, drawn->line,
                        "'%s' is no alphabet: it takes two or more distinct letters",
                        drawn->letters);
        return NULL;
    }
    if (drawn->complements && symbols.kind == ALPHABET_CUSTOM)
        wscs_alphabet_set_complements(&symbols, drawn->complements);
    if (!wscs_grid_settle(&self->grid) || !check_shape(self, drawn, symbols.size)) return NULL;

    size_t width = drawn->rows == ROWS_LETTERS ? grid_rows(&self->grid)[drawn->first_row].count
                                               : drawn->row_count;
    wscs_motif *motif = wscs_motif_create(*drawn->id ? drawn->id : kept_text(&self->file_id),
                                          drawn->name, &symbols, width);
    if (!motif || !keep(self, motif, drawn)) {
        (void)NO_MEMORY(&self->report);
        return NULL;
    }
    motif->format = wscs_format_names[drawn->format];
    motif->line = drawn->line;
    motif->rows = drawn->rows;
    motif->values = drawn->values;
    motif->sites = drawn->sites;
    return motif;
}

/* Which way round the square tables are: by their own totals if those are clear, then by the
 * file's other bare tables, then by whichever totals are much the more even. */
#include "read/reading.h"
#include "read/totals.h"

#include <math.h>

static const double ROUNDING = 0.025, UNEVEN = 0.1; /* as wscs_unevenness measures */

static orientation by_equal_totals(const wscs_motif *motif)
{
    matrix_view rows = view_of_motif(motif), columns = transposed(rows);
    if (wscs_has_equal_totals(rows) && wscs_unevenness(columns) > UNEVEN) return ROWS_POSITIONS;
    if (wscs_has_equal_totals(columns) && wscs_unevenness(rows) > UNEVEN) return ROWS_LETTERS;
    return ROWS_UNKNOWN;
}

static orientation by_evener_totals(reading *self, const wscs_motif *motif)
{
    double rows = wscs_unevenness(view_of_motif(motif));
    double columns = wscs_unevenness(transposed(view_of_motif(motif)));
    double low = fmin(rows, columns), high = fmax(rows, columns);
    if (low > UNEVEN || high <= 4 * low + 0.002) return ROWS_UNKNOWN;
    const char *line = rows < columns ? "position" : "letter";
    if (low > ROUNDING)
        wscs_warn(&self->report, motif->line,
                  "by its totals, a line of this square table is taken for a %s; --orientation "
                  "settles it",
                  line);
    return rows < columns ? ROWS_POSITIONS : ROWS_LETTERS;
}

static orientation by_the_rest(const reading *self)
{
    bool has_letters = self->bare_tables[ROWS_LETTERS] > 0;
    bool has_positions = self->bare_tables[ROWS_POSITIONS] > 0;
    if (has_letters == has_positions) return ROWS_UNKNOWN;
    return has_letters ? ROWS_LETTERS : ROWS_POSITIONS;
}

/* Returns whether that changes it. */
static bool transpose(const square_table *square)
{
    wscs_motif *motif = square->motif;
    bool changed = false;
    for (size_t i = 0; i < motif->width; i++) {
        for (size_t j = 0; j < i; j++) {
            double *below = motif->matrix + i * motif->width +
                            wscs_alphabet_find(&motif->alphabet, square->letters[j]);
            double *above = motif->matrix + j * motif->width +
                            wscs_alphabet_find(&motif->alphabet, square->letters[i]);
            double held = *below;
            changed |= held != *above;
            *below = *above;
            *above = held;
        }
    }
    return changed;
}

static bool settle(reading *self, const square_table *square)
{
    wscs_motif *motif = square->motif;
    wscs_report_motif(&self->report, motif->id);
    if (!motif->rows) motif->rows = by_the_rest(self);
    if (!motif->rows) motif->rows = by_evener_totals(self, motif);
    if (motif->rows == ROWS_POSITIONS) return true;
    if (motif->rows == ROWS_LETTERS) motif->format = wscs_format_names[FORMAT_JASPAR];
    if (!transpose(square) || motif->rows) return true;
    return REFUSE_AT(
        &self->report, motif->line,
        "the %zu by %zu table has no labels, and its totals do not show whether a line "
        "is a position or a letter; give --orientation positions or --orientation letters",
        motif->width, motif->width);
}

bool wscs_infer_orientations(reading *self)
{
    const square_table *squares = (const square_table *)self->squares.bytes;
    size_t count = self->squares.size / sizeof *squares;
    for (size_t i = 0; i < count; i++) {
        squares[i].motif->rows = by_equal_totals(squares[i].motif);
        self->bare_tables[squares[i].motif->rows]++;
    }
    for (size_t i = 0; i < count; i++)
        if (!settle(self, &squares[i])) return false;
    return true;
}

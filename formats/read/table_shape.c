#include "read/columns.h"
#include "read/table.h"
#include "read/text.h"
#include "read/totals.h"

#include <math.h>
#include <string.h>

enum { NUCLEOTIDES = 4, SHORTEST_PARTED = 3 };

static const double EVEN = 0.05; /* totals that differ by less are equal but for rounding */

/* Rows of the grid. */
typedef struct {
    const grid_row *rows;
    size_t count;
} run;

typedef struct {
    reading *file;
    heading *above;
    const char *order;
} shaper;

static run part_of(run whole, size_t start, size_t end)
{
    return (run){whole.rows + start, end - start};
}

static const double *values_of(const shaper *self, const grid_row *row)
{
    return grid_values(&self->file->grid, row);
}

static bool is_rectangle(run rows)
{
    for (size_t i = 1; i < rows.count; i++)
        if (rows.rows[i].count != rows.rows->count) return false;
    return true;
}

/* Of a rectangle, less its first `skipped` columns, with a position for each row. */
static matrix_view view_of(const shaper *self, run rows, size_t skipped)
{
    size_t count = rows.rows->count;
    return (matrix_view){values_of(self, rows.rows) + skipped, rows.count, count - skipped, count,
                         1};
}

static const char *letters_for(const shaper *self, size_t count)
{
    if (*self->order && !*self->file->settings->letters)
        return strlen(self->order) == count ? self->order : NULL;
    return wscs_assumed_letters(self->file, count);
}

static bool add(const shaper *self, run rows, sketch drawn)
{
    drawn.first_row = (size_t)(rows.rows - grid_rows(&self->file->grid));
    drawn.row_count = rows.count;
    if (!drawn.format) drawn.format = FORMAT_PWM;
    return wscs_heading_add(self->above, self->file, drawn);
}

/* Whether the bits that are set are neighbours. */
static bool is_unbroken(uint64_t bits)
{
    return ((bits + (bits & -bits)) & bits) == 0;
}

/* Zeros left as empty cells would shift the values after them. Padding leaves a column unused. */
static bool check_no_empty_cells(const shaper *self, run rows)
{
    uint64_t used = 0;
    for (size_t i = 0; i < rows.count; i++) used |= rows.rows[i].columns;
    if (!is_unbroken(used) || !is_rectangle(rows)) return true;
    for (size_t i = 0; i < rows.count; i++) {
        const grid_row *row = &rows.rows[i];
        if (!row->decorated && !is_unbroken(row->columns))
            return REFUSE_AT(&self->file->report, row->line, "the row has an empty cell");
    }
    return true;
}

static bool add_letter_rows(const shaper *self, run rows, const char *letters)
{
    bool is_jaspar = !rows.rows->label || self->above->claim == CLAIM_ARROW ||
                     self->file->settings->format == FORMAT_JASPAR;
    sketch drawn = {
        .format = is_jaspar ? FORMAT_JASPAR : FORMAT_PWM, .letters = letters, .rows = ROWS_LETTERS};
    return check_no_empty_cells(self, rows) && add(self, rows, drawn);
}

/* ---- Rows with a letter in front ---- */

/* Whether an IUPAC code covers one of the highest of four values. */
static bool covers_highest(char code, const double *values)
{
    static const char BY_BASES[] = "-ACMGRSVTWYHKDBN"; /* A is bit 0 */
    const char *found = strchr(BY_BASES, ascii_upper(code) == 'U' ? 'T' : ascii_upper(code));
    double highest = fmax(fmax(values[0], values[1]), fmax(values[2], values[3]));
    for (int base = 0; found && base < NUCLEOTIDES; base++)
        if (values[base] == highest && ((found - BY_BASES) >> base & 1)) return true;
    return false;
}

static bool labels_repeat_an_alphabet(run rows)
{
    for (size_t start = 0; start < rows.count; start += NUCLEOTIDES) {
        char letters[NUCLEOTIDES + 1] = "";
        for (size_t i = 0; i < NUCLEOTIDES && start + i < rows.count; i++)
            letters[i] = rows.rows[start + i].label;
        alphabet symbols;
        if (!wscs_alphabet_from_letters(&symbols, letters) || symbols.kind == ALPHABET_CUSTOM)
            return false;
    }
    return true;
}

/* Each row is a position, labelled with its consensus. */
static bool is_led_by_consensus(const shaper *self, run rows)
{
    if (rows.rows->count != NUCLEOTIDES || !is_rectangle(rows)) return false;
    for (size_t i = 0; i < rows.count; i++)
        if (rows.rows[i].decorated ||
            !covers_highest(rows.rows[i].label, values_of(self, &rows.rows[i])))
            return false;
    matrix_view view = view_of(self, rows, 0);
    bool is_even = wscs_unevenness(view) < EVEN;
    if (!labels_repeat_an_alphabet(rows)) return is_even || rows.count > NUCLEOTIDES;
    view.positions = NUCLEOTIDES;
    return is_even && wscs_unevenness(transposed(view)) > 2 * EVEN;
}

/* A letter that comes again starts the next matrix. */
static bool add_labelled(const shaper *self, run rows)
{
    for (size_t start = 0, end = 0; start < rows.count; start = end) {
        char letters[MAX_LETTERS + 1] = "";
        for (; end < rows.count && !strchr(letters, rows.rows[end].label); end++)
            letters[end - start] = rows.rows[end].label;
        if (end < rows.count && rows.rows[end].label != *letters)
            return REFUSE_AT(&self->file->report, rows.rows[end].line, "row %c is given twice",
                             rows.rows[end].label);
        if (!wscs_check_letters(self->file, letters, rows.rows[end - 1].line) ||
            !add_letter_rows(self, part_of(rows, start, end), letters))
            return false;
    }
    return true;
}

/* ---- Rows with a position number in front ---- */

static bool is_whole(double value)
{
    return value == floor(value);
}

static bool is_numbered(const shaper *self, run rows)
{
    size_t count = rows.rows->count, steps = 0;
    if (!letters_for(self, count - 1) || self->file->settings->rows == ROWS_LETTERS) return false;
    for (size_t i = 0; i < rows.count; i++) {
        double position = *values_of(self, &rows.rows[i]);
        if (!is_whole(position)) return false;
        steps += i > 0 && follows(position, *values_of(self, &rows.rows[i - 1]));
    }
    if (2 * steps + 1 < rows.count) return false;
    if (!letters_for(self, rows.count) || !is_rectangle(rows) || self->file->settings->rows)
        return rows.count > 1 || *values_of(self, rows.rows) <= 1;
    /* They could be a row per letter, whose first values happen to rise. */
    double numbered = wscs_unevenness(view_of(self, rows, 1));
    return numbered < wscs_unevenness(transposed(view_of(self, rows, 0))) &&
           (numbered < EVEN || steps + 1 == rows.count);
}

static bool add_numbered(const shaper *self, run rows)
{
    sketch drawn = {
        .letters = letters_for(self, rows.rows->count - 1), .skipped = 1, .rows = ROWS_POSITIONS};
    size_t start = 0;
    for (size_t i = 1; i < rows.count; i++) {
        double position = *values_of(self, &rows.rows[i]);
        double previous = *values_of(self, &rows.rows[i - 1]);
        if (follows(position, previous) || rows.rows[i].count != rows.rows->count) continue;
        if (position != *values_of(self, rows.rows) || i - start < 2)
            return REFUSE_AT(
                &self->file->report, rows.rows[i].line,
                "position %.0f should follow %.0f: a row is missing, repeated or damaged",
                previous + 1, previous);
        if (!add(self, part_of(rows, start, i), drawn)) return false;
        start = i;
    }
    return add(self, part_of(rows, start, rows.count), drawn);
}

/* ---- Rows of values alone ---- */

/* How many values most rows have, if more than half agree; otherwise those of some row. */
static size_t usual_count(run rows)
{
    size_t usual = rows.rows->count, lead = 0;
    for (size_t i = 0; i < rows.count; i++) {
        if (lead == 0 && i + 1 < rows.count) usual = rows.rows[i].count;
        if (rows.rows[i].count == usual)
            lead++;
        else if (lead > 0)
            lead--;
    }
    return usual;
}

/* Any table can have a side of 20 by chance, so a protein's must also have even totals. */
static bool can_be_letters(const shaper *self, run rows, orientation way)
{
    size_t count = way == ROWS_LETTERS ? rows.count : usual_count(rows);
    if (!letters_for(self, count)) return false;
    bool is_stated = *self->order || *self->file->settings->letters || self->file->settings->rows;
    if (count == NUCLEOTIDES || is_stated) return true;
    if (!is_rectangle(rows)) return false;
    matrix_view view = view_of(self, rows, 0);
    if (way == ROWS_LETTERS) view = transposed(view);
    if (view.positions != NUCLEOTIDES)
        return wscs_unevenness(view) < EVEN || wscs_has_equal_totals(view);
    return wscs_has_equal_totals(view) && wscs_unevenness(transposed(view)) > 2 * EVEN;
}

static orientation stated_orientation(const shaper *self, run rows)
{
    const wscs_reader *settings = self->file->settings;
    if (settings->rows) return settings->rows;
    if (settings->format == FORMAT_JASPAR) return ROWS_LETTERS;
    bool is_homer = self->above->is_surely_homer && usual_count(rows) == NUCLEOTIDES;
    return is_homer || rows.rows->label ? ROWS_POSITIONS : ROWS_UNKNOWN;
}

static bool refuse_shape(const shaper *self, run rows)
{
    enum { DINUCLEOTIDES = 16 };
    report *log = &self->file->report;
    size_t count = usual_count(rows), line = rows.rows->line;
    if (count == DINUCLEOTIDES && rows.count > NUCLEOTIDES)
        return REFUSE_AT(log, line,
                         "16 columns: this looks like a dinucleotide model, which has no "
                         "independent positions; use the mononucleotide one");
    if (self->file->settings->rows || *self->file->settings->letters)
        return REFUSE_AT(log, line,
                         "a table of %zu row%s of %zu does not fit the --orientation or --alphabet",
                         rows.count, plural(rows.count), count);
    return REFUSE_AT(
        log, line,
        "%zu row%s of %zu value%s: a DNA matrix has 4 rows or 4 columns, so it is cut or "
        "damaged; for other letters, give --alphabet",
        rows.count, plural(rows.count), count, plural(count));
}

static bool add_bare(const shaper *self, run rows)
{
    reading *file = self->file;
    orientation stated = stated_orientation(self, rows);
    size_t count = usual_count(rows);
    bool by_letter = stated != ROWS_POSITIONS && can_be_letters(self, rows, ROWS_LETTERS);
    bool by_position = stated != ROWS_LETTERS && can_be_letters(self, rows, ROWS_POSITIONS);
    if (!by_letter && !by_position) return refuse_shape(self, rows);
    if (by_letter && by_position && rows.count == count)
        return add(self, rows, (sketch){.letters = letters_for(self, count)});

    /* With both left, the longer side is a protein's letters, and only that way are totals even. */
    if (by_letter && (!by_position || rows.count > count)) {
        file->bare_tables[ROWS_LETTERS]++;
        return add_letter_rows(self, rows, letters_for(self, rows.count));
    }
    if (!stated && rows.count < count && file->bare_tables[ROWS_LETTERS] > 0 &&
        file->bare_tables[ROWS_POSITIONS] == 0)
        return REFUSE_AT(&file->report, rows.rows[rows.count - 1].line,
                         "the matrix has %zu row%s, but the others have one for each letter",
                         rows.count, plural(rows.count));
    file->bare_tables[ROWS_POSITIONS]++;
    return add(self, rows, (sketch){.letters = letters_for(self, count), .rows = ROWS_POSITIONS});
}

void wscs_table_warn_of_gap(report *log, size_t line)
{
    wscs_warn(log, line,
              "read on past a gap in the rows; if a motif starts here, add a '>name' line");
}

/* The first row after `start` that a wider gap than `usual` sets apart, or the count. */
static size_t next_gap(run rows, size_t start, unsigned usual)
{
    while (++start < rows.count && rows.rows[start].gap <= usual) continue;
    return start;
}

/* Whether the gap above row `gap` ends the matrix that began at `start`. A stray blank line is
 * likelier than a motif of one or two positions, or than one with no heading after one with. */
static bool is_parted(const shaper *self, run rows, size_t start, size_t gap, unsigned usual)
{
    const grid_row *first = &rows.rows[start];
    report *log = &self->file->report;
    if (!letters_for(self, first->count) || self->file->settings->rows == ROWS_LETTERS ||
        first->count != rows.rows[gap].count)
        return letters_for(self, gap - start) ||
               (letters_for(self, first->count) && next_gap(rows, gap, usual) == gap + NUCLEOTIDES);
    if (first->count != NUCLEOTIDES && gap - start == NUCLEOTIDES) return true;
    if (self->above->claim == CLAIM_ARROW) return false;

    bool parted = self->above->claim < CLAIM_NAME && gap - start >= SHORTEST_PARTED &&
                  next_gap(rows, gap, usual) - gap >= SHORTEST_PARTED;
    if (!parted)
        wscs_table_warn_of_gap(log, rows.rows[gap].line);
    else if (start == 0 && rows.rows[gap].gap != GAP_COMMENT)
        wscs_warn(log, rows.rows[gap].line, "a blank line is taken to start another motif");
    return parted;
}

static bool add_parted(const shaper *self, run rows)
{
    unsigned usual = GAP_COMMENT - 1; /* more than 0 in a double-spaced file */
    for (size_t i = 1; i < rows.count; i++)
        if (rows.rows[i].gap < usual) usual = rows.rows[i].gap;
    size_t start = 0;
    for (size_t gap = next_gap(rows, 0, usual); gap < rows.count;
         gap = next_gap(rows, gap, usual)) {
        if (!is_parted(self, rows, start, gap, usual)) continue;
        if (!add_bare(self, part_of(rows, start, gap))) return false;
        start = gap;
    }
    return add_bare(self, part_of(rows, start, rows.count));
}

/* Whether the first row only numbers the columns of the others. */
static bool starts_with_ruler(const shaper *self, run rows)
{
    const grid_row *first = rows.rows;
    const double *numbers = values_of(self, first);
    if (first->label || first->count < 2 || !is_whole(*numbers)) return false;
    for (size_t i = 1; i < first->count; i++)
        if (!follows(numbers[i], numbers[i - 1])) return false;
    if (rows.count == 1) return first->count > NUCLEOTIDES + 1;
    run rest = part_of(rows, 1, rows.count);
    if (rest.rows->label) return true;
    if (*numbers < 0 || *numbers > 1 || !is_rectangle(rest)) return false;
    if (rest.rows->count == first->count + 1) return is_numbered(self, rest);
    if (!letters_for(self, first->count)) return letters_for(self, rest.count) != NULL;
    matrix_view view = view_of(self, rest, 0);
    return wscs_share_summing_to_one(view) == 1 || wscs_share_summing_to_one(transposed(view)) == 1;
}

bool wscs_table_shape(reading *file, heading *above, const char *letters)
{
    const shaper self = {file, above, letters};
    if (!wscs_grid_settle(&file->grid)) return false;
    run rows = {grid_rows(&file->grid), grid_row_count(&file->grid)};
    if (starts_with_ruler(&self, rows)) rows = part_of(rows, 1, rows.count);
    if (rows.count == 0) return true;

    for (size_t i = 1; i < rows.count; i++)
        if (!rows.rows[i].label != !rows.rows->label)
            return REFUSE_AT(&file->report, rows.rows[i].line,
                             "some rows of the matrix start with a letter, and some do not");
    if (rows.rows->label && !is_led_by_consensus(&self, rows)) return add_labelled(&self, rows);
    return is_numbered(&self, rows) ? add_numbered(&self, rows) : add_parted(&self, rows);
}

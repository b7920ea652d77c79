#include "read/table.h"

#include "read/columns.h"
#include "read/text.h"

#include <string.h>

typedef struct {
    reading *file;
    heading heading;
    columns columns; /* no letters unless a header is in force */
    size_t header_line;
    char order[MAX_LETTERS + 1]; /* from a header that stands above all the headings */
    buffer row_id;               /* in a table that repeats the motif's id on each row */
    uint8_t gap, first_gap;      /* as in grid_row: above this line, and a header's first row */
    size_t row_fields;           /* in the last row */
    claim last_claim;            /* of the heading of the last run */
    size_t intruder;             /* a line of text that cut into unlabelled rows, or 0 */
} table;

static bool has_rows(const table *self)
{
    return grid_row_count(&self->file->grid) > 0;
}

static bool has_labels(const table *self)
{
    const grid *numbers = &self->file->grid;
    return has_rows(self) && grid_rows(numbers)[grid_row_count(numbers) - 1].label;
}

static bool add_under_header(table *self)
{
    reading *file = self->file;
    sketch drawn = {.format = FORMAT_PWM,
                    .letters = self->columns.letters,
                    .row_count = grid_row_count(&file->grid),
                    .rows = ROWS_POSITIONS};
    return wscs_heading_add(&self->heading, file, drawn);
}

static bool end_run(table *self)
{
    reading *file = self->file;
    if (!has_rows(self)) return true;
    self->last_claim = self->heading.claim;
    bool ended = self->heading.skips_matrix ||
                 (*self->columns.letters ? add_under_header(self)
                                         : wscs_table_shape(file, &self->heading, self->order));
    self->heading.skips_matrix = false;
    wscs_grid_clear(&file->grid);
    return ended;
}

/* Ends the run and the header above it. A header with no rows is for the whole file. */
static bool end_table(table *self)
{
    if (*self->columns.letters && !has_rows(self)) {
        if (self->heading.claim > CLAIM_NAME)
            return wscs_heading_refuse(&self->heading, &self->file->report);
        memcpy(self->order, self->columns.letters, sizeof self->order);
    }
    if (!end_run(self)) return false;
    *self->columns.letters = '\0';
    return true;
}

static bool take_header(table *self, const columns *header)
{
    reading *file = self->file;
    if (!end_table(self) || !wscs_check_letters(file, header->letters, file->report.line))
        return false;
    self->columns = *header;
    self->header_line = file->report.line;
    self->row_id.size = self->intruder = 0;
    return true;
}

static bool take_text(table *self)
{
    reading *file = self->file;
    bool touches_rows = has_rows(self) && self->gap == 0 && !has_labels(self) &&
                        *skip_blanks(file->line) != '>' &&
                        (self->heading.claim == CLAIM_NONE || self->heading.claim == CLAIM_ARROW);
    if (touches_rows && file->fields.count == self->row_fields)
        return REFUSE(&file->report, "expected a row of numbers");
    if (!end_table(self)) return false;
    if (touches_rows) self->intruder = file->report.line;
    if (*skip_blanks(file->line) == '>') self->intruder = 0;
    return wscs_heading_take(&self->heading, file, file->motifs->count > 0);
}

/* "# pos T G C A" gives the order of the letters; other comments only part the rows. */
static bool take_comment(table *self, const char *text)
{
    reading *file = self->file;
    self->gap = GAP_COMMENT;
    enum { LONGEST_HEADER = 200 };
    if (strnlen(text, LONGEST_HEADER) == LONGEST_HEADER) return true;
    columns header;
    alphabet symbols;
    if (!wscs_fields_split(&file->fields, text, &file->report)) return false;
    if (!wscs_columns_from_header(&header, &file->fields) || header.after > 0 ||
        (header.before > 0 && !wscs_is_corner_title(&file->fields.items[header.before - 1])) ||
        !wscs_alphabet_from_letters(&symbols, header.letters) || symbols.kind == ALPHABET_CUSTOM)
        return true;
    if (!end_run(self)) return false;
    memcpy(self->order, header.letters, sizeof self->order);
    return true;
}

/* In a long table each row repeats the id of its motif. */
static bool take_row_id(table *self)
{
    reading *file = self->file;
    const field *id = wscs_columns_id(&self->columns, &file->fields);
    if (!id ||
        (id->size == self->row_id.size && memcmp(id->text, self->row_id.bytes, id->size) == 0))
        return true;
    if (!end_run(self)) return false;
    wscs_keep(&self->row_id, id->text, id->text + id->size);
    wscs_keep(&self->heading.id, id->text, id->text + id->size);
    self->heading.line = file->report.line;
    wscs_report_motif(&file->report, kept_text(&self->row_id));
    return !(self->row_id.failed || self->heading.id.failed) || NO_MEMORY(&file->report);
}

static bool take_row_under_header(table *self)
{
    reading *file = self->file;
    if (!take_row_id(self)) return false;
    if (wscs_columns_restart(&self->columns, file) && !end_run(self)) return false;
    if (!has_rows(self)) self->first_gap = self->gap;
    if (self->gap > self->first_gap && !self->columns.numbered &&
        self->heading.claim != CLAIM_ARROW)
        wscs_table_warn_of_gap(&file->report, file->report.line);
    return wscs_columns_add_row(&self->columns, file);
}

static bool take_bare_row(table *self)
{
    reading *file = self->file;
    const fields *line = &file->fields;
    const field *values = line->items;
    size_t count = line->count;
    char label = values->letter;
    if (label) values++, count--;
    if (count > 1 && values[count - 1].letter) count--; /* the consensus */
    if (!label && self->intruder && file->motifs->count > 0) {
        wscs_report_motif(&file->report, file->motifs->items[file->motifs->count - 1]->id);
        return REFUSE_AT(&file->report, self->intruder, "a line of text breaks into the matrix");
    }
    self->intruder = 0;

    grid_row *row = wscs_grid_add(&file->grid, values, count);
    if (!row) return false;
    row->label = label;
    row->decorated = line->decorated;
    row->gap = self->gap;
    return true;
}

/* The number that ends a title such as "3", "V3" or "[,3]"; -1 if there is none. */
static long ordinal_of(const field *title)
{
    size_t start = title->size;
    while (start > 0 && title->size - start < 8 && ascii_is_digit(title->text[start - 1])) start--;
    if (start == title->size || (start > 0 && title->is_number && *title->text != ',')) return -1;
    long ordinal = 0;
    for (; start < title->size; start++) ordinal = 10 * ordinal + (title->text[start] - '0');
    return ordinal;
}

/* "pos 1 2 3" or "V1 V2 V3". Bare numbers could be values, so they wait for wscs_table_shape. */
static bool numbers_positions(const fields *line)
{
    const field *titles = line->items;
    size_t count = line->count;
    bool has_corner = wscs_is_corner_title(titles);
    if (has_corner && titles[count - 1].is_number && line->numbers == count - 1) return true;
    if (titles->letter || (titles->is_number && *titles->text != ',')) return false;
    if (has_corner) titles++, count--;
    while (count > 0 && !titles->is_number && ordinal_of(titles) < 0) titles++, count--;
    if (count < 3 || ordinal_of(titles) < 0 || ordinal_of(titles) > 1) return false;
    for (size_t i = 1; i < count; i++)
        if (ordinal_of(&titles[i]) != ordinal_of(titles) + (long)i) return false;
    return true;
}

/* Totals or entropies, under a matrix. */
static bool is_summary(const table *self)
{
    const field *label = self->file->fields.items;
    if (label->is_number || label->letter || !ascii_is_letter(*label->text)) return false;
    if (has_labels(self)) return !strpbrk(label->text, "[]") && label->size > 2;
    return has_rows(self) && (wscs_field_is(label, "total") || wscs_field_is(label, "sum"));
}

static bool is_row_under_header(const table *self)
{
    const fields *line = &self->file->fields;
    size_t letters = strlen(self->columns.letters);
    return letters > 0 && line->numbers >= letters && !wscs_is_corner_title(line->items) &&
           line->count == self->columns.before + letters + self->columns.after;
}

static bool take_row(table *self)
{
    const fields *line = &self->file->fields;
    if (line->opened && !line->closed)
        return REFUSE(&self->file->report, "the row is cut short: it has no closing ']'");
    if (is_summary(self)) return true;
    bool taken = *self->columns.letters ? take_row_under_header(self) : take_bare_row(self);
    self->row_fields = line->count;
    return taken;
}

static bool take_fields(table *self)
{
    const fields *line = &self->file->fields;
    columns header;
    if (is_row_under_header(self)) return take_row(self);
    if (numbers_positions(line)) return end_table(self);
    if (wscs_fields_are_row(line)) return take_row(self);
    if (wscs_columns_from_header(&header, line)) return take_header(self, &header);
    if (line->count == 1 && line->items->letter && has_labels(self))
        return REFUSE(&self->file->report, "row %c has no values", line->items->letter);
    return take_text(self);
}

/* A line drawn across a table, a Markdown fence, or a line of separators alone. */
static bool is_rule(const char *line)
{
    if (!line[strspn(line, " \t,;[]|\"")] || ascii_after(line, "```")) return true;
    return !line[strspn(line, " \t-=*_+|:")] &&
           (strstr(line, "---") || strstr(line, "===") || strstr(line, "***"));
}

static bool take_line(table *self)
{
    reading *file = self->file;
    const char *line = skip_blanks(file->line);
    if (!ascii_is_digit(*line) && is_rule(line)) {
        if (self->gap < GAP_COMMENT - 1) self->gap++;
        return true;
    }
    if (ascii_after(line, "//") || strcmp(line, "XX") == 0) return end_table(self);
    number error_value; /* such as #N/A */
    if ((*line == '#' || *line == ';' || *line == '%') &&
        !wscs_parse_number(line, (size_t)(skip_word(line) - line), &error_value))
        return take_comment(self, line + 1);

    bool taken = *line == '>' ? take_text(self) : reading_split(file) && take_fields(self);
    self->gap = 0;
    return taken;
}

static bool finish(table *self)
{
    report *log = &self->file->report;
    const heading *last = &self->heading;
    if (*self->columns.letters && !has_rows(self))
        return REFUSE_AT(log, self->header_line, "the table has a header but no rows");
    if (!end_run(self)) return false;
    bool has_motifs = self->file->motifs->count > 0;
    bool is_like_the_others = last->claim == CLAIM_NAME && self->last_claim >= CLAIM_NAME &&
                              self->last_claim != CLAIM_ARROW && last->name.size == 0;
    if (last->claim > CLAIM_NAME || is_like_the_others || (last->sequences && !has_motifs))
        return wscs_heading_refuse(last, log);
    wscs_report_motif(log, "");
    if (has_motifs && last->line)
        wscs_warn(log, last->line, "ignored the text after the last matrix");
    return true;
}

bool wscs_read_table(reading *file)
{
    table self = {.file = file};
    while (wscs_reading_next(file) && take_line(&self)) continue;
    bool read = report_is_clean(&file->report) && finish(&self);
    wscs_heading_free(&self.heading);
    wscs_buffer_free(&self.row_id);
    return read;
}

/* TRANSFAC, and the looser forms of it that JASPAR, RSAT, STAMP and others write. */
#include "read/columns.h"
#include "read/text.h"

#include <string.h>

/* In the order of their claim to be the id. */
typedef enum { KEY_AC, KEY_ID, KEY_NA, KEY_DE, NAMING_KEYS } naming_key;

typedef enum {
    BEFORE_MATRIX,
    IN_MATRIX,
    AFTER_MATRIX,
    IN_OTHER_BLOCK /* after the matrix, under a key that heads other numbered lines */
} stage;

typedef struct {
    reading *file;
    buffer names[NAMING_KEYS];
    size_t line; /* where the record starts; 0 until it has a name or a matrix */
    stage stage;
    columns columns;
} transfac;

static naming_key best_key(const transfac *self)
{
    naming_key key = KEY_AC;
    while (key < KEY_DE && self->names[key].size == 0) key++;
    return key;
}

static const char *name_of(const transfac *self, const char *id)
{
    const char *name = kept_text(&self->names[self->names[KEY_NA].size ? KEY_NA : KEY_ID]);
    return strcmp(name, id) == 0 ? "" : name;
}

static bool end_record(transfac *self)
{
    reading *file = self->file;
    if (self->line == 0) return true;
    if (self->stage == BEFORE_MATRIX)
        return REFUSE_AT(&file->report, self->line, "the record has no matrix");
    const char *id = kept_text(&self->names[best_key(self)]);
    sketch drawn = {.id = id,
                    .name = name_of(self, id),
                    .line = self->line,
                    .format = FORMAT_TRANSFAC,
                    .letters = self->columns.letters,
                    .row_count = grid_row_count(&file->grid),
                    .rows = ROWS_POSITIONS};
    if (!wscs_reading_add(file, &drawn)) return false;

    wscs_grid_clear(&file->grid);
    wscs_report_motif(&file->report, "");
    for (int key = 0; key < NAMING_KEYS; key++) self->names[key].size = 0;
    self->line = 0;
    self->stage = BEFORE_MATRIX;
    return true;
}

/* Some files have no "//" between their records. */
static bool starts_record(const transfac *self, naming_key key)
{
    bool repeated = self->names[key].size > 0, has_matrix = self->stage != BEFORE_MATRIX;
    naming_key best = best_key(self);
    if (key <= KEY_ID) return repeated || (has_matrix && self->names[best].size > 0);
    return has_matrix && repeated && best > KEY_ID;
}

static bool take_name(transfac *self, naming_key key, const char *value)
{
    if (starts_record(self, key) && !end_record(self)) return false;
    buffer *kept = &self->names[key];
    if (kept->size > 0) return true;
    const char *end = key == KEY_DE ? skip_word(value) : value + strlen(value);
    if (end > value && end[-1] == ';') end--;
    wscs_keep(kept, value, end);
    if (self->line == 0) self->line = self->file->report.line;
    wscs_report_motif(&self->file->report, kept_text(&self->names[best_key(self)]));
    return !kept->failed || NO_MEMORY(&self->file->report);
}

/* `lettered` if the current line is a header with letters. */
static bool start_matrix(transfac *self, bool lettered)
{
    reading *file = self->file;
    if (self->stage != BEFORE_MATRIX) {
        if (self->names[best_key(self)].size > 0)
            return REFUSE(&file->report, "the record has a second matrix");
        if (!end_record(self)) return false;
    }
    if (self->line == 0) self->line = file->report.line;
    self->stage = IN_MATRIX;
    if (lettered) {
        if (!wscs_columns_from_header(&self->columns, &file->fields))
            return REFUSE(&file->report, "the P0 line does not name the letters, as in P0 A C G T");
        return wscs_check_letters(file, self->columns.letters, file->report.line);
    }
    const char *letters = *file->settings->letters ? file->settings->letters : DNA_LETTERS;
    self->columns = (columns){.before = 1};
    memcpy(self->columns.letters, letters, strlen(letters));
    return true;
}

static bool take_row(transfac *self)
{
    reading *file = self->file;
    if (self->stage == BEFORE_MATRIX && !start_matrix(self, false)) return false;
    if (self->stage == IN_MATRIX) return wscs_columns_add_row(&self->columns, file);
    return self->stage == IN_OTHER_BLOCK || file->fields.numbers <= strlen(self->columns.letters) ||
           REFUSE(&file->report, "a row of numbers stands outside the matrix");
}

static bool is_key(const char *line)
{
    return ascii_is_letter(line[0]) && (ascii_is_letter(line[1]) || ascii_is_digit(line[1])) &&
           (!line[2] || is_blank(line[2]));
}

static bool take_key(transfac *self, const char *line)
{
    static const char *const NAMES[NAMING_KEYS] = {"AC", "ID", "NA", "DE"};
    const char *value = skip_blanks(line + 2);
    if (ascii_after(line, "P0") || ascii_after(line, "PO"))
        return reading_split(self->file) && start_matrix(self, *value);
    bool is_spacer = ascii_after(line, "XX");
    if (grid_row_count(&self->file->grid) > 0)
        self->stage = *value || is_spacer ? AFTER_MATRIX : IN_OTHER_BLOCK;
    for (naming_key key = KEY_AC; key < NAMING_KEYS; key++)
        if (ascii_after(line, NAMES[key]) && *value) return take_name(self, key, value);
    return true;
}

static bool take_line(transfac *self)
{
    reading *file = self->file;
    const char *line = skip_blanks(file->line);
    if (!*line || *line == '#' || *line == ';') return true;
    if (ascii_after(line, "//")) return end_record(self);
    if (is_key(line)) return take_key(self, line);
    if (!reading_split(file)) return false;
    if (self->stage == IN_MATRIX && (ascii_is_digit(*line) || file->fields.numbers > 1))
        return take_row(self);
    if (ascii_is_digit(*line) && file->fields.numbers > 2 && wscs_fields_are_row(&file->fields))
        return take_row(self);
    if (file->fields.letters == 1 && file->fields.items->letter &&
        wscs_fields_are_row(&file->fields))
        return REFUSE(
            &file->report,
            "a row that starts with a letter is not TRANSFAC's; is this two files joined?");
    if (self->stage == IN_MATRIX)
        wscs_warn(&file->report, file->report.line,
                  "ignored a line that is neither a key nor a row");
    return true;
}

bool wscs_read_transfac(reading *file)
{
    transfac self = {.file = file};
    while (wscs_reading_next(file) && take_line(&self)) continue;
    bool read = report_is_clean(&file->report);
    if (read && self.stage == IN_MATRIX && grid_row_count(&file->grid) > 0)
        wscs_warn(&file->report, file->report.line,
                  "no XX or // ends the last matrix; check that the file is not cut short");
    read = read && end_record(&self);
    for (int key = 0; key < NAMING_KEYS; key++) wscs_buffer_free(&self.names[key]);
    return read;
}

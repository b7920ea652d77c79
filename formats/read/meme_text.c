/* MEME's minimal format, and the text reports of MEME, STREME and DREME. */
#include "read/meme_alphabet.h"
#include "read/text.h"

#include <math.h>
#include <string.h>

typedef enum { IN_TEXT, IN_ALPHABET, IN_BACKGROUND, IN_MATRIX, IN_UNUSED_MATRIX } section;

typedef struct {
    reading *file;
    section section;
    meme_alphabet alphabet;
    bool is_report; /* whose text has tables of numbers and lines that start with "Motif" */
    bool has_capital_keywords;
    bool has_version;
    bool has_probabilities; /* the last motif had them */

    /* The open motif. Its matrix is in the grid: probabilities once there are any. */
    size_t line; /* 0 if there is none */
    buffer id, name;
    wscs_values values;
    size_t width;
    double sites;
} meme_text;

static void forget_motif(meme_text *self)
{
    self->line = self->id.size = self->name.size = 0;
    self->values = WSCS_VALUES_AUTO;
    self->sites = 0;
    wscs_report_motif(&self->file->report, "");
}

/* A title such as "Motif collection" looks like a motif until the file proper begins. */
static void forget_title(meme_text *self)
{
    if (self->file->motifs->count == 0 && !self->values) forget_motif(self);
}

static bool end_motif(meme_text *self)
{
    if (self->line == 0) return true;
    if (self->is_report && self->has_probabilities && self->values == WSCS_VALUES_LOG_ODDS)
        return REFUSE_AT(&self->file->report, self->line,
                         "the report is cut short before the probabilities");
    self->has_probabilities = self->values == WSCS_VALUES_PROBABILITIES;
    sketch drawn = {.id = kept_text(&self->id),
                    .name = kept_text(&self->name),
                    .line = self->line,
                    .format = FORMAT_MEME,
                    .values = self->values,
                    .sites = self->sites};
    if (!wscs_meme_add(self->file, &self->alphabet, drawn, self->width)) return false;
    forget_motif(self);
    return true;
}

/* Where `key` stands as a word before an equals sign, or NULL. */
static const char *find_key(const char *line, const char *key)
{
    for (const char *at = skip_blanks(line); *at; at = skip_blanks(at + strcspn(at, " \t:"))) {
        at += *at == ':';
        const char *after = wscs_after_phrase(at, key);
        if (after && *after == '=') return at;
    }
    return NULL;
}

/* NAN if the key has no number; `absent` if the line has no such key. */
static double value_of(const char *line, const char *key, double absent)
{
    const char *at = find_key(line, key);
    if (!at) return absent;
    at = skip_blanks(strchr(at, '=') + 1);
    size_t size = (size_t)(skip_word(at) - at);
    if (size > 1 && strchr(",;", at[size - 1])) size--;
    number parsed;
    return wscs_parse_number(at, size, &parsed) ? parsed.value : NAN;
}

static bool start_motif(meme_text *self, const char *names)
{
    if (!end_motif(self)) return false;
    report *log = &self->file->report;
    const char *statistics = find_key(names, "width");
    wscs_keep_id_and_name(&self->id, &self->name, names,
                          statistics ? statistics : names + strlen(names));
    self->line = log->line;
    wscs_report_motif(log, kept_text(&self->id));
    return !(self->id.failed || self->name.failed) || NO_MEMORY(log);
}

static bool take_dimensions(meme_text *self, const char *keys)
{
    report *log = &self->file->report;
    double width = value_of(keys, "w", 0), sites = value_of(keys, "nsites", 0);
    double declared = (double)strlen(self->alphabet.letters);
    double letters = value_of(keys, "alength", declared);
    if (width > MAX_WIDTH)
        return REFUSE(log, "the width is over the limit of %d positions", MAX_WIDTH);
    if (!(width >= 0 && width == floor(width))) return REFUSE(log, "w= is not a whole number");
    if (declared > 0 && letters != declared)
        return REFUSE(log, "alength= does not match the %.0f letters of the alphabet %s", declared,
                      self->alphabet.letters);
    if (sites < 0) return REFUSE(log, "nsites= is negative");
    self->width = (size_t)width;
    self->sites = sites < 1e100 ? sites : 0;
    return true;
}

static bool start_matrix(meme_text *self, wscs_values values, const char *keys)
{
    reading *file = self->file;
    bool is_named = self->id.size > 0;
    if (self->values == values && is_named)
        return REFUSE(&file->report, "a second matrix, with no MOTIF line of its own");
    bool is_next =
        self->values == values || (self->values == WSCS_VALUES_PROBABILITIES && !is_named);
    if ((self->line == 0 || is_next) && !start_motif(self, "")) return false;

    self->section = self->values == WSCS_VALUES_PROBABILITIES ? IN_UNUSED_MATRIX : IN_MATRIX;
    if (self->section == IN_UNUSED_MATRIX) return true;
    wscs_grid_clear(&file->grid);
    self->values = values;
    return take_dimensions(self, keys);
}

static bool start_alphabet(meme_text *self, const char *rest)
{
    if (!self->has_capital_keywords) forget_title(self);
    if (!end_motif(self)) return false;
    report *log = &self->file->report;
    self->alphabet = (meme_alphabet){0};
    if (*rest != '=' && *rest != ':') {
        self->section = IN_ALPHABET;
        return true;
    }
    alphabet named;
    rest = skip_blanks(rest + 1);
    if (wscs_alphabet_from_text(&named, rest) && strlen(rest) != named.size) rest = named.letters;
    for (; *rest; rest = skip_blanks(rest + 1))
        if (!wscs_meme_declare(&self->alphabet, *rest, 0, log)) return false;
    return true;
}

/* Files may have been joined, so each version line starts afresh. */
static bool start_file(meme_text *self)
{
    if (!self->has_version) forget_title(self);
    if (!end_motif(self)) return false;
    self->alphabet = (meme_alphabet){0};
    self->has_version = true;
    self->is_report = self->has_capital_keywords = self->has_probabilities = false;
    return true;
}

static bool start_background(meme_text *self)
{
    if (self->values && !end_motif(self)) return false;
    memset(self->alphabet.background_letters, 0, sizeof self->alphabet.background_letters);
    self->section = IN_BACKGROUND;
    return true;
}

/* What follows the keyword, if the line opens a motif; otherwise NULL. */
static const char *motif_names(meme_text *self, const char *line)
{
    const char *names = wscs_after_phrase(line, "MOTIF");
    if (!names) return NULL;
    if (*names == ':') names++;
    if (strncmp(line, "MOTIF", strlen("MOTIF")) == 0) {
        if (!self->has_capital_keywords) forget_title(self);
        self->has_capital_keywords = true;
        return names;
    }
    bool is_prose =
        self->is_report || self->has_capital_keywords || strstr(line, "position-specific");
    return is_prose ? NULL : names;
}

/* Any line that the current section has no use for. */
static bool take_text(meme_text *self, const char *line)
{
    self->section = IN_TEXT;
    const char *rest = motif_names(self, line);
    if (rest) return start_motif(self, rest);
    rest = wscs_after_phrase(line, "letter-probability matrix");
    if (rest) return start_matrix(self, WSCS_VALUES_PROBABILITIES, rest);
    rest = wscs_after_phrase(line, "log-odds matrix");
    if (rest) return start_matrix(self, WSCS_VALUES_LOG_ODDS, rest);
    rest = wscs_after_phrase(line, "ALPHABET");
    if (rest) return start_alphabet(self, rest);

    if (wscs_after_phrase(line, "MEME version")) return start_file(self);
    if (wscs_after_phrase(line, "Background letter frequencies")) return start_background(self);
    if (wscs_after_phrase(line, "TRAINING SET") || strstr(line, "position-specific"))
        self->is_report = true;
    return true;
}

/* False if the line is not pairs of a letter and a number. */
static bool take_frequencies(meme_text *self, const fields *line)
{
    if (line->count == 0 || line->count % 2) return false;
    for (size_t i = 0; i < line->count; i += 2)
        if (line->items[i].size != 1 || !line->items[i + 1].is_number) return false;
    for (size_t i = 0; i < line->count; i += 2)
        wscs_meme_note_frequency(&self->alphabet, *line->items[i].text,
                                 line->items[i + 1].number.value);
    return true;
}

static bool take_row(meme_text *self)
{
    reading *file = self->file;
    if (self->section == IN_MATRIX)
        return wscs_grid_add(&file->grid, file->fields.items, file->fields.count);
    const fields *row = &file->fields;
    bool is_stray = self->section != IN_UNUSED_MATRIX && !self->is_report && row->letters <= 1 &&
                    (row->items->is_number || row->items->letter) &&
                    row->numbers >= (self->line ? 2 : 4);
    return !is_stray || REFUSE(&file->report, "a row of numbers stands outside a "
                                              "'letter-probability matrix:' section");
}

static bool take_line(meme_text *self)
{
    reading *file = self->file;
    const char *line = skip_blanks(file->line);
    if (!*line || (*line == '#' && self->section != IN_MATRIX)) return true;
    if (self->section == IN_ALPHABET) {
        if (wscs_meme_is_symbol_line(line))
            return wscs_meme_take_symbol_line(&self->alphabet, line, &file->report);
        if (*line == '*' && !*self->alphabet.letters) return true;
    }
    if (self->is_report && self->section == IN_TEXT) return take_text(self, line);
    if (!reading_split(file)) return false;
    if (self->section == IN_BACKGROUND && take_frequencies(self, &file->fields)) return true;
    if (*line == '#' && !file->fields.items->is_number) return true;
    bool is_keyword = ascii_after(line, "MOTIF") || strchr(line, '=');
    return !is_keyword && wscs_fields_are_row(&file->fields) ? take_row(self)
                                                             : take_text(self, line);
}

bool wscs_read_meme_text(reading *file)
{
    meme_text self = {.file = file};
    while (wscs_reading_next(file) && take_line(&self)) continue;
    bool read = report_is_clean(&file->report) && end_motif(&self);
    wscs_buffer_free(&self.id);
    wscs_buffer_free(&self.name);
    return read;
}

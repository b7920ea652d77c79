/* The XML of MEME, STREME and DREME. */
#include "read/foreign.h"
#include "read/meme_alphabet.h"
#include "read/text.h"
#include "read/xml.h"

#include <math.h>
#include <string.h>

enum { LETTER_ID_BYTES = 32, CELL_BYTES = 48 };

typedef enum { IN_OTHER, IN_ALPHABET, IN_BACKGROUND, IN_SCORES, IN_PROBABILITIES } section;

typedef struct {
    const char *root, *id, *name, *width, *sites;
} dialect;

static const dialect DIALECTS[] = {
    {"MEME", "name", "alt", "width", "sites"},
    {"STREME", "id", "alt", "width", "total_sites"},
    {"dreme", "seq", "alt", "length", "nsites"},
};

typedef struct {
    reading *file;
    const dialect *dialect;
    section section;
    meme_alphabet alphabet;
    char letter_ids[MAX_LETTERS][LETTER_ID_BYTES];

    sketch motif; /* the open one; its line is 0 if there is none */
    buffer id, name;
    size_t width;
    /* The open position. A letter that has no value yet has no text. */
    field cells[MAX_LETTERS];
    char cell_texts[MAX_LETTERS][CELL_BYTES];
    int letter; /* of the open <value> */
} meme_xml;

static bool is(const xml_element *element, const char *name)
{
    return *element->name == *name && strcmp(element->name, name) == 0;
}

/* NAN if it is no number. */
static double number_of(xml_attribute attribute)
{
    number parsed;
    return wscs_parse_number(attribute.value, attribute.size, &parsed) ? parsed.value : NAN;
}

/* 0 if it is not one character. */
static char letter_of(xml_attribute attribute)
{
    return (char)(attribute.size == 1 ? *attribute.value : 0);
}

static bool take_root(meme_xml *self, const xml_element *root)
{
    for (size_t i = 0; i < sizeof DIALECTS / sizeof *DIALECTS; i++)
        if (ascii_same(root->name, DIALECTS[i].root)) self->dialect = &DIALECTS[i];
    if (self->dialect) return true;
    const char *foreign = wscs_foreign_root(root->name);
    if (foreign) return REFUSE(&self->file->report, "%s", foreign);
    return REFUSE(&self->file->report,
                  "this XML has the root <%.40s>; only that of MEME, STREME and DREME is read",
                  root->name);
}

static bool declare(meme_xml *self, xml_attribute id, char symbol, char complement)
{
    report *log = &self->file->report;
    size_t count = strlen(self->alphabet.letters);
    if (self->file->motifs->count > 0 || grid_row_count(&self->file->grid) > 0)
        return REFUSE(log, "a letter is declared after a matrix");
    if (id.size >= LETTER_ID_BYTES) return REFUSE(log, "the id of a letter is too long");
    if (!wscs_meme_declare(&self->alphabet, symbol, complement, log)) return false;
    memcpy(self->letter_ids[count], id.value, id.size);
    return true;
}

static bool take_letter(meme_xml *self, const xml_element *element)
{
    if (wscs_xml_attribute(element, "equals").name) return true;
    xml_attribute symbol = wscs_xml_attribute(element, "symbol");
    xml_attribute id = wscs_xml_attribute(element, "id");
    return declare(self, id.name ? id : symbol, letter_of(symbol),
                   letter_of(wscs_xml_attribute(element, "complement")));
}

/* Older DREME files have no <alphabet>: the attributes of a position name the letters. */
static bool declare_from_attributes(meme_xml *self, const xml_element *element)
{
    for (size_t i = 0; i < element->attribute_count; i++) {
        const char *name = wscs_xml_attribute_at(element, i).name;
        if (*name != ascii_lower(*name) && !name[1] &&
            !declare(self, (xml_attribute){name, name, 1}, *name, 0))
            return false;
    }
    return true;
}

static int find_letter(const meme_xml *self, xml_attribute id)
{
    for (int i = 0; self->alphabet.letters[i] && id.size < LETTER_ID_BYTES; i++)
        if (memcmp(self->letter_ids[i], id.value, id.size) == 0 && !self->letter_ids[i][id.size])
            return i;
    return -1;
}

static bool set_cell(meme_xml *self, int letter, const char *text, size_t size)
{
    field *cell = &self->cells[letter];
    if (cell->text)
        return REFUSE(&self->file->report, "a position gives %c twice",
                      self->alphabet.letters[letter]);
    for (; size > 0 && is_blank(*text); size--) text++;
    while (size > 0 && is_blank(text[size - 1])) size--;
    cell->is_number = wscs_parse_number(text, size, &cell->number);
    cell->size = size < CELL_BYTES ? size : CELL_BYTES;
    cell->text = memcpy(self->cell_texts[letter], text, cell->size);
    return true;
}

static bool end_position(meme_xml *self)
{
    report *log = &self->file->report;
    size_t count = strlen(self->alphabet.letters);
    if (count == 0) return REFUSE(log, "a matrix comes before any alphabet");
    for (size_t i = 0; i < count; i++)
        if (!self->cells[i].text)
            return REFUSE(log, "a position has no value for %c", self->alphabet.letters[i]);
    bool added = wscs_grid_add(&self->file->grid, self->cells, count);
    memset(self->cells, 0, count * sizeof *self->cells);
    return added;
}

static bool take_position(meme_xml *self, const xml_element *element)
{
    if (!*self->alphabet.letters && !declare_from_attributes(self, element)) return false;
    self->motif.values = WSCS_VALUES_PROBABILITIES;
    for (int letter = 0; self->alphabet.letters[letter]; letter++) {
        xml_attribute cell = wscs_xml_attribute(element, self->letter_ids[letter]);
        if (cell.name && !set_cell(self, letter, cell.value, cell.size)) return false;
    }
    return end_position(self);
}

static bool start_motif(meme_xml *self, const xml_element *element)
{
    report *log = &self->file->report;
    if (self->motif.line) return REFUSE(log, "another <motif> starts inside this one");
    xml_attribute id = wscs_xml_attribute(element, self->dialect->id);
    xml_attribute name = wscs_xml_attribute(element, self->dialect->name);
    if (id.size == 0) id = wscs_xml_attribute(element, "id");
    wscs_keep(&self->id, id.value, id.value + id.size);
    wscs_keep(&self->name, name.value, name.value + name.size);
    if (self->id.failed || self->name.failed) return NO_MEMORY(log);
    wscs_report_motif(log, kept_text(&self->id));

    xml_attribute declared = wscs_xml_attribute(element, self->dialect->width);
    double width = declared.name ? number_of(declared) : 0;
    if (!(width >= 0 && width <= MAX_WIDTH && width == floor(width)))
        return REFUSE(log, "the width is not a whole number within the limit of %d", MAX_WIDTH);
    double sites = number_of(wscs_xml_attribute(element, self->dialect->sites));
    self->width = (size_t)width;
    self->motif = (sketch){.id = kept_text(&self->id),
                           .name = kept_text(&self->name),
                           .line = log->line,
                           .format = FORMAT_MEME_XML,
                           .sites = sites > 0 && sites < 1e100 ? sites : 0};
    return true;
}

/* Probabilities replace scores. */
static bool start_matrix(meme_xml *self, section kind)
{
    wscs_values values = kind == IN_SCORES ? WSCS_VALUES_LOG_ODDS : WSCS_VALUES_PROBABILITIES;
    if (self->motif.values == values) return REFUSE(&self->file->report, "a second matrix");
    if (self->motif.values == WSCS_VALUES_PROBABILITIES) return true;
    wscs_grid_clear(&self->file->grid);
    self->motif.values = values;
    self->section = kind;
    return true;
}

static bool on_open(void *context, const xml_element *element)
{
    meme_xml *self = context;
    if (element->depth == 0) return take_root(self, element);
    if (is(element, "value")) {
        xml_attribute id = wscs_xml_attribute(element, "letter_id");
        self->letter = find_letter(self, id);
        return self->letter >= 0 || self->section < IN_SCORES ||
               REFUSE(&self->file->report, "the letter '%.*s' is not in the alphabet",
                      (int)(id.size < LETTER_ID_BYTES ? id.size : LETTER_ID_BYTES), id.value);
    }
    if (is(element, "motif")) return start_motif(self, element);
    if (self->motif.line == 0) {
        if (is(element, "alphabet")) self->section = IN_ALPHABET;
        if (is(element, "background_frequencies")) self->section = IN_BACKGROUND;
        return self->section != IN_ALPHABET || !is(element, "letter") || take_letter(self, element);
    }
    if (is(element, "scores")) return start_matrix(self, IN_SCORES);
    if (is(element, "probabilities")) return start_matrix(self, IN_PROBABILITIES);
    return !is(element, "pos") || take_position(self, element);
}

static bool take_value(meme_xml *self, const char *text)
{
    if (self->letter < 0) return true;
    if (self->section >= IN_SCORES) return set_cell(self, self->letter, text, strlen(text));
    if (self->section == IN_BACKGROUND)
        wscs_meme_note_frequency(&self->alphabet, self->alphabet.letters[self->letter],
                                 number_of((xml_attribute){"", text, strlen(text)}));
    return true;
}

static bool on_close(void *context, const xml_element *element, const char *text)
{
    meme_xml *self = context;
    if (is(element, "value")) return take_value(self, text);
    if (is(element, "alphabet_array")) return self->section < IN_SCORES || end_position(self);
    if (is(element, "alphabet") || is(element, "background_frequencies") || is(element, "scores") ||
        is(element, "probabilities"))
        self->section = IN_OTHER;
    if (!is(element, "motif")) return true;
    if (!wscs_meme_add(self->file, &self->alphabet, self->motif, self->width)) return false;
    self->motif.line = 0;
    wscs_report_motif(&self->file->report, "");
    return true;
}

bool wscs_read_meme_xml(reading *file)
{
    meme_xml self = {.file = file};
    bool read = wscs_xml_parse(&file->input, &(xml_handler){on_open, on_close, &self});
    wscs_buffer_free(&self.id);
    wscs_buffer_free(&self.name);
    return read;
}

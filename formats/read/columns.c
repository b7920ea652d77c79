#include "read/columns.h"

#include "read/text.h"

#include <math.h>
#include <string.h>

enum { NUCLEOTIDES = 4, MOST_WITH_MODIFIED_BASES = 12, MAX_OTHER_TITLES = 4 };

bool wscs_is_corner_title(const field *title)
{
    if (title->is_number) return false;
    static const char *const TITLES[] = {"pos",  "position", "p0",    "po",      "index",
                                         "base", "letter",   "order", "columns", "alphabet"};
    for (size_t i = 0; i < sizeof TITLES / sizeof *TITLES; i++)
        if (wscs_field_is(title, TITLES[i])) return true;
    return false;
}

/* Four titles such as freq_A, freq_C, freq_G and freq_T. */
static bool take_affixed(columns *self, const field *titles)
{
    size_t at = 0, size = titles->size;
    for (size_t i = 1; i < NUCLEOTIDES; i++)
        if (titles[i].size != size) return false;
    while (at + 1 < size && titles[0].text[at] == titles[1].text[at]) at++;
    for (size_t i = 0; i < NUCLEOTIDES; i++) {
        if (memcmp(titles[i].text, titles->text, at) != 0 ||
            memcmp(titles[i].text + at + 1, titles->text + at + 1, size - at - 1) != 0)
            return false;
        self->letters[i] = titles[i].text[at];
    }
    alphabet symbols;
    return wscs_alphabet_from_letters(&symbols, self->letters) && symbols.kind != ALPHABET_CUSTOM;
}

static bool take_letters(columns *self, const fields *line)
{
    const field *titles = line->items;
    size_t count = 0;
    while (self->before < line->count && !titles[self->before].letter) self->before++;
    for (titles += self->before; self->before + count < line->count && titles[count].letter;) {
        if (count == MAX_LETTERS) return false;
        self->letters[count] = titles[count].letter;
        count++;
    }
    /* A title such as "i" may stand before the letters. */
    alphabet rest;
    if (count > NUCLEOTIDES && self->before == 0 && *self->letters == ascii_lower(*self->letters) &&
        wscs_alphabet_from_letters(&rest, self->letters + 1) && rest.kind != ALPHABET_CUSTOM) {
        memmove(self->letters, self->letters + 1, count--);
        self->before++;
    }
    self->after = line->count - self->before - count;
    if (count >= NUCLEOTIDES) return true;
    return count >= 2 && self->after == 0 &&
           (self->before == 0 || wscs_is_corner_title(titles - 1));
}

static bool find_letters(columns *self, const fields *line)
{
    *self = (columns){0};
    if (line->count < 2 || wscs_field_is(line->items, "consensus")) return false;
    /* SwissRegulon's last title, for information, reads as a number. */
    if (line->numbers > (size_t)wscs_field_is(&line->items[line->count - 1], "inf")) return false;
    if (take_letters(self, line))
        return self->before <= MAX_OTHER_TITLES && self->after <= MAX_OTHER_TITLES;
    for (size_t at = 0; at <= MAX_OTHER_TITLES && at + NUCLEOTIDES <= line->count; at++) {
        *self = (columns){.before = at, .after = line->count - at - NUCLEOTIDES};
        if (take_affixed(self, line->items + at)) return true;
    }
    return false;
}

bool wscs_columns_from_header(columns *self, const fields *line)
{
    static const char *const ID_TITLES[] = {"motif_id", "matrix_id", "id", "motif",
                                            "matrix",   "name",      "tf"};
    if (!find_letters(self, line)) return false;
    for (size_t i = 0; i < sizeof ID_TITLES / sizeof *ID_TITLES; i++)
        for (size_t title = 0; title < self->before && !self->id_title; title++)
            if (wscs_field_is(&line->items[title], ID_TITLES[i])) self->id_title = title + 1;
    return true;
}

const field *wscs_columns_id(const columns *self, const fields *line)
{
    size_t titles = self->before + strlen(self->letters) + self->after;
    if (!self->id_title || line->count < titles) return NULL;
    bool has_index = line->count > titles && !line->items[line->count - 1].letter;
    const field *id = &line->items[self->id_title - 1 + has_index];
    return id->is_number && self->before == 1 ? NULL : id;
}

static size_t count_among(const char *letters, const char *set)
{
    size_t count = 0;
    for (; *set; set++) count += strchr(letters, *set) || strchr(letters, ascii_lower(*set));
    return count;
}

static bool looks_damaged(const char *letters)
{
    size_t size = strlen(letters), bases = count_among(letters, "ACGTU");
    if (ascii_after(PROTEIN_LETTERS, letters)) return true;
    if (size <= NUCLEOTIDES) return bases == size || bases == NUCLEOTIDES - 1;
    if (bases >= NUCLEOTIDES && size <= MOST_WITH_MODIFIED_BASES) return false;
    return count_among(letters, PROTEIN_LETTERS) == size;
}

bool wscs_check_letters(reading *file, const char *letters, size_t line)
{
    for (const char *letter = letters; *letter; letter++)
        if (strchr(letter + 1, *letter))
            return REFUSE_AT(&file->report, line, "the letter %c is given twice", *letter);
    alphabet found, given;
    bool valid = wscs_alphabet_from_letters(&found, letters);
    if (valid && (found.kind != ALPHABET_CUSTOM || !looks_damaged(letters))) return true;
    if (valid && wscs_alphabet_from_letters(&given, file->settings->letters) &&
        strcmp(found.letters, given.letters) == 0)
        return true;
    return REFUSE_AT(&file->report, line,
                     "the matrix has only the letters %s, so some are missing or mistyped%s%s",
                     letters, valid ? "; if they are right, give --alphabet " : "",
                     valid ? letters : "");
}

/* The last whole number before the values, or NULL. */
static const field *position_field(const fields *line, size_t lead)
{
    for (size_t i = lead < line->count ? lead : 0; i-- > 0;) {
        const field *item = &line->items[i];
        if (item->is_number && item->number.value == floor(item->number.value)) return item;
    }
    return NULL;
}

bool wscs_columns_restart(const columns *self, const reading *file)
{
    if (grid_row_count(&file->grid) < 2 || !self->numbered) return false;
    const field *position = position_field(&file->fields, self->lead);
    return position && self->position >= 2 &&
           position->number.value == self->position + 1 - (double)grid_row_count(&file->grid);
}

static bool check_position(columns *self, reading *file)
{
    const field *position = position_field(&file->fields, self->lead);
    if (grid_row_count(&file->grid) == 0) {
        self->numbered = position != NULL;
        if (!position && self->lead == 1 && file->fields.items->is_number)
            return REFUSE(&file->report, "the row has one value more than the letters %s",
                          self->letters);
    } else if (self->numbered && !(position && follows(position->number.value, self->position))) {
        return REFUSE(&file->report,
                      "position %.0f should follow %.0f: a row is missing, repeated or damaged",
                      self->position + 1, self->position);
    }
    if (position) self->position = position->number.value;
    return true;
}

bool wscs_columns_add_row(columns *self, reading *file)
{
    const fields *line = &file->fields;
    size_t letters = strlen(self->letters), others = letters + self->after;
    /* A consensus letter needs no title, and nor does a position. */
    if (self->after == 0 && line->count > 1 && line->items[line->count - 1].letter) others++;
    bool first = grid_row_count(&file->grid) == 0;
    if (first) self->lead = self->before + (line->count == others + self->before + 1);
    if (line->count != self->lead + others) {
        size_t count = line->count + letters - others;
        count -= count > self->lead ? self->lead : count;
        return REFUSE(&file->report, "the row has %zu value%s for the %zu letters %s",
                      count > line->count ? 0 : count, plural(count), letters, self->letters);
    }
    return check_position(self, file) &&
           wscs_grid_add(&file->grid, line->items + self->lead, letters);
}

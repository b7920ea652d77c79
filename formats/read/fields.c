#include "read/fields.h"

#include "motif/motif.h"
#include "read/text.h"

#include <string.h>

enum { MAX_FIELDS = MAX_WIDTH + 8 };

static bool is_separator(char c)
{
    return is_blank(c) || c == '"' || c == '[' || c == ']' || c == '|';
}

bool wscs_field_is(const field *item, const char *word)
{
    return ascii_after(item->text, word) == item->text + item->size;
}

static char letter_of(const field *item)
{
    static const char *const BASES[] = {"adenine", "cytosine", "guanine", "thymine", "uracil"};
    if (item->size == 1) return (char)(ascii_is_letter(*item->text) ? *item->text : 0);
    for (size_t i = 0; i < sizeof BASES / sizeof *BASES; i++)
        if (wscs_field_is(item, BASES[i])) return ascii_upper(*item->text);
    return 0;
}

/* Where the field at `start` ends. A whole cell such as "12 345" is one number. */
static const char *field_end(const char *start, bool starts_cell)
{
    if (ascii_is_letter(start[0]) && (start[1] == ':' || start[1] == '=')) return start + 2;
    const char *end = start;
    while (*end && !is_separator(*end)) end++;
    if (!starts_cell || *end != ' ' || !ascii_is_digit(end[1])) return end;
    size_t size = strcspn(start, "\t");
    number whole;
    return wscs_parse_number(start, size, &whole) ? start + size : end;
}

static bool has_cells(const char *line)
{
    const char *tab = strchr(line, '\t');
    tab = tab ? strchr(skip_blanks(tab), '\t') : NULL;
    return tab && strchr(skip_blanks(tab), '\t');
}

static field make_field(const char *start, const char *end, size_t column)
{
    field item = {.text = start, .size = (size_t)(end - start), .column = column};
    if (item.size > 1 && (end[-1] == ':' || end[-1] == '=')) item.size--;
    item.is_number = wscs_parse_number(start, item.size, &item.number);
    if (!item.is_number) item.letter = letter_of(&item);
    return item;
}

bool wscs_fields_split(fields *self, const char *line, report *log)
{
    *self = (fields){.storage = self->storage};
    self->storage.size = 0;
    bool in_cells = has_cells(line);
    size_t column = 0;
    for (const char *at = line; *at;) {
        if (is_separator(*at)) {
            column += *at == '\t';
            self->opened |= *at == '[';
            self->closed |= *at == ']';
            self->decorated |= *at == '[' || *at == '|';
            at++;
            continue;
        }
        const char *end = field_end(at, in_cells && (at == line || at[-1] == '\t'));
        field item = make_field(at, end, column);
        if (*at == '#' && self->count > 0 && !item.is_number && at[1] != '#') break;
        if (++self->count > MAX_FIELDS)
            return REFUSE(log, "the line has more values than the limit of %d positions",
                          MAX_WIDTH);
        self->numbers += item.is_number;
        self->letters += item.letter != 0;
        self->decorated |= item.letter && end[-1] == ':';
        wscs_buffer_append(&self->storage, &item, sizeof item);
        at = end;
    }
    self->items = (const field *)self->storage.bytes;
    return !self->storage.failed || NO_MEMORY(log);
}

/* Such as "0.2x" or "(1.5)". */
static bool starts_like_number(const field *item)
{
    return item->is_number || ascii_is_digit(item->text[strspn(item->text, "(+-.")]);
}

bool wscs_fields_are_row(const fields *self)
{
    size_t alike = 0;
    while (alike < self->count && starts_like_number(&self->items[alike])) alike++;
    if (alike == self->count && alike >= 4) return true;
    if (self->count == 1 && alike == 1 && strpbrk(self->items->text, ",;"))
        return true; /* another delimiter */
    if (self->numbers == 0) return false;
    const field *first = self->items, *last = first + self->count - 1;
    size_t words = self->count - self->numbers - self->letters;
    if (first->letter) return self->numbers > words || self->opened;
    if (!first->is_number) return self->numbers >= 3 && self->numbers > words;
    if (self->count == 2) return words == 0 || strchr("0123456789+-.", *last->text);
    /* UniPROBE heads a motif with its rank, seed and score. */
    if (self->count == 3 && words == 1 && last->is_number) return false;
    return self->numbers >= words;
}

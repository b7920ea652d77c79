#include "read/fields.h"

#include "motif/motif.h"
#include "read/text.h"

#include <limits.h>
#include <string.h>

enum { MAX_FIELDS = MAX_WIDTH + 8 };

static bool is_separator(char c)
{
    static const bool SEPARATES[UCHAR_MAX + 1] = {
        [' '] = true, ['\t'] = true, ['"'] = true, ['['] = true, [']'] = true, ['|'] = true};
    return SEPARATES[(unsigned char)c];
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
    if ((start[1] == ':' || start[1] == '=') && ascii_is_letter(start[0])) return start + 2;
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

static bool add_field(fields *self, const char *start, const char *end, size_t column)
{
    field *item = (field *)buffer_reserve(&self->storage, sizeof *item);
    if (!item) return false;
    item->text = start;
    item->size = (size_t)(end - start);
    item->column = column;
    if (item->size > 1 && (end[-1] == ':' || end[-1] == '=')) item->size--;
    item->is_number = wscs_parse_number(start, item->size, &item->number);
    item->letter = (char)(item->is_number ? 0 : letter_of(item));

    self->storage.size += sizeof *item;
    self->count++;
    self->numbers += item->is_number;
    self->letters += item->letter != 0;
    self->decorated |= item->letter && end[-1] == ':';
    return true;
}

/* A spreadsheet writes "#N/A" or "###" in place of a value. */
static bool starts_comment(const char *start, const char *end)
{
    number parsed;
    return *start == '#' && start[1] != '#' &&
           !wscs_parse_number(start, (size_t)(end - start), &parsed);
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
        if (self->count > 0 && starts_comment(at, end)) break;
        if (self->count == MAX_FIELDS)
            return REFUSE(log, "the line has more values than the limit of %d positions",
                          MAX_WIDTH);
        if (!add_field(self, at, end, column)) return NO_MEMORY(log);
        at = end;
    }
    self->items = (const field *)self->storage.bytes;
    return true;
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

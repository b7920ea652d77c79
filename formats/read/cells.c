#include "read/cells.h"

#include "read/number.h"
#include "read/text.h"

#include <string.h>

/* The quote that closes a whole cell, or NULL. Inside, quotes are doubled. */
static const char *closing_quote(const char *cell, char delimiter)
{
    if (*cell != '"') return NULL;
    const char *at = strchr(cell + 1, '"');
    while (at && at[1] == '"') at = strchr(at + 2, '"');
    if (!at) return NULL;
    const char *after = at + 1 + strspn(at + 1, " ");
    return !*after || *after == delimiter ? at : NULL;
}

void wscs_unpack_cells(buffer *line, char delimiter)
{
    char *out = line->bytes;
    if (delimiter == '\t' && !memchr(out, '"', line->size))
        out += line->size;
    else
        for (const char *at = line->bytes; *at;) {
            const char *opening = at + strspn(at, " "), *end = closing_quote(opening, delimiter);
            if (end) {
                for (at = opening + 1; at < end; at += 1 + (*at == '"')) *out++ = *at;
                at++;
            }
            while (*at && *at != delimiter) *out++ = *at++;
            if (!*at) break;
            *out++ = '\t';
            at++;
        }
    while (out > line->bytes && is_blank(out[-1])) out--;
    *out = '\0';
    line->size = (size_t)(out - line->bytes);
}

typedef struct {
    size_t numbers, words, words_with_commas;
} census;

static census count_tokens(const char *line, const char *separators)
{
    census found = {0};
    while (*(line += strspn(line, separators))) {
        size_t size = strcspn(line, separators);
        number parsed;
        bool is_number = wscs_parse_number(line, size, &parsed);
        found.numbers += is_number;
        found.words += !is_number;
        found.words_with_commas += !is_number && memchr(line, ',', size);
        line += size;
    }
    return found;
}

separation wscs_row_separation(const char *line)
{
    const char *start = line + strspn(line, " \t\"");
    if (*start == '#' || *start == '>' || (*start == ';' && !strchr(start + 1, ';')))
        return NOT_A_ROW;
    census cut = count_tokens(line, " \t[]|\";,");
    if (cut.numbers == 0 || (cut.words > 1 && cut.numbers <= cut.words)) return NOT_A_ROW;
    if (strchr(line, ';')) return BY_SEMICOLONS;
    if (!strchr(line, ',')) return cut.numbers > 1 ? BY_BLANKS : BY_NOTHING;

    /* Commas are part of the numbers if something else keeps those apart. */
    census whole = count_tokens(line, " \t[]|\"");
    if (whole.words_with_commas > 0) return BY_COMMAS;
    if (whole.numbers >= 2 || strchr(line, '\t')) return BY_BLANKS;
    return cut.numbers > 2 ? BY_COMMAS : BY_ONE_COMMA;
}

/* Small steps through a line, and kept copies of its parts. */
#ifndef WSCS_READ_TEXT_H
#define WSCS_READ_TEXT_H

#include "base/ascii.h"
#include "base/buffer.h"

static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static inline const char *skip_blanks(const char *text)
{
    while (is_blank(*text)) text++;
    return text;
}

static inline const char *skip_word(const char *text)
{
    while (*text && !is_blank(*text)) text++;
    return text;
}

/* What follows `phrase` and any blanks, if the text starts with it as whole words; otherwise NULL.
 * Case does not matter, and a space in `phrase` stands for any blanks. */
const char *wscs_after_phrase(const char *text, const char *phrase);

/* Makes `kept` a string of the text from `start` to `end`, trimmed and with a space for each tab.
 * When memory runs out, `kept->failed` is set and the string is empty. */
void wscs_keep(buffer *kept, const char *start, const char *end);

/* Keeps the first word as `id` and the rest as `name`. */
void wscs_keep_id_and_name(buffer *id, buffer *name, const char *start, const char *end);

/* Setting `size` to 0 empties it. */
static inline const char *kept_text(const buffer *kept)
{
    return kept->size ? kept->bytes : "";
}

#endif

#include "read/text.h"

const char *wscs_after_phrase(const char *text, const char *phrase)
{
    for (text = skip_blanks(text); *phrase; phrase++) {
        if (*phrase == ' ' ? !is_blank(*text) : ascii_lower(*text) != ascii_lower(*phrase))
            return NULL;
        text = *phrase == ' ' ? skip_blanks(text) : text + 1;
    }
    return !*text || is_blank(*text) || *text == ':' || *text == '=' ? skip_blanks(text) : NULL;
}

void wscs_keep(buffer *kept, const char *start, const char *end)
{
    while (start < end && is_blank(*start)) start++;
    while (start < end && is_blank(end[-1])) end--;
    kept->size = 0;
    char *copy = buffer_reserve(kept, (size_t)(end - start) + 1);
    if (!copy) return;
    for (; start < end; start++) copy[kept->size++] = (char)(*start == '\t' ? ' ' : *start);
    copy[kept->size] = '\0';
}

void wscs_keep_id_and_name(buffer *id, buffer *name, const char *start, const char *end)
{
    const char *split = skip_word(skip_blanks(start));
    if (split > end) split = end;
    wscs_keep(id, start, split);
    wscs_keep(name, split, end);
}

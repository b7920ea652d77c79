/* Character classes and comparisons that no locale changes. */
#ifndef WSCS_BASE_ASCII_H
#define WSCS_BASE_ASCII_H

#include <stdbool.h>
#include <stddef.h>

static inline bool ascii_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline char ascii_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline char ascii_upper(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

static inline bool ascii_is_letter(char c)
{
    return ascii_lower(c) != ascii_upper(c);
}

/* The rest of `text` if it starts with `prefix` in any case, or NULL. */
static inline const char *ascii_after(const char *text, const char *prefix)
{
    for (; *prefix; text++, prefix++)
        if (ascii_lower(*text) != ascii_lower(*prefix)) return NULL;
    return text;
}

/* Equal but for case. */
static inline bool ascii_same(const char *first, const char *second)
{
    const char *rest = ascii_after(first, second);
    return rest && !*rest;
}

#endif

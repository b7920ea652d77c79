#ifndef WSCS_BASE_UTF8_H
#define WSCS_BASE_UTF8_H

#include "base/buffer.h"

#include <stdint.h>

/* The character at *text, which is advanced past it. A byte that starts no valid sequence is read
 * as Windows-1252, which covers Latin-1. Never reads past a NUL. */
uint32_t wscs_utf8_next(const char **text);

void wscs_utf8_put(buffer *out, uint32_t code);

/* Appends `text` as valid UTF-8, without its terminator. */
void wscs_utf8_append(buffer *out, const char *text);

/* Unicode's white space, no-break spaces included. */
bool wscs_is_space(uint32_t code);

static inline bool is_control(uint32_t code)
{
    return code < 0x20 || (code >= 0x7f && code < 0xa0) || code == 0x2028 || code == 0x2029;
}

#endif

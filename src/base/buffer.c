#include "base/buffer.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

bool wscs_buffer_grow(buffer *out, size_t extra)
{
    size_t needed = out->size + extra;
    size_t capacity = needed + needed / 2 + 64;
    char *bytes = extra < SIZE_MAX / 4 ? realloc(out->bytes, capacity) : NULL;
    if (!bytes) {
        out->failed = true;
        return false;
    }
    out->bytes = bytes;
    out->capacity = capacity;
    return true;
}

void wscs_buffer_append(buffer *out, const void *bytes, size_t size)
{
    char *end = size ? buffer_reserve(out, size) : NULL;
    if (!end) return;
    memcpy(end, bytes, size);
    out->size += size;
}

void wscs_buffer_append_text(buffer *out, const char *text)
{
    wscs_buffer_append(out, text, strlen(text));
}

void wscs_buffer_free(buffer *out)
{
    free(out->bytes);
    *out = (buffer){0};
}

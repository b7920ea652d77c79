/* A growable run of bytes. A zeroed one is empty. */
#ifndef WSCS_BASE_BUFFER_H
#define WSCS_BASE_BUFFER_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char *bytes;
    size_t size, capacity;
    bool failed; /* an allocation failed; stays set, so a writer may check once at its end */
} buffer;

bool wscs_buffer_grow(buffer *out, size_t extra);
void wscs_buffer_append(buffer *out, const void *bytes, size_t size);
void wscs_buffer_append_text(buffer *out, const char *text);
void wscs_buffer_free(buffer *out);

/* Room for `extra` bytes after the last, or NULL. The caller advances `size`. */
static inline char *buffer_reserve(buffer *out, size_t extra)
{
    if (out->capacity - out->size <= extra && !wscs_buffer_grow(out, extra)) return NULL;
    return out->bytes + out->size;
}

#endif

/* A source of bytes with a window to look at. Streams stack: a file, then gzip, then UTF-16. */
#ifndef WSCS_READ_STREAM_H
#define WSCS_READ_STREAM_H

#include "base/buffer.h"
#include "read/report.h"

enum { STREAM_STEP = 1 << 16 };

typedef struct stream stream;

/* The first member of each kind of stream. */
struct stream {
    /* Appends bytes to `window`, which has room for STREAM_STEP, or sets `ended`, or neither. */
    bool (*produce)(stream *self);
    void (*release)(stream *self); /* may be NULL */
    stream *source;                /* owned */
    report *report;
    buffer window;
    size_t used;  /* bytes at the start of the window that the consumer is done with */
    size_t total; /* produced so far */
    bool ended;
};

/* These return NULL on failure. One that takes a `source` owns it, even then. */
stream *wscs_stream_from_path(const char *path, report *log);
stream *wscs_stream_from_memory(const void *bytes, size_t size, report *log);
stream *wscs_stream_gunzip(stream *source);
/* UTF-8 from UTF-16 or UTF-32; `source` itself if it is neither. */
stream *wscs_stream_narrow(stream *source);

/* For those: a zeroed object of `size` bytes that starts with a stream. */
void *wscs_stream_create(size_t size, bool (*produce)(stream *), stream *source, report *log);
void wscs_stream_destroy(stream *self);

/* Reads until `count` unused bytes are at hand, and may move them. False if the stream ends or
 * fails first. */
bool wscs_stream_need(stream *self, size_t count);

bool wscs_stream_is_gzip(stream *self);

static inline size_t stream_size(const stream *self)
{
    return self->window.size - self->used;
}

/* Only after wscs_stream_need. */
static inline unsigned char *stream_bytes(const stream *self)
{
    return (unsigned char *)self->window.bytes + self->used;
}

#endif

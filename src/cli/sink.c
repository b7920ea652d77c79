#include "sink.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#define ZLIB_CONST
#include <zlib.h>

enum {
    GZIP_WINDOW_BITS = MAX_WBITS + 16, /* 16 asks for gzip's wrapper */
    GZIP_MEMORY_LEVEL = 8,
    GZIP_OUTPUT_SIZE = 1 << 15,
    GZIP_MAX_INPUT = 1 << 30 /* zlib counts in unsigned int */
};

static void write_all(sink *self, const char *bytes, size_t size)
{
    while (size > 0 && !self->fault) {
        ssize_t written = write(self->descriptor, bytes, size);
        if (written > 0) {
            bytes += written;
            size -= (size_t)written;
        } else if (written == 0) {
            self->fault = EIO;
        } else if (errno == EAGAIN) { /* the caller's pipe is non-blocking */
            poll(&(struct pollfd){.fd = self->descriptor, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            self->fault = errno;
        }
    }
}

static void write_gzipped(sink *self, const char *bytes, size_t size, int flush)
{
    unsigned char packed[GZIP_OUTPUT_SIZE];
    self->gzip->next_in = (const unsigned char *)bytes;
    self->gzip->avail_in = (unsigned)size;
    do {
        self->gzip->next_out = packed;
        self->gzip->avail_out = sizeof packed;
        if (deflate(self->gzip, flush) == Z_STREAM_ERROR) self->fault = EIO;
        write_all(self, (const char *)packed, sizeof packed - self->gzip->avail_out);
    } while (self->gzip->avail_out == 0 && !self->fault);
    self->gzip->next_out = NULL;
}

bool sink_open(sink *self, int descriptor, bool gzip)
{
    *self = (sink){.is_open = true, .descriptor = descriptor};
    if (!gzip) return true;
    self->gzip = calloc(1, sizeof *self->gzip);
    if (!self->gzip || deflateInit2(self->gzip, Z_BEST_SPEED, Z_DEFLATED, GZIP_WINDOW_BITS,
                                    GZIP_MEMORY_LEVEL, Z_DEFAULT_STRATEGY) != Z_OK)
        self->fault = ENOMEM;
    return !self->fault;
}

bool sink_write(void *context, const char *bytes, size_t size)
{
    sink *self = context;
    if (!self->gzip) write_all(self, bytes, size);
    while (self->gzip && size > 0 && !self->fault) {
        size_t part = size < GZIP_MAX_INPUT ? size : GZIP_MAX_INPUT;
        write_gzipped(self, bytes, part, Z_NO_FLUSH);
        bytes += part;
        size -= part;
    }
    return !self->fault;
}

bool sink_finish(sink *self)
{
    if (self->gzip && !self->fault) write_gzipped(self, NULL, 0, Z_FINISH);
    sink_close(self);
    return !self->fault;
}

void sink_close(sink *self)
{
    if (!self->is_open) return;
    if (self->gzip) deflateEnd(self->gzip);
    free(self->gzip);
    self->gzip = NULL;
    self->is_open = false;
    /* NFS reports a full disk only now. */
    if (close(self->descriptor) != 0 && !self->fault) self->fault = errno;
}

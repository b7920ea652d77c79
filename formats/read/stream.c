#include "read/stream.h"

#include "read/limits.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void *wscs_stream_create(size_t size, bool (*produce)(stream *), stream *source, report *log)
{
    stream *self = calloc(1, size);
    if (self) {
        *self = (stream){.produce = produce, .source = source, .report = log};
        if (buffer_reserve(&self->window, STREAM_STEP)) return self;
    }
    free(self);
    wscs_stream_destroy(source);
    (void)NO_MEMORY(log);
    return NULL;
}

void wscs_stream_destroy(stream *self)
{
    while (self) {
        stream *source = self->source;
        if (self->release) self->release(self);
        wscs_buffer_free(&self->window);
        free(self);
        self = source;
    }
}

static bool read_more(stream *self)
{
    if (self->used > 0) {
        memmove(self->window.bytes, stream_bytes(self), stream_size(self));
        self->window.size -= self->used;
        self->used = 0;
    }
    if (!buffer_reserve(&self->window, STREAM_STEP)) return NO_MEMORY(self->report);
    size_t before = self->window.size;
    if (!self->produce(self)) return false;
    self->total += self->window.size - before;
    return self->total <= MAX_FILE_BYTES ||
           REFUSE(self->report, "the file is over the limit of %d MiB, unpacked",
                  MAX_FILE_BYTES / MEBIBYTE);
}

bool wscs_stream_need(stream *self, size_t count)
{
    while (stream_size(self) < count)
        if (self->ended || !report_is_clean(self->report) || !read_more(self)) return false;
    return true;
}

typedef struct {
    stream base;
    int descriptor;
} file_stream;

static bool fail_with_errno(report *log, const char *action)
{
    char reason[128] = "unknown error";
    strerror_r(errno, reason, sizeof reason);
    wscs_report_error(log, WSCS_EIO, 0, "cannot %s: %s", action, reason);
    return false;
}

static bool produce_from_file(stream *self)
{
    ssize_t count = read(((file_stream *)self)->descriptor, self->window.bytes + self->window.size,
                         STREAM_STEP);
    if (count < 0) return errno == EINTR || fail_with_errno(self->report, "read");
    self->window.size += (size_t)count;
    self->ended = count == 0;
    return true;
}

static void close_file(stream *self)
{
    close(((file_stream *)self)->descriptor);
}

stream *wscs_stream_from_path(const char *path, report *log)
{
    file_stream *self = wscs_stream_create(sizeof *self, produce_from_file, NULL, log);
    if (!self) return NULL;
    self->descriptor = STDIN_FILENO;
    if (strcmp(path, "-") == 0) return &self->base;

    self->descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (self->descriptor < 0) {
        fail_with_errno(log, "open");
        wscs_stream_destroy(&self->base);
        return NULL;
    }
    self->base.release = close_file;
    return &self->base;
}

typedef struct {
    stream base;
    const char *bytes;
    size_t size;
} memory_stream;

static bool produce_from_memory(stream *self)
{
    const memory_stream *memory = (memory_stream *)self;
    size_t left = memory->size - self->total;
    self->ended = left == 0;
    if (left > 0)
        wscs_buffer_append(&self->window, memory->bytes + self->total,
                           left < STREAM_STEP ? left : STREAM_STEP);
    return true;
}

stream *wscs_stream_from_memory(const void *bytes, size_t size, report *log)
{
    memory_stream *self = wscs_stream_create(sizeof *self, produce_from_memory, NULL, log);
    if (!self) return NULL;
    self->bytes = bytes;
    self->size = size;
    return &self->base;
}

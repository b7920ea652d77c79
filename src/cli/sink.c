#include "sink.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

static bool write_all(void *context, const char *bytes, size_t size)
{
    sink *self = context;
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
    return !self->fault;
}

/* Keeps an earlier fault. */
static bool require(sink *self, bool succeeded, int fault)
{
    if (!succeeded && !self->fault) self->fault = fault;
    return !self->fault;
}

sink sink_open(int descriptor)
{
    return (sink){.is_open = true, .descriptor = descriptor};
}

bool sink_start_gzip(sink *self, size_t threads)
{
    self->gzip = bgzf_create(threads, write_all, self);
    return require(self, self->gzip != NULL, ENOMEM);
}

bool sink_write(void *context, const char *bytes, size_t size)
{
    sink *self = context;
    if (!self->gzip) return write_all(self, bytes, size);
    return require(self, bgzf_write(self->gzip, bytes, size), EIO);
}

bool sink_finish(sink *self)
{
    if (self->gzip) require(self, bgzf_finish(self->gzip), EIO);
    sink_close(self);
    return !self->fault;
}

void sink_close(sink *self)
{
    if (!self->is_open) return;
    bgzf_destroy(self->gzip);
    self->gzip = NULL;
    self->is_open = false;
    /* NFS reports a full disk only now. */
    if (close(self->descriptor) != 0) require(self, false, errno);
}

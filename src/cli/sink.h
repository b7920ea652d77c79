/* Bytes on their way to a descriptor, gzipped or not. Plain bytes are not copied or buffered. */
#ifndef WSCS_CLI_SINK_H
#define WSCS_CLI_SINK_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    bool is_open;
    int descriptor;
    int fault; /* the first errno; nothing is written after it */
    struct z_stream_s *gzip;
} sink;

/* Takes over `descriptor`. Like the next two, it returns false and sets `fault` on failure. */
bool sink_open(sink *self, int descriptor, bool gzip);

/* A wscs_write_fn whose context is a sink. */
bool sink_write(void *context, const char *bytes, size_t size);

/* Ends the data and closes the descriptor. */
bool sink_finish(sink *self);

/* Closes it if it is open, with no gzip trailer, so that a reader can tell that it was cut. */
void sink_close(sink *self);

#endif

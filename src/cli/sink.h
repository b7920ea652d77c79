/* Bytes on their way to a descriptor, gzipped or not. Plain bytes are not copied or buffered. */
#ifndef WSCS_CLI_SINK_H
#define WSCS_CLI_SINK_H

#include "bgzf.h"

typedef struct {
    bool is_open;
    int descriptor;
    int fault; /* the first errno; nothing is written after it */
    bgzf *gzip;
} sink;

/* Takes over `descriptor`. */
sink sink_open(int descriptor);

/* Gzips what follows; `self` may then not move. Like the next two, it returns false and sets
 * `fault` on failure. */
bool sink_start_gzip(sink *self, size_t threads);

/* A wscs_write_fn whose context is a sink. */
bool sink_write(void *context, const char *bytes, size_t size);

/* Ends the data and closes the descriptor. */
bool sink_finish(sink *self);

/* Closes it if it is open, without ending the data. */
void sink_close(sink *self);

#endif

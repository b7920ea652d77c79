/* The lines of a file as UTF-8, whatever its packing, encoding and line ends. */
#ifndef WSCS_READ_INPUT_H
#define WSCS_READ_INPUT_H

#include "read/stream.h"

typedef struct {
    stream *text;
    stream *unpacked; /* the last gzip layer, or NULL */
    report *report;   /* its `line` is the number of the current line */
    buffer line;      /* a string; wide spaces are made plain, and invisible marks are removed */
    size_t next;      /* where the next line starts among the unused bytes of `text` */
    bool holding;     /* keeps what is read, for wscs_input_rewind */
    bool cut;         /* the current line goes on in the next piece */
    bool had_line_end;
} input;

/* Takes over `source`, which may be NULL after a failure. Close the input in any case. */
bool wscs_input_open(input *self, stream *source, report *log);
/* Blames gzip for an error if the rest of its data proves to be corrupt. */
void wscs_input_close(input *self);

/* These two return false at the end too. The second gives a long line in short pieces. */
bool wscs_input_line(input *self);
bool wscs_input_piece(input *self);

/* Goes back to the start, if `holding` has been set since then, and clears it. */
void wscs_input_rewind(input *self);

#endif

/* The terminal view: an answer with each motif's site under it. */
#ifndef WSCS_WRITE_ALIGNMENT_H
#define WSCS_WRITE_ALIGNMENT_H

#include "base/buffer.h"
#include "wscs.h"

/* Appends a result of status WSCS_OK, every step of it for a curve, and then a blank line. */
void wscs_write_alignment(buffer *out, const wscs_result *result);

#endif

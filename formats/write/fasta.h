#ifndef WSCS_WRITE_FASTA_H
#define WSCS_WRITE_FASTA_H

#include "motif/result.h"
#include "write/caption.h"

/* A record for an answer of status WSCS_OK. A curve gets one per step, with the length appended to
 * the id. */
void wscs_write_fasta(buffer *out, const wscs_result *result, const caption *first,
                      const caption *second);

#endif

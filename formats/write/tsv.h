#ifndef WSCS_WRITE_TSV_H
#define WSCS_WRITE_TSV_H

#include "motif/result.h"
#include "write/caption.h"

/* `scored`: whether the threshold is a relative score or a p-value. */
void wscs_write_tsv_header(buffer *out, wscs_problem problem, bool scored);

/* A row for a result of any status, or one per step of a curve. Without an answer, the cells that
 * would describe it are empty. */
void wscs_write_tsv(buffer *out, const wscs_result *result, const caption *first,
                    const caption *second);

#endif

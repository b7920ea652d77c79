/* Users' text, made safe for each place that it is written to. */
#ifndef WSCS_WRITE_TEXT_H
#define WSCS_WRITE_TEXT_H

#include "base/buffer.h"

/* One word of a FASTA header: white space, control characters and '>' become '_'. */
void wscs_append_fasta_word(buffer *out, const char *text);

/* One TSV cell that cannot split its row or be taken for a formula by a spreadsheet. */
void wscs_append_tsv_cell(buffer *out, const char *text);

#endif

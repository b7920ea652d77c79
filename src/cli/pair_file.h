#ifndef WSCS_CLI_PAIR_FILE_H
#define WSCS_CLI_PAIR_FILE_H

#include "catalogue.h"
#include "request.h"

/* Adds the pairs that the --pairs file lists. Its first column is looked up in `first` and its
 * second in `second`, which may be the same. Both must be indexed. Where it can, it adds only the
 * shard's pairs, and then clears the batch's shard. */
wscs_status pair_file_read(const request *asked, const catalogue *first, const catalogue *second,
                           wscs_batch *batch);

#endif

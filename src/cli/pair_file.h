#ifndef WSCS_CLI_PAIR_FILE_H
#define WSCS_CLI_PAIR_FILE_H

#include "catalogue.h"

/* Adds the pairs that a --pairs file lists, each once. Its first column is looked up in `first`
 * and its second in `second`, which may be the same. Both must be indexed. */
wscs_status pair_file_read(const char *path, const catalogue *first, const catalogue *second,
                           wscs_batch *batch);

#endif

/* Gzip in the BGZF layout of the SAM specification: members of a fixed size. Threads can then pack
 * them side by side, the bytes do not depend on how many do, and samtools can index the file. */
#ifndef WSCS_CLI_BGZF_H
#define WSCS_CLI_BGZF_H

#include <wscs.h>

typedef struct bgzf bgzf;

/* The packed bytes go to `write`. NULL when memory runs out. */
bgzf *bgzf_create(size_t threads, wscs_write_fn write, void *context);
void bgzf_destroy(bgzf *self);

bool bgzf_write(bgzf *self, const char *bytes, size_t size);

/* Writes what is left, and the end-of-file mark. */
bool bgzf_finish(bgzf *self);

#endif

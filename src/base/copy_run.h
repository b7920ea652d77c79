#ifndef WSCS_BASE_COPY_RUN_H
#define WSCS_BASE_COPY_RUN_H

#include <string.h>

enum { COPY_SLACK = 16 };

/* Copies `count` bytes and returns their end. A short run takes one move of fixed size, with no
 * call or loop, so both sides need COPY_SLACK bytes to spare after the run. */
static inline char *copy_run(char *out, const char *from, size_t count)
{
    if (count <= COPY_SLACK)
        memcpy(out, from, COPY_SLACK);
    else
        memcpy(out, from, count);
    return out + count;
}

#endif

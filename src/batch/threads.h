#ifndef WSCS_BATCH_THREADS_H
#define WSCS_BATCH_THREADS_H

#include <stdint.h>

enum { MAX_THREADS = 1024 };

/* Runs work(context) on the calling thread and on up to count - 1 more, and waits for them all.
 * The work must be shared out on demand, because a thread that cannot start, or that memory has no
 * room for, is done without. */
void wscs_run_on_threads(unsigned count, void *(*work)(void *), void *context);

/* No more threads than there are tasks, and at least one. */
static inline unsigned threads_for(unsigned threads, uint64_t tasks)
{
    return tasks >= threads ? threads : (unsigned)tasks + (tasks == 0);
}

#endif

#include "batch/threads.h"

#include "base/memory_limit.h"

#include <pthread.h>

enum {
    STACK_BYTES = 2 << 20,
    THREAD_BYTES = 32 << 20 /* of address space: its stack, its solver's tables and its output */
};

void wscs_run_on_threads(unsigned count, void *(*work)(void *), void *context)
{
    pthread_t threads[MAX_THREADS];
    pthread_attr_t attributes;
    unsigned started = 0;
    if (count > 1 && pthread_attr_init(&attributes) == 0) {
        count = threads_for(count, wscs_default_memory_limit() / THREAD_BYTES);
        pthread_attr_setstacksize(&attributes, STACK_BYTES);
        while (started + 1 < count &&
               pthread_create(&threads[started], &attributes, work, context) == 0)
            started++;
        pthread_attr_destroy(&attributes);
    }
    work(context);
    while (started) pthread_join(threads[--started], NULL);
}

#include "batch/threads.h"

#include <pthread.h>

void wscs_run_on_threads(unsigned count, void *(*work)(void *), void *context)
{
    pthread_t threads[MAX_THREADS];
    unsigned started = 0;
    while (started + 1 < count && pthread_create(&threads[started], NULL, work, context) == 0)
        started++;
    work(context);
    while (started) pthread_join(threads[--started], NULL);
}

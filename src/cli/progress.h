/* One line on a terminal, redrawn in place: pairs done and time left. */
#ifndef WSCS_CLI_PROGRESS_H
#define WSCS_CLI_PROGRESS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    double started, next_draw; /* seconds */
    /* The first report. The pace is taken from there, since preparing the motifs came before. */
    double first_time;
    uint64_t first_done;
    int width; /* of the longest line drawn */
} progress;

progress progress_start(void);

/* A wscs_progress_fn whose context is a progress. A short run draws nothing. */
bool progress_update(void *context, uint64_t done, uint64_t total);

void progress_erase(const progress *self);

#endif

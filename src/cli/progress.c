#include "progress.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <time.h>

#define SECONDS_BEFORE_FIRST_DRAW 0.5
#define SECONDS_BETWEEN_DRAWS 0.2

static double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

progress progress_start(void)
{
    double now = seconds_now();
    return (progress){.started = now, .next_draw = now + SECONDS_BEFORE_FIRST_DRAW};
}

bool progress_update(void *context, uint64_t done, uint64_t total)
{
    progress *self = context;
    double now = seconds_now();
    if (now < self->next_draw || done == 0 || done >= total) return true;
    self->next_draw = now + SECONDS_BETWEEN_DRAWS;
    double share = (double)done / (double)total;
    double left = ceil((now - self->started) * (1 - share) / share);
    char line[128];
    int width = snprintf(line, sizeof line,
                         "wscs: %" PRIu64 " of %" PRIu64 " pairs (%d%%), %.0f:%02d:%02d left", done,
                         total, (int)(100 * share), floor(left / 3600), (int)fmod(left / 60, 60),
                         (int)fmod(left, 60));
    if (width > self->width) self->width = width;
    fprintf(stderr, "\r%-*s", self->width, line);
    return true;
}

void progress_erase(const progress *self)
{
    if (self->width > 0) fprintf(stderr, "\r%*s\r", self->width, "");
}

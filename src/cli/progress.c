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

static double seconds_per_pair(const progress *self, double now, uint64_t done)
{
    if (now - self->first_time < SECONDS_BETWEEN_DRAWS || done == self->first_done)
        return (now - self->started) / (double)done;
    return (now - self->first_time) / (double)(done - self->first_done);
}

bool progress_update(void *context, uint64_t done, uint64_t total)
{
    progress *self = context;
    double now = seconds_now();
    if (self->first_done == 0) {
        self->first_time = now;
        self->first_done = done;
    }
    if (now < self->next_draw || done == 0 || done >= total) return true;
    self->next_draw = now + SECONDS_BETWEEN_DRAWS;
    double share = (double)done / (double)total;
    double left = ceil(seconds_per_pair(self, now, done) * (double)(total - done));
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

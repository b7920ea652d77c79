/* A temporary file that takes its target's place only once it is complete.
 * The functions that return an int return 0 or an errno. */
#ifndef WSCS_CLI_DRAFT_H
#define WSCS_CLI_DRAFT_H

#include "target.h"

typedef struct {
    char path[PATH_MAX];   /* empty if there is no temporary file */
    char backup[PATH_MAX]; /* a second name for the file that was replaced, or empty */
    bool elsewhere;        /* the target's directory is not writable */
    bool renamed;
} draft;

/* `self` must start zeroed, and may not move until draft_discard. */
int draft_create(draft *self, const target *place, int *descriptor);

int draft_publish(draft *self, const target *place);

/* Undoes draft_publish, as far as the file system allows. */
void draft_retract(draft *self, const target *place);

/* Removes whatever temporary files remain. */
void draft_discard(draft *self);

#endif

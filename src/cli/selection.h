/* Which motifs and pairs a run is about. */
#ifndef WSCS_CLI_SELECTION_H
#define WSCS_CLI_SELECTION_H

#include "catalogue.h"
#include "request.h"

typedef struct {
    catalogue *files;
    size_t count;
    bool has_repeats; /* --id names some motif twice */
} selection;

/* Reads the motif files and applies --id. Call selection_free afterwards, even if this fails. */
wscs_status selection_read(selection *self, const request *asked);
void selection_free(selection *self);

/* Adds the pairs of the kept motifs, or those of --pairs. It is an error if there are none. */
wscs_status selection_add_pairs(const selection *self, const request *asked, wscs_batch *batch);

#endif

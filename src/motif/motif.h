/* A motif as read: nothing here depends on the options that it is solved under. */
#ifndef WSCS_MOTIF_MOTIF_H
#define WSCS_MOTIF_MOTIF_H

#include "motif/alphabet.h"
#include "wscs.h"

struct wscs_motif {
    char *id, *source_id, *name; /* valid UTF-8, never NULL */
    alphabet alphabet;
    size_t width;
    wscs_values values;
    double *matrix; /* [position][letter] */
};

#endif

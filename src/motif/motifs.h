#ifndef WSCS_MOTIF_MOTIFS_H
#define WSCS_MOTIF_MOTIFS_H

#include "motif/motif.h"

struct wscs_motifs {
    char *file; /* as messages name it */
    wscs_motif **items;
    size_t count, capacity;
};

wscs_motifs *wscs_motifs_create(const char *file);

/* Takes `motif` over. When memory runs out, destroys it and returns false. */
bool wscs_motifs_append(wscs_motifs *motifs, wscs_motif *motif);

#endif

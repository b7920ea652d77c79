#include "motif/motifs.h"

#include <stdlib.h>
#include <string.h>

wscs_motifs *wscs_motifs_create(const char *file)
{
    size_t size = strlen(file) + 1;
    wscs_motifs *motifs = calloc(1, sizeof *motifs + size);
    if (motifs) motifs->file = memcpy(motifs + 1, file, size);
    return motifs;
}

bool wscs_motifs_append(wscs_motifs *motifs, wscs_motif *motif)
{
    if (motifs->count == motifs->capacity) {
        size_t capacity = 2 * motifs->capacity + 16;
        wscs_motif **items = realloc(motifs->items, capacity * sizeof(wscs_motif *));
        if (!items) {
            wscs_motif_destroy(motif);
            return false;
        }
        motifs->items = items;
        motifs->capacity = capacity;
    }
    motifs->items[motifs->count++] = motif;
    return true;
}

size_t wscs_motifs_count(const wscs_motifs *motifs)
{
    return motifs->count;
}

const wscs_motif *wscs_motifs_get(const wscs_motifs *motifs, size_t index)
{
    return index < motifs->count ? motifs->items[index] : NULL;
}

void wscs_motifs_destroy(wscs_motifs *motifs)
{
    if (!motifs) return;
    for (size_t i = 0; i < motifs->count; i++) wscs_motif_destroy(motifs->items[i]);
    free(motifs->items);
    free(motifs);
}

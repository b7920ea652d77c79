/* A motif's id and name, made safe once for all the records that repeat them. */
#ifndef WSCS_WRITE_CAPTION_H
#define WSCS_WRITE_CAPTION_H

#include "base/buffer.h"
#include "motif/model.h"

/* Followed by COPY_SLACK readable bytes. */
typedef struct {
    const char *bytes;
    size_t size;
} snippet;

typedef struct {
    snippet fasta_id, fasta_name, tsv_id, tsv_name;
    buffer storage;
} caption;

/* Returns false when memory runs out. Either way, wscs_caption_free undoes it. */
bool wscs_caption_init(caption *text, const wscs_motif *motif);
void wscs_caption_free(caption *text);

static inline char *put_snippet(char *out, snippet text)
{
    return copy_run(out, text.bytes, text.size);
}

#endif

#include "write/caption.h"

#include "write/text.h"

bool wscs_caption_init(caption *text, const wscs_motif *motif)
{
    static const char SLACK[COPY_SLACK] = "";
    *text = (caption){0};
    enum { PARTS = 4 };
    snippet *parts[PARTS] = {&text->fasta_id, &text->fasta_name, &text->tsv_id, &text->tsv_name};
    for (int part = 0; part < PARTS; part++) {
        size_t start = text->storage.size;
        (part < 2 ? wscs_append_fasta_word
                  : wscs_append_tsv_cell)(&text->storage, part % 2 ? motif->name : motif->id);
        parts[part]->size = text->storage.size - start;
    }
    wscs_buffer_append(&text->storage, SLACK, sizeof SLACK);
    if (text->storage.failed) return false;

    const char *next = text->storage.bytes;
    for (int part = 0; part < PARTS; next += parts[part++]->size) parts[part]->bytes = next;
    return true;
}

void wscs_caption_free(caption *text)
{
    wscs_buffer_free(&text->storage);
}

/* A FASTA record is named ID1__ID2. Call an id, as FASTA spells it and with "__" added, a key.
 * If no key of a file starts with another, a record's name splits in only one way, whatever the
 * second file. So a motif whose key starts with another's gets a new id: no "__" inside, and its
 * place in the file at the end. */
#include "read/reading.h"
#include "read/text.h"
#include "write/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *text;
    size_t motif;
} key;

static void append_key(buffer *out, const char *id)
{
    wscs_append_fasta_word(out, id);
    wscs_buffer_append(out, "__", sizeof "__");
}

static int compare_keys(const void *first, const void *second)
{
    const key *a = first, *b = second;
    int order = strcmp(a->text, b->text);
    return order ? order : (a->motif > b->motif) - (a->motif < b->motif);
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static int compare_with_start(const void *start, const void *item)
{
    return strncmp(start, ((const key *)item)->text, strlen(start));
}

/* The id with no run of underscores, and just one at its end. */
static void append_stem(buffer *out, const char *id)
{
    append_key(out, id);
    if (out->failed) return;
    size_t size = 0;
    for (const char *at = out->bytes; *at; at++)
        if (*at != '_' || at[1] != '_') out->bytes[size++] = *at;
    out->size = size;
}

/* New ids differ from each other in their numbers, which are distinct modulo `count`. */
static bool rename_motif(wscs_motif *motif, size_t place, const key *keys, size_t count)
{
    buffer id = {0};
    append_stem(&id, motif->id);
    enum { SUFFIX_BYTES = 32 };
    char *suffix = id.failed ? NULL : buffer_reserve(&id, SUFFIX_BYTES);
    for (size_t tried = place; suffix; tried += count) {
        int size = snprintf(suffix, SUFFIX_BYTES, "%zu__", tried);
        if (bsearch(id.bytes, keys, count, sizeof *keys, compare_with_start)) continue;
        suffix[size - 2] = '\0';
        break;
    }
    bool renamed = suffix && wscs_motif_rename(motif, id.bytes);
    wscs_buffer_free(&id);
    return renamed;
}

static bool rename_clashes(reading *self, const key *keys)
{
    size_t count = self->motifs->count, renamed = 0;
    const wscs_motif *example = NULL;
    const char *kept = keys->text; /* those that start with it come next */
    for (size_t i = 1; i < count; i++) {
        if (!starts_with(keys[i].text, kept)) {
            kept = keys[i].text;
            continue;
        }
        wscs_motif *motif = self->motifs->items[keys[i].motif];
        if (!rename_motif(motif, keys[i].motif + 1, keys, count)) return false;
        if (strcmp(motif->source_id, kept_text(&self->file_id)) == 0) continue;
        renamed++;
        if (!example || motif->line < example->line) example = motif;
    }
    if (example)
        wscs_warn(
            &self->report, example->line,
            "the id %.100s clashes with another, so this motif is called %.120s (%zu renamed in "
            "all; see unique_id in 'wscs list')",
            example->source_id, example->id, renamed);
    return true;
}

bool wscs_make_ids_unique(reading *self)
{
    size_t count = self->motifs->count;
    buffer texts = {0};
    for (size_t i = 0; i < count; i++) append_key(&texts, self->motifs->items[i]->id);
    key *keys = count && !texts.failed ? calloc(count, sizeof *keys) : NULL;
    const char *text = texts.bytes;
    for (size_t i = 0; keys && i < count; i++, text += strlen(text) + 1) keys[i] = (key){text, i};
    if (keys) qsort(keys, count, sizeof *keys, compare_keys);
    bool done = keys && rename_clashes(self, keys);
    free(keys);
    wscs_buffer_free(&texts);
    return done || NO_MEMORY(&self->report);
}

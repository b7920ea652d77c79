#include "selection.h"

#include "pair_file.h"
#include "report.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static match_kind best_match(const selection *self, span key)
{
    match_kind best = MATCH_NONE;
    for (size_t i = 0; i < self->count; i++) {
        match_kind kind = catalogue_find(&self->files[i], key).kind;
        if (kind < best) best = kind;
    }
    return best;
}

/* Takes the next key off a list. Ids and names may hold commas, so the key is the longest run of
 * items that some motif has, or else one item. */
static span take_key(const selection *self, const char **list)
{
    size_t longest = 0;
    for (size_t i = 0; i < self->count; i++)
        if (self->files[i].longest_key > longest) longest = self->files[i].longest_key;
    const char *start = *list;
    size_t taken = strcspn(start, ",");
    for (size_t length = taken; start[length];) {
        length += 1 + strcspn(start + length + 1, ",");
        span run = span_trim(start, length);
        if (run.length > longest) break;
        if (best_match(self, run) != MATCH_NONE) taken = length;
    }
    *list += taken + (start[taken] == ',');
    return span_trim(start, taken);
}

/* `is_kept` has a flag for each motif of each file in turn. */
static wscs_status keep_key(selection *self, span key, bool *is_kept)
{
    match_kind best = best_match(self, key);
    if (best == MATCH_NONE) {
        catalogue_report_unknown(self->files, self->count, key, "--id");
        return WSCS_EINPUT;
    }
    /* One file's name may be another's id, but an exact match rules out loose ones. */
    if (best < MATCH_NAME) best = MATCH_NAME;
    for (catalogue *file = self->files; file < self->files + self->count; file++) {
        matches found = catalogue_find(file, key);
        if (found.kind <= best) catalogue_note_shared(file, found);
        for (size_t index; found.kind <= best && matches_next(&found, &index);) {
            if (is_kept[index])
                self->has_repeats = true;
            else
                file->kept[file->kept_count++] = index;
            is_kept[index] = true;
        }
        is_kept += file->count;
    }
    return WSCS_OK;
}

static wscs_status keep_ids(selection *self, const request *asked)
{
    size_t total = 0;
    for (size_t i = 0; i < self->count; i++) {
        total += self->files[i].count;
        self->files[i].kept_count = 0;
    }
    bool *is_kept = calloc(total + 1, sizeof *is_kept);
    if (!is_kept) return FAIL_NO_MEMORY();
    wscs_status status = WSCS_OK;
    for (size_t i = 0; i < asked->id_list_count; i++) {
        for (const char *list = asked->id_lists[i]; *list && status == WSCS_OK;) {
            span key = take_key(self, &list);
            if (key.length > 0) status = keep_key(self, key, is_kept);
        }
    }
    free(is_kept);
    return status;
}

/* As B is in `--id A B FILE`. */
static bool may_be_stray_id(const request *asked, const char *word)
{
    return asked->given[OPTION_ID] && asked->file_count > 1 && !strchr(word, '/') &&
           strcmp(word, "-") != 0 && access(word, F_OK) != 0;
}

wscs_status selection_read(selection *self, const request *asked)
{
    *self = (selection){.files = calloc(asked->file_count, sizeof *self->files)};
    if (!self->files) return FAIL_NO_MEMORY();
    bool needs_index = asked->given[OPTION_ID] || asked->given[OPTION_PAIRS];
    for (size_t i = 0; i < asked->file_count; i++) {
        catalogue *file = &self->files[self->count++];
        wscs_status status = catalogue_read(file, asked->reader, asked->files[i]);
        if (status != WSCS_OK && may_be_stray_id(asked, asked->files[i]))
            report_note("note: if '%s' is a motif, --id takes commas, not spaces", asked->files[i]);
        if (status == WSCS_OK && needs_index) status = catalogue_index(file);
        if (status != WSCS_OK) return status;
    }
    return asked->given[OPTION_ID] ? keep_ids(self, asked) : WSCS_OK;
}

void selection_free(selection *self)
{
    for (size_t i = 0; i < self->count; i++) catalogue_free(&self->files[i]);
    free(self->files);
}

static wscs_status require_pairs(const selection *self, const request *asked)
{
    for (size_t i = 0; i < self->count; i++)
        if (self->files[i].kept_count == 0)
            return FAIL(WSCS_EINPUT,
                        "--id keeps no motif of %s, so there is no pair; with two files, name at "
                        "least one motif of each",
                        self->files[i].name);
    if (self->count == 2 || self->files->kept_count > 1 || self->has_repeats) return WSCS_OK;
    if (asked->given[OPTION_ID])
        return FAIL(WSCS_EINPUT, "--id keeps only one motif, so there is no pair; name two or "
                                 "more, as in --id A,B");
    return FAIL(WSCS_EINPUT, "%s holds only one motif, so there is no pair; give a second file",
                self->files->name);
}

typedef const wscs_motif *motif_pointer;

/* NULL when memory runs out. */
static motif_pointer *kept_motifs(const catalogue *file)
{
    motif_pointer *motifs = calloc(file->kept_count, sizeof(motif_pointer));
    for (size_t i = 0; motifs && i < file->kept_count; i++)
        motifs[i] = wscs_motifs_get(file->motifs, file->kept[i]);
    return motifs;
}

wscs_status selection_add_pairs(const selection *self, const request *asked, wscs_batch *batch)
{
    const catalogue *first = self->files, *second = self->files + self->count - 1;
    if (asked->given[OPTION_PAIRS]) return pair_file_read(asked, first, second, batch);
    wscs_status status = require_pairs(self, asked);
    if (status != WSCS_OK) return status;
    motif_pointer *left = kept_motifs(first), *right = kept_motifs(second);
    wscs_error error = {"out of memory"};
    if (!left || !right)
        status = WSCS_ENOMEM;
    else if (first == second && first->kept_count > 1)
        status = wscs_batch_add_within(batch, left, first->kept_count, &error);
    else /* two files, or --id A,A */
        status = wscs_batch_add_across(batch, left, first->kept_count, right, second->kept_count,
                                       &error);
    free(left);
    free(right);
    return relay(status, &error);
}

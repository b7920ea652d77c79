#include "catalogue.h"

#include "report.h"
#include "spelling.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { KEYS_PER_MOTIF = 4, MAX_NAMED = 5, MAX_KEY_SHOWN = 200, LIST_SIZE = 1024 };

typedef struct catalogue_key {
    span text;
    size_t motif;
    match_kind kind; /* of a match that has the same case */
    bool noted;
} catalogue_key;

span span_trim(const char *text, size_t length)
{
    for (; length > 0 && isspace((unsigned char)*text); length--) text++;
    while (length > 0 && isspace((unsigned char)text[length - 1])) length--;
    return (span){text, length};
}

wscs_status catalogue_read(catalogue *self, const wscs_reader *reader, const char *path)
{
    *self = (catalogue){.name = input_name(path)};
    wscs_error error;
    wscs_motifs *motifs;
    wscs_status status = relay(wscs_read_file(reader, path, &motifs, &error), &error);
    if (status != WSCS_OK) return status;
    self->motifs = motifs;
    self->count = wscs_motifs_count(motifs);
    self->kept = calloc(self->count, sizeof *self->kept);
    if (!self->kept) return FAIL_NO_MEMORY();
    for (size_t i = 0; i < self->count; i++) self->kept[self->kept_count++] = i;
    return WSCS_OK;
}

void catalogue_free(catalogue *self)
{
    wscs_motifs_destroy(self->motifs);
    free(self->kept);
    free(self->keys);
}

/* MA0035 for MA0035.5; empty if the id does not end in a version. */
static span without_version(const char *id)
{
    const char *dot = strrchr(id, '.');
    bool versioned = dot && dot[1] && !dot[1 + strspn(dot + 1, "0123456789")];
    return (span){id, versioned ? (size_t)(dot - id) : 0};
}

static int compare_any_case(span a, span b)
{
    if (a.length != b.length) return a.length < b.length ? -1 : 1;
    return strncasecmp(a.text, b.text, a.length);
}

static int compare_keys(const void *first, const void *second)
{
    const catalogue_key *a = first, *b = second;
    int order = compare_any_case(a->text, b->text);
    return order ? order : (a->motif > b->motif) - (a->motif < b->motif);
}

static void add_key(catalogue *self, span text, size_t motif, match_kind kind)
{
    if (text.length == 0) return;
    self->keys[self->key_count++] = (catalogue_key){.text = text, .motif = motif, .kind = kind};
    if (text.length > self->longest_key) self->longest_key = text.length;
}

wscs_status catalogue_index(catalogue *self)
{
    self->keys = calloc(self->count, KEYS_PER_MOTIF * sizeof *self->keys);
    if (!self->keys) return FAIL_NO_MEMORY();
    for (size_t i = 0; i < self->count; i++) {
        const wscs_motif *motif = wscs_motifs_get(self->motifs, i);
        const char *id = wscs_motif_id(motif), *name = wscs_motif_name(motif);
        add_key(self, (span){id, strlen(id)}, i, MATCH_ID);
        add_key(self, (span){name, strlen(name)}, i, MATCH_NAME);
        const char *source = wscs_motif_source_id(motif);
        if (strcmp(source, id) != 0)
            add_key(self, (span){source, strlen(source)}, i, MATCH_SOURCE_ID);
        add_key(self, without_version(source), i, MATCH_ANY_VERSION);
    }
    qsort(self->keys, self->key_count, sizeof *self->keys, compare_keys);
    return WSCS_OK;
}

/* The two differ in case at most. */
static match_kind kind_of_match(const catalogue_key *known, span key)
{
    bool same_case = memcmp(known->text.text, key.text, key.length) == 0;
    return same_case || known->kind == MATCH_ANY_VERSION ? known->kind : MATCH_ANY_CASE;
}

matches catalogue_find(const catalogue *self, span key)
{
    size_t low = 0, high = self->key_count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (compare_any_case(self->keys[middle].text, key) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    matches found = {MATCH_NONE, key, self->keys + low, self->keys + low};
    const catalogue_key *last = self->keys + self->key_count;
    for (; found.end < last && compare_any_case(found.end->text, key) == 0; found.end++) {
        match_kind kind = kind_of_match(found.end, key);
        if (kind >= found.kind) continue;
        found.kind = kind;
        found.next = found.end;
    }
    return found;
}

bool matches_next(matches *found, size_t *index)
{
    while (found->next < found->end && kind_of_match(found->next, found->key) != found->kind)
        found->next++;
    if (found->next == found->end) return false;
    *index = found->next->motif;
    while (found->next < found->end && found->next->motif == *index) found->next++;
    return true;
}

static void append_motif(char list[LIST_SIZE], const wscs_motif *motif)
{
    size_t length = strlen(list);
    const char *id = wscs_motif_id(motif), *name = wscs_motif_name(motif);
    bool named = *name && strcmp(name, id) != 0;
    snprintf(list + length, LIST_SIZE - length, "%s%.80s%s%.80s%s", length ? ", " : "", id,
             named ? " (" : "", named ? name : "", named ? ")" : "");
}

static int shown_length(span key)
{
    return key.length < MAX_KEY_SHOWN ? (int)key.length : MAX_KEY_SHOWN;
}

void catalogue_note_shared(const catalogue *self, matches found)
{
    if (found.kind == MATCH_NONE || found.next->noted) return;
    found.next->noted = true;
    char list[LIST_SIZE];
    list[0] = '\0';
    size_t count = 0, index;
    while (matches_next(&found, &index))
        if (count++ < MAX_NAMED) append_motif(list, wscs_motifs_get(self->motifs, index));
    if (count < 2) return;
    report_note("note: '%.*s' stands for %zu motifs of %s, and all are used: %s%s",
                shown_length(found.key), found.key.text, count, self->name, list,
                count > MAX_NAMED ? ", ..." : "");
}

typedef struct {
    const wscs_motif *motif;
    size_t distance;
} suggestion;

static size_t distance_to(const char *typed, const wscs_motif *motif)
{
    span stem = without_version(typed);
    if (stem.length && compare_any_case(stem, without_version(wscs_motif_id(motif))) == 0) return 0;
    size_t by_id = spelling_distance(typed, wscs_motif_id(motif));
    size_t by_name = spelling_distance(typed, wscs_motif_name(motif));
    return by_id < by_name ? by_id : by_name;
}

/* Keeps `best` sorted, with earlier offers first among equals. */
static void offer(suggestion best[MAX_NAMED], suggestion offered)
{
    bool placed = false;
    for (size_t i = 0; i < MAX_NAMED && offered.distance != SPELLING_FAR; i++) {
        if (!placed && offered.distance >= best[i].distance) continue;
        suggestion displaced = best[i];
        best[i] = offered;
        offered = displaced;
        placed = true;
    }
}

void catalogue_report_unknown(const catalogue *files, size_t count, span key, const char *where)
{
    char typed[MAX_KEY_SHOWN + 1], list[LIST_SIZE] = "";
    snprintf(typed, sizeof typed, "%.*s", shown_length(key), key.text);
    suggestion best[MAX_NAMED];
    for (size_t i = 0; i < MAX_NAMED; i++) best[i] = (suggestion){NULL, SPELLING_FAR};
    for (const catalogue *file = files; file < files + count; file++) {
        for (size_t i = 0; i < file->count; i++) {
            const wscs_motif *motif = wscs_motifs_get(file->motifs, i);
            offer(best, (suggestion){motif, distance_to(typed, motif)});
        }
    }
    for (size_t i = 0; i < MAX_NAMED && best[i].motif; i++) append_motif(list, best[i].motif);
    report("%s: no motif in %s has the id or name '%s'; %s%s", where,
           count == 1 ? files->name : "these files", typed,
           *list ? "near matches: " : "'wscs list' shows them all", list);
}

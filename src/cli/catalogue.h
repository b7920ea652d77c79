/* The motifs of one file, and finding them by what a user calls them. */
#ifndef WSCS_CLI_CATALOGUE_H
#define WSCS_CLI_CATALOGUE_H

#include <wscs.h>

/* Better matches first. Only the best kind that a key has counts. */
typedef enum {
    MATCH_ID,
    MATCH_SOURCE_ID,
    MATCH_NAME,
    MATCH_ANY_CASE,
    MATCH_ANY_VERSION,
    MATCH_NONE
} match_kind;

typedef struct {
    const char *text; /* not terminated */
    size_t length;
} span;

typedef struct {
    const char *name; /* of the file, for messages */
    wscs_motifs *motifs;
    size_t count;

    size_t *kept; /* the motifs in use, in order */
    size_t kept_count;

    /* Made by catalogue_index. */
    struct catalogue_key *keys;
    size_t key_count, longest_key;
} catalogue;

/* The motifs that a key stands for, in file order. Valid as long as the catalogue. */
typedef struct {
    match_kind kind;
    span key;
    struct catalogue_key *next, *end;
} matches;

/* Keeps every motif. Call catalogue_free afterwards, even if this fails. */
wscs_status catalogue_read(catalogue *self, const wscs_reader *reader, const char *path);
void catalogue_free(catalogue *self);

/* Needed before catalogue_find. */
wscs_status catalogue_index(catalogue *self);

matches catalogue_find(const catalogue *self, span key);

/* Takes the next motif's index off `found`. False if none is left. */
bool matches_next(matches *found, size_t *index);

/* Tells the user, once per key, if it stands for several motifs. */
void catalogue_note_shared(const catalogue *self, matches found);

/* Reports that no motif of these files is called `key`, and names some that nearly are.
 * The message starts with `where`. */
void catalogue_report_unknown(const catalogue *files, size_t count, span key, const char *where);

/* Without the white space at its ends. */
span span_trim(const char *text, size_t length);

#endif

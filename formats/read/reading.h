/* What the reader of each format works with: a line at a time in, motifs out. */
#ifndef WSCS_READ_READING_H
#define WSCS_READ_READING_H

#include "motif/motifs.h"
#include "read/fields.h"
#include "read/grid.h"
#include "read/input.h"

typedef enum {
    FORMAT_AUTO,
    FORMAT_MEME,
    FORMAT_MEME_XML,
    FORMAT_JASPAR,
    FORMAT_TRANSFAC,
    FORMAT_PWM,
    FORMAT_KINDS
} format;

extern const char *const wscs_format_names[FORMAT_KINDS];

/* Zero leaves each to inference. */
struct wscs_reader {
    format format;
    wscs_values values;
    log_base base;
    orientation rows;
    char letters[MAX_LETTERS + 1]; /* in the file's order */
    wscs_message_fn warn;
    void *context;
};

typedef struct {
    const wscs_reader *settings;
    report report;
    input input;
    char delimiter;   /* of the file's cells */
    const char *line; /* with tabs between its cells */
    fields fields;    /* of `line`, after reading_split */
    grid grid;

    wscs_motifs *motifs;
    buffer file_id;        /* for motifs that have none */
    buffer negative_lines; /* a size_t per motif: where its first negative value is, or 0 */
    buffer squares;        /* a square_table for each motif whose orientation is still open */
    size_t bare_tables[3]; /* how many had no labels, by orientation */
} reading;

typedef struct {
    wscs_motif *motif; /* filled as if its rows were positions */
    char letters[MAX_LETTERS + 1];
} square_table;

/* A motif, as rows of the grid. */
typedef struct {
    const char *id, *name; /* may be empty */
    size_t line;
    format format;
    const char *letters;     /* in the file's order */
    const char *complements; /* of a custom alphabet, as wscs_alphabet_set_complements takes them */
    size_t first_row, row_count;
    size_t skipped;     /* values that start each row and are not the matrix's */
    orientation rows;   /* unknown only for a square */
    wscs_values values; /* if the file says */
    double sites;
} sketch;

/* Sets `line`. False at the end too. */
bool wscs_reading_next(reading *self);

static inline bool reading_split(reading *self)
{
    return wscs_fields_split(&self->fields, self->line, &self->report);
}

/* The letters of an unlabelled matrix that has `count`: the user's, DNA's or protein's, or NULL. */
const char *wscs_assumed_letters(const reading *self, size_t count);

/* Checks the shape and appends the motif, whose values are as yet as written. NULL on failure. */
wscs_motif *wscs_reading_add(reading *self, const sketch *drawn);

/* One for each file of this directory that reads a format. */
bool wscs_read_meme_text(reading *self);
bool wscs_read_meme_xml(reading *self);
bool wscs_read_transfac(reading *self);
bool wscs_read_table(reading *self);

/* Before them: sets `delimiter`, and *found unless it is set. */
bool wscs_detect(reading *self, format *found);

/* After them, in this order. */
bool wscs_infer_orientations(reading *self);
bool wscs_infer_values(reading *self);
bool wscs_make_ids_unique(reading *self);

#endif

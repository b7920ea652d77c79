/* Every table, JASPAR's included, is some text that may name it and then a run of rows.
 *
 *     table.c           sorts the lines into text, headers and rows
 *     table_heading.c   finds the id and the name in the text
 *     table_shape.c     cuts a run of rows into matrices, and finds which way round they are
 */
#ifndef WSCS_READ_TABLE_H
#define WSCS_READ_TABLE_H

#include "read/reading.h"

/* A line replaces the heading unless its claim is weaker. */
typedef enum {
    CLAIM_NONE,
    CLAIM_PROSE, /* a title: no id */
    CLAIM_NAME,  /* a line that looks like an id */
    CLAIM_KEY,   /* "Gene: x" */
    CLAIM_MOTIF, /* "Motif x" */
    CLAIM_ARROW  /* ">x" */
} claim;

typedef struct {
    claim claim;
    size_t line;
    buffer id, name;
    buffer homer_id; /* if the line could be HOMER's */
    bool is_surely_homer;
    bool skips_matrix; /* the next matrix is not the motif's: UniPROBE's energies, say */
    size_t sequences;  /* lines that look like binding sites */
    size_t text_lines;
} heading;

/* Takes a line that is no row, header or comment. `after_matrix` if the file has had one. */
bool wscs_heading_take(heading *self, reading *file, bool after_matrix);
/* Refuses a heading that no matrix follows. */
bool wscs_heading_refuse(const heading *self, report *log);
void wscs_heading_clear(heading *self);
void wscs_heading_free(heading *self);

/* Adds one matrix under the heading, which gives its id to the first only. */
bool wscs_heading_add(heading *self, reading *file, sketch drawn);

/* Adds the matrices of the grid, whose rows have no header. `letters` is their order where the
 * rows have no labels either, or empty. */
bool wscs_table_shape(reading *file, heading *above, const char *letters);

void wscs_table_warn_of_gap(report *log, size_t line);

#endif

/* An answer and its two motifs laid out in columns, for the text view and the figure alike. */
#ifndef WSCS_WRITE_COLUMNS_H
#define WSCS_WRITE_COLUMNS_H

#include "motif/result.h"

/* One motif's part in a column. The rest is set only if `present` is. */
typedef struct {
    bool present;    /* the column holds a position of the motif */
    bool inside;     /* or lies between two of them: a gap in the site */
    bool used;       /* false for a position that a subsequence skips */
    bool departs;    /* another letter would have been better here */
    char letter;     /* on the answer's strand; the consensus letter if the position is not used */
    unsigned number; /* of `letter` in the alphabet */
    size_t position; /* in the motif, as it was read: it falls along a reverse site */
} column_cell;

typedef struct {
    char letter;  /* of the answer; 0 in a column that a subsequence skips */
    size_t place; /* how many of the answer's letters come before the column */
    column_cell cells[2];
} answer_column;

/* Goes through the columns from left to right. Begin with all but `result` zeroed. */
typedef struct {
    const wscs_result *result;
    size_t place;
    size_t taken[2]; /* positions of each motif */
} column_walk;

/* Returns false, leaving `column` unset, after the last. */
bool wscs_next_column(column_walk *walk, answer_column *column);

size_t wscs_count_columns(const wscs_result *result);

#endif

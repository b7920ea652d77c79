/* Matrices with a line per position under a header that names the letters, as in "Pos A C G T". */
#ifndef WSCS_READ_COLUMNS_H
#define WSCS_READ_COLUMNS_H

#include "read/reading.h"

typedef struct {
    char letters[MAX_LETTERS + 1]; /* in the header's order, perhaps with repeats */
    size_t before, after;          /* how many other titles stand on each side */
    size_t id_title;               /* which of those before is for the motif's id, from 1; or 0 */
                                   /* Of the rows so far: */
    size_t lead;                   /* fields before the values */
    bool numbered;
    double position;
} columns;

/* False if the line is no such header. */
bool wscs_columns_from_header(columns *self, const fields *line);

/* Whether a title is one that files give to their positions or to their letters. */
bool wscs_is_corner_title(const field *title);

/* Refuses letters that look like a standard alphabet with one missing, repeated or mistyped. */
bool wscs_check_letters(reading *file, const char *letters, size_t line);

/* The field of a row that stands under `id_title`, or NULL. */
const field *wscs_columns_id(const columns *self, const fields *line);

/* Whether the current line is numbered as the first of another matrix. */
bool wscs_columns_restart(const columns *self, const reading *file);

/* Adds the current line to the grid. */
bool wscs_columns_add_row(columns *self, reading *file);

/* Positions count up by one, but may leave out 0. */
static inline bool follows(double position, double previous)
{
    return position == previous + 1 || (previous == -1 && position == 1);
}

#endif

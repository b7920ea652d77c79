/* Undoes what a spreadsheet does to a line, so that the readers see only tabs. */
#ifndef WSCS_READ_CELLS_H
#define WSCS_READ_CELLS_H

#include "base/buffer.h"

/* In place: a tab for each `delimiter` between cells, no quotes around a cell, and no blanks or
 * empty cells at the end. */
void wscs_unpack_cells(buffer *line, char delimiter);

/* What separates the cells of a line that is mostly numbers. */
typedef enum {
    NOT_A_ROW,
    BY_NOTHING,   /* there is one value */
    BY_ONE_COMMA, /* or that is a decimal mark */
    BY_BLANKS,
    BY_COMMAS,
    BY_SEMICOLONS,
    SEPARATIONS
} separation;

separation wscs_row_separation(const char *line);

#endif

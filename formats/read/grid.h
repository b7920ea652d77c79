/* The rows of numbers read since the last heading. */
#ifndef WSCS_READ_GRID_H
#define WSCS_READ_GRID_H

#include "read/fields.h"

typedef struct {
    uint32_t line, first, count;
    /* The rest is the table reader's. */
    char label;
    bool decorated;
    uint8_t gap;      /* blank lines above it, or GAP_COMMENT */
    uint64_t columns; /* a bit for each of the first tab-separated cells that holds a value */
} grid_row;

enum { GAP_COMMENT = UINT8_MAX };

typedef struct {
    report *report;
    decimal_mark usual_mark; /* in files with this delimiter */
    buffer values, rows;
    buffer doubts;              /* values such as 1,234 that wait for the file's decimal mark */
    bool uses_mark[MARK_KINDS]; /* the file so far, beyond doubt */
    size_t total;               /* values in the file so far */
} grid;

/* Appends a row, all of whose fields must be finite numbers. NULL on failure. */
grid_row *wscs_grid_add(grid *self, const field *items, size_t count);

/* Decides the doubtful values, by the other numbers of the file. */
bool wscs_grid_settle(grid *self);

void wscs_grid_clear(grid *self);
void wscs_grid_free(grid *self);

static inline size_t grid_row_count(const grid *self)
{
    return self->rows.size / sizeof(grid_row);
}

static inline const grid_row *grid_rows(const grid *self)
{
    return (const grid_row *)self->rows.bytes;
}

static inline const double *grid_values(const grid *self, const grid_row *row)
{
    return (const double *)self->values.bytes + row->first;
}

#endif

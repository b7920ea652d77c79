#include "read/grid.h"

#include "read/limits.h"

#include <math.h>

typedef struct {
    uint32_t value, line;
    decimal_mark mark;
} doubt;

static bool add_value(grid *self, const field *item)
{
    report *log = self->report;
    if (!item->is_number) return REFUSE(log, "'%.*s' is not a number", SHOWN(item));
    const number *parsed = &item->number;
    if (!isfinite(parsed->value)) return REFUSE(log, "'%.*s' is not a finite number", SHOWN(item));
    if (++self->total > MAX_VALUES)
        return REFUSE(log, "the file is over the limit of %d values", MAX_VALUES);

    if (!parsed->doubtful) self->uses_mark[parsed->mark] = true;
    if (!self->uses_mark[parsed->mark]) {
        doubt noted = {(uint32_t)(self->values.size / sizeof(double)), (uint32_t)log->line,
                       parsed->mark};
        wscs_buffer_append(&self->doubts, &noted, sizeof noted);
    }
    double *value = (double *)buffer_reserve(&self->values, sizeof *value);
    if (!value || self->doubts.failed) return NO_MEMORY(log);
    *value = parsed->value;
    self->values.size += sizeof *value;
    return true;
}

static bool add_row(grid *self, const field *items, size_t count)
{
    report *log = self->report;
    if (grid_row_count(self) == MAX_RUN_ROWS)
        return REFUSE(log, "over the limit of %d rows with no heading between them", MAX_RUN_ROWS);
    log->idle = 0;
    grid_row row = {.line = (uint32_t)log->line,
                    .first = (uint32_t)(self->values.size / sizeof(double)),
                    .count = (uint32_t)count};
    for (size_t i = 0; i < count; i++) {
        if (!add_value(self, &items[i])) return false;
        if (items[i].column < 64) row.columns |= (uint64_t)1 << items[i].column;
    }
    wscs_buffer_append(&self->rows, &row, sizeof row);
    return !self->rows.failed || NO_MEMORY(log);
}

grid_row *wscs_grid_add(grid *self, const field *items, size_t count)
{
    if (!add_row(self, items, count)) return NULL;
    return (grid_row *)self->rows.bytes + grid_row_count(self) - 1;
}

bool wscs_grid_settle(grid *self)
{
    const doubt *doubts = (const doubt *)self->doubts.bytes;
    for (size_t i = 0; i < self->doubts.size / sizeof *doubts; i++) {
        decimal_mark mark = doubts[i].mark, other = mark == MARK_POINT ? MARK_COMMA : MARK_POINT;
        double *value = (double *)self->values.bytes + doubts[i].value;
        if (self->uses_mark[mark]) continue;
        long digits = lround(fabs(*value) * 1000);
        if (self->uses_mark[other])
            *value = copysign((double)digits, *value);
        else if (mark != self->usual_mark)
            return REFUSE_AT(self->report, doubts[i].line,
                             "%ld%c%03ld could be a fraction or %ld; save the file with decimal "
                             "points, tabs and no thousands separators",
                             digits / 1000, mark == MARK_POINT ? '.' : ',', digits % 1000, digits);
    }
    self->doubts.size = 0;
    return true;
}

void wscs_grid_clear(grid *self)
{
    self->values.size = self->rows.size = self->doubts.size = 0;
}

void wscs_grid_free(grid *self)
{
    wscs_buffer_free(&self->values);
    wscs_buffer_free(&self->rows);
    wscs_buffer_free(&self->doubts);
}

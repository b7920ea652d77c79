/*   M1 first with M2 second: length 9
 *   1 CTAATCAGT 9
 *   1 CTAAT--G  6  M1 first, probability 0.12
 *       ^
 *   6    ATCAGT 1  M2 second, reverse strand, probability 0.5
 *
 * Names come last on a line, so the letters line up whatever their width on a terminal. */
#include "write/alignment.h"

#include <string.h>

#include "write/columns.h"
#include "write/labels.h"

enum { BLOCK_COLUMNS = 60 };

typedef struct {
    char letters[BLOCK_COLUMNS + 1], marks[BLOCK_COLUMNS + 1];
    size_t first, last; /* from 1; 0 while the row has no letter */
} text_row;

typedef struct {
    text_row answer, sites[2];
    size_t columns;
} text_block;

static void put_letter(text_row *row, size_t column, char letter, size_t position)
{
    row->letters[column] = letter;
    row->last = position + 1;
    if (!row->first) row->first = row->last;
}

static void put_cell(text_row *row, size_t column, const column_cell *cell, char gap)
{
    row->letters[column] = (char)(cell->inside ? gap : ' ');
    if (cell->present) put_letter(row, column, cell->letter, cell->position);
    if (!cell->departs) return;
    size_t marked = strlen(row->marks);
    memset(row->marks + marked, ' ', column - marked);
    row->marks[column] = '^';
}

static bool fill_block(column_walk *walk, text_block *block)
{
    const char *letters = walk->result->sites[0].model->motif->alphabet.letters;
    char gap = strchr(letters, '-') ? '_' : '-';
    answer_column column;
    memset(block, 0, sizeof *block);
    for (; block->columns < BLOCK_COLUMNS && wscs_next_column(walk, &column); block->columns++) {
        block->answer.letters[block->columns] = gap;
        if (column.letter) put_letter(&block->answer, block->columns, column.letter, column.place);
        for (size_t which = 0; which < 2; which++)
            put_cell(&block->sites[which], block->columns, &column.cells[which], gap);
    }
    return block->columns > 0;
}

static void write_row(buffer *out, const text_row *row, int digits, const char *name)
{
    /* A precision of 0 prints nothing for the 0 of an empty row. */
    label line = wscs_label("%*.0zu %s", digits, row->first, row->letters);
    if (row->last || name) line = wscs_label("%s %*.0zu", line.text, digits, row->last);
    wscs_buffer_append_text(out, line.text);
    if (name) wscs_buffer_append_text(out, wscs_label("  %s", name).text);
    wscs_buffer_append_text(out, "\n");
    if (row->marks[0])
        wscs_buffer_append_text(out, wscs_label("%*s %s\n", digits, "", row->marks).text);
}

static void write_step(buffer *out, const wscs_result *result, const label names[2])
{
    label title =
        wscs_label("%s with %s: length %zu", names[0].text, names[1].text, result->length);
    if (result->problem == WSCS_PROBLEM_CURVE)
        title = wscs_label("%s at z = %s", title.text, wscs_label_z(result).text);
    wscs_buffer_append_text(out, wscs_label("%s\n", title.text).text);

    int digits = (int)strlen(wscs_label("%zu", wscs_count_columns(result)).text);
    column_walk walk = {.result = result};
    text_block block;
    for (bool first = true; fill_block(&walk, &block); first = false) {
        write_row(out, &block.answer, digits, NULL);
        for (size_t which = 0; which < 2; which++) {
            label name = names[which];
            if (first)
                name = wscs_label("%s, %s", name.text, wscs_label_site(&result->sites[which]).text);
            write_row(out, &block.sites[which], digits, name.text);
        }
        wscs_buffer_append_text(out, "\n");
    }
}

void wscs_write_alignment(buffer *out, const wscs_result *result)
{
    const label names[2] = {wscs_label_motif(result->sites[0].model->motif),
                            wscs_label_motif(result->sites[1].model->motif)};
    for (; result; result = result->next) write_step(out, result, names);
}

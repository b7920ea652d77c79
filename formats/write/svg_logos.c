/* From top to bottom: a motif's caption, logo and ribbon, the answer, then the other motif's
 * ribbon, logo and caption. All but the captions repeat for each row of a long answer. */
#include <math.h>
#include <string.h>

#include "write/svg_letters.h"
#include "write/svg_panels.h"

enum {
    ROW_COLUMNS = 40,
    MOST_UNBROKEN_COLUMNS = 48,
    MOST_COLUMNS = 2000 /* past some 50 rows, viewers and converters give up */
};

/* Pixels. */
enum {
    COLUMN_WIDTH = 26,
    AXIS_ROOM = 40,
    END_ROOM = 36,
    CAPTION_SIZE = 11,
    CAPTION_ROOM = 22,
    LOGO_HEIGHT = 72,
    LETTER_WIDTH = 16,
    LETTER_HEIGHT = 17,
    ANSWER_HEIGHT = 33,
    RIBBON_SPACING = 4,
    ROW_SPACING = 30,

    /* From the top of a row. */
    ANSWER_TOP = LOGO_HEIGHT + RIBBON_SPACING + RIBBON_HEIGHT,
    ANSWER_BOTTOM = ANSWER_TOP + ANSWER_HEIGHT,
    LETTER_TOP = ANSWER_TOP + (ANSWER_HEIGHT - LETTER_HEIGHT) / 2,
    ROW_HEIGHT = ANSWER_BOTTOM + ANSWER_TOP
};
static const double LOGO_TOPS[2] = {0, ROW_HEIGHT - LOGO_HEIGHT};
static const double RIBBON_TOPS[2] = {ANSWER_TOP - RIBBON_HEIGHT, ANSWER_BOTTOM};

typedef struct {
    size_t all, drawn, per_row, rows;
} column_counts;

typedef struct {
    const wscs_result *result;
    point origin; /* of the first column */
    answer_column columns[MOST_UNBROKEN_COLUMNS];
    size_t count;
} logo_row;

static column_counts count_columns(const wscs_result *result)
{
    size_t all = wscs_count_columns(result), drawn = all < MOST_COLUMNS ? all : MOST_COLUMNS;
    if (all <= MOST_UNBROKEN_COLUMNS) return (column_counts){all, all, all, 1};
    return (column_counts){all, drawn, ROW_COLUMNS, (drawn + ROW_COLUMNS - 1) / ROW_COLUMNS};
}

static bool is_shared(const answer_column *column)
{
    return column->cells[0].used && column->cells[1].used;
}

/* MARK_COUNT for a cell outside its site. */
static mark mark_of(const column_cell *cell)
{
    if (!cell->present) return cell->inside ? MARK_GAP : MARK_COUNT;
    if (!cell->used) return MARK_SKIPPED;
    return cell->departs ? MARK_DEPARTURE : MARK_POSITION;
}

/* ---- Measuring ---- */

static label summarise(const wscs_result *result, column_counts columns)
{
    const wscs_site *sites = result->sites;
    label text = wscs_label("length %zu", result->length);
    if (result->problem == WSCS_PROBLEM_SUPERSEQUENCE)
        text = wscs_label("%s, %zu shared", text.text,
                          sites[0].length + sites[1].length - result->length);
    else
        text = wscs_label("%s of %s",
                          result->problem == WSCS_PROBLEM_CONSENSUS ? "consensus" : "subsequence",
                          text.text);

    label first = wscs_label_threshold(sites[0].model),
          second = wscs_label_threshold(sites[1].model);
    text = wscs_label("%s; %s", text.text, first.text);
    if (strcmp(first.text, second.text) != 0)
        text = wscs_label("%s and %s", text.text, second.text);
    if (columns.drawn == columns.all) return text;
    return wscs_label("%s; the first %zu of %zu columns", text.text, columns.drawn, columns.all);
}

static mark_set find_marks(const wscs_result *result, size_t drawn)
{
    mark_set marks = 0;
    column_walk walk = {.result = result};
    answer_column column;
    for (size_t i = 0; i < drawn && wscs_next_column(&walk, &column); i++) {
        marks |= 1U << mark_of(&column.cells[0]) | 1U << mark_of(&column.cells[1]);
        if (is_shared(&column)) marks |= 1U << MARK_SHARED;
    }
    return marks & ~(1U << MARK_COUNT);
}

static double rows_height(column_counts columns)
{
    return (double)columns.rows * (ROW_HEIGHT + ROW_SPACING) - ROW_SPACING;
}

panel wscs_svg_measure_logos(const wscs_result *result)
{
    column_counts columns = count_columns(result);
    double width = (double)columns.per_row * COLUMN_WIDTH + END_ROOM;
    for (size_t which = 0; which < 2; which++) {
        const wscs_site *site = &result->sites[which];
        width = fmax(width,
                     wscs_svg_caption_width(CAPTION_SIZE, wscs_label_motif(site->model->motif).text,
                                            wscs_label_site(site).text));
    }
    return (panel){AXIS_ROOM + width, rows_height(columns) + 2 * CAPTION_ROOM,
                   find_marks(result, columns.drawn), summarise(result, columns)};
}

/* ---- Drawing ---- */

/* The middle `width` pixels of a column. */
static box column_box(const logo_row *row, size_t index, double width, double top, double height)
{
    return (box){row->origin.x + ((double)index + 0.5) * COLUMN_WIDTH - width / 2,
                 row->origin.y + top, width, height};
}

static void draw_bands(canvas *page, const logo_row *row)
{
    for (size_t i = 0; i < row->count; i++)
        if (is_shared(&row->columns[i]))
            wscs_svg_shared_band(page, column_box(row, i, COLUMN_WIDTH - 1, 0, ROW_HEIGHT));
}

static void draw_axis(canvas *page, point top, double most_bits)
{
    text_style style = {.size = 9, .colour = SOFT_INK, .anchor = ANCHOR_END};
    double bottom = top.y + LOGO_HEIGHT;
    wscs_svg_group(page, "axis");
    wscs_svg_line(page, top, (point){top.x, bottom}, SOFT_INK);
    for (int bits = 0; bits <= most_bits; bits++) {
        double y = bottom - bits / most_bits * LOGO_HEIGHT;
        wscs_svg_line(page, (point){top.x - 3, y}, (point){top.x + 0.5, y}, SOFT_INK);
        wscs_svg_text(page, (point){top.x - 6, y + 3}, style, wscs_label("%d", bits).text);
    }
    style = (text_style){.size = 10, .colour = SOFT_INK, .anchor = ANCHOR_MIDDLE, .upright = true};
    wscs_svg_text(page, (point){top.x - 18, top.y + LOGO_HEIGHT / 2.0}, style, "bits");
    wscs_svg_close(page);
}

static tile_tip tip_of(const wscs_site *site, const column_cell *cell)
{
    if (cell->position + 1 < site->model->motif->width) return TIP_NONE;
    return site->reverse ? TIP_LEFT : TIP_RIGHT;
}

static void draw_motif(canvas *page, const logo_row *row, size_t which)
{
    const wscs_site *site = &row->result->sites[which];
    wscs_svg_group(page, which == 0 ? "motif1" : "motif2");
    draw_axis(page, (point){row->origin.x - 6.5, row->origin.y + LOGO_TOPS[which]},
              log2(site->model->motif->alphabet.size));
    for (size_t i = 0; i < row->count; i++) {
        const column_cell *cell = &row->columns[i].cells[which];
        box tile = column_box(row, i, COLUMN_WIDTH - 1, RIBBON_TOPS[which], RIBBON_HEIGHT);
        if (mark_of(cell) == MARK_GAP) wscs_svg_gap(page, tile);
        if (!cell->present) continue;
        wscs_svg_stack(page, site, cell,
                       column_box(row, i, COLUMN_WIDTH - 2, LOGO_TOPS[which], LOGO_HEIGHT));
        wscs_svg_tile(page, mark_of(cell), tile, tip_of(site, cell), cell->position + 1);
    }
    wscs_svg_close(page);
}

/* The places of the row's first and last letters stand on either side. */
static void draw_places(canvas *page, const logo_row *row)
{
    const answer_column *end = &row->columns[row->count - 1];
    size_t first = row->columns[0].place + 1, last = end->place + (end->letter != 0);
    if (last < first) return;
    text_style style = {.size = 10, .colour = SOFT_INK, .anchor = ANCHOR_END};
    point baseline = {row->origin.x - 6, row->origin.y + LETTER_TOP + LETTER_HEIGHT / 2.0 + 3.5};
    wscs_svg_text(page, baseline, style, wscs_label("%zu", first).text);
    style.anchor = ANCHOR_START;
    baseline.x += (double)row->count * COLUMN_WIDTH + 12;
    wscs_svg_text(page, baseline, style, wscs_label("%zu", last).text);
}

static void draw_answer(canvas *page, const logo_row *row)
{
    const wscs_site *sites = row->result->sites;
    const alphabet *symbols = answer_alphabet(sites[0].model, sites[1].model);
    wscs_svg_group(page, "answer");
    draw_places(page, row);
    for (size_t i = 0; i < row->count; i++)
        if (row->columns[i].letter)
            wscs_svg_letter(page, symbols, row->columns[i].letter,
                            column_box(row, i, LETTER_WIDTH, LETTER_TOP, LETTER_HEIGHT));
    wscs_svg_close(page);
}

static void draw_caption(canvas *page, const wscs_site *site, point baseline)
{
    wscs_svg_caption(page, baseline, CAPTION_SIZE, wscs_label_motif(site->model->motif).text,
                     wscs_label_site(site).text);
}

void wscs_svg_draw_logos(canvas *page, const wscs_result *result, point origin)
{
    column_counts columns = count_columns(result);
    column_walk walk = {.result = result};
    logo_row row = {.result = result, .origin = {origin.x + AXIS_ROOM, origin.y + CAPTION_ROOM}};
    double bottom = row.origin.y + rows_height(columns) + CAPTION_ROOM;

    wscs_svg_describe(page, result->sequence);
    draw_caption(page, &result->sites[0], (point){row.origin.x, origin.y + CAPTION_SIZE + 2});
    for (size_t done = 0; done < columns.rows; done++) {
        row.count = 0;
        while (row.count < columns.per_row && wscs_next_column(&walk, &row.columns[row.count]))
            row.count++;
        if (row.count == 0) break;
        draw_bands(page, &row);
        draw_motif(page, &row, 0);
        draw_answer(page, &row);
        draw_motif(page, &row, 1);
        row.origin.y += ROW_HEIGHT + ROW_SPACING;
    }
    draw_caption(page, &result->sites[1], (point){row.origin.x, bottom - 4});
}

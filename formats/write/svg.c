/* The figure: a heading and a panel for each result, then the key and a note on what is left out.
 * It is measured first, since an SVG file begins with its size. */
#include <inttypes.h>
#include <math.h>

#include "base/error.h"
#include "write/svg_letters.h"
#include "write/svg_panels.h"

/* Pixels. */
enum {
    MARGIN = 16,
    LEAST_WIDTH = 360, /* holds the notes */
    HEADING_SIZE = 13,
    HEADING_ROOM = 24,
    PANEL_SPACING = 26,
    FOOT_SPACING = 14,
    NOTE_SIZE = 11
};

static const text_style NOTE_STYLE = {.size = NOTE_SIZE, .colour = INK};

typedef struct {
    double width, panels_height; /* within the margins */
    mark_set marks;
} page_layout;

static panel measure(const wscs_result *result)
{
    return result->problem == WSCS_PROBLEM_CURVE ? wscs_svg_measure_staircase(result)
                                                 : wscs_svg_measure_logos(result);
}

/* Logos have the ids in their captions; a staircase has them here. */
static label name_pair(const wscs_result *result)
{
    label (*name)(const wscs_motif *) =
        result->problem == WSCS_PROBLEM_CURVE ? wscs_label_motif : wscs_label_name;
    return wscs_label("%s and %s", name(result->sites[0].model->motif).text,
                      name(result->sites[1].model->motif).text);
}

static label note_on(size_t count, uint64_t total)
{
    if (total > count) return wscs_label("Showing %zu of %" PRIu64 " answers.", count, total);
    return wscs_label("%s", count == 0 ? "No pair has an answer to draw." : "");
}

static page_layout lay_out(const wscs_result *const *results, size_t count)
{
    page_layout layout = {.width = LEAST_WIDTH};
    for (size_t i = 0; i < count; i++) {
        panel size = measure(results[i]);
        double heading =
            wscs_svg_caption_width(HEADING_SIZE, name_pair(results[i]).text, size.summary.text);
        layout.width = ceil(fmax(layout.width, fmax(size.width, heading)));
        layout.panels_height += (i > 0 ? PANEL_SPACING : 0) + HEADING_ROOM + size.height;
        layout.marks |= size.marks;
    }
    return layout;
}

/* Returns the y of the panel's foot. */
static double draw_panel(canvas *page, const wscs_result *result, double top)
{
    panel size = measure(result);
    point origin = {MARGIN, top + HEADING_ROOM};
    wscs_svg_group(page, "pair");
    wscs_svg_caption(page, (point){MARGIN, top + HEADING_SIZE}, HEADING_SIZE,
                     name_pair(result).text, size.summary.text);
    if (result->problem == WSCS_PROBLEM_CURVE)
        wscs_svg_draw_staircase(page, result, origin);
    else
        wscs_svg_draw_logos(page, result, origin);
    wscs_svg_close(page);
    return origin.y + size.height;
}

wscs_status wscs_write_svg(const wscs_result *const *results, size_t count, uint64_t total,
                           wscs_write_fn write, void *context, wscs_error *error)
{
    for (size_t i = 0; i < count; i++)
        if (!results[i] || results[i]->status != WSCS_OK)
            return FAIL(error, WSCS_EUSAGE, "result %zu has no answer to draw", i);

    page_layout layout = lay_out(results, count);
    label note = note_on(count, total);
    box key = {MARGIN, MARGIN + layout.panels_height, layout.width, 0};
    if (layout.marks) key.y += FOOT_SPACING;
    double bottom = key.y + wscs_svg_key(NULL, layout.marks, key);
    if (note.text[0]) bottom += (count > 0 ? FOOT_SPACING : 0) + NOTE_SIZE;

    canvas page;
    label title = count == 1 ? name_pair(results[0]) : wscs_label("%zu pairs of motifs", count);
    wscs_svg_begin(&page, write, context, (box){0, 0, layout.width + 2 * MARGIN, bottom + MARGIN},
                   title.text);
    wscs_svg_define_letters(&page, results, count);
    double top = MARGIN;
    for (size_t i = 0; i < count && page.status == WSCS_OK; i++)
        top = draw_panel(&page, results[i], top) + PANEL_SPACING;
    wscs_svg_key(&page, layout.marks, key);
    if (note.text[0]) wscs_svg_text(&page, (point){MARGIN, bottom}, NOTE_STYLE, note.text);
    return wscs_svg_finish(&page, error);
}

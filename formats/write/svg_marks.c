#include "write/svg_marks.h"

#include <math.h>

#define BAND_FILL "#eaf1f8"
#define TILE_FILL "#d3d8de"
#define DEPARTURE_FILL "#1a1a1a"
#define OUTLINE "#9aa0a6"
#define PALE_NOTE "In the logos, letters that the sequence does not use are pale."

enum { TIP_LENGTH = 6, KEY_LINE = 19, KEY_SAMPLE = 22, KEY_PADDING = 6 };

static const char *const CLASSES[MARK_COUNT] = {"shared", "position", "departure", "skipped",
                                                "gap"};
static const char *const MEANINGS[MARK_COUNT] = {[MARK_SHARED] = "shared column",
                                                 [MARK_POSITION] = "position in the motif",
                                                 [MARK_DEPARTURE] = "not the consensus letter",
                                                 [MARK_SKIPPED] = "position left out",
                                                 [MARK_GAP] = "gap in the site"};

void wscs_svg_shared_band(canvas *page, box extent)
{
    wscs_svg_open_box(page, extent, BAND_FILL);
    wscs_svg_set(page, "class", CLASSES[MARK_SHARED]);
    wscs_svg_close(page);
}

void wscs_svg_gap(canvas *page, box extent)
{
    double y = extent.y + extent.height / 2, dash = extent.width / 7;
    wscs_svg_open_line(page, (point){extent.x + dash, y}, (point){extent.x + 6 * dash, y},
                       SOFT_INK);
    wscs_svg_set(page, "class", CLASSES[MARK_GAP]);
    wscs_svg_set_number(page, "stroke-width", 1.5);
    wscs_svg_set_number(page, "stroke-dasharray", dash);
    wscs_svg_close(page);
}

static void open_tile(canvas *page, box extent, tile_tip tip, const char *fill)
{
    if (tip == TIP_NONE) {
        wscs_svg_open_box(page, extent, fill);
        return;
    }
    double back = extent.x, front = extent.x + extent.width, length = TIP_LENGTH;
    if (tip == TIP_LEFT) {
        back = front;
        front = extent.x;
        length = -length;
    }
    double top = extent.y, bottom = top + extent.height, neck = front - length / 2;
    const point corners[] = {{back, top},
                             {neck, top},
                             {neck + length, (top + bottom) / 2},
                             {neck, bottom},
                             {back, bottom}};
    wscs_svg_open_polygon(page, corners, sizeof corners / sizeof *corners, fill);
}

void wscs_svg_tile(canvas *page, mark kind, box extent, tile_tip tip, size_t number)
{
    bool departs = kind == MARK_DEPARTURE, skipped = kind == MARK_SKIPPED;
    wscs_svg_group(page, CLASSES[kind]);
    open_tile(page, extent, tip, departs ? DEPARTURE_FILL : skipped ? PAPER : TILE_FILL);
    if (skipped) {
        wscs_svg_set(page, "stroke", OUTLINE);
        wscs_svg_set_number(page, "stroke-width", 0.6);
    }
    wscs_svg_close(page);

    label digits = wscs_label("%zu", number);
    text_style style = {9,
                        departs   ? PAPER
                        : skipped ? SOFT_INK
                                  : INK,
                        ANCHOR_MIDDLE, departs, false};
    style.size *= fmin(1, extent.width / wscs_svg_text_width(digits.text, style));
    point baseline = {extent.x + extent.width / 2,
                      extent.y + extent.height / 2 + 0.36 * style.size};
    wscs_svg_text(page, baseline, style, digits.text);
    wscs_svg_close(page);
}

static void draw_sample(canvas *page, mark kind, box extent)
{
    if (kind == MARK_SHARED)
        wscs_svg_shared_band(page, extent);
    else if (kind == MARK_GAP)
        wscs_svg_gap(page, extent);
    else
        wscs_svg_tile(page, kind, extent, TIP_NONE, 1);
}

double wscs_svg_key(canvas *page, mark_set marks, box room)
{
    const text_style style = {.size = 10, .colour = SOFT_INK};
    if (!marks) return 0;
    if (page) wscs_svg_group(page, "key");
    point at = {0, 0};
    for (mark kind = 0; kind < MARK_COUNT; kind++) {
        if (!(marks >> kind & 1)) continue;
        double width = KEY_SAMPLE + KEY_PADDING + wscs_svg_text_width(MEANINGS[kind], style);
        if (at.x > 0 && at.x + width > room.width) at = (point){0, at.y + KEY_LINE};
        box sample = {room.x + at.x, room.y + at.y, KEY_SAMPLE, RIBBON_HEIGHT};
        at.x += width + KEY_PADDING;
        if (!page) continue;
        draw_sample(page, kind, sample);
        wscs_svg_text(page, (point){sample.x + KEY_SAMPLE + KEY_PADDING, sample.y + 10}, style,
                      MEANINGS[kind]);
    }
    if (page) {
        wscs_svg_text(page, (point){room.x, room.y + at.y + KEY_LINE + 10}, style, PALE_NOTE);
        wscs_svg_close(page);
    }
    return at.y + KEY_LINE + RIBBON_HEIGHT;
}

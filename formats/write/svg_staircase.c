/* The shortest length at each z. While the lengths are few, each step's z and sequence are listed
 * beside the plot, level with the step. */
#include <math.h>

#include "write/svg_letters.h"
#include "write/svg_panels.h"

#define LINE_COLOUR "#0072b2"
#define GRID_COLOUR "#e3e6ea"
#define UNREACHED_FILL "#f1f2f4"
#define REVERSE_NOTE "motif 2 reversed"

enum { MOST_LISTED_LENGTHS = 32, MOST_LISTED_LETTERS = 72, MOST_TICKS = 8, MOST_DOTS = 80 };

/* Pixels. */
enum {
    LEFT_ROOM = 54,
    TOP_ROOM = 20,
    BOTTOM_ROOM = 42,
    PLOT_WIDTH = 340,
    LEAST_PLOT_HEIGHT = 150,
    UNLISTED_PLOT_HEIGHT = 280,
    LIST_PITCH = 17,
    LIST_SPACING = 16,
    LETTER_PITCH = 10,
    LETTER_HEIGHT = 10,
    TICK = 4
};

static const text_style PLAIN = {.size = 10, .colour = INK};
static const text_style SOFT = {.size = 10, .colour = SOFT_INK};

typedef struct {
    const wscs_result *first, *last; /* the longest step and the shortest */
    size_t steps;
    long low_power, high_power, power_step; /* of ten, along the z axis */
    bool listed, spelled, any_reverse;
    double z_width; /* of the list's column */
    box plot;
} staircase;

static double log10_z(const wscs_result *step)
{
    return fmax(wscs_result_log2z(step), 0) * M_LN2 / M_LN10;
}

/* The least of 1, 2, 5, 10, 20... that crosses `span` in at most `most` steps. */
static long round_step(double span, double most)
{
    for (long unit = 1;; unit *= 10) {
        if (span <= most * (double)unit) return unit;
        if (span <= most * 2 * (double)unit) return 2 * unit;
        if (span <= most * 5 * (double)unit) return 5 * unit;
    }
}

/* Leaves room for the tread of the last step. */
static void choose_powers(staircase *stairs)
{
    double low = log10_z(stairs->first), high = log10_z(stairs->last);
    high += fmax((high - low) / 25, 0.05);
    long step = round_step(ceil(high) - floor(low), MOST_TICKS);
    stairs->power_step = step;
    stairs->low_power = step * (long)floor(low / (double)step);
    stairs->high_power = step * (long)ceil(high / (double)step);
}

static staircase lay_out(const wscs_result *result, point origin)
{
    staircase stairs = {.first = result, .last = result};
    while (stairs.last->next) stairs.last = stairs.last->next;
    for (const wscs_result *step = result; step; step = step->next) {
        stairs.steps++;
        stairs.any_reverse |= step->sites[1].reverse;
        stairs.z_width = fmax(stairs.z_width, wscs_svg_text_width(wscs_label_z(step).text, PLAIN));
    }
    choose_powers(&stairs);
    size_t lengths = result->length - stairs.last->length + 1;
    stairs.listed = lengths <= MOST_LISTED_LENGTHS;
    stairs.spelled = stairs.listed && result->length <= MOST_LISTED_LETTERS;
    stairs.z_width = fmax(stairs.z_width, wscs_svg_text_width("least z", SOFT));
    double height = stairs.listed ? fmax((double)lengths * LIST_PITCH, LEAST_PLOT_HEIGHT)
                                  : UNLISTED_PLOT_HEIGHT;
    stairs.plot = (box){origin.x + LEFT_ROOM, origin.y + TOP_ROOM, PLOT_WIDTH, height};
    return stairs;
}

static double x_of(const staircase *stairs, double power)
{
    double share =
        (power - (double)stairs->low_power) / (double)(stairs->high_power - stairs->low_power);
    return stairs->plot.x + share * stairs->plot.width;
}

static double y_of(const staircase *stairs, size_t length)
{
    double span = (double)(stairs->first->length - stairs->last->length);
    double margin = fmax(0.5, span / 30);
    double share = ((double)(stairs->first->length - length) + margin) / (span + 2 * margin);
    return stairs->plot.y + share * stairs->plot.height;
}

static point corner_of(const staircase *stairs, const wscs_result *step)
{
    return (point){x_of(stairs, log10_z(step)), y_of(stairs, step->length)};
}

/* Where the list's columns stand. */
typedef struct {
    double z_end, letters, note, end;
} list_columns;

static list_columns place_list(const staircase *stairs)
{
    list_columns at = {.z_end = stairs->plot.x + stairs->plot.width + LIST_SPACING};
    if (stairs->listed) at.z_end += stairs->z_width;
    at.letters = at.note = at.z_end + LIST_SPACING;
    if (stairs->spelled)
        at.note += fmax((double)(stairs->first->length + 1) * LETTER_PITCH,
                        wscs_svg_text_width("sequence", SOFT));
    at.end = at.note;
    if (stairs->listed && stairs->any_reverse) at.end += wscs_svg_text_width(REVERSE_NOTE, SOFT);
    return at;
}

panel wscs_svg_measure_staircase(const wscs_result *result)
{
    staircase stairs = lay_out(result, (point){0, 0});
    return (panel){place_list(&stairs).end, TOP_ROOM + stairs.plot.height + BOTTOM_ROOM, 0,
                   wscs_label("shortest length at each z")};
}

/* Below the first step's z, no sequence will do. */
static void draw_unreached(canvas *page, const staircase *stairs)
{
    box shaded = stairs->plot;
    shaded.width = corner_of(stairs, stairs->first).x - shaded.x;
    wscs_svg_box(page, shaded, UNREACHED_FILL);
    text_style style = {.size = 10, .colour = SOFT_INK, .anchor = ANCHOR_MIDDLE, .upright = true};
    point middle = {shaded.x + shaded.width / 2 + 3, shaded.y + shaded.height / 2};
    if (shaded.width > 1.4 * style.size) wscs_svg_text(page, middle, style, "no answer");
}

static void draw_power(canvas *page, long power, point middle)
{
    const text_style raised = {.size = 7.5, .colour = INK};
    label exponent = wscs_label("%ld", power);
    text_style style = PLAIN;
    style.anchor = ANCHOR_END;
    middle.x += (wscs_svg_text_width("10", style) - wscs_svg_text_width(exponent.text, raised)) / 2;
    wscs_svg_text(page, middle, style, "10");
    wscs_svg_text(page, (point){middle.x + 0.3, middle.y - 4.5}, raised, exponent.text);
}

static void draw_z_axis(canvas *page, const staircase *stairs)
{
    box plot = stairs->plot;
    double y = plot.y + plot.height;
    wscs_svg_line(page, (point){plot.x, y}, (point){plot.x + plot.width, y}, INK);
    for (long power = stairs->low_power; power <= stairs->high_power; power += stairs->power_step) {
        double x = x_of(stairs, (double)power);
        wscs_svg_line(page, (point){x, y}, (point){x, y + TICK}, INK);
        draw_power(page, power, (point){x, y + 18});
        if (stairs->power_step > 1 || power == stairs->high_power) continue;
        for (int multiple = 2; multiple < 10; multiple++) {
            x = x_of(stairs, (double)power + log10(multiple));
            wscs_svg_line(page, (point){x, y}, (point){x, y + TICK / 2.0}, SOFT_INK);
        }
    }
    wscs_svg_text(page, (point){plot.x + plot.width / 2, y + BOTTOM_ROOM - 6},
                  (text_style){.size = 11, .colour = INK, .anchor = ANCHOR_MIDDLE},
                  "z (each site has probability at least 1/z)");
}

static void draw_length_axis(canvas *page, const staircase *stairs)
{
    box plot = stairs->plot;
    size_t low = stairs->last->length, high = stairs->first->length;
    size_t step = stairs->listed ? 1 : (size_t)round_step((double)(high - low), MOST_TICKS);
    double reached = corner_of(stairs, stairs->first).x;
    text_style style = PLAIN;
    style.anchor = ANCHOR_END;
    for (size_t length = (low + step - 1) / step * step; length <= high; length += step) {
        double y = y_of(stairs, length);
        wscs_svg_line(page, (point){reached, y}, (point){plot.x + plot.width, y}, GRID_COLOUR);
        wscs_svg_line(page, (point){plot.x - TICK, y}, (point){plot.x, y}, INK);
        wscs_svg_text(page, (point){plot.x - TICK - 3, y + 3.5}, style,
                      wscs_label("%zu", length).text);
    }
    wscs_svg_line(page, (point){plot.x, plot.y}, (point){plot.x, plot.y + plot.height}, INK);
    double digits = wscs_svg_text_width(wscs_label("%zu", high).text, style);
    style = (text_style){.size = 11, .colour = INK, .anchor = ANCHOR_MIDDLE, .upright = true};
    wscs_svg_text(page, (point){plot.x - 18 - digits, plot.y + plot.height / 2}, style, "length");
}

static void draw_stroke(canvas *page, point from, point to, double width)
{
    wscs_svg_open_line(page, from, to, LINE_COLOUR);
    wscs_svg_set_number(page, "stroke-width", width);
    wscs_svg_set(page, "stroke-linecap", "round");
    wscs_svg_close(page);
}

static void draw_step(canvas *page, const staircase *stairs, const wscs_result *step)
{
    point corner = corner_of(stairs, step), next = {stairs->plot.x + stairs->plot.width, corner.y};
    if (step->next) next = corner_of(stairs, step->next);
    draw_stroke(page, corner, (point){next.x, corner.y}, 2);
    if (step->next) draw_stroke(page, (point){next.x, corner.y}, next, 0.8);
    if (stairs->steps > MOST_DOTS) return;
    wscs_svg_open(page, "circle");
    wscs_svg_set_number(page, "cx", corner.x);
    wscs_svg_set_number(page, "cy", corner.y);
    wscs_svg_set_number(page, "r", stairs->listed ? 3.5 : 2);
    wscs_svg_set(page, "fill", LINE_COLOUR);
    wscs_svg_close(page);
}

static void list_step(canvas *page, const staircase *stairs, const wscs_result *step)
{
    list_columns at = place_list(stairs);
    double y = y_of(stairs, step->length);
    text_style style = PLAIN;
    style.anchor = ANCHOR_END;
    wscs_svg_text(page, (point){at.z_end, y + 3.5}, style, wscs_label_z(step).text);
    const alphabet *symbols = answer_alphabet(step->sites[0].model, step->sites[1].model);
    for (size_t i = 0; stairs->spelled && i < step->length; i++)
        wscs_svg_letter(page, symbols, step->sequence[i],
                        (box){at.letters + (double)i * LETTER_PITCH, y - LETTER_HEIGHT / 2.0,
                              LETTER_PITCH - 1, LETTER_HEIGHT});
    if (step->sites[1].reverse) wscs_svg_text(page, (point){at.note, y + 3.5}, SOFT, REVERSE_NOTE);
}

static void head_list(canvas *page, const staircase *stairs)
{
    list_columns at = place_list(stairs);
    double y = stairs->plot.y - 4;
    text_style style = SOFT;
    style.anchor = ANCHOR_END;
    wscs_svg_text(page, (point){at.z_end, y}, style, "least z");
    if (stairs->spelled) wscs_svg_text(page, (point){at.letters, y}, SOFT, "sequence");
}

void wscs_svg_draw_staircase(canvas *page, const wscs_result *result, point origin)
{
    staircase stairs = lay_out(result, origin);
    wscs_svg_group(page, "axis");
    draw_unreached(page, &stairs);
    draw_length_axis(page, &stairs);
    draw_z_axis(page, &stairs);
    wscs_svg_close(page);
    if (stairs.listed) head_list(page, &stairs);
    for (const wscs_result *step = result; step; step = step->next) {
        wscs_svg_group(page, "step");
        wscs_svg_describe(page, step->sequence);
        draw_step(page, &stairs, step);
        if (stairs.listed) list_step(page, &stairs, step);
        wscs_svg_close(page);
    }
}

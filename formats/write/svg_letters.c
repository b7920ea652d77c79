#include "write/svg_letters.h"

#include <limits.h>
#include <math.h>
#include <string.h>

#include "write/svg_glyphs.h"

static const double LEAST_VISIBLE_HEIGHT = 0.2, STACK_SPACING = 0.6;

typedef struct {
    const char *full, *pale;
} colour;

/* Okabe and Ito's colours for colour-blind readers, less their yellow, which is faint on white. */
enum { GREEN, BLUE, ORANGE, VERMILION, PURPLE, BLACK, SKY_BLUE, COLOUR_COUNT };
static const colour PALETTE[COLOUR_COUNT] = {
    [GREEN] = {"#009e73", "#a1dbcb"},   [BLUE] = {"#0072b2", "#a1cbe3"},
    [ORANGE] = {"#e69f00", "#f6dba1"},  [VERMILION] = {"#d55e00", "#efc3a1"},
    [PURPLE] = {"#cc79a7", "#eccdde"},  [BLACK] = {"#262626", "#bdbdbd"},
    [SKY_BLUE] = {"#56b4e9", "#c0e3f7"}};

static const char *const BASES[] = {
    [GREEN] = "A", [BLUE] = "C", [ORANGE] = "G", [VERMILION] = "TU"};
/* Polar, basic, aromatic, acidic, amide and aliphatic. */
static const char *const AMINO_ACIDS[] = {[GREEN] = "CGST",   [BLUE] = "HKR",  [ORANGE] = "FWY",
                                          [VERMILION] = "DE", [PURPLE] = "NQ", [BLACK] = "AILMPV"};
enum { BASE_COLOURS = sizeof BASES / sizeof *BASES, FEW_EXTRA_LETTERS = 8 };

/* DNA or RNA, perhaps with a few modified bases. */
static bool is_nucleic(const alphabet *symbols)
{
    for (size_t base = 0; base < BASE_COLOURS; base++)
        if (!strpbrk(symbols->letters, BASES[base])) return false;
    return symbols->size <= BASE_COLOURS + FEW_EXTRA_LETTERS;
}

static size_t group_of(char letter, const char *const *groups, size_t count)
{
    size_t group = 0;
    while (group < count && !strchr(groups[group], letter)) group++;
    return group;
}

static colour colour_of(const alphabet *symbols, char letter)
{
    if (symbols->kind == ALPHABET_PROTEIN) return PALETTE[group_of(letter, AMINO_ACIDS, BLACK)];
    size_t number = strcspn(symbols->letters, (char[]){letter, '\0'});
    if (!is_nucleic(symbols)) return PALETTE[number % COLOUR_COUNT];

    size_t base = group_of(letter, BASES, BASE_COLOURS), extras_before = 0;
    if (base < BASE_COLOURS) return PALETTE[base];
    for (size_t i = 0; i < number; i++)
        extras_before += group_of(symbols->letters[i], BASES, BASE_COLOURS) == BASE_COLOURS;
    return PALETTE[BASE_COLOURS + extras_before % (COLOUR_COUNT - BASE_COLOURS)];
}

void wscs_svg_define_letters(canvas *page, const wscs_result *const *results, size_t count)
{
    bool defined[UCHAR_MAX + 1] = {false};
    wscs_svg_open(page, "defs");
    for (size_t i = 0; i < 2 * count; i++) {
        const char *letter = results[i / 2]->sites[i % 2].model->motif->alphabet.letters;
        for (; *letter; letter++) {
            if (defined[(unsigned char)*letter]) continue;
            defined[(unsigned char)*letter] = true;
            wscs_svg_open(page, "path");
            wscs_svg_set(page, "id", wscs_label("letter-%d", *letter).text);
            wscs_svg_set(page, "fill-rule", "evenodd");
            wscs_svg_set(page, "d", wscs_glyph(*letter)->outline);
            wscs_svg_close(page);
        }
    }
    wscs_svg_close(page);
}

/* Maps the square of a capital onto `extent`. */
static void place(canvas *page, char letter, box extent, const char *fill)
{
    label transform =
        wscs_label("matrix(%s 0 0 %s %s)", wscs_label_decimal(extent.width / GLYPH_UNITS, 4).text,
                   wscs_label_decimal(extent.height / GLYPH_UNITS, 4).text,
                   label_point((point){extent.x, extent.y}).text);
    wscs_svg_open(page, "use");
    wscs_svg_set(page, "xlink:href", wscs_label("#letter-%d", letter).text);
    wscs_svg_set(page, "transform", transform.text);
    wscs_svg_set(page, "fill", fill);
    wscs_svg_close(page);
}

void wscs_svg_letter(canvas *page, const alphabet *symbols, char letter, box extent)
{
    place(page, letter, extent, colour_of(symbols, letter).full);
}

static void place_stretched(canvas *page, char letter, box extent, const char *fill)
{
    const glyph *shape = wscs_glyph(letter);
    double unit = extent.height / (shape->bottom - shape->top);
    extent.y -= shape->top * unit;
    extent.height = GLYPH_UNITS * unit;
    place(page, letter, extent, fill);
}

typedef struct {
    unsigned letter;
    double probability;
} stacked_letter;

/* Fills `stack` from the least probable letter up, and returns the information in bits. */
static double sort_letters(const wscs_site *site, size_t position, stacked_letter *stack)
{
    const alphabet *symbols = &site->model->motif->alphabet;
    double information = log2(symbols->size);
    for (unsigned letter = 0; letter < symbols->size; letter++) {
        double log2p = wscs_model_log2p(site->model, position,
                                        site->reverse ? symbols->complement[letter] : letter);
        double probability = exp2(log2p);
        if (probability > 0) information += probability * log2p;
        unsigned at = letter;
        for (; at > 0 && stack[at - 1].probability >= probability; at--) stack[at] = stack[at - 1];
        stack[at] = (stacked_letter){letter, probability};
    }
    return information;
}

void wscs_svg_stack(canvas *page, const wscs_site *site, const column_cell *cell, box extent)
{
    const alphabet *symbols = &site->model->motif->alphabet;
    stacked_letter stack[MAX_LETTERS];
    double total = extent.height * sort_letters(site, cell->position, stack) / log2(symbols->size);
    double top = extent.y + extent.height;
    wscs_svg_group(page, "stack");
    for (unsigned i = 0; i < symbols->size; i++) {
        double height = total * stack[i].probability;
        top -= height;
        if (height < LEAST_VISIBLE_HEIGHT) continue;
        char letter = symbols->letters[stack[i].letter];
        colour shades = colour_of(symbols, letter);
        box room = {extent.x, top, extent.width, height - fmin(STACK_SPACING, height / 4)};
        bool used = cell->used && stack[i].letter == cell->number;
        place_stretched(page, letter, room, used ? shades.full : shades.pale);
    }
    wscs_svg_close(page);
}

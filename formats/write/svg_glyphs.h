/* Outlines of every symbol that an alphabet may have, so that a logo needs no font. */
#ifndef WSCS_WRITE_SVG_GLYPHS_H
#define WSCS_WRITE_SVG_GLYPHS_H

enum { GLYPH_UNITS = 100 };

/* Every outline is GLYPH_UNITS wide. Capitals run from y = 0 down to the baseline, at
 * y = GLYPH_UNITS. A logo stretches the part from `top` to `bottom` to the letter's height. */
typedef struct {
    int top, bottom;
    const char *outline; /* SVG path data, for the even-odd rule */
} glyph;

/* The outline is NULL for a character that is no alphabet's symbol. */
const glyph *wscs_glyph(char symbol);

#endif

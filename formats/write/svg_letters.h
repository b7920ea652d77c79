/* Letters as coloured paths: singly, and stacked into a logo's columns. */
#ifndef WSCS_WRITE_SVG_LETTERS_H
#define WSCS_WRITE_SVG_LETTERS_H

#include "write/columns.h"
#include "write/svg_canvas.h"

/* Defines the outlines of the results' alphabets, which the functions below refer to. */
void wscs_svg_define_letters(canvas *page, const wscs_result *const *results, size_t count);

/* As in a line of type: a capital fills `extent`. */
void wscs_svg_letter(canvas *page, const alphabet *symbols, char letter, box extent);

/* The site's motif at the cell's position, on the answer's strand. The height of `extent` stands
 * for the most information that a position can have. Letters that the site does not use are pale.
 */
void wscs_svg_stack(canvas *page, const wscs_site *site, const column_cell *cell, box extent);

#endif

/* The marks that tie a logo to its answer, and the key that explains them. */
#ifndef WSCS_WRITE_SVG_MARKS_H
#define WSCS_WRITE_SVG_MARKS_H

#include "write/svg_canvas.h"

typedef enum {
    MARK_SHARED,    /* a band behind a column that both sites use */
    MARK_POSITION,  /* a tile of a site's ribbon */
    MARK_DEPARTURE, /* the same where the letter is not the best */
    MARK_SKIPPED,   /* the same where a subsequence leaves the position out */
    MARK_GAP,       /* a break in the ribbon */
    MARK_COUNT
} mark;

/* Bit 1 << mark for each. */
typedef unsigned mark_set;

/* A ribbon ends in a point at its motif's last position. */
typedef enum { TIP_NONE, TIP_RIGHT, TIP_LEFT } tile_tip;

enum { RIBBON_HEIGHT = 13 };

void wscs_svg_shared_band(canvas *page, box extent);
void wscs_svg_gap(canvas *page, box extent);
void wscs_svg_tile(canvas *page, mark kind, box extent, tile_tip tip, size_t number);

/* Lays the key out within the width of `room`, and draws it unless `page` is NULL. Returns its
 * height. */
double wscs_svg_key(canvas *page, mark_set marks, box room);

#endif

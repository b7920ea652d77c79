/* The two kinds of panel. Each is measured, then drawn with its top left corner at `origin`. */
#ifndef WSCS_WRITE_SVG_PANELS_H
#define WSCS_WRITE_SVG_PANELS_H

#include "write/svg_marks.h"

typedef struct {
    double width, height;
    mark_set marks; /* that the key must explain */
    label summary;  /* for the panel's heading */
} panel;

/* An answer between the logos of its motifs. */
panel wscs_svg_measure_logos(const wscs_result *result);
void wscs_svg_draw_logos(canvas *page, const wscs_result *result, point origin);

/* A curve's length against z. */
panel wscs_svg_measure_staircase(const wscs_result *result);
void wscs_svg_draw_staircase(canvas *page, const wscs_result *result, point origin);

#endif

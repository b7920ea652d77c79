/* SVG elements over libxml2's writer, which does all the escaping. A failure sticks and makes the
 * later calls do nothing, so a drawing checks once, at its end.
 *
 * Styles are attributes, not CSS, which some editors and converters drop. */
#ifndef WSCS_WRITE_SVG_CANVAS_H
#define WSCS_WRITE_SVG_CANVAS_H

#include <libxml/xmlwriter.h>

#include "write/labels.h"

#define INK "#1a1a1a"
#define SOFT_INK "#5f6368"

typedef struct {
    xmlTextWriterPtr writer;
    wscs_write_fn write;
    void *context;
    wscs_status status;
    xmlStructuredErrorFunc callers_handler;
    void *callers_context;
} canvas;

/* In pixels, with y growing downwards. */
typedef struct {
    double x, y;
} point;

typedef struct {
    double x, y, width, height;
} box;

typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } text_anchor;

typedef struct {
    double size;
    const char *colour;
    text_anchor anchor;
    bool bold, upright; /* upright text reads from bottom to top */
} text_style;

/* Opens a white page. `page` may not move until wscs_svg_finish. */
void wscs_svg_begin(canvas *page, wscs_write_fn write, void *context, box extent,
                    const char *title);
wscs_status wscs_svg_finish(canvas *page, wscs_error *error);

void wscs_svg_open(canvas *page, const char *element);
void wscs_svg_set(canvas *page, const char *attribute, const char *value);
void wscs_svg_set_number(canvas *page, const char *attribute, double value);
void wscs_svg_close(canvas *page);

/* Opens a group. Its class names the part, for editors and scripts. */
void wscs_svg_group(canvas *page, const char *part);
/* These two leave the element open for more attributes. */
void wscs_svg_open_box(canvas *page, box extent, const char *fill);
void wscs_svg_open_line(canvas *page, point from, point to, const char *colour);

void wscs_svg_box(canvas *page, box extent, const char *fill);
void wscs_svg_line(canvas *page, point from, point to, const char *colour);
void wscs_svg_text(canvas *page, point baseline, text_style style, const char *text);

/* A generous guess, since the viewer chooses the font. */
double wscs_svg_text_width(const char *text, text_style style);

#endif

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
#define PAPER "#ffffff"

typedef struct {
    xmlTextWriterPtr writer;
    wscs_write_fn write;
    void *context;
    wscs_status status;
    struct { /* the thread's own libxml2 error handlers, put back at the end */
        xmlStructuredErrorFunc structured;
        xmlGenericErrorFunc generic;
        void *structured_context, *generic_context;
    } saved;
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

static inline label label_point(point at)
{
    return wscs_label("%s %s", wscs_label_decimal(at.x, 2).text, wscs_label_decimal(at.y, 2).text);
}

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
/* Gives the open group a text for searches and screen readers. */
void wscs_svg_describe(canvas *page, const char *text);

/* These three leave the element open for more attributes. */
void wscs_svg_open_box(canvas *page, box extent, const char *fill);
void wscs_svg_open_line(canvas *page, point from, point to, const char *colour);
void wscs_svg_open_polygon(canvas *page, const point *corners, size_t count, const char *fill);

void wscs_svg_box(canvas *page, box extent, const char *fill);
void wscs_svg_line(canvas *page, point from, point to, const char *colour);
void wscs_svg_text(canvas *page, point baseline, text_style style, const char *text);
/* Bold text, then plain and softer text on the same line. */
void wscs_svg_caption(canvas *page, point baseline, double size, const char *strong,
                      const char *rest);
double wscs_svg_caption_width(double size, const char *strong, const char *rest);

/* A generous guess, since the viewer chooses the font. */
double wscs_svg_text_width(const char *text, text_style style);

#endif

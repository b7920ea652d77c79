#include "write/svg_canvas.h"

#include <libxml/parser.h>
#include <string.h>

#include "base/error.h"
#include "base/utf8.h"

#if LIBXML_VERSION >= 21200
typedef const xmlError *reported_error;
#else
typedef xmlError *reported_error;
#endif

#define XML(text) ((const xmlChar *)(text))

/* libxml2 is never told of a failed write, so all that can go wrong in it is an allocation. */
static void check(canvas *page, int outcome)
{
    if (outcome < 0 && page->status == WSCS_OK) page->status = WSCS_ENOMEM;
}

/* These two keep libxml2 from printing, and catch failures that it does not return. */
static void note_error(void *context, reported_error reported)
{
    (void)reported;
    check(context, -1);
}

static void note_message(void *context, const char *format, ...)
{
    (void)format;
    check(context, -1);
}

static int pass_on(void *context, const char *bytes, int size)
{
    canvas *page = context;
    if (page->status == WSCS_OK && size > 0 && !page->write(page->context, bytes, (size_t)size))
        page->status = WSCS_EIO;
    return size;
}

static void start_writer(canvas *page)
{
    xmlInitParser();
    page->saved.structured = xmlStructuredError;
    page->saved.structured_context = xmlStructuredErrorContext;
    page->saved.generic = xmlGenericError;
    page->saved.generic_context = xmlGenericErrorContext;
    xmlSetGenericErrorFunc(page, note_message);
    xmlSetStructuredErrorFunc(page, note_error);

    xmlOutputBufferPtr output = xmlOutputBufferCreateIO(pass_on, NULL, page, NULL);
    page->writer = output ? xmlNewTextWriter(output) : NULL;
    if (!page->writer) {
        check(page, -1);
        if (output) xmlOutputBufferClose(output);
        return;
    }
    check(page, xmlTextWriterSetIndent(page->writer, 1));
    check(page, xmlTextWriterStartDocument(page->writer, NULL, NULL, NULL));
}

static void close_with_text(canvas *page, const char *text)
{
    if (page->status == WSCS_OK) check(page, xmlTextWriterWriteString(page->writer, XML(text)));
    wscs_svg_close(page);
}

void wscs_svg_begin(canvas *page, wscs_write_fn write, void *context, box extent, const char *title)
{
    *page = (canvas){.write = write, .context = context};
    start_writer(page);
    label width = wscs_label_decimal(extent.width, 0),
          height = wscs_label_decimal(extent.height, 0);
    wscs_svg_open(page, "svg");
    wscs_svg_set(page, "xmlns", "http://www.w3.org/2000/svg");
    wscs_svg_set(page, "xmlns:xlink", "http://www.w3.org/1999/xlink");
    wscs_svg_set(page, "width", width.text);
    wscs_svg_set(page, "height", height.text);
    wscs_svg_set(page, "viewBox", wscs_label("0 0 %s %s", width.text, height.text).text);
    wscs_svg_set(page, "font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif");
    wscs_svg_open(page, "title");
    close_with_text(page, title);
    wscs_svg_box(page, extent, PAPER);
}

wscs_status wscs_svg_finish(canvas *page, wscs_error *error)
{
    if (page->status == WSCS_OK) check(page, xmlTextWriterEndDocument(page->writer));
    xmlFreeTextWriter(page->writer);
    xmlSetStructuredErrorFunc(page->saved.structured_context, page->saved.structured);
    xmlSetGenericErrorFunc(page->saved.generic_context, page->saved.generic);
    if (page->status == WSCS_EIO) return FAIL(error, WSCS_EIO, "cannot write the figure");
    return page->status == WSCS_OK ? WSCS_OK : FAIL_NO_MEMORY(error);
}

void wscs_svg_open(canvas *page, const char *element)
{
    if (page->status == WSCS_OK) check(page, xmlTextWriterStartElement(page->writer, XML(element)));
}

void wscs_svg_set(canvas *page, const char *attribute, const char *value)
{
    if (page->status == WSCS_OK)
        check(page, xmlTextWriterWriteAttribute(page->writer, XML(attribute), XML(value)));
}

void wscs_svg_set_number(canvas *page, const char *attribute, double value)
{
    wscs_svg_set(page, attribute, wscs_label_decimal(value, 2).text);
}

void wscs_svg_close(canvas *page)
{
    if (page->status == WSCS_OK) check(page, xmlTextWriterEndElement(page->writer));
}

void wscs_svg_group(canvas *page, const char *part)
{
    wscs_svg_open(page, "g");
    wscs_svg_set(page, "class", part);
}

void wscs_svg_describe(canvas *page, const char *text)
{
    wscs_svg_open(page, "desc");
    close_with_text(page, text);
}

void wscs_svg_open_box(canvas *page, box extent, const char *fill)
{
    wscs_svg_open(page, "rect");
    wscs_svg_set_number(page, "x", extent.x);
    wscs_svg_set_number(page, "y", extent.y);
    wscs_svg_set_number(page, "width", extent.width);
    wscs_svg_set_number(page, "height", extent.height);
    wscs_svg_set(page, "fill", fill);
}

void wscs_svg_open_line(canvas *page, point from, point to, const char *colour)
{
    wscs_svg_open(page, "line");
    wscs_svg_set_number(page, "x1", from.x);
    wscs_svg_set_number(page, "y1", from.y);
    wscs_svg_set_number(page, "x2", to.x);
    wscs_svg_set_number(page, "y2", to.y);
    wscs_svg_set(page, "stroke", colour);
}

void wscs_svg_open_polygon(canvas *page, const point *corners, size_t count, const char *fill)
{
    label points = label_point(corners[0]);
    for (size_t i = 1; i < count; i++)
        points = wscs_label("%s, %s", points.text, label_point(corners[i]).text);
    wscs_svg_open(page, "polygon");
    wscs_svg_set(page, "points", points.text);
    wscs_svg_set(page, "fill", fill);
}

void wscs_svg_box(canvas *page, box extent, const char *fill)
{
    wscs_svg_open_box(page, extent, fill);
    wscs_svg_close(page);
}

void wscs_svg_line(canvas *page, point from, point to, const char *colour)
{
    wscs_svg_open_line(page, from, to, colour);
    wscs_svg_close(page);
}

static void open_text(canvas *page, point baseline, double size)
{
    wscs_svg_open(page, "text");
    wscs_svg_set_number(page, "x", baseline.x);
    wscs_svg_set_number(page, "y", baseline.y);
    wscs_svg_set_number(page, "font-size", size);
}

void wscs_svg_text(canvas *page, point baseline, text_style style, const char *text)
{
    open_text(page, baseline, style.size);
    wscs_svg_set(page, "fill", style.colour);
    if (style.bold) wscs_svg_set(page, "font-weight", "bold");
    if (style.anchor != ANCHOR_START)
        wscs_svg_set(page, "text-anchor", style.anchor == ANCHOR_END ? "end" : "middle");
    if (style.upright)
        wscs_svg_set(page, "transform",
                     wscs_label("rotate(-90 %s)", label_point(baseline).text).text);
    close_with_text(page, text);
}

void wscs_svg_caption(canvas *page, point baseline, double size, const char *strong,
                      const char *rest)
{
    open_text(page, baseline, size);
    wscs_svg_open(page, "tspan");
    wscs_svg_set(page, "fill", INK);
    wscs_svg_set(page, "font-weight", "bold");
    close_with_text(page, strong);
    wscs_svg_open(page, "tspan");
    wscs_svg_set_number(page, "dx", size / 3);
    wscs_svg_set(page, "fill", SOFT_INK);
    close_with_text(page, rest);
    wscs_svg_close(page);
}

double wscs_svg_caption_width(double size, const char *strong, const char *rest)
{
    return wscs_svg_text_width(strong, (text_style){.size = size, .bold = true}) + size +
           wscs_svg_text_width(rest, (text_style){.size = size});
}

/* In ems, for the wider of the common sans-serif faces. */
static double character_width(uint32_t code)
{
    if (code >= 0x2E80) return code >= 0x1F000 ? 1.3 : 1.05; /* East Asian scripts, pictures */
    if (code >= 0x80) return 0.85;
    if (strchr(" !'(),./:;I[\\]fijlrt|-", (int)code)) return 0.33;
    if (strchr("%@MWmw", (int)code)) return 0.98;
    return (code >= 'A' && code <= 'Z') || code == '&' ? 0.75 : 0.62;
}

double wscs_svg_text_width(const char *text, text_style style)
{
    double ems = 0;
    while (*text) ems += character_width(wscs_utf8_next(&text));
    return ems * style.size * (style.bold ? 1.1 : 1);
}

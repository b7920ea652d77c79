#include "read/xml.h"

#include "read/limits.h"
#include "read/text.h"

#include <libxml/parser.h>
#include <string.h>

enum { MAX_TEXT_BYTES = 400, SLOTS_PER_ATTRIBUTE = 5, VALUE_SLOT = 3 };

#if LIBXML_VERSION >= 21200
typedef const xmlError *parser_error;
#else
typedef xmlError *parser_error;
#endif

typedef struct {
    input *in;
    report *report;
    const xml_handler *handler;
    xmlParserCtxt *parser;
    bool started;
    size_t lines_fed;   /* the input's line count: the report's is lent to the handler */
    size_t given;       /* bytes of the input's line that the parser has */
    size_t since_event; /* bytes given since it last reported anything */
    size_t elements;
    unsigned depth;
    size_t skipped_lines; /* above the first tag */
    char text[MAX_TEXT_BYTES + 1];
    size_t text_size;
} xml;

xml_attribute wscs_xml_attribute_at(const xml_element *element, size_t index)
{
    const char **slots = (const char **)element->attributes + SLOTS_PER_ATTRIBUTE * index;
    return (xml_attribute){slots[0], slots[VALUE_SLOT],
                           (size_t)(slots[VALUE_SLOT + 1] - slots[VALUE_SLOT])};
}

xml_attribute wscs_xml_attribute(const xml_element *element, const char *name)
{
    for (size_t i = 0; i < element->attribute_count; i++) {
        xml_attribute found = wscs_xml_attribute_at(element, i);
        if (strcmp(found.name, name) == 0) return found;
    }
    return (xml_attribute){NULL, "", 0};
}

/* Moves to the next piece of text, past any title above the first tag. False at the end too. */
static bool fetch(xml *self)
{
    buffer *line = &self->in->line;
    do {
        self->report->line = self->lines_fed;
        if (!wscs_input_piece(self->in)) return false;
        self->lines_fed = self->report->line;
        self->given = self->started ? 0 : strspn(line->bytes, " \t");
    } while (!self->started && line->bytes[self->given] != '<');
    if (!self->started) self->skipped_lines = self->lines_fed - 1;
    self->started = true;
    if (self->in->had_line_end) line->bytes[line->size++] = '\n';
    return true;
}

/* A failure looks like the end of the file to libxml2, which would otherwise print. */
static int feed(void *context, char *out, int room)
{
    xml *self = context;
    const buffer *line = &self->in->line;
    size_t size = 0;
    if (self->since_event > MAX_XML_MARKUP_BYTES)
        (void)REFUSE(self->report, "an XML tag or comment is over the limit of %d KiB",
                     MAX_XML_MARKUP_BYTES / 1024);
    while (size < (size_t)room && report_is_clean(self->report) &&
           ((self->started && self->given < line->size) || fetch(self))) {
        size_t step = line->size - self->given;
        if (step > (size_t)room - size) step = (size_t)room - size;
        memcpy(out + size, line->bytes + self->given, step);
        self->given += step;
        size += step;
    }
    self->since_event += size;
    return (int)size;
}

/* False if the parse has failed already. */
static bool begin_event(xml *self)
{
    self->since_event = 0;
    self->report->line = self->skipped_lines + (size_t)self->parser->input->line;
    return report_is_clean(self->report);
}

static bool check_limits(xml *self, int attributes)
{
    if (self->depth == MAX_XML_DEPTH)
        return REFUSE(self->report, "XML is nested past the limit of %d levels", MAX_XML_DEPTH);
    if (attributes > MAX_XML_ATTRIBUTES)
        return REFUSE(self->report, "a tag is over the limit of %d attributes", MAX_XML_ATTRIBUTES);
    if (xmlDictSize(self->parser->dict) > MAX_XML_NAMES)
        return REFUSE(self->report, "the XML is over the limit of %d names", MAX_XML_NAMES);
    if (++self->report->idle > MAX_IDLE_LINES)
        return REFUSE(self->report, "no matrix within the limit of %d lines and elements",
                      MAX_IDLE_LINES);
    return ++self->elements <= MAX_LINES ||
           REFUSE(self->report, "the XML is over the limit of %d elements", MAX_LINES);
}

static void on_open(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                    int namespace_count, const xmlChar **namespaces, int attribute_count,
                    int default_count, const xmlChar **attributes)
{
    (void)prefix, (void)uri, (void)namespaces, (void)default_count;
    xml *self = context;
    xml_element element = {(const char *)name, self->depth, (size_t)attribute_count, attributes};
    if (begin_event(self) && check_limits(self, attribute_count + namespace_count))
        self->handler->open(self->handler->context, &element);
    self->depth++;
    self->text_size = 0;
}

static void on_close(void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
    (void)prefix, (void)uri;
    xml *self = context;
    xml_element element = {.name = (const char *)name, .depth = --self->depth};
    size_t size = self->text_size < MAX_TEXT_BYTES ? self->text_size : 0;
    while (size > 0 && self->text[size - 1] <= ' ' && self->text[size - 1] > 0) size--;
    self->text[size] = '\0';
    self->text_size = 0;
    if (begin_event(self)) self->handler->close(self->handler->context, &element, self->text);
}

static void on_text(void *context, const xmlChar *text, int size)
{
    xml *self = context;
    self->since_event = 0;
    for (int i = 0; i < size && self->text_size < MAX_TEXT_BYTES; i++)
        if (self->text_size > 0 || text[i] > ' ') self->text[self->text_size++] = (char)text[i];
}

/* NOLINTBEGIN(readability-non-const-parameter): the type is libxml2's */
static void on_entity(void *context, const xmlChar *name, int type, const xmlChar *public_id,
                      const xmlChar *system_id, xmlChar *content)
/* NOLINTEND(readability-non-const-parameter) */
{
    (void)type, (void)public_id, (void)system_id, (void)content;
    xml *self = context;
    begin_event(self);
    (void)REFUSE(self->report, "the XML declares the entity '%.40s', and entities are not expanded",
                 (const char *)name);
    xmlStopParser(self->parser);
}

static void on_error(void *context, parser_error fault)
{
    xml *self = context;
    if (fault->level < XML_ERR_ERROR && fault->code != XML_WAR_UNDECLARED_ENTITY) return;
    const char *message = fault->message ? fault->message : "";
    if (fault->code == XML_ERR_NO_MEMORY) (void)NO_MEMORY(self->report);
    (void)REFUSE_AT(self->report, self->skipped_lines + (size_t)fault->line,
                    "the XML is damaged or cut short: %.*s", (int)strcspn(message, "\n"), message);
}

bool wscs_xml_parse(input *in, const xml_handler *handler)
{
    xmlSAXHandler events = {.initialized = XML_SAX2_MAGIC,
                            .startElementNs = on_open,
                            .endElementNs = on_close,
                            .characters = on_text,
                            .ignorableWhitespace = on_text,
                            .cdataBlock = on_text,
                            .entityDecl = on_entity,
                            .serror = on_error};
    xml self = {.in = in, .report = in->report, .handler = handler};
    xmlInitParser();
    self.parser = xmlCreateIOParserCtxt(&events, &self, feed, NULL, &self, XML_CHAR_ENCODING_NONE);
    if (!self.parser) return NO_MEMORY(in->report);
    /* The input is UTF-8 by now, whatever it declares. NOENT reaches only &amp; and its kind. */
    xmlCtxtUseOptions(self.parser, XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_NOENT);
    bool is_sound = xmlParseDocument(self.parser) == 0;
    xmlFreeDoc(self.parser->myDoc);
    xmlFreeParserCtxt(self.parser);
    return is_sound ? report_is_clean(in->report) : REFUSE(in->report, "the XML is damaged");
}

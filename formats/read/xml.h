/* A streaming XML parser over libxml2 that keeps to limits and loads nothing: a document type is
 * skipped, and an entity declaration is refused. */
#ifndef WSCS_READ_XML_H
#define WSCS_READ_XML_H

#include "read/input.h"

typedef struct {
    const char *name;
    unsigned depth; /* 0 for the root */
    size_t attribute_count;
    const unsigned char **attributes; /* libxml2's layout */
} xml_element;

/* The report's line is the element's during each call. Returning false stops the parse. */
typedef struct {
    bool (*open)(void *context, const xml_element *element);
    /* `text` is what the element holds after its last child, trimmed; "" if that is long. */
    bool (*close)(void *context, const xml_element *element, const char *text);
    void *context;
} xml_handler;

bool wscs_xml_parse(input *in, const xml_handler *handler);

/* The value is not terminated. */
typedef struct {
    const char *name, *value;
    size_t size;
} xml_attribute;

xml_attribute wscs_xml_attribute_at(const xml_element *element, size_t index);
/* An absent one has a NULL name and an empty value. */
xml_attribute wscs_xml_attribute(const xml_element *element, const char *name);

#endif

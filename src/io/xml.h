/* XML over the text decoder, parsed by expat. Nothing outside the file is ever loaded. */
#ifndef HORO_IO_XML_H
#define HORO_IO_XML_H

#include "io/text.h"

typedef struct {
    horo_span name;          /* without its prefix */
    const char **attributes; /* names and values in turn, then NULL; NULL at the end */
    horo_span content;       /* the text since the last tag */
    int depth;               /* 0 for the root, and below HORO_MAX_NESTING */
    int64_t line;
} horo_xml_element;

typedef horo_status horo_xml_handler(void *context, const horo_xml_element *element);

/* Calls `start` and `end` for each element of a text just opened, whose root must be `root`. Stops
 * at the first failure. O(size of the file).
 */
horo_status horo_read_xml(horo_text *text, const char *root, horo_xml_handler *start,
                          horo_xml_handler *end, void *context);

/* The value of an attribute, which is empty if the element lacks it. O(attributes). */
horo_span horo_xml_attribute(const horo_xml_element *element, const char *name);

/* Without white space at either end, line breaks included. */
horo_span horo_xml_trim(horo_span text);

#endif

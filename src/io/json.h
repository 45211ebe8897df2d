/* JSON over the text decoder. The caller walks the outer arrays and objects, and jansson parses one
 * element at a time, so memory is that of the largest element and each has a line number.
 *
 * Python's NaN is read as null, and its Infinity and integers past 64 bits as strings.
 */
#ifndef HORO_IO_JSON_H
#define HORO_IO_JSON_H

#include "io/text.h"

#include <jansson.h>

typedef struct {
    horo_text *text;
    json_t *value; /* the one last read */
    int64_t line;  /* on which that started */
    /* The rest is private. */
    horo_buffer piece, source;
    size_t at;
} horo_json;

/* Starts on a text, which must outlive the result. */
horo_json horo_json_of(horo_text *text);

/* Safe on {0}. */
void horo_json_release(horo_json *json);

/* Sets `next` to the next character but white space, which stays unread; '\0' at the end. */
horo_status horo_json_peek(horo_json *json, char *next);

/* Reads the next value, whole, into json->value. O(length). */
horo_status horo_json_read(horo_json *json);

/* Steps through an array: to its first element if `is_first`, and otherwise to the next. Sets
 * `found` unless the array has ended. The caller then reads the element.
 */
horo_status horo_json_element(horo_json *json, bool is_first, bool *found);

/* The same through an object, leaving the member's key in json->value. */
horo_status horo_json_member(horo_json *json, bool is_first, bool *found);

/* Fails unless the text has ended. */
horo_status horo_json_expect_end(horo_json *json);

/* Whether a text starts as a JSON object does, or an array that is empty or holds objects. */
bool horo_looks_like_json(horo_span start);

#endif

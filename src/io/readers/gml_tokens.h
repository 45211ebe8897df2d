/* The tokens of GML (Himsolt, GML: A Portable Graph File Format), over the text decoder. */
#ifndef HORO_IO_READERS_GML_TOKENS_H
#define HORO_IO_READERS_GML_TOKENS_H

#include "io/text.h"

typedef enum {
    HORO_GML_END,
    HORO_GML_WORD, /* a key, a number, or the unquoted text that some programs write */
    HORO_GML_STRING,
    HORO_GML_OPEN,
    HORO_GML_CLOSE
} horo_gml_kind;

/* Start from {text}. */
typedef struct {
    horo_text *text;
    horo_gml_kind kind;
    horo_span token; /* with a string's entities decoded; valid until the next token */
    horo_span rest;  /* of the current line */
    horo_buffer string;
} horo_gml_tokens;

/* Moves to the next token. O(length). */
horo_status horo_gml_next(horo_gml_tokens *tokens);

#endif

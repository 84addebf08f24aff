/* A string as the source of parse_integer.h and parse_float.h. */
#pragma once

#include "text.h"

struct source {
    const char *next;
    const char *accepted;
};

INLINE int peek(struct source *source) { return (unsigned char)*source->next; }

INLINE void skip(struct source *source) { source->next++; }

INLINE void accept(struct source *source) { source->accepted = source->next; }

INLINE struct source after_spaces(const char *text) {
    struct source source = {text, text};
    while (is_space(peek(&source))) skip(&source);
    return source;
}

/* Wide characters. C libraries differ on what is not ASCII, even in the "C" locale. */
#pragma once

#include "text.h"

INLINE char ascii(unsigned c) {
    if (c > 127) unsupported("converting or classifying a character that is not ASCII");
    return c;
}

INLINE size_t wide_length_within(const wchar_t *text, size_t limit) {
    size_t length = 0;
    while (length < limit && text[length]) length++;
    return length;
}

INLINE size_t wide_length(const wchar_t *text) { return wide_length_within(text, SIZE_MAX); }

/* Characters and strings. Units share these by inclusion, so a user's own `strlen` never changes `puts`.
 *
 * `|` and `&` stand where `||` and `&&` would be usual: a branch on an input forks the path. */
#pragma once

#include "services.h"

#define EOF (-1)

#define BETWEEN(c, low, high) ((unsigned)(c) - (low) <= (unsigned)(high) - (low))

/* Macros, so that they can also fill constant tables. */
#define IS_UPPER(c) BETWEEN(c, 'A', 'Z')
#define IS_LOWER(c) BETWEEN(c, 'a', 'z')
#define IS_ALPHA(c) IS_LOWER((c) | 32)
#define IS_DIGIT(c) BETWEEN(c, '0', '9')
#define IS_XDIGIT(c) (IS_DIGIT(c) | BETWEEN((c) | 32, 'a', 'f'))
#define IS_ALNUM(c) (IS_ALPHA(c) | IS_DIGIT(c))
#define IS_SPACE(c) (((c) == ' ') | BETWEEN(c, '\t', '\r'))
#define IS_BLANK(c) (((c) == ' ') | ((c) == '\t'))
#define IS_PRINT(c) BETWEEN(c, ' ', '~')
#define IS_GRAPH(c) BETWEEN(c, '!', '~')
#define IS_CNTRL(c) (BETWEEN(c, 0, 31) | ((c) == 127))
#define IS_PUNCT(c) (IS_GRAPH(c) & !IS_ALNUM(c))
#define TO_LOWER(c) ((c) | IS_UPPER(c) << 5)
#define TO_UPPER(c) ((c) ^ IS_LOWER(c) << 5)

/* Inlined, this would become a switch, which forks once for each case. */
static NOINLINE __attribute__((unused)) bool is_space(int c) { return IS_SPACE(c); }

INLINE size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

INLINE size_t length_of(const char *text) {
    size_t length = 0;
    while (text[length]) length++;
    return length;
}

INLINE size_t length_within(const char *text, size_t limit) {
    size_t length = 0;
    while (length < limit && text[length]) length++;
    return length;
}

INLINE bool starts_with(const char *text, const char *start) {
    while (*start)
        if (*text++ != *start++) return false;
    return true;
}

INLINE bool is_same_text(const char *a, const char *b) {
    for (; *a == *b; a++, b++)
        if (!*a) return true;
    return false;
}

/* `unsupported`, with the program's own text for each '@' in the message. */
NORETURN void __symjit_unsupported_name(const char *message, const char *name);

INLINE NORETURN void overlap(void) { __symjit_fail(FAULT_MEMORY, "a string function's source and target overlap"); }

/* Unlike `memcpy`, which compilers call so, a string function may not even copy a range onto itself. */
INLINE void require_apart(const void *target, size_t written, const void *source, size_t read) {
    size_t ahead = __symjit_distance(target, source), behind = __symjit_distance(source, target);
    if (((ahead < written) | (behind < read)) & (written != 0) & (read != 0)) overlap();
}

/* Appends at most `limit` characters and a terminator to the first `kept` of the target, and gives its new end. */
INLINE char *append_text(char *target, size_t kept, const char *source, size_t limit) {
    size_t length = length_within(source, limit);
    require_apart(target, kept + length + 1, source, smaller(length + 1, limit));
    __symjit_copy(target + kept, source, length, false);
    target[kept + length] = 0;
    return target + kept + length;
}

INLINE char *copy_text(char *target, const char *source, size_t limit) { return append_text(target, 0, source, limit); }

/* Like copy_text, but fills exactly `size` bytes, with no terminator if there is no room. */
INLINE char *copy_padded(char *target, const char *source, size_t size) {
    size_t length = length_within(source, size);
    require_apart(target, size, source, smaller(length + 1, size));
    __symjit_copy(target, source, length, false);
    __symjit_fill(target + length, 0, size - length);
    return target + length;
}

/* The test that _FORTIFY_SOURCE adds. */
INLINE void require_room(size_t needed, size_t known) {
    if (needed > known) __symjit_fail(FAULT_MEMORY, "the buffer is too small for this call");
}

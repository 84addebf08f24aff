/* Searching and splitting strings. */
#include "text.h"

const void *memchr(const char *block, int wanted, size_t size) {
    for (size_t i = 0; i < size; i++)
        if (block[i] == (char)wanted) return block + i;
    return NULL;
}

const void *memrchr(const char *block, int wanted, size_t size) {
    while (size--)
        if (block[size] == (char)wanted) return block + size;
    return NULL;
}

INLINE const char *first_or_end(const char *text, char wanted) {
    while ((*text != wanted) & (*text != 0)) text++;
    return text;
}

INLINE const char *first(const char *text, char wanted) {
    text = first_or_end(text, wanted);
    return *text == wanted ? text : NULL;
}

INLINE const char *last(const char *text, char wanted) {
    for (size_t i = length_of(text) + 1; i--;)
        if (text[i] == wanted) return text + i;
    return NULL;
}

const char *strchrnul(const char *text, int wanted) { return first_or_end(text, wanted); }

const char *strchr(const char *text, int wanted) { return first(text, wanted); }

const char *index(const char *text, int wanted) { return first(text, wanted); }

const char *strrchr(const char *text, int wanted) { return last(text, wanted); }

const char *rindex(const char *text, int wanted) { return last(text, wanted); }

/* How many leading characters are `inside` the set, or outside it. One fork for each, however large the set. */
static NOINLINE size_t span(const char *text, const char *set, bool inside) {
    for (size_t length = 0;; length++) {
        bool member = false;
        for (const char *each = set; *each; each++) member |= *each == text[length];
        if ((member != inside) | (text[length] == 0)) return length;
    }
}

size_t strspn(const char *text, const char *set) { return span(text, set, true); }

size_t strcspn(const char *text, const char *set) { return span(text, set, false); }

const char *strpbrk(const char *text, const char *set) {
    text += span(text, set, false);
    return *text ? text : NULL;
}

/* One fork for each place, however long the needle. */
static NOINLINE const char *find(const char *block, size_t size, const char *needle, size_t length, bool fold_case) {
    for (size_t at = 0; length <= size - at; at++) {
        bool equal = true;
        for (size_t i = 0; i < length; i++) {
            int a = block[at + i], b = needle[i];
            equal &= fold_case ? TO_LOWER(a) == TO_LOWER(b) : a == b;
        }
        if (equal) return block + at;
    }
    return NULL;
}

const void *memmem(const void *block, size_t size, const void *needle, size_t length) {
    return find(block, size, needle, length, false);
}

/* The text is read only as far as the match, so that finding each match in turn stays linear. */
INLINE const char *find_text(const char *text, const char *needle, bool fold_case) {
    size_t length = length_of(needle);
    if (length_within(text, length) < length) return NULL;
    for (; !find(text, length, needle, length, fold_case); text++)
        if (!text[length]) return NULL;
    return text;
}

const char *strstr(const char *text, const char *needle) { return find_text(text, needle, false); }

const char *strcasestr(const char *text, const char *needle) { return find_text(text, needle, true); }

INLINE char *next_token(char *text, const char *delimiters, char **rest) {
    if (!text) text = *rest;
    text += span(text, delimiters, true);
    *rest = text;
    if (!*text) return NULL;
    *rest += span(text, delimiters, false);
    if (**rest) *(*rest)++ = 0;
    return text;
}

char *strtok_r(char *text, const char *delimiters, char **rest) { return next_token(text, delimiters, rest); }

char *strtok(char *text, const char *delimiters) {
    UNGUARDED static char *rest;
    return next_token(text, delimiters, &rest);
}

char *strsep(char **rest, const char *delimiters) {
    char *token = *rest;
    if (!token) return NULL;
    *rest += span(token, delimiters, false);
    if (**rest) *(*rest)++ = 0;
    else *rest = NULL;
    return token;
}

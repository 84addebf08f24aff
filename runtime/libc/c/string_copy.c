/* Copying strings. */
#include "text.h"

char *strcpy(char *target, const char *source) {
    size_t size = length_of(source) + 1;
    require_apart(target, size, source, size);
    __symjit_copy(target, source, size, false);
    return target;
}

char *stpcpy(char *target, const char *source) { return copy_text(target, source, SIZE_MAX); }

char *strncpy(char *target, const char *source, size_t size) {
    copy_padded(target, source, size);
    return target;
}

char *stpncpy(char *target, const char *source, size_t size) { return copy_padded(target, source, size); }

char *strcat(char *target, const char *source) {
    append_text(target, length_of(target), source, SIZE_MAX);
    return target;
}

char *strncat(char *target, const char *source, size_t limit) {
    append_text(target, length_of(target), source, limit);
    return target;
}

INLINE size_t copy_truncated(char *target, const char *source, size_t room) {
    if (room) copy_text(target, source, room - 1);
    return length_of(source);
}

size_t strlcpy(char *target, const char *source, size_t room) { return copy_truncated(target, source, room); }

size_t strxfrm(char *target, const char *source, size_t room) { return copy_truncated(target, source, room); }

size_t strlcat(char *target, const char *source, size_t room) {
    size_t used = length_within(target, room);
    return used + copy_truncated(target + used, source, room - used);
}

INLINE char *duplicate(const char *source, size_t length) {
    char *copy = malloc(length + 1);
    if (!copy) return NULL;
    __symjit_copy(copy, source, length, false);
    copy[length] = 0;
    return copy;
}

char *strdup(const char *source) { return duplicate(source, length_of(source)); }

char *strndup(const char *source, size_t limit) { return duplicate(source, length_within(source, limit)); }

void *memccpy(unsigned char *target, const unsigned char *source, int last, size_t size) {
    for (size_t i = 0; i < size; i++) {
        require_apart(target, i + 1, source, i + 1);
        if ((target[i] = source[i]) == (unsigned char)last) return target + i + 1;
    }
    return NULL;
}

/* What _FORTIFY_SOURCE calls, as macOS does by default. `known` is the target's size as far as the compiler could tell. */
#include "stream.h"

void *__memcpy_chk(void *target, const void *source, size_t size, size_t known) {
    require_room(size, known);
    __symjit_copy(target, source, size, false);
    return target;
}

void *__memmove_chk(void *target, const void *source, size_t size, size_t known) {
    require_room(size, known);
    __symjit_copy(target, source, size, true);
    return target;
}

void *__memset_chk(void *target, int byte, size_t size, size_t known) {
    require_room(size, known);
    __symjit_fill(target, (unsigned char)byte, size);
    return target;
}

/* Copies a string to `offset` in the target, and gives its new end. */
static NOINLINE char *place(char *target, size_t offset, const char *source, size_t limit, size_t known) {
    require_room(offset + length_within(source, limit) + 1, known);
    return append_text(target, offset, source, limit);
}

char *__stpcpy_chk(char *target, const char *source, size_t known) { return place(target, 0, source, SIZE_MAX, known); }

char *__strcpy_chk(char *target, const char *source, size_t known) {
    place(target, 0, source, SIZE_MAX, known);
    return target;
}

char *__strcat_chk(char *target, const char *source, size_t known) {
    place(target, length_of(target), source, SIZE_MAX, known);
    return target;
}

char *__strncat_chk(char *target, const char *source, size_t limit, size_t known) {
    place(target, length_of(target), source, limit, known);
    return target;
}

char *__strncpy_chk(char *target, const char *source, size_t size, size_t known) {
    require_room(size, known);
    copy_padded(target, source, size);
    return target;
}

char *__stpncpy_chk(char *target, const char *source, size_t size, size_t known) {
    require_room(size, known);
    return copy_padded(target, source, size);
}

void *__mempcpy_chk(char *target, const void *source, size_t size, size_t known) {
    require_room(size, known);
    __symjit_copy(target, source, size, false);
    return target + size;
}

size_t __strlcpy_chk(char *target, const char *source, size_t room, size_t known) {
    require_room(room, known);
    if (room) place(target, 0, source, room - 1, known);
    return length_of(source);
}

size_t __strlcat_chk(char *target, const char *source, size_t room, size_t known) {
    require_room(room, known);
    size_t used = length_within(target, room);
    if (used < room) place(target, used, source, room - used - 1, known);
    return used + length_of(source);
}

char *__fgets_chk(char *line, size_t known, int size, FILE *stream) { return read_line(line, size, stream); }

size_t __fread_chk(void *target, size_t known, size_t size, size_t count, FILE *stream) {
    require_room(size * count, known);
    return read_items(target, size, count, stream);
}

long __read_chk(int descriptor, void *target, size_t size, size_t known) {
    require_room(size, known);
    return read_descriptor(descriptor, target, size);
}

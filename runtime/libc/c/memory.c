/* Block copies and fills, which the runtime does in one step. */
#include "services.h"

void *memcpy(void *target, const void *source, size_t size) {
    __symjit_copy(target, source, size, false);
    return target;
}

void *memmove(void *target, const void *source, size_t size) {
    __symjit_copy(target, source, size, true);
    return target;
}

void *mempcpy(void *target, const void *source, size_t size) {
    __symjit_copy(target, source, size, false);
    return (char *)target + size;
}

void *memset(void *target, int byte, size_t size) {
    __symjit_fill(target, (unsigned char)byte, size);
    return target;
}

void bcopy(const void *source, void *target, size_t size) { __symjit_copy(target, source, size, true); }

void bzero(void *target, size_t size) { __symjit_fill(target, 0, size); }

void explicit_bzero(void *target, size_t size) { __symjit_fill(target, 0, size); }

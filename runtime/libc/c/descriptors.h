/* Reading and writing by file descriptor. A program that opens and closes nothing has just the standard three. */
#pragma once

#include "text.h"

enum { STDIN, STDOUT, STDERR };

/* These are called only if `__symjit_has_files()`. */
long __symjit_read_file(int descriptor, void *target, size_t size);
int __symjit_read_file_byte(int descriptor);
long __symjit_write_file(int descriptor, const void *source, size_t size);
bool __symjit_permits(int descriptor, bool for_reading);
bool __symjit_is_redirected(int descriptor);

INLINE NORETURN void inherited(void) { unsupported("a file descriptor that the program has not opened"); }

INLINE bool permits(int descriptor, bool for_reading) {
    if (__symjit_has_files()) return __symjit_permits(descriptor, for_reading);
    if (for_reading ? descriptor != STDIN : descriptor != STDOUT && descriptor != STDERR) inherited();
    return true;
}

INLINE long read_standard_input(char *target, size_t size) {
    size_t done = 0;
    for (int c; done < size && (c = __symjit_read_byte()) != EOF;) target[done++] = c;
    return done;
}

/* The next three need a descriptor that permits it. */

INLINE int read_byte(int descriptor) {
    return __symjit_has_files() ? __symjit_read_file_byte(descriptor) : (int)__symjit_read_byte();
}

INLINE long read_bytes(int descriptor, char *target, size_t size) {
    return __symjit_has_files() ? __symjit_read_file(descriptor, target, size) : read_standard_input(target, size);
}

INLINE long write_bytes(int descriptor, const void *source, size_t size) {
    if (__symjit_has_files()) return __symjit_write_file(descriptor, source, size);
    __symjit_write(descriptor, source, size);
    return size;
}

/* For the streams of C++ and Rust. A search does not format their numbers, so their text must not reach a file. */
INLINE void write_unseen(int descriptor, const void *source, size_t size) {
    if (__symjit_has_files() && __symjit_is_redirected(descriptor))
        unsupported("output of C++ or Rust to a standard stream that has been closed or opened again");
    __symjit_write(descriptor, source, size);
}

/* Streams. They are not buffered. */
#pragma once

#include "descriptors.h"

enum { NO_READS = 0x4, NO_WRITES = 0x8, AT_END = 0x10, FAILED = 0x20 };

/* It starts like glibc's, whose inline functions read the flags and find both buffers exhausted. */
typedef struct {
    int flags;
    char *buffers[6];
    int descriptor;
    int pushed_count;
    unsigned char pushed[8];
} FILE;

extern FILE __symjit_stdin, __symjit_stdout, __symjit_stderr;

INLINE bool usable(FILE *stream, bool for_reading) {
    if (!(stream->flags & (for_reading ? NO_READS : NO_WRITES))) {
        if (!__symjit_has_files() || __symjit_permits(stream->descriptor, for_reading)) return true;
    } else {
        __symjit_errno = EBADF;
    }
    stream->flags |= FAILED;
    return false;
}

/* The next byte of a stream, or EOF. */
int __symjit_next_byte(FILE *stream);

INLINE int push_back(FILE *stream, int c) {
    if (c == EOF) return EOF;
    if (stream->pushed_count == sizeof stream->pushed) unsupported("more than 8 calls of `ungetc` in a row");
    stream->flags &= ~AT_END;
    return stream->pushed[stream->pushed_count++] = c;
}

INLINE char *read_line(char *line, int size, FILE *stream) {
    if (size <= 0 || !usable(stream, true)) return NULL;
    int length = 0, c = 0;
    while (length < size - 1 && (c = __symjit_next_byte(stream)) != EOF) {
        line[length++] = c;
        if (c == '\n') break;
    }
    if (length == 0 && c == EOF) return NULL;
    line[length] = 0;
    return line;
}

INLINE size_t read_items(char *target, size_t size, size_t count, FILE *stream) {
    if (!size || !count || !usable(stream, true)) return 0;
    size_t done = 0, wanted = size * count;
    while (stream->pushed_count && done < wanted) target[done++] = stream->pushed[--stream->pushed_count];
    done += read_bytes(stream->descriptor, target + done, wanted - done);
    if (done < wanted) stream->flags |= AT_END;
    return done / size;
}

INLINE long read_descriptor(int descriptor, char *target, size_t size) {
    return permits(descriptor, true) ? read_bytes(descriptor, target, size) : -1;
}

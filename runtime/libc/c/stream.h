/* The three standard streams, which are the only ones. Output is not buffered. */
#pragma once

#include "text.h"

enum { STDIN, STDOUT, STDERR };
enum { AT_END = 0x10, FAILED = 0x20 };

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
    if ((stream->descriptor == STDIN) == for_reading) return true;
    stream->flags |= FAILED;
    __symjit_errno = EBADF;
    return false;
}

/* The next byte of standard input, or EOF. */
int __symjit_next_byte(void);

INLINE int push_back(FILE *stream, int c) {
    if (c == EOF || stream->pushed_count == sizeof stream->pushed) return EOF;
    stream->flags &= ~AT_END;
    return stream->pushed[stream->pushed_count++] = c;
}

INLINE char *read_line(char *line, int size, FILE *stream) {
    if (size <= 0 || !usable(stream, true)) return NULL;
    int length = 0, c = 0;
    while (length < size - 1 && (c = __symjit_next_byte()) != EOF) {
        line[length++] = c;
        if (c == '\n') break;
    }
    if (length == 0 && c == EOF) return NULL;
    line[length] = 0;
    return line;
}

INLINE size_t read_items(char *target, size_t size, size_t count, FILE *stream) {
    if (!size || !usable(stream, true)) return 0;
    size_t done = 0;
    for (int c; done < size * count && (c = __symjit_next_byte()) != EOF;) target[done++] = c;
    return done / size;
}

INLINE long read_descriptor(int descriptor, char *target, size_t size) {
    if (descriptor != STDIN) unsupported("reading from a file descriptor other than 0");
    size_t done = 0;
    for (int c; done < size && (c = __symjit_read_byte()) != EOF;) target[done++] = c;
    return done;
}

/* Unformatted output. */
#include "stream.h"

INLINE int put(int descriptor, unsigned char c) {
    __symjit_write(descriptor, &c, 1);
    return c;
}

INLINE int put_to(FILE *stream, int c) { return usable(stream, false) ? put(stream->descriptor, c) : EOF; }

int putchar(int c) { return put(STDOUT, c); }
int putchar_unlocked(int c) { return put(STDOUT, c); }
int fputc(int c, FILE *stream) { return put_to(stream, c); }
int putc(int c, FILE *stream) { return put_to(stream, c); }
int putc_unlocked(int c, FILE *stream) { return put_to(stream, c); }
int _IO_putc(int c, FILE *stream) { return put_to(stream, c); }
int __overflow(FILE *stream, int c) { return put_to(stream, c); }

int puts(const char *text) {
    size_t length = length_of(text);
    __symjit_write(STDOUT, text, length);
    __symjit_write(STDOUT, "\n", 1);
    return length + 1;
}

int fputs(const char *text, FILE *stream) {
    if (!usable(stream, false)) return EOF;
    __symjit_write(stream->descriptor, text, length_of(text));
    return 1;
}

size_t fwrite(const void *source, size_t size, size_t count, FILE *stream) {
    if (!size || !count || !usable(stream, false)) return 0;
    __symjit_write(stream->descriptor, source, size * count);
    return count;
}

long write(int descriptor, const void *source, size_t size) {
    if (descriptor != STDOUT && descriptor != STDERR) unsupported("writing to a file descriptor other than 1 and 2");
    __symjit_write(descriptor, source, size);
    return size;
}

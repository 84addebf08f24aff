/* Unformatted output. */
#include "stream.h"

INLINE bool put_bytes(FILE *stream, const void *source, size_t size) {
    if (!usable(stream, false)) return false;
    write_bytes(stream->descriptor, source, size);
    return true;
}

INLINE int put(FILE *stream, unsigned char c) { return put_bytes(stream, &c, 1) ? c : EOF; }

int putchar(int c) { return put(&__symjit_stdout, c); }
int putchar_unlocked(int c) { return put(&__symjit_stdout, c); }
int fputc(int c, FILE *stream) { return put(stream, c); }
int fputc_unlocked(int c, FILE *stream) { return put(stream, c); }
int putc(int c, FILE *stream) { return put(stream, c); }
int putc_unlocked(int c, FILE *stream) { return put(stream, c); }
int _IO_putc(int c, FILE *stream) { return put(stream, c); }
int __overflow(FILE *stream, int c) { return put(stream, c); }

int puts(const char *text) {
    size_t length = length_of(text);
    return put_bytes(&__symjit_stdout, text, length) && put_bytes(&__symjit_stdout, "\n", 1) ? (int)length + 1 : EOF;
}

int fputs(const char *text, FILE *stream) { return put_bytes(stream, text, length_of(text)) ? 1 : EOF; }

size_t fwrite(const void *source, size_t size, size_t count, FILE *stream) {
    return size && count && put_bytes(stream, source, size * count) ? count : 0;
}

long write(int descriptor, const void *source, size_t size) {
    return permits(descriptor, false) ? write_bytes(descriptor, source, size) : -1;
}

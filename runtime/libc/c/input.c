/* Unformatted input. */
#include "stream.h"

NOINLINE int __symjit_next_byte(FILE *stream) {
    if (stream->pushed_count) return stream->pushed[--stream->pushed_count];
    /* The end stays the end, even if the file has grown. */
    if (__symjit_has_files() && (stream->flags & AT_END || !usable(stream, true))) return EOF;
    int c = read_byte(stream->descriptor);
    if (c == EOF) stream->flags |= AT_END;
    return c;
}

INLINE int get_from(FILE *stream) { return usable(stream, true) ? __symjit_next_byte(stream) : EOF; }

int getchar(void) { return __symjit_next_byte(&__symjit_stdin); }
int getchar_unlocked(void) { return __symjit_next_byte(&__symjit_stdin); }
int fgetc(FILE *stream) { return get_from(stream); }
int fgetc_unlocked(FILE *stream) { return get_from(stream); }
int getc(FILE *stream) { return get_from(stream); }
int getc_unlocked(FILE *stream) { return get_from(stream); }
int _IO_getc(FILE *stream) { return get_from(stream); }
int __uflow(FILE *stream) { return get_from(stream); }

int ungetc(int c, FILE *stream) { return stream->flags & NO_READS ? EOF : push_back(stream, c); }

char *fgets(char *line, int size, FILE *stream) { return read_line(line, size, stream); }

size_t fread(void *target, size_t size, size_t count, FILE *stream) { return read_items(target, size, count, stream); }

long read(int descriptor, void *target, size_t size) { return read_descriptor(descriptor, target, size); }

char *gets(char *line) {
    size_t length = 0;
    for (int c; (c = __symjit_next_byte(&__symjit_stdin)) != '\n'; line[length++] = c) {
        if (c != EOF) continue;
        if (!length) return NULL;
        break;
    }
    line[length] = 0;
    return line;
}

INLINE bool adopt(char **line, size_t *room, char *buffer, size_t size) {
    if (buffer) *line = buffer, *room = size;
    return buffer;
}

static NOINLINE long read_until(char **line, size_t *room, int last, FILE *stream) {
    enum { FIRST_ROOM = 120 };
    if (!*line && !adopt(line, room, malloc(FIRST_ROOM), FIRST_ROOM)) return -1;
    size_t length = 0;
    for (int c; (c = get_from(stream)) != EOF;) {
        if (length + 2 > *room && !adopt(line, room, realloc(*line, 2 * length + 2), 2 * length + 2)) return -1;
        (*line)[length++] = c;
        if (c == (unsigned char)last) break;
    }
    if (!length) return -1;
    (*line)[length] = 0;
    return length;
}

long getline(char **line, size_t *room, FILE *stream) { return read_until(line, room, '\n', stream); }
long getdelim(char **line, size_t *room, int last, FILE *stream) { return read_until(line, room, last, stream); }
long __getdelim(char **line, size_t *room, int last, FILE *stream) { return read_until(line, room, last, stream); }

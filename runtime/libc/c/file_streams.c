/* Opening, positioning and closing streams. */
#include "file.h"
#include "stream.h"

/* The flags for a mode, or -1. */
static NOINLINE int parse_mode(const char *mode) {
    int flags = *mode == 'r' ? READ_ONLY : WRITE_ONLY | CREATE | (*mode == 'w' ? TRUNCATE : APPEND);
    bool is_binary = false;
    if (*mode != 'r' && *mode != 'w' && *mode != 'a') return fail_with(EINVAL);
    while (*++mode) {
        if (*mode == '+') flags = (flags & ~ACCESS_MODE) | READ_WRITE;
        if (*mode == 'x') flags |= EXCLUSIVE;
        if (*mode == ',') unsupported("a stream with a character set");
        is_binary |= *mode == 'b';
    }
    if (ON_WINDOWS && !is_binary) unsupported("a file in Windows's text mode");
    return flags;
}

static NOINLINE FILE *attach(FILE *stream, int descriptor, int flags) {
    if (descriptor < 0) return NULL;
    if (!stream) stream = reserve(sizeof *stream);
    stream->descriptor = descriptor, stream->pushed_count = 0;
    stream->flags = (flags & ACCESS_MODE) == READ_ONLY ? NO_WRITES : (flags & ACCESS_MODE) == WRITE_ONLY ? NO_READS : 0;
    return stream;
}

static NOINLINE struct opening *open_for_stream(const char *path, int flags) {
    struct opening *opening = flags < 0 ? NULL : __symjit_open(path, flags, 0666);
    /* glibc reads a file for appending from its start, and macOS from its end. */
    if (opening && opening->file && flags & APPEND && (!ON_LINUX || (flags & ACCESS_MODE) == WRITE_ONLY))
        opening->position = opening->file->size;
    return opening;
}

FILE *fopen(const char *path, const char *mode) {
    int flags = parse_mode(mode);
    return attach(NULL, LOCKED(__symjit_add_descriptor(open_for_stream(path, flags))), flags);
}

FILE *freopen(const char *path, const char *mode, FILE *stream) {
    if (!path) unsupported("`freopen` without a name");
    int flags = parse_mode(mode);
    struct opening *opening = LOCKED(open_for_stream(path, flags));
    __symjit_set_descriptor(stream->descriptor, opening);
    return opening ? attach(stream, stream->descriptor, flags) : NULL;
}

FILE *fdopen(int descriptor, const char *mode) {
    int flags = parse_mode(mode);
    struct opening *opening = __symjit_opening(descriptor);
    if (flags < 0 || !opening) return NULL;
    int access = opening->flags & ACCESS_MODE;
    if (access != READ_WRITE && access != (flags & ACCESS_MODE)) return attach(NULL, fail_with(EINVAL), flags);
    if (flags & ~opening->flags & APPEND && opening->file) {
        opening->flags |= APPEND;
        if ((flags & ACCESS_MODE) == WRITE_ONLY) opening->position = opening->file->size;
    }
    return attach(NULL, descriptor, flags);
}

static NOINLINE FILE *open_unnamed(void *data, size_t size, int flags) {
    begin_locked();
    struct file *file = __symjit_new_file(PLAIN_FILE, 0600);
    file->links = 0, file->data = data, file->size = file->room = size;
    int descriptor = __symjit_add_descriptor(opening_of(file, flags));
    end_locked();
    return attach(NULL, descriptor, flags);
}

FILE *tmpfile(void) { return open_unnamed(NULL, 0, READ_WRITE); }

#if ON_LINUX
FILE *fmemopen(void *buffer, size_t size, const char *mode) {
    if (!buffer || parse_mode(mode) != READ_ONLY) unsupported("`fmemopen` other than to read a buffer");
    return open_unnamed(buffer, size, READ_ONLY);
}

FILE *fopen64(const char *path, const char *mode) { return fopen(path, mode); }
FILE *freopen64(const char *path, const char *mode, FILE *stream) { return freopen(path, mode, stream); }
FILE *tmpfile64(void) { return tmpfile(); }
#endif

int fclose(FILE *stream) {
    int result = LOCKED(close_descriptor(stream->descriptor));
    if (stream != &__symjit_stdin && stream != &__symjit_stdout && stream != &__symjit_stderr) unreserve(stream);
    return result;
}

static NOINLINE int seek(FILE *stream, int64_t offset, int origin) {
    enum { FROM_HERE = 1 };
    if (__symjit_seek(stream->descriptor, offset - (origin == FROM_HERE) * stream->pushed_count, origin) < 0) return -1;
    stream->flags &= ~AT_END, stream->pushed_count = 0;
    return 0;
}

static NOINLINE int64_t tell(FILE *stream) {
    int64_t position = __symjit_seek(stream->descriptor, 0, 1);
    return position < 0 ? -1 : position - stream->pushed_count;
}

int fseek(FILE *stream, long offset, int origin) { return seek(stream, offset, origin); }
long ftell(FILE *stream) { return tell(stream); }

void rewind(FILE *stream) {
    seek(stream, 0, 0);
    stream->flags &= ~FAILED;
}

/* Each system's `fpos_t` has room for a `long`. */
int fgetpos(FILE *stream, long *position) { return (*position = tell(stream)) < 0 ? -1 : 0; }
int fsetpos(FILE *stream, const long *position) { return seek(stream, *position, 0); }

#if ON_LINUX || ON_APPLE
int fseeko(FILE *stream, long offset, int origin) { return seek(stream, offset, origin); }
long ftello(FILE *stream) { return tell(stream); }
int fseeko64(FILE *stream, int64_t offset, int origin) { return seek(stream, offset, origin); }
int64_t ftello64(FILE *stream) { return tell(stream); }
int fgetpos64(FILE *stream, long *position) { return fgetpos(stream, position); }
int fsetpos64(FILE *stream, const long *position) { return fsetpos(stream, position); }
#endif

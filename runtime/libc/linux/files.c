/* POSIX's functions on descriptors and paths. glibc renames those with an offset for large files. */
#include <stdarg.h>

#include "file.h"

enum { NO_TERMINAL = 0400, NON_BLOCKING = 04000, SYNCHRONOUS = 04010000, CLOSE_ON_EXEC = 02000000 };
/* Other processors have other numbers for these. */
enum { LARGE_FILE = 0100000 * ON_X86, NO_FOLLOW = 0400000 * ON_X86 };
enum { WORKING_DIRECTORY = -100 };

static NOINLINE int open_path(int folder, const char *path, int flags, unsigned permissions) {
    enum { MODELLED = ACCESS_MODE | CREATE | EXCLUSIVE | TRUNCATE | APPEND };
    enum { HARMLESS = NO_TERMINAL | NON_BLOCKING | SYNCHRONOUS | CLOSE_ON_EXEC | LARGE_FILE | NO_FOLLOW };
    if (flags & ~(MODELLED | HARMLESS) || (flags & ACCESS_MODE) == ACCESS_MODE) unsupported("these flags of `open`");
    if (folder != WORKING_DIRECTORY && *path != '/') unsupported("a path from another folder than the working one");
    return LOCKED(__symjit_add_descriptor(__symjit_open(path, flags, permissions)));
}

#define OPEN(folder)                                                        \
    va_list arguments;                                                      \
    va_start(arguments, flags);                                             \
    unsigned permissions = flags & CREATE ? va_arg(arguments, unsigned) : 0; \
    va_end(arguments);                                                      \
    return open_path(folder, path, flags, permissions)

static NOINLINE struct file *file_for(int descriptor, int64_t position, bool for_reading) {
    if (position < 0) __symjit_errno = EINVAL;
    return position >= 0 && __symjit_permits(descriptor, for_reading) ? __symjit_file_opening(descriptor)->file : NULL;
}

static NOINLINE long read_at(int descriptor, void *target, size_t size, int64_t position) {
    struct file *file = file_for(descriptor, position, true);
    return file ? __symjit_read_at(file, position, target, size) : -1;
}

static NOINLINE long write_at(int descriptor, const void *source, size_t size, int64_t position) {
    struct file *file = file_for(descriptor, position, false);
    if (!file) return -1;
    /* Linux appends here too, though POSIX says otherwise. */
    return __symjit_write_at(file, __symjit_opening(descriptor)->flags & APPEND ? (int64_t)file->size : position, source, size);
}

static NOINLINE int resize(struct file *file, int64_t size) {
    if (!file) return -1;
    if (size < 0 || file->kind != PLAIN_FILE) return fail_with(file->kind == FOLDER ? EISDIR : EINVAL);
    if (size) size_of(file);
    if (file->arbitrary_as) unsupported("`truncate` of a file from `--sym-file` that has not been opened");
    __symjit_resize(file, size);
    file->unknown_as = NULL;
    return 0;
}

static NOINLINE int resize_open(int descriptor, int64_t size) {
    struct opening *opening = __symjit_file_opening(descriptor);
    if (opening && (opening->flags & ACCESS_MODE) == READ_ONLY) return fail_with(EINVAL);
    return resize(opening ? opening->file : NULL, size);
}

static NOINLINE int open_unique(char *path) {
    size_t length = length_of(path);
    if (length < 6 || !is_same_text(path + length - 6, "XXXXXX")) return fail_with(EINVAL);
    __symjit_unique_name(path, path + length - 6);
    return open_path(WORKING_DIRECTORY, path, READ_WRITE | CREATE | EXCLUSIVE, 0600);
}

#define FAMILY(suffix, offset_type)                                                                                    \
    int open##suffix(const char *path, int flags, ...) { OPEN(WORKING_DIRECTORY); }                                    \
    int openat##suffix(int folder, const char *path, int flags, ...) { OPEN(folder); }                                 \
    int __open##suffix##_2(const char *path, int flags) { return open_path(WORKING_DIRECTORY, path, flags, 0); }       \
    int creat##suffix(const char *path, unsigned permissions) {                                                        \
        return open_path(WORKING_DIRECTORY, path, WRITE_ONLY | CREATE | TRUNCATE, permissions);                        \
    }                                                                                                                  \
    int mkstemp##suffix(char *path) { return LOCKED(open_unique(path)); }                                              \
    offset_type lseek##suffix(int descriptor, offset_type offset, int origin) {                                        \
        return __symjit_seek(descriptor, offset, origin);                                                              \
    }                                                                                                                  \
    long pread##suffix(int descriptor, void *target, size_t size, offset_type position) {                              \
        return LOCKED(read_at(descriptor, target, size, position));                                                    \
    }                                                                                                                  \
    long pwrite##suffix(int descriptor, const void *source, size_t size, offset_type position) {                       \
        return LOCKED(write_at(descriptor, source, size, position));                                                   \
    }                                                                                                                  \
    int truncate##suffix(const char *path, offset_type size) { return LOCKED(resize(__symjit_find_file(path), size)); } \
    int ftruncate##suffix(int descriptor, offset_type size) { return LOCKED(resize_open(descriptor, size)); }

FAMILY(, long)
FAMILY(64, int64_t)

int close(int descriptor) { return LOCKED(close_descriptor(descriptor)); }

int dup(int descriptor) { return LOCKED(__symjit_add_descriptor(__symjit_opening(descriptor))); }

int dup2(int descriptor, int copy) {
    struct opening *opening = __symjit_opening(descriptor);
    if (!opening || copy < 0) return fail_with(EBADF);
    __symjit_set_descriptor(copy, opening);
    return copy;
}

int fsync(int descriptor) { return __symjit_file_opening(descriptor) ? 0 : -1; }
int fdatasync(int descriptor) { return __symjit_file_opening(descriptor) ? 0 : -1; }

struct piece {
    void *start;
    size_t size;
};

long readv(int descriptor, const struct piece *pieces, int count) {
    if (!permits(descriptor, true)) return -1;
    long done = 0;
    for (int i = 0; i < count; i++) done += read_bytes(descriptor, pieces[i].start, pieces[i].size);
    return count < 0 ? fail_with(EINVAL) : done;
}

long writev(int descriptor, const struct piece *pieces, int count) {
    if (!permits(descriptor, false)) return -1;
    long done = 0;
    for (int i = 0; i < count; i++) done += write_bytes(descriptor, pieces[i].start, pieces[i].size);
    return count < 0 ? fail_with(EINVAL) : done;
}

int isatty(int descriptor) {
    static unsigned char is_known[3], is_terminal[3];
    struct opening *opening = __symjit_opening(descriptor);
    if (!opening) return 0;
    int stream = opening->standard;
    if (!opening->file && !is_known[stream]) {
        is_known[stream] = true;
        is_terminal[stream] = ARBITRARY(unsigned char, "isatty finds a terminal", 0) != 0;
    }
    if (!opening->file && is_terminal[stream]) return 1;
    __symjit_errno = ENOTTY;
    return 0;
}

int access(const char *path, int wanted) {
    struct file *file = LOCKED(__symjit_find_file(path));
    if (!file) return -1;
    if (file->unknown_as && wanted) unknown_file(file->unknown_as);
    if (wanted & ~(file->permissions >> 6)) unsupported("`access` without permission, which root may have");
    return 0;
}

int unlink(const char *path) { return LOCKED(__symjit_remove(path, true, false)); }

int rmdir(const char *path) { return LOCKED(__symjit_remove(path, false, true)); }

INLINE int make_folder(const char *path, unsigned permissions) {
    if (!__symjit_open(path, CREATE | EXCLUSIVE, permissions)) return -1;
    __symjit_find_file(path)->kind = FOLDER;
    return 0;
}

int mkdir(const char *path, unsigned permissions) { return LOCKED(make_folder(path, permissions)); }

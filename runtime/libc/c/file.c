/* The table of descriptors, and the contents of files. */
#include "file.h"

enum { MAX_DESCRIPTORS = 256 };

static struct opening standard[] = {
    {.standard = STDIN, .flags = READ_ONLY},
    {.standard = STDOUT, .flags = WRITE_ONLY},
    {.standard = STDERR, .flags = WRITE_ONLY},
};
static struct opening closed;
/* A descriptor that has never been used is null. */
static struct opening *descriptors[MAX_DESCRIPTORS] = {standard, standard + 1, standard + 2};

NOINLINE struct opening *__symjit_opening(int descriptor) {
    if (descriptor >= MAX_DESCRIPTORS || (descriptor >= 0 && !descriptors[descriptor])) inherited();
    if (descriptor >= 0 && descriptors[descriptor] != &closed) return descriptors[descriptor];
    __symjit_errno = EBADF;
    return NULL;
}

struct opening *__symjit_file_opening(int descriptor) {
    struct opening *opening = __symjit_opening(descriptor);
    if (opening && !opening->file) unsupported("using a standard stream as a file: it may be a pipe or a terminal");
    return opening;
}

/* Preparation takes a program that does not link this to have only the standard streams. */
__attribute__((weak)) void __symjit_set_descriptor(int descriptor, struct opening *opening) {
    if (descriptor >= MAX_DESCRIPTORS) unsupported("more than 256 file descriptors");
    descriptors[descriptor] = opening ? opening : &closed;
}

int __symjit_add_descriptor(struct opening *opening) {
    if (!opening) return -1;
    int descriptor = 0;
    while (descriptor < MAX_DESCRIPTORS && descriptors[descriptor] && descriptors[descriptor] != &closed) descriptor++;
    /* Preparation drops output that it expects to go nowhere. */
    if (descriptor == STDOUT || descriptor == STDERR)
        unsupported("opening a file while standard output or standard error is closed\nhelp: use `dup2` or `freopen`");
    __symjit_set_descriptor(descriptor, opening);
    return descriptor;
}

INLINE bool permits_now(int descriptor, bool for_reading) {
    struct opening *opening = __symjit_opening(descriptor);
    if (!opening) return false;
    if ((opening->flags & ACCESS_MODE) == (for_reading ? WRITE_ONLY : READ_ONLY)) {
        if (!opening->file) unsupported("a standard stream that is used in the other direction");
        __symjit_errno = EBADF;
        return false;
    }
    if (!opening->file || opening->file->kind != FOLDER) return true;
    __symjit_errno = EISDIR;
    return false;
}

bool __symjit_permits(int descriptor, bool for_reading) { return LOCKED(permits_now(descriptor, for_reading)); }

bool __symjit_is_redirected(int descriptor) { return descriptors[descriptor] == &closed || descriptors[descriptor]->file; }

NOINLINE long __symjit_read_at(struct file *file, int64_t position, void *target, size_t size) {
    if (file->writing_mappings) unsupported("reading a file that has a shared mapping for writing");
    if ((word)position >= size_of(file)) return 0;
    size = smaller(size, file->size - position);
    __symjit_copy(target, file->data + position, size, true);
    return size;
}

NOINLINE void __symjit_resize(struct file *file, word size) {
    if (file->mappings) unsupported("changing a file that is mapped");
    if (size > INT32_MAX / 2) unsupported("a file of 1 GiB or more");
    if (file->kind == NULL_DEVICE) return;
    if (size > file->room) {
        size_t room = file->room > 32 ? file->room : 32;
        while (room < size) room *= 2;
        unsigned char *data = reserve(room);
        if (file->size) __symjit_copy(data, file->data, file->size, false);
        if (file->owns_data) unreserve(file->data);
        file->data = data, file->room = room, file->owns_data = true;
    }
    /* What lies past the end is always zero. */
    if (size < file->size) __symjit_fill(file->data + size, 0, file->size - size);
    file->size = size;
}

NOINLINE long __symjit_write_at(struct file *file, int64_t position, const void *source, size_t size) {
    if (!size) return 0;
    if (size > INT32_MAX) unsupported("a file of 1 GiB or more");
    if (file->kind == NULL_DEVICE) return size;
    word end = (word)position + size;
    __symjit_resize(file, end > file->size ? end : file->size);
    __symjit_copy(file->data + position, source, size, true);
    return size;
}

INLINE long read_now(int descriptor, void *target, size_t size) {
    struct opening *opening = __symjit_opening(descriptor);
    if (!opening) return 0;
    if (!opening->file) return read_standard_input(target, size);
    long count = __symjit_read_at(opening->file, opening->position, target, size);
    opening->position += count;
    return count;
}

NOINLINE long __symjit_read_file(int descriptor, void *target, size_t size) {
    return LOCKED(read_now(descriptor, target, size));
}

int __symjit_read_file_byte(int descriptor) {
    unsigned char c;
    return __symjit_read_file(descriptor, &c, 1) ? c : EOF;
}

INLINE long write_now(int descriptor, const void *source, size_t size) {
    struct opening *opening = __symjit_opening(descriptor);
    if (!opening) return -1;
    if (!opening->file) {
        __symjit_write(opening->standard, source, size);
        return size;
    }
    if (opening->flags & APPEND && size) opening->position = opening->file->size;
    __symjit_write_at(opening->file, opening->position, source, size);
    if (opening->file->kind != NULL_DEVICE) opening->position += size;
    return size;
}

long __symjit_write_file(int descriptor, const void *source, size_t size) {
    return LOCKED(write_now(descriptor, source, size));
}

INLINE int64_t seek_now(int descriptor, int64_t offset, int origin) {
    enum { FROM_START, FROM_HERE, FROM_END };
    struct opening *opening = __symjit_file_opening(descriptor);
    if (!opening) return -1;
    if (origin == 3 || origin == 4) unsupported("seeking data or holes");
    size_t size = size_of(opening->file);
    int64_t start = origin == FROM_START ? 0 : origin == FROM_HERE ? opening->position : (int64_t)size;
    if ((unsigned)origin > FROM_END) return fail_with(EINVAL);
    if (opening->file->kind == NULL_DEVICE) return 0;
    if (offset < -start) return fail_with(EINVAL);
    /* File systems differ in how far they let a position go. */
    if (offset > INT32_MAX - start) unsupported("a position of 2 GiB or more in a file");
    return opening->position = start + offset;
}

int64_t __symjit_seek(int descriptor, int64_t offset, int origin) { return LOCKED(seek_now(descriptor, offset, origin)); }

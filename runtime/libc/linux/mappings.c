/* `mmap`. A mapping is an object that holds a copy of the file, which is written back if it is shared. */
#include "file.h"

extern size_t __symjit_page_size;

enum { MAY_READ = 1, MAY_WRITE = 2 };
enum { SHARED = 1, PRIVATE = 2, ANONYMOUS = 0x20, NO_RESERVE = 0x4000, POPULATE = 0x8000, FOR_STACK = 0x20000 };

struct mapping {
    struct mapping *next;
    unsigned char *start;
    word size;
    struct file *file;
    int64_t position;
    bool writes_file;
};

static struct mapping *mappings;

INLINE word whole_pages(word size) { return (size + __symjit_page_size - 1) & -(word)__symjit_page_size; }

INLINE void *refuse(int error) {
    __symjit_errno = error;
    return (void *)-1;
}

static NOINLINE void *map(size_t size, int rights, int flags, int descriptor, int64_t position) {
    int sharing = flags & (SHARED | PRIVATE);
    if (flags & ~(SHARED | PRIVATE | ANONYMOUS | NO_RESERVE | POPULATE | FOR_STACK)) unsupported("these flags of `mmap`");
    if (!rights || rights & ~(MAY_READ | MAY_WRITE)) unsupported("a mapping that is not for reading or writing");
    if (position % (long)__symjit_page_size) return refuse(EINVAL);
    struct opening *opening = flags & ANONYMOUS ? NULL : __symjit_file_opening(descriptor);
    if (!opening && !(flags & ANONYMOUS)) return refuse(EBADF);
    if (!size || !sharing) return refuse(EINVAL);
    if (size > INT32_MAX || position < 0) unsupported("a mapping of 2 GiB or more");

    struct file *file = opening ? opening->file : NULL;
    bool writes_file = file && sharing != PRIVATE && rights & MAY_WRITE;
    word usable = whole_pages(size);
    if (file) {
        int access = opening->flags & ACCESS_MODE;
        if (access == WRITE_ONLY || (writes_file && access != READ_WRITE)) return refuse(EACCES);
        if (file->kind != PLAIN_FILE) unsupported("a mapping of a folder or a device");
        if (writes_file && file->mappings) unsupported("changing a file that is mapped");
        /* To touch a page that lies wholly past the end is an error. */
        word rest = (word)position < size_of(file) ? whole_pages(file->size - position) : 0;
        if (rest < usable) usable = rest;
    }
    struct mapping *mapping = reserve(sizeof *mapping);
    mapping->start = aligned(reserve(usable), __symjit_page_size);
    mapping->size = whole_pages(size), mapping->file = file, mapping->position = position;
    mapping->writes_file = writes_file, mapping->next = mappings, mappings = mapping;
    if (file) {
        __symjit_read_at(file, position, mapping->start, usable);
        file->mappings++, file->writing_mappings += writes_file;
    }
    if (!(rights & MAY_WRITE)) __symjit_protect(mapping->start);
    return mapping->start;
}

/* The address that the caller would like is only a hint. */
void *mmap(void *hint, size_t size, int rights, int flags, int descriptor, long position) {
    return LOCKED(map(size, rights, flags, descriptor, position));
}

void *mmap64(void *hint, size_t size, int rights, int flags, int descriptor, int64_t position) {
    return LOCKED(map(size, rights, flags, descriptor, position));
}

static NOINLINE struct mapping **link_to(void *start, size_t size) {
    struct mapping **link = &mappings;
    while (*link && (*link)->start != start) link = &(*link)->next;
    if (!*link || (*link)->size != whole_pages(size)) unsupported("a range of pages that is not exactly one mapping");
    return link;
}

int munmap(void *start, size_t size) {
    if (!size) return fail_with(EINVAL);
    begin_locked();
    struct mapping **link = link_to(start, size), *mapping = *link;
    struct file *file = mapping->file;
    if (mapping->writes_file && (word)mapping->position < file->size)
        __symjit_copy(file->data + mapping->position, start, smaller(mapping->size, file->size - mapping->position), false);
    if (file) file->mappings--, file->writing_mappings -= mapping->writes_file;
    *link = mapping->next;
    unreserve(mapping);
    end_locked();
    unreserve(start);
    return 0;
}

int msync(void *start, size_t size, int flags) { return LOCKED(link_to(start, size)) ? 0 : -1; }

int posix_madvise(void *start, size_t size, int advice) { return 0; }

int madvise(void *start, size_t size, int advice) {
    enum { WILL_NEED = 3 };
    if ((unsigned)advice > WILL_NEED) unsupported("advice for `madvise` that may change memory");
    return 0;
}

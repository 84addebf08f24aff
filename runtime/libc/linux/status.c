/* `stat` and its kin, in glibc's layouts. */
#include "file.h"

unsigned getuid(void), getgid(void);

/* Where the fields are that are not zero. All but `size` fit in the low 32 bits of theirs. */
struct layout {
    unsigned char number, mode, links, owner, size, block_size, blocks, end;
};

#if !IS_NARROW && ON_X86
#define SMALL {8, 24, 16, 28, 48, 56, 64, 144}
#define LARGE SMALL
#elif !IS_NARROW
#define SMALL {8, 16, 20, 24, 48, 56, 64, 128}
#define LARGE SMALL
#elif ON_X86
#define SMALL {12, 16, 20, 24, 44, 48, 52, 88}
#define LARGE {88, 16, 20, 24, 44, 52, 56, 96}
#else
#define SMALL {12, 16, 20, 24, 44, 48, 52, 88}
#define LARGE {96, 16, 20, 24, 48, 56, 64, 104}
#endif

INLINE int describe(const struct file *file, char *status, struct layout at) {
    enum { BLOCK = 4096, SECTOR = 512, IS_FOLDER = 0040000, IS_PLAIN = 0100000 };
    if (!file) return -1;
    if (file->kind == NULL_DEVICE) unsupported("the status of a device");
    size_t size = file->kind == FOLDER ? BLOCK : size_of(file);
    __symjit_fill(status, 0, at.end);
    *(unsigned *)status = 1;
    *(unsigned *)(status + at.number) = file->number;
    *(unsigned *)(status + at.mode) = (file->kind == FOLDER ? IS_FOLDER : IS_PLAIN) | file->permissions;
    *(unsigned *)(status + at.links) = file->links;
    *(unsigned *)(status + at.owner) = getuid();
    *(unsigned *)(status + at.owner + 4) = getgid();
    *(unsigned *)(status + at.size) = size;
    *(unsigned *)(status + at.block_size) = BLOCK;
    *(unsigned *)(status + at.blocks) = (size + BLOCK - 1) / BLOCK * (BLOCK / SECTOR);
    return 0;
}

INLINE const struct file *file_of(int descriptor) {
    struct opening *opening = __symjit_file_opening(descriptor);
    return opening ? opening->file : NULL;
}

/* Before version 2.33, glibc's header calls the functions that have an `x`. */
#define FAMILY(suffix, at)                                                                                          \
    NOINLINE int stat##suffix(const char *path, void *status) {                                                     \
        return LOCKED(describe(__symjit_find_file(path), status, (struct layout)at));                               \
    }                                                                                                               \
    NOINLINE int fstat##suffix(int descriptor, void *status) {                                                      \
        return LOCKED(describe(file_of(descriptor), status, (struct layout)at));                                    \
    }                                                                                                               \
    int lstat##suffix(const char *path, void *status) { return stat##suffix(path, status); }                        \
    int __xstat##suffix(int version, const char *path, void *status) { return stat##suffix(path, status); }         \
    int __lxstat##suffix(int version, const char *path, void *status) { return stat##suffix(path, status); }        \
    int __fxstat##suffix(int version, int descriptor, void *status) { return fstat##suffix(descriptor, status); }

FAMILY(, SMALL)
FAMILY(64, LARGE)

/* Files, which are all in the guest's memory. A name leads to a file, and a descriptor to an opening of one. */
#pragma once

#include "descriptors.h"

enum file_kind { PLAIN_FILE, FOLDER, NULL_DEVICE };

struct file {
    enum file_kind kind;
    unsigned char *data;
    size_t size, room;
    /* Whether `data` has been reserved for it. */
    bool owns_data;
    /* Its name, if it has been opened without emptying it and the host may have had something there. */
    const char *unknown_as;
    /* Its name, as long as its bytes are still to be made inputs. */
    const char *arbitrary_as;
    unsigned number, links, permissions;
    /* How many mappings there are of it, and how many of those may change it. */
    unsigned mappings, writing_mappings;
};

/* Linux's flags for `open`, which `fopen` uses on every system. */
enum {
    READ_ONLY, WRITE_ONLY, READ_WRITE, ACCESS_MODE, CREATE = 0100, EXCLUSIVE = 0200, TRUNCATE = 01000, APPEND = 02000
};

struct opening {
    /* Null for a standard stream. */
    struct file *file;
    int standard, flags;
    int64_t position;
};

/* These give null or -1, and set `errno`, if they fail. */

struct opening *__symjit_opening(int descriptor);
/* An opening of a file. What a standard stream leads to is not known. */
struct opening *__symjit_file_opening(int descriptor);
/* Null closes the descriptor. */
void __symjit_set_descriptor(int descriptor, struct opening *opening);
int __symjit_add_descriptor(struct opening *opening);
int64_t __symjit_seek(int descriptor, int64_t offset, int origin);
long __symjit_read_at(struct file *file, int64_t position, void *target, size_t size);
long __symjit_write_at(struct file *file, int64_t position, const void *source, size_t size);
void __symjit_resize(struct file *file, word size);

struct file *__symjit_find_file(const char *path);
struct opening *__symjit_open(const char *path, int flags, unsigned permissions);
struct file *__symjit_new_file(enum file_kind kind, unsigned permissions);
/* Makes a name lead to a file, or to nothing. */
void __symjit_name_file(const char *path, struct file *file);
int __symjit_remove(const char *path, bool may_be_file, bool may_be_folder);
/* Fills in the six characters at `place` so that the path is a new one. */
void __symjit_unique_name(const char *path, char *place);

INLINE struct opening *opening_of(struct file *file, int flags) {
    struct opening *opening = reserve(sizeof *opening);
    opening->file = file;
    opening->flags = flags;
    return opening;
}

INLINE NORETURN void unknown_file(const char *name) {
    __symjit_unsupported_name("the file `@`, of which nothing is known\n"
                              "help: pass `--sym-file @ N` for N arbitrary bytes, `--file @` for a copy, or `--no-file @`",
                              name);
}

INLINE size_t size_of(const struct file *file) {
    if (file->unknown_as) unknown_file(file->unknown_as);
    if (file->kind == FOLDER) unsupported("the size of a folder");
    return file->size;
}

INLINE int close_descriptor(int descriptor) {
    if (!__symjit_opening(descriptor)) return -1;
    __symjit_set_descriptor(descriptor, NULL);
    return 0;
}

/* A system call is one step. */
#define LOCKED(...)                        \
    ({                                     \
        begin_locked();                    \
        __auto_type result_ = __VA_ARGS__; \
        end_locked();                      \
        result_;                           \
    })

/* What the library stands on: the services of ir/src/interface/services.rs, and a few helpers over them. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define NORETURN __attribute__((noreturn))
#define NOINLINE __attribute__((noinline))
#define INLINE static inline __attribute__((always_inline, unused))

/* What a service takes and gives, on every platform. */
typedef uint64_t word;

/* platforms.txt defines those that hold. */
#ifndef ON_LINUX
#define ON_LINUX 0
#endif
#ifndef ON_APPLE
#define ON_APPLE 0
#endif
#ifndef ON_WINDOWS
#define ON_WINDOWS 0
#endif
#ifndef ON_X86
#define ON_X86 0
#endif
#define IS_NARROW (__SIZEOF_POINTER__ == 4)

enum fault {
    FAULT_ASSERTION,
    FAULT_ABORT,
    FAULT_MEMORY,
    FAULT_DIVISION_BY_ZERO,
    FAULT_DIVISION_OVERFLOW,
    FAULT_UNREACHABLE,
    FAULT_OVERFLOW,
    FAULT_UNSUPPORTED,
    FAULT_UNDEFINED,
    FAULT_PANIC,
    FAULT_LEAK,
    FAULT_DEADLOCK,
    FAULT_RACE,
    FAULT_BOUNDS,
    FAULT_UNINITIALISED,
    FAULT_ALIGNMENT,
    FAULT_CONVERSION,
    FAULT_MUTEX,
};

enum storage { STORAGE_MALLOC, STORAGE_NEW, STORAGE_NEW_ARRAY, STORAGE_STACK, STORAGE_GLOBAL };

enum property { READABLE_BYTES, WRITABLE_BYTES, OFFSET_IN_OBJECT, SIZE_OF_OBJECT, IS_ON_HEAP, NOTED_ALIGNMENT, IS_SHARED };

/* What a pointer has in place of a property, if it is into no object. */
#define NO_PROPERTY UINT64_MAX

#define SERVICE __attribute__((nothrow))
SERVICE void __symjit_assume(word condition, word holds);
SERVICE void *__symjit_allocate(word storage, word size, word zeroed);
SERVICE void __symjit_free(word storage, void *pointer);
SERVICE void *__symjit_reallocate(void *pointer, word size);
SERVICE void __symjit_copy(void *target, const void *source, word size, word may_overlap);
SERVICE void __symjit_fill(void *target, word byte, word size);
SERVICE void __symjit_make_symbolic(void *target, word size, const char *name);
SERVICE NORETURN void __symjit_fail(word fault, const char *message);
SERVICE NORETURN void __symjit_exit(word status);
SERVICE void __symjit_write(word stream, const void *source, word size);
SERVICE word __symjit_read_byte(void);
SERVICE word __symjit_replaying(void);
SERVICE word __symjit_distance(const void *from, const void *to);
SERVICE word __symjit_inspect(word property, const void *pointer);
SERVICE void __symjit_note_alignment(void *object, word alignment);
SERVICE void __symjit_protect(void *object);
SERVICE word __symjit_is_abstract(word value);
SERVICE void __symjit_align(void *object, word alignment);
SERVICE void __symjit_observe(word value);
SERVICE void __symjit_switch(void);
SERVICE void __symjit_spurious(void);
SERVICE void __symjit_atomic(word enter);

/* Preparation replaces each call of these by a constant. */
SERVICE bool __symjit_checks_overflow(void);
SERVICE bool __symjit_checks_mutex(void);
SERVICE bool __symjit_has_own_malloc(void);
SERVICE bool __symjit_has_files(void);
SERVICE bool __symjit_has_environment(void);
SERVICE bool __symjit_has_threads(void);
SERVICE bool __symjit_has_clock(void);
SERVICE bool __symjit_threads_are_anonymous(void);
SERVICE bool __symjit_has_cancellation(void);
SERVICE bool __symjit_has_stream_buffers(void);
SERVICE bool __symjit_has_spurious_events(void);
/* A test from before that revision counts on the inputs and steps that there were. */
SERVICE bool __symjit_since_revision_4(void);
SERVICE bool __symjit_fixes_time(void);
SERVICE bool __symjit_fixes_random(void);
SERVICE bool __symjit_is_x86(void);
SERVICE bool __symjit_is_arm(void);
SERVICE bool __symjit_long_double_is_x87(void);
SERVICE bool __symjit_long_double_is_double(void);

/* A mangled name with `size_t` in it, and one with `ptrdiff_t`. */
#if IS_NARROW
#define SIZED(before, after) before##j##after
#define SIGNED_SIZED(before) before##i
#else
#define SIZED(before, after) before##m##after
#define SIGNED_SIZED(before) before##l
#endif

/* Memory that the caller frees comes from these, which the program may have replaced. */
SERVICE void *malloc(size_t size);
SERVICE void *realloc(void *pointer, size_t size);
SERVICE void free(void *pointer);

/* Marks state that glibc does not lock, so that threads race on it. */
#define UNGUARDED __attribute__((section("symjit.unguarded")))

/* 1 under `symjit exec`, where there are no inputs. */
extern int __symjit_concrete;

extern __thread int __symjit_errno;

/* On any other system than these three, a program cannot get at `errno`. */
#define BY_SYSTEM(on_linux, on_apple, on_windows) (ON_APPLE ? (on_apple) : ON_WINDOWS ? (on_windows) : (on_linux))
enum {
    ENOENT = 2, EBADF = 9, ENOMEM = 12, EACCES = 13, EEXIST = 17, ENOTDIR = 20, EISDIR = 21, EINVAL = 22, ENOTTY = 25,
    EDOM = 33, ERANGE = 34, EOVERFLOW = BY_SYSTEM(75, 84, 132)
};

/* What most functions of POSIX do when they fail. */
INLINE int fail_with(int error) {
    __symjit_errno = error;
    return -1;
}

/* Ends this path, and rules out the verdict `safe`. Advice may follow, after "\nhelp: ". */
INLINE NORETURN void unsupported(const char *what) { __symjit_fail(FAULT_UNSUPPORTED, what); }

/* An input that the system decides, or `usual` in a concrete run. */
#define ARBITRARY(type, name, usual)                                                \
    ({                                                                              \
        type value_ = (usual);                                                      \
        if (!__symjit_concrete) __symjit_make_symbolic(&value_, sizeof value_, name); \
        value_;                                                                     \
    })

/* Zeroed memory of the library's own, which `free` does not take and which never leaks. */
INLINE void *reserve(word size) { return __symjit_allocate(STORAGE_GLOBAL, size, true); }

INLINE void unreserve(void *object) { __symjit_free(STORAGE_GLOBAL, object); }

/* An object with 64-bit pointers is aligned to 2^32 anyway. */
INLINE void *aligned(void *object, size_t alignment) {
    if (IS_NARROW) __symjit_align(object, alignment);
    return object;
}

/* Starts and ends code that glibc runs under a lock. It must not wait or call the program. */
INLINE void begin_locked(void) {
    __symjit_switch();
    __symjit_atomic(true);
}

INLINE void end_locked(void) { __symjit_atomic(false); }

#ifdef __cplusplus
}
#endif

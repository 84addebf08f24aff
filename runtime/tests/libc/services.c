/* The runtime's services on bare x86-64 Linux, so that the guest library can run as native code. */
#include "../../libc/services.h"

enum { READ = 0, WRITE = 1, EXIT = 60, ARCH_PRCTL = 158, SET_FS = 0x1002 };

static long system_call(long number, long a, long b, long c) {
    __asm__ volatile("syscall" : "+a"(number) : "D"(a), "S"(b), "d"(c) : "rcx", "r11", "memory");
    return number;
}

void __symjit_exit(word status) {
    for (;;) system_call(EXIT, status, 0, 0);
}

void __symjit_fail(word fault, const char *message) {
    for (; message && *message; message++) __symjit_write(2, message, 1);
    __symjit_exit(100 + fault);
}

void __symjit_write(word stream, const void *source, word size) { system_call(WRITE, stream, (long)source, size); }

word __symjit_read_byte(void) {
    unsigned char byte;
    return system_call(READ, 0, (long)&byte, 1) == 1 ? byte : -1UL;
}

void __symjit_copy(void *target, const void *source, word size, word may_overlap) {
    char *to = target;
    const char *from = source;
    if (!may_overlap && to < from + size && from < to + size) __symjit_fail(FAULT_MEMORY, "overlap");
    for (word i = 0; i < size; i++) {
        word at = to < from ? i : size - 1 - i;
        to[at] = from[at];
    }
}

void __symjit_fill(void *target, word byte, word size) {
    for (word i = 0; i < size; i++) ((char *)target)[i] = byte;
}

/* Each object follows its size, and is never reused. */
void *__symjit_allocate(word storage, word size, word zeroed) {
    static word heap[1 << 20], used;
    word *object = heap + used + 1;
    object[-1] = size;
    used += 2 + size / sizeof(word);
    return object;
}

void __symjit_free(word storage, void *pointer) {}

void *__symjit_reallocate(void *pointer, word size) {
    word old_size = ((word *)pointer)[-1];
    void *moved = __symjit_allocate(STORAGE_MALLOC, size, false);
    __symjit_copy(moved, pointer, old_size < size ? old_size : size, false);
    return moved;
}

word __symjit_distance(const void *from, const void *to) { return (word)to - (word)from; }

void __symjit_switch(void) {}

void __symjit_atomic(word enter) {}

bool __symjit_checks_overflow(void) { return false; }

void __symjit_assume(word condition, word holds) { unsupported("an assumption"); }

void __symjit_make_symbolic(void *target, word size, const char *name) { unsupported("an input"); }

int main(void);
NORETURN void exit(int status);

__attribute__((force_align_arg_pointer)) void _start(void) {
    /* Thread-local variables lie just below the thread pointer, which points to itself. */
    static void *thread[64];
    thread[63] = &thread[63];
    system_call(ARCH_PRCTL, SET_FS, (long)&thread[63], 0);
    __symjit_concrete = 1;
    exit(main());
}

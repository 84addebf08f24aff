/* The functions of symjit.h, and KLEE's. */
#include "services.h"

#define INPUT(type, function)                               \
    type function(const char *name) {                       \
        type value;                                         \
        __symjit_make_symbolic(&value, sizeof value, name); \
        return value;                                       \
    }

INPUT(signed char, symjit_char)
INPUT(unsigned char, symjit_uchar)
INPUT(short, symjit_short)
INPUT(unsigned short, symjit_ushort)
INPUT(int, symjit_int)
INPUT(unsigned, symjit_uint)
INPUT(long, symjit_long)
INPUT(unsigned long, symjit_ulong)
INPUT(float, symjit_float)
INPUT(double, symjit_double)
INPUT(int, klee_int)

bool symjit_bool(const char *name) {
    unsigned char value;
    __symjit_make_symbolic(&value, sizeof value, name);
    __symjit_assume(value <= 1, true);
    return value;
}

INLINE int within(int value, int begin, int end) {
    if (begin >= end) unsupported("an input from an empty range");
    __symjit_assume((begin <= value) & (value < end), true);
    return value;
}

INLINE int range(int begin, int end, const char *name) {
    int value;
    __symjit_make_symbolic(&value, sizeof value, name);
    return within(value, begin, end);
}

int symjit_within(int value, int begin, int end) { return within(value, begin, end); }

int symjit_range(int begin, int end, const char *name) { return range(begin, end, name); }

void symjit_make_symbolic(void *target, size_t size, const char *name) { __symjit_make_symbolic(target, size, name); }

void symjit_assume(long condition) { __symjit_assume(condition != 0, true); }

NORETURN void symjit_fail(const char *message) { __symjit_fail(FAULT_ASSERTION, message); }

NORETURN void symjit_give_up(const char *what) { unsupported(what); }

void symjit_assert(long condition) {
    if (!condition) __symjit_fail(FAULT_ASSERTION, NULL);
}

void klee_make_symbolic(void *target, size_t size, const char *name) { __symjit_make_symbolic(target, size, name); }

int klee_range(int begin, int end, const char *name) { return range(begin, end, name); }

uintptr_t klee_choose(uintptr_t count) {
    uintptr_t value;
    __symjit_make_symbolic(&value, sizeof value, "klee_choose");
    __symjit_assume(value < count, true);
    return value;
}

void klee_assume(uintptr_t condition) { __symjit_assume(condition != 0, true); }

/* In KLEE's header this is a macro. Programs that leave the header out call it as a function. */
void klee_assert(long condition) {
    if (!condition) __symjit_fail(FAULT_ASSERTION, NULL);
}

NORETURN void klee_assert_fail(const char *expression, const char *file, unsigned line, const char *function) {
    __symjit_fail(FAULT_ASSERTION, expression);
}

NORETURN void klee_abort(void) { __symjit_fail(FAULT_ABORT, NULL); }

NORETURN void klee_silent_exit(int status) { __symjit_exit((unsigned)status); }

NORETURN void klee_report_error(const char *file, int line, const char *message, const char *suffix) {
    __symjit_fail(FAULT_ASSERTION, message);
}

/* The answer is an input, so that a replay, in which nothing is symbolic, takes the same path. */
unsigned klee_is_symbolic(uintptr_t value) {
    enum { NO, YES, EITHER };
    word known = __symjit_is_abstract(value);
    unsigned char answer = ARBITRARY(unsigned char, "klee_is_symbolic", NO);
    __symjit_assume(answer <= YES, true);
    if (known != EITHER && !__symjit_replaying()) __symjit_assume(answer == known, true);
    return answer;
}

/* KLEE gives one of the possible values, which a harness then pins. To give the value itself loses no path. */
float klee_get_valuef(float value) { return value; }
double klee_get_valued(double value) { return value; }
long klee_get_valuel(long value) { return value; }
long long klee_get_valuell(long long value) { return value; }
int32_t klee_get_value_i32(int32_t value) { return value; }
int64_t klee_get_value_i64(int64_t value) { return value; }

void klee_check_memory_access(const void *start, size_t size) {
    word room = __symjit_inspect(READABLE_BYTES, start);
    if ((room == UINT64_MAX) | (room < size)) __symjit_fail(FAULT_MEMORY, "`klee_check_memory_access` fails");
}

/* Hints and debugging aids, which do not change what a program does. */
void klee_prefer_cex(void *object, uintptr_t condition) {}
void klee_warning(const char *message) {}
void klee_warning_once(const char *message) {}
void klee_print_expr(const char *message, ...) {}
void klee_stack_trace(void) {}
void klee_open_merge(void) {}
void klee_close_merge(void) {}

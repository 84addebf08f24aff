/* The pieces of an exported test. The first is always there. Each of the others is named after the functions
 * that it can define, and comes with those that the program leaves undefined; NAME stands for the function. */

//// support
#define HELPER __attribute__((unused)) static

HELPER __attribute__((noreturn)) void give_up(int status, const char *why) {
    fflush(stdout);
    fprintf(stderr, "test: %s\n", why);
    _Exit(status);
}

HELPER __attribute__((noreturn)) void fail(const char *why) {
    fflush(stdout);
    fprintf(stderr, "test: assertion failed: %s\n", why ? why : "");
    abort();
}

HELPER void assume(int condition) {
    if (!condition) give_up(125, "an assumption does not hold, so the test does not fit this program");
}

HELPER const struct input *next_input(void) {
    static const struct input *next = inputs;
    if (!next->name && stops_short) give_up(0, "the test ends here");
    if (!next->name) give_up(125, "the program asks for more inputs than the test has");
    return next++;
}

HELPER void take(void *target, size_t size) {
    if (size == 0) return;
    const struct input *input = next_input();
    if (input->size != size) give_up(125, "the program asks for an input of another size than the test has");
    memcpy(target, input->bytes, size);
}

/* The next input as an integer, however wide it is. */
HELPER uint64_t take_integer(void) {
    const struct input *input = next_input();
    if (input->size - 1 > 7) give_up(125, "the program asks for a number, and the test has an array");
    uint64_t value = input->is_signed && (input->bytes[input->size - 1] & 0x80) ? UINT64_MAX : 0;
    memcpy(&value, input->bytes, input->size);
    return value;
}

/* A number of more than 64 bits, which a test has in two parts. */
HELPER void take_wide(void *target) {
    uint64_t parts[2];
    take(parts, sizeof *parts);
    parts[1] = take_integer();
    memcpy(target, parts, sizeof parts);
}

#ifdef __x86_64__
#define QUAD __float128
#else
#define QUAD long double
#endif

//// __VERIFIER_nondet_memory
void NAME(void *target, size_t size) { take(target, size); }
//// klee_make_symbolic symjit_make_symbolic
void NAME(void *target, size_t size, const char *name) { take(target, size); }
//// klee_range symjit_range
int NAME(int begin, int end, const char *name) { return (int)take_integer(); }
//// klee_choose
uintptr_t NAME(uintptr_t count) { return take_integer(); }
//// symjit_within
int NAME(int value, int begin, int end) { assume(begin <= value && value < end); return value; }
//// symjit_lift
int NAME(int value, const char *domain) { return value; }
//// symjit_lift_long
long NAME(long value, const char *domain) { return value; }
//// symjit_lower
int NAME(int value) { return value; }
//// symjit_lower_long
long NAME(long value) { return value; }
//// __VERIFIER_assume __CPROVER_assume symjit_assume klee_assume
void NAME(CONDITION condition) { assume(condition != 0); }
//// __VERIFIER_assert symjit_assert klee_assert
void NAME(CONDITION condition) { if (!condition) fail(__func__); }
//// __CPROVER_assert __CPROVER_precondition __CPROVER_postcondition
void NAME(CONDITION condition, const char *message) { if (!condition) fail(message); }
//// __CPROVER_cover
void NAME(CONDITION condition) {}
//// __CPROVER_havoc_slice
void NAME(void *target, size_t size) { take(target, size); }
//// klee_is_symbolic
unsigned NAME(uintptr_t value) { return (unsigned)take_integer(); }
//// klee_get_valuef
float NAME(float value) { return value; }
//// klee_get_valued
double NAME(double value) { return value; }
//// klee_get_value_i32
int32_t NAME(int32_t value) { return value; }
//// klee_get_valuel
long NAME(long value) { return value; }
//// klee_get_valuell klee_get_value_i64
int64_t NAME(int64_t value) { return value; }
//// klee_check_memory_access
void NAME(const volatile char *start, size_t size) { while (size--) (void)start[size]; }
//// fuzz-target
__attribute__((weak)) int LLVMFuzzerInitialize(int *argc, char ***argv);

__attribute__((weak)) int main(int argc, char **argv) {
    if (LLVMFuzzerInitialize) LLVMFuzzerInitialize(&argc, &argv);
    size_t size = take_integer();
    void *data = malloc(size);
    take(data, size);
    test_entry(data, size);
    free(data);
}
//// __VERIFIER_error reach_error _Z11reach_errorv _Z16__VERIFIER_errorv
void NAME(void) { fail(__func__); }
//// symjit_fail
void NAME(const char *message) { fail(message); }
//// klee_assert_fail
void NAME(const char *expression, const char *file, unsigned line, const char *function) { fail(expression); }
//// klee_report_error
void NAME(const char *file, int line, const char *message, const char *suffix) { fail(message); }
//// klee_abort
void NAME(void) { abort(); }
//// klee_silent_exit
void NAME(int status) { fflush(NULL); _Exit(status); }
//// klee_prefer_cex
void NAME(void *object, uintptr_t condition) {}
//// klee_warning klee_warning_once
void NAME(const char *message) {}
//// klee_print_expr
void NAME(const char *message, ...) {}
//// klee_stack_trace klee_open_merge klee_close_merge __VERIFIER_atomic_begin __VERIFIER_atomic_end
void NAME(void) {}
//// rand
int NAME(void) { return (int)take_integer(); }
//// random clock
long NAME(void) { return (long)take_integer(); }
//// time
long NAME(long *copy) { long now = (long)take_integer(); return copy ? *copy = now : now; }
//// getrandom
ssize_t NAME(void *target, size_t size, unsigned flags) { take(target, size); return (ssize_t)size; }
//// allocation-support
/* Whether each allocation of the program fails, in order. The allocators below are hidden, so the libraries keep
 * their own. Before glibc 2.34 they need `-ldl`. With clang's sanitizers they need `-shared-libsan`. */
#include <dlfcn.h>
#include <errno.h>
#ifndef RTLD_NEXT
#define RTLD_NEXT ((void *)-1L)
#endif

static int allocation_fails(void) {
    static const char *next = "CHOICES";
    return *next && *next++ == '1';
}

#define ALLOCATOR(name, params, args, fails)                   \
    __asm__(".hidden " #name);                                 \
    void *test_##name params __asm__(#name);                   \
    void *test_##name params {                                 \
        if (fails) return errno = ENOMEM, (void *)0;           \
        return ((void *(*)params)dlsym(RTLD_NEXT, #name))args; \
    }
//// failing-malloc
ALLOCATOR(NAME, (size_t size), (size), allocation_fails())
//// failing-calloc failing-aligned_alloc failing-memalign
ALLOCATOR(NAME, (size_t first, size_t size), (first, size), allocation_fails())
//// failing-realloc
ALLOCATOR(NAME, (void *old, size_t size), (old, size), allocation_fails() && size > 0)

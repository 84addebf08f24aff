/* The part of KLEE's harness that symjit provides. */
#ifndef SYMJIT_KLEE_H
#define SYMJIT_KLEE_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Inputs. */
void klee_make_symbolic(void *target, size_t size, const char *name);
int klee_int(const char *name);
int klee_range(int begin, int end, const char *name);
uintptr_t klee_choose(uintptr_t count);
void klee_assume(uintptr_t condition);

/* Questions about values and memory. A value stays symbolic, so that no path is lost. */
unsigned klee_is_symbolic(uintptr_t value);
float klee_get_valuef(float value);
double klee_get_valued(double value);
long klee_get_valuel(long value);
long long klee_get_valuell(long long value);
int32_t klee_get_value_i32(int32_t value);
int64_t klee_get_value_i64(int64_t value);
void klee_check_memory_access(const void *start, size_t size);

/* Ways to end a path. */
__attribute__((__noreturn__)) void klee_abort(void);
__attribute__((__noreturn__)) void klee_silent_exit(int status);
__attribute__((__noreturn__)) void klee_report_error(const char *file, int line, const char *message, const char *suffix);
#define klee_assert(...) ((__VA_ARGS__) ? (void)0 : klee_report_error(__FILE__, __LINE__, #__VA_ARGS__, ""))

/* These do nothing. */
void klee_prefer_cex(void *object, uintptr_t condition);
void klee_warning(const char *message);
void klee_warning_once(const char *message);
void klee_print_expr(const char *message, ...);
void klee_stack_trace(void);
void klee_open_merge(void);
void klee_close_merge(void);

#ifdef __cplusplus
}
#endif

#endif

/* What CBMC knows without a header. `symjit run` includes this in each source. */
#if !defined(SYMJIT_CPROVER_H) && !defined(__ASSEMBLER__)
#define SYMJIT_CPROVER_H
#pragma clang system_header

typedef __SIZE_TYPE__ __CPROVER_size_t;
typedef __PTRDIFF_TYPE__ __CPROVER_ssize_t;

#ifdef __cplusplus
typedef bool __CPROVER_bool;
extern "C" {
#else
typedef _Bool __CPROVER_bool;
#endif

/* A program may declare these as it likes, so they are left out where the language lets it call them undeclared. */
#if defined(__cplusplus) || __STDC_VERSION__ > 201710L
void __CPROVER_assume(__CPROVER_bool condition);
void __CPROVER_assert(__CPROVER_bool condition, const char *description);
#endif

void __CPROVER_precondition(__CPROVER_bool condition, const char *description);
void __CPROVER_postcondition(__CPROVER_bool condition, const char *description);
void __CPROVER_cover(__CPROVER_bool condition);
void __CPROVER_havoc_object(void *object);
void __CPROVER_havoc_slice(void *start, __CPROVER_size_t size);
void __CPROVER_atomic_begin(void);
void __CPROVER_atomic_end(void);
__CPROVER_bool __CPROVER_r_ok(const void *start, __CPROVER_size_t size);
__CPROVER_bool __CPROVER_w_ok(const void *start, __CPROVER_size_t size);
__CPROVER_bool __CPROVER_rw_ok(const void *start, __CPROVER_size_t size);
__CPROVER_bool __CPROVER_same_object(const void *a, const void *b);
__CPROVER_bool __CPROVER_DYNAMIC_OBJECT(const void *pointer);
__CPROVER_size_t __CPROVER_POINTER_OBJECT(const void *pointer);
__CPROVER_ssize_t __CPROVER_POINTER_OFFSET(const void *pointer);
__CPROVER_size_t __CPROVER_OBJECT_SIZE(const void *pointer);

#ifdef __cplusplus
}
#endif

/* Without a size, these ask about one element. */
#define SYMJIT_SIZED(function, start, size, ...) (function)(start, size)
#define __CPROVER_r_ok(...) SYMJIT_SIZED(__CPROVER_r_ok, __VA_ARGS__, sizeof *(__VA_ARGS__), )
#define __CPROVER_w_ok(...) SYMJIT_SIZED(__CPROVER_w_ok, __VA_ARGS__, sizeof *(__VA_ARGS__), )
#define __CPROVER_rw_ok(...) SYMJIT_SIZED(__CPROVER_rw_ok, __VA_ARGS__, sizeof *(__VA_ARGS__), )

#define SYMJIT_OVERFLOWS(builtin, a, b) __extension__({ __typeof__((a) + (b)) result_; builtin(a, b, &result_); })
#define __CPROVER_overflow_plus(a, b) SYMJIT_OVERFLOWS(__builtin_add_overflow, a, b)
#define __CPROVER_overflow_minus(a, b) SYMJIT_OVERFLOWS(__builtin_sub_overflow, a, b)
#define __CPROVER_overflow_mult(a, b) SYMJIT_OVERFLOWS(__builtin_mul_overflow, a, b)

#endif

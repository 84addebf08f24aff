/* Inputs, assumptions and assertions for C and C++ programs that symjit checks. */
#ifndef SYMJIT_H
#define SYMJIT_H

#ifdef __cplusplus
#define SYMJIT_BOOL bool
extern "C" {
#else
#define SYMJIT_BOOL _Bool
#endif

/* A new input that may have any value of its type. A counterexample shows it under `name`. */
SYMJIT_BOOL symjit_bool(const char *name);
char symjit_char(const char *name);
unsigned char symjit_uchar(const char *name);
short symjit_short(const char *name);
unsigned short symjit_ushort(const char *name);
int symjit_int(const char *name);
unsigned symjit_uint(const char *name);
long symjit_long(const char *name);
unsigned long symjit_ulong(const char *name);
float symjit_float(const char *name);
double symjit_double(const char *name);

/* Makes the `size` bytes at `target` an input. */
void symjit_make_symbolic(void *target, __SIZE_TYPE__ size, const char *name);

/* Gives `value`, and assumes that begin <= value < end. */
int symjit_within(int value, int begin, int end);

/* A new int input, with begin <= input < end. */
#define symjit_range(begin, end, name) symjit_within(symjit_int(name), begin, end)

/* The value in a named abstract domain, such as "interval" or "sign+parity". */
int symjit_lift(int value, const char *domain);
long symjit_lift_long(long value, const char *domain);

/* A new int input in a named domain. */
#define symjit_any(domain, name) symjit_lift(symjit_int(name), domain)

/* The value as a concrete one. The execution forks over what it may be. */
int symjit_lower(int value);
long symjit_lower_long(long value);

/* Leaves out every execution in which the condition is false. */
void symjit_assume(long condition);
#define symjit_assume(...) symjit_assume(!!(__VA_ARGS__))

/* Reports a failed assertion. */
__attribute__((__noreturn__)) void symjit_fail(const char *message);

/* Like assert, but NDEBUG does not turn it off. */
#define symjit_assert(...) ((__VA_ARGS__) ? (void)0 : symjit_fail(#__VA_ARGS__))

#ifdef __cplusplus
}
#endif
#undef SYMJIT_BOOL

#endif

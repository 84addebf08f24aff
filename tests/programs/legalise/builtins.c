// Builtins that reach the runtime: memory, variable arrays, traps and assumptions.
// RUN: run
// VERDICT: safe
// RUN: run -DTRAP
// VERDICT: unsafe
// CHECK: a trap instruction was reached
// CHECK: = 3
// RUN: run -DASSUME -O0
// VERDICT: unsafe
// CHECK: an assumption of the compiler is false
// RUN: run -DESCAPE -O0
// VERDICT: unsafe
// CHECK: error[memory]
#include <assert.h>
#include <string.h>

unsigned char __VERIFIER_nondet_uchar(void);

int main(void) {
  unsigned char count = __VERIFIER_nondet_uchar() % 4 + 1, byte = __VERIFIER_nondet_uchar();
  char *volatile escaped;
  {
    char array[count + 1];
    escaped = array;
    array[count] = 7;
    memset(array, byte, count);
    memmove(array, array + 1, count);
    assert(escaped[count - 1] == 7 && (count == 1 || escaped[0] == (char)byte));
  }
#if defined TRAP
  if (byte == 3) __builtin_trap();
#elif defined ASSUME
  __builtin_assume(byte != 3);
#elif defined ESCAPE
  return *escaped;
#endif
}

/* The flag that exceptions and longjmp share. */
#include "unwind.h"

__thread word __symjit_unwinding;

void __symjit_raise(enum unwinding reason) { __symjit_unwinding = reason; }

/* Lets a program that asks for inputs run natively: each is zero. */
#include <stdlib.h>

int __VERIFIER_nondet_int(void) { return 0; }
unsigned __VERIFIER_nondet_uint(void) { return 0; }
void __VERIFIER_error(void) { abort(); }
